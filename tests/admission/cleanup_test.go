package admission

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestCleanupRemovesByMethodAfterAWarning(t *testing.T) {
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		hana, ana, mo, nia := w.User("hana"), w.User("ana"), w.User("mo"), w.User("nia")
		hub := hana.Hub("harbour")
		challenge := hana.Challenge(hub, "power", false)
		steps.ListEmails(hana, hub, ana.Email).OK()
		ana.Join(hub).OK()
		steps.Redeem(mo, steps.NewLink(hana, hub)).OK()
		steps.Redeem(mo, steps.NewLink(hana, challenge)).OK()
		steps.Redeem(nia, steps.NewLink(hana, hub)).OK()
		steps.AssignRole(hana, hub, nia.ID, "Owner").OK()
		w.Advance(kithtest.OneDay)
		steps.SetCleanup(hana, hub, "INVITE", "REMOVE", "afterSeconds", kithtest.Seconds(30*kithtest.OneDay))
		steps.SeatOf(mo, hub).Is("community.it.expiresAt", w.In(29*kithtest.OneDay))
		steps.SetAdmission(hana, hub, kithtest.V{"cleanupEnabled": false}).OK()
		steps.SeatOf(mo, hub).Is("community.it.expiresAt", nil)
		steps.SetAdmission(hana, hub, kithtest.V{"cleanupEnabled": true}).OK()

		const warning = "membership of harbour ends on 6 February 2030 at 12:00 UTC"
		w.Advance(22*kithtest.OneDay - time.Second)
		w.RunChores()
		steps.Hears(mo, 0, warning)
		w.Advance(time.Second)
		w.RunChores()
		w.RunChores()
		for who, times := range map[*kithtest.Actor]int{mo: 1, hana: 1, ana: 0} {
			steps.Hears(who, times, warning)
		}
		if mail := smtp.Wait(mo.Email); !strings.Contains(mail.Text, warning) {
			t.Errorf("Mo's mail says %q", mail.Text)
		}

		w.Advance(7*kithtest.OneDay - time.Microsecond)
		steps.Holds(mo, challenge, "READ", true)
		w.Advance(time.Microsecond) // No chore runs.
		steps.Holds(mo, challenge, "READ", false)
		kithtest.Same(t, steps.Members(hana, hub), hana.ID, ana.ID, nia.ID)
		steps.ExtendMembership(hana, hub, mo.ID, nil).Fails("NOT_A_MEMBER")
	})
}

func TestCleanupAtADateCannotBeDodgedByJoiningAgain(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		removing, restricting := hana.Hub("removing"), hana.Hub("restricting")
		for hub, action := range map[string]string{removing: "REMOVE", restricting: "RESTRICT"} {
			steps.ListEmails(hana, hub, ana.Email).OK()
			steps.SetCleanup(hana, hub, "EMAIL_LIST", action, "atDate", w.In(kithtest.OneDay))
			ana.Join(hub).OK()
		}
		w.Advance(kithtest.OneDay)
		ana.Join(removing).Fails("FORBIDDEN")
		kithtest.Same(t, steps.Privileges(ana, restricting), "READ", "COMMUNITY_LEAVE")
		ana.Leave(restricting).OK()
		ana.Join(restricting).OK()
		steps.Post(ana, restricting, "DISCUSSION", "Hello").Fails("FORBIDDEN")
		kithtest.Same(t, []string{steps.Status(ana, restricting)}, "RESTRICTED")
		w.RunChores()
		steps.Hears(ana, 1, "has been read-only since")

		kithtest.RefusedFor(t, steps.ExtendMembership(hana, restricting, ana.ID, w.In(-time.Second)), "BAD_USER_INPUT", "expiresAt")
		steps.ExtendMembership(hana, restricting, ana.ID, w.In(30*kithtest.OneDay)).OK().Is("it", kithtest.V{"expiresAt": w.In(30 * kithtest.OneDay), "restricted": false, "restrictsAt": nil})
		steps.SetCleanup(hana, restricting, "EMAIL_LIST", "REMOVE", "afterSeconds", 1)
		w.Advance(kithtest.OneDay)
		steps.Post(ana, restricting, "DISCUSSION", "Hello").OK()
		steps.ExtendMembership(hana, restricting, ana.ID, nil).OK().Is("it.expiresAt", nil)
	})
}

func TestCleanupAfterInactivity(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, idle, visitor, poster := w.User("hana"), w.User("idle"), w.User("visitor"), w.User("poster")
		hub := hana.Hub("harbour")
		challenge, code := hana.Challenge(hub, "power", false), steps.NewLink(hana, hub)
		for _, who := range []*kithtest.Actor{idle, visitor, poster} {
			steps.Redeem(who, code).OK()
		}
		w.Advance(100 * kithtest.OneDay) // Nothing was recorded meanwhile, so it cannot count against them.
		steps.SetCleanup(hana, hub, "INVITE", "REMOVE", "afterInactiveSeconds", kithtest.Seconds(30*kithtest.OneDay))
		w.Advance(20 * kithtest.OneDay)
		visitor.Community(challenge, "id").OK()
		steps.Post(poster, hub, "DISCUSSION", "Still here").OK()
		idle.Do(`{ me { id } }`).OK()
		w.RunChores()
		before := kithtest.Head(t, w)
		steps.SeatOf(visitor, hub).Is("community.it.expiresAt", w.In(30*kithtest.OneDay))
		w.RunChores()
		if kithtest.Head(t, w) != before {
			t.Error("a second visit at once wrote an event")
		}
		w.Advance(10 * kithtest.OneDay)
		steps.Holds(idle, hub, "READ", false)
		kithtest.Same(t, steps.Members(hana, hub), hana.ID, visitor.ID, poster.ID)

		steps.SetCleanup(hana, hub, "INVITE", "RESTRICT", "afterInactiveSeconds", kithtest.Seconds(30*kithtest.OneDay))
		w.Advance(20 * kithtest.OneDay)
		for range 2 { // Coming back does not lift it.
			steps.SeatOf(poster, hub).Is("community.it.restricted", true)
			w.Advance(2 * kithtest.OneDay)
		}
		steps.SetAdmission(hana, hub, kithtest.V{"cleanupRules": []kithtest.V{ // Nor does a rule about others.
			{"method": "INVITE", "action": "RESTRICT", "afterInactiveSeconds": kithtest.Seconds(30 * kithtest.OneDay)},
			{"method": "DOMAIN", "action": "NOTIFY", "afterSeconds": 60},
		}}).OK()
		steps.SeatOf(poster, hub).Is("community.it.restricted", true)
		steps.SetAdmission(hana, hub, kithtest.V{"cleanupEnabled": false}).OK()
		steps.SeatOf(poster, hub).Is("community.it.restricted", false)
	})
}

func TestReviewsAndTemporaryRolesAreAnnouncedOnce(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, mo := w.User("hana"), w.User("mo")
		hub := hana.Hub("harbour")
		steps.SetCleanup(hana, hub, "INVITE", "NOTIFY", "afterSeconds", kithtest.Seconds(10*kithtest.OneDay))
		steps.Redeem(mo, steps.NewLink(hana, hub)).OK()
		role := kithtest.V{"communityID": hub, "contributorID": mo.ID, "roleID": hana.Role(hub, "Moderator"), "expiresAt": w.In(20 * kithtest.OneDay)}
		hana.Mutate("assignRole", "MemberRoleInput", role, "{ id }").OK()
		after := func(d time.Duration, times int, words string) {
			w.T.Helper()
			w.Advance(d)
			w.RunChores()
			steps.Hears(mo, times, words)
			steps.Hears(hana, times, words)
		}
		after(9*kithtest.OneDay, 0, "came up for review")
		after(kithtest.OneDay, 1, "came up for review")
		after(3*kithtest.OneDay, 1, "temporary role in harbour ends")
		after(kithtest.OneDay, 0, "harbour")
		steps.Holds(mo, hub, "SEND_MESSAGES", true)
	})
}

func TestANewCleanupRuleLeavesTimeForTheWarning(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, mo := w.User("hana"), w.User("mo")
		joined := func(name string) string {
			hub := hana.Hub(name)
			steps.Redeem(mo, steps.NewLink(hana, hub)).OK()
			return hub
		}
		// Hana looks, since Mo's own look would count as a visit.
		ends := func(hub, field string, left time.Duration) {
			t.Helper()
			hana.Community(hub, "members { nodes { contributor { id } expiresAt restrictsAt } }").
				Is(fmt.Sprintf("community.members.nodes.#(contributor.id==%q).%s", mo.ID, field), w.In(left))
		}
		overdue, nearly, brief, idle, paused := joined("overdue"), joined("nearly"), joined("brief"), joined("idle"), joined("paused")
		steps.SetCleanup(hana, idle, "INVITE", "REMOVE", "afterInactiveSeconds", kithtest.Seconds(365*kithtest.OneDay))
		steps.SetCleanup(hana, paused, "INVITE", "RESTRICT", "atDate", w.In(50*kithtest.OneDay))
		steps.SetAdmission(hana, paused, kithtest.V{"cleanupEnabled": false}).OK()
		w.Advance(100 * kithtest.OneDay)

		steps.SetCleanup(hana, overdue, "INVITE", "REMOVE", "afterSeconds", kithtest.Seconds(30*kithtest.OneDay))
		steps.SetCleanup(hana, nearly, "INVITE", "REMOVE", "afterSeconds", kithtest.Seconds(100*kithtest.OneDay+time.Minute))
		steps.SetCleanup(hana, brief, "INVITE", "REMOVE", "afterSeconds", kithtest.Seconds(kithtest.OneDay))
		steps.SetCleanup(hana, idle, "INVITE", "REMOVE", "afterInactiveSeconds", kithtest.Seconds(30*kithtest.OneDay))
		steps.SetAdmission(hana, paused, kithtest.V{"cleanupEnabled": true}).OK()
		for _, hub := range []string{overdue, nearly, idle} {
			ends(hub, "expiresAt", 7*kithtest.OneDay)
		}
		ends(brief, "expiresAt", kithtest.OneDay)
		ends(paused, "restrictsAt", 7*kithtest.OneDay)
		w.RunChores()
		steps.Hears(mo, 4, "24 April 2030")
		steps.Hears(hana, 4, "24 April 2030")

		// Saving again neither takes the week away nor starts another.
		w.Advance(3 * kithtest.OneDay)
		steps.SetCleanup(hana, overdue, "INVITE", "REMOVE", "afterSeconds", kithtest.Seconds(29*kithtest.OneDay))
		ends(overdue, "expiresAt", 4*kithtest.OneDay)
		steps.Post(mo, idle, "DISCUSSION", "Still here").OK()
		ends(idle, "expiresAt", 30*kithtest.OneDay)
		w.Advance(4 * kithtest.OneDay)
		steps.Holds(mo, overdue, "READ", false)
		w.Advance(kithtest.OneDay)
		steps.SetCleanup(hana, paused, "INVITE", "RESTRICT", "afterSeconds", kithtest.Seconds(30*kithtest.OneDay))
		steps.Holds(mo, paused, "SEND_MESSAGES", false)
	})
}
