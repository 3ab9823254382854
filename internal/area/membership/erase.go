package membership

import (
	"slices"

	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// EndEverywhere takes a contributor that is being deleted out of every
// community, and cancels its open requests, and the invitations to an address that goes with it.
func EndEverywhere(tx *write.Tx, contributor store.ID, address store.Key) error {
	actor, err := tx.Facts.Actor(contributor)
	if err != nil {
		return err
	}
	roots := slices.Compact(slices.Sorted(slices.Values(actor.Roots())))
	tx.Lock(contributor)
	tx.Share(roots...)
	tx.UnlessTouched(contributor) // Any other root may still invite them.
	room := write.Batch
	if actor.User == nil { // An organization's rows go with it, so none can wait for the sweep.
		room = len(actor.AllSeats) + len(roots)
	}
	for _, root := range roots {
		// The trees share one batch, but each needs an event for the other areas to react to.
		cleared, err := end(tx, actor, store.Location{RootID: root, CommunityID: root}, Deleted, max(room, 1))
		if err != nil {
			return err
		}
		room -= cleared
	}
	return consent.CancelAll(tx, tx.DB().Where(store.AddressedTo(actor.ID, address)))
}

// EraseUser is the eraser for a user who is being deleted. It ends their memberships,
// cancels their open requests and the invitations that they sent, and wipes their
// address, answers and notes from the requests that are kept.
func EraseUser(tx *write.Tx, user *store.User) error {
	if err := EndEverywhere(tx, user.ID, user.Address); err != nil {
		return err
	}
	if err := withdrawSentBy(tx, user.ID); err != nil {
		return err
	}
	if err := consent.EraseNotes(tx, user.ID); err != nil {
		return err
	}
	return tx.DB().Model(&store.Request{}).Where(store.AddressedTo(user.ID, user.Address)).
		Updates(map[string]any{"address": nil, "address_text": "", "answers": "null", "note": "", "closing_note": ""}).Error
}
