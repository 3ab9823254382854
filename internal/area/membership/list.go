package membership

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

func membershipKey(m *store.Membership) string { return string(m.ID) }

// Members lists a community's members, longest-standing first. It needs READ and
// a signed-in viewer. A search looks at names, and at the addresses that Email shows.
func (s *Service) Members(ctx context.Context, community *store.Community, search string, args paging.Args) (*paging.Page[*store.Membership], error) {
	v := engine.From(ctx)
	caller, err := decide.Ask(v).AtCard(community).Require(authz.Read)
	if err != nil {
		return nil, err
	}
	query := v.DB()
	if search != "" {
		person := store.Search(search, store.Names("u"))
		if caller.Can(authz.Grant) {
			known, err := KnownByAddress(v, community.ID)
			if err != nil {
				return nil, err
			}
			person = gorm.Expr("(? OR ? AND ?)", person, store.Search(search, store.Names("u"), store.Addresses("u")), known)
		}
		query = query.Where(`(EXISTS (SELECT 1 FROM users u WHERE u.id = memberships.contributor_id AND ?)
			OR EXISTS (SELECT 1 FROM communities o WHERE o.id = memberships.contributor_id AND ?))`,
			person, store.Search(search, store.Names("o")))
	}
	return list(v, query, paging.Owner{Column: "memberships.community_id", Value: string(community.ID)}, args)
}

// List pages through the memberships in force that a query selects. The caller
// must already have been found to have the right.
func List(v *engine.View, query *gorm.DB, args paging.Args) (*paging.Page[*store.Membership], error) {
	return list(v, query, paging.Owner{}, args)
}

func list(v *engine.View, query *gorm.DB, owner paging.Owner, args paging.Args) (*paging.Page[*store.Membership], error) {
	query = query.Model(&store.Membership{}).Where(store.LiveMemberships(v.Now()))
	page, err := paging.Query(query, args, paging.Order[*store.Membership]{Column: "memberships.id", Key: membershipKey, Owner: owner})
	if err != nil {
		return nil, err
	}
	for _, m := range page.Nodes {
		v.Facts.ExpectActors(m.ContributorID)
		v.Facts.ExpectPlaces(m.Location)
	}
	return page, nil
}

// Profile lists a contributor's memberships. Signed-in viewers see its listed hubs and
// organizations, and each other one whose community they may READ, unless they are outsiders to a hidden tree. Whoever acts
// for it sees them all.
func (s *Service) Profile(ctx context.Context, contributor store.ID, args paging.Args) (*paging.Page[*store.Membership], error) {
	v := engine.From(ctx)
	actor, err := fault.Optional(v.Facts.Actor(contributor))
	if err != nil {
		return nil, err
	}
	var shown []*store.Membership
	if actor != nil && !v.Caller().Anonymous() {
		shown, err = shownOnProfile(v, actor)
		if err != nil {
			return nil, err
		}
	}
	return paging.Slice(shown, args, membershipKey)
}

func shownOnProfile(v *engine.View, actor *facts.Actor) ([]*store.Membership, error) {
	own, err := decide.ActsFor(v, actor, false)
	if err != nil {
		return nil, err
	}
	rows, err := store.All[store.Membership](v.DB().Where("contributor_id = ?", actor.ID).Where(store.LiveMemberships(v.Now())).Order("id"))
	if err != nil {
		return nil, err
	}
	for _, m := range rows {
		v.Facts.ExpectPlaces(m.Location)
	}
	var shown []*store.Membership
	for _, m := range rows {
		show := own
		if !own {
			if show, err = decide.IfTooCostly(v, false, func() (bool, error) { return showsOnProfiles(v, m.CommunityID) }); err != nil {
				return nil, err
			}
		}
		if show {
			shown = append(shown, m)
		}
	}
	return shown, nil
}

// showsOnProfiles reports whether the caller may see on someone's profile that they are in a community.
func showsOnProfiles(v *engine.View, community store.ID) (bool, error) {
	place, err := fault.Optional(v.Facts.Place(community))
	if place == nil {
		return false, err
	}
	if place.OnEveryProfile() {
		return true, nil
	}
	if listable, err := decide.Listable(v, place); !listable {
		return false, err
	}
	return decide.LooksInto(v, community)
}
