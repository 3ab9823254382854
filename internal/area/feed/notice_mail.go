package feed

import (
	"context"

	"github.com/riverqueue/river"

	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/delivery/mail"
	"github.com/kith-server/kith/internal/delivery/outbox"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// A noticeMailJob is worded when it is queued, since an invited address has no
// feed to word it from.
type noticeMailJob struct {
	Message   mail.Message `json:"message"`
	RequestID store.ID     `json:"request,omitempty"`
	// ReaderID and SubjectID let it be found when one of them is erased.
	ReaderID  store.ID `json:"reader,omitempty"`
	SubjectID store.ID `json:"subject,omitempty"`
}

func (noticeMailJob) Kind() string { return "feed.notice_mail" }

func (noticeMailJob) InsertOpts() river.InsertOpts { return outbox.Options(outbox.Notice) }

type noticeMailWorker struct {
	outbox.Retrying[noticeMailJob]
	feed *Service
}

func (w *noticeMailWorker) Work(ctx context.Context, job *river.Job[noticeMailJob]) error {
	if job.Args.RequestID != "" {
		system, err := w.feed.engine.System(ctx)
		if err != nil {
			return err
		}
		if wanted, err := job.Args.stillWanted(engine.From(system)); !wanted {
			return err
		}
	}
	return w.feed.outbox.Deliver(ctx, job.Args.Message)
}

// stillWanted is false for a mail whose request was cancelled or deleted while
// it waited, and for one that would invite somebody whom a ban keeps out.
func (j noticeMailJob) stillWanted(v *engine.View) (bool, error) {
	request, err := consent.Rows.Get(v.Cache, j.RequestID)
	if request == nil || request.StatusAt(v.Now()) == store.Cancelled {
		return false, err
	}
	if request.Kind != store.Invitation {
		return true, nil
	}
	to, err := identity.ParseAddress("to", j.Message.To)
	if err != nil {
		return false, err
	}
	barred, err := membership.Barred(v, request.Location, to)
	if err != nil {
		return false, err
	}
	return !barred[to], nil
}
