package billing

import (
	"context"
	"time"

	stripe "github.com/stripe/stripe-go/v85"

	"github.com/kith-server/kith/internal/store"
)

// CheckoutLife is how long a Checkout can be paid. Stripe wants half an hour at least.
const CheckoutLife = time.Hour

// OpenCheckout returns the ID and the URL of a payment's Checkout. Called again for that payment, it returns the same one.
func (a Account) OpenCheckout(ctx context.Context, p *store.Payment, price store.Price) (session store.Key, url string, err error) {
	params := &stripe.CheckoutSessionCreateParams{
		Mode:              new(string(stripe.CheckoutSessionModeSubscription)),
		LineItems:         []*stripe.CheckoutSessionCreateLineItemParams{{Price: &price.ID, Quantity: new(int64(1))}},
		ClientReferenceID: new(string(p.ID)),
		SuccessURL:        &p.ReturnURL,
		CancelURL:         &p.ReturnURL,
		ExpiresAt:         new(p.CreatedAt.Add(CheckoutLife).Time().Unix()),
	}
	label := map[string]string{"kith_reference": string(p.ID)} // By this an admin finds it in Stripe's dashboard.
	if price.Interval == "" {
		params.Mode, params.CustomerCreation = new(string(stripe.CheckoutSessionModePayment)), new("always")
		params.PaymentIntentData = &stripe.CheckoutSessionCreatePaymentIntentDataParams{Metadata: label}
	} else {
		params.SubscriptionData = &stripe.CheckoutSessionCreateSubscriptionDataParams{Metadata: label}
	}
	params.SetIdempotencyKey("kith-checkout-" + string(p.ID))
	opened, err := a.api.V1CheckoutSessions.Create(ctx, params)
	if err != nil {
		return "", "", failure(err)
	}
	return store.Key(opened.ID), opened.URL, nil
}

// OpenPortal returns a URL at which a customer sees their invoices, changes their card, or cancels.
func (a Account) OpenPortal(ctx context.Context, settings string, customer store.Key, returnURL string) (string, error) {
	portal, err := a.api.V1BillingPortalSessions.Create(ctx, &stripe.BillingPortalSessionCreateParams{
		Configuration: &settings, Customer: new(string(customer)), ReturnURL: &returnURL,
	})
	if err != nil {
		return "", failure(err)
	}
	return portal.URL, nil
}

// Stop has Stripe take nothing more for a Checkout that is Stoppable. A subscription is cancelled at
// once, which also ends the attempts to collect what is overdue. What has been paid for stays paid.
func (a Account) Stop(ctx context.Context, session store.Key, s Standing) (err error) {
	if s.subscription == "" {
		_, err = a.api.V1CheckoutSessions.Expire(ctx, string(session), nil)
	} else {
		_, err = a.api.V1Subscriptions.Cancel(ctx, s.subscription, nil)
	}
	return failure(err)
}
