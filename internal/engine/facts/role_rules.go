package facts

import (
	"slices"
	"sync"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/store"
)

var builtInRoles = authz.BuiltInRoles()

// OwnRules returns the rules that a role adds to those it inherits.
func OwnRules(role *store.Role) []authz.Rule {
	if !role.IsCustom {
		i := slices.IndexFunc(builtInRoles, func(b authz.BuiltInRole) bool { return b.Position == role.Position })
		return builtInRoles[i].Adds
	}
	rules := make([]authz.Rule, len(role.OwnPermissions))
	for i, permission := range role.OwnPermissions {
		rules[i] = permissionRule(permission)
	}
	return rules
}

// RoleRules returns a role's own rules, and the allows of those it inherits.
func (t *Tree) RoleRules(role *store.Role) []authz.Rule {
	if role == nil { // It is yet to be made, or has been deleted.
		return nil
	}
	var rules []authz.Rule
	for _, part := range t.partsOf(role, OwnRules) {
		for _, rule := range part.rules() {
			rule.Credential, rule.Source = holderOf(role), sourceOf(role)
			rules = append(rules, rule)
		}
	}
	return rules
}

func holderOf(role *store.Role) authz.Credential {
	return authz.Credential{Kind: authz.RoleHolder, ID: string(role.ID)}
}

func sourceOf(role *store.Role) authz.Source {
	return authz.Source{Kind: authz.FromRole, ID: string(role.ID), Name: role.Name}
}

// A rolePart is what a role takes from one role of its lineage, which may be itself.
type rolePart struct {
	// own are the OwnRules of the role that it is taken from.
	own []authz.Rule
	partKey
}

// A partKey is the same for two parts that have the same rules, even in different trees.
type partKey struct {
	// The rules are those of a custom role, or else of the built-in one at a position.
	custom   store.ID
	position int

	inherited bool
	// These say whether the role that takes the rules has, or is denied, GRANT wherever it reaches.
	grantsEverywhere, deniedGrant bool
}

// partsOf returns the parts of a role, nearest first. It is given OwnRules, or a function that remembers its results.
func (t *Tree) partsOf(role *store.Role, ownRules func(*store.Role) []authz.Rule) []rolePart {
	lineage := t.Lineage(role)
	parts := make([]rolePart, len(lineage))
	for i, from := range lineage {
		parts[i] = rolePart{ownRules(from), partKey{position: from.Position, inherited: from != role}}
		if from.IsCustom {
			parts[i].custom = from.ID
		}
	}
	grantsEverywhere := slices.ContainsFunc(parts, func(p rolePart) bool { return hasOutrightGrant(p.own, authz.Allow) })
	deniedGrant := hasOutrightGrant(parts[0].own, authz.Deny)
	for i := range parts {
		parts[i].grantsEverywhere, parts[i].deniedGrant = grantsEverywhere, deniedGrant
	}
	return parts
}

// hasOutrightGrant reports whether one of the rules has an effect on GRANT, with no scope and no condition.
func hasOutrightGrant(rules []authz.Rule, effect authz.Effect) bool {
	return slices.ContainsFunc(rules, func(r authz.Rule) bool {
		return r.Effect == effect && r.Actions.Has(authz.Grant) && r.Scope == nil && r.Condition == ""
	})
}

// rules returns the part's rules, which name no credential and no source.
func (p rolePart) rules() []authz.Rule {
	var rules []authz.Rule
	for _, rule := range p.own {
		if p.inherited && rule.Effect != authz.Allow {
			continue
		}
		rule.Firm = rule.Firm && !p.inherited
		// A role enters private communities if it has GRANT wherever it reaches. A
		// narrower GRANT takes only the actions of its own permission in with it.
		grants := rule.Effect == authz.Allow && rule.Actions.Has(authz.Grant)
		rule.EntersPrivate = !p.deniedGrant && (p.grantsEverywhere || grants)
		rules = append(rules, rule)
	}
	return rules
}

// builtInSets has an *authz.RuleSet for each partKey of a built-in role. There are few, and all trees share them.
var builtInSets sync.Map

// A roleCompiler attaches the rules of one tree's roles, and stores those that several inherit once.
type roleCompiler struct {
	tree *Tree
	own  map[*store.Role][]authz.Rule
	sets map[partKey]*authz.RuleSet
}

func newRoleCompiler(t *Tree) *roleCompiler {
	return &roleCompiler{tree: t, own: map[*store.Role][]authz.Rule{}, sets: map[partKey]*authz.RuleSet{}}
}

// attach appends what gives a role's holders its RoleRules.
func (c *roleCompiler) attach(attachments []authz.Attachment, role *store.Role) []authz.Attachment {
	source := new(sourceOf(role))
	for _, part := range c.tree.partsOf(role, c.ownRules) {
		if len(part.own) > 0 {
			attachments = append(attachments, authz.Attachment{Credential: holderOf(role), Set: c.setOf(part), Source: source})
		}
	}
	return attachments
}

func (c *roleCompiler) ownRules(role *store.Role) []authz.Rule {
	if c.own[role] == nil {
		c.own[role] = OwnRules(role)
	}
	return c.own[role]
}

func (c *roleCompiler) setOf(part rolePart) *authz.RuleSet {
	if part.custom != "" {
		if c.sets[part.partKey] == nil {
			c.sets[part.partKey] = authz.NewRuleSet(part.rules()...)
		}
		return c.sets[part.partKey]
	}
	set, known := builtInSets.Load(part.partKey)
	if !known {
		set, _ = builtInSets.LoadOrStore(part.partKey, authz.NewRuleSet(part.rules()...))
	}
	return set.(*authz.RuleSet)
}
