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

// few is the most members of a circle that are read at once. A larger circle
// is read in order, only as far as a page needs.
const few = 1000

// A crowd is the contributors worth asking the evaluator about. It may hold
// some for whom the answer is no, and subjects passes over those whom the caller
// may not learn of.
type crowd struct {
	v       *engine.View
	circles map[circle]bool
	named   []store.ID
	large   []circle
	root    store.ID
	// The rules name these contributors, and these readable communities of other
	// trees. They and their members are listed without being in the tree.
	outsiders map[store.ID]bool
	outside   []store.ID
	// forKith says that the answer is not for the caller. It takes in only members of the
	// tree, whatever the caller may read, and expects few of them to hold the action.
	forKith bool
}

func newCrowd(v *engine.View) *crowd {
	return &crowd{v: v, circles: map[circle]bool{}, outsiders: map[store.ID]bool{}}
}

// credentials lists those that a tree's rules may attach to, apart from roles
// and those held at one community.
func credentials(tree *facts.Tree) []authz.Credential {
	all := append([]authz.Credential{{Kind: authz.Anyone}, {Kind: authz.RegisteredUser}}, tree.Memberships...)
	seen := map[store.ID]bool{}
	for _, policy := range tree.Policies {
		for _, id := range policy.UserIDs {
			if !seen[id] {
				seen[id] = true
				all = append(all, authz.Credential{Kind: authz.Individual, ID: string(id)})
			}
		}
	}
	return all
}

// gatherFor takes in whoever some rule could allow an action in one of the places.
func (c *crowd) gatherFor(places []*facts.Place, action authz.Action) error {
	for _, place := range places {
		holdings, err := enabling(c.v, place, action)
		if err != nil {
			return err
		}
		for held := range holdings {
			if err := c.add(place.Tree, held); err != nil {
				return err
			}
		}
	}
	return c.readSmallCircles()
}

// add takes in whoever may have a holding. For one that everybody has, that is
// the members of the tree and those whom its rules name.
func (c *crowd) add(tree *facts.Tree, held authz.Holding) error {
	id, here := store.ID(held.ID), circle{root: tree.RootID, community: store.ID(held.At)}
	c.root = tree.RootID
	switch held.Kind {
	case authz.Individual:
		c.named, c.outsiders[id] = append(c.named, id), true
	case authz.CommunityMember, authz.HubMember, authz.OrganizationMember:
		return c.addMembers(tree, id)
	case authz.RoleHolder:
		if id != tree.BuiltIn(authz.GuestPosition).ID { // Those whose roles have ended hold Guest with no row.
			here.role = id
		}
		c.circles[here] = true
	case authz.Belonging:
		c.circles[here] = true
	case authz.Admitted: // An outsider's address counts for nothing here, so only members are listed.
		c.circles[circle{root: tree.RootID}] = true
	default:
		c.circles[circle{root: tree.RootID}] = true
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

func (c *crowd) addMembers(tree *facts.Tree, id store.ID) error {
	community, err := c.v.Facts.Community(id)
	if community == nil {
		return err
	}
	members := circle{root: community.RootID, community: id}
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
	c.circles[members] = true
	return nil
}

func (c *crowd) showsMembersOf(community store.ID) (bool, error) {
	if c.forKith {
		return false, nil
	}
	return decide.Ask(c.v).In(community).Can(authz.Read)
}

// readSmallCircles reads them whole. Call it once, after the last add.
func (c *crowd) readSmallCircles() error {
	for circle := range c.circles {
		if whole := circle.whole(); circle != whole && c.circles[whole] {
			continue
		}
		var ids []store.ID
		if err := circle.sample(c.v.DB(), c.forKith).Limit(few + 1).Scan(&ids).Error; err != nil {
			return err
		}
		if len(ids) > few {
			c.large = append(c.large, circle)
		} else {
			c.named = append(c.named, ids...)
		}
	}
	slices.Sort(c.named)
	c.named = slices.Compact(c.named)
	return nil
}

// read is the crowd as a paging.Source. Each batch of actors loads together.
func (c *crowd) read(after string, most int) ([]store.ID, error) {
	start, found := slices.BinarySearch(c.named, store.ID(after))
	if found {
		start++
	}
	batch := slices.Clone(c.named[start:min(start+most, len(c.named))])
	for _, circle := range c.large {
		var ids []store.ID
		if err := circle.inOrder(c.v.DB(), after).Limit(most).Scan(&ids).Error; err != nil {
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
// over those who have been deleted, and those who are in the crowd only by a
// membership that the caller cannot see.
func (c *crowd) subjects(test func(Subject) (bool, error)) func(store.ID) (bool, error) {
	return func(id store.ID) (bool, error) {
		actor, err := fault.Optional(c.v.Facts.Actor(id))
		if actor == nil {
			return false, err
		}
		subject := About(c.v, actor)
		if listed, err := c.lists(subject); !listed {
			return false, err
		}
		return test(subject)
	}
}

func (c *crowd) lists(subject Subject) (bool, error) {
	isIn := func(community store.ID) bool { return subject.Seat(community, c.v.Now()) != nil }
	if !subject.discreet || c.outsiders[subject.ID] || slices.ContainsFunc(c.outside, isIn) {
		return true, nil
	}
	acquaintance, err := decide.AcquaintanceWith(c.v, subject.Actor, c.root)
	return err == nil && acquaintance != decide.Stranger, err
}

func idKey(id store.ID) string { return string(id) }
