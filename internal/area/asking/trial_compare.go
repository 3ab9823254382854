package asking

import (
	"fmt"
	"slices"
	"strings"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
)

// compareAudiences compares those who cannot be listed, everywhere.
func (t *trial) compareAudiences(goOn func() bool) error {
	all, err := audiences(t.v, t.before.Tree, t.after.Tree)
	if err != nil {
		return err
	}
	for _, here := range t.spots {
		asked := all
		if t.noticeable && admitsWithoutLink(here.before) {
			asked = append(slices.Clip(all), admittedTo(here.before))
		}
		for _, a := range asked {
			if !goOn() {
				return nil
			}
			if _, _, err := t.compare(a, here); err != nil {
				return err
			}
		}
	}
	return nil
}

// compareSubject compares one subject everywhere. Those with the same
// credentials at the root fare alike wherever they hold nothing more and meet
// no condition, so a large hub takes few comparisons.
func (t *trial) compareSubject(subject Subject) (fate, error) {
	known, err := subject.Known(t.v, t.before.ID)
	if err != nil {
		return nil, err
	}
	subject.discreet = !known
	sort, err := t.sortOf(subject)
	if err != nil {
		return nil, err
	}
	if t.usual[sort] == nil {
		t.usual[sort] = make(fate, len(t.spots))
	}
	usual := t.usual[sort]
	unusual, err := t.mayDifferAnywhere(subject)
	if err != nil {
		return nil, err
	}
	own := slices.Clone(usual)
	for _, b := range t.branches {
		top := b.spots[0]
		// In a plain branch the subject has nothing beyond their credentials at the root.
		plain := top.before.IsRoot() || !unusual && !b.choosy && !b.knows(subject, t)
		if plain && usual[top.index] != nil {
			continue
		}
		for _, here := range b.spots {
			found, conditional, err := t.compare(audience{subject: subject}, here)
			if err != nil {
				return nil, err
			}
			own[here.index] = found
			plain = plain && !conditional
		}
		if plain {
			for _, here := range b.spots {
				usual[here.index] = own[here.index]
			}
		}
	}
	return own, t.v.Context().Err()
}

// mayDifferAnywhere is true of a bot, whose rules may silence it anywhere, and of
// someone with an open request, who sees a card by it.
func (t *trial) mayDifferAnywhere(subject Subject) (bool, error) {
	if subject.User != nil && subject.User.IsBot() {
		return true, nil
	}
	if !t.noticeable || subject.discreet {
		return false, nil
	}
	return t.v.Facts.HasRequestWithin(subject.Actor, t.before, t.v.Now())
}

// knows reports whether a subject has a membership or a ban in the branch.
func (b *branch) knows(subject Subject, t *trial) bool {
	return subject.Inside(b.spots[0].before.Location().BranchID, t.v.Now()) ||
		slices.ContainsFunc(b.spots, func(here *spot) bool { return subject.BannedAt(here.before.Location()) })
}

// sortOf returns a key that is the same for two subjects whom the rules cannot tell apart at the root.
func (t *trial) sortOf(subject Subject) (string, error) {
	before, after, err := t.questions(audience{subject: subject}, t.spots[0])
	if err != nil {
		return "", err
	}
	var sort strings.Builder
	for _, question := range []*authz.Question{before, after} {
		fmt.Fprint(&sort, question.Insider)
		for _, held := range question.Holdings {
			if question.Rules.Has(held.Credential) {
				sort.WriteByte(byte(held.Kind))
				sort.WriteString(held.ID)
			}
		}
	}
	return sort.String(), nil
}

func (t *trial) questions(a audience, here *spot) (before, after *authz.Question, err error) {
	before, err = a.question(t.v, here.before, t.circumstances)
	if err != nil {
		return nil, nil, err
	}
	after, err = a.question(t.v, here.after, t.circumstances)
	return before, after, err
}

// compare notes what would change for an audience, or for one subject if it has
// no name. It also reports whether a condition had a say.
func (t *trial) compare(a audience, here *spot) (found *effect, conditional bool, err error) {
	before, after, err := t.questions(a, here)
	if err != nil {
		return nil, false, err
	}
	for _, question := range []*authz.Question{before, after} {
		if evaluate := question.Evaluate; evaluate != nil {
			question.Evaluate = func(condition string) (bool, error) {
				conditional = true
				return evaluate(condition)
			}
		}
	}
	had, err := t.allowed(a, before, here.before)
	if err != nil {
		return nil, false, err
	}
	has, err := t.allowed(a, after, here.after)
	if err != nil {
		return nil, false, err
	}
	found = t.effectOf(had, has)
	for _, shift := range found.shifts {
		if here.found[shift] == nil {
			here.found[shift] = &audienceSet{}
		}
		if a.name != "" {
			here.found[shift].add(a)
		}
	}
	return found, conditional, nil
}

func (t *trial) allowed(a audience, question *authz.Question, place *facts.Place) ([]authz.Action, error) {
	t.decisions += len(t.custom) + 1
	actions := question.Allowed().Privileges()
	for _, action := range t.custom {
		if question.Decide(action).Allowed {
			actions = append(actions, action)
		}
	}
	if !t.noticeable {
		return actions, nil
	}
	if a.subject.Seat(place.ID, t.v.Now()) != nil {
		actions = slices.DeleteFunc(actions, func(action authz.Action) bool { return action == authz.Join || action == authz.Apply })
	}
	// Nobody tells a page of an environment, so cards are seen without one.
	seen, err := decide.VisibleTo(t.v, a.terms(decide.Circumstances{}), place)
	if seen {
		actions = append(actions, authz.SeeCard)
	}
	return actions, err
}

// effectOf returns the one effect that leads from some actions to others.
func (t *trial) effectOf(had, has []authz.Action) *effect {
	var shifts []shift
	var text strings.Builder
	for _, side := range []struct {
		from, without []authz.Action
		gained        bool
	}{{has, had, true}, {had, has, false}} {
		without := make(map[authz.Action]bool, len(side.without))
		for _, action := range side.without {
			without[action] = true
		}
		for _, action := range side.from {
			if !without[action] {
				shifts = append(shifts, shift{action, side.gained})
				fmt.Fprintf(&text, "%t%q", side.gained, action)
			}
		}
	}
	if t.effects[text.String()] == nil {
		t.effects[text.String()] = &effect{len(t.effects), shifts}
	}
	return t.effects[text.String()]
}
