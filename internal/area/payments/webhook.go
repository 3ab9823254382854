package payments

import (
	"context"
	"errors"
	"io"
	"net/http"
	"time"

	"github.com/riverqueue/river"

	"github.com/kith-server/kith/internal/area/passes"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/delivery/billing"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	webhookPath = "/webhooks/stripe/"
	// WebhookRoute is where Stripe sends a root's events.
	WebhookRoute  = "POST " + webhookPath + "{root}"
	maxEventBytes = 1 << 20
)

// WebhookURL returns the address of a root's WebhookRoute.
func (s *Service) WebhookURL(root store.ID) string { return s.PublicURL + webhookPath + string(root) }

var errNotSigned = errors.New("the event is not signed for this address")

// ServeHTTP takes an event. It answers 200 once the reading that it calls for is sure to happen.
func (s *Service) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, maxEventBytes))
	if err != nil {
		http.Error(w, "The event is too large, or was cut short.", http.StatusBadRequest)
		return
	}
	switch err := s.hear(r.Context(), r.PathValue("root"), body, r.Header.Get("Stripe-Signature")); {
	case errors.Is(err, errNotSigned):
		http.Error(w, "The event is not signed for this address, or its signature is too old.", http.StatusBadRequest)
	case err != nil:
		s.Log.Warn("an event from Stripe could not be taken", "error", err)
		http.Error(w, "Send it again.", http.StatusServiceUnavailable)
	}
}

func (s *Service) hear(ctx context.Context, root string, body []byte, signature string) error {
	if !validation.IsID(root) {
		return errNotSigned
	}
	ctx, err := s.Writer.Engine().System(ctx)
	if err != nil {
		return err
	}
	v := engine.From(ctx)
	account, err := store.Find[store.StripeAccount](v.DB(), store.ID(root))
	if err != nil {
		return err
	}
	if account == nil {
		return errNotSigned
	}
	signing, err := s.Secrets.Open(account.WebhookSecret)
	if err != nil {
		return err
	}
	hint, err := billing.ReadEvent(body, signature, signing)
	if err != nil {
		return errNotSigned
	}
	if hint.Charge != "" || account.HeardAt.Add(time.Hour).Passed(v.Now()) {
		err := s.Writer.On(account.ID).Write(ctx, func(tx *write.Tx) error {
			if hint.Charge != "" {
				tx.Enqueue(traceJob{account.ID, hint.Charge})
			}
			return tx.DB().Model(account).Update("heard_at", tx.Now()).Error
		})
		if err != nil {
			return err
		}
	}
	return s.follow(ctx, account.ID, hint)
}

// follow makes the payment that a hint names due to be read. It looks in the root whose secret signed the event, and nowhere else.
func (s *Service) follow(ctx context.Context, root store.ID, hint billing.Hint) error {
	p, err := store.First[store.Payment](engine.From(ctx).DB().Where("root_id || '' = ? AND (session = ? OR customer = ?)", root, hint.Session, hint.Customer))
	if p == nil {
		return err
	}
	return s.change(ctx, p.ID, func(tx *write.Tx, p *store.Payment) error {
		p.CheckDueAt = tx.Now()
		return save(tx, p)
	})
}

// A traceJob finds the payment that a dispute is about. Its event names only the charge.
type traceJob struct {
	RootID store.ID  `json:"rootID"`
	Charge store.Key `json:"charge"`
}

func (traceJob) Kind() string { return "trace charge" }

// InsertOpts has it tried for some hours. The daily reading finds the dispute in any case.
func (traceJob) InsertOpts() river.InsertOpts {
	return river.InsertOpts{Queue: passes.Queue, MaxAttempts: 10}
}

func (s *Service) traceCharge(ctx context.Context, job *river.Job[traceJob]) error {
	ctx, err := s.Writer.Engine().System(ctx)
	if err != nil {
		return err
	}
	_, api, err := s.apiFor(engine.From(ctx), job.Args.RootID)
	if err != nil {
		return err
	}
	customer, err := api.CustomerOf(ctx, job.Args.Charge)
	if err != nil {
		return err
	}
	return s.follow(ctx, job.Args.RootID, billing.Hint{Customer: customer})
}
