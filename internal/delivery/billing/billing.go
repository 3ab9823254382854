// Package billing is all that Kith says to Stripe, and the only package that knows its API.
//
// billing.go has the account, prices.go its prices, checkout.go what a payer is sent to,
// standing.go the reading of a payment, and event.go the webhook's events.
package billing

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"

	stripe "github.com/stripe/stripe-go/v85"

	"github.com/kith-server/kith/internal/delivery/outside"
)

// Config says where Stripe is.
type Config struct {
	StripeURL string `name:"stripe-url" placeholder:"URL" help:"Stands in for https://api.stripe.com, in tests."`
	// Client, if set, makes the calls.
	Client *http.Client `kong:"-"`
}

// An Account makes calls with one key.
type Account struct{ api *stripe.Client }

// Account returns the account that a key opens.
func (c Config) Account(key string) Account {
	return Account{stripe.NewClient(key, stripe.WithBackends(stripe.NewBackendsWithConfig(&stripe.BackendConfig{
		URL:               new(cmp.Or(c.StripeURL, stripe.APIURL)),
		HTTPClient:        cmp.Or(c.Client, outside.Client),
		EnableTelemetry:   new(false),
		MaxNetworkRetries: new(int64(2)),
		LeveledLogger:     &stripe.LeveledLogger{Level: stripe.LevelNull},
	})))}
}

// A Failure is a call that did not work.
type Failure struct {
	// Refused says that Stripe answered no, and would do so again.
	Refused bool
	// Reason is a sentence for the account's admins.
	Reason string
}

func (f *Failure) Error() string { return f.Reason }

// failure turns the library's error, or nil, into a *Failure.
func failure(err error) error {
	if err == nil {
		return nil
	}
	answer, answered := errors.AsType[*stripe.Error](err)
	switch {
	case !answered:
		return &Failure{Reason: "Stripe did not answer."}
	case answer.HTTPStatusCode == http.StatusUnauthorized: // Its own message would repeat a part of the key.
		return &Failure{Refused: true, Reason: "Stripe does not know the key, or it has expired."}
	case slices.Contains([]int{http.StatusBadRequest, http.StatusForbidden, http.StatusNotFound}, answer.HTTPStatusCode):
		return &Failure{Refused: true, Reason: fmt.Sprintf("Stripe answered: %.500s", answer.Msg)}
	}
	return &Failure{Reason: fmt.Sprintf("Stripe answered %d.", answer.HTTPStatusCode)}
}

// Identify returns the account's ID, and the name that it shows.
func (a Account) Identify(ctx context.Context) (id, name string, err error) {
	account, err := a.api.V1Accounts.Retrieve(ctx, nil)
	if err != nil {
		return "", "", failure(err)
	}
	if account.Settings != nil && account.Settings.Dashboard != nil {
		name = account.Settings.Dashboard.DisplayName
	}
	return account.ID, cmp.Or(name, account.ID), nil
}

// AddEndpoint has the Events sent to a URL, and returns the endpoint's ID and its secret.
func (a Account) AddEndpoint(ctx context.Context, url string) (id, secret string, err error) {
	endpoint, err := a.api.V1WebhookEndpoints.Create(ctx, &stripe.WebhookEndpointCreateParams{
		URL: &url, EnabledEvents: stripe.StringSlice(Events), Description: new("Kith"),
	})
	if err != nil {
		return "", "", failure(err)
	}
	return endpoint.ID, endpoint.Secret, nil
}

// RemoveEndpoint undoes AddEndpoint.
func (a Account) RemoveEndpoint(ctx context.Context, id string) error {
	_, err := a.api.V1WebhookEndpoints.Delete(ctx, id, nil)
	return failure(err)
}

// AddPortal makes settings for the customer portal, and returns their ID. They let
// nobody change plan there, which would keep one pass at the price of another.
func (a Account) AddPortal(ctx context.Context) (string, error) {
	on := new(true)
	settings, err := a.api.V1BillingPortalConfigurations.Create(ctx, &stripe.BillingPortalConfigurationCreateParams{
		Name: new("Kith"),
		Features: &stripe.BillingPortalConfigurationCreateFeaturesParams{
			InvoiceHistory:      &stripe.BillingPortalConfigurationCreateFeaturesInvoiceHistoryParams{Enabled: on},
			PaymentMethodUpdate: &stripe.BillingPortalConfigurationCreateFeaturesPaymentMethodUpdateParams{Enabled: on},
			SubscriptionCancel:  &stripe.BillingPortalConfigurationCreateFeaturesSubscriptionCancelParams{Enabled: on, Mode: new("at_period_end")},
		},
	})
	if err != nil {
		return "", failure(err)
	}
	return settings.ID, nil
}
