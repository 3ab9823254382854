package privileges

import (
	"iter"
	"slices"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/store"
)

// A topic is a sort of cached fact.
type topic uint8

const (
	actorTopic topic = iota
	tokenTopic
	communityTopic
	childrenTopic
	treeTopic
	nameTopic
	rulesTopic
	listingTopic
	pendingTopic
	// membersTopic has no entries of its own: an actor depends on it for each tree it is in.
	membersTopic
	// Nor has requestsTopic, which stands for the requests below a root.
	requestsTopic
)

type key struct {
	topic topic
	id    store.ID
}

// changedKeys lists the facts that an event makes stale.
func changedKeys(event *store.Event) iter.Seq[key] {
	return func(yield func(key) bool) {
		for _, change := range [...]struct {
			when store.Changes
			key
		}{
			{store.ChangesSubject, key{actorTopic, event.SubjectID}},
			{store.ChangesCommunity, key{communityTopic, event.CommunityID}},
			{store.ChangesCommunity, key{childrenTopic, event.BranchID}},
			{store.ChangesCommunity, key{childrenTopic, event.RootID}},
			{store.ChangesRules, key{treeTopic, event.RootID}},
			{store.ChangesMembers, key{membersTopic, event.RootID}},
			{store.ChangesRequests, key{requestsTopic, event.RootID}},
		} {
			if event.Changes&change.when != 0 && change.id != "" && !yield(change.key) {
				return
			}
		}
	}
}

// An entry is a fact as it was loaded. Its value is shared, and never changed.
type entry struct {
	value     any
	dependsOn []stripe
	tick      uint64
	// events is how many events the transaction had that loaded it, if one did.
	events int
	bytes  uint32
	// room spares dependsOn an allocation of its own.
	room [5]stripe
}

// entryBytes, like each fact's estimate, is a little over what a heap profile shows.
const entryBytes = 180

// A fact says how to load and cache the values of one topic.
type fact[V any] struct {
	topic topic
	// load leaves out the IDs that name nothing.
	load func(db *gorm.DB, ids []store.ID) (map[store.ID]V, error)
	// bytes estimates a value's size.
	bytes func(V) int
	// alsoOn, if set, names the keys that a value depends on beside its own.
	alsoOn func(V) []key
	// leadsTo, if set, names the keys likely to be asked for next.
	leadsTo func(V) []key
}

// get returns the value for an ID, or the zero value if it names nothing. A
// miss also loads whatever else of this topic the view expects to need.
func (f *fact[V]) get(v *View, id store.ID) (value V, err error) {
	k := key{f.topic, id}
	found := v.shared(k)
	if found == nil {
		v.mu.Lock()
		defer v.mu.Unlock()
		if found = v.known(k); found == nil {
			v.engine.Stats.CacheMisses.Add(1)
			ids := slices.DeleteFunc(v.expected[f.topic], func(id store.ID) bool { return v.known(key{f.topic, id}) != nil })
			if err := f.fetch(v, append(ids, id)); err != nil {
				return value, err
			}
			return v.loaded[k].value.(V), nil // A topic has one type.
		}
	}
	v.engine.Stats.CacheHits.Add(1)
	return found.value.(V), nil // A topic has one type.
}

// getFor is get for a fact about an actor that spans all trees, where no event
// can name the actors it touches. The value is right about one tree, whose key
// is given: an entry serves only those that have not changed since its load.
func (f *fact[V]) getFor(v *View, actor store.ID, tree key) (value V, err error) {
	fresh := v.engine.fresh
	serves := func(e *entry, actor store.ID) bool {
		on := [...]stripe{fresh.stripe(tree), fresh.stripe(key{actorTopic, actor})}
		return e != nil && v.usable(&entry{tick: e.tick, events: e.events, dependsOn: on[:]})
	}
	k := key{f.topic, actor}
	found := v.shared(k)
	if !serves(found, actor) {
		v.mu.Lock()
		defer v.mu.Unlock()
		if found = v.known(k); !serves(found, actor) {
			v.engine.Stats.CacheMisses.Add(1)
			ids := slices.DeleteFunc(slices.Concat(v.expected[f.topic], v.expected[actorTopic]), func(id store.ID) bool {
				return serves(v.known(key{f.topic, id}), id)
			})
			if err := f.fetch(v, append(ids, actor)); err != nil {
				return value, err
			}
			return v.loaded[k].value.(V), nil // A topic has one type.
		}
	}
	v.engine.Stats.CacheHits.Add(1)
	return found.value.(V), nil // A topic has one type.
}

// fetch loads the IDs into the view, and into the cache if they may be shared.
// They must cover whatever was expected of the topic. The caller holds v.mu.
func (f *fact[V]) fetch(v *View, ids []store.ID) error {
	delete(v.expected, f.topic)
	slices.Sort(ids)
	ids = slices.Compact(ids)
	// Until a write has events, what is committed is what it would read itself.
	// From then on it may see what will be rolled back, which must not be shared.
	events, db := v.eventCount(), v.engine.store.Read(v.ctx)
	if events > 0 {
		db = v.DB()
	}
	fresh := v.engine.fresh
	tick := fresh.tick.Load()
	values, err := f.load(db, ids)
	if err != nil {
		return err
	}
	if v.loaded == nil {
		v.loaded = map[key]*entry{}
	}
	for _, id := range ids {
		k := key{f.topic, id}
		value, exists := values[id]
		e := &entry{value: value, tick: tick, events: events}
		e.dependsOn = append(e.room[:0], fresh.stripe(k))
		v.loaded[k] = e
		if !exists {
			continue
		}
		if f.alsoOn != nil {
			for _, other := range f.alsoOn(value) {
				e.dependsOn = append(e.dependsOn, fresh.stripe(other))
			}
		}
		if f.leadsTo != nil {
			v.expect(f.leadsTo(value)...)
		}
		if events == 0 {
			e.bytes = uint32(entryBytes + f.bytes(value))
			v.engine.cache.Set(k, e)
		}
	}
	return nil
}

func (v *View) shared(k key) *entry {
	if e, ok := v.engine.cache.GetIfPresent(k); ok && v.usable(e) {
		return e
	}
	return nil
}

// known also looks among the view's own loads, which the cache may have had no
// room for. The caller holds v.mu.
func (v *View) known(k key) *entry {
	if e := v.loaded[k]; e != nil && v.usable(e) {
		return e
	}
	return v.shared(k)
}

func (v *View) usable(e *entry) bool {
	return v.engine.fresh.current(e) && (v.write == nil || !v.write.changed(e))
}

// expect notes keys to load along with the next miss of their topic. The caller
// holds v.mu.
func (v *View) expect(keys ...key) {
	for _, k := range keys {
		ids := v.expected[k.topic]
		if k.id == "" || len(ids) > 0 && ids[len(ids)-1] == k.id {
			continue
		}
		if v.expected == nil {
			v.expected = map[topic][]store.ID{}
		}
		v.expected[k.topic] = append(ids, k.id)
	}
}

// ExpectPlaces says that these communities are about to be looked at, so that
// the first one missing from the cache loads them all in one statement.
func (v *View) ExpectPlaces(locations ...store.Location) {
	v.mu.Lock()
	defer v.mu.Unlock()
	for _, at := range locations {
		v.expect(key{communityTopic, at.CommunityID}, key{communityTopic, at.BranchID}, key{communityTopic, at.RootID},
			key{treeTopic, at.RootID}, key{childrenTopic, at.CommunityID})
	}
}

// ExpectCommunities is ExpectPlaces for rows that are already in hand.
func (v *View) ExpectCommunities(rows ...*store.Community) {
	v.mu.Lock()
	defer v.mu.Unlock()
	for _, row := range rows {
		v.expect(key{communityTopic, row.ParentID}, key{communityTopic, row.RootID}, key{treeTopic, row.RootID},
			key{rulesTopic, row.RulesID}, key{childrenTopic, row.ID})
	}
}

// ExpectActors is ExpectPlaces for contributors.
func (v *View) ExpectActors(ids ...store.ID) {
	v.mu.Lock()
	defer v.mu.Unlock()
	for _, id := range ids {
		v.expect(key{actorTopic, id})
	}
}
