package feed

import (
	"cmp"
	"slices"

	"github.com/riverqueue/river"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/delivery/mail"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A round gathers the notices of one write, and stores them together.
type round struct {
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
func (r *round) tell(d draft, users ...store.ID) error {
	r.tx.Facts.ExpectActors(users...)
	for _, id := range users {
		user, err := r.tx.Facts.User(id)
		if err != nil {
			return err
		}
		if user == nil || user.IsBot() || id == r.tx.Caller().UserID {
			continue
		}
		if d.Needs != "" {
			if stands, err := standsFor(r.tx.View, id, d.Grounds); err != nil {
				return err
			} else if !stands {
				continue
			}
		}
		d.ID, d.UserID, d.CreatedAt = store.NewID(), id, r.tx.Now()
		r.rows = append(r.rows, new(d.Notification))
		if user.Address != "" {
			if err := r.post(d, user.AddressText); err != nil {
				return err
			}
		}
	}
	return nil
}

// post mails a notice to an address, if it is one that is mailed.
func (r *round) post(d draft, to string) error {
	if d.path == "" || !r.outbox.Enabled() {
		return nil
	}
	community, err := r.tx.Facts.Community(d.CommunityID)
	if err != nil {
		return err
	}
	content := mail.Content{LinkText: openLabel, LinkURL: r.publicURL + d.path, Quote: reason(&d.Notification, d.request)}
	if content.Sentence, err = sentence(r.tx.View, &d.Notification, d.request, community); err != nil {
		return err
	}
	if d.Type == invitationReceived {
		content.Quote, content.LinkText = d.request.Note, "Sign in with this address to answer"
	}
	message := mail.Compose(content)
	message.To, message.MessageID = to, string(store.NewID())
	r.mail = append(r.mail, noticeMailJob{Message: message, RequestID: d.RequestID, ReaderID: d.UserID, SubjectID: d.SubjectID})
	return nil
}

func (r *round) store() error {
	if len(r.rows) > 0 {
		if err := r.tx.DB().Create(r.rows).Error; err != nil {
			return err
		}
	}
	return r.runner.Enqueue(r.tx, r.mail...)
}

const (
	openLabel = "Open in Kith"
	feedPage  = "/feed"
)

func communityPage(id store.ID) string    { return "/c/" + string(id) }
func applicationsPage(id store.ID) string { return communityPage(id) + "/admin/requests" }
func resourcesPage(id store.ID) string    { return communityPage(id) + "/resources" }

// A Notice is what another area has to tell.
type Notice struct {
	// Type is part of the API, such as "membership.expiring".
	Type string
	// Sentence must hold nobody's name. Where it says {subject} or {community},
	// the reader finds the name that those have when it is read.
	Sentence    string
	CommunityID store.ID
	SubjectID   store.ID
	// Needs, if set, keeps it from whoever does not hold this in the community, now or later.
	Needs authz.Action
	// Mail also mails it, with a link to Path or else to the community's page.
	Mail bool
	Path string
	// Series, if set, folds it into one notice with the others of its kind.
	Series Series
}

// Notify gives a notice to users, once each. It passes over the caller, bots,
// organizations and anyone deleted. It checks no privilege of the caller's.
func (s *Service) Notify(tx *write.Tx, notice Notice, users ...store.ID) error {
	d := draft{Notification: store.Notification{
		Type: notice.Type, Sentence: notice.Sentence, CommunityID: notice.CommunityID, SubjectID: notice.SubjectID,
	}}
	if notice.Needs != "" {
		d.Grounds = holding(notice.Needs, notice.CommunityID)
	}
	if notice.Mail {
		d.path = cmp.Or(notice.Path, communityPage(notice.CommunityID))
	}
	r := &round{Service: s, tx: tx}
	if err := r.tellInSeries(d, notice.Series, slices.Compact(slices.Sorted(slices.Values(users)))); err != nil {
		return err
	}
	r.stamp()
	return r.store()
}

// delivered logs that so many notices are new or have grown, for those who
// follow the log, and returns the event's number.
func (r *round) delivered(count int) int64 {
	return r.tx.Emit(Delivered, store.Location{}, "", store.Data{"count": count}).Seq
}

// stamp gives the rows an event of their own.
func (r *round) stamp() {
	if len(r.rows) == 0 {
		return
	}
	seq := r.delivered(len(r.rows))
	for _, row := range r.rows {
		row.EventSeq = seq
	}
}
