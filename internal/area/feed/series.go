package feed

import (
	"context"
	"strings"
	"time"

	"github.com/riverqueue/river"
	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/delivery/mail"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	// A series is mailed once it has not grown for settleTime, which is longer
	// than the pause between two sweeps, or after maxSettleRounds of growing.
	settleTime      = 3 * time.Second
	maxSettleRounds = 100
)

// A Series makes one notice of what happens to many members. Notices of one
// type, community and day are a series. Each reader gets the first of them and
// one mail, and the rest raise its count, make it unread and stream it again.
type Series struct {
	// Day is any instant of that day, in UTC. Zero means that there is no series.
	Day store.Instant
	// Sentence is the notice's once it stands for several. It may say {count}.
	Sentence string
}

// tellInSeries is tell for a notice that may have a series.
func (b *noticeBatch) tellInSeries(d draft, series Series, users []store.ID) error {
	if series.Day == 0 {
		return b.tell(d, users...)
	}
	d.Series = store.Key(strings.Join([]string{d.Type, string(d.CommunityID), series.Day.Time().Format(time.DateOnly)}, " "))
	b.tx.Lock(store.ID("series " + d.Series))
	earlier := b.tx.DB().Model(&store.Notification{}).Where("series = ?", d.Series).Where(store.In("user_id", users)).Session(&gorm.Session{})
	var told []store.ID
	if err := earlier.Pluck("user_id", &told).Error; err != nil {
		return err
	}
	if len(told) > 0 {
		grown := map[string]any{
			"others": gorm.Expr("others + 1"), "sentence": series.Sentence, "read_at": nil, "event_seq": b.emitDelivered(len(told)),
		}
		if err := earlier.Updates(grown).Error; err != nil {
			return err
		}
	}
	path := d.path
	first := len(b.rows)
	d.path = "" // It is not mailed now, but by a settleJob, once the count has stopped growing.
	if err := b.tell(d, without(users, told...)...); err != nil {
		return err
	}
	if b.outbox.Enabled() && (path != "" || topics[d.Type] != "") {
		for _, row := range b.rows[first:] {
			b.mail = append(b.mail, settleJob{NotificationID: row.ID, Path: path})
		}
	}
	return nil
}

// A settleJob queues the mail of a series, if its count is still as it was.
type settleJob struct {
	NotificationID store.ID `json:"notification"`
	Path           string   `json:"path,omitempty"`
	Others         int      `json:"others"`
	Round          int      `json:"round"`
}

func (settleJob) Kind() string { return "feed.settle_series" }

type settleWorker struct {
	river.WorkerDefaults[settleJob]
	feed *Service
}

func (w *settleWorker) Work(ctx context.Context, job *river.Job[settleJob]) error {
	if wait := settleTime - time.Since(job.CreatedAt); wait > 0 {
		return river.JobSnooze(wait)
	}
	ctx, err := w.feed.engine.System(ctx)
	if err != nil {
		return err
	}
	return w.feed.writer.On("notice "+job.Args.NotificationID).Write(ctx, func(tx *write.Tx) error {
		n, err := store.Find[store.Notification](tx.DB(), job.Args.NotificationID)
		switch {
		case n == nil:
			return err
		case n.Others != job.Args.Others && job.Args.Round < maxSettleRounds:
			tx.Enqueue(settleJob{NotificationID: n.ID, Path: job.Args.Path, Others: n.Others, Round: job.Args.Round + 1})
		case topics[n.Type] != "":
			tx.Enqueue(topicMailJob{n.ID})
		default:
			return w.feed.mailSeries(tx, n, job.Args.Path)
		}
		return nil
	})
}

func (s *Service) mailSeries(tx *write.Tx, n *store.Notification, path string) error {
	user, err := tx.Facts.User(n.UserID)
	if user == nil || user.Address == "" {
		return err
	}
	if n.Needs != "" {
		if entitled, err := hasGrounds(tx.View, n.UserID, n.Grounds); !entitled {
			return err
		}
	}
	community, err := tx.Facts.Community(n.CommunityID)
	if err != nil {
		return err
	}
	subject, err := sentence(tx.View, n, nil, community)
	if err != nil {
		return err
	}
	message := mail.Compose(mail.Content{
		Sentence: subject + " Any more on that day will be added to this notice in your feed, and not mailed.",
		LinkText: openLabel, LinkURL: s.publicURL + path,
	})
	message.To = user.AddressText
	message.Subject = subject
	message.MessageID = string(n.ID)
	tx.Enqueue(noticeMailJob{Message: message, ReaderID: n.UserID, SubjectID: n.SubjectID})
	return nil
}
