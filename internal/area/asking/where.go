package asking

import (
	"context"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// WhereCan lists the communities where someone may do something, oldest first:
// in the hub that the question names, or anywhere. For the caller it lists those
// they can see. For anyone else it lists those where the caller holds GRANT, and
// is FORBIDDEN if there are none.
func (s *Service) WhereCan(ctx context.Context, in AccessQuery, args paging.Args) (*paging.Page[*store.Community], error) {
	v := engine.From(ctx)
	action, err := ParseAction(in.Action)
	if err != nil {
		return nil, err
	}
	var roots []store.ID // Nil means any.
	if in.CommunityID != "" {
		id, err := v.Facts.RootID(store.Hub, in.CommunityID)
		if err != nil {
			return nil, err
		}
		if _, err := decide.Ask(v).In(id).OfKind(store.Hub).Standing(); err != nil {
			return nil, err
		}
		roots = []store.ID{id}
	}
	subject, own, err := asCaller(v, in.User)
	if err != nil {
		return nil, err
	}
	if !own {
		roots, err = rootsToAskIn(v, roots)
		if err != nil {
			return nil, err
		}
		subject, err = Find(v, in.User, roots...)
		if err != nil {
			return nil, err
		}
	}
	query := v.DB().Where(store.In("root_id", roots))
	if roots == nil {
		query = withinReach(v, subject, action)
	}
	return Where(v, query, args, func(place *facts.Place) (bool, error) {
		standing, err := subject.At(v, place, in.circumstances())
		if err != nil || !standing.CanUnrecorded(action) {
			return false, err
		}
		if own {
			return showsInOwnList(v, place, in.CommunityID != "")
		}
		caller, err := decide.Ask(v).At(place).Standing()
		if err != nil {
			return false, err
		}
		return MayAsk(caller), nil
	})
}

// showsInOwnList keeps a hidden tree out of an outsider's list, unless the question names it.
func showsInOwnList(v *engine.View, place *facts.Place, named bool) (bool, error) {
	if visible, err := decide.Visible(v, place); !visible || named {
		return visible, err
	}
	return decide.Listable(v, place)
}

// Where pages through the communities that a query selects and a test passes.
func Where(v *engine.View, query *gorm.DB, args paging.Args, test func(*facts.Place) (bool, error)) (*paging.Page[*store.Community], error) {
	query = query.Session(&gorm.Session{})
	read := func(after string, most int) ([]*store.Community, error) {
		rows, err := store.All[store.Community](query.Where("id > ?", after).Order("id").Limit(most))
		if err != nil {
			return nil, err
		}
		v.Facts.ExpectCommunities(rows...)
		return rows, nil
	}
	return paging.Sift(read, args, func(c *store.Community) string { return string(c.ID) }, func(c *store.Community) (bool, error) {
		place, err := fault.Optional(v.Facts.PlaceOf(c))
		if place == nil {
			return false, err
		}
		return test(place)
	})
}

// withinReach selects the communities of every tree that could allow the action.
// A tree with no settings of its own gives outsiders nothing but its ways in.
func withinReach(v *engine.View, subject Subject, action authz.Action) *gorm.DB {
	if subject.admin || subject.IsService() || action == authz.Apply || action == authz.Join {
		return v.DB()
	}
	return v.DB().Where(`root_id IN (SELECT root_id FROM memberships WHERE contributor_id = ?
		UNION SELECT root_id FROM policies UNION SELECT hub_id FROM preferences)`, subject.ID)
}

// rootsToAskIn narrows some roots, or all if they are nil, to those of the trees in
// which the caller may somewhere ask about others.
func rootsToAskIn(v *engine.View, among []store.ID) ([]store.ID, error) {
	viewer, err := v.Viewer()
	if err != nil {
		return nil, err
	}
	if v.Caller().AtInstallation(store.Check, store.Manage) {
		return among, nil
	}
	if among == nil { // GRANT is never given to an outsider.
		among = viewer.OwnRoots(v.Now())
		for _, root := range among {
			v.Facts.ExpectPlaces(store.Location{RootID: root, CommunityID: root})
		}
	}
	var roots []store.ID
	for _, id := range among {
		root, err := v.Facts.Place(id)
		if err != nil {
			return nil, err
		}
		mayAsk, err := mayAskWithin(v, root)
		if err != nil {
			return nil, err
		}
		if mayAsk {
			roots = append(roots, id)
		}
	}
	if roots == nil {
		return nil, mayNotAsk()
	}
	return roots, nil
}

// mayAskWithin reports whether the caller may ask about others at a place, or anywhere below it.
func mayAskWithin(v *engine.View, place *facts.Place) (bool, error) {
	caller, err := decide.Ask(v).At(place).Standing()
	if err != nil {
		return false, err
	}
	if MayAsk(caller) {
		return true, nil
	}
	below, err := v.Facts.Children(place.Community)
	if err != nil {
		return false, err
	}
	for _, child := range below {
		if may, err := mayAskWithin(v, place.Below(child)); may || err != nil {
			return may, err
		}
	}
	return false, nil
}
