// Package jobs runs what happens outside a request: queued jobs, through River,
// and chores that recur.
//
// An area registers a worker with [Handle] and queues a job with write.Tx.Enqueue, in
// the write that causes it. [Runner.Every] registers a chore.
package jobs

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"log/slog"
	"sync"
	"time"

	"github.com/riverqueue/river"
	"github.com/riverqueue/river/rivertype"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
)

const (
	workers      = 8
	pollInterval = 250 * time.Millisecond
	stopGrace    = 5 * time.Second
	// JobTimeout bounds one attempt, unless its worker uses LongTimeout. A job
	// whose process died is taken up again soon after it.
	JobTimeout = 45 * time.Second
)

// A Runner holds the jobs and chores of one process.
type Runner struct {
	engine  *engine.Engine
	writer  *write.Writer
	log     *slog.Logger
	workers *river.Workers
	client  *river.Client[*sql.Tx]
	handled bool
	chores  []chore
	// inHand maps the ID of each running job to the instant at which it began.
	inHand sync.Map
}

type chore struct {
	name  string
	every time.Duration
	run   func(context.Context) error
}

// New returns a runner with nothing to do yet.
func New(writer *write.Writer, log *slog.Logger) (*Runner, error) {
	r := &Runner{engine: writer.Engine(), writer: writer, log: log, workers: river.NewWorkers()}
	r.Every(renewEvery, "renew slow jobs", r.renew)
	var err error
	r.client, err = river.NewClient(r.engine.Store().QueueDriver(), &river.Config{
		Queues:               map[string]river.QueueConfig{river.QueueDefault: {MaxWorkers: workers}},
		Workers:              r.workers,
		Middleware:           []rivertype.Middleware{river.WorkerMiddlewareFunc(r.track)},
		FetchCooldown:        10 * time.Millisecond,
		FetchPollInterval:    pollInterval,
		PollOnly:             true,
		JobTimeout:           JobTimeout,
		RescueStuckJobsAfter: JobTimeout + 15*time.Second,
		Logger:               slog.New(warningsOnly{log.Handler()}),
	})
	return r, err
}

// Handle registers the worker for one kind of job. Call it at start-up only. A
// job may run more than once; it begins its own view with Engine.System.
func Handle[T river.JobArgs](r *Runner, worker river.Worker[T]) {
	river.AddWorker(r.workers, worker)
	r.handled = true
}

// Every registers a chore, which runs as the system. Call it at start-up only.
// Every replica runs every chore, so it must find its work inside its write, as
// write.Drain does.
func (r *Runner) Every(interval time.Duration, name string, run func(context.Context) error) {
	r.chores = append(r.chores, chore{name, interval, run})
}

// RunChores runs each chore once, now.
func (r *Runner) RunChores(ctx context.Context) error {
	var errs []error
	for _, c := range r.chores {
		errs = append(errs, r.runChore(ctx, c))
	}
	return errors.Join(errs...)
}

func (r *Runner) runChore(ctx context.Context, c chore) error {
	ctx, err := r.engine.System(ctx)
	if err != nil {
		return fmt.Errorf("%s: %w", c.name, err)
	}
	if err := c.run(ctx); err != nil {
		return fmt.Errorf("%s: %w", c.name, err)
	}
	return nil
}

// Chores runs the chores at their intervals until the context ends.
func (r *Runner) Chores(ctx context.Context) {
	var running sync.WaitGroup
	for _, c := range r.chores {
		running.Go(func() {
			// The first run comes soon, so that a server which restarts often still does its daily work.
			for wait := min(c.every, time.Minute); ; wait = c.every {
				select {
				case <-ctx.Done():
					return
				case <-time.After(wait):
				}
				if err := r.runChore(ctx, c); err != nil && ctx.Err() == nil {
					r.log.Warn("a chore failed, and will run again", "error", err)
				}
			}
		})
	}
	running.Wait()
}

// Work runs queued jobs until the context ends, then gives those in hand a
// moment to finish.
func (r *Runner) Work(ctx context.Context) error {
	if !r.handled {
		<-ctx.Done()
		return nil
	}
	lasting := context.WithoutCancel(ctx)
	if err := r.client.Start(lasting); err != nil {
		return fmt.Errorf("cannot start the job queue: %w", err)
	}
	<-ctx.Done()
	grace, cancel := context.WithTimeout(lasting, stopGrace)
	defer cancel()
	if r.client.Stop(grace) == nil {
		return nil
	}
	grace, cancel = context.WithTimeout(lasting, stopGrace)
	defer cancel()
	if err := r.client.StopAndCancel(grace); err != nil {
		return fmt.Errorf("cannot stop the job queue, whose unfinished jobs will run again: %w", err)
	}
	return nil
}

// warningsOnly keeps River's routine chatter out of the log.
type warningsOnly struct{ slog.Handler }

func (w warningsOnly) Enabled(ctx context.Context, level slog.Level) bool {
	return level >= slog.LevelWarn && w.Handler.Enabled(ctx, level)
}
