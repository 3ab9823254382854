package ceiling

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine/facts"
)

// A comparison tells, action by action, what two sets of rules differ in. It
// runs no condition: one counts as unchanged only if its text is.
type comparison struct {
	before, after *authz.Rules
	actions       []authz.Action
}

func (r Revision) compare(tree *facts.Tree) comparison {
	return comparison{
		before:  authz.NewRules(r.Before...),
		after:   authz.NewRules(r.After...),
		actions: actionsIn(slices.Concat(r.Before, r.After), tree),
	}
}

// gains lists the actions that the receiver is allowed more, or denied less.
func (c comparison) gains(receiver authz.Question) []authz.Action {
	return slices.DeleteFunc(slices.Clone(c.actions), func(action authz.Action) bool {
		before := possible(receiver, c.before, action)
		after := possible(receiver, c.after, action)
		return !adds(after, before, authz.Allow, action) && !adds(before, after, authz.Deny, action)
	})
}

func (c comparison) deniesMore(receiver authz.Question) bool {
	return slices.ContainsFunc(c.actions, func(action authz.Action) bool {
		return adds(possible(receiver, c.after, action), possible(receiver, c.before, action), authz.Deny, action)
	})
}

// possible lists the rules that bear on an action if every condition holds.
func possible(q authz.Question, rules *authz.Rules, action authz.Action) []authz.Match {
	q.Rules = rules
	q.Evaluate = func(string) (bool, error) { return true, nil }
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
