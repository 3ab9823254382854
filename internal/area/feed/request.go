package feed

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/resources"
	"github.com/kith-server/kith/internal/store"
)

func (r *round) about(d *draft, request *store.Request) error {
	d.request, d.RequestID, d.CommunityID = request, request.ID, request.CommunityID
	return r.nameResource(d, request.ResourceID)
}

// opened tells the side that is asked. For an invitation by address, invitee is
// the user who has verified it, if any.
func (r *round) opened(d draft, request *store.Request, invitee *store.User) error {
	if err := r.about(&d, request); err != nil {
		return err
	}
	d.SubjectID = request.SenderID
	switch request.Kind {
	case store.Application:
		d.Type, d.SubjectID, d.path = applicationReceived, request.ContributorID, applicationsPage(d.CommunityID)
		return r.tellDeciders(d, authz.Grant, d.CommunityID)
	case store.ResourceOffer:
		d.Type, d.path = resourceOffered, resourcesPage(d.CommunityID)
		return r.tellDeciders(d, authz.Update, d.CommunityID)
	case store.ResourceAsk:
		d.Type, d.path = resourceAsked, feedPage
		return r.tellResourceAdmins(d)
	}
	d.Type, d.path = invitationReceived, communityPage(d.CommunityID)
	switch {
	case request.ContributorID != "":
		return r.tellContributor(d, request.ContributorID)
	case invitee != nil:
		return r.tell(d, invitee.ID)
	}
	return r.post(d, request.AddressText)
}

// decided tells the side that asked. Unanswered says that the request's purpose was met another way.
func (r *round) decided(d draft, request *store.Request, unanswered bool) error {
	if err := r.about(&d, request); err != nil {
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
		return r.tellContributor(d, request.ContributorID)
	case store.Invitation:
		d.Type, d.Grounds = pick(invitationAccepted, invitationDenied), holding(authz.Invite, d.CommunityID)
		return r.tell(d, request.SenderID)
	}
	d.Type = pick(sharingAccepted, sharingDenied)
	if err := r.tell(d, request.SenderID); err != nil || request.Kind != store.ResourceAsk || request.State != store.Denied {
		return err
	}
	return r.tellResourceAdmins(d)
}

// tellResourceAdmins tells those of them who are members, except the request's sender.
func (r *round) tellResourceAdmins(d draft) error {
	ids, err := resources.AdminsIn(r.tx.View, d.request.ResourceID, d.CommunityID)
	if err != nil {
		return err
	}
	d.Grounds = store.Grounds{Needs: authz.Read, NeedsIn: d.CommunityID, NeedsAdminOf: d.request.ResourceID}
	return r.tell(d, without(ids, d.request.SenderID)...)
}

// readdressed makes a user's feed follow their verified address: invitations to
// the old one go, and those waiting for the new one come. They were mailed already.
func (r *round) readdressed(d draft, id store.ID) error {
	user, err := r.tx.Facts.User(id)
	if user == nil {
		return err
	}
	err = r.tx.DB().Where(`user_id = ? AND EXISTS (SELECT 1 FROM requests
		WHERE requests.id = request_id AND contributor_id IS NULL AND notifications.type = ?)`, id, invitationReceived).
		Delete(&store.Notification{}).Error
	if err != nil || user.Address == "" {
		return err
	}
	waiting, err := store.All[store.Request](r.tx.DB().
		Where("address = ? AND contributor_id IS NULL", user.Address).Where(store.WithStatus(store.Open, r.tx.Now())).Order("id"))
	for _, invitation := range waiting {
		// Not through tell, since proving the address may well be the user's own act.
		r.rows = append(r.rows, &store.Notification{
			ID: store.NewID(), UserID: id, EventSeq: d.EventSeq, Type: invitationReceived, CreatedAt: r.tx.Now(),
			CommunityID: invitation.CommunityID, SubjectID: invitation.SenderID, RequestID: invitation.ID,
		})
	}
	return err
}
