package roles

import (
	"slices"

	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// The most roles in a tree, permissions in a role or a policy, and actions and
// communities in a permission. Every request to a tree holds all its rules in memory.
const (
	maxRoles       = 250
	maxPermissions = 50
	maxActions     = 100
	maxScope       = 100
)

// The limits above multiply, so a tree as a whole has these too.
const (
	maxRules      = 200_000
	maxConditions = 1000
)

// size counts the rules that settings would become, and their different conditions.
func size(s facts.Settings) (rules, conditions int) {
	seen := map[string]bool{"": true} // The empty text is no condition, and is taken off the count below.
	note := func(permissions []*store.Permission) {
		for _, permission := range permissions {
			seen[permission.When] = true
		}
	}
	byID := make(map[store.ID]*store.Role, len(s.Roles))
	for _, role := range s.Roles {
		byID[role.ID] = role
	}
	for _, role := range s.Roles {
		note(role.OwnPermissions)
		var lineage []*store.Role
		for from := role; from != nil && !slices.Contains(lineage, from); from = byID[from.InheritsID] {
			lineage = append(lineage, from)
			rules += len(from.OwnPermissions)
		}
	}
	for _, policy := range s.Policies {
		note(policy.OwnPermissions)
		rules += len(policy.OwnPermissions) * (len(policy.UserIDs) + len(policy.RoleIDs) + len(policy.MemberOfIDs))
	}
	return rules, len(seen) - 1
}
