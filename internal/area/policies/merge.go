package policies

import (
	"slices"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// MergeUser is the identity.Merger for policies. Each that bound the one account binds the other, its denies included.
func MergeUser(tx *write.Tx, from, into *store.User) error {
	naming := gorm.Expr("user_ids LIKE ?", "%"+from.ID+"%")
	bound, err := store.All[store.Policy](tx.DB().Where(naming).Order("id"))
	if err != nil {
		return err
	}
	for _, before := range bound {
		community, err := tx.Facts.Community(before.CommunityID)
		if err != nil {
			return err
		}
		policy := new(*before)
		policy.UserIDs = slices.DeleteFunc(slices.Clone(before.UserIDs), func(id store.ID) bool { return id == from.ID || id == into.ID })
		policy.UserIDs = append(policy.UserIDs, into.ID)
		record(tx, Updated, community.Location(), before, policy)
		if err := store.Update(tx.DB(), policy); err != nil {
			return err
		}
	}
	// Any other tree may name them meanwhile.
	tx.Unless("?", tx.DB().Table("policies").Select("1").Where(naming))
	return nil
}
