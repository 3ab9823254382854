package passes

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/kith-server/kith/internal/demo/pretend"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// A subscriber is what the manual says of one subscription. It shares no code with Kith, nor with the stand-in.
type subscriber struct {
	*shop
	order string
	// periodEnd moves on each month, and paidUntil only with a payment.
	periodEnd, paidUntil             time.Time
	declining, cancelled, over, gone bool
	// meant says that the subscription was meant to go on when it ended.
	meant bool
	held  []pretend.Event
}

func (s *subscriber) end() time.Time {
	switch {
	case s.gone:
		return time.Time{}
	case s.over && !s.meant, s.cancelled && s.paidUntil.Equal(s.periodEnd):
		return s.paidUntil
	}
	return s.paidUntil.Add(grace)
}

func (s *subscriber) wait(d time.Duration) {
	s.Advance(d)
	for !s.over && !s.periodEnd.After(s.Now()) {
		if s.over = s.cancelled; s.over {
			return
		}
		s.periodEnd = s.periodEnd.AddDate(0, 1, 0)
		if !s.declining {
			s.paidUntil = s.periodEnd
		}
	}
}

func (s *subscriber) act(t *rapid.T) {
	acts := map[string]struct {
		act  pretend.Act
		then func()
	}{
		"cancel":     {pretend.CancelAtPeriodEnd, func() { s.cancelled = true }},
		"resume":     {pretend.Resume, func() { s.cancelled = false }},
		"card fails": {pretend.CardStopsWorking, func() { s.declining = true }},
		"pay late":   {pretend.MoneyArrives, func() { s.declining, s.paidUntil = false, s.periodEnd }},
		"cancel now": {pretend.CancelNow, func() { s.over = true }},
		"give up":    {pretend.GivesUp, func() { s.over, s.meant = true, true }},
		"dispute":    {pretend.Dispute, func() { s.gone = true }},
	}
	name := rapid.SampledFrom(strings.Split("cancel,resume,card fails,card fails,pay late,pay late,cancel now,give up,dispute", ",")).Draw(t, "act")
	if s.Stripe.Do(s.order, acts[name].act) {
		acts[name].then()
	}
}

// deliverSome has each event dropped, held back, sent once or sent twice, in any order.
func (s *subscriber) deliverSome(t *rapid.T) {
	var now []pretend.Event
	waiting := slices.Concat(s.held, s.Stripe.TakeEvents())
	s.held = nil
	for _, event := range waiting {
		fate := rapid.IntRange(-1, 2).Draw(t, "times")
		if fate < 0 {
			s.held = append(s.held, event)
		}
		now = append(now, slices.Repeat([]pretend.Event{event}, max(fate, 0))...)
	}
	order := make([]int, len(now))
	for i := range order {
		order[i] = i
	}
	for _, i := range rapid.Permutation(order).Draw(t, "order") {
		if status, err := now[i].Send(s.T.Context()); status != http.StatusOK {
			t.Fatalf("an event was answered with %d, %v", status, err)
		}
		s.RunChores() // Its job runs beside the next event.
	}
}

func TestRandomEventsLeaveThePassAsStripeHasIt(t *testing.T) {
	inShop(t, func(t *testing.T, shop *shop) {
		runs := 0
		rapid.Check(t, func(t *rapid.T) {
			runs++
			who := shop.User(fmt.Sprint("payer", runs))
			s := &subscriber{shop: shop, order: steps.Checkout(who, shop.monthly).Str("it"), periodEnd: shop.Now().AddDate(0, 1, 0)}
			s.paidUntil = s.periodEnd
			s.Stripe.Do(s.order, pretend.Pay)
			for range rapid.IntRange(1, 6).Draw(t, "steps") {
				if rapid.Bool().Draw(t, "waits") {
					s.wait(time.Duration(rapid.IntRange(1, 30).Draw(t, "days")) * day)
				} else {
					s.act(t)
				}
				s.deliverSome(t)
			}
			s.AwaitJobs()
			s.wait(day) // Whatever was dropped, the daily reading makes up for.
			s.settle()

			var want any
			if s.end().After(s.Now()) {
				want = s.end().Format(time.RFC3339Nano)
			}
			got := who.Do(kithtest.Query(`myPasses { nodes { expiresAt } } community(id: %q) { myMembership { expiresAt } }`, s.hub))
			if got.Get("myPasses.nodes.0.expiresAt").Value() != want || got.Get("community.myMembership.expiresAt").Value() != want {
				t.Fatalf("the pass and the membership should end at %v: %s", want, got.Body)
			}
			steps.CloseAccount(who) // Or later runs would go on reading this one.
		})
	})
}
