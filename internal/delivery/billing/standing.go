package billing

import (
	"cmp"
	"context"
	"slices"
	"time"

	stripe "github.com/stripe/stripe-go/v85"

	"github.com/kith-server/kith/internal/store"
)

// A Standing is the present state of a Checkout, and of all that came of it.
type Standing struct {
	State    store.PaymentState
	Customer store.Key
	// PaidAt is when a single payment was made. It is zero if nothing was due.
	PaidAt store.Instant
	// PaidUntil is the end of a subscription's last paid period, and CancelAt the time at which it is set to end.
	PaidUntil, CancelAt store.Instant
	// MeantToRenew says that nobody has chosen to end the subscription.
	MeantToRenew bool

	// subscription is set while that has not ended.
	subscription string
}

// Stoppable reports whether there is a Checkout to close, or a subscription to cancel.
func (s Standing) Stoppable() bool { return s.State == store.PaymentOpen || s.subscription != "" }

// Standing reads where a Checkout stands.
func (a Account) Standing(ctx context.Context, id store.Key) (s Standing, err error) {
	session, err := a.api.V1CheckoutSessions.Retrieve(ctx, string(id), &stripe.CheckoutSessionRetrieveParams{
		Expand: stripe.StringSlice([]string{"subscription.latest_invoice", "payment_intent"}),
	})
	switch {
	case err != nil:
		return s, failure(err)
	case session.Status == stripe.CheckoutSessionStatusOpen:
		return Standing{State: store.PaymentOpen}, nil
	case session.Status == stripe.CheckoutSessionStatusExpired:
		return Standing{State: store.PaymentAbandoned}, nil
	}
	if session.Customer != nil {
		s.Customer = store.Key(session.Customer.ID)
	}
	if session.Mode != stripe.CheckoutSessionModeSubscription {
		s.State = stateOfSinglePayment(session)
	} else if err := a.readSubscription(ctx, session.Subscription, &s); err != nil {
		return s, err
	}
	return s, a.readCharges(ctx, &s)
}

func stateOfSinglePayment(session *stripe.CheckoutSession) store.PaymentState {
	failed := []stripe.PaymentIntentStatus{stripe.PaymentIntentStatusCanceled, stripe.PaymentIntentStatusRequiresPaymentMethod}
	switch {
	case session.PaymentStatus != stripe.CheckoutSessionPaymentStatusUnpaid:
		return store.PaymentPaid
	case session.PaymentIntent != nil && slices.Contains(failed, session.PaymentIntent.Status):
		return store.PaymentAbandoned
	}
	return store.PaymentPending
}

func (a Account) readSubscription(ctx context.Context, sub *stripe.Subscription, s *Standing) (err error) {
	if sub == nil || sub.Items == nil {
		return &Failure{Reason: "Stripe has yet to make the subscription."}
	}
	var periodEnd store.Instant
	for _, item := range sub.Items.Data {
		periodEnd = max(periodEnd, instant(item.CurrentPeriodEnd))
	}
	s.PaidUntil = periodEnd
	if sub.LatestInvoice == nil || sub.LatestInvoice.Status != stripe.InvoiceStatusPaid { // The period moves on, paid or not.
		if s.PaidUntil, err = a.lastPaidEnd(ctx, sub.ID); err != nil {
			return err
		}
	}
	s.CancelAt = instant(sub.CancelAt)
	if sub.CancelAtPeriodEnd {
		s.CancelAt = s.CancelAt.CutTo(periodEnd)
	}
	over := sub.Status == stripe.SubscriptionStatusCanceled || sub.Status == stripe.SubscriptionStatusIncompleteExpired
	s.MeantToRenew = sub.CancellationDetails != nil && sub.CancellationDetails.Reason == stripe.SubscriptionCancellationDetailsReasonPaymentFailed
	if !over {
		s.subscription, s.MeantToRenew = sub.ID, true
	}
	switch {
	case over && s.PaidUntil == 0:
		s.State = store.PaymentAbandoned
	case over:
		s.State = store.PaymentPaid
	case s.PaidUntil == 0:
		s.State = store.PaymentPending
	case sub.Status != stripe.SubscriptionStatusActive && sub.Status != stripe.SubscriptionStatusTrialing:
		s.State = store.PaymentOverdue
	case !s.CancelAt.Outlasts(periodEnd):
		s.State = store.PaymentEnding
	default:
		s.State = store.PaymentRenewing
	}
	return nil
}

// lastPaidEnd returns the latest end among the periods of a subscription's newest paid invoices, or zero.
func (a Account) lastPaidEnd(ctx context.Context, subscription string) (end store.Instant, err error) {
	params := &stripe.InvoiceListParams{Subscription: &subscription, Status: new(string(stripe.InvoiceStatusPaid))}
	invoices := a.api.V1Invoices.List(ctx, params)
	for _, invoice := range invoices.Data() {
		if invoice.Lines == nil {
			continue
		}
		for _, line := range invoice.Lines.Data {
			if line.Period != nil && line.Parent != nil && line.Parent.SubscriptionItemDetails != nil {
				end = max(end, instant(line.Period.End))
			}
		}
	}
	return end, failure(invoices.Err())
}

// readCharges looks for a dispute of any of the customer's payments, and for a full refund of the latest.
func (a Account) readCharges(ctx context.Context, s *Standing) error {
	if s.Customer == "" {
		return nil
	}
	params := &stripe.ChargeListParams{Customer: new(string(s.Customer))}
	params.Limit = new(int64(100))
	charges := a.api.V1Charges.List(ctx, params)
	for _, charge := range charges.Data() { // The newest comes first.
		if charge.Status != stripe.ChargeStatusSucceeded {
			continue
		}
		if charge.Disputed || charge.Refunded && s.PaidAt == 0 {
			s.State = store.PaymentReversed
		}
		s.PaidAt = cmp.Or(s.PaidAt, instant(charge.Created))
	}
	return failure(charges.Err())
}

func instant(seconds int64) store.Instant { return store.At(time.Unix(seconds, 0)) }
