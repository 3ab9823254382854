// Package outbox sends mail after the change that causes it has committed, at
// least once, and keeps trying while the mail server is away.
//
// [Outbox.Send] queues a finished message. A mail that holds a secret is composed by a
// job of its own, which calls [Outbox.Deliver].
package outbox

import (
	"context"
	"errors"
	"log/slog"
	"sync/atomic"
	"time"

	"github.com/riverqueue/river"

	"github.com/kith-server/kith/internal/delivery/jobs"
	"github.com/kith-server/kith/internal/delivery/mail"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Queue has workers of its own, so that a slow mail server holds up nothing else.
const Queue = "mail"

// With these, a message is tried for about five days, as RFC 5321 advises.
const (
	firstRetry   = time.Second
	longestRetry = 15 * time.Minute
	maxAttempts  = 500
)

// A Priority says which mail takes the next free connection. The values are River's.
type Priority int

// The priorities, from the first to go.
const (
	// Urgent is for the links by which someone gets into their account.
	Urgent Priority = iota + 1
	// Notice is for what concerns the reader in person.
	Notice
	// Bulk is for what goes to many alike, or can wait.
	Bulk
)

// An Outbox is the one way out for mail.
type Outbox struct {
	// Sent, Deferred and Refused count this process's attempts by their outcome.
	Sent, Deferred, Refused atomic.Int64

	sender mail.Sender
	log    *slog.Logger
}

// New returns an outbox that sends through sender, over at most so many
// connections. With nil it queues nothing, and leaves what is queued for a
// process that can send it.
func New(runner *jobs.Runner, sender mail.Sender, connections int, log *slog.Logger) (*Outbox, error) {
	o := &Outbox{sender: sender, log: log}
	jobs.Handle(runner, &worker{outbox: o})
	if !o.Enabled() {
		return o, nil
	}
	return o, runner.AddQueue(Queue, connections)
}

// Enabled reports whether mail goes anywhere.
func (o *Outbox) Enabled() bool { return o.sender != nil }

// Send queues bulk messages, which leave if and only if the write commits. They
// wait in the database as they are, so one that holds a secret belongs in Deliver.
func (o *Outbox) Send(tx *write.Tx, messages ...mail.Message) {
	if !o.Enabled() {
		return
	}
	for _, message := range messages {
		if message.MessageID == "" {
			message.MessageID = string(store.NewID())
		}
		tx.Enqueue(job{message})
	}
}

// Deliver sends a message now. It is for a job with [Options], which should
// return its error: that asks for a retry, unless the message can never be
// delivered. Never call it inside a write.
func (o *Outbox) Deliver(ctx context.Context, message mail.Message) error {
	err := o.sender.Send(ctx, message)
	switch {
	case err == nil:
		o.Sent.Add(1)
	case errors.Is(err, mail.ErrPermanent):
		o.Refused.Add(1)
		o.log.Warn("a mail was refused for good", "error", err)
		return river.JobCancel(err)
	case ctx.Err() == nil:
		o.Deferred.Add(1)
		o.log.Warn("a mail could not be sent, and will be tried again", "error", err)
	}
	return err
}

// Options are those for a job that calls Deliver.
func Options(priority Priority) river.InsertOpts {
	return river.InsertOpts{Queue: Queue, MaxAttempts: maxAttempts, Priority: int(priority)}
}

// Retrying is embedded in the worker of a job that calls Deliver. It retries
// soon, and then doubles the wait.
type Retrying[T river.JobArgs] struct{ river.WorkerDefaults[T] }

// Timeout implements river.Worker. It outlasts the slowest conversation, since
// cutting one short could send the mail twice.
func (Retrying[T]) Timeout(job *river.Job[T]) time.Duration {
	return jobs.LongTimeout(job.JobRow, mail.LongestSend+jobs.JobTimeout)
}

// NextRetry implements river.Worker.
func (Retrying[T]) NextRetry(job *river.Job[T]) time.Time {
	doublings := min(max(job.Attempt-1, 0), 20)
	return time.Now().Add(min(firstRetry<<doublings, longestRetry))
}

type job struct {
	Message mail.Message `json:"message"`
}

func (job) Kind() string { return "mail" }

func (job) InsertOpts() river.InsertOpts { return Options(Bulk) }

type worker struct {
	Retrying[job]
	outbox *Outbox
}

func (w *worker) Work(ctx context.Context, j *river.Job[job]) error {
	return w.outbox.Deliver(ctx, j.Args.Message)
}
