package roles

import (
	"slices"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// fewHolders is the most holders that heldIn looks at one by one.
const fewHolders = 1000

// The range, the order and IS TRUE leave PostgreSQL no plan but to walk the community's own index.
const hasSuchMember = `(SELECT 1 FROM memberships WHERE memberships.community_id BETWEEN communities.id AND communities.id
	AND (?) IS TRUE ORDER BY memberships.community_id, memberships.id LIMIT 1) IS NOT NULL`

// heldIn lists the communities where a membership that meets any further conditions holds one of
// the roles. It runs in a write, and so avoids reading all of a large tree's members: it
// starts from the holders if they are few, and otherwise stops at the first in each community.
func heldIn(v *engine.View, tree *facts.Tree, roles []store.ID, conditions ...clause.Expression) (communities []store.ID, err error) {
	var some []store.ID
	err = v.DB().Table("role_grants").Where(store.In("role_id", roles)).Limit(fewHolders+1).Pluck("membership_id", &some).Error
	if err != nil {
		return nil, err
	}
	holds := clause.And(append(conditions, holding(v, tree, roles...))...)
	var query *gorm.DB
	if len(some) > fewHolders || slices.Contains(roles, tree.BuiltIn(authz.GuestPosition).ID) { // Guest may be held with no row.
		query = v.DB().Table("communities").Select("id").Where("root_id = ?", tree.RootID).Where(hasSuchMember, holds)
	} else {
		query = v.DB().Table("memberships").Distinct("community_id").Where(store.In("memberships.id", some)).Where("(?) IS TRUE", holds)
	}
	err = query.Scan(&communities).Error
	return communities, err
}

// SeenHeldIn lists the communities, among those that the caller may READ, where somebody holds one of the roles.
func SeenHeldIn(v *engine.View, tree *facts.Tree, roles ...store.ID) ([]store.ID, error) {
	readable, err := readableCommunities(v, tree.RootID)
	if err != nil {
		return nil, err
	}
	held, err := heldIn(v, tree, roles)
	if err != nil {
		return nil, err
	}
	slices.Sort(held)
	return slices.DeleteFunc(slices.Clone(readable), func(id store.ID) bool {
		_, found := slices.BinarySearch(held, id)
		return !found
	}), nil
}
