package facts

import (
	"slices"
	"sync"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine/condition"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/preferences"
)

// Settings are everything that admins have set in one tree.
type Settings struct {
	RootID      store.ID
	Kind        store.CommunityKind
	Preferences preferences.Values
	// Roles are sorted by position, and Policies by age.
	Roles    []*store.Role
	Policies []*store.Policy
	// Gates are the admission settings of those communities that have any.
	Gates map[store.ID]*verdict.Gate
}

// A Tree is a root's settings and the rules they become. It never changes; to
// try other settings, Compile a copy.
type Tree struct {
	Settings
	Rules *authz.Rules
	// CustomActions are the application-defined actions that its custom roles and policies name, sorted.
	CustomActions []authz.Action
	// Memberships are the credentials, gained by being in some community, that its rules attach to.
	Memberships []authz.Credential
	// MembershipKinds is Memberships by community.
	MembershipKinds map[store.ID][]authz.Kind
	// NamedCommunities are those that a rule is set on or scoped to, sorted.
	NamedCommunities []store.ID
	// Conditions are compiled, by their text. It is nil if there are none.
	Conditions map[string]*condition.Program
	// ConditionalRules are the rules that have a condition, each as far as it could reach.
	ConditionalRules []authz.Rule

	roles     map[store.ID]*store.Role
	compiling sync.Once
}

// Role returns one of the tree's roles, or nil.
func (t *Tree) Role(id store.ID) *store.Role { return t.roles[id] }

// BuiltIn returns the built-in role at a position.
func (t *Tree) BuiltIn(position int) *store.Role {
	for _, role := range t.Roles {
		if !role.IsCustom && role.Position == position {
			return role
		}
	}
	return nil
}

// Lineage returns a role and those it inherits from, nearest first.
func (t *Tree) Lineage(role *store.Role) []*store.Role {
	var lineage []*store.Role
	for ; role != nil && !slices.Contains(lineage, role); role = t.roles[role.InheritsID] {
		lineage = append(lineage, role)
	}
	return lineage
}

// IncludesMember reports whether a role is Member, or inherits it.
func (t *Tree) IncludesMember(role *store.Role) bool {
	for range t.Roles { // No lineage is longer, unless it runs in a circle.
		if role == nil {
			break
		}
		if !role.IsCustom {
			return role.Position >= authz.MemberPosition
		}
		role = t.roles[role.InheritsID]
	}
	return false
}

// RolesOn appends the roles that a seat holds now. One whose roles have all
// expired or been deleted holds Guest.
func (t *Tree) RolesOn(roles []*store.Role, seat *Seat, now store.Instant) []*store.Role {
	before := len(roles)
	for _, grant := range seat.Grants {
		if role := t.roles[grant.RoleID]; role != nil && !grant.ExpiresAt.Passed(now) {
			roles = append(roles, role)
		}
	}
	if len(roles) == before {
		roles = append(roles, t.BuiltIn(authz.GuestPosition))
	}
	return roles
}

// RulesOf returns what holding a role brings: its own rules, those it inherits,
// and those of the policies that bind it.
func (t *Tree) RulesOf(role *store.Role) []authz.Rule {
	return t.Rules.For(holderOf(role))
}
