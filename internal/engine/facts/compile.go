package facts

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine/condition"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/preferences"
)

// Compile turns a tree's settings into its rules.
func Compile(settings Settings) *Tree { return newTree(settings).compiled() }

// newTree returns a tree that knows its settings and roles, and has yet to be compiled.
func newTree(settings Settings) *Tree {
	t := &Tree{Settings: settings, roles: make(map[store.ID]*store.Role, len(settings.Roles))}
	for _, role := range t.Roles {
		t.roles[role.ID] = role
	}
	return t
}

// compiled has the first to need a tree compile it. So a load, which other tenants may be waiting for, need not.
func (t *Tree) compiled() *Tree {
	t.compiling.Do(t.compile)
	return t
}

func (t *Tree) compile() {
	attachments := authz.AttachmentsOf(t.rootRules()...)
	roles := newRoleCompiler(t)
	for _, role := range t.Roles {
		attachments = roles.attach(attachments, role)
		t.notePermissions(role.OwnPermissions)
		if role.IsCustom { // No other has a condition.
			t.noteConditional(t.HeldAnywhere(OwnRules(role)))
		}
	}
	for _, policy := range t.Policies {
		rules := PolicyRules(policy)
		if len(rules) > 0 {
			set := authz.NewRuleSet(rules...)
			for _, credential := range Bindings(policy) {
				attachments = append(attachments, authz.Attachment{Credential: credential, Set: set})
			}
		}
		t.notePermissions(policy.OwnPermissions)
		t.noteConditional(rules)
		t.NamedCommunities = append(t.NamedCommunities, policy.CommunityID)
	}
	for _, attachment := range attachments {
		t.noteMembership(attachment.Credential)
	}
	slices.Sort(t.CustomActions)
	t.CustomActions = slices.Compact(t.CustomActions)
	slices.Sort(t.NamedCommunities)
	t.NamedCommunities = slices.Compact(t.NamedCommunities)
	t.Rules = authz.Attach(attachments...)
}

// rootRules are those that come from no role or policy.
func (t *Tree) rootRules() []authz.Rule {
	if t.Kind == store.Hub {
		return preferences.Rules(string(t.RootID), t.Preferences)
	}
	return []authz.Rule{{
		Effect: authz.Allow, Actions: authz.Of(authz.Apply), Community: string(t.RootID),
		Credential: authz.Credential{Kind: authz.RegisteredUser}, Source: authz.Source{Kind: authz.FromDefault},
	}}
}

func (t *Tree) noteMembership(credential authz.Credential) {
	switch credential.Kind {
	case authz.CommunityMember, authz.HubMember, authz.OrganizationMember:
		id := store.ID(credential.ID)
		if slices.Contains(t.MembershipKinds[id], credential.Kind) {
			return
		}
		if t.MembershipKinds == nil {
			t.MembershipKinds = map[store.ID][]authz.Kind{}
		}
		t.MembershipKinds[id] = append(t.MembershipKinds[id], credential.Kind)
		t.Memberships = append(t.Memberships, credential)
	}
}

func (t *Tree) notePermissions(permissions []*store.Permission) {
	for _, permission := range permissions {
		t.NamedCommunities = append(t.NamedCommunities, permission.Scope...)
		for _, name := range permission.Actions {
			if action := authz.Action(name).Canonical(); action != authz.All && !action.IsPrivilege() {
				t.CustomActions = append(t.CustomActions, action)
			}
		}
		// A condition that no longer compiles is left out, and so fails to evaluate.
		if permission.When != "" {
			if program, err := condition.Compile(permission.When); err == nil {
				if t.Conditions == nil {
					t.Conditions = map[string]*condition.Program{}
				}
				t.Conditions[permission.When] = program
			}
		}
	}
}

func (t *Tree) noteConditional(rules []authz.Rule) {
	for _, rule := range rules {
		if t.Conditions[rule.Condition] != nil {
			t.ConditionalRules = append(t.ConditionalRules, rule)
		}
	}
}

// PolicyRules returns the rules of a policy, before they are bound to anyone.
func PolicyRules(policy *store.Policy) []authz.Rule {
	insideOnly := authz.Of(authz.Privileges()...).Without(authz.Read, authz.Apply, authz.Join).Privileges()
	var rules []authz.Rule
	for _, permission := range policy.OwnPermissions {
		rule := permissionRule(permission)
		rule.Community = string(policy.CommunityID)
		rule.Until = policy.ExpiresAt.Time()
		rule.Source = authz.Source{Kind: authz.FromPolicy, ID: string(policy.ID), Name: policy.Name}
		if rule.Effect == authz.Allow {
			held := slices.DeleteFunc(slices.Clone(insideOnly), func(a authz.Action) bool { return !rule.Actions.Has(a) })
			if len(held) > 0 {
				inside := rule
				inside.Actions = authz.Of(held...)
				inside.InsidersOnly = true
				rules = append(rules, inside)
				rule.Actions = rule.Actions.Without(held...)
			}
		}
		if !rule.Actions.Empty() {
			rules = append(rules, rule)
		}
	}
	return rules
}

// BoundRules returns the rules of a policy, once for each credential that it binds.
func BoundRules(policy *store.Policy) []authz.Rule {
	var rules []authz.Rule
	unbound := PolicyRules(policy)
	for _, credential := range Bindings(policy) {
		for _, rule := range unbound {
			rule.Credential = credential
			rules = append(rules, rule)
		}
	}
	return rules
}

// Bindings returns the credentials that a policy binds.
func Bindings(policy *store.Policy) []authz.Credential {
	var credentials []authz.Credential
	add := func(kind authz.Kind, ids []store.ID) {
		for _, id := range ids {
			credentials = append(credentials, authz.Credential{Kind: kind, ID: string(id)})
		}
	}
	add(authz.Individual, policy.UserIDs)
	add(authz.RoleHolder, policy.RoleIDs)
	add(authz.CommunityMember, policy.MemberOfIDs)
	return credentials
}

func permissionRule(permission *store.Permission) authz.Rule {
	actions := make([]authz.Action, len(permission.Actions))
	for i, name := range permission.Actions {
		actions[i] = authz.Action(name)
	}
	// Even "*" says nothing of cards: those follow from the privileges.
	rule := authz.Rule{Effect: permission.Effect, Actions: authz.Of(actions...).Without(authz.SeeCard), Condition: permission.When}
	if permission.Scope != nil {
		rule.Scope = make([]string, len(permission.Scope))
		for i, id := range permission.Scope {
			rule.Scope[i] = string(id)
		}
	}
	return rule
}

// HeldAnywhere widens a role's rules to wherever the role may be held.
func (t *Tree) HeldAnywhere(rules []authz.Rule) []authz.Rule {
	rules = slices.Clone(rules)
	for i := range rules {
		rules[i].Community = string(t.RootID)
		rules[i].EntersPrivate = true
	}
	return rules
}
