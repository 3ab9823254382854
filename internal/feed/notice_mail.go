package feed

import (
	"context"

	"github.com/riverqueue/river"

	"github.com/kith-server/kith/internal/mail"
	"github.com/kith-server/kith/internal/outbox"
	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/requests"
	"github.com/kith-server/kith/internal/store"
)

// A noticeMailJob is worded when it is queued, since an invited address has no
// feed to word it from.
type noticeMailJob struct {
	Message   mail.Message `json:"message"`
	RequestID store.ID     `json:"request,omitempty"`
}

func (noticeMailJob) Kind() string { return "feed.notice_mail" }

func (noticeMailJob) InsertOpts() river.InsertOpts { return outbox.Options(false) }

type noticeMailWorker struct {
	outbox.Retrying[noticeMailJob]
	feed *Service
}

// Work drops a mail whose request was cancelled or deleted while it waited.
func (w *noticeMailWorker) Work(ctx context.Context, job *river.Job[noticeMailJob]) error {
	if id := job.Args.RequestID; id != "" {
		system, err := w.feed.engine.System(ctx)
		if err != nil {
			return err
		}
		if request, err := requests.Rows.Get(privileges.From(system), id); request == nil || request.State == store.Cancelled {
			return err
		}
	}
	return w.feed.outbox.Deliver(ctx, job.Args.Message)
}
