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

// TellConcerned tells those whom the events concern, who need not have opted in.
func (s *Service) TellConcerned(tx *write.Tx, events []store.Event) error {
	r := &round{Service: s, tx: tx}
	rows, invitees, err := prepare(tx, events)
	if err != nil {
		return err
	}
	for _, event := range events {
		request := rows[event.Details.ID("requestID")]
		d := draft{Notification: store.Notification{EventSeq: event.Seq, CommunityID: event.CommunityID}}
		switch event.Type {
		case consent.Opened, membership.InvitationResent:
			if request != nil && request.State == store.Open {
				err = r.opened(d, request, invitees[request.Address])
			}
		case consent.Accepted, consent.Denied:
			if request != nil {
				err = r.decided(d, request, event.Details[consent.MetAnotherWay] == true)
			}
		case membership.Joined:
			err = r.added(d, event)
		case membership.Left:
			err = r.left(d, event, events)
		case resources.Attached, resources.Detached:
			err = r.shared(d, event, request)
		case identity.AddressChanged:
			err = r.readdressed(d, event.SubjectID)
		}
		if err != nil {
			return err
		}
	}
	return r.store()
}

// prepare withdraws the notices of requests that were cancelled or sent again.
// It returns the other requests that the events are about, and the users who
// have verified their addresses.
func prepare(tx *write.Tx, events []store.Event) (rows map[store.ID]*store.Request, invitees map[store.Key]*store.User, err error) {
	var wanted, withdrawn []store.ID
	for _, event := range events {
		id := event.Details.ID("requestID")
		if event.Type == consent.Cancelled || event.Type == membership.InvitationResent {
			withdrawn = append(withdrawn, id)
		}
		if id != "" && event.Type != consent.Cancelled {
			wanted = append(wanted, id)
		}
	}
	if len(withdrawn) > 0 {
		err = tx.DB().Where(store.In("request_id", withdrawn)).Delete(&store.Notification{}).Error
	}
	if err != nil || len(wanted) == 0 {
		return nil, nil, err
	}
	if rows, err = consent.Rows.Load(tx.Context(), tx.DB(), wanted); err != nil {
		return nil, nil, err
	}
	var addresses []store.Key
	for _, request := range rows {
		tx.Facts.ExpectActors(request.ContributorID, request.SenderID)
		if request.ContributorID == "" && request.Address != "" && request.State == store.Open {
			addresses = append(addresses, request.Address)
		}
	}
	if len(addresses) > 0 {
		invitees, err = store.Index(tx.DB().Where(store.In("address", addresses)), func(u *store.User) store.Key { return u.Address })
	}
	for _, user := range invitees {
		tx.Facts.ExpectActors(user.ID)
	}
	return rows, invitees, err
}

// added tells someone whom another has made a member without their asking.
func (r *round) added(d draft, event store.Event) error {
	if event.Details.String("route") != string(store.ByAssignment) {
		return nil
	}
	member, err := fault.Optional(r.tx.Facts.Actor(event.SubjectID))
	if member == nil {
		return err
	}
	d.Type, d.SubjectID, d.path = memberAdded, event.ActorID, communityPage(d.CommunityID)
	if !member.IsPerson() {
		d.SubjectID, d.Sentence = member.ID, representedAdded
	}
	return r.tellContributor(d, member.ID)
}

// left tells the Owners of someone who chose to leave, once for all the
// communities that went with it.
func (r *round) left(d draft, event store.Event, all []store.Event) error {
	if event.Details.String("cause") != string(membership.Chose) || slices.ContainsFunc(all, func(other store.Event) bool {
		return other.Seq != event.Seq && other.Type == event.Type && other.SubjectID == event.SubjectID && event.Within(other.CommunityID)
	}) {
		return nil
	}
	ids, err := Owners(r.tx.View, event.CommunityID)
	if err != nil {
		return err
	}
	d.Type, d.SubjectID, d.Grounds = memberLeft, event.SubjectID, holding(authz.Read, event.CommunityID)
	return r.tell(d, ids...)
}

// shared tells the Owners and the resource's admins that it came or went.
// Whoever asked for it hears that their request was accepted instead.
func (r *round) shared(d draft, event store.Event, request *store.Request) error {
	id := event.Details.ID("resourceID")
	if err := r.nameResource(&d, id); err != nil {
		return err
	}
	if d.Type = resourceAttached; event.Type == resources.Detached {
		d.Type = resourceDetached
	}
	owning, err := Owners(r.tx.View, event.CommunityID)
	if err != nil {
		return err
	}
	admins, err := resources.Admins(r.tx.View, id)
	if err != nil {
		return err
	}
	if request != nil {
		owning, admins = without(owning, request.SenderID), without(admins, request.SenderID)
	}
	d.Grounds = holding(authz.Read, event.CommunityID)
	if err := r.tell(d, owning...); err != nil {
		return err
	}
	d.Grounds = store.Grounds{NeedsAdminOf: id}
	return r.tell(d, without(admins, owning...)...)
}

func (r *round) nameResource(d *draft, id store.ID) error {
	resource, err := resources.Rows.Get(r.tx.Cache, id)
	if resource != nil {
		d.ResourceName = resource.DisplayName
	}
	return err
}
