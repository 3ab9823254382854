package membership

import (
	"slices"

	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// EndEverywhere takes a contributor that is being deleted out of every
// community, and cancels its open requests.
func EndEverywhere(tx *write.Tx, contributor store.ID) error {
	actor, err := tx.Facts.Actor(contributor)
	if err != nil {
		return err
	}
	tx.Lock(contributor)
	tx.Share(actor.Roots()...)
	tx.UnlessTouched(contributor) // Any other root may still invite them.
	var roots []store.ID
	if err := tx.DB().Model(&store.Membership{}).Where("contributor_id = ?", contributor).Order("root_id").Pluck("root_id", &roots).Error; err != nil {
		return err
	}
	for _, root := range slices.Compact(roots) {
		if err := End(tx, actor, store.Location{RootID: root, CommunityID: root}, Deleted); err != nil {
			return err
		}
	}
	return consent.CancelAll(tx, tx.DB().Where(store.AddressedTo(actor.ID, actor.Address())))
}

// EraseUser is the eraser for a user who is being deleted. It ends their memberships,
// cancels their open requests and the invitations that they sent, and wipes their
// address, answers and notes from the requests that are kept.
func EraseUser(tx *write.Tx, user *store.User) error {
	if err := EndEverywhere(tx, user.ID); err != nil {
		return err
	}
	if err := consent.CancelAll(tx, tx.DB().Where("sender_id = ? AND kind = ?", user.ID, store.Invitation)); err != nil {
		return err
	}
	if err := tx.DB().Model(&store.Request{}).Where("sender_id = ? AND note <> ''", user.ID).Update("note", "").Error; err != nil {
		return err
	}
	return tx.DB().Model(&store.Request{}).Where(store.AddressedTo(user.ID, user.Address)).
		Updates(map[string]any{"address": nil, "address_text": "", "answers": "null", "note": "", "closing_note": ""}).Error
}
