// Package outbox sends mail after the change that causes it has committed, at
// least once, and keeps trying while the mail server is away.
package outbox

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"github.com/riverqueue/river"

	"github.com/kith-server/kith/internal/jobs"
	"github.com/kith-server/kith/internal/mail"
	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/store"
)

// With these, a message is tried for about two days.
const (
	firstRetry   = time.Second
	longestRetry = 15 * time.Minute
	maxAttempts  = 200
)

// An Outbox is the one way out for mail.
type Outbox struct {
	runner *jobs.Runner
	sender mail.Sender
	log    *slog.Logger
}

// New returns an outbox that sends through sender. With nil, it sends nothing.
func New(runner *jobs.Runner, sender mail.Sender, log *slog.Logger) *Outbox {
	o := &Outbox{runner: runner, sender: sender, log: log}
	jobs.Handle(runner, &worker{outbox: o})
	return o
}

// Enabled reports whether mail goes anywhere.
func (o *Outbox) Enabled() bool { return o.sender != nil }

// Send queues messages, which leave if and only if the write commits. They wait
// in the database as they are, so one that holds a secret belongs in Deliver.
func (o *Outbox) Send(tx *privileges.Tx, messages ...mail.Message) error {
	if !o.Enabled() {
		return nil
	}
	queued := make([]river.JobArgs, len(messages))
	for i, message := range messages {
		if message.MessageID == "" {
			message.MessageID = string(store.NewID())
		}
		queued[i] = job{message}
	}
	return o.runner.Enqueue(tx, queued...)
}

// Deliver sends a message now. It is for a job, which should return its error:
// that asks for a retry, unless the message can never be delivered. Never call
// it inside a write.
func (o *Outbox) Deliver(ctx context.Context, message mail.Message) error {
	if !o.Enabled() {
		return nil
	}
	err := o.sender.Send(ctx, message)
	if errors.Is(err, mail.ErrPermanent) {
		o.log.Warn("a mail was refused for good", "error", err)
		return river.JobCancel(err)
	}
	if err != nil && ctx.Err() == nil {
		o.log.Warn("a mail could not be sent, and will be tried again", "error", err)
	}
	return err
}

// Options are those for a job that calls Deliver. Bulk mail waits for the rest.
func Options(bulk bool) river.InsertOpts {
	options := river.InsertOpts{Queue: jobs.MailQueue, MaxAttempts: maxAttempts}
	if bulk {
		options.Priority = river.PriorityDefault + 1
	}
	return options
}

// Retrying is embedded in the worker of a job that calls Deliver. It retries
// soon, and then doubles the wait.
type Retrying[T river.JobArgs] struct{ river.WorkerDefaults[T] }

// NextRetry implements river.Worker.
func (Retrying[T]) NextRetry(job *river.Job[T]) time.Time {
	doublings := min(max(job.Attempt-1, 0), 20)
	return time.Now().Add(min(firstRetry<<doublings, longestRetry))
}

type job struct {
	Message mail.Message `json:"message"`
}

func (job) Kind() string { return "mail" }

func (job) InsertOpts() river.InsertOpts { return Options(false) }

type worker struct {
	Retrying[job]
	outbox *Outbox
}

func (w *worker) Work(ctx context.Context, j *river.Job[job]) error {
	return w.outbox.Deliver(ctx, j.Args.Message)
}
