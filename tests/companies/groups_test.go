package companies

import (
	"fmt"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestAGroupsPassesFollowItsTypeAndItsOrganization(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		people := make([]string, 120)
		for i := range people {
			people[i] = c.hire(fmt.Sprint("p", i, "@oak.example"))
		}
		members := func(hub string, want int) {
			t.Helper()
			c.RunChores()
			c.owner.Community(hub, "members { totalCount }").Is("community.members.totalCount", 1+want)
		}
		group, passType := c.engineers(people[1:]...)
		members(c.hub, 119)
		pass := c.owner.Community(c.hub, "passes { nodes { id } }").Str("community.passes.nodes.0.id")
		kithtest.FailsSaying(t, steps.RevokePass(c.owner, pass), "BAD_USER_INPUT", "group")
		steps.IssuePass(c.owner, passType, ana, nil).Fails("BAD_USER_INPUT")
		c.User("x@elm.example").Community(c.hub, "passTypes { id }").Is("community.passTypes", []V{})

		update := func(passType, input string) {
			c.owner.Do(kithtest.Mutation(`updatePassType(id: %q, input: %s) { id }`, passType, input)).OK()
		}
		update(passType, "{closed: true}")
		c.move("add", group, people[0])
		members(c.hub, 119)
		update(passType, "{closed: false}")
		members(c.hub, 120)

		second := c.owner.Hub("second")
		secondType := steps.NewPassType(c.owner, second, "Engineers", steps.FromGroup(group), V{"autoJoin": false})
		members(second, 0)
		steps.Hears(c.User("p0@oak.example"), 1, "can join it")
		update(secondType, "{autoJoin: true}")
		members(second, 120)

		c.owner.Do(kithtest.Query(`organization(id: %q) { directory { activeCount groups(search: "gin") { nodes { memberCount uses { community { id } } } } } }`, c.org)).
			Is("organization.directory.activeCount", 120).Is("organization.directory.groups.nodes.0.uses.#.community.id", []string{c.hub, second})
		c.owner.Do(kithtest.Mutation(`withdrawDirectoryGroup(passTypeID: %q)`, secondType)).OK()
		c.setActive(people[0], false) // The chore has not come yet.
		c.has("p0@oak.example", second)
		members(second, 0)
		c.owner.Community(second, "passTypes { directoryGroupName }").Is("community.passTypes.0.directoryGroupName", nil)
		c.owner.Community(c.hub, "passTypes { directoryGroupName }").Is("community.passTypes.0.directoryGroupName", "Engineers")

		c.owner.Do(kithtest.Mutation(`deleteOrganization(id: %q)`, c.org)).OK()
		members(c.hub, 0)
	})
}

func TestOnlyALastingAdminOfTheOrganizationNamesItsGroup(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		group, _ := c.engineers()
		her := c.User(ana)
		hub := her.Hub("hers")
		c.owner.Bring(c.org, her, "Member")
		steps.CreatePassType(her, hub, "Staff", steps.FromGroup(group)).Fails("BAD_USER_INPUT")
		steps.AssignUntil(c.owner, c.org, her.ID, c.owner.Role(c.org, "Admin"), c.In(time.Hour)).OK()
		kithtest.FailsSaying(t, steps.CreatePassType(her, hub, "Staff", steps.FromGroup(group)), "FORBIDDEN", "only for a while")
		steps.AssignRole(c.owner, c.org, her.ID, "Admin").OK()
		kithtest.RefusedFor(t, steps.CreatePassType(her, hub, "Staff", V{"source": "DIRECTORY"}), "BAD_USER_INPUT", "directoryGroupID")
		steps.CreatePassType(her, hub, "Staff", steps.FromGroup(group)).OK()
	})
}

func TestAPassFollowsItsHolderThroughAMergeAndADeletion(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		id, other := c.hire(ana), c.User("ana@home.example")
		c.engineers(id)
		steps.Merge(c.Admin(), c.userID(ana), other.ID).OK()
		c.has(other.Email, c.hub, "Engineer")
		c.setActive(id, false)
		c.has(other.Email, c.hub)
		c.has(other.Email, c.org)

		c.setActive(id, true)
		steps.CloseAccount(other)
		c.User(ana)
		c.has(ana, c.hub, "Engineer")
	})
}

func TestAddingOnePersonCostsTheSameInAnyGroup(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		c := newCompany(w, nil, "oak")
		group, _ := c.engineers()
		addOne := func(name string) kithtest.Cost {
			id := c.hire(name + "@oak.example")
			return kithtest.CostOf(w, func() { c.move("add", group, id) })
		}
		addOne("warm")
		small := addOne("early")
		for i := range 60 {
			addOne(fmt.Sprint("p", i))
		}
		if large := addOne("late"); large.Statements > small.Statements || large.Rows > small.Rows {
			t.Errorf("it cost %+v, and then %+v", small, large)
		}
	})
}

// A seeded run of calls, after each of which the memberships must be what the directory says.
func TestRandomDirectoryCalls(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		type person struct {
			id              string
			active, inGroup bool
		}
		c, people, random := newCompany(w, nil, "oak"), map[string]*person{}, rand.New(rand.NewPCG(18, 7))
		group, _ := c.engineers()
		replica := w.Replica()
		for range 150 {
			email := fmt.Sprint("p", random.IntN(4), "@oak.example")
			p := people[email]
			switch choice := random.IntN(8); {
			case p == nil:
				p = &person{active: choice > 1}
				p.id = c.scim(201, "POST", "/Users", V{"userName": email, "active": p.active}).Str("id")
				people[email] = p
			case choice == 0:
				c.scim(204, "DELETE", "/Users/"+p.id, nil)
				c.move("add", group, p.id) // A stale list names them still.
				delete(people, email)
				p = &person{}
			case choice < 4:
				p.active = choice > 1
				c.setActive(p.id, p.active)
			default:
				p.inGroup = choice > 5
				c.move(map[bool]string{true: "add", false: "remove"}[p.inGroup], group, p.id)
			}
			who := w.User(email).On(replica)
			steps.Holds(who, c.org, "COMMUNITY_LEAVE", p.active)
			steps.Holds(who, c.org, "COMMUNITY_JOIN", p.active)
			steps.Holds(who, c.hub, "READ", p.active && p.inGroup)
		}
	})
}

func TestCallsAtOnceMakeOnePerson(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		c, replica := newCompany(w, nil, "oak"), w.Replica()
		group, _ := c.engineers()
		on := func(i int) *actor { return c.directory.On([]*kithtest.World{w, replica}[i%2]) }
		var id string
		for _, got := range kithtest.AtOnce(8, func(i int) result { return steps.SCIM(on(i), c.org, "POST", "/Users", V{"userName": ana}) }) {
			if got.Status == 201 && id == "" {
				id = got.Str("id")
			} else if got.Status != 409 {
				t.Errorf("%d %s", got.Status, got.Body)
			}
		}
		kithtest.AtOnce(8, func(i int) result {
			if i == 3 {
				return steps.SCIM(on(i), c.org, "PUT", "/Users/"+id, V{"userName": ana, "active": false})
			}
			return steps.SCIM(on(i), c.org, "PATCH", "/Groups/"+group, operations(V{"op": "add", "path": "members", "value": values(id)}))
		})
		c.has(ana, c.hub)
	})
}
