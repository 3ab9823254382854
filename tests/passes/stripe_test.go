package passes

import (
	"fmt"
	"net/http"
	"path"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/demo/pretend"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// The world begins on 7 January, so the first month has 31 days and the second 28.
const month, grace = 31 * day, 3 * day

// A shop is a club that sells Patron by the month.
type shop struct {
	*club
	monthly string
}

func inShop(t *testing.T, test func(*testing.T, *shop)) {
	t.Helper()
	inClub(t, func(t *testing.T, c *club) { test(t, c.openShop("club")) }, kithtest.WithJobs)
}

func (c *club) openShop(account string) *shop {
	steps.ConnectStripe(c.owner, c.hub, "sk_test_"+account).OK()
	return &shop{c, c.patrons(steps.Priced(pretend.Monthly))}
}

// at does something at Stripe, and delivers its events in order.
func (s *shop) at(order string, acts ...pretend.Act) {
	s.T.Helper()
	for _, act := range acts {
		if !s.Stripe.Do(order, act) {
			s.T.Fatalf("Stripe could not do that to %s", order)
		}
	}
	s.deliver(s.Stripe.TakeEvents()...)
}

func (s *shop) deliver(events ...pretend.Event) {
	s.T.Helper()
	for _, event := range events {
		if status, err := event.Send(s.T.Context()); status != http.StatusOK {
			s.T.Fatalf("an event was answered with %d, %v", status, err)
		}
	}
	s.settle()
}

func (s *shop) subscribe(who *actor, options ...V) (order string) {
	s.T.Helper()
	order = steps.Checkout(who, s.monthly, options...).Str("it")
	s.at(order, pretend.Pay)
	return order
}

// pass lets time go by, and delivers what Stripe has done meanwhile.
func (s *shop) pass(d time.Duration) {
	s.T.Helper()
	s.Advance(d)
	s.deliver(s.Stripe.TakeEvents()...)
}

func (s *shop) isCharging(order string, want bool) {
	s.T.Helper()
	if s.Stripe.Do(order, pretend.IsCharging) != want {
		s.T.Errorf("that %s may yet be charged should be %v", order, want)
	}
}

func paymentOf(who *actor) kithtest.Result {
	return who.Do(`{ it: myPayments { nodes { id state paidUntil stopping } } }`)
}

func TestSomeonePaysIsRenewedCancelsAndIsOutAtThePeriodsEnd(t *testing.T) {
	inShop(t, func(t *testing.T, s *shop) {
		s.Anonymous().Community(s.hub, "passTypes { stripe { graceDays price { amount currency interval } } }").
			Is("community.passTypes.0.stripe", V{"graceDays": 3, "price": V{"amount": "9.00", "currency": "EUR", "interval": "MONTH"}})
		rules := steps.PublishRules(s.owner, s.hub, "Be kind.")
		steps.Checkout(s.ana, s.monthly).Fails("RULES_NOT_ACCEPTED")
		order := s.subscribe(s.ana, V{"acceptRules": []string{rules}})
		s.has(s.ana, "Patron")
		s.ana.Community(s.hub, "myMembership { expiresAt renewsAt }").Is("community.myMembership", V{"expiresAt": s.In(month + grace), "renewsAt": s.In(month)})
		steps.Checkout(s.ana, s.monthly).Fails("ALREADY_EXISTS")
		steps.RevokePass(s.owner, s.ana.Do(`{ myPasses { nodes { id } } }`).Str("myPasses.nodes.0.id")).Fails("BAD_USER_INPUT")

		s.pass(month - day)
		s.pass(day)
		s.endsIn(s.ana, 28*day+grace)
		steps.Hears(s.ana, 0, " ends on ")

		portal := s.ana.Do(kithtest.Mutation(`it: openPaymentPortal(id: %q)`, paymentOf(s.ana).Str("it.nodes.0.id"))).Str("it")
		s.at(portal, pretend.CancelAtPeriodEnd)
		s.endsIn(s.ana, 28*day)
		s.pass(27 * day)
		steps.Hears(s.ana, 1, "Your membership of club ends on")
		s.Advance(day) // Nothing has to run.
		s.has(s.ana)
		s.isCharging(order, false)
		s.logSays("The payment of ana-club for the pass Patrons in club is set to end with its period")
	})
}

// Case 101.
func TestTheOrderAndTheNumberOfEventsDoNotMatter(t *testing.T) {
	inShop(t, func(_ *testing.T, s *shop) {
		for name, mangle := range map[string]func([]pretend.Event) []pretend.Event{
			"reversed": func(events []pretend.Event) []pretend.Event { slices.Reverse(events); return events },
			"twice":    func(events []pretend.Event) []pretend.Event { return slices.Concat(events, events) },
			"never":    func([]pretend.Event) []pretend.Event { return nil },
		} {
			who, paidUntil := s.User(name), s.Now().AddDate(0, 1, 0)
			order := s.subscribe(who)
			for _, act := range []pretend.Act{pretend.CancelAtPeriodEnd, pretend.Resume, pretend.CancelNow} {
				s.Stripe.Do(order, act)
			}
			for _, event := range mangle(s.Stripe.TakeEvents()) {
				s.deliver(event)
			}
			if name == "never" {
				s.pass(day)
			}
			paymentOf(who).Is("it.nodes.#.state", []string{"PAID"})
			s.endsIn(who, paidUntil.Sub(s.Now()))
		}
	})
}

// Case 102.
func TestOneCheckoutIsOpenAtATimeAndAccessLastsWhileEitherSubscriptionDoes(t *testing.T) {
	inShop(t, func(t *testing.T, s *shop) {
		tabs := kithtest.AtOnce(4, func(int) kithtest.Result { return steps.Checkout(s.ana, s.monthly) })
		first := tabs[0].Str("it")
		for _, tab := range tabs {
			tab.Is("it", first)
		}
		yearly := steps.NewPassType(s.owner, s.hub, "Yearly", steps.Priced(pretend.Yearly), V{"roleID": s.patron})
		second := steps.Checkout(s.ana, yearly).Str("it")
		if s.Stripe.Do(first, pretend.Pay) {
			t.Error("the first Checkout could still be paid")
		}
		s.Stripe.Do(second, pretend.Pay) // Its event has yet to come when the other tab tries again.
		steps.Checkout(s.ana, s.monthly).Fails("ALREADY_EXISTS")

		other := s.User("other")
		monthly := s.subscribe(other)
		steps.Merge(s.Admin(), other.ID, s.ana.ID).OK()
		s.at(second, pretend.Refund(0))
		s.endsIn(s.ana, month+grace)
		s.isCharging(monthly, true)
		s.isCharging(second, false)
	})
}

// Case 103.
func TestThereIsNoPassUntilItIsPaidAndGraceCountsFromThePaidPeriod(t *testing.T) {
	inShop(t, func(_ *testing.T, s *shop) {
		order := steps.Checkout(s.ana, s.monthly).Str("it")
		s.at(order, pretend.PayByDebit)
		steps.Holds(s.ana, s.hub, "COMMUNITY_JOIN", false)
		paymentOf(s.ana).Is("it.nodes.#.state", []string{"PENDING"})
		steps.Checkout(s.ana, s.monthly).Fails("ALREADY_EXISTS")
		s.at(order, pretend.MoneyArrives, pretend.CardStopsWorking)
		s.has(s.ana, "Patron")

		s.pass(month - day)
		s.pass(day)
		s.settle()
		s.endsIn(s.ana, grace)
		if news := strings.Join(steps.News(s.ana), " "); !strings.Contains(news, "Your payment to club has failed") || !strings.Contains(news, "Your membership of club ends on") {
			s.T.Errorf("she should hear of the failure, and of the end: %s", news)
		}
		for range 3 { // The period rolls on.
			s.pass(month)
			s.has(s.ana)
		}
		s.isCharging(order, true)
		s.at(order, pretend.MoneyArrives)
		s.has(s.ana, "Patron")
	})
}

// Case 104.
func TestCancelAtIsKeptToAndACancellationIsRetriedUntilItIsConfirmed(t *testing.T) {
	inShop(t, func(_ *testing.T, s *shop) {
		ben := s.User("ben")
		s.at(s.subscribe(ben), pretend.CancelAt(s.Now().Add(10*day)))
		s.endsIn(ben, 10*day)

		order := s.subscribe(s.ana)
		s.owner.Do(kithtest.Query(`previewEnding(input: {ban: {communityID: %q, contributorID: %q}}) { losses { kind count } }`, s.hub, s.ana.ID)).
			Is(`previewEnding.losses.#(kind=="RENEWALS").count`, 1)
		s.settle()
		s.isCharging(order, true)

		s.Stripe.SetDown(true)
		steps.Ban(s.owner, s.hub, s.ana.ID).OK()
		s.has(s.ana)
		for _, wait := range []time.Duration{0, time.Minute, 2 * time.Hour, 3 * day} {
			s.pass(wait)
		}
		s.isCharging(order, true)
		s.has(ben, "Patron")
		s.owner.Community(s.hub, "stripeAccount { problem }").Is("community.stripeAccount.problem", "Stripe answered 503.")
		s.Stripe.SetDown(false)
		s.pass(time.Hour)
		s.isCharging(order, false)
		paymentOf(s.ana).Is("it.nodes.#.stopping", []bool{false})
		s.owner.Community(s.hub, "stripeAccount { problem }").Is("community.stripeAccount.problem", nil)
	})
}

// Case 105.
func TestAnEventOfOneHubsAccountDoesNothingInAnother(t *testing.T) {
	inShop(t, func(t *testing.T, s *shop) {
		rival := newClub(s.World, s.Peers, "rival").openShop("rival")
		s.Stripe.Do(steps.Checkout(rival.ana, rival.monthly).Str("it"), pretend.Pay)
		forged := s.Stripe.TakeEvents()[0]
		order := steps.Checkout(s.ana, s.monthly).Str("it")
		s.Stripe.Do(order, pretend.Pay)
		genuine := s.Stripe.TakeEvents()[1]

		head := kithtest.Head(t, s.World)
		forged.Body = fmt.Appendf(nil, `{"type": "checkout.session.completed", "data": {"object": {"object": "checkout.session", "id": %q,
			"payment_status": "paid", "client_reference_id": %q, "metadata": {"passTypeID": %q}}}}`, path.Base(order), rival.ana.ID, s.monthly)
		s.deliver(forged)
		forged.URL = genuine.URL
		if status, _ := forged.Send(t.Context()); status != http.StatusBadRequest {
			t.Errorf("an event signed with another hub's secret got %d", status)
		}
		if s.settle(); kithtest.Head(t, s.World) != head {
			t.Error("the forged events changed something")
		}
		s.deliver(genuine)
		s.has(s.ana, "Patron")
	})
}

func TestARefundOfTheLastPaymentOrAnyDisputeEndsThePassAtOnce(t *testing.T) {
	inShop(t, func(_ *testing.T, s *shop) {
		ben := s.User("ben")
		anas, bens := s.subscribe(s.ana), s.subscribe(ben)
		s.pass(month)
		s.at(anas, pretend.Refund(0))
		s.has(s.ana, "Patron")
		s.at(anas, pretend.Refund(1))
		s.at(bens, pretend.Dispute)
		s.settle() // The first job has only found whose the charge is.
		for who, order := range map[*actor]string{s.ana: anas, ben: bens} {
			s.has(who)
			s.isCharging(order, false)
		}
	})
}

func TestEveryWayOutStopsTheRenewal(t *testing.T) {
	inShop(t, func(t *testing.T, s *shop) {
		leaver, removed, deleted, browsing, firmsAdmin := s.User("leaver"), s.User("removed"), s.User("deleted"), s.User("browsing"), s.User("ben")
		firm, wing := firmsAdmin.Organization("firm"), s.owner.Challenge(s.hub, "wing", false)
		s.owner.Bring(s.hub, s.ana, "Member")
		inWing := steps.Checkout(s.ana, steps.NewPassType(s.owner, wing, "Wing", steps.Priced(pretend.Monthly))).Str("it")
		s.at(inWing, pretend.Pay)
		orders := []string{s.subscribe(leaver), s.subscribe(removed), s.subscribe(deleted), s.subscribe(firmsAdmin, V{"contributorID": firm})}
		orders = append(orders, inWing, steps.Checkout(browsing, s.monthly).Str("it"))
		last := s.subscribe(s.ana)
		steps.HasRoles(s.World, s.hub, firm, "Patron")
		firmsAdmin.Community(firm, "subscriptionCount").Is("community.subscriptionCount", 1)

		leaver.Leave(s.hub).OK()
		steps.RemoveMember(s.owner, s.hub, removed.ID).OK()
		steps.CloseAccount(deleted)
		firmsAdmin.Do(kithtest.Mutation(`deleteOrganization(id: %q)`, firm)).OK()
		steps.Ban(s.owner, s.hub, browsing.ID).OK()
		s.owner.Do(kithtest.Mutation(`deleteChallenge(id: %q)`, wing)).OK()
		s.settle()
		for _, order := range orders {
			s.isCharging(order, false)
		}
		s.isCharging(last, true)
		s.has(leaver) // What is paid for runs on, and they come back only by their own act.
		leaver.Join(s.hub).OK()
		s.endsIn(leaver, month)

		s.owner.Community(s.hub, "subscriptionCount").Is("community.subscriptionCount", 1)
		s.owner.Do(kithtest.Mutation(`deleteHub(id: %q)`, s.hub)).OK()
		s.settle()
		s.isCharging(last, false)
		s.settle()
		if left := kithtest.CountRows(t, s.World, "payments", "TRUE") + kithtest.CountRows(t, s.World, "stripe_accounts", "TRUE"); left != 0 || s.Stripe.Endpoints() != 0 {
			t.Errorf("%d rows and %d endpoints are left", left, s.Stripe.Endpoints())
		}
	})
}

func TestNobodyIsSentToPayWhoCouldNotThenGetIn(t *testing.T) {
	inShop(t, func(t *testing.T, s *shop) {
		refused := func(who *actor, why string) {
			t.Helper()
			refusal := steps.Checkout(who, s.monthly)
			kithtest.FailsSaying(t, refusal, "FORBIDDEN", why)
			who.Community(s.hub, "passTypes { obstacle }").Is("community.passTypes.0.obstacle", refusal.Message())
		}
		banned, outsider := s.User("banned"), s.User("dee@elm.example")
		steps.Ban(s.owner, s.hub, banned.ID).OK()
		refused(banned, "A ban applies")
		steps.AttestedDomain(s.owner, s.hub, "oak.example")
		steps.SetAdmission(s.owner, s.hub, V{"combineMethod": "CUSTOM", "customLogic": "DOMAIN AND PASS"}).OK()
		refused(outsider, "would not be enough")
		steps.Checkout(s.ana, s.monthly, V{"contributorID": s.owner.Organization("firm")}).Fails("FORBIDDEN")
		kithtest.RefusedFor(t, steps.Checkout(s.ana, s.monthly, V{"returnURL": "javascript:alert(1)"}), "BAD_USER_INPUT", "returnURL")

		s.subscribe(s.ana)
		s.ana.Community(s.hub, "passTypes { obstacle }").Is("community.passTypes.0.obstacle", steps.Checkout(s.ana, s.monthly).Fails("ALREADY_EXISTS").Message())
		s.owner.Do(kithtest.Mutation(`updatePassType(id: %q, input: {closed: true}) { id }`, s.monthly)).OK()
		kithtest.FailsSaying(t, steps.Checkout(s.User("late"), s.monthly), "FORBIDDEN", "no longer offered")
		s.pass(month + grace)
		s.has(s.ana, "Patron")
	})
}

func TestOnePaymentBuysAFixedTermWhichTheNextFollows(t *testing.T) {
	inShop(t, func(t *testing.T, s *shop) {
		kithtest.RefusedFor(t, steps.CreatePassType(s.owner, s.hub, "Season", steps.Priced(pretend.Season)), "BAD_USER_INPUT", "termDays")
		season := steps.NewPassType(s.owner, s.hub, "Season", steps.Priced(pretend.Season), V{"stripe": V{"priceID": pretend.Season, "termDays": 90}})
		s.ana.Community(s.hub, "passTypes { stripe { price { amount currency } } }").Is("community.passTypes.1.stripe.price", V{"amount": "3000", "currency": "JPY"})
		s.at(steps.Checkout(s.ana, season).Str("it"), pretend.PayByDebit, pretend.DebitBounces)
		s.has(s.ana)
		s.at(steps.Checkout(s.ana, season).Str("it"), pretend.Pay)
		s.endsIn(s.ana, 90*day)
		steps.Checkout(s.ana, season).Fails("ALREADY_EXISTS")
		s.pass(85 * day)
		s.at(steps.Checkout(s.ana, season).Str("it"), pretend.Pay)
		s.endsIn(s.ana, 95*day)
	})
}

func TestAnAccountIsReplacedOnlyByItselfWhileItIsInUse(t *testing.T) {
	inShop(t, func(t *testing.T, s *shop) {
		for _, key := range []string{"pk_test_club", "sk_test_other", "sk_live_club"} {
			kithtest.RefusedFor(t, steps.ConnectStripe(s.owner, s.hub, key), "BAD_USER_INPUT", "apiKey")
		}
		steps.ConnectStripe(s.adminFor("deputy", day), s.hub, "sk_test_club").Fails("FORBIDDEN")
		disconnect := kithtest.Mutation(`disconnectStripe(communityID: %q)`, s.hub)
		s.owner.Do(disconnect).Fails("BAD_USER_INPUT")

		s.Stripe.Revoke("sk_test_club")
		for range 2 {
			steps.Checkout(s.ana, s.monthly).Fails("UNAVAILABLE")
		}
		steps.Hears(s.owner, 1, "Stripe is refusing")
		if told := s.owner.Community(s.hub, "stripeAccount { problem }").OK().Body + s.Log(); strings.Contains(told, "sk_test") {
			t.Errorf("the key is shown: %s", told)
		}
		steps.ConnectStripe(s.owner, s.hub, "rk_test_club_new").OK()
		order := s.subscribe(s.ana)
		s.has(s.ana, "Patron")

		remove := kithtest.Mutation(`deletePassType(id: %q)`, s.monthly)
		s.at(order, pretend.CardStopsWorking)
		s.pass(2 * month)
		kithtest.FailsSaying(t, s.owner.Do(remove), "BAD_USER_INPUT", "Somebody is paying")
		s.at(order, pretend.GivesUp)
		s.owner.Do(remove).OK()
		s.owner.Do(disconnect).OK()
		if s.Stripe.Endpoints() != 0 {
			t.Errorf("%d endpoints are left", s.Stripe.Endpoints())
		}
	})
}
