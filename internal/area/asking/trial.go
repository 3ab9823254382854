package asking

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// A trial puts the same questions to a tree's rules as they are, and as they would be.
type trial struct {
	v     *engine.View
	root  *facts.Place
	after *facts.Tree
	// custom are the application-defined actions to compare, beside the privileges.
	custom        []authz.Action
	circumstances decide.Circumstances

	places     []*facts.Place
	candidates *candidateList
	found      map[difference]*audienceSet
	// tried notes, for each sort of subject, the places where one of that sort has been compared.
	tried map[string][]bool
}

// A difference is an action that somebody gains or loses at a place.
type difference struct {
	place  store.ID
	action authz.Action
	gained bool
}

// run returns the changes: parents first, then by action, with a gain before a loss.
func (t *trial) run() ([]*Change, error) {
	t.found = map[difference]*audienceSet{}
	t.tried = map[string][]bool{}
	if err := t.findPlaces(); err != nil {
		return nil, err
	}
	if err := t.findCandidates(); err != nil {
		return nil, err
	}
	if err := t.compareAudiences(); err != nil {
		return nil, err
	}
	if err := t.compareCandidates(); err != nil {
		return nil, err
	}
	var changes []*Change
	actions := append(authz.Privileges(), t.custom...)
	for _, place := range t.places {
		for _, action := range actions {
			for _, gained := range []bool{true, false} {
				if unlisted := t.found[difference{place.ID, action, gained}]; unlisted != nil {
					changes = append(changes, &Change{
						Community: place.Community, Action: string(action), Gained: gained, Audience: unlisted.text(), trial: t, place: place,
					})
				}
			}
		}
	}
	return changes, nil
}

func (t *trial) findPlaces() error {
	all, err := t.v.Facts.Subtree(t.root)
	if err != nil {
		return err
	}
	for _, place := range all {
		visible, err := decide.Visible(t.v, place)
		if err != nil {
			return err
		}
		if visible {
			t.places = append(t.places, place)
		}
	}
	return nil
}

// findCandidates gathers the holders of each credential whose rules would change.
func (t *trial) findCandidates() error {
	t.candidates = newCandidateList(t.v)
	for _, tree := range []*facts.Tree{t.root.Tree, t.after} {
		expectMemberships(t.v, tree)
		all := credentials(tree)
		for _, role := range tree.Roles {
			all = append(all, authz.Credential{Kind: authz.RoleHolder, ID: string(role.ID)})
		}
		for _, credential := range all {
			if !reflect.DeepEqual(t.root.Tree.Rules.For(credential), t.after.Rules.For(credential)) {
				if err := t.candidates.add(tree, authz.Holding{Credential: credential}); err != nil {
					return err
				}
			}
		}
	}
	return t.candidates.readSmallSets()
}

func (t *trial) compareAudiences() error {
	all, err := audiences(t.v, t.root.Tree, t.after)
	if err != nil {
		return err
	}
	for _, a := range all {
		for _, place := range t.places {
			if _, err := t.compare(a, place); err != nil {
				return err
			}
		}
	}
	return nil
}

func (t *trial) compareCandidates() error {
	compare := t.candidates.subjects(t.compareSubject)
	return paging.Source[store.ID](t.candidates.read).Walk("", smallSet, idKey, func(id store.ID) (bool, error) {
		_, err := compare(id)
		return true, err
	})
}

// compareSubject compares one subject everywhere. Those with the same
// credentials at the root fare alike wherever they hold nothing more and meet
// no condition, so a large hub takes few comparisons.
func (t *trial) compareSubject(subject Subject) (bool, error) {
	before, after, err := t.questions(audience{subject: subject}, t.root)
	if err != nil {
		return false, err
	}
	sort := sortOf(before) + sortOf(after)
	if t.tried[sort] == nil {
		t.tried[sort] = make([]bool, len(t.places))
	}
	tried := t.tried[sort]
	bot := subject.User != nil && subject.User.IsBot() // Its rules may silence it anywhere.
	for i, place := range t.places {
		at := place.Location()
		// At a plain place the subject has nothing beyond their credentials at the root.
		plain := place.IsRoot() || !bot && !subject.Inside(at.BranchID, t.v.Now()) && !subject.BannedAt(at) && !admitsByAddress(place)
		if plain && tried[i] {
			continue
		}
		conditional, err := t.compare(audience{subject: subject}, place)
		if err != nil {
			return false, err
		}
		tried[i] = tried[i] || plain && !conditional
	}
	return true, t.v.Context().Err()
}

// sortOf returns a key that is the same for two questions whose actors the rules cannot tell apart.
func sortOf(question *authz.Question) string {
	var sort strings.Builder
	fmt.Fprint(&sort, question.Insider)
	for _, held := range question.Holdings {
		if question.Rules.Has(held.Credential) {
			sort.WriteByte(byte(held.Kind))
			sort.WriteString(held.ID)
		}
	}
	return sort.String()
}

func (t *trial) questions(a audience, place *facts.Place) (before, after *authz.Question, err error) {
	before, err = a.question(t.v, place, t.circumstances)
	if err != nil {
		return nil, nil, err
	}
	after, err = a.question(t.v, place.Under(t.after), t.circumstances)
	return before, after, err
}

// compare notes what would change for an audience, or for one subject if it has
// no name. It reports whether a condition had a say.
func (t *trial) compare(a audience, place *facts.Place) (conditional bool, err error) {
	before, after, err := t.questions(a, place)
	if err != nil {
		return false, err
	}
	for _, question := range []*authz.Question{before, after} {
		if evaluate := question.Evaluate; evaluate != nil {
			question.Evaluate = func(condition string) (bool, error) {
				conditional = true
				return evaluate(condition)
			}
		}
	}
	had, has := t.allowed(before), t.allowed(after)
	for _, action := range slices.Concat(had, has) {
		gained := !slices.Contains(had, action)
		if !gained && slices.Contains(has, action) {
			continue
		}
		key := difference{place.ID, action, gained}
		if t.found[key] == nil {
			t.found[key] = &audienceSet{}
		}
		if a.name != "" {
			t.found[key].add(a)
		}
	}
	return conditional, nil
}

func (t *trial) allowed(question *authz.Question) []authz.Action {
	actions := question.Allowed().Privileges()
	for _, action := range t.custom {
		if question.Decide(action).Allowed {
			actions = append(actions, action)
		}
	}
	return actions
}
