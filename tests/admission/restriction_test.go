package admission

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestARestrictionSurvivesEveryWayBackIn(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := fixture.RestrictingHub(hana, "afterInactiveSeconds")
		ana := w.User("ana@elm.example")
		w.Advance(10 * kithtest.OneDay)
		for way, comeBack := range map[string]func(){
			"joining":        func() { ana.Join(hub).OK() },
			"a link":         func() { steps.Redeem(ana, steps.NewLink(hana, hub)).Is("it.membership.route", "INVITE") },
			"an invitation":  func() { hana.Bring(hub, ana, "Member") },
			"an application": func() { hana.Accept(ana.Apply(hub).Str("it.id")).OK() },
			"a removal":      func() { ana.Join(hub).OK(); steps.RemoveMember(hana, hub, ana.ID).OK(); ana.Join(hub).OK() },
			"a link used as a member": func() {
				ana.Join(hub).OK()
				steps.Redeem(ana, steps.NewLink(hana, hub, kithtest.V{"roleID": hana.Role(hub, "Moderator")})).Fails("FORBIDDEN")
			},
			"an invitation met by joining": func() { hana.Invite(hub, ana.Email).OK(); ana.Join(hub).OK() },
			"a new address": func() {
				ana.Join(hub).OK()
				steps.MoveTo(ana, "ana@oak.example")
				steps.MoveTo(ana, "ana@elm.example")
			},
			"a new account": func() { steps.CloseAccount(ana); ana = w.User(ana.Email) },
		} {
			ana.Leave(hub).OK()
			comeBack()
			w.Advance(kithtest.OneDay) // So that this look counts as a visit.
			ana.Community(hub, "id").OK()
			w.RunChores()
			if status := steps.Status(ana, hub); status != "RESTRICTED" {
				t.Fatalf("after %s she is %s", way, status)
			}
			steps.Say(ana, hub, "Hello").Fails("FORBIDDEN")
		}

		steps.ExtendMembership(hana, hub, ana.ID, nil).Is("it.restricted", false)
		ana.Leave(hub).OK()
		ana.Join(hub).OK()
		steps.Say(ana, hub, "Hello").OK()
		steps.CloseAccount(ana)
		steps.Say(w.User(ana.Email), hub, "Hello").OK()
	})
}

func TestLeavingDoesNotPutOffARestriction(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub, due := fixture.RestrictingHub(hana, "afterSeconds"), w.In(10*kithtest.OneDay)
		ana, ben := w.User("ana@elm.example"), w.User("ben@elm.example")
		w.Advance(9 * kithtest.OneDay)
		ana.Leave(hub).OK()
		ana.Join(hub).OK()
		ben.Leave(hub).OK()
		steps.Redeem(ben, steps.NewLink(hana, hub)).OK()
		// Rules that ease nothing lift nothing.
		steps.SetAdmission(hana, hub, kithtest.V{"cleanupRules": []kithtest.V{
			{"method": "DOMAIN", "action": "RESTRICT", "afterSeconds": kithtest.Seconds(10 * kithtest.OneDay)},
			{"method": "INVITE", "action": "NOTIFY", "afterSeconds": kithtest.Seconds(100 * kithtest.OneDay)},
		}}).OK()
		w.RunChores()
		for _, who := range []*kithtest.Actor{ana, ben} {
			steps.SeatOf(who, hub).Is("community.it.restrictsAt", due)
			steps.Hears(who, 1, "turns read-only")
		}
		w.Advance(kithtest.OneDay)
		steps.StandsAs(ana, hub, "RESTRICTED")
		steps.StandsAs(ben, hub, "RESTRICTED")
	})
}

func TestComingBackIsActivityUntilTheRestrictionFalls(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hub := fixture.RestrictingHub(w.User("hana"), "afterInactiveSeconds")
		ana := w.User("ana@elm.example")
		ana.Leave(hub).OK()
		w.Advance(30 * kithtest.OneDay)
		ana.Join(hub).OK()
		steps.SeatOf(ana, hub).Is("community.it.restrictsAt", w.In(10*kithtest.OneDay))
	})
}

func TestARestrictionHoldsBelowAndGoesWithItsRule(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := fixture.RestrictingHub(hana, "afterSeconds")
		challenge := hana.Challenge(hub, "open", false)
		ana, ben, cy, dee := w.User("ana@elm.example"), w.User("ben@elm.example"), w.User("cy@elm.example"), w.User("dee@elm.example")
		w.Advance(10 * kithtest.OneDay)
		for _, who := range []*kithtest.Actor{ana, ben, cy, dee} {
			who.Leave(hub).OK()
		}
		for _, who := range []*kithtest.Actor{ana, ben} {
			steps.Redeem(who, steps.NewLink(hana, challenge)).OK()
			steps.StandsAs(who, challenge, "RESTRICTED")
		}
		ana.Join(hub).OK()
		steps.ExtendMembership(hana, hub, ana.ID, nil).OK()
		steps.StandsAs(ana, challenge, "MEMBER")
		hana.Bring(hub, cy, "Member")
		steps.StandsAs(cy, hub, "RESTRICTED")

		steps.SetCleanup(hana, hub, "DOMAIN", "RESTRICT", "afterSeconds", kithtest.Seconds(20*kithtest.OneDay))
		steps.StandsAs(ben, challenge, "MEMBER")
		steps.StandsAs(cy, hub, "MEMBER")
		dee.Join(hub).OK()
		steps.StandsAs(dee, hub, "MEMBER")
	})
}

func TestAnInvitationSetsAsideOnlyARestrictionThatHasNotBegun(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := fixture.RestrictingHub(hana, "afterSeconds")
		ana := w.User("ana@elm.example")
		ana.Leave(hub).OK()
		hana.Bring(hub, ana, "Member")
		w.Advance(10 * kithtest.OneDay)
		ana.Leave(hub).OK()
		ana.Join(hub).OK()
		steps.StandsAs(ana, hub, "MEMBER")

		w.Advance(10 * kithtest.OneDay)
		ana.Leave(hub).OK()
		hana.Bring(hub, ana, "Member")
		steps.StandsAs(ana, hub, "RESTRICTED")
	})
}

func TestEasingARuleForThoseWhoCameBackObeysTheCeiling(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := fixture.RestrictingHub(hana, "afterSeconds")
		ana := w.User("ana@elm.example")
		ana.Leave(hub).OK()
		steps.Redeem(ana, steps.NewLink(hana, hub, kithtest.V{"roleID": hana.Role(hub, "Admin")})).OK()
		steps.SetAdmission(ana, hub, kithtest.V{"cleanupEnabled": false}).Fails("FORBIDDEN")
		w.Advance(10 * kithtest.OneDay)
		steps.StandsAs(ana, hub, "RESTRICTED")
	})
}

func TestARestrictionFollowsToAnAccountThatIsAMemberAlready(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := fixture.RestrictingHub(hana, "afterSeconds")
		first, second := w.User("ana@elm.example"), w.User("ana@ash.example")
		second.Join(hub).OK()
		w.Advance(10 * kithtest.OneDay)
		steps.CloseAccount(first)
		steps.StandsAs(second, hub, "MEMBER")
		steps.MoveTo(second, first.Email)
		steps.StandsAs(second, hub, "RESTRICTED")
		steps.ExtendMembership(hana, hub, second.ID, nil).Is("it.restricted", false)
	})
}
