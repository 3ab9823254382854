package ceiling

import (
	"errors"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// A gift is what a change would let someone do.
type gift struct {
	// gains lists the actions that they may gain in the question's community, at its time or later.
	gains func(authz.Question) []authz.Action
	// named are the communities that its rules are set on or scoped to.
	named []store.ID
	// liftsNoDeny says that every conditional deny stays as it is. Then one that
	// cannot apply to the giver, being who they are, does not count against them.
	liftsNoDeny bool
}

// giftOf is the gift of rules to someone at a place. It takes the most that they
// could bring: every allow holds, and a deny only if it is sure to.
func giftOf(at *facts.Place, rules []authz.Rule) gift {
	anyone := authz.Credential{Kind: authz.Anyone}
	var counted []authz.Rule
	for _, rule := range rules {
		alwaysHolds := rule.Condition == "" && rule.Until.IsZero() && rule.Source.Kind != authz.FromPolicy
		if rule.Effect == authz.Allow || alwaysHolds {
			rule.Credential = anyone
			rule.Condition = ""
			counted = append(counted, rule)
		}
	}
	indexed := authz.NewRules(counted...)
	actions := actionsIn(counted, at.Tree)
	return gift{named: communitiesIn(counted), gains: func(q authz.Question) []authz.Action {
		q.Rules = indexed
		q.Holdings = []authz.Holding{{Credential: anyone, At: string(at.ID)}}
		q.Insider = true
		return slices.DeleteFunc(slices.Clone(actions), func(action authz.Action) bool { return !q.Decide(action).Allowed })
	}}
}

// giftsOfRole are a role's own rules, and those whose conditions look for it.
func giftsOfRole(giver *decide.Standing, role *store.Role) []gift {
	at := giver.Place
	own := giftOf(at, at.Tree.RulesOf(role))
	own.liftsNoDeny = true
	return []gift{own, giftOf(at, KeyedTo(giver, role))}
}

// actionsIn lists the privileges, and the application-defined actions that the rules speak of.
func actionsIn(rules []authz.Rule, tree *facts.Tree) []authz.Action {
	var custom []authz.Action
	for i := range rules {
		custom = append(custom, rules[i].Actions.Custom()...)
	}
	if slices.Contains(custom, authz.All) { // The giver may be denied one of them by name.
		custom = append(custom, tree.CustomActions...)
	}
	slices.Sort(custom)
	return append(authz.Privileges(), slices.Compact(custom)...)
}

func communitiesIn(rules []authz.Rule) (ids []store.ID) {
	for i := range rules {
		for _, id := range append(slices.Clip(rules[i].Scope), rules[i].Community) {
			ids = append(ids, store.ID(id))
		}
	}
	return ids
}

func namedBy(gifts []gift) (ids []store.ID) {
	for _, g := range gifts {
		ids = append(ids, g.named...)
	}
	return ids
}

// lacking lists what the gifts bring in the standing's community, and its actor does not hold there.
func lacking(s *decide.Standing, gifts []gift) (missing []authz.Action) {
	if s.IsOwner() {
		return nil
	}
	for _, g := range gifts {
		held := s.UnconditionalQuestion()
		if g.liftsNoDeny {
			held.Evaluate = func(source string) (bool, error) { return evaluateByIdentity(s, source) }
		}
		for _, action := range g.gains(held) {
			if !held.Decide(action).Allowed {
				missing = append(missing, action)
			}
		}
	}
	return missing
}

var errMayHold = errors.New("the condition may hold")

// evaluateByIdentity settles only the conditions that the actor's identity alone makes false.
func evaluateByIdentity(s *decide.Standing, source string) (bool, error) {
	if program := s.Place.Tree.Conditions[source]; program != nil && program.ReadsOnlyIdentity() {
		if holds, err := s.Evaluate(source); !holds {
			return false, err
		}
	}
	return false, errMayHold
}
