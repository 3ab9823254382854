package feed

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/resources"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// TellConcerned is the reaction to the events that concern somebody directly, such
// as an invitation. They are told without having opted in.
func (s *Service) TellConcerned(tx *write.Tx, events []store.Event) error {
	b := &noticeBatch{Service: s, tx: tx}
	if err := withdrawNotices(tx, events); err != nil {
		return err
	}
	requests := requestsOf(tx, events)
	invitees, err := inviteesOf(tx, requests)
	if err != nil {
		return err
	}
	for _, event := range events {
		request := requests[event.Details.ID("requestID")]
		d := draft{Notification: store.Notification{EventSeq: event.Seq, CommunityID: event.CommunityID}}
		switch event.Type {
		case consent.Opened, membership.InvitationResent:
			if request != nil && request.State == store.Open {
				err = b.tellOfRequest(d, request, invitees[request.Address])
			}
		case consent.Accepted, consent.Denied:
			if request != nil {
				err = b.tellOfDecision(d, request, event.Details[consent.MetAnotherWay] == true)
			}
		case membership.Joined:
			err = b.tellOfAssignment(d, event)
		case membership.Left:
			err = b.tellOfLeaving(d, event)
		case resources.Attached, resources.Detached:
			err = b.tellOfSharing(d, event, request)
		case identity.AddressChanged:
			err = b.followAddress(d, event.SubjectID)
		}
		if err != nil {
			return err
		}
	}
	return b.save()
}

// withdrawNotices deletes the notices of the requests that were cancelled or sent again.
func withdrawNotices(tx *write.Tx, events []store.Event) error {
	var ids []store.ID
	for _, event := range events {
		if event.Type == consent.Cancelled || event.Type == membership.InvitationResent {
			ids = append(ids, event.Details.ID("requestID"))
		}
	}
	if len(ids) == 0 {
		return nil
	}
	return tx.DB().Where(store.In("request_id", ids)).Delete(&store.Notification{}).Error
}

// requestsOf returns the requests that the events are about, each as its last event has it.
func requestsOf(tx *write.Tx, events []store.Event) map[store.ID]*store.Request {
	requests := map[store.ID]*store.Request{}
	for _, event := range events {
		if request, ok := event.Aside.(*store.Request); ok {
			requests[request.ID] = request
			tx.Facts.ExpectActors(request.ContributorID, request.SenderID)
		}
	}
	return requests
}

// inviteesOf loads the users who have verified an address that one of the open requests invites.
func inviteesOf(tx *write.Tx, requests map[store.ID]*store.Request) (map[store.Key]*store.User, error) {
	var addresses []store.Key
	for _, request := range requests {
		if request.ContributorID == "" && request.Address != "" && request.State == store.Open {
			addresses = append(addresses, request.Address)
		}
	}
	if len(addresses) == 0 {
		return nil, nil
	}
	invitees, err := store.Index(tx.DB().Where(store.In("address", addresses)), func(u *store.User) store.Key { return u.Address })
	if err != nil {
		return nil, err
	}
	for _, user := range invitees {
		tx.Facts.ExpectActors(user.ID)
	}
	// Someone who proves one of the other addresses meanwhile cannot see its invitation yet.
	unheld := slices.DeleteFunc(addresses, func(address store.Key) bool { return invitees[address] != nil })
	tx.Unless("SELECT 1 FROM users WHERE ?", store.In("address", unheld))
	return invitees, nil
}

// tellOfAssignment tells someone whom another has made a member without their asking.
func (b *noticeBatch) tellOfAssignment(d draft, event store.Event) error {
	route := store.Route(event.Details.String("route"))
	if b.tx.Quiet || route != store.ByAssignment && (route != store.ByImport || event.ActorID == event.SubjectID) {
		return nil
	}
	member, err := fault.Optional(b.tx.Facts.Actor(event.SubjectID))
	if member == nil {
		return err
	}
	d.Type = memberAdded
	d.SubjectID = event.ActorID
	d.path = communityPage(d.CommunityID)
	if event.ActorID == "" {
		d.Sentence = "You were added to {community}."
	}
	if !member.IsPerson() {
		d.SubjectID = member.ID
		d.Sentence = representedAdded
	}
	return b.tellContributor(d, member.ID)
}

// tellOfLeaving tells the Owners of someone who chose to leave, once for all the
// communities that went with it.
func (b *noticeBatch) tellOfLeaving(d draft, event store.Event) error {
	leaving, _ := event.Aside.(membership.Leaving)
	if event.Details.String("cause") != string(membership.Chose) || leaving.WithAbove {
		return nil
	}
	ids, err := Owners(b.tx.View, event.CommunityID)
	if err != nil {
		return err
	}
	d.Type = memberLeft
	d.SubjectID = event.SubjectID
	d.Grounds = needing(authz.Read, event.CommunityID)
	return b.tell(d, ids...)
}

// tellOfSharing tells the Owners and the resource's admins that it was attached or detached.
// Whoever asked for it hears that their request was accepted instead.
func (b *noticeBatch) tellOfSharing(d draft, event store.Event, request *store.Request) error {
	id := event.Details.ID("resourceID")
	if err := b.nameResource(&d, id); err != nil {
		return err
	}
	d.Type = resourceAttached
	if event.Type == resources.Detached {
		d.Type = resourceDetached
	}
	owning, err := Owners(b.tx.View, event.CommunityID)
	if err != nil {
		return err
	}
	admins, err := resources.Admins(b.tx.View, id)
	if err != nil {
		return err
	}
	if request != nil {
		owning, admins = without(owning, request.SenderID), without(admins, request.SenderID)
	}
	d.Grounds = needing(authz.Read, event.CommunityID)
	if err := b.tell(d, owning...); err != nil {
		return err
	}
	d.Grounds = store.Grounds{NeedsAdminOf: id}
	return b.tell(d, without(admins, owning...)...)
}

func (b *noticeBatch) nameResource(d *draft, id store.ID) error {
	resource, err := resources.Rows.Get(b.tx.Cache, id)
	if err != nil {
		return err
	}
	if resource != nil {
		d.ResourceName = resource.DisplayName
	}
	return nil
}
