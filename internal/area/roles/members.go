package roles

import (
	"context"
	"slices"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// liveGrants is a subquery for the grants in force on a row of memberships.
func liveGrants(v *engine.View) *gorm.DB {
	return v.DB().Table("role_grants g").Select("1").Where("g.membership_id = memberships.id").Where(store.LiveGrants(v.Now()))
}

// holding is the condition that a row of memberships is in force, and holds any of
// the roles. As in Tree.RolesOn, one with no role left holds Guest.
func holding(v *engine.View, tree *facts.Tree, roles ...store.ID) clause.Expression {
	holds := gorm.Expr("EXISTS (?)", liveGrants(v).Where(store.In("g.role_id", roles)))
	if slices.Contains(roles, tree.BuiltIn(authz.GuestPosition).ID) {
		holds = gorm.Expr("(? OR NOT EXISTS (?))", holds, liveGrants(v))
	}
	return gorm.Expr("? AND ?", holds, store.LiveMemberships(v.Now()))
}

// holders selects the tree's memberships that are holding any of the roles.
func holders(v *engine.View, tree *facts.Tree, roles ...store.ID) *gorm.DB {
	return v.DB().Model(&store.Membership{}).Where("memberships.root_id = ?", tree.RootID).Where(holding(v, tree, roles...))
}

// Members lists the memberships that hold a role, oldest first, in the
// communities that a signed-in caller may READ, or in just one of them.
func (s *Service) Members(ctx context.Context, role *store.Role, community store.ID, args paging.Args) (*paging.Page[*store.Membership], error) {
	v := engine.From(ctx)
	tree, err := v.Facts.Tree(role.RootID)
	if err != nil {
		return nil, err
	}
	readable, err := readableCommunities(v, role.RootID)
	if err != nil {
		return nil, err
	}
	query := holders(v, tree, role.ID).Where(store.In("memberships.community_id", readable))
	if community != "" {
		query = query.Where("memberships.community_id = ?", community)
	}
	return membership.List(v, query, args)
}

type memberCountsKey store.ID

// MemberCount counts the contributors among a role's Members.
func (s *Service) MemberCount(ctx context.Context, role *store.Role) (int, error) {
	v := engine.From(ctx)
	counts, err := cache.Remember(v.Cache, memberCountsKey(role.RootID), func() (map[store.ID]int, error) {
		readable, err := readableCommunities(v, role.RootID)
		if err != nil || len(readable) == 0 {
			return nil, err
		}
		tree, err := v.Facts.Tree(role.RootID)
		if err != nil {
			return nil, err
		}
		query := v.DB().Raw(`SELECT COALESCE(g.role_id, ?), COUNT(DISTINCT memberships.contributor_id) FROM memberships
			LEFT JOIN role_grants g ON g.membership_id = memberships.id AND ?
			WHERE ? AND ? GROUP BY 1`,
			tree.BuiltIn(authz.GuestPosition).ID, store.LiveGrants(v.Now()), store.In("memberships.community_id", readable), store.LiveMemberships(v.Now()))
		counts := map[store.ID]int{}
		var id store.ID
		var count int
		return counts, store.Each(query, func() { counts[id] = count }, &id, &count)
	})
	return counts[role.ID], err
}

type readableKey store.ID

// readableCommunities lists the communities of a tree whose members the caller may see.
func readableCommunities(v *engine.View, root store.ID) ([]store.ID, error) {
	return cache.Remember(v.Cache, readableKey(root), func() (ids []store.ID, err error) {
		top, err := fault.Optional(v.Facts.Place(root))
		if top == nil || v.Caller().Anonymous() {
			return nil, err
		}
		places, err := v.Facts.Subtree(top)
		if err != nil {
			return nil, err
		}
		for _, place := range places {
			standing, err := decide.Ask(v).At(place).Standing()
			if err != nil {
				return nil, err
			}
			if standing.CanUnrecorded(authz.Read) {
				ids = append(ids, place.ID)
			}
		}
		return ids, v.Conditions.Check(nil)
	})
}
