package admission

import (
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// A LinkGroup is some open links that all work or all do not. One of them stands for the rest.
type LinkGroup struct {
	*store.InviteLink
	Count int
}

// Works reports whether the links let anyone in.
func (g LinkGroup) Works(v *engine.View) (bool, error) {
	place, err := v.Facts.Place(g.CommunityID)
	if err != nil {
		return false, err
	}
	status, err := statusOf(v, g.InviteLink, place)
	return status == StatusActive, err
}

// OpenLinksBy counts the open links that some people have made. It checks no privilege.
func OpenLinksBy(v *engine.View, creators []store.ID) ([]LinkGroup, error) {
	counts := map[store.ID]int{}
	var firsts []store.ID
	var first store.ID
	var count int
	grouped := openLinks(v).Where(store.In("creator_id", creators)).Select("MIN(id), COUNT(*)").Group(orphanColumns)
	err := store.Each(grouped, func() {
		firsts = append(firsts, first)
		counts[first] = count
	}, &first, &count)
	if err != nil || len(firsts) == 0 {
		return nil, err
	}
	links, err := store.All[store.InviteLink](v.DB().Where(store.In("id", firsts)).Order("id"))
	groups := make([]LinkGroup, len(links))
	for i, link := range links {
		groups[i] = LinkGroup{link, counts[link.ID]}
	}
	return groups, err
}
