package tests

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

// restrictingHub makes a hub that anyone may join, where those who come by the
// domain elm.example turn read-only after ten days.
func restrictingHub(owner *kithtest.Actor, timing string) string {
	owner.World.T.Helper()
	hub := owner.Hub("grove")
	owner.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
	owner.AttestedDomain(hub, "elm.example", kithtest.V{"autoJoin": true})
	setCleanup(owner, hub, "DOMAIN", "RESTRICT", timing, seconds(10*oneDay))
	return hub
}

func TestARestrictionSurvivesEveryWayBackIn(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := restrictingHub(hana, "afterInactiveSeconds")
		ana := w.User("ana@elm.example")
		w.Advance(10 * oneDay)
		for way, comeBack := range map[string]func(){
			"joining":        func() { ana.Join(hub).OK() },
			"a link":         func() { ana.Redeem(hana.Link(hub)).Is("it.membership.route", "INVITE") },
			"an invitation":  func() { hana.Bring(hub, ana, "Member") },
			"an application": func() { hana.Accept(ana.Apply(hub).Str("it.id")).OK() },
			"a removal":      func() { ana.Join(hub).OK(); hana.Remove(hub, ana.ID).OK(); ana.Join(hub).OK() },
			"a link used as a member": func() {
				ana.Join(hub).OK()
				ana.Redeem(hana.Link(hub, kithtest.V{"roleID": hana.Role(hub, "Moderator")})).Fails("FORBIDDEN")
			},
			"an invitation met by joining": func() { hana.Invite(hub, ana.Email).OK(); ana.Join(hub).OK() },
			"a new address": func() {
				ana.Join(hub).OK()
				moveTo(ana, "ana@oak.example")
				moveTo(ana, "ana@elm.example")
			},
			"a new account": func() { closeAccount(ana); ana = w.User(ana.Email) },
		} {
			ana.Leave(hub).OK()
			comeBack()
			w.Advance(oneDay) // So that the look below counts as a visit.
			if status := ana.Status(hub); status != "RESTRICTED" {
				t.Fatalf("after %s she is %s", way, status)
			}
			ana.Say(hub, "Hello").Fails("FORBIDDEN")
		}

		hana.Extend(hub, ana.ID, nil).Is("it.restricted", false)
		ana.Leave(hub).OK()
		ana.Join(hub).OK()
		ana.Say(hub, "Hello").OK()
		closeAccount(ana)
		w.User(ana.Email).Say(hub, "Hello").OK()
	})
}

func TestLeavingDoesNotPutOffARestriction(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub, due := restrictingHub(hana, "afterSeconds"), w.In(10*oneDay)
		ana, ben := w.User("ana@elm.example"), w.User("ben@elm.example")
		w.Advance(9 * oneDay)
		ana.Leave(hub).OK()
		ana.Join(hub).OK()
		ben.Leave(hub).OK()
		ben.Redeem(hana.Link(hub)).OK()
		// Rules that ease nothing lift nothing.
		hana.SetAdmission(hub, kithtest.V{"cleanupRules": []kithtest.V{
			{"method": "DOMAIN", "action": "RESTRICT", "afterSeconds": seconds(10 * oneDay)},
			{"method": "INVITE", "action": "NOTIFY", "afterSeconds": seconds(100 * oneDay)},
		}}).OK()
		w.RunChores()
		for _, who := range []*kithtest.Actor{ana, ben} {
			seatOf(who, hub).Is("community.it.restrictsAt", due)
			hears(who, 1, "turns read-only")
		}
		w.Advance(oneDay)
		standsAs(ana, hub, "RESTRICTED")
		standsAs(ben, hub, "RESTRICTED")
	})
}

func TestComingBackIsActivityUntilTheRestrictionFalls(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hub := restrictingHub(w.User("hana"), "afterInactiveSeconds")
		ana := w.User("ana@elm.example")
		ana.Leave(hub).OK()
		w.Advance(30 * oneDay)
		ana.Join(hub).OK()
		seatOf(ana, hub).Is("community.it.restrictsAt", w.In(10*oneDay))
	})
}

func TestARestrictionHoldsBelowAndGoesWithItsRule(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := restrictingHub(hana, "afterSeconds")
		challenge := hana.Challenge(hub, "open", false)
		ana, ben, cy, dee := w.User("ana@elm.example"), w.User("ben@elm.example"), w.User("cy@elm.example"), w.User("dee@elm.example")
		w.Advance(10 * oneDay)
		for _, who := range []*kithtest.Actor{ana, ben, cy, dee} {
			who.Leave(hub).OK()
		}
		for _, who := range []*kithtest.Actor{ana, ben} {
			who.Redeem(hana.Link(challenge)).OK()
			standsAs(who, challenge, "RESTRICTED")
		}
		ana.Join(hub).OK()
		hana.Extend(hub, ana.ID, nil).OK()
		standsAs(ana, challenge, "MEMBER")
		hana.Bring(hub, cy, "Member")
		standsAs(cy, hub, "RESTRICTED")

		setCleanup(hana, hub, "DOMAIN", "RESTRICT", "afterSeconds", seconds(20*oneDay))
		standsAs(ben, challenge, "MEMBER")
		standsAs(cy, hub, "MEMBER")
		dee.Join(hub).OK()
		standsAs(dee, hub, "MEMBER")
	})
}

func TestAnInvitationSetsAsideOnlyARestrictionThatHasNotBegun(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := restrictingHub(hana, "afterSeconds")
		ana := w.User("ana@elm.example")
		ana.Leave(hub).OK()
		hana.Bring(hub, ana, "Member")
		w.Advance(10 * oneDay)
		ana.Leave(hub).OK()
		ana.Join(hub).OK()
		standsAs(ana, hub, "MEMBER")

		w.Advance(10 * oneDay)
		ana.Leave(hub).OK()
		hana.Bring(hub, ana, "Member")
		standsAs(ana, hub, "RESTRICTED")
	})
}

func TestEasingARuleForThoseWhoCameBackObeysTheCeiling(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := restrictingHub(hana, "afterSeconds")
		ana := w.User("ana@elm.example")
		ana.Leave(hub).OK()
		ana.Redeem(hana.Link(hub, kithtest.V{"roleID": hana.Role(hub, "Admin")})).OK()
		ana.SetAdmission(hub, kithtest.V{"cleanupEnabled": false}).Fails("FORBIDDEN")
		w.Advance(10 * oneDay)
		standsAs(ana, hub, "RESTRICTED")
	})
}

func TestARestrictionFollowsToAnAccountThatIsAMemberAlready(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := restrictingHub(hana, "afterSeconds")
		first, second := w.User("ana@elm.example"), w.User("ana@ash.example")
		second.Join(hub).OK()
		w.Advance(10 * oneDay)
		closeAccount(first)
		standsAs(second, hub, "MEMBER")
		moveTo(second, first.Email)
		standsAs(second, hub, "RESTRICTED")
		hana.Extend(hub, second.ID, nil).Is("it.restricted", false)
	})
}
