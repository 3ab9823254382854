// Package groups has what only a group has: an owner on its card, and being
// listed by a resource. The rest is that of any community.
package groups

import (
	"context"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/area/resources"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/store"
)

// List pages through the groups, oldest first. Their cards are public. With a
// resource it lists those that have it: all of them to the resource's admins,
// and to anyone else those they are in.
func List(ctx context.Context, resource *store.ID, search string, args paging.Args) (*paging.Page[*store.Community], error) {
	v := engine.From(ctx)
	query := v.DB().Where("kind = ?", store.Group)
	if search != "" {
		query = query.Where(store.Search(search, store.Names("communities")))
	}
	if resource != nil {
		ids, err := resources.Holders(v, *resource)
		if err != nil {
			return nil, err
		}
		query = query.Where(store.In("id", ids))
	}
	page, err := community.List(v, query, args)
	if err != nil {
		return nil, err
	}
	for _, group := range page.Nodes {
		owners.Expect(v.Cache, group.ID)
	}
	return page, nil
}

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

// Owner returns the person who has been an Owner of a group the longest.
func Owner(ctx context.Context, group *store.Community) (*store.User, error) {
	v := engine.From(ctx)
	id, err := owners.Get(v.Cache, group.ID)
	if err != nil {
		return nil, err
	}
	owner, err := v.Facts.User(id)
	if err == nil && owner == nil { // Only a group deleted during this request has none.
		return nil, fault.Missing("group")
	}
	return owner, err
}
