package jobs

import (
	"context"
	"time"

	"github.com/riverqueue/river/rivertype"

	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// River gives a job to another process once its attempt is older than its timeout.
// So that a job may run long and still be taken up soon after a crash, the process
// that has it keeps moving the attempt's time forward.

const renewEvery = 10 * time.Second

// LongTimeout is the Timeout of a worker whose jobs may take up to longest. River
// asks when an attempt begins, and again before it gives the job to another process.
func LongTimeout(job *rivertype.JobRow, longest time.Duration) time.Duration {
	if job.AttemptedAt != nil && time.Since(*job.AttemptedAt) > JobTimeout {
		return JobTimeout // Nobody is renewing it.
	}
	return longest
}

// track is River's middleware. It notes which jobs this process has in hand, and since when.
func (r *Runner) track(ctx context.Context, job *rivertype.JobRow, work func(context.Context) error) error {
	r.inHand.Store(job.ID, r.engine.Now())
	defer r.inHand.Delete(job.ID)
	return work(ctx)
}

// renew is the chore that keeps the slow jobs for this process.
func (r *Runner) renew(ctx context.Context) error {
	var slow []any
	for id, value := range r.inHand.Range {
		if began, _ := value.(store.Instant); began.Add(renewEvery).Passed(r.engine.Now()) {
			slow = append(slow, id)
		}
	}
	if len(slow) == 0 {
		return nil
	}
	return r.writer.On("renewing jobs").Write(ctx, func(tx *write.Tx) error {
		return tx.DB().Exec("UPDATE river_job SET attempted_at = CURRENT_TIMESTAMP WHERE state = 'running' AND id IN ?", slow).Error
	})
}
