package asking

import (
	"reflect"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// A trial puts the same questions to a tree as it is, and as it would be. This file
// finds where and whom to ask about, and trial_compare.go asks.
type trial struct {
	v *engine.View
	// before and after are the root.
	before, after *facts.Place
	// custom are the application-defined actions to compare, beside the privileges.
	custom        []authz.Action
	circumstances decide.Circumstances
	// noticeable compares what people would notice. That takes in whether they see a
	// card, and leaves out whether they could join or apply where they are members.
	noticeable bool

	// spots are the communities that the caller can see, parents first.
	spots      []*spot
	branches   []*branch
	candidates *candidateList
	// effects has each effect once, under its text.
	effects map[string]*effect
	// usual has, for each sort of subject, how they fare in the branches where they are plain.
	usual map[string]fate
	// decisions counts the work so far.
	decisions int
}

// A spot is one community, as it is and as it would be.
type spot struct {
	index         int
	before, after *facts.Place
	// found has what anybody gains or loses here, with those among them who cannot be listed.
	found map[shift]*audienceSet
}

// A branch is the root alone, or a challenge with its opportunities.
type branch struct {
	spots []*spot
	// choosy says that it may tell apart two people with the same credentials at the root.
	choosy bool
}

// A shift is an action that is gained or lost.
type shift struct {
	action authz.Action
	gained bool
}

// An effect is all that one subject gains and loses at one spot.
type effect struct {
	number int
	shifts []shift
}

// A fate has one subject's effect at each spot.
type fate []*effect

// begin finds the spots.
func (t *trial) begin() error {
	t.candidates = newCandidateList(t.v)
	t.effects = map[string]*effect{}
	t.usual = map[string]fate{}
	before, err := t.v.Facts.Subtree(t.before)
	if err != nil {
		return err
	}
	after := map[store.ID]*facts.Place{t.after.ID: t.after}
	branches := map[store.ID]*branch{}
	for _, place := range before {
		if !place.IsRoot() {
			after[place.ID] = after[place.ParentID].Below(place.Community)
		}
		top := place.Location().BranchID
		if branches[top] == nil {
			branches[top] = &branch{}
			t.branches = append(t.branches, branches[top])
		}
		visible, err := decide.Visible(t.v, place)
		if err != nil {
			return err
		}
		b := branches[top]
		// A card may be seen for what lies below it, and no condition is watched for where nothing is compared.
		unwatched := !visible && (place.Tree.Conditions != nil || t.after.Tree.Conditions != nil)
		b.choosy = b.choosy || t.noticeable && unwatched || admitsWithoutLink(place)
		if visible {
			here := &spot{index: len(t.spots), before: place, after: after[place.ID], found: map[shift]*audienceSet{}}
			t.spots = append(t.spots, here)
			b.spots = append(b.spots, here)
		}
	}
	t.branches = slices.DeleteFunc(t.branches, func(b *branch) bool { return b.spots == nil })
	return nil
}

// addThoseWithOtherRules makes candidates of the holders of each credential whose rules would change.
func (t *trial) addThoseWithOtherRules() error {
	for _, tree := range []*facts.Tree{t.before.Tree, t.after.Tree} {
		expectMemberships(t.v, tree)
		for _, credential := range append(credentials(tree), roleCredentials(tree.Roles)...) {
			if reflect.DeepEqual(t.before.Tree.Rules.For(credential), t.after.Tree.Rules.For(credential)) {
				continue
			}
			if err := t.candidates.add(tree, authz.Holding{Credential: credential}); err != nil {
				return err
			}
		}
	}
	return nil
}

func roleCredentials(roles []*store.Role) []authz.Credential {
	all := make([]authz.Credential, len(roles))
	for i, role := range roles {
		all[i] = authz.Credential{Kind: authz.RoleHolder, ID: string(role.ID)}
	}
	return all
}

// shiftsAt lists what has been found at a spot, by action, with a gain before a loss.
func (t *trial) shiftsAt(here *spot) (shifts []shift) {
	if len(here.found) == 0 {
		return nil
	}
	for _, action := range slices.Concat([]authz.Action{authz.SeeCard}, authz.Privileges(), t.custom) {
		for _, gained := range []bool{true, false} {
			if here.found[shift{action, gained}] != nil {
				shifts = append(shifts, shift{action, gained})
			}
		}
	}
	return shifts
}
