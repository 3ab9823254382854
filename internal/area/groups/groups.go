// Package groups has the two things that only a group has: an owner on its card
// ([Owner]), and a list that can be narrowed to those with a resource ([List]).
//
// In all else a group is a community: see packages community and membership.
package groups

import (
	"context"

	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/area/resources"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// List pages through the groups, oldest first. Hidden ones are left out. With a
// resource it lists those that have it: all of them to the resource's admins,
// and to anyone else those they are in.
func List(ctx context.Context, resource *store.ID, search string, args paging.Args) (*paging.Page[*store.Community], error) {
	v := engine.From(ctx)
	query, err := community.RootsQuery(v, store.Group, search)
	if err != nil {
		return nil, err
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
