package payments

import (
	"cmp"
	"context"
	"errors"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/delivery/billing"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	// giveUpAfter is how long the cancellations of a deleted root are tried with a key that does not work.
	giveUpAfter = 30 * day
	keptFor     = 30 * day
)

// call uses a root's account, and notes in it whether Stripe is failing. The admins are told when it begins to refuse.
func (s *Service) call(ctx context.Context, root store.ID, use func(*store.StripeAccount, billing.Account) error) error {
	account, api, outcome := s.apiFor(engine.From(ctx), root)
	if outcome == nil {
		outcome = use(account, api)
	}
	failure, failed := errors.AsType[*billing.Failure](outcome)
	if !failed && (outcome != nil || account.FailingSince == 0) || failed && failure.Reason == account.Problem {
		return outcome
	}
	// The call may have used up its time.
	ctx, err := s.Writer.Engine().System(write.Unreceipted(context.WithoutCancel(ctx)))
	if err != nil {
		return err
	}
	if err := s.Writer.On(root).Write(ctx, func(tx *write.Tx) error { return noteHealth(tx, root, failure) }); err != nil {
		return err
	}
	return outcome
}

// noteHealth records a failure, or with nil that a call has worked.
func noteHealth(tx *write.Tx, root store.ID, failure *billing.Failure) error {
	account, err := store.Find[store.StripeAccount](tx.DB(), root)
	if account == nil {
		return err
	}
	if failure == nil {
		account.FailingSince, account.Problem = 0, ""
		return store.Update(tx.DB(), account)
	}
	account.FailingSince, account.Problem = cmp.Or(account.FailingSince, tx.Now()), failure.Reason
	place, err := fault.Optional(tx.Facts.Place(root))
	if err != nil {
		return err
	}
	if place != nil && failure.Refused && account.ToldAt.Add(day).Passed(tx.Now()) {
		account.ToldAt = tx.Now()
		tx.Emit(Refusing, place.Location(), "", nil)
	}
	return store.Update(tx.DB(), account)
}

// Prune is the chore that forgets the payments that nothing depends on any more, and the accounts of deleted roots.
func (s *Service) Prune(ctx context.Context) error {
	v := engine.From(ctx)
	needless := gorm.Expr("check_due_at IS NULL AND (state = ? OR holder_id IS NULL OR type_id NOT IN (SELECT id FROM pass_types))", store.PaymentAbandoned)
	if err := write.Prune[store.Payment](ctx, s.Writer, "created_at", keptFor, needless); err != nil {
		return err
	}
	orphans, err := store.All[store.StripeAccount](v.DB().Where("NOT EXISTS (SELECT 1 FROM communities WHERE communities.id = stripe_accounts.id)").
		Where("(failing_since < ? OR NOT EXISTS (SELECT 1 FROM payments WHERE root_id = stripe_accounts.id AND stopping))", v.Now().Add(-giveUpAfter)))
	if err != nil {
		return err
	}
	for _, account := range orphans {
		s.removeEndpoint(ctx, account)
		left := func(v *engine.View) *gorm.DB { return v.DB().Where("root_id = ?", account.ID).Limit(store.ClearBatch) }
		err := write.DrainBatches(ctx, s.Writer, left, func(tx *write.Tx, rows []*store.Payment) error { return tx.DB().Delete(rows).Error })
		if err != nil {
			return err
		}
		if err := s.Writer.On(account.ID).Write(ctx, func(tx *write.Tx) error { return tx.DB().Delete(account).Error }); err != nil {
			return err
		}
	}
	return nil
}
