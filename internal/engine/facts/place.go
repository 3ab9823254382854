package facts

import (
	"cmp"
	"context"
	"slices"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/store"
)

// A Place is a community with what lies above it, and the rules of its tree.
type Place struct {
	*store.Community
	// Path runs from the root down to the community itself.
	Path []*store.Community
	Tree *Tree
	// supposed are rows that stand in for the stored ones. See With.
	supposed map[store.ID]*store.Community
}

// IsRoot reports whether the place is the top of its tree.
func (p *Place) IsRoot() bool { return p.ParentID == "" }

// RootDiscoverability says what outsiders can learn of the place's tree.
func (p *Place) RootDiscoverability() store.Discoverability { return p.Path[0].Discoverability }

// OnEveryProfile reports whether anyone signed in sees the place on its members' profiles, as they do a listed hub or organization.
func (p *Place) OnEveryProfile() bool {
	return p.Discoverability == store.Listed && (p.Kind == store.Hub || p.Kind == store.Organization)
}

// Root returns the top of the place's tree.
func (p *Place) Root() *Place {
	return &Place{Community: p.Path[0], Path: p.Path[:1], Tree: p.Tree, supposed: p.supposed}
}

// Below returns the place of a community directly below this one.
func (p *Place) Below(child *store.Community) *Place {
	child = cmp.Or(p.supposed[child.ID], child)
	return &Place{Community: child, Path: append(slices.Clip(p.Path), child), Tree: p.Tree, supposed: p.supposed}
}

// Under returns the same place under other rules, as a preview needs it.
func (p *Place) Under(tree *Tree) *Place {
	return &Place{Community: p.Community, Path: p.Path, Tree: tree, supposed: p.supposed}
}

// With returns the same place as it would be if some communities of its tree had
// other rows. The places that Below then gives have them too.
func (p *Place) With(rows map[store.ID]*store.Community) *Place {
	path := make([]*store.Community, len(p.Path))
	for i, stored := range p.Path {
		path[i] = cmp.Or(rows[stored.ID], stored)
	}
	return &Place{Community: path[len(path)-1], Path: path, Tree: p.Tree, supposed: rows}
}

// Archived reports whether the place, or one above it, is archived.
func (p *Place) Archived(now store.Instant) bool {
	return slices.ContainsFunc(p.Path, func(c *store.Community) bool { return c.ArchivedAt.Passed(now) })
}

func communityBytes(c *store.Community) int {
	return 400 + len(c.Description) + len(c.SearchText) + 300*len(c.ApplicationForm)
}

func packed(c *store.Community) *store.Community {
	cache.Pack((*string)(&c.ID), (*string)(&c.Kind), (*string)(&c.ParentID), (*string)(&c.RootID),
		&c.NameID, &c.DisplayName, &c.SearchText, (*string)(&c.SearchPlain))
	return c
}

var communities = cache.Loader[*store.Community]{
	Topic: cache.Communities,
	Load: func(_ context.Context, db *gorm.DB, ids []store.ID) (map[store.ID]*store.Community, error) {
		rows, err := store.Scan[store.Community](db.Where(store.In("id", ids)))
		found := make(map[store.ID]*store.Community, len(rows))
		for _, c := range rows {
			found[c.ID] = packed(c)
		}
		return found, err
	},
	Bytes: communityBytes,
	LeadsTo: func(c *store.Community) []cache.Key {
		return []cache.Key{cache.Communities.Key(c.ParentID), cache.Communities.Key(c.RootID), cache.Trees.Key(c.RootID), cache.CommunityRules.Key(c.RulesID)}
	},
}

var children = cache.Loader[[]*store.Community]{
	Topic: cache.Children,
	Load: func(_ context.Context, db *gorm.DB, parents []store.ID) (map[store.ID][]*store.Community, error) {
		rows, err := store.Scan[store.Community](db.Where(store.In("parent_id", parents)).Order("id"))
		if err != nil {
			return nil, err
		}
		found := make(map[store.ID][]*store.Community, len(parents))
		for _, parent := range parents {
			found[parent] = nil // Having none is worth caching too.
		}
		for _, row := range rows {
			found[row.ParentID] = append(found[row.ParentID], packed(row))
		}
		return found, nil
	},
	Bytes: func(rows []*store.Community) (total int) {
		for _, row := range rows {
			total += communityBytes(row)
		}
		return total
	},
	LeadsTo: func(rows []*store.Community) (keys []cache.Key) {
		for _, row := range rows {
			keys = append(keys, cache.CommunityRules.Key(row.RulesID))
			if row.Kind.Child() != "" {
				keys = append(keys, cache.Children.Key(row.ID), cache.Communities.Key(row.ID))
			}
		}
		return keys
	},
}

// Community returns a community's row, or nil if there is none. It does not ask
// whether the caller may see it.
func (f Reader) Community(id store.ID) (*store.Community, error) {
	return communities.Get(f.cache, id)
}

// Communities is Community for a list, whose places are about to be looked at.
// It leaves out the IDs that name nothing.
func (f Reader) Communities(ids []store.ID) ([]*store.Community, error) {
	rows, err := communities.GetAll(f.cache, ids)
	if err != nil {
		return nil, err
	}
	rows = slices.DeleteFunc(rows, func(row *store.Community) bool { return row == nil })
	f.ExpectCommunities(rows...)
	return rows, nil
}

// Place returns a community's place, or NOT_FOUND. It does not ask whether the
// caller may see it; package decide does.
func (f Reader) Place(id store.ID) (*Place, error) {
	community, err := f.Community(id)
	if err != nil {
		return nil, err
	}
	return f.PlaceOf(community)
}

// PlaceOf is Place for a row that this request has just read.
func (f Reader) PlaceOf(community *store.Community) (*Place, error) {
	both := &struct { // One allocation serves the place and its path.
		place Place
		path  [3]*store.Community
	}{}
	path := both.path[:0]
	for at := community; ; {
		if at == nil { // Deleting a community leaves the cached rows below it without a way up.
			return nil, fault.Missing("community")
		}
		path = append(path, at)
		if at.ParentID == "" {
			break
		}
		var err error
		if at, err = communities.Get(f.cache, at.ParentID); err != nil {
			return nil, err
		}
	}
	slices.Reverse(path)
	tree, err := f.Tree(community.RootID)
	if err != nil {
		return nil, err
	}
	both.place = Place{Community: community, Path: path, Tree: tree}
	return &both.place, nil
}

// Children returns the communities directly below one, oldest first, whether or
// not the caller may see them.
func (f Reader) Children(parent *store.Community) ([]*store.Community, error) {
	if parent.Kind.Child() == "" {
		return nil, nil
	}
	return children.Get(f.cache, parent.ID)
}

// Subtree returns a place and all those below it, parents first.
func (f Reader) Subtree(top *Place) ([]*Place, error) {
	places := []*Place{top}
	for i := 0; i < len(places); i++ {
		below, err := f.Children(places[i].Community)
		if err != nil {
			return nil, err
		}
		for _, child := range below {
			places = append(places, places[i].Below(child))
		}
	}
	return places, nil
}
