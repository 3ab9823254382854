package load

import (
	"context"
	"time"

	"golang.org/x/sync/errgroup"
)

// WarmUp says how far the warm-up pass got.
type WarmUp struct {
	Sent, Total int
	Took        time.Duration
}

// Complete reports whether every request was sent before the time limit.
func (w WarmUp) Complete() bool { return w.Sent == w.Total }

// warmUp does without wrk, which stops after a time and not after a count.
func (t *Target) warmUp(ctx context.Context, requests []Request, limit time.Duration) (WarmUp, error) {
	defer t.client.CloseIdleConnections()
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(connections)

	start, sent := time.Now(), 0
	for _, r := range requests {
		if ctx.Err() != nil || limit > 0 && time.Since(start) > limit {
			break
		}
		sent++
		group.Go(func() error {
			_, err := t.Do(ctx, r)
			return err
		})
	}
	err := group.Wait()
	return WarmUp{Sent: sent, Total: len(requests), Took: time.Since(start)}, err
}
