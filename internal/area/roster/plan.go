package roster

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/kith-server/kith/internal/area/references"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// A part is the rows of one community, with each person once.
type part struct {
	at      store.Location
	name    string
	entries []entry
}

// plan sorts a list's rows into trees, in each of which a community comes before those below it.
// Rows that name no community are for the usual one. If that is the only one, a row that names another is skipped.
func (r *run) plan(v *engine.View, list *List, usual store.ID, only bool) ([][]*part, error) {
	parts := map[store.ID]*part{}
	for name := range list.parts {
		references.Expect(v, references.Community, facts.ExternalPrefix+strings.TrimPrefix(name, facts.ExternalPrefix))
	}
	for _, name := range slices.Sorted(maps.Keys(list.parts)) {
		entries := list.parts[name]
		place, err := findCommunity(v, cmp.Or(name, string(usual)))
		switch {
		case err != nil:
			return nil, err
		case only && (place == nil || place.ID != usual):
			r.skipAll(entries, fmt.Sprintf("it is for the community %.100q, and not for this one", name))
		case place == nil && name == "":
			r.skipAll(entries, "it names no community")
		case place == nil:
			r.skipAll(entries, fmt.Sprintf("there is no community %.100q", name))
		case parts[place.ID] == nil:
			parts[place.ID] = &part{at: place.Location(), name: place.DisplayName, entries: entries}
		default:
			parts[place.ID].entries = append(parts[place.ID].entries, entries...)
		}
	}
	// A community is younger than those above it, and so has a greater ID.
	trees := map[store.ID][]*part{}
	for _, id := range slices.Sorted(maps.Keys(parts)) {
		p := parts[id]
		r.foldRepeats(p)
		trees[p.at.RootID] = append(trees[p.at.RootID], p)
	}
	var ordered [][]*part
	for _, root := range slices.Sorted(maps.Keys(trees)) {
		ordered = append(ordered, trees[root])
	}
	return ordered, nil
}

// foldRepeats makes one entry of the rows that give one person several roles. It then puts the entries
// in the order of joining, which is the order that the list of members will have.
func (r *run) foldRepeats(p *part) {
	first := make(map[*person]int, len(p.entries))
	folded := p.entries[:0]
	for _, e := range p.entries {
		i, repeated := first[e.who]
		switch {
		case !repeated:
			first[e.who] = len(folded)
			folded = append(folded, e)
		case folded[i].expiresAt != e.expiresAt:
			r.skipAll([]entry{e}, fmt.Sprintf("line %d gives the same person another end", folded[i].line))
		default:
			earlier := &folded[i]
			earlier.roles = slices.Concat(earlier.roles, e.roles)
			earlier.joinedAt, earlier.acceptedAt = earlier.joinedAt.CutTo(e.joinedAt), max(earlier.acceptedAt, e.acceptedAt)
			r.note(e.line, "Line %d names someone whom an earlier line has. They count once, with the roles of both.")
		}
	}
	slices.SortStableFunc(folded, func(a, b entry) int {
		return cmp.Compare(cmp.Or(a.joinedAt, store.Forever), cmp.Or(b.joinedAt, store.Forever))
	})
	p.entries = folded
}

// findCommunity returns the community, among those that the caller may see, that a row names: by ID, by
// external ID with or without "ext:", or by nameIDs such as "hub" and "hub/challenge". It is nil if there is none.
func findCommunity(v *engine.View, name string) (*facts.Place, error) {
	if name == "" {
		return nil, nil
	}
	for _, reference := range []string{name, facts.ExternalPrefix + name} {
		id, err := references.Resolve(v, references.Community, reference)
		if err != nil {
			return nil, err
		}
		if place, err := visiblePlace(v, store.ID(id)); place != nil || err != nil {
			return place, err
		}
	}
	id, err := byNameIDs(v, strings.Split(strings.ToLower(name), "/"))
	if err != nil {
		return nil, err
	}
	return visiblePlace(v, id)
}

func visiblePlace(v *engine.View, id store.ID) (*facts.Place, error) {
	if !validation.IsID(string(id)) {
		return nil, nil
	}
	caller, err := fault.Optional(decide.Ask(v).In(id).Standing())
	if caller == nil {
		return nil, err
	}
	return caller.Place, nil
}

func byNameIDs(v *engine.View, path []string) (store.ID, error) {
	if validation.Storable("community", path[0]) != nil {
		return "", nil
	}
	id, err := v.Facts.RootID(store.Hub, store.ID(path[0]))
	if id == "" && err == nil {
		id, err = v.Facts.RootID(store.Organization, store.ID(path[0]))
	}
	for _, nameID := range path[1:] {
		if err != nil {
			break
		}
		id, err = childNamed(v, id, nameID)
	}
	return id, err
}

func childNamed(v *engine.View, parent store.ID, nameID string) (store.ID, error) {
	community, err := v.Facts.Community(parent)
	if community == nil {
		return "", err
	}
	children, err := v.Facts.Children(community)
	if i := slices.IndexFunc(children, func(c *store.Community) bool { return c.NameID == nameID }); i >= 0 {
		return children[i].ID, nil
	}
	return "", err
}
