package passes

import (
	"testing"

	"github.com/kith-server/kith/internal/demo/pretend"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestSomeoneWhoIsSuspendedIsChargedNoMore(t *testing.T) {
	inShop(t, func(_ *testing.T, s *shop) {
		order, others := s.subscribe(s.ana), s.subscribe(s.User("ben"))
		steps.Suspend(s.Admin(), s.ana.ID).OK()
		s.settle()
		s.isCharging(order, false)
		s.isCharging(others, true)
	})
}

func TestWhoeverPaysForAnOrganizationCanCancelAfterLeavingIt(t *testing.T) {
	inShop(t, func(_ *testing.T, s *shop) {
		founder := s.User("founder")
		firm := founder.Organization("firm")
		founder.Bring(firm, s.ana, "Admin")
		s.subscribe(s.ana, V{"contributorID": firm})
		steps.RemoveMember(founder, firm, s.ana.ID).OK()
		open := kithtest.Mutation(`openPaymentPortal(id: %q)`, paymentOf(s.ana).Str("it.nodes.0.id"))
		s.ana.Do(open).OK()
		founder.Do(open).OK()
		s.owner.Do(open).Fails("NOT_FOUND")
	})
}

func TestArchivingClosesCheckoutsAndLeavesSubscriptions(t *testing.T) {
	inShop(t, func(_ *testing.T, s *shop) {
		wing, ben := s.owner.Challenge(s.hub, "wing", false), s.User("ben")
		seats := steps.NewPassType(s.owner, wing, "Seats", steps.Priced(pretend.Monthly))
		s.owner.Bring(s.hub, s.ana, "Member")
		s.owner.Bring(s.hub, ben, "Member")
		paid, open, above := steps.Checkout(s.ana, seats).Str("it"), steps.Checkout(ben, seats).Str("it"), steps.Checkout(ben, s.monthly).Str("it")
		s.at(paid, pretend.Pay)
		s.owner.Do(kithtest.Mutation(`updateChallenge(input: {id: %q, archived: true}) { id }`, wing)).OK()
		s.settle()
		s.isCharging(open, false)
		s.isCharging(paid, true)
		s.isCharging(above, true)
	})
}

func TestABuyerIsToldOfAnEndThatPayingWillNotPutOff(t *testing.T) {
	inShop(t, func(_ *testing.T, s *shop) {
		told := func(who *actor, end any) {
			s.T.Helper()
			who.Community(s.hub, "passTypes { accessEndsAt }").Is("community.passTypes.0.accessEndsAt", end)
		}
		trial := s.User("trial")
		trial.Join(s.hub).Fails("FORBIDDEN")
		steps.AssignMember(s.Admin(), V{"communityID": s.hub, "contributorID": trial.ID, "expiresAt": s.In(day)}).OK()
		told(s.ana, nil)
		told(trial, nil)

		steps.SetCleanup(s.owner, s.hub, "PASS", "REMOVE", "afterSeconds", 2*day.Seconds())
		told(s.ana, s.In(2*day))
		s.subscribe(s.ana)
		s.endsIn(s.ana, 2*day)

		steps.AttestedDomain(s.owner, s.hub, "elm.example")
		steps.SetAdmission(s.owner, s.hub, V{"combineMethod": "CUSTOM", "customLogic": "DOMAIN AND PASS"}).OK()
		told(trial, s.In(day))
	})
}

func TestAPaidPassIsFoundByTheReferenceThatStripeHas(t *testing.T) {
	inShop(t, func(_ *testing.T, s *shop) {
		s.subscribe(s.User("ben"))
		s.subscribe(s.ana)
		id := paymentOf(s.ana).Str("it.nodes.0.id")
		s.owner.Community(s.hub, `passes(search: "`+id+`") { nodes { reference holder { id } } }`).
			Is("community.passes.nodes.#.reference", []string{id}).Is("community.passes.nodes.0.holder.id", s.ana.ID)
	})
}

func TestWhoeverPaysForAnOrganizationCanCancelAfterAMerge(t *testing.T) {
	inShop(t, func(_ *testing.T, s *shop) {
		founder, kept := s.User("founder"), s.User("kept")
		firm := founder.Organization("firm")
		founder.Bring(firm, s.ana, "Admin")
		s.subscribe(s.ana, V{"contributorID": firm})
		steps.RemoveMember(founder, firm, s.ana.ID).OK()
		steps.Merge(s.Admin(), s.ana.ID, kept.ID).OK()
		kept.Do(kithtest.Mutation(`openPaymentPortal(id: %q)`, paymentOf(kept).Str("it.nodes.0.id"))).OK()
	})
}
