package roles

import (
	"slices"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// The most of each thing. Every request to a tree holds all its rules in memory.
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

// WithinLimits refuses settings that grow past what one tree may hold.
func WithinLimits(before, after facts.Settings) error {
	hadRules, hadConditions := size(before)
	switch rules, conditions := size(after); {
	case rules > max(maxRules, hadRules):
		return fault.Limit("permissions", "A tree has at most %d rules, and a permission makes one for each user, role or community that it binds. Bind a role or a group instead of its people.", maxRules)
	case conditions > max(maxConditions, hadConditions):
		return fault.Limit("condition", "A tree has at most %d different conditions. Let one serve many people, with variables.", maxConditions)
	}
	return nil
}

// size counts the rules that settings would become, and their different conditions.
func size(s facts.Settings) (rules, conditions int) {
	seen := map[string]bool{"": true}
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
			lineage, rules = append(lineage, from), rules+len(from.OwnPermissions)
		}
	}
	for _, policy := range s.Policies {
		note(policy.OwnPermissions)
		rules += len(policy.OwnPermissions) * (len(policy.UserIDs) + len(policy.RoleIDs) + len(policy.MemberOfIDs))
	}
	return rules, len(seen) - 1
}
