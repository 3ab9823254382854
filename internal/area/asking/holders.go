package asking

import (
	"cmp"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// PossibleHolders returns the people in a place's tree to whom some rule gives an
// action there, be it under a condition or against a deny. It is the search behind
// WhoCan, for Kith's own use: the answer is the same whoever is calling, and so must
// never be shown to the caller.
//
// It looks at no more than most people, which keeps a write short. Those whom the
// narrowest rules reach come first, so a rule for a whole hub crowds out no admin.
func PossibleHolders(v *engine.View, place *facts.Place, action authz.Action, most int) ([]store.ID, error) {
	candidates := newCandidateList(v)
	candidates.forKith = true
	if err := candidates.gatherFor([]*facts.Place{place}, action); err != nil {
		return nil, err
	}
	ids, err := candidates.narrowestFirst(most)
	if err != nil {
		return nil, err
	}
	var holders []store.ID
	for _, id := range ids {
		standing, err := fault.Optional(decide.Ask(v).About(id).At(place).Standing())
		if err != nil {
			return nil, err
		}
		if standing != nil && standing.Actor.IsPerson() && standing.Insider() && someRuleAllows(standing, action) {
			holders = append(holders, id)
		}
	}
	return holders, nil
}

// someRuleAllows is false for a candidate whose role or membership has ended, and awaits the sweep.
func someRuleAllows(standing *decide.Standing, action authz.Action) bool {
	question := standing.Question()
	question.Evaluate = alwaysHolds
	return slices.ContainsFunc(question.Matches(action), func(m authz.Match) bool { return m.Rule.Effect == authz.Allow })
}

// narrowestFirst returns so many candidates at most: those of the smallest group
// first, and within a group the oldest first.
func (c *candidateList) narrowestFirst(most int) ([]store.ID, error) {
	for _, group := range c.groups {
		slices.Sort(group)
	}
	slices.SortFunc(c.groups, func(a, b []store.ID) int { return cmp.Or(len(a)-len(b), slices.Compare(a, b)) })
	oldest, err := c.read("", most)
	if err != nil {
		return nil, err
	}
	var ids []store.ID
	taken := map[store.ID]bool{}
	for _, id := range append(slices.Concat(c.groups...), oldest...) {
		if !taken[id] && len(ids) < most {
			taken[id] = true
			ids = append(ids, id)
		}
	}
	c.v.Facts.ExpectActors(ids...)
	return ids, nil
}
