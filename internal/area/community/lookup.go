package community

import (
	"context"
	"slices"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

func key(c *store.Community) string { return string(c.ID) }

// Find returns a community, of one of the kinds if any are given, whose card the
// caller may see. Any other is nil, with no error.
func (s *Service) Find(ctx context.Context, id store.ID, kinds ...store.CommunityKind) (*store.Community, error) {
	v := engine.From(ctx)
	place, err := fault.Optional(v.Facts.Place(id))
	if place == nil || len(kinds) > 0 && !slices.Contains(kinds, place.Kind) {
		return nil, err
	}
	if visible, err := decide.Visible(v, place); !visible {
		return nil, err
	}
	return place.Community, nil
}

// FindRoot is Find for a hub or an organization, by ID or nameID.
func (s *Service) FindRoot(ctx context.Context, kind store.CommunityKind, idOrName store.ID) (*store.Community, error) {
	id, err := engine.From(ctx).Facts.RootID(kind, idOrName)
	if err != nil {
		return nil, err
	}
	return s.Find(ctx, id, kind)
}

// Roots lists the hubs or the organizations, oldest first, but for those that are hidden from the caller.
func (s *Service) Roots(ctx context.Context, kind store.CommunityKind, search string, args paging.Args) (*paging.Page[*store.Community], error) {
	v := engine.From(ctx)
	query, err := RootsQuery(v, kind, search)
	if err != nil {
		return nil, err
	}
	return List(v, query, args)
}

// RootsQuery selects the roots of a kind that a search finds, and that a list may show the caller.
func RootsQuery(v *engine.View, kind store.CommunityKind, search string) (*gorm.DB, error) {
	listable, err := Listable(v)
	if err != nil {
		return nil, err
	}
	query := v.DB().Where("kind = ?", kind).Where(listable)
	if search != "" {
		query = query.Where(store.Search(search, store.Names("communities")))
	}
	return query, nil
}

// List pages through the communities that a query selects, oldest first. The
// caller must already have been found to have the right to see them.
func List(v *engine.View, query *gorm.DB, args paging.Args) (*paging.Page[*store.Community], error) {
	const column = "communities.id"
	ids, err := paging.Query(query.Model(&store.Community{}).Select(column), args,
		paging.Order[store.ID]{Column: column, Key: func(id store.ID) string { return string(id) }})
	if err != nil {
		return nil, err
	}
	rows, err := v.Facts.Communities(ids.Nodes)
	if err != nil {
		return nil, err
	}
	return paging.Replace(ids, rows, key), nil
}

// Children lists the communities directly below one whose cards the caller may
// see, oldest first. The count leaves out the others too.
func (s *Service) Children(ctx context.Context, parent *store.Community, args paging.Args) (*paging.Page[*store.Community], error) {
	v := engine.From(ctx)
	place, err := v.Facts.PlaceOf(parent)
	if err != nil {
		return nil, err
	}
	all, err := v.Facts.Children(parent)
	if err != nil {
		return nil, err
	}
	return paging.Filter(all, args, key, func(child *store.Community) (bool, error) { return decide.Visible(v, place.Below(child)) })
}

// Archived reports whether a community, or one above it, is archived.
func (s *Service) Archived(ctx context.Context, community *store.Community) (bool, error) {
	v := engine.From(ctx)
	place, err := v.Facts.PlaceOf(community)
	if err != nil {
		return false, err
	}
	return place.Archived(v.Now()), nil
}

// Represented lists the organizations that the caller acts for, oldest first.
func (s *Service) Represented(ctx context.Context, args paging.Args) (*paging.Page[*store.Community], error) {
	v := engine.From(ctx)
	actors, err := decide.Represented(v)
	if err != nil {
		return nil, err
	}
	ids := make([]store.ID, len(actors))
	for i, actor := range actors {
		ids[i] = actor.ID
	}
	return List(v, v.DB().Where(store.In("id", ids)), args)
}
