package roles

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// costly returns fifty permissions whose conditions differ, are false, and together cost more than any budget.
func costly(permission kithtest.V, test string) (permissions []kithtest.V) {
	thirty := "[" + strings.Repeat("0,", 29) + "0]"
	for i := range 50 {
		loops := fmt.Sprintf(`%[1]s.exists(a, %[1]s.exists(b, now.getHours("Europe/Paris") < -%d))`, thirty, i)
		permissions = append(permissions, kithtest.When(fmt.Sprintf(test, loops), kithtest.With(permission)))
	}
	return permissions
}

// aboutIdentity makes a condition one that the ceiling evaluates too.
func aboutIdentity(permission kithtest.V) (permissions []kithtest.V) {
	thirty := "[" + strings.Repeat("0,", 29) + "0]"
	for i := range 50 {
		loops := fmt.Sprintf(`%[1]s.exists(a, %[1]s.exists(b, user.id.matches("^x{%d}$")))`, thirty, i+20)
		permissions = append(permissions, kithtest.When(loops, kithtest.With(permission)))
	}
	return permissions
}

func TestCostlyConditionsAreRefusedAndNeverAnswered(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, mo, ana := w.User("hana"), w.User("mo"), w.User("ana")
		hub := hana.Hub("harbour")
		hana.Bring(hub, mo, "Admin")
		hana.Bring(hub, ana, "Member")
		watching := mo.Subscribe(kithtest.Subscription("it: myPrivileges(communityID: %q)", hub))
		watching.Next().OK()
		steps.CreatePolicy(hana, hub, kithtest.V{"userIDs": []string{mo.ID}}, costly(kithtest.Deny("GRANT"), "%s")...).OK()

		watching.Ends("LIMIT_EXCEEDED")
		kithtest.FailsSaying(t, mo.Community(hub, "authorization { myPrivileges }"), "LIMIT_EXCEEDED", "conditions")
		steps.Check(mo, hub, "GRANT").Fails("LIMIT_EXCEEDED")
		hana.Do(kithtest.Query(`whoCan(communityID: %q, action: "GRANT") { totalCount }`, hub)).Fails("LIMIT_EXCEEDED")
		question := fmt.Sprintf(`{"subject": {"type": "user", "id": %q}, "action": {"name": "GRANT"}, "resource": {"type": "community", "id": %q}}`, mo.ID, hub)
		if result := steps.PostJSON(hana, "/authzen/"+hub+"/access/v1/evaluation", question); !strings.Contains(result.Body, "too much work") {
			t.Errorf("AuthZEN answered %d: %s", result.Status, result.Body)
		}
		steps.AssignRole(mo, hub, ana.ID, "Moderator").Fails("LIMIT_EXCEEDED")
		steps.HasRoles(w, hub, ana.ID, "Member")

		// What needs none of those conditions goes on working.
		steps.Check(mo, hub, "READ").OK().Is("it", true)
		steps.Say(mo, hub, "Hello").OK()
		steps.Holds(ana, hub, "READ", true)
	})
}

func TestAnOwnerCanMendCostlyRules(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		challenge := hana.Challenge(hub, "power", false)
		hana.Bring(hub, ana, "Member")
		heavy := costly(kithtest.Deny("*"), `["Lead"].exists(role, role in user.roles || %s)`)
		mended, deleted := steps.NewRole(hana, hub, "Mended", 30, "", heavy...), steps.NewRole(hana, hub, "Deleted", 31, "", heavy...)
		policy := steps.CreatePolicy(hana, challenge, kithtest.V{"userIDs": []string{hana.ID}}, heavy...).Str("it.id")
		for _, role := range []string{mended, deleted} {
			steps.AssignUntil(hana, hub, hana.ID, role, nil).OK()
			steps.AssignUntil(hana, hub, ana.ID, role, nil).OK()
		}
		steps.Say(hana, hub, "Hello").Fails("LIMIT_EXCEEDED")

		hana.Community(hub, "roles { name permissions { condition } }").OK()
		steps.UpdateRole(hana, kithtest.V{"id": mended, "name": "Renamed"}).OK()
		steps.DeletePolicy(hana, policy).OK()
		steps.SetPermissions(hana, mended, kithtest.Allow("READ")).OK()
		steps.DeleteRole(hana, deleted).OK()
		steps.Say(hana, hub, "Hello").OK()
	})
}

func TestCostlyConditionsCancelNothingAndStopNoChore(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, mo, ana, ben, cat := w.User("hana"), w.User("mo"), w.User("ana"), w.User("ben"), w.User("cat")
		hub, other := hana.Hub("harbour"), mo.Hub("orchard")
		hana.Bring(hub, mo, "Admin")
		invitation := steps.InviteAs(mo, hub, ana.ID, "Member")
		steps.NewLink(mo, hub)
		steps.AssignUntil(hana, hub, mo.ID, hana.Role(hub, "Moderator"), w.In(time.Hour)).OK()
		steps.EnrolFor(other, ben, 2*time.Hour)
		steps.News(mo)
		policy := steps.CreatePolicy(hana, hub, kithtest.V{"userIDs": []string{mo.ID}}, aboutIdentity(kithtest.Deny("*"))...).Str("it.id")
		steps.HasStatus(w, invitation, "OPEN")
		ana.Accept(invitation).Fails("LIMIT_EXCEEDED")

		w.Advance(3 * time.Hour)
		w.RunChores()
		steps.HasStatus(w, invitation, "OPEN")
		if left := kithtest.CountRows(t, w, "memberships", "contributor_id = ?", ben.ID); left != 0 {
			t.Error("another hub's expired membership was not swept")
		}
		steps.Hears(hana, 0, "link")

		// Mo's feed still has what his own hub tells him. The rest waits until it can be judged.
		for _, community := range []string{hub, other} {
			w.Admin().Prefer(community, "MEMBERSHIP_APPLICATIONS_ALLOWED", true).OK()
			cat.Apply(community).OK()
		}
		unread := func() []string {
			return mo.Do(`{ me { notifications(unreadOnly: true) { nodes { text } } } }`).Strs("me.notifications.nodes.#.text")
		}
		kithtest.Same(t, unread(), "cat asks to join orchard.")
		steps.DeletePolicy(hana, policy).OK()
		kithtest.Same(t, unread(), "cat asks to join orchard.", "cat asks to join harbour.")
		ana.Accept(invitation).OK()

		steps.CreatePolicy(hana, hub, kithtest.V{"userIDs": []string{ana.ID}}, aboutIdentity(kithtest.Deny("*"))...).OK()
		ana.Do(`{ me { memberships { nodes { community { id } } } } }`).OK()
		steps.CloseAccount(ana)
	})
}

func TestCheapConditionsLetAnAdminAssignFiveHundred(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, mo := w.User("hana"), w.User("mo")
		hub := hana.Hub("harbour")
		hana.Bring(hub, mo, "Admin")
		var permissions []kithtest.V
		for i := range 10 {
			permissions = append(permissions,
				kithtest.When(fmt.Sprintf(`user.email.matches("^intern%d@")`, i), kithtest.Deny("*")),
				kithtest.When(fmt.Sprintf(`"Team %d" in user.roles && now.getHours("Europe/Paris") > 8`, i), kithtest.Allow("GRANT")))
		}
		steps.CreatePolicy(hana, hub, kithtest.V{"memberOf": []string{hub}}, permissions...).OK()
		role := hana.Role(hub, "Moderator")
		fixture.CrowdHub(w, hub, "oak.example", 600)
		members := slices.DeleteFunc(steps.Members(hana, hub), func(id string) bool { return id == hana.ID || id == mo.ID })
		input := kithtest.V{"communityID": hub, "roleID": role, "contributorIDs": members}
		if given := mo.Mutate("assignRoleToMany", "AssignRoleToManyInput", input, "{ id }").Strs("it.#.id"); len(given) < 498 {
			t.Errorf("%d members were given the role", len(given))
		}
	})
}

// BenchmarkAssignUnderAThousandCostlyConditions has an Admin who holds them give a role to five people.
func BenchmarkAssignUnderAThousandCostlyConditions(b *testing.B) {
	kithtest.RunBenchmark(b, func(b *testing.B, w *kithtest.World) {
		hana, mo := w.User("hana"), w.User("mo")
		hub := hana.Hub("harbour")
		hana.Bring(hub, mo, "Admin")
		var members []string
		for i := range 5 {
			member := w.User(fmt.Sprint("member", i))
			hana.Bring(hub, member, "Member")
			members = append(members, member.ID)
		}
		thirty := "[" + strings.Repeat("0,", 29) + "0]"
		for policy := range 20 {
			var permissions []kithtest.V
			for i := range 50 {
				loops := fmt.Sprintf(`%[1]s.exists(a, %[1]s.exists(b, user.id == "%d-%d"))`, thirty, policy, i)
				permissions = append(permissions, kithtest.When(loops, kithtest.Deny("*")))
			}
			steps.CreatePolicy(hana, hub, kithtest.V{"userIDs": []string{mo.ID}}, permissions...).OK()
		}
		input := kithtest.V{"communityID": hub, "roleID": hana.Role(hub, "Guest"), "contributorIDs": members}
		for b.Loop() {
			mo.Mutate("assignRoleToMany", "AssignRoleToManyInput", input, "{ id }").Fails("LIMIT_EXCEEDED")
		}
	})
}
