package feed

import (
	"cmp"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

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
		d.Grounds = needing(notice.Needs, notice.CommunityID)
	}
	if notice.Mail {
		d.path = cmp.Or(notice.Path, communityPage(notice.CommunityID))
	}
	b := &noticeBatch{Service: s, tx: tx}
	if err := b.tellInSeries(d, notice.Series, slices.Compact(slices.Sorted(slices.Values(users)))); err != nil {
		return err
	}
	b.giveOwnEvent()
	return b.save()
}

// TellPlatformAdmins is Notify for all of them.
func (s *Service) TellPlatformAdmins(tx *write.Tx, notice Notice) error {
	var admins []store.ID
	if err := tx.DB().Model(&store.User{}).Where("platform_admin").Pluck("id", &admins).Error; err != nil {
		return err
	}
	return s.Notify(tx, notice, admins...)
}
