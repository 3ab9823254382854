package feed

import (
	"context"

	"github.com/kith-server/kith/internal/live"
	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/store"
)

// Follow streams the caller's notifications from now on. It needs a signed-in caller.
func (s *Service) Follow(ctx context.Context, watcher *live.Watcher) (live.Stream[*store.Notification], error) {
	v := privileges.From(ctx)
	if err := v.SignedIn(); err != nil {
		return nil, err
	}
	seq := v.Seq()
	next := live.Follow(ctx, watcher, live.Source[*store.Notification]{
		Interest: live.Interest{Feed: true},
		Check:    func() error { return live.Reached(v, seq) },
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
			query, err := shown(v, n.UserID, v.DB().Where("id = ?", n.ID))
			if err != nil {
				return nil, err
			}
			if stands, err := store.Exists(query); stands || err != nil {
				return n, err
			}
		}
	}, nil
}
