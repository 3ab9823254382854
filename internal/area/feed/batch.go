package feed

import (
	"github.com/riverqueue/river"

	"github.com/kith-server/kith/internal/delivery/mail"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A noticeBatch gathers notices and their mail inside a write, and saves them together.
type noticeBatch struct {
	*Service
	tx   *write.Tx
	rows []*store.Notification
	mail []river.JobArgs
}

// A draft is a notice that has no reader yet.
type draft struct {
	store.Notification
	request *store.Request
	// path, if set, has it mailed too, with a link to that page.
	path string
}

// tell gives a notice to each of the users who is a person and not the caller.
func (b *noticeBatch) tell(d draft, users ...store.ID) error {
	b.tx.Facts.ExpectActors(users...)
	for _, id := range users {
		user, err := b.tx.Facts.User(id)
		if err != nil {
			return err
		}
		if user == nil || user.IsBot() || id == b.tx.Caller().UserID {
			continue
		}
		entitled := true
		if d.Needs != "" {
			// A notice that cannot be judged is kept, since the feed judges it again. It is not mailed.
			kept, err := decide.IfTooCostly(b.tx.View, true, func() (_ bool, err error) {
				entitled, err = judgeGrounds(b.tx.View, id, d.Grounds)
				return entitled, err
			})
			if err != nil {
				return err
			}
			if !kept {
				continue
			}
		}
		d.ID = store.NewID()
		d.UserID = id
		d.CreatedAt = b.tx.Now()
		b.rows = append(b.rows, new(d.Notification))
		if entitled && user.Address != "" && user.SuspendedAt == 0 {
			if err := b.queueMail(d, user.AddressText); err != nil {
				return err
			}
		}
	}
	return nil
}

// queueMail adds the mail of a notice to the batch. A draft with no path has none.
func (b *noticeBatch) queueMail(d draft, to string) error {
	if d.path == "" || b.tx.Quiet || !b.outbox.Enabled() {
		return nil
	}
	community, err := b.tx.Facts.Community(d.CommunityID)
	if err != nil {
		return err
	}
	content := mail.Content{LinkText: openLabel, LinkURL: b.publicURL + d.path, Quote: denialReason(&d.Notification, d.request)}
	content.Sentence, err = sentence(b.tx.View, &d.Notification, d.request, community)
	if err != nil {
		return err
	}
	if d.Type == invitationReceived {
		content.Quote = d.request.Note
		content.LinkText = "Sign in with this address to answer"
	}
	message := mail.Compose(content)
	message.To = to
	message.MessageID = string(store.NewID())
	b.mail = append(b.mail, noticeMailJob{Message: message, RequestID: d.RequestID, ReaderID: d.UserID, SubjectID: d.SubjectID})
	return nil
}

func (b *noticeBatch) save() error {
	if len(b.rows) > 0 {
		if err := b.tx.DB().Create(b.rows).Error; err != nil {
			return err
		}
	}
	b.tx.Enqueue(b.mail...)
	return nil
}

const (
	openLabel = "Open in Kith"
	feedPage  = "/feed"
)

func communityPage(id store.ID) string    { return "/c/" + string(id) }
func applicationsPage(id store.ID) string { return communityPage(id) + "/admin/requests" }
func resourcesPage(id store.ID) string    { return communityPage(id) + "/resources" }

// emitDelivered logs that a number of notices are new or have grown, so that
// streams hear of them, and returns the event's number.
func (b *noticeBatch) emitDelivered(count int) int64 {
	return b.tx.Emit(Delivered, store.Location{}, "", store.Data{"count": count}).Seq
}

// giveOwnEvent ties the notices to a Delivered event. Those that answer no event
// of this write need one, since streams find notices by their event.
func (b *noticeBatch) giveOwnEvent() {
	if len(b.rows) == 0 {
		return
	}
	seq := b.emitDelivered(len(b.rows))
	for _, row := range b.rows {
		row.EventSeq = seq
	}
}
