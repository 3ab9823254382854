package payments

import (
	"cmp"
	"time"

	"github.com/kith-server/kith/internal/area/passes"
	"github.com/kith-server/kith/internal/delivery/billing"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// record stores what Stripe says of a payment, and has its pass match.
func record(tx *write.Tx, p *store.Payment, now billing.Standing) error {
	t, err := passes.TypeAt(tx.View, p.Location, p.TypeID)
	if err != nil {
		return err
	}
	before := p.State
	p.State, p.Customer = now.State, now.Customer
	p.Stopping = (p.Stopping || p.State == store.PaymentReversed) && now.Stoppable()
	if t != nil && p.HolderID != "" {
		if wasCompleted(p) && p.State != before {
			tx.Emit(Changed, p.Location, p.HolderID, store.Data{"paymentID": p.ID, "passTypeID": p.TypeID, "state": p.State})
		}
		p.PaidUntil = paidUntil(p, t.Terms.Stripe, now)
		if err := matchPass(tx, t, p, now); err != nil {
			return err
		}
	}
	p.CheckDueAt = nextReading(p, tx.Now())
	return save(tx, p)
}

func wasCompleted(p *store.Payment) bool { return p.Customer != "" }

// paidUntil returns the end of what has been paid for, or zero if nothing has.
func paidUntil(p *store.Payment, terms *store.PriceTerms, now billing.Standing) store.Instant {
	switch {
	case terms.TermDays == 0:
		return now.PaidUntil
	case p.State != store.PaymentPaid:
		return 0
	}
	return max(p.StartsAt, cmp.Or(now.PaidAt, p.CreatedAt)).Add(time.Duration(terms.TermDays) * day)
}

func matchPass(tx *write.Tx, t *store.PassType, p *store.Payment, now billing.Standing) error {
	c, err := passes.Begin(tx, t, store.Key(p.ID))
	if err != nil {
		return err
	}
	end := p.PaidUntil
	if now.MeantToRenew && p.State != store.PaymentEnding {
		end = end.Add(time.Duration(t.Terms.Stripe.GraceDays) * day)
	}
	c.After.HolderID, c.After.ExpiresAt, c.After.RenewsAt = p.HolderID, end.CutTo(now.CancelAt), 0
	c.After.Ended = p.PaidUntil == 0 || p.State == store.PaymentReversed
	if c.After.Ended {
		c.After.ExpiresAt = tx.Now()
	}
	if p.State == store.PaymentRenewing && !p.Stopping {
		c.After.RenewsAt = p.PaidUntil
	}
	c.Wish = passes.Asked
	if c.Before == nil && !p.Dismissed {
		c.Wish = passes.AskedAnew
	}
	_, err = passes.Save(tx, c)
	return err
}

// nextReading returns when a payment is read again if no event comes, or zero for never.
func nextReading(p *store.Payment, now store.Instant) store.Instant {
	switch {
	case p.Stopping:
		return now.Add(retrySoon)
	case p.State == store.PaymentOpen:
		return now.Add(whileOpen)
	case p.State == store.PaymentRenewing:
		return min(now.Add(daily), max(p.PaidUntil, now).Add(afterRenewal))
	case p.MayCharge(), p.State == store.PaymentPaid && p.HolderID != "" && p.PaidUntil > now && p.CreatedAt.Add(watchedFor) > now:
		return now.Add(daily)
	}
	return 0
}
