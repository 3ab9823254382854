package facts

import (
	"context"
	"slices"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
)

// Gate returns a community's admission settings, which are the defaults if it has set none.
func (t *Tree) Gate(community store.ID) *verdict.Gate {
	if g := t.Gates[community]; g != nil {
		return g
	}
	return verdict.New(store.Admission{CommunityID: community, RootID: t.RootID, Settings: verdict.Defaults()}, nil, nil, t.Roles)
}

// TakesPasses reports whether one of the tree's communities has a type of pass.
func (t *Tree) TakesPasses(community store.ID) bool {
	g := t.Gates[community]
	return g != nil && g.TakesPasses()
}

// External reports whether the root has domains, and the address, which may be
// empty, is in none of them. A proof plays no part, so a lapsed one opens nothing.
func (t *Tree) External(address store.Key) bool {
	return t.HasDomains() && !t.Gates[t.RootID].Covers(address)
}

// HasDomains reports whether the root has any domain. Until it has, nobody is external.
func (t *Tree) HasDomains() bool {
	g := t.Gates[t.RootID]
	return g != nil && len(g.Domains) > 0
}

func loadGates(db *gorm.DB, roots []store.ID, settings map[store.ID]*Settings) error {
	rows, err := store.Scan[store.Admission](db.Where(store.In("root_id", roots)))
	if err != nil || len(rows) == 0 {
		return err
	}
	ids := make([]store.ID, len(rows))
	for i, row := range rows {
		ids[i] = row.CommunityID
	}
	all, err := store.Scan[store.Domain](db.Where(store.In("community_id", ids)))
	if err != nil {
		return err
	}
	domains := map[store.ID][]*store.Domain{}
	for _, domain := range all {
		domains[domain.CommunityID] = append(domains[domain.CommunityID], domain)
	}
	types, err := store.Scan[store.PassType](db.Where(store.In("community_id", ids)).Order("id"))
	if err != nil {
		return err
	}
	passTypes := map[store.ID][]*store.PassType{}
	for _, t := range types {
		passTypes[t.CommunityID] = append(passTypes[t.CommunityID], t)
	}
	for _, row := range rows {
		s := settings[row.RootID]
		if s.Gates == nil {
			s.Gates = map[store.ID]*verdict.Gate{}
		}
		s.Gates[row.CommunityID] = verdict.New(*row, domains[row.CommunityID], passTypes[row.CommunityID], s.Roles)
	}
	return nil
}

// Candidate returns what a gate needs to know of an actor who has no link.
func (f Reader) Candidate(actor *Actor, g *verdict.Gate) (verdict.Candidate, error) {
	if actor.Supposed != nil {
		return *actor.Supposed, nil
	}
	candidate := verdict.Candidate{Address: actor.Address(), Passes: actor.Passes, Deactivated: slices.Contains(actor.DeactivatedIn, g.RootID)}
	if g.Listed == 0 || candidate.Address == "" {
		return candidate, nil
	}
	lists, err := listings.GetForTree(f.cache, actor.ID, cache.Trees.Key(g.RootID))
	if err != nil {
		return candidate, err
	}
	_, candidate.Listed = slices.BinarySearch(lists, g.CommunityID)
	return candidate, nil
}

// listings are, for each user, the communities that list their address. So no
// list is ever held in memory, and one statement serves any number of hubs.
var listings = cache.Loader[[]store.ID]{
	Topic: cache.Listings,
	Load: func(_ context.Context, db *gorm.DB, users []store.ID) (map[store.ID][]store.ID, error) {
		found := make(map[store.ID][]store.ID, len(users))
		for _, user := range users {
			found[user] = nil // Being on none is worth caching too.
		}
		var user, community store.ID
		query := db.Raw("SELECT u.id, l.community_id FROM users u JOIN listings l ON l.address = u.address WHERE ? ORDER BY l.community_id",
			store.In("u.id", users))
		return found, store.Each(query, func() { found[user] = append(found[user], community) }, &user, &community)
	},
	Bytes: func(ids []store.ID) int { return 60 * len(ids) },
}
