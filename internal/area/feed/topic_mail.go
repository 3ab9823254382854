package feed

import (
	"context"

	"github.com/riverqueue/river"

	"github.com/kith-server/kith/internal/area/posts"
	"github.com/kith-server/kith/internal/delivery/mail"
	"github.com/kith-server/kith/internal/delivery/outbox"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// A topicMailJob is worded when it is sent, so that the queue holds no copy of a
// post, and mail that has waited goes only to those who should still have it.
type topicMailJob struct {
	NotificationID store.ID `json:"notification"`
}

func (topicMailJob) Kind() string { return "feed.topic_mail" }

func (topicMailJob) InsertOpts() river.InsertOpts { return outbox.Options(outbox.Bulk) }

type topicMailWorker struct {
	outbox.Retrying[topicMailJob]
	feed *Service
}

func (w *topicMailWorker) Work(ctx context.Context, job *river.Job[topicMailJob]) error {
	ctx, err := w.feed.engine.System(ctx)
	if err != nil {
		return err
	}
	v := engine.From(ctx)
	n, err := store.Find[store.Notification](v.DB(), job.Args.NotificationID)
	if n == nil {
		return err
	}
	message, err := w.feed.topicMail(v, n)
	if message == nil {
		return err
	}
	return w.feed.outbox.Deliver(ctx, *message)
}

// topicMail returns nil if the reader has opted out, lost READ or has no verified address.
func (s *Service) topicMail(v *engine.View, n *store.Notification) (*mail.Message, error) {
	choice, err := store.First[store.TopicChoice](v.DB().
		Where("community_id = ? AND topic = ? AND user_id = ? AND enabled", n.CommunityID, topics[n.Type], n.UserID))
	if choice == nil {
		return nil, err
	}
	if entitled, err := hasGrounds(v, n.UserID, n.Grounds); !entitled {
		return nil, err
	}
	user, err := v.Facts.User(n.UserID)
	if user == nil || user.Address == "" {
		return nil, err
	}
	community, err := v.Facts.Community(n.CommunityID)
	if err != nil {
		return nil, err
	}
	content := mail.Content{
		LinkText: openLabel, LinkURL: s.publicURL + communityPage(n.CommunityID), UnsubscribeURL: s.publicURL + unsubscribePath + unsubscribeCode(choice),
	}
	content.Sentence, err = sentence(v, n, nil, community)
	if err != nil {
		return nil, err
	}
	if n.PostID != "" {
		post, err := posts.Rows.Get(v.Cache, n.PostID)
		if post == nil {
			return nil, err
		}
		content.Quote = post.Text
	}
	message := mail.Compose(content)
	message.To = user.AddressText
	message.MessageID = string(n.ID)
	return &message, nil
}
