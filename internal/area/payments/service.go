// Package payments is the source of the passes that are paid for through Stripe.
//
// Each root connects its own account (account.go). A payer is sent to Checkout (checkout.go). From
// then on Kith only reads the payment's present state, and makes the pass match it (refresh.go).
// An event (webhook.go), the daily check and a wish to stop (stop.go) each do no more than make that
// reading due, so their order and their number do not matter.
package payments

import (
	"context"
	"errors"
	"log/slog"

	"github.com/riverqueue/river"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/delivery/billing"
	"github.com/kith-server/kith/internal/delivery/jobs"
	"github.com/kith-server/kith/internal/delivery/outside"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The events of this area.
var (
	// Connected has live.
	Connected    = store.DefineEvent("stripe.connected", store.ChangesNothing)
	Disconnected = store.DefineEvent("stripe.disconnected", store.ChangesNothing)
	// Refusing says that Stripe has begun to refuse Kith's calls.
	Refusing = store.DefineEvent("stripe.refusing", store.ChangesNothing)
	// Changed has the paymentID, the passTypeID and the state. A Checkout that nobody completes has none.
	Changed = store.DefineEvent("payment.changed", store.ChangesNothing)
	// Stopped has the paymentID and the passTypeID of a subscription that Kith is to cancel.
	Stopped = store.DefineEvent("payment.stopped", store.ChangesNothing)
)

// Parts are what the service builds on.
type Parts struct {
	Writer    *write.Writer
	Stripe    billing.Config
	Secrets   secret.Ring
	PublicURL string
	Log       *slog.Logger
}

// A Service takes payments.
type Service struct{ Parts }

// New returns the service, and registers its jobs.
func New(parts Parts, runner *jobs.Runner) *Service {
	s := &Service{parts}
	jobs.Handle(runner, river.WorkFunc(s.refreshInJob))
	jobs.Handle(runner, river.WorkFunc(s.traceCharge))
	return s
}

// signedIn returns a context for calls to Stripe, which ends in time, for a caller who is signed in.
func signedIn(ctx context.Context) (context.Context, context.CancelFunc, error) {
	patient, cancel := context.WithTimeout(ctx, outside.Patience)
	return patient, cancel, engine.From(ctx).Caller().RequireSignIn()
}

// forAdmin words a failed call for someone who manages the account. Any other error is passed on.
func forAdmin(field string, err error) error {
	failure, fromStripe := errors.AsType[*billing.Failure](err)
	switch {
	case !fromStripe:
		return err
	case failure.Refused:
		return fault.Input(field, "%s", failure.Reason)
	}
	return fault.New(fault.Unavailable, "%s Nothing was changed. Try again in a moment.", failure.Reason)
}

// forPayer is forAdmin for someone who is told nothing of the account.
func forPayer(err error) error {
	failure, fromStripe := errors.AsType[*billing.Failure](err)
	switch {
	case !fromStripe:
		return err
	case failure.Refused:
		return fault.New(fault.Unavailable, "Payments are not working here at present. The admins have been told.")
	}
	return fault.New(fault.Unavailable, "Stripe could not be reached. Try again in a moment.")
}
