package bans

import (
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// MergeUser is the identity.Merger for bans, which beat the memberships of either account. So it comes first.
func MergeUser(tx *write.Tx, from, into *store.User) error {
	if err := ExpelFromBansOf(tx, into.ID, from.ID); err != nil {
		return err
	}
	if err := ExpelFromBansOf(tx, from.ID, into.ID); err != nil {
		return err
	}
	moved, err := store.All[store.Ban](tx.DB().Where("contributor_id = ?", from.ID).Order("id"))
	if err != nil {
		return err
	}
	for _, ban := range moved {
		if err := moveBan(tx, ban, into.ID); err != nil {
			return err
		}
	}
	tx.Emit(Followed, store.Location{}, into.ID, nil)
	return nil
}

// ExpelFromBansOf takes a user, with their bots, out of wherever another is banned.
func ExpelFromBansOf(tx *write.Tx, banned, user store.ID) error {
	actor, err := tx.Facts.Actor(banned)
	if err != nil {
		return err
	}
	closed, err := tx.Facts.Communities(actor.Bans)
	if err != nil {
		return err
	}
	for _, community := range closed {
		tx.Lock(community.RootID)
		if err := expel(tx, user, community.Location()); err != nil {
			return err
		}
	}
	return nil
}

// moveBan makes a ban another user's. If they have one there already, the two become one,
// which is no copy unless both were, and which has the addresses and the copies of both.
func moveBan(tx *write.Tx, ban *store.Ban, heir store.ID) error {
	twin, err := store.First[store.Ban](tx.DB().Where("contributor_id = ? AND community_id = ?", heir, ban.CommunityID))
	if err != nil {
		return err
	}
	if twin != nil {
		if twin.OriginID == "" {
			ban, twin = twin, ban
		}
		for _, statement := range []string{
			"INSERT INTO banned_addresses (fingerprint, ban_id) SELECT fingerprint, CAST(? AS text) FROM banned_addresses WHERE ban_id = ? ON CONFLICT DO NOTHING",
			"UPDATE bans SET origin_id = ? WHERE origin_id = ?",
		} {
			if err := tx.DB().Exec(statement, ban.ID, twin.ID).Error; err != nil {
				return err
			}
		}
		if err := tx.DB().Delete(twin).Error; err != nil {
			return err
		}
	}
	ban.ContributorID = heir
	return store.Update(tx.DB(), ban)
}
