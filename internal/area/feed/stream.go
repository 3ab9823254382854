package feed

import (
	"context"

	"github.com/kith-server/kith/internal/area/streams"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// Follow streams the caller's notifications from now on. It needs a signed-in caller.
func (s *Service) Follow(ctx context.Context, watcher *streams.Watcher) (streams.Stream[*store.Notification], error) {
	v := engine.From(ctx)
	if err := v.Caller().RequireSignIn(); err != nil {
		return nil, err
	}
	seq := v.Seq()
	next := streams.Follow(ctx, watcher, streams.Source[*store.Notification]{
		Interest: streams.Interest{Feed: true},
		Check:    func() error { return streams.Reached(v, seq) },
		Fetch: func() ([]*store.Notification, error) {
			after := seq
			if err := v.Renew(); err != nil {
				return nil, err
			}
			seq = max(seq, v.Seq())
			return s.Between(ctx, after, seq)
		},
	})
	// One may be withdrawn, or lose its grounds, while it waits for a slow client.
	return func() (*store.Notification, error) {
		for {
			n, err := next()
			if err != nil {
				return nil, err
			}
			query, err := visibleTo(v, n.UserID, v.DB().Where("id = ?", n.ID))
			if err != nil {
				return nil, err
			}
			if visible, err := store.Exists(query); visible || err != nil {
				return n, err
			}
		}
	}, nil
}
