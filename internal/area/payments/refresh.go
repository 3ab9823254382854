package payments

import (
	"cmp"
	"context"
	"time"

	"github.com/riverqueue/river"
	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/area/passes"
	"github.com/kith-server/kith/internal/delivery/billing"
	"github.com/kith-server/kith/internal/delivery/outside"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	// A payment is read again this often, whatever events come.
	whileOpen, daily = 10 * time.Minute, day
	// afterRenewal leaves Stripe the time to collect one.
	afterRenewal = 2 * time.Hour
	// A reading that fails is tried again this soon, and less often once the account has been failing for long.
	retrySoon, retryLate = time.Minute, time.Hour
	// watchedFor is how long after it was made a payment that will not recur is still read daily, for a refund.
	watchedFor  = 400 * day
	maxReadings = 3
	maxChecked  = 10
)

type refreshJob struct {
	PaymentID store.ID `json:"paymentID"`
}

func (refreshJob) Kind() string { return "refresh payment" }

// InsertOpts has it run once. The payment's own row says when it is tried again, for as long as that takes.
func (refreshJob) InsertOpts() river.InsertOpts {
	return river.InsertOpts{Queue: passes.Queue, MaxAttempts: 1}
}

// QueueDue is the chore that queues a job for each payment that is due to be read.
func (s *Service) QueueDue(ctx context.Context) error {
	due := func(v *engine.View) *gorm.DB { return v.DB().Where("check_due_at <= ?", v.Now()).Limit(write.Batch) }
	return write.Drain(ctx, s.Writer, due, func(tx *write.Tx, p *store.Payment) error {
		tx.Enqueue(refreshJob{p.ID})
		return tx.DB().Model(p).Update("check_due_at", tx.Now().Add(retryLate)).Error // That holds if the job is lost.
	})
}

func (s *Service) refreshInJob(ctx context.Context, job *river.Job[refreshJob]) error {
	ctx, err := s.Writer.Engine().System(ctx)
	if err != nil {
		return err
	}
	patient, cancel := context.WithTimeout(ctx, outside.Patience)
	defer cancel()
	failure := s.refresh(patient, job.Args.PaymentID, false)
	if failure == nil {
		return nil
	}
	s.Log.Warn("a payment could not be read, and will be again", "payment", job.Args.PaymentID, "error", failure)
	return s.change(ctx, job.Args.PaymentID, func(tx *write.Tx, p *store.Payment) error {
		account, err := store.Find[store.StripeAccount](tx.DB(), p.RootID)
		if account == nil || account.FailingSince != 0 && account.FailingSince.Add(retryLate).Passed(tx.Now()) {
			return err
		}
		return tx.DB().Model(p).Update("check_due_at", p.CheckDueAt.CutTo(tx.Now().Add(retrySoon))).Error
	})
}

// Check reads again the payments in a community of the caller, and of those whom they act for. It is
// for someone who has just come back from Stripe, and need not wait for its event.
func (s *Service) Check(ctx context.Context, community store.ID) (*store.Community, error) {
	ctx, cancel, err := signedIn(ctx)
	defer cancel()
	if err != nil {
		return nil, err
	}
	v := engine.From(ctx)
	caller, err := decide.Ask(v).In(community).Standing()
	if err != nil {
		return nil, err
	}
	query, err := own(v, community)
	if err != nil {
		return nil, err
	}
	found, err := store.All[store.Payment](query.Order("id DESC").Limit(maxChecked))
	if err != nil {
		return nil, err
	}
	for _, p := range found {
		if err := s.refresh(write.Unreceipted(ctx), p.ID, false); err != nil {
			return nil, forPayer(err)
		}
	}
	return caller.Place.Community, nil
}

// refresh reads a payment from Stripe, stops it there if it is to be, and has its pass match. With
// closeOpen, it also closes a Checkout that is still open. It checks no privilege.
func (s *Service) refresh(ctx context.Context, id store.ID, closeOpen bool) error {
	for range maxReadings {
		read, err := store.Find[store.Payment](engine.From(ctx).DB(), id)
		if read == nil {
			return err
		}
		standing, err := s.read(ctx, read, closeOpen)
		if err != nil {
			return err
		}
		overtaken := false
		err = s.change(ctx, id, func(tx *write.Tx, p *store.Payment) error {
			if overtaken = p.Turn != read.Turn; overtaken { // Which of two readings is the later is not known, so there must be another.
				return tx.DB().Model(p).Update("check_due_at", tx.Now()).Error
			}
			return record(tx, p, standing)
		})
		if err != nil || !overtaken {
			return err
		}
	}
	return nil
}

func (s *Service) read(ctx context.Context, p *store.Payment, closeOpen bool) (standing billing.Standing, err error) {
	if p.Session == "" { // Nobody has been given its URL.
		standing.State = p.State
		if p.Stopping || p.CreatedAt.Add(reuseFor).Passed(engine.From(ctx).Now()) {
			standing.State = store.PaymentAbandoned
		}
		return standing, nil
	}
	err = s.call(ctx, p.RootID, func(_ *store.StripeAccount, api billing.Account) (err error) {
		standing, err = api.Standing(ctx, p.Session)
		unwanted := p.Stopping || standing.State == store.PaymentReversed || closeOpen && standing.State == store.PaymentOpen
		if err != nil || !unwanted || !standing.Stoppable() {
			return err
		}
		before := standing.State
		failure := api.Stop(ctx, p.Session, standing)
		if standing, err = api.Standing(ctx, p.Session); err != nil {
			return err
		}
		if standing.State != before || !standing.Stoppable() { // Any refusal was only because the payment had just changed.
			return nil
		}
		return failure
	})
	return standing, err
}

// change runs a write on a payment, if it is still there, under the locks that cover it.
func (s *Service) change(ctx context.Context, id store.ID, change func(*write.Tx, *store.Payment) error) error {
	p, err := store.Find[store.Payment](engine.From(ctx).DB(), id)
	if p == nil {
		return err
	}
	return s.Writer.On(cmp.Or(p.HolderID, p.ID)).Write(ctx, func(tx *write.Tx) error {
		tx.Share(p.RootID)
		p, err := store.Find[store.Payment](tx.DB(), id)
		if p == nil {
			return err
		}
		tx.Lock(cmp.Or(p.HolderID, p.ID))
		return change(tx, p)
	})
}

// save stores a payment, and so overtakes any reading that is under way.
func save(tx *write.Tx, p *store.Payment) error {
	p.Turn++
	return store.Update(tx.DB(), p)
}
