package wallets

import (
	"context"
	"maps"
	"slices"

	"github.com/riverqueue/river"
	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/area/passes"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A checkJob is one person's wallets, for one type.
type checkJob struct {
	UserID store.ID `json:"userID"`
	TypeID store.ID `json:"typeID"`
}

func (checkJob) Kind() string { return "check wallets" }

// InsertOpts has it run once. The rows say when it is due again.
func (checkJob) InsertOpts() river.InsertOpts {
	return river.InsertOpts{Queue: passes.Queue, MaxAttempts: 1}
}

// QueueDue is the chore that queues the daily checks: of each pass that a wallet has earned, and of
// each wallet against the types that its owner lacks, in the trees where they take part.
func (s *Service) QueueDue(ctx context.Context) error {
	due := func(v *engine.View) *gorm.DB { return v.DB().Where("check_due_at <= ?", v.Now()).Limit(write.Batch) }
	err := write.Drain(ctx, s.writer, due, func(tx *write.Tx, p *store.Pass) error {
		tx.Enqueue(checkJob{p.HolderID, p.TypeID})
		return tx.DB().Model(p).Update("check_due_at", tx.Now().Add(outageRetry)).Error // An answer puts that off to the next day.
	})
	if err != nil {
		return err
	}
	return write.Drain(ctx, s.writer, due, func(tx *write.Tx, wallet *store.Wallet) error {
		if err := s.queueNewTypes(tx, wallet.UserID); err != nil {
			return err
		}
		return tx.DB().Model(wallet).Update("check_due_at", tx.Now().Add(daily)).Error
	})
}

// queueNewTypes passes over the communities that the user cannot see, so that no hidden one learns what they hold.
func (s *Service) queueNewTypes(tx *write.Tx, user store.ID) error {
	roots := tx.DB().Model(&store.Membership{}).Select("root_id").Where("contributor_id = ? AND NOT unconfirmed", user).Where(store.LiveMemberships(tx.Now()))
	types, err := store.All[store.PassType](tx.DB().Where("root_id IN (?) AND NOT closed", roots).Where(store.In("source", slices.Collect(maps.Keys(s.sources)))).
		Where("id NOT IN (SELECT type_id FROM passes WHERE holder_id = ? AND ended = FALSE)", user))
	if len(types) == 0 {
		return err
	}
	owner, err := tx.Facts.Actor(user)
	if err != nil {
		return err
	}
	for _, t := range types {
		place, err := tx.Facts.Place(t.CommunityID)
		if err != nil {
			return err
		}
		visible, err := decide.IfTooCostly(tx.View, false, func() (bool, error) { return decide.VisibleTo(tx.View, decide.Terms{Actor: owner}, place) })
		if err != nil {
			return err
		}
		if visible && !owner.BannedAt(t.Location) {
			tx.Enqueue(checkJob{user, t.ID})
		}
	}
	return nil
}

func (s *Service) checkInJob(ctx context.Context, job *river.Job[checkJob]) error {
	ctx, err := s.writer.Engine().System(ctx)
	if err != nil {
		return err
	}
	v := engine.From(ctx)
	t, err := store.Find[store.PassType](v.DB(), job.Args.TypeID)
	if t == nil {
		return err
	}
	own, err := walletsOf(v, job.Args.UserID)
	if len(own) == 0 {
		return err
	}
	found := s.askAll(ctx, own, []*store.PassType{t})
	return s.writer.AsMember(t.CommunityID, job.Args.UserID).Write(ctx, func(tx *write.Tx) error { return found.record(tx, passes.Unasked) })
}
