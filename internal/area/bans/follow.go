package bans

import (
	"cmp"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Followed says that a ban has passed to a user, or been lifted from them with
// its origin. It is in no community's log, which would tie two accounts together.
var Followed = store.DefineEvent("user.bans_changed", store.ChangesSubject)

// Follower makes a ban follow a person to their next account, which gets a
// copy of it. An address needs no fingerprint while the banned account has it,
// since nobody else can prove it until then.
func Follower() identity.Follower {
	return identity.Follower{
		GaveUp: func(tx *write.Tx, user store.ID, address store.Fingerprint) error {
			return tx.DB().Exec(`INSERT INTO banned_addresses (fingerprint, ban_id)
				SELECT CAST(? AS text), id FROM bans WHERE contributor_id = ? ON CONFLICT DO NOTHING`, address, user).Error
		},
		Proved: func(tx *write.Tx, user store.ID, address store.Fingerprint) error {
			return copyTo(tx, user, withAddress(tx.DB(), address))
		},
		Returned: func(tx *write.Tx, user, deleted store.ID) error {
			return copyTo(tx, user, tx.DB().Where("contributor_id = ?", deleted))
		},
	}
}

// copyTo gives a user a copy of each ban that a query selects. It spares an
// Owner, whom nothing automatic removes.
func copyTo(tx *write.Tx, heir store.ID, query *gorm.DB) error {
	bans, err := store.All[store.Ban](query.Order("id"))
	if err != nil {
		return err
	}
	for _, ban := range bans {
		place, err := tx.Facts.Place(ban.CommunityID)
		if err != nil {
			return err
		}
		tx.Share(place.RootID)
		standing, err := decide.Ask(tx.View).About(heir).At(place).Standing()
		if err != nil {
			return err
		}
		if standing.IsOwner() {
			continue
		}
		copied := &store.Ban{
			ID: store.NewID(), ContributorID: heir, CommunityID: ban.CommunityID,
			OriginID: cmp.Or(ban.OriginID, ban.ID), CreatedAt: tx.Now(),
		}
		if err := tx.DB().Clauses(clause.OnConflict{DoNothing: true}).Create(copied).Error; err != nil {
			return err
		}
		tx.Emit(Followed, store.Location{}, heir, nil)
		if err := expel(tx, heir, place.Location()); err != nil {
			return err
		}
	}
	return nil
}

// lift deletes a ban with its copies, if the lifter may free each of their users.
// If another ban in that community also knows such a user's address, they get a
// copy of that one instead.
func lift(tx *write.Tx, lifter *decide.Standing, ban *store.Ban) error {
	heirs, err := store.All[store.User](tx.DB().Where("deleted_at IS NULL AND id IN (SELECT contributor_id FROM bans WHERE origin_id = ?)", ban.ID))
	if err != nil {
		return err
	}
	for _, heir := range heirs {
		standing, err := decide.Ask(tx.View).About(heir.ID).At(lifter.Place).Standing()
		if err != nil {
			return err
		}
		if err := ceiling.MayActOn(lifter, standing); err != nil {
			return err
		}
		if err := ceiling.MayUnban(tx.View, lifter, standing); err != nil {
			return err
		}
	}
	if err := tx.DB().Delete(ban).Error; err != nil {
		return err
	}
	for _, heir := range heirs {
		tx.Emit(Followed, store.Location{}, heir.ID, nil)
		address, err := identity.FingerprintOf(tx.View, heir.ID)
		if err != nil {
			return err
		}
		if err := copyTo(tx, heir.ID, withAddress(tx.DB().Where("community_id = ?", ban.CommunityID), address)); err != nil {
			return err
		}
	}
	return nil
}

// withAddress narrows a query of bans to those that know an address.
func withAddress(bans *gorm.DB, address store.Fingerprint) *gorm.DB {
	return bans.Where("id IN (SELECT ban_id FROM banned_addresses WHERE fingerprint = ?)", address)
}
