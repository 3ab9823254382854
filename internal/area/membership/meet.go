package membership

import (
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// meetRequests settles the other requests that were open for someone who has
// just come in, and reports whether there were any. None reads ACCEPTED unless
// they now have what it was for.
func meetRequests(tx *write.Tx, entry Entry) (found bool, err error) {
	open, err := OpenRequests(tx, entry.Actor, entry.Place)
	for i := 0; err == nil && i < len(open); i++ {
		if open[i].Kind == store.Invitation {
			err = meetInvitation(tx, entry, open[i])
		} else {
			err = meetApplication(tx, entry, open[i])
		}
	}
	return len(open) > 0, err
}

// meetInvitation gives the member the invitation's role, for as long as it said.
func meetInvitation(tx *write.Tx, entry Entry, invitation *store.Request) error {
	if tells, err := tellsAddress(tx.View, entry, invitation); tells || err != nil {
		return err
	}
	member, err := decide.Ask(tx.View).About(entry.Actor.ID).At(entry.Place).Standing()
	if err != nil {
		return err
	}
	offer, err := offerOf(tx.View, invitation, member)
	if fault.As(err) != nil {
		return consent.Close(tx, store.Cancelled, invitation)
	} else if err != nil {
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

// tellsAddress reports whether meeting an invitation would tell its sender, or
// whoever is adding someone unasked, whose an address is. It then waits for an answer.
func tellsAddress(v *engine.View, entry Entry, invitation *store.Request) (bool, error) {
	if invitation.ContributorID != "" || !entry.isUnasked(v.Caller()) {
		return false, nil
	}
	if sees, err := decide.SeesAddress(v, entry.Actor); !sees {
		return true, err
	}
	sender, err := fault.Optional(v.Facts.Actor(invitation.SenderID))
	if sender == nil {
		return true, err
	}
	shown, err := decide.ShowsAddress(v, entry.Actor, sender, invitation.SentAsAdmin)
	return !shown, err
}

// meetApplication leaves open one that was made by a link which gives more than they have now.
func meetApplication(tx *write.Tx, entry Entry, application *store.Request) error {
	if application.Route == store.ByInviteLink {
		roleID, end := termsOf(application, entry.Place.Tree, tx.Now())
		asked := Entry{Actor: entry.Actor, Place: entry.Place, Role: entry.Place.Tree.Role(roleID), Route: application.Route, ExpiresAt: end}
		if gain, err := GainOf(tx.View, asked); gain != nil || err != nil {
			return err
		}
	}
	return consent.Meet(tx, application)
}
