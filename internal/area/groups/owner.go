package groups

import (
	"context"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/store"
)

// Owner returns the person who has been an Owner of a group the longest.
func Owner(ctx context.Context, group *store.Community) (*store.User, error) {
	v := engine.From(ctx)
	id, err := owners.Get(v.Cache, group.ID)
	if err != nil {
		return nil, err
	}
	owner, err := v.Facts.User(id)
	if err != nil {
		return nil, err
	}
	if owner == nil { // Only a group deleted during this request has none.
		return nil, fault.Missing("group")
	}
	return owner, nil
}

// owners loads the Owner of each group on a page in one query.
var owners = cache.ForRequest(loadOwners, func(user store.ID) []cache.Key { return []cache.Key{cache.Actors.Key(user)} })

func loadOwners(ctx context.Context, db *gorm.DB, groups []store.ID) (map[store.ID]store.ID, error) {
	query := db.Table("roles r").Select("r.root_id", "u.id").
		Joins("JOIN role_grants g ON g.role_id = r.id").Joins("JOIN memberships m ON m.id = g.membership_id").
		Joins("JOIN users u ON u.id = m.contributor_id").
		Where(store.In("r.root_id", groups)).Where("r.position = ? AND NOT r.is_custom", authz.OwnerPosition).
		Where(store.LiveGrants(engine.From(ctx).Now())).Order("g.granted_at, m.id")
	found := map[store.ID]store.ID{}
	var group, user store.ID
	return found, store.Each(query, func() {
		if found[group] == "" {
			found[group] = user
		}
	}, &group, &user)
}
