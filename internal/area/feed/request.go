package feed

import (
	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/resources"
	"github.com/kith-server/kith/internal/store"
)

// setRequest makes a draft a notice about a request.
func (b *noticeBatch) setRequest(d *draft, request *store.Request) error {
	d.request = request
	d.RequestID = request.ID
	d.CommunityID = request.CommunityID
	return b.nameResource(d, request.ResourceID)
}

// tellOfRequest tells the side that is asked. For an invitation by address, invitee is
// the user who has verified it, if any.
func (b *noticeBatch) tellOfRequest(d draft, request *store.Request, invitee *store.User) error {
	if err := b.setRequest(&d, request); err != nil {
		return err
	}
	d.SubjectID = request.SenderID
	switch request.Kind {
	case store.Application:
		d.Type = applicationReceived
		d.SubjectID = request.ContributorID
		d.path = applicationsPage(d.CommunityID)
		return b.tellDeciders(d, authz.Grant, d.CommunityID)
	case store.ResourceOffer:
		d.Type = resourceOffered
		d.path = resourcesPage(d.CommunityID)
		return b.tellDeciders(d, authz.Update, d.CommunityID)
	case store.ResourceAsk:
		d.Type = resourceAsked
		d.path = feedPage
		return b.tellResourceAdmins(d)
	}
	d.Type = invitationReceived
	d.path = communityPage(d.CommunityID)
	switch {
	case request.ContributorID != "":
		return b.tellContributor(d, request.ContributorID)
	case invitee != nil:
		return b.tell(d, invitee.ID)
	}
	return b.queueMail(d, request.AddressText)
}

// tellOfDecision tells the side that asked. Unanswered says that the request's purpose was met another way.
func (b *noticeBatch) tellOfDecision(d draft, request *store.Request, unanswered bool) error {
	if err := b.setRequest(&d, request); err != nil {
		return err
	}
	if unanswered {
		d.Sentence = metAnotherWay[request.Kind]
	}
	pick := func(accepted, denied string) string {
		if request.State == store.Accepted {
			return accepted
		}
		return denied
	}
	d.path = pick(communityPage(d.CommunityID), feedPage)
	switch request.Kind {
	case store.Application:
		d.Type = pick(applicationAccepted, applicationDenied)
		return b.tellContributor(d, request.ContributorID)
	case store.Invitation:
		d.Type = pick(invitationAccepted, invitationDenied)
		d.Grounds = needing(authz.Invite, d.CommunityID)
		return b.tell(d, request.SenderID)
	}
	d.Type = pick(sharingAccepted, sharingDenied)
	if err := b.tell(d, request.SenderID); err != nil {
		return err
	}
	if request.Kind == store.ResourceAsk && request.State == store.Denied {
		return b.tellResourceAdmins(d)
	}
	return nil
}

// tellResourceAdmins tells the admins of a request's resource who are members of
// its community, except the request's sender.
func (b *noticeBatch) tellResourceAdmins(d draft) error {
	ids, err := resources.AdminsIn(b.tx.View, d.request.ResourceID, d.CommunityID)
	if err != nil {
		return err
	}
	d.Grounds = store.Grounds{Needs: authz.Read, NeedsIn: d.CommunityID, NeedsAdminOf: d.request.ResourceID}
	return b.tell(d, without(ids, d.request.SenderID)...)
}

// followAddress makes a user's feed follow their verified address: invitations to
// the old one go, and those waiting for the new one come. They were mailed already.
func (b *noticeBatch) followAddress(d draft, id store.ID) error {
	user, err := b.tx.Facts.User(id)
	if user == nil {
		return err
	}
	err = b.tx.DB().Where(`user_id = ? AND EXISTS (SELECT 1 FROM requests
		WHERE requests.id = request_id AND contributor_id IS NULL AND notifications.type = ?)`, id, invitationReceived).
		Delete(&store.Notification{}).Error
	if err != nil || user.Address == "" {
		return err
	}
	toAddress := gorm.Expr("address = ? AND contributor_id IS NULL AND ?", user.Address, store.WithStatus(store.Open, b.tx.Now()))
	waiting, err := store.All[store.Request](b.tx.DB().Where(toAddress).Order("id"))
	if err != nil {
		return err
	}
	var found []store.ID
	for _, invitation := range waiting {
		found = append(found, invitation.ID)
		// This bypasses tell, which passes over the caller: it is usually the user
		// themselves who has proved the address.
		b.rows = append(b.rows, &store.Notification{
			ID: store.NewID(), UserID: id, EventSeq: d.EventSeq, Type: invitationReceived, CreatedAt: b.tx.Now(),
			CommunityID: invitation.CommunityID, SubjectID: invitation.SenderID, RequestID: invitation.ID,
		})
	}
	// Someone who invites the address meanwhile cannot see yet whose it is.
	b.tx.Unless("SELECT 1 FROM requests WHERE ? AND NOT (?) AND ?", toAddress, store.In("id", found), store.NotInDeleted("requests"))
	return nil
}
