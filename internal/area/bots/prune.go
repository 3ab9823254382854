package bots

import (
	"context"
	"time"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	retention  = 30 * 24 * time.Hour
	pruneBatch = 500
	// pruned is the type of the blank row that stays in place of a bot's newest
	// pruned event. Numbers may skip, so nothing else tells a gap from a quiet month.
	pruned store.BotEventType = "PRUNED"
)

// unpruned selects the events that have not been pruned.
func unpruned(db *gorm.DB) *gorm.DB { return db.Model(&store.BotEvent{}).Where("type <> ?", pruned) }

// Prune deletes the events that are past keeping, and the changes of rules that have stopped counting.
func (s *Service) Prune(ctx context.Context) error {
	if err := write.Prune[store.BotRuleChange](ctx, s.writer, "at", paceWindow); err != nil {
		return err
	}
	return write.Drain(ctx, s.writer, func(v *engine.View) *gorm.DB {
		return unpruned(v.DB()).Where("at < ?", v.Now().Add(-retention)).Order("at").Limit(pruneBatch)
	}, func(tx *write.Tx, e *store.BotEvent) error {
		if err := tx.DB().Where("bot_id = ? AND seq < ?", e.BotID, e.Seq).Delete(&store.BotEvent{}).Error; err != nil {
			return err
		}
		return store.Update(tx.DB(), &store.BotEvent{Seq: e.Seq, BotID: e.BotID, Type: pruned, At: e.At, CommunityID: e.CommunityID})
	})
}

// keptAfter refuses to resume from an event if some of the bot's that followed
// it have been pruned. Zero asks for whatever is kept.
func keptAfter(v *engine.View, bot store.ID, seq int64) error {
	if seq == 0 {
		return nil
	}
	next, err := store.First[store.BotEvent](v.DB().Select("type").Where("bot_id = ? AND seq > ?", bot, seq).Order("seq"))
	if next != nil && next.Type == pruned {
		return fault.Input("after", "The bot's events no longer go back that far. Read what you need afresh, and ask again without after, or subscribe with 0 for all that is kept.")
	}
	return err
}
