package membership

import (
	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// bansOver selects the bans that close a location: its own, and those above it.
func bansOver(v *engine.View, at store.Location) *gorm.DB {
	return v.DB().Model(&store.Ban{}).Where(store.In("bans.community_id", []store.ID{at.CommunityID, at.BranchID, at.RootID}))
}

// Barred returns those of the addresses that a ban keeps out of a location: a
// banned user has the address, or gave it up and nobody has it now. The answer
// is for holding mail back, and must not reach whoever gave the addresses.
func Barred(v *engine.View, at store.Location, addresses ...store.Key) (map[store.Key]bool, error) {
	barred := map[store.Key]bool{}
	var address store.Key
	var banned bool
	holders := v.DB().Raw("SELECT address, EXISTS (?) FROM users WHERE ?",
		bansOver(v, at).Select("1").Where("bans.contributor_id = users.id"), store.In("address", addresses))
	if err := store.Each(holders, func() { barred[address] = banned }, &address, &banned); err != nil {
		return nil, err
	}
	key, err := identity.FindAddressKey(v)
	if err != nil {
		return nil, err
	}
	if key == "" {
		return barred, nil
	}
	unheld := map[store.Fingerprint]store.Key{}
	var fingerprints []store.Fingerprint
	for _, address := range addresses {
		if _, held := barred[address]; !held {
			fingerprint := key.Fingerprint(address)
			unheld[fingerprint] = address
			fingerprints = append(fingerprints, fingerprint)
		}
	}
	var found store.Fingerprint
	givenUp := bansOver(v, at).Select("fingerprint").Joins("JOIN banned_addresses ON ban_id = bans.id").Where(store.In("fingerprint", fingerprints))
	return barred, store.Each(givenUp, func() { barred[unheld[found]] = true }, &found)
}

// knownAsBanned reports whether an inviter may be told that an address is a
// banned person's. That tells nothing new only if they were known by it as a
// member of this very community, and still have the address with which they were banned.
func knownAsBanned(v *engine.View, holder *facts.Actor, at store.Location) (bool, error) {
	if holder == nil || !holder.BannedAt(at) {
		return false, nil
	}
	seen, err := decide.SeesAddress(v, holder)
	if err != nil {
		return false, err
	}
	return store.Exists(bansOver(v, at).Where("bans.contributor_id = ? AND bans.origin_id IS NULL", holder.ID).
		Where(`EXISTS (SELECT 1 FROM departures d
			WHERE d.contributor_id = bans.contributor_id AND d.community_id = ? AND NOT d.never_member AND (NOT d.unconfirmed OR ?))`, at.CommunityID, seen).
		Where("NOT EXISTS (SELECT 1 FROM banned_addresses WHERE ban_id = bans.id)"))
}
