package asking

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// smallSet is the most members of a memberSet that are read at once. A larger set
// is read in order, only as far as a page needs.
const smallSet = 1000

// A candidateList is the contributors who are worth asking the evaluator about.
// It may hold some for whom the answer is no. It may also hold some whom the
// caller may not learn of, which the method subjects passes over.
type candidateList struct {
	v    *engine.View
	root store.ID
	// sets are what add has taken in. readSmallSets sorts them into ids and large.
	sets map[memberSet]bool
	// ids are the candidates who are known one by one.
	ids []store.ID
	// groups has those again: the ones whom the rules name, and the members of each small set.
	groups [][]store.ID
	// large are the sets that are too large to read at once.
	large []memberSet
	// The rules name these contributors, and these readable communities of other
	// trees. They and their members are listed without being in the tree.
	outsiders map[store.ID]bool
	outside   []store.ID
	// forKith says that the answer is not for the caller. The list then takes in only members
	// of the tree, whatever the caller may read, and expects few of them to hold the action.
	forKith bool
	// sampled says that only some candidates will be looked at. Every set then gets a
	// group, with a part of it if it is large, so that no set is passed over altogether.
	sampled bool
}

func newCandidateList(v *engine.View) *candidateList {
	return &candidateList{v: v, sets: map[memberSet]bool{}, outsiders: map[store.ID]bool{}}
}

// gatherFor takes in whoever some rule could allow an action in one of the places.
func (c *candidateList) gatherFor(places []*facts.Place, action authz.Action) error {
	for _, place := range places {
		holdings, err := holdingsThatAllow(c.v, place, action)
		if err != nil {
			return err
		}
		for held := range holdings {
			if err := c.add(place.Tree, held); err != nil {
				return err
			}
		}
	}
	return c.readSmallSets()
}

// add takes in whoever may have a holding. For one that everybody has, that is
// the members of the tree and those whom its rules name.
func (c *candidateList) add(tree *facts.Tree, held authz.Holding) error {
	id := store.ID(held.ID)
	here := memberSet{root: tree.RootID, community: store.ID(held.At)}
	c.root = tree.RootID
	switch held.Kind {
	case authz.Individual:
		c.ids = append(c.ids, id)
		c.outsiders[id] = true
	case authz.CommunityMember, authz.HubMember, authz.OrganizationMember:
		return c.addMembers(tree, id)
	case authz.RoleHolder:
		if id != tree.BuiltIn(authz.GuestPosition).ID { // Those whose roles have ended hold Guest with no row.
			here.role = id
		}
		c.sets[here] = true
	case authz.Belonging:
		c.sets[here] = true
	case authz.Admitted: // An outsider's address counts for nothing here, so only members are listed.
		c.sets[memberSet{root: tree.RootID}] = true
	default:
		c.sets[memberSet{root: tree.RootID}] = true
		for _, credential := range credentials(tree) {
			if credential.ID != "" {
				if err := c.add(tree, authz.Holding{Credential: credential}); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

func (c *candidateList) addMembers(tree *facts.Tree, id store.ID) error {
	community, err := c.v.Facts.Community(id)
	if community == nil {
		return err
	}
	members := memberSet{root: community.RootID, community: id}
	if community.RootID != tree.RootID {
		readable, err := c.showsMembersOf(id)
		if err != nil {
			return err
		}
		if !readable {
			members.alsoIn = tree.RootID
		} else if !slices.Contains(c.outside, id) {
			c.outside = append(c.outside, id)
		}
	}
	c.sets[members] = true
	return nil
}

func (c *candidateList) showsMembersOf(community store.ID) (bool, error) {
	if c.forKith {
		return false, nil
	}
	return decide.LooksInto(c.v, community)
}

// readSmallSets reads the members of each set that is small enough, and notes the
// others as large. Call it once, after the last add.
func (c *candidateList) readSmallSets() error {
	c.groups = append(c.groups, slices.Clone(c.ids))
	for set := range c.sets {
		if whole := set.whole(); set != whole && c.sets[whole] && !c.sampled {
			continue
		}
		ids, err := store.UsualIDs(set.unordered(c.v.DB(), c.forKith).Limit(smallSet+1), "contributor_id", set)
		if err != nil {
			return err
		}
		if len(ids) > smallSet {
			c.large = append(c.large, set)
		} else {
			c.ids = append(c.ids, ids...)
		}
		if len(ids) <= smallSet || c.sampled {
			c.groups = append(c.groups, ids)
		}
	}
	slices.Sort(c.ids)
	c.ids = slices.Compact(c.ids)
	return nil
}

// read is the list as a paging.Source. The actors of each batch load together.
func (c *candidateList) read(after string, most int) ([]store.ID, error) {
	start, found := slices.BinarySearch(c.ids, store.ID(after))
	if found {
		start++
	}
	batch := slices.Clone(c.ids[start:min(start+most, len(c.ids))])
	for _, set := range c.large {
		var ids []store.ID
		if err := set.inOrder(c.v.DB(), after).Limit(most).Scan(&ids).Error; err != nil {
			return nil, err
		}
		batch = append(batch, ids...)
	}
	slices.Sort(batch)
	batch = slices.Compact(batch)
	batch = batch[:min(most, len(batch))]
	c.v.Facts.ExpectActors(batch...)
	return batch, nil
}

// subjects adapts a test of subjects to the IDs that read returns. It passes
// over those who have been deleted, and those who are in the list only by a
// membership that the caller cannot see.
func (c *candidateList) subjects(test func(Subject) (bool, error)) func(store.ID) (bool, error) {
	return func(id store.ID) (bool, error) {
		actor, err := fault.Optional(c.v.Facts.Actor(id))
		if actor == nil {
			return false, err
		}
		subject := About(c.v, actor)
		if listed, err := c.mayList(subject); !listed {
			return false, err
		}
		return test(subject)
	}
}

// mayList reports whether the caller may learn that a subject is a candidate.
func (c *candidateList) mayList(subject Subject) (bool, error) {
	isIn := func(community store.ID) bool { return subject.Seat(community, c.v.Now()) != nil }
	if !subject.discreet || c.outsiders[subject.ID] || slices.ContainsFunc(c.outside, isIn) {
		return true, nil
	}
	acquaintance, err := decide.AcquaintanceWith(c.v, subject.Actor, c.root)
	if err != nil {
		return false, err
	}
	return acquaintance != decide.Stranger, nil
}

func idKey(id store.ID) string { return string(id) }
