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
		return err == nil && standing.CanUnrecorded(action), err
	})
	return cards(v, page, err)
}

// Who pages through those who pass a test, among those whom some rule could
// allow the action in one of the places. The caller must have been found to
// have the right to ask there.
func Who(v *engine.View, places []*facts.Place, action authz.Action, args paging.Args, test func(Subject) (bool, error)) (*paging.Page[store.ID], error) {
	crowd := newCrowd(v)
	if err := crowd.gatherFor(places, action); err != nil {
		return nil, err
	}
	return paging.Sift(crowd.read, args, idKey, crowd.subjects(test))
}

// enabling returns the holdings through which a rule could allow an action. It
// asks the evaluator about someone who has them all, and meets every condition.
func enabling(v *engine.View, place *facts.Place, action authz.Action) (map[authz.Holding]bool, error) {
	nobody, err := anonymous.At(v, place, decide.Circumstances{})
	if err != nil {
		return nil, err
	}
	question := nobody.Question()
	question.Insider, question.Evaluate = true, alwaysHolds
	question.Holdings = []authz.Holding{heldAt(authz.Belonging, "", place.ID)}
	if admits(place) {
		question.Holdings = append(question.Holdings, heldAt(authz.Admitted, "", place.ID))
	}
	expectMemberships(v, place.Tree)
	for _, credential := range credentials(place.Tree) {
		question.Holdings = append(question.Holdings, authz.Holding{Credential: credential})
	}
	for _, community := range place.Path {
		for _, role := range place.Tree.Roles {
			question.Holdings = append(question.Holdings, heldAt(authz.RoleHolder, role.ID, community.ID))
		}
	}
	holdings := map[authz.Holding]bool{}
	for _, match := range question.Matches(action) {
		if match.Rule.Effect == authz.Allow {
			holdings[match.Holding] = true
		}
	}
	return holdings, nil
}

func alwaysHolds(string) (bool, error) { return true, nil }

func heldAt(kind authz.Kind, id, at store.ID) authz.Holding {
	return authz.Holding{Credential: authz.Credential{Kind: kind, ID: string(id)}, At: string(at)}
}

func expectMemberships(v *engine.View, tree *facts.Tree) {
	for _, credential := range tree.Memberships {
		v.Facts.ExpectPlaces(store.Location{CommunityID: store.ID(credential.ID)})
	}
}

// cards turns a page of IDs, or the failure to get one, into a page of contributors.
func cards(v *engine.View, page *paging.Page[store.ID], err error) (*paging.Page[store.Contributor], error) {
	if err != nil {
		return nil, err
	}
	found := make(map[store.ID]store.Contributor, len(page.Nodes))
	for _, id := range page.Nodes {
		if found[id], err = v.Facts.Contributor(id); err != nil {
			return nil, err
		}
	}
	return paging.Map(page, func(id store.ID) store.Contributor { return found[id] }), nil
}
