package privileges

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
)

// A comparison tells, action by action, what two sets of rules differ in. It
// runs no condition: one counts as unchanged only if its text is.
type comparison struct {
	before, after *authz.Rules
	actions       []authz.Action
}

func (r Revision) compare(tree *Tree) comparison {
	return comparison{
		before: authz.NewRules(r.Before...), after: authz.NewRules(r.After...),
		actions: append(authz.Privileges(), customActions(slices.Concat(r.Before, r.After), tree)...),
	}
}

// customActions lists the application-defined actions that the rules speak of.
func customActions(rules []authz.Rule, tree *Tree) []authz.Action {
	named := map[authz.Action]bool{}
	var custom []authz.Action
	for i := range rules {
		for _, action := range rules[i].Actions.Custom() {
			if !named[action] {
				named[action], custom = true, append(custom, action)
			}
		}
	}
	if named[authz.All] { // The giver may be denied one of them by name.
		custom = append(custom, tree.CustomActions...)
	}
	slices.Sort(custom)
	return slices.Compact(custom)
}

// beyond returns an action that the receiver may gain and that is not held, or "".
func (c comparison) beyond(receiver, held authz.Question) authz.Action {
	for _, action := range c.actions {
		before, after := possible(receiver, c.before, action), possible(receiver, c.after, action)
		gains := adds(after, before, authz.Allow, action) || adds(before, after, authz.Deny, action)
		if gains && !held.Decide(action).Allowed {
			return action
		}
	}
	return ""
}

func (c comparison) deniesMore(receiver authz.Question) bool {
	return slices.ContainsFunc(c.actions, func(action authz.Action) bool {
		return adds(possible(receiver, c.after, action), possible(receiver, c.before, action), authz.Deny, action)
	})
}

// possible lists the rules that bear on an action if every condition holds.
func possible(q authz.Question, rules *authz.Rules, action authz.Action) []authz.Match {
	q.Rules, q.Evaluate = rules, func(string) (bool, error) { return true, nil }
	return q.Matches(action)
}

// adds reports whether some match with the effect is covered by none of the others.
func adds(matches, others []authz.Match, effect authz.Effect, action authz.Action) bool {
	return slices.ContainsFunc(matches, func(m authz.Match) bool {
		// A rule on GRANT bears on what GRANT brings, but less surely than one that names it.
		named := m.Rule.Actions.Has(action)
		return m.Rule.Effect == effect && !slices.ContainsFunc(others, func(other authz.Match) bool {
			return other.Rule.Effect == effect && covers(other.Rule, m.Rule) && (!named || other.Rule.Actions.Has(action))
		})
	})
}

// covers reports whether a rule is in force whenever the other is.
func covers(rule, other *authz.Rule) bool {
	lasts := rule.Until.IsZero() || !other.Until.IsZero() && !other.Until.After(rule.Until)
	return lasts && (rule.Condition == "" || rule.Condition == other.Condition)
}
