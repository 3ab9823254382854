package feed

import (
	"context"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// unreadBy is the condition that one of a user's notifications is unread. It is the opposite of IsRead.
func unreadBy(user store.ID) clause.Expression {
	return gorm.Expr("read_at IS NULL AND event_seq > COALESCE((SELECT read_through FROM feed_marks WHERE user_id = ?), -1)", user)
}

// feedMarkKey is what a view remembers a user's FeedMark under.
type feedMarkKey store.ID

// IsRead reports whether a notification that the caller has in hand was marked
// as read, by its ID or with all the others.
func (s *Service) IsRead(ctx context.Context, n *store.Notification) (bool, error) {
	if n.ReadAt != 0 {
		return true, nil
	}
	v := engine.From(ctx)
	mark, err := cache.Remember(v.Cache, feedMarkKey(n.UserID), func() (*store.FeedMark, error) {
		return store.First[store.FeedMark](v.DB().Where("user_id = ?", n.UserID))
	})
	return mark != nil && n.EventSeq <= mark.ReadThrough, err
}

// markAll never moves the mark back, in whatever order two calls commit.
const markAll = `INSERT INTO feed_marks (user_id, read_through) VALUES (?, ?) ON CONFLICT (user_id)
	DO UPDATE SET read_through = excluded.read_through WHERE excluded.read_through > feed_marks.read_through`

// MarkRead marks the caller's own notifications among the IDs as read, or with
// nil all of them, and returns how many are still unread.
func (s *Service) MarkRead(ctx context.Context, ids []store.ID) (int, error) {
	if len(ids) > paging.MaxSize {
		return 0, fault.Limit("ids", "One call marks at most %d. Leave ids out to mark them all.", paging.MaxSize)
	}
	user := engine.From(ctx).Caller().UserID
	err := s.writer.On(user).Write(ctx, func(tx *write.Tx) error {
		if ids == nil {
			return tx.DB().Exec(markAll, user, tx.Seq()).Error
		}
		return tx.DB().Model(&store.Notification{}).Where("user_id = ? AND read_at IS NULL", user).Where(store.In("id", ids)).
			Update("read_at", tx.Now()).Error
	})
	if err != nil {
		return 0, err
	}
	return s.Unread(ctx, user)
}
