package pretend

import (
	"slices"
	"strings"
	"time"
)

// An order is one Checkout with all that comes of it: a customer, their bills and any subscription.
type order struct {
	id, account, idempotencyKey, returnURL string
	price                                  price
	// status is that of the Checkout: open, complete or expired.
	status    string
	expiresAt time.Time
	bills     []*bill
	// declining says that its card fails.
	declining bool
	cancelAt  time.Time
	// endedFor is why its subscription has ended, and is empty while that runs.
	endedFor string
}

// A bill is one period's invoice with its charge, or a single payment.
type bill struct {
	id string
	// status is that of the charge: succeeded, pending or failed.
	status             string
	from, to           time.Time
	refunded, disputed bool
}

func (o *order) latest() *bill { return o.bills[len(o.bills)-1] }

func (o *order) subscribed() bool {
	return o.price.interval != "" && o.status == "complete" && o.endedFor == ""
}

func (o *order) periodFrom(start time.Time) time.Time {
	if o.price.interval == "year" {
		return start.AddDate(1, 0, 0)
	}
	return start.AddDate(0, 1, 0)
}

// catchUp has an order do what was due by now: expire, end or renew.
func (s *Stripe) catchUp(o *order) {
	now := s.now()
	if o.status == "open" && !now.Before(o.expiresAt) {
		s.expire(o)
	}
	for o.subscribed() {
		end := o.latest().to
		switch {
		case !o.cancelAt.IsZero() && !o.cancelAt.After(now) && !o.cancelAt.After(end):
			s.end(o, "cancellation_requested")
		case end.After(now):
			return
		default:
			s.bill(o, end, "succeeded")
			s.emit(o, "customer.subscription.updated", o.subscription())
		}
	}
}

func (s *Stripe) expire(o *order) {
	o.status = "expired"
	s.emit(o, "checkout.session.expired", s.session(o))
}

func (s *Stripe) end(o *order, reason string) {
	o.endedFor = reason
	s.emit(o, "customer.subscription.deleted", o.subscription())
}

func (s *Stripe) bill(o *order, from time.Time, status string) {
	o.bills = append(o.bills, &bill{id: s.newID("ch"), from: from, to: o.periodFrom(from)})
	if o.declining {
		status = "failed"
	}
	s.settle(o, status)
}

func (s *Stripe) settle(o *order, status string) {
	o.latest().status = status
	kind := map[string]string{"succeeded": "invoice.paid", "failed": "invoice.payment_failed"}[status]
	if kind != "" && o.price.interval != "" {
		s.emit(o, kind, o.invoice(o.latest()))
	}
}

// An Act is something that a payer, a bank or the account's admin does to an order. It reports whether it could be done.
type Act func(*Stripe, *order) bool

// Do does something to the order that a URL of its Checkout or its portal names, and reports whether it could be done.
func (s *Stripe) Do(url string, act Act) (done bool) {
	s.change(func() {
		o := s.find(func(o *order) bool { return strings.HasSuffix(url, "/"+o.id) })
		done = o != nil && act(s, o)
	})
	return done
}

func (s *Stripe) find(test func(*order) bool) *order {
	if i := slices.IndexFunc(s.orders, test); i >= 0 {
		return s.orders[i]
	}
	return nil
}

// A Checkout is completed by card, or with money that has yet to arrive.
var (
	Pay        = complete("succeeded")
	PayByDebit = complete("pending")
)

func complete(status string) Act {
	return func(s *Stripe, o *order) bool {
		if o.status != "open" {
			return false
		}
		o.status = "complete"
		s.bill(o, s.now(), status)
		s.emit(o, "checkout.session.completed", s.session(o))
		return true
	}
}

// The latest bill, which was pending or had failed, is paid; or a pending one fails.
var (
	MoneyArrives = conclude("succeeded")
	DebitBounces = conclude("failed")
)

func conclude(status string) Act {
	return func(s *Stripe, o *order) bool {
		if o.status != "complete" || o.endedFor != "" || o.latest().status == "succeeded" {
			return false
		}
		o.declining = false
		s.settle(o, status)
		if len(o.bills) == 1 {
			s.emit(o, "checkout.session.async_payment_"+status, s.session(o))
		}
		return true
	}
}

// whileSubscribed makes an act of a change to a subscription that runs.
func whileSubscribed(change func(*Stripe, *order)) Act {
	return func(s *Stripe, o *order) bool {
		if !o.subscribed() {
			return false
		}
		change(s, o)
		s.emit(o, "customer.subscription.updated", o.subscription())
		s.catchUp(o)
		return true
	}
}

// The acts on a subscription.
var (
	// CancelAtPeriodEnd does so as the portal does, by cancel_at.
	CancelAtPeriodEnd = whileSubscribed(func(_ *Stripe, o *order) { o.cancelAt = o.latest().to })
	Resume            = whileSubscribed(func(_ *Stripe, o *order) { o.cancelAt = time.Time{} })
	CancelNow         = whileSubscribed(func(s *Stripe, o *order) { s.end(o, "cancellation_requested") })
	// CardStopsWorking fails every renewal. The subscription stays past_due for ever, unless Stripe GivesUp.
	CardStopsWorking = whileSubscribed(func(_ *Stripe, o *order) { o.declining = true })
	GivesUp          = whileSubscribed(func(s *Stripe, o *order) { s.end(o, "payment_failed") })
	// SkipToPeriodEnd moves the whole subscription into the past, so that its period ends now.
	SkipToPeriodEnd = whileSubscribed(func(s *Stripe, o *order) {
		back := s.now().Sub(o.latest().to)
		for _, b := range o.bills {
			b.from, b.to = b.from.Add(back), b.to.Add(back)
		}
		if !o.cancelAt.IsZero() {
			o.cancelAt = o.cancelAt.Add(back)
		}
	})
)

// CancelAt sets the time at which a subscription ends.
func CancelAt(at time.Time) Act {
	return whileSubscribed(func(_ *Stripe, o *order) { o.cancelAt = at })
}

// Refund gives back all of one bill, counted from the first.
func Refund(index int) Act {
	return func(s *Stripe, o *order) bool {
		if index >= len(o.bills) || o.bills[index].status != "succeeded" {
			return false
		}
		o.bills[index].refunded = true
		s.emit(o, "charge.refunded", o.charge(o.bills[index]))
		return true
	}
}

// Dispute has the payer's bank take back the first bill.
func Dispute(s *Stripe, o *order) bool {
	if len(o.bills) == 0 || o.bills[0].status != "succeeded" {
		return false
	}
	o.bills[0].disputed = true
	s.emit(o, "charge.dispute.created", object{"id": s.newID("dp"), "object": "dispute", "charge": o.bills[0].id})
	return true
}

// IsCharging changes nothing, and reports whether an order may yet cost money.
func IsCharging(_ *Stripe, o *order) bool { return o.status == "open" || o.subscribed() }
