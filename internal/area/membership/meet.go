package membership

import (
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// meetRequests settles the other requests that were open for someone who has just
// come in, and reports whether there were any. A request is met, and so becomes
// ACCEPTED, only if they now have what it was for.
func meetRequests(tx *write.Tx, entry Entry) (found bool, err error) {
	open, err := OpenRequests(tx, entry.Actor, entry.Place)
	if err != nil {
		return false, err
	}
	for _, request := range open {
		if request.Kind == store.Invitation {
			err = meetInvitation(tx, entry, request)
		} else {
			err = meetApplication(tx, entry, request)
		}
		if err != nil {
			return false, err
		}
	}
	return len(open) > 0, nil
}

// meetInvitation gives the member the invitation's role, for as long as it said.
func meetInvitation(tx *write.Tx, entry Entry, invitation *store.Request) error {
	if reveals, err := wouldRevealAddress(tx.View, entry, invitation); reveals || err != nil {
		return err
	}
	member, err := decide.Ask(tx.View).About(entry.Actor.ID).At(entry.Place).Standing()
	if err != nil {
		return err
	}
	offer, err := offerOf(tx.View, invitation, member)
	if fault.As(err) != nil {
		return consent.Close(tx, store.Cancelled, invitation)
	}
	if err != nil {
		return err
	}
	if refusal := MayDeny(offer.Giver, member, offer.Role); refusal != nil {
		return nil //nolint:nilerr // The sender could not put those denies on them unasked, so it waits for their answer.
	}
	if err := widen(tx, offer); err != nil {
		return err
	}
	invitation.ContributorID = member.Actor.ID
	return consent.Meet(tx, invitation)
}

// wouldRevealAddress reports whether meeting an invitation would tell its sender, or
// whoever is adding someone unasked, whose an address is. Such an invitation stays
// open until the invitee answers it.
func wouldRevealAddress(v *engine.View, entry Entry, invitation *store.Request) (bool, error) {
	if invitation.ContributorID != "" || !entry.isUnasked(v.Caller()) {
		return false, nil
	}
	if sees, err := decide.SeesAddress(v, entry.Actor); !sees {
		return true, err
	}
	sender, err := fault.Optional(v.Facts.Agent(invitation.SenderID))
	if sender == nil {
		return true, err
	}
	shown, err := decide.ShowsAddress(v, entry.Actor, sender, invitation.SentAsAdmin)
	return !shown, err
}

// meetApplication closes the new member's application, unless it came by a link that
// would give them more than they have now.
func meetApplication(tx *write.Tx, entry Entry, application *store.Request) error {
	if application.Route == store.ByInviteLink {
		roleID, end := termsIfApproved(application, entry.Place.Tree, tx.Now())
		asked := Entry{Actor: entry.Actor, Place: entry.Place, Role: entry.Place.Tree.Role(roleID), Route: application.Route, ExpiresAt: end}
		if gain, err := GainOf(tx.View, asked); gain != nil || err != nil {
			return err
		}
	}
	return consent.Meet(tx, application)
}

// OpenRequests returns an actor's open application and invitations in a community.
func OpenRequests(tx *write.Tx, actor *facts.Actor, place *facts.Place) ([]*store.Request, error) {
	// The || keeps PostgreSQL to the indexes that begin with the person, whatever its statistics say.
	const anyOpen = "SELECT 1 FROM requests WHERE ? AND community_id || state = ?"
	if found, err := tx.Rarely(anyOpen, store.AddressedTo(actor.ID, actor.Address()), string(place.ID)+string(store.Open)); !found {
		return nil, err
	}
	return consent.StillOpen(tx, tx.DB().Where(store.AddressedTo(actor.ID, actor.Address())).Where("community_id = ?", place.ID))
}
