package membership

import (
	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A Cause is why a membership ended.
type Cause string

// The causes that a member.left event gives.
const (
	Chose   Cause = "LEFT"
	Removed Cause = "REMOVED"
	Expired Cause = "EXPIRED"
	Banned  Cause = "BANNED"
	Deleted Cause = "DELETED"
	// AddressLost ends a membership that came by an address the member no longer has.
	AddressLost Cause = "ADDRESS_LOST"
)

// End takes an actor out of a community and those below it, with its roles and
// open requests there, once the caller has been found to have the right. It is
// LAST_OWNER if that leaves the root without one.
func End(tx *write.Tx, actor *facts.Actor, at store.Location, cause Cause) error {
	theirs := func() *gorm.DB {
		return tx.DB().Where("contributor_id = ?", actor.ID).Where(at.AndBelow("memberships"))
	}
	// A community is younger than those above it, so this goes from the bottom up.
	ended, err := store.All[store.Membership](theirs().Order("community_id DESC"))
	if err != nil {
		return err
	}
	address, err := addressToUninvite(tx.View, actor, ended, cause)
	if err != nil {
		return err
	}
	if err := keepRestrictions(tx, ended); err != nil {
		return err
	}
	if err := theirs().Delete(&store.Membership{}).Error; err != nil {
		return err
	}
	if err := consent.CancelAll(tx, tx.DB().Where(store.AddressedTo(actor.ID, address)).Where(at.AndBelow("requests"))); err != nil {
		return err
	}
	for _, m := range ended {
		event := tx.Emit(Left, m.Location, actor.ID, store.Data{"membershipID": m.ID, "route": m.Route, "cause": cause})
		if m.Unconfirmed {
			event.Details["unconfirmed"] = true
		}
		if cause == Expired {
			event.ActorID, event.ActedAsAdmin = "", false
		}
	}
	if at.CommunityID != at.RootID || len(ended) == 0 {
		return nil
	}
	tree, err := tx.Facts.Tree(at.RootID)
	if err != nil || actor.HoldsRoleUntil(at.RootID, tree.BuiltIn(authz.OwnerPosition), tx.Now()) != 0 {
		return err
	}
	return RequireOwner(tx, at.RootID)
}

// addressToUninvite returns the address whose invitations are cancelled when the
// memberships end. Cancelling one tells whose the address is. So the address is empty
// if every membership was unconfirmed or is hidden from whoever ends it, unless they
// see the address anyway.
func addressToUninvite(v *engine.View, actor *facts.Actor, ended []*store.Membership, cause Cause) (store.Key, error) {
	byAnother := cause == Removed || cause == Banned
	for _, m := range ended {
		if m.Unconfirmed {
			continue
		}
		if !byAnother {
			return actor.Address(), nil
		}
		if seen, err := decide.SeesWhoIsIn(v, m.Location); seen || err != nil {
			return actor.Address(), err
		}
	}
	if !byAnother {
		return "", nil
	}
	if seen, err := decide.SeesAddress(v, actor); !seen {
		return "", err
	}
	return actor.Address(), nil
}

// RequireOwner returns LAST_OWNER unless the root still has an Owner who is a
// person and whose role does not expire.
func RequireOwner(tx *write.Tx, root store.ID) error {
	tx.Lock(root)
	place, err := tx.Facts.Place(root)
	if err != nil {
		return err
	}
	kept, err := store.Exists(tx.DB().Table("role_grants g").
		Joins("JOIN memberships m ON m.id = g.membership_id").Joins("JOIN users u ON u.id = m.contributor_id").
		Where("g.role_id = ? AND g.expires_at IS NULL AND m.expires_at IS NULL", place.Tree.BuiltIn(authz.OwnerPosition).ID).
		Where("u.bot_owner_id IS NULL AND u.deleted_at IS NULL"))
	if err != nil || kept {
		return err
	}
	return fault.New(fault.LastOwner, "The %s %q would be left without an Owner. Make another person Owner first, with no expiry, or delete it.",
		place.Kind.Noun(), place.DisplayName).With("communityID", string(root))
}
