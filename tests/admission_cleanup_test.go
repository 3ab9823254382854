package tests

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
)

func setCleanup(by *kithtest.Actor, community, method, action, timing string, value any) {
	by.World.T.Helper()
	by.SetAdmission(community, kithtest.V{"cleanupRules": []kithtest.V{{"method": method, "action": action, timing: value}}}).OK()
}

func TestCleanupRemovesByMethodAfterAWarning(t *testing.T) {
	signInRun(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		hana, ana, mo, nia := w.User("hana"), w.User("ana"), w.User("mo"), w.User("nia")
		hub := hana.Hub("harbour")
		challenge := hana.Challenge(hub, "power", false)
		hana.ListEmails(hub, ana.Email).OK()
		ana.Join(hub).OK()
		mo.Redeem(hana.Link(hub)).OK()
		mo.Redeem(hana.Link(challenge)).OK()
		nia.Redeem(hana.Link(hub)).OK()
		hana.AssignRole(hub, nia.ID, "Owner").OK()
		w.Advance(oneDay)
		setCleanup(hana, hub, "INVITE", "REMOVE", "afterSeconds", seconds(30*oneDay))
		seatOf(mo, hub).Is("community.it.expiresAt", w.In(29*oneDay))
		hana.SetAdmission(hub, kithtest.V{"cleanupEnabled": false}).OK()
		seatOf(mo, hub).Is("community.it.expiresAt", nil)
		hana.SetAdmission(hub, kithtest.V{"cleanupEnabled": true}).OK()

		const warning = "membership of harbour ends on 6 February 2030 at 12:00 UTC"
		w.Advance(22*oneDay - time.Second)
		w.RunChores()
		hears(mo, 0, warning)
		w.Advance(time.Second)
		w.RunChores()
		w.RunChores()
		for who, times := range map[*kithtest.Actor]int{mo: 1, hana: 1, ana: 0} {
			hears(who, times, warning)
		}
		if mail := smtp.Wait(mo.Email); !strings.Contains(mail.Text, warning) {
			t.Errorf("Mo's mail says %q", mail.Text)
		}

		w.Advance(7*oneDay - time.Microsecond)
		holds(mo, challenge, "READ", true)
		w.Advance(time.Microsecond) // No chore runs.
		holds(mo, challenge, "READ", false)
		kithtest.Same(t, hana.Members(hub), hana.ID, ana.ID, nia.ID)
		hana.Extend(hub, mo.ID, nil).Fails("NOT_A_MEMBER")
	})
}

func TestCleanupAtADateCannotBeDodgedByJoiningAgain(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		removing, restricting := hana.Hub("removing"), hana.Hub("restricting")
		for hub, action := range map[string]string{removing: "REMOVE", restricting: "RESTRICT"} {
			hana.ListEmails(hub, ana.Email).OK()
			setCleanup(hana, hub, "EMAIL_LIST", action, "atDate", w.In(oneDay))
			ana.Join(hub).OK()
		}
		w.Advance(oneDay)
		ana.Join(removing).Fails("FORBIDDEN")
		kithtest.Same(t, ana.Privileges(restricting), "READ", "COMMUNITY_LEAVE")
		ana.Leave(restricting).OK()
		ana.Join(restricting).OK()
		ana.Post(restricting, "DISCUSSION", "Hello").Fails("FORBIDDEN")
		kithtest.Same(t, []string{ana.Status(restricting)}, "RESTRICTED")
		w.RunChores()
		hears(ana, 1, "has been read-only since")

		refusedFor(t, hana.Extend(restricting, ana.ID, w.In(-time.Second)), "BAD_USER_INPUT", "expiresAt")
		hana.Extend(restricting, ana.ID, w.In(30*oneDay)).OK().Is("it", kithtest.V{"expiresAt": w.In(30 * oneDay), "restricted": false, "restrictsAt": nil})
		setCleanup(hana, restricting, "EMAIL_LIST", "REMOVE", "afterSeconds", 1)
		w.Advance(oneDay)
		ana.Post(restricting, "DISCUSSION", "Hello").OK()
		hana.Extend(restricting, ana.ID, nil).OK().Is("it.expiresAt", nil)
	})
}

func TestCleanupAfterInactivity(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, idle, visitor, poster := w.User("hana"), w.User("idle"), w.User("visitor"), w.User("poster")
		hub := hana.Hub("harbour")
		challenge, code := hana.Challenge(hub, "power", false), hana.Link(hub)
		for _, who := range []*kithtest.Actor{idle, visitor, poster} {
			who.Redeem(code).OK()
		}
		w.Advance(100 * oneDay) // Nothing was recorded meanwhile, so it cannot count against them.
		setCleanup(hana, hub, "INVITE", "REMOVE", "afterInactiveSeconds", seconds(30*oneDay))
		w.Advance(20 * oneDay)
		visitor.Community(challenge, "id").OK()
		poster.Post(hub, "DISCUSSION", "Still here").OK()
		idle.Do(`{ me { id } }`).OK()
		before := head(t, w)
		if seatOf(visitor, hub).Is("community.it.expiresAt", w.In(30*oneDay)); head(t, w) != before {
			t.Error("a second visit at once wrote an event")
		}
		w.Advance(10 * oneDay)
		holds(idle, hub, "READ", false)
		kithtest.Same(t, hana.Members(hub), hana.ID, visitor.ID, poster.ID)

		setCleanup(hana, hub, "INVITE", "RESTRICT", "afterInactiveSeconds", seconds(30*oneDay))
		w.Advance(20 * oneDay)
		for range 2 { // Coming back does not lift it.
			seatOf(poster, hub).Is("community.it.restricted", true)
			w.Advance(2 * oneDay)
		}
		hana.SetAdmission(hub, kithtest.V{"cleanupRules": []kithtest.V{ // Nor does a rule about others.
			{"method": "INVITE", "action": "RESTRICT", "afterInactiveSeconds": seconds(30 * oneDay)},
			{"method": "DOMAIN", "action": "NOTIFY", "afterSeconds": 60},
		}}).OK()
		seatOf(poster, hub).Is("community.it.restricted", true)
		hana.SetAdmission(hub, kithtest.V{"cleanupEnabled": false}).OK()
		seatOf(poster, hub).Is("community.it.restricted", false)
	})
}

func TestReviewsAndTemporaryRolesAreAnnouncedOnce(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, mo := w.User("hana"), w.User("mo")
		hub := hana.Hub("harbour")
		setCleanup(hana, hub, "INVITE", "NOTIFY", "afterSeconds", seconds(10*oneDay))
		mo.Redeem(hana.Link(hub)).OK()
		role := kithtest.V{"communityID": hub, "contributorID": mo.ID, "roleID": hana.Role(hub, "Moderator"), "expiresAt": w.In(20 * oneDay)}
		hana.Mutate("assignRole", "MemberRoleInput", role, "{ id }").OK()
		after := func(d time.Duration, times int, words string) {
			w.T.Helper()
			w.Advance(d)
			w.RunChores()
			hears(mo, times, words)
			hears(hana, times, words)
		}
		after(9*oneDay, 0, "came up for review")
		after(oneDay, 1, "came up for review")
		after(3*oneDay, 1, "temporary role in harbour ends")
		after(oneDay, 0, "harbour")
		holds(mo, hub, "SEND_MESSAGES", true)
	})
}

func TestANewCleanupRuleLeavesTimeForTheWarning(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, mo := w.User("hana"), w.User("mo")
		joined := func(name string) string {
			hub := hana.Hub(name)
			mo.Redeem(hana.Link(hub)).OK()
			return hub
		}
		// Hana looks, since Mo's own look would count as a visit.
		ends := func(hub, field string, left time.Duration) {
			t.Helper()
			hana.Community(hub, "members { nodes { contributor { id } expiresAt restrictsAt } }").
				Is(fmt.Sprintf("community.members.nodes.#(contributor.id==%q).%s", mo.ID, field), w.In(left))
		}
		overdue, nearly, brief, idle, paused := joined("overdue"), joined("nearly"), joined("brief"), joined("idle"), joined("paused")
		setCleanup(hana, idle, "INVITE", "REMOVE", "afterInactiveSeconds", seconds(365*oneDay))
		setCleanup(hana, paused, "INVITE", "RESTRICT", "atDate", w.In(50*oneDay))
		hana.SetAdmission(paused, kithtest.V{"cleanupEnabled": false}).OK()
		w.Advance(100 * oneDay)

		setCleanup(hana, overdue, "INVITE", "REMOVE", "afterSeconds", seconds(30*oneDay))
		setCleanup(hana, nearly, "INVITE", "REMOVE", "afterSeconds", seconds(100*oneDay+time.Minute))
		setCleanup(hana, brief, "INVITE", "REMOVE", "afterSeconds", seconds(oneDay))
		setCleanup(hana, idle, "INVITE", "REMOVE", "afterInactiveSeconds", seconds(30*oneDay))
		hana.SetAdmission(paused, kithtest.V{"cleanupEnabled": true}).OK()
		for _, hub := range []string{overdue, nearly, idle} {
			ends(hub, "expiresAt", 7*oneDay)
		}
		ends(brief, "expiresAt", oneDay)
		ends(paused, "restrictsAt", 7*oneDay)
		w.RunChores()
		hears(mo, 4, "24 April 2030")
		hears(hana, 4, "24 April 2030")

		// Saving again neither takes the week away nor starts another.
		w.Advance(3 * oneDay)
		setCleanup(hana, overdue, "INVITE", "REMOVE", "afterSeconds", seconds(29*oneDay))
		ends(overdue, "expiresAt", 4*oneDay)
		mo.Post(idle, "DISCUSSION", "Still here").OK()
		ends(idle, "expiresAt", 30*oneDay)
		w.Advance(4 * oneDay)
		holds(mo, overdue, "READ", false)
		w.Advance(oneDay)
		setCleanup(hana, paused, "INVITE", "RESTRICT", "afterSeconds", seconds(30*oneDay))
		holds(mo, paused, "SEND_MESSAGES", false)
	})
}
