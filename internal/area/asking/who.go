package asking

import (
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// WhoCan lists those who may do something in a community, oldest first, among
// the members of its tree and those whom its rules name. It needs GRANT.
func (s *Service) WhoCan(ctx context.Context, in AccessQuery, args paging.Args) (*paging.Page[store.Contributor], error) {
	v := engine.From(ctx)
	action, err := ParseAction(in.Action)
	if err != nil {
		return nil, err
	}
	place, err := Oversee(decide.Ask(v).In(in.CommunityID))
	if err != nil {
		return nil, err
	}
	page, err := Who(v, []*facts.Place{place}, action, args, func(subject Subject) (bool, error) {
		standing, err := subject.At(v, place, in.circumstances())
		if err != nil {
			return false, err
		}
		return standing.CanUnrecorded(action), nil
	})
	if err != nil {
		return nil, err
	}
	return contributorPage(v, page)
}

// Who pages through those who pass a test, among those whom some rule could
// allow the action in one of the places. The caller must have been found to
// have the right to ask there.
func Who(v *engine.View, places []*facts.Place, action authz.Action, args paging.Args, test func(Subject) (bool, error)) (*paging.Page[store.ID], error) {
	candidates := newCandidateList(v)
	if err := candidates.gatherFor(places, action); err != nil {
		return nil, err
	}
	return paging.Sift(candidates.read, args, idKey, candidates.subjects(test))
}

// contributorPage turns a page of IDs into a page of contributors.
func contributorPage(v *engine.View, page *paging.Page[store.ID]) (*paging.Page[store.Contributor], error) {
	found := make(map[store.ID]store.Contributor, len(page.Nodes))
	for _, id := range page.Nodes {
		contributor, err := v.Facts.Contributor(id)
		if err != nil {
			return nil, err
		}
		found[id] = contributor
	}
	return paging.Map(page, func(id store.ID) store.Contributor { return found[id] }), nil
}
