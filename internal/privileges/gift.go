package privileges

import (
	"errors"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/store"
)

// A gift is what a change would let someone do.
type gift struct {
	// gains lists the actions that they may gain in the question's community, at its time or later.
	gains func(authz.Question) []authz.Action
	// named are the communities that its rules single out.
	named []store.ID
	// liftsNoDeny says that every conditional deny stays as it is. Then one that
	// cannot apply to the giver, being who they are, does not count against them.
	liftsNoDeny bool
}

// giftOf is the gift of rules to someone at a place. It takes them on that
// person's best day: every allow holds, and no deny that might not.
func giftOf(at *Place, rules []authz.Rule) gift {
	anyone := authz.Credential{Kind: authz.Anyone}
	var best []authz.Rule
	for _, rule := range rules {
		if rule.Effect == authz.Allow || rule.Condition == "" && rule.Until.IsZero() && rule.Source.Kind != authz.FromPolicy {
			rule.Credential, rule.Condition = anyone, ""
			best = append(best, rule)
		}
	}
	indexed, actions := authz.NewRules(best...), actionsIn(best, at.Tree)
	return gift{named: communitiesIn(best), gains: func(q authz.Question) []authz.Action {
		q.Rules, q.Holdings, q.Insider = indexed, []authz.Holding{{Credential: anyone, At: string(at.ID)}}, true
		return slices.DeleteFunc(slices.Clone(actions), func(action authz.Action) bool { return !q.Decide(action).Allowed })
	}}
}

// giftsOfRole are a role's own rules, and those whose conditions look for it.
func giftsOfRole(at *Place, role *store.Role) []gift {
	own := giftOf(at, at.Tree.RulesOf(role))
	own.liftsNoDeny = true
	return []gift{own, giftOf(at, at.Tree.KeyedTo(role))}
}

// actionsIn lists the privileges, and the application-defined actions that the rules speak of.
func actionsIn(rules []authz.Rule, tree *Tree) []authz.Action {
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
func (s *Standing) lacking(gifts []gift) (lacking []authz.Action) {
	if s.IsOwner() {
		return nil
	}
	for _, g := range gifts {
		held := s.unconditional()
		if g.liftsNoDeny {
			held.Evaluate = s.evaluateByIdentity
		}
		lacking = append(lacking, slices.DeleteFunc(g.gains(held), func(action authz.Action) bool { return held.Decide(action).Allowed })...)
	}
	return lacking
}

// unconditional returns the standing's question as the ceiling puts it: every
// condition goes against the actor, and archiving takes nothing away.
func (s *Standing) unconditional() authz.Question {
	q := s.question
	q.Evaluate, q.Path = nil, slices.Clone(q.Path)
	for i := range q.Path {
		q.Path[i].Archived = false
	}
	return q
}

// evaluateByIdentity settles only the conditions that the actor's identity alone makes false.
func (s *Standing) evaluateByIdentity(source string) (bool, error) {
	if program := s.Place.Tree.conditions[source]; program != nil && program.ReadsOnlyIdentity() {
		if holds, err := s.evaluate(source); !holds {
			return false, err
		}
	}
	return false, errors.New("the condition may hold")
}

// standingsBelow assesses a giver in enough communities, at and below the top
// one, to stand for all of them, those yet to be made included. Communities
// differ to the evaluator only by being private, or by being named by a rule, a
// membership or a ban. So it takes the named ones, and made-up children of both sorts.
func (v *View) standingsBelow(giver *Standing, top *Place, named []store.ID) ([]*Standing, error) {
	ids := slices.Concat(named, top.Tree.singled, giver.Actor.bans)
	for _, seat := range giver.Actor.Seats(giver.At) {
		if seat.Within(top.ID) {
			ids = append(ids, seat.CommunityID)
		}
	}
	slices.Sort(ids)
	ids = slices.Compact(ids)
	for _, id := range ids {
		v.ExpectPlaces(store.Location{CommunityID: id})
	}
	places := []*Place{top}
	for _, id := range ids {
		place, err := fault.Optional(v.Place(id))
		if err != nil {
			return nil, err
		}
		if place != nil && id != top.ID && place.Location().Within(top.ID) {
			places = append(places, place.Under(top.Tree))
		}
	}
	var standings []*Standing
	for i := 0; i < len(places); i++ {
		place := places[i]
		if kind := place.Kind.Child(); kind != "" {
			for _, private := range []bool{false, true} {
				places = append(places, place.Below(&store.Community{ID: place.ID + "/child", Kind: kind, ParentID: place.ID, RootID: place.RootID, Private: private}))
			}
		}
		there, err := v.Assess(Inquiry{Actor: giver.Actor, Place: place, At: giver.At})
		if err != nil {
			return nil, err
		}
		standings = append(standings, there)
	}
	return standings, nil
}
