package ceiling

import (
	"maps"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine/condition"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// A change may hand out rules that it never mentions, by switching them on.
// These functions find such rules, for the ceiling to weigh.

// Lifted returns the denies among the rules as allows, since to lift a deny is
// to hand out what it denied.
func Lifted(rules []authz.Rule) (lifted []authz.Rule) {
	for _, rule := range rules {
		if rule.Effect == authz.Deny {
			rule.Effect = authz.Allow
			rule.EntersPrivate = true
			lifted = append(lifted, rule)
		}
	}
	return lifted
}

// KeyedTo returns the rules of the giver's tree whose conditions look for a role in
// user.roles. Finding them runs conditions, so it returns none for a giver who owns
// the tree for good: no ceiling binds them, and no budget may stop them.
func KeyedTo(giver *decide.Standing, role *store.Role) []authz.Rule {
	if giver.Place.Tree.Conditions == nil || giver.OwnsForGood() {
		return nil
	}
	session := giver.AboutNobody()
	return keyed(giver.Place.Tree, func(p *condition.Program) bool { return session.ReadsRole(p, role.Name) })
}

// KeyedToFields returns the rules whose conditions read one of the fields of a
// name, such as the field external of user.
func KeyedToFields(t *facts.Tree, name string, fields ...string) []authz.Rule {
	return keyed(t, func(p *condition.Program) bool {
		return slices.ContainsFunc(fields, func(field string) bool { return p.Reads(name, field) })
	})
}

// SwitchedBy returns the rules that read a policy's variables, for as long as it sets them.
func SwitchedBy(t *facts.Tree, policy *store.Policy) []authz.Rule {
	rules := KeyedToFields(t, "variables", slices.Collect(maps.Keys(policy.Variables))...)
	for i := range rules {
		if policy.ExpiresAt != 0 && (rules[i].Until.IsZero() || rules[i].Until.After(policy.ExpiresAt.Time())) {
			rules[i].Until = policy.ExpiresAt.Time()
		}
	}
	return rules
}

// VariedBy returns the rules that read the variables which policies set for a role's holders.
func VariedBy(t *facts.Tree, role *store.Role) []authz.Rule {
	return variedFor(t, authz.Credential{Kind: authz.RoleHolder, ID: string(role.ID)})
}

func variedFor(t *facts.Tree, holders ...authz.Credential) (rules []authz.Rule) {
	held := func(credential authz.Credential) bool { return slices.Contains(holders, credential) }
	for _, policy := range t.Policies {
		if len(policy.Variables) > 0 && slices.ContainsFunc(facts.Bindings(policy), held) {
			rules = append(rules, SwitchedBy(t, policy)...)
		}
	}
	return rules
}

// keyed returns each deny as an allow too, since the change may make its condition true or false.
func keyed(t *facts.Tree, reads func(*condition.Program) bool) []authz.Rule {
	var rules []authz.Rule
	for _, rule := range t.ConditionalRules {
		if reads(t.Conditions[rule.Condition]) {
			rules = append(rules, rule)
		}
	}
	return append(rules, Lifted(rules)...)
}

// KeptOutOf returns the rules from above a private place that would reach it if it were public.
func KeptOutOf(t *facts.Tree, place *facts.Place) (kept []authz.Rule) {
	for _, role := range t.Roles {
		kept = append(kept, t.HeldAnywhere(slices.DeleteFunc(t.RoleRules(role), func(rule authz.Rule) bool { return rule.EntersPrivate }))...)
	}
	for _, policy := range t.Policies {
		if policy.CommunityID != place.ID && place.Location().Within(policy.CommunityID) {
			kept = append(kept, facts.PolicyRules(policy)...)
		}
	}
	for i := range kept {
		kept[i].EntersPrivate = true
	}
	return slices.DeleteFunc(kept, func(rule authz.Rule) bool { return rule.Effect == authz.Deny })
}
