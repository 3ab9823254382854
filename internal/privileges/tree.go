package privileges

import (
	"cmp"
	"slices"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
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

	roles map[store.ID]*store.Role
	// membershipsOf is Memberships by community.
	membershipsOf map[store.ID][]authz.Kind
	// singled are the communities that a rule is set on or scoped to.
	singled    []store.ID
	conditions map[string]*condition.Program
	// conditional are the rules that have a condition, each as far as it could reach.
	conditional []authz.Rule
	ruleCount   int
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
	for steps := 0; role != nil && steps < len(t.Roles); steps, role = steps+1, t.roles[role.InheritsID] {
		if !role.IsCustom {
			return role.Position >= authz.MemberPosition
		}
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
	return t.Rules.For(authz.Credential{Kind: authz.RoleHolder, ID: string(role.ID)})
}

// Tree returns the settings and rules of a root, or NOT_FOUND.
func (v *View) Tree(root store.ID) (*Tree, error) {
	tree, err := trees.get(v, root)
	if err == nil && tree == nil {
		return nil, fault.Missing("community")
	}
	return tree, err
}

var trees = fact[*Tree]{
	topic: treeTopic,
	load:  loadTrees,
	bytes: func(t *Tree) int {
		total := 1000 + 500*(len(t.Roles)+len(t.Policies)) + 250*t.ruleCount
		for _, g := range t.Gates {
			total += g.Bytes()
		}
		return total
	},
}

func loadTrees(db *gorm.DB, roots []store.ID) (map[store.ID]*Tree, error) {
	settings := make(map[store.ID]*Settings, len(roots))
	for _, root := range roots {
		settings[root] = &Settings{RootID: root, Preferences: preferences.Values{}}
	}
	var id store.ID
	var kind store.CommunityKind
	kinds := db.Table("communities").Select("id", "kind").Where(store.In("id", roots))
	kindsErr := store.Each(kinds, func() { settings[id].Kind = kind }, &id, &kind)
	roles, rolesErr := store.All[store.Role](db.Where(store.In("root_id", roots)).Order("position, id"))
	values, valuesErr := store.All[store.Preference](db.Where(store.In("hub_id", roots)))
	policies, policiesErr := store.All[store.Policy](db.Where(store.In("root_id", roots)).Order("id"))
	if err := cmp.Or(kindsErr, rolesErr, valuesErr, policiesErr); err != nil {
		return nil, err
	}
	for _, role := range roles {
		settings[role.RootID].Roles = append(settings[role.RootID].Roles, role)
	}
	for _, value := range values {
		settings[value.HubID].Preferences[value.Type] = value.Value
	}
	for _, policy := range policies {
		settings[policy.RootID].Policies = append(settings[policy.RootID].Policies, policy)
	}
	if err := loadGates(db, roots, settings); err != nil {
		return nil, err
	}
	found := make(map[store.ID]*Tree, len(roots))
	for root, s := range settings {
		if s.Kind != "" && len(s.Roles) > 0 {
			found[root] = Compile(*s)
		}
	}
	return found, nil
}
