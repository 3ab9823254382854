package membership

import (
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
	// Merged ends a membership that has passed to another account.
	Merged Cause = "MERGED"
	// AddressLost ends a membership that came by an address the member no longer has.
	AddressLost Cause = "ADDRESS_LOST"
	// OrganizationLost ends a membership of a hub that came through an organization which the member is no longer in.
	OrganizationLost Cause = "ORGANIZATION_LOST"
)

// End takes an actor out of a community and those below it, with its roles and
// open requests there, once the caller has been found to have the right. It is
// LAST_OWNER if that leaves the root without one. It all takes effect at once,
// but beyond the first batch the memberships get their events from the sweep.
func End(tx *write.Tx, actor *facts.Actor, at store.Location, cause Cause) error {
	_, err := end(tx, actor, at, cause, write.Batch)
	return err
}

// end is End with a first batch of some size. It returns how many memberships it cleared.
func end(tx *write.Tx, actor *facts.Actor, at store.Location, cause Cause, size int) (int, error) {
	tx.Once(touched{actor.ID, at.RootID})
	address, err := addressToUninvite(tx.View, actor, at, cause)
	if err != nil {
		return 0, err
	}
	if err := markEnded(tx, actor.ID, at, cause); err != nil {
		return 0, err
	}
	if err := consent.CancelAll(tx, tx.DB().Where(store.AddressedTo(actor.ID, address)).Where(at.AndBelow("requests"))); err != nil {
		return 0, err
	}
	batch, err := nextEnded(tx, at.RootID, []store.ID{actor.ID}, size)
	if err != nil {
		return 0, err
	}
	batch.first = true
	if err := batch.clear(tx); err != nil || at.CommunityID != at.RootID {
		return len(batch.rows), err
	}
	tree, err := tx.Facts.Tree(at.RootID)
	if err != nil || actor.HoldsRoleUntil(at.RootID, tree.BuiltIn(authz.OwnerPosition), tx.Now()) != 0 {
		return len(batch.rows), err
	}
	return len(batch.rows), RequireOwner(tx, at.RootID)
}

// markEnded makes a contributor's membership of a community expire, which ends those below
// it too. Where they have none, a vacant one does that. One that has expired is left as it is.
func markEnded(tx *write.Tx, contributor store.ID, at store.Location, cause Cause) error {
	m, err := store.First[store.Membership](tx.DB().Where("contributor_id = ? AND community_id = ?", contributor, at.CommunityID))
	if err != nil {
		return err
	}
	ending := &store.Ending{Cause: string(cause), Act: tx.Act(), Vacant: m == nil}
	if cause == OrganizationLost { // Who acted in the organization is not the hub's to know.
		ending.Act = store.Act{At: tx.Now()}
	}
	if m == nil {
		return tx.DB().Create(&store.Membership{
			ID: store.NewID(), ContributorID: contributor, Location: at, JoinedAt: tx.Now(),
			ExpiresAt: store.LongAgo, WarnedExpiry: store.LongAgo, Ending: ending,
		}).Error
	}
	if m.ExpiresAt.Passed(tx.Now()) {
		return nil
	}
	// Whether a restriction lasts depends on the expiry that is about to be replaced.
	if err := keepRestrictions(tx, []*store.Membership{m}); err != nil {
		return err
	}
	// An Owner's membership is taken not to expire, so that role must go now.
	if err := tx.DB().Where("membership_id = ?", m.ID).Delete(&store.RoleGrant{}).Error; err != nil {
		return err
	}
	m.ExpiresAt, m.WarnedExpiry, m.Ending = store.LongAgo, store.LongAgo, ending
	return store.Update(tx.DB(), m)
}

// addressToUninvite returns the address whose invitations are cancelled when the
// memberships end. Cancelling one tells whose the address is. So the address is empty
// if every membership was unconfirmed or is hidden from whoever ends it, unless they
// see the address anyway.
func addressToUninvite(v *engine.View, actor *facts.Actor, at store.Location, cause Cause) (store.Key, error) {
	byAnother := cause == Removed || cause == Banned
	for _, seat := range actor.AllSeats {
		if seat.Unconfirmed || !seat.Within(at.CommunityID) {
			continue
		}
		if !byAnother {
			return actor.Address(), nil
		}
		if seen, err := decide.SeesWhoIsIn(v, seat.Location); seen || err != nil {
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
// person, is not suspended, and whose role does not expire.
func RequireOwner(tx *write.Tx, root store.ID) error {
	tx.Lock(root)
	place, err := tx.Facts.Place(root)
	if err != nil {
		return err
	}
	kept, err := store.Exists(tx.DB().Table("role_grants g").
		Joins("JOIN memberships m ON m.id = g.membership_id").Joins("JOIN users u ON u.id = m.contributor_id").
		Where("g.role_id = ? AND g.expires_at IS NULL AND m.expires_at IS NULL", place.Tree.BuiltIn(authz.OwnerPosition).ID).
		Where("u.bot_owner_id IS NULL AND u.deleted_at IS NULL AND u.suspended_at IS NULL"))
	if err != nil || kept {
		return err
	}
	return fault.New(fault.LastOwner, "The %s %q would be left without an Owner. Make another person Owner first, with no expiry, or delete it.",
		place.Kind.Noun(), place.DisplayName).With("communityID", string(root))
}
