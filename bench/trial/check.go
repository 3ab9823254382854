package trial

import (
	"context"
	"fmt"

	"golang.org/x/sync/errgroup"

	"github.com/kith-server/kith/bench/workload"
)

const concurrentChecks = 8

// Check asks the questions, and fails at the first answer that is not the expected one.
func (s *Server) Check(ctx context.Context, w *workload.Workload, questions []workload.Question) error {
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(concurrentChecks)
	for _, q := range questions {
		group.Go(func() error {
			got, err := s.Ask(ctx, q)
			if err != nil {
				return fmt.Errorf("user %d on %v: %w", q.User, q.Community, err)
			}
			if want := w.Expected(q); got != want {
				return fmt.Errorf("user %d on %v: got %+v, want %+v", q.User, q.Community, got, want)
			}
			return nil
		})
	}
	return group.Wait()
}
