package billing

import (
	"context"
	"encoding/json"
	"regexp"

	stripe "github.com/stripe/stripe-go/v85"

	"github.com/kith-server/kith/internal/store"
)

// Events are those after which a payment may stand otherwise.
var Events = []string{
	"checkout.session.completed", "checkout.session.expired",
	"checkout.session.async_payment_succeeded", "checkout.session.async_payment_failed",
	"customer.subscription.updated", "customer.subscription.deleted",
	"invoice.paid", "invoice.payment_failed", "charge.refunded", "charge.dispute.created",
}

// A Hint is all that is taken from an event: which payment to read again. At most one field is set.
type Hint struct{ Session, Customer, Charge store.Key }

var objectID = regexp.MustCompile(`^[A-Za-z0-9_]{1,255}$`)

// ReadEvent checks an event's signature. It reads only IDs, which every version of the API writes alike.
func ReadEvent(body []byte, signature, secret string) (Hint, error) {
	if err := stripe.ValidatePayload(body, signature, secret); err != nil {
		return Hint{}, err
	}
	var event struct {
		Data struct {
			Object map[string]any `json:"object"`
		} `json:"data"`
	}
	if err := json.Unmarshal(body, &event); err != nil {
		return Hint{}, err
	}
	id := func(field string) store.Key {
		text, _ := event.Data.Object[field].(string)
		return store.Key(objectID.FindString(text))
	}
	switch event.Data.Object["object"] {
	case "checkout.session":
		return Hint{Session: id("id")}, nil
	case "dispute":
		return Hint{Charge: id("charge")}, nil
	}
	return Hint{Customer: id("customer")}, nil
}

// CustomerOf returns whose a charge is, or nothing if it is nobody's.
func (a Account) CustomerOf(ctx context.Context, id store.Key) (store.Key, error) {
	charge, err := a.api.V1Charges.Retrieve(ctx, string(id), nil)
	if err != nil || charge.Customer == nil {
		return "", failure(err)
	}
	return store.Key(charge.Customer.ID), nil
}
