package admission

import (
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// Expects reports whether a server with closed sign-up gives a newcomer an account: their verified
// address, which may be empty, is invited or admitted somewhere, or they bring a link that works.
func Expects(v *engine.View, key store.Key, linkHash string) (bool, error) {
	link, err := store.First[store.InviteLink](v.DB().Where("hash = ?", linkHash))
	if err != nil {
		return false, err
	}
	if link != nil {
		if admitted, err := admits(v, link.CommunityID, key, link); admitted || err != nil {
			return admitted, err
		}
	}
	if key == "" {
		return false, nil
	}
	invited, err := store.Exists(v.DB().Model(&store.Request{}).Where("address = ? AND contributor_id IS NULL", key).Where(store.WithStatus(store.Open, v.Now())))
	if invited || err != nil {
		return invited, err
	}
	var gates []store.ID
	err = v.DB().Raw(`SELECT community_id FROM listings WHERE address = ? UNION SELECT community_id FROM domains WHERE ?
		UNION SELECT community_id FROM passes WHERE address = ? UNION SELECT community_id FROM admissions WHERE settings LIKE ?`,
		key, store.In("name", address.DomainsOf(string(key))), key, `%"patterns":["%`).Scan(&gates).Error
	if err != nil {
		return false, err
	}
	for _, community := range gates {
		if admitted, err := admits(v, community, key, nil); admitted || err != nil {
			return admitted, err
		}
	}
	return false, nil
}

// admits reports whether a community's settings let in an address, with a link or with none.
func admits(v *engine.View, community store.ID, key store.Key, link *store.InviteLink) (bool, error) {
	place, err := fault.Optional(v.Facts.Place(community))
	if place == nil || place.Archived(v.Now()) {
		return false, err
	}
	if link != nil {
		if status, err := statusOf(v, link, place); status != StatusActive {
			return false, err
		}
	}
	g := place.Tree.Gate(community)
	c, err := candidateWith(v, g, key)
	c.Link = link
	return g.Judge(c, v.Now()).Admitted, err
}
