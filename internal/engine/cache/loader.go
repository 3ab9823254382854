package cache

import (
	"context"
	"maps"
	"slices"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/store"
)

// A Load reads the values for some IDs, and leaves out those that name nothing.
// For a shared topic it may serve many requests, and the context is none of theirs.
// Otherwise the context is the reader's. The reader is locked meanwhile, so a Load
// that asked it for anything would wait for ever.
type Load[V any] func(ctx context.Context, db *gorm.DB, ids []store.ID) (map[store.ID]V, error)

// A Loader finds the values of one topic by ID, many to a statement. It is the
// one way to batch, whether or not requests share the values. It checks no privilege.
type Loader[V any] struct {
	Topic Topic
	Load  Load[V]
	// LeadsTo, if set, names the keys that are likely to be asked for next.
	LeadsTo func(V) []Key
	// Bytes estimates the size of a shared value.
	Bytes func(V) int
	// AlsoOn, if set, names the keys that a shared value depends on beside its own.
	AlsoOn func(V) []Key
}

// ForRequest returns a loader whose values stay with the request that loaded
// them, until its next write. Inside a write it keeps nothing. LeadsTo may be nil.
// Call it to initialize a package-level variable.
func ForRequest[V any](load Load[V], leadsTo func(V) []Key) *Loader[V] {
	return &Loader[V]{Topic: newRequestTopic(), Load: load, LeadsTo: leadsTo}
}

// Rows is ForRequest for the rows of a table, by their IDs.
func Rows[T any](id func(*T) store.ID) *Loader[*T] {
	return ForRequest(func(_ context.Context, db *gorm.DB, ids []store.ID) (map[store.ID]*T, error) {
		return store.Index(db.Where(store.In("id", ids)), id)
	}, nil)
}

// Expect says that an ID may soon be asked for.
func (l *Loader[V]) Expect(r *Reader, id store.ID) { r.Expect(l.Topic.Key(id)) }

// Get returns the value for an ID, or the zero value if it names nothing. A
// miss also loads whatever else of this topic the reader expects.
func (l *Loader[V]) Get(r *Reader, id store.ID) (V, error) {
	value, err := l.get(r, id)
	if err == nil && r.InWrite() && id != "" {
		l.note(r, id, value)
	}
	return value, err
}

// GetAll is Get for each of the IDs, with all that are missing loaded together.
func (l *Loader[V]) GetAll(r *Reader, ids []store.ID) (values []V, err error) {
	for _, id := range ids {
		l.Expect(r, id)
	}
	values = make([]V, len(ids))
	for i, id := range ids {
		if values[i], err = l.Get(r, id); err != nil {
			return nil, err
		}
	}
	return values, nil
}

func (l *Loader[V]) get(r *Reader, id store.ID) (none V, err error) {
	if id == "" {
		return none, nil
	}
	k := l.Topic.Key(id)
	if found := r.shared(k); found != nil {
		return l.hit(r, found), nil
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	if found := r.known(k); found != nil {
		return l.hit(r, found), nil
	}
	others := slices.DeleteFunc(r.expected[l.Topic], func(other store.ID) bool {
		return r.known(l.Topic.Key(other)) != nil
	})
	return l.miss(r, id, others, r.isCurrent)
}

// GetForTree is Get for a fact about an actor that spans all trees, where no
// event can name the actors whom it touches. The value is right about one tree,
// whose key is given: an entry serves if neither that nor the actor has changed since its load.
func (l *Loader[V]) GetForTree(r *Reader, actor store.ID, tree Key) (V, error) {
	if r.InWrite() {
		r.note(tree, Actors.Key(actor))
	}
	fresh := r.cache.fresh
	serves := func(e *entry, actor store.ID) bool {
		dependsOn := [...]stripe{fresh.stripe(tree), fresh.stripe(Actors.Key(actor))}
		return e != nil && r.isCurrent(&entry{tick: e.tick, eventsBefore: e.eventsBefore, dependsOn: dependsOn[:]})
	}
	k := l.Topic.Key(actor)
	if found := r.shared(k); serves(found, actor) {
		return l.hit(r, found), nil
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	if found := r.known(k); serves(found, actor) {
		return l.hit(r, found), nil
	}
	others := slices.DeleteFunc(slices.Concat(r.expected[l.Topic], r.expected[Actors]), func(other store.ID) bool {
		return serves(r.known(l.Topic.Key(other)), other)
	})
	return l.miss(r, actor, others, func(e *entry) bool { return serves(e, actor) })
}

func (l *Loader[V]) hit(r *Reader, found *entry) V {
	if l.Topic.isShared() {
		r.cache.Hits.Add(1)
	}
	return found.value.(V) // A topic has one type.
}

// miss loads an ID along with the other IDs, which are all that is still expected
// of the topic. It reuses their slice. Serves says whether an entry for the ID, from
// a load that began earlier, will do. The caller holds r.mu.
func (l *Loader[V]) miss(r *Reader, id store.ID, ids []store.ID, serves func(*entry) bool) (none V, err error) {
	if l.Topic.isShared() {
		r.cache.Misses.Add(1)
	}
	delete(r.expected, l.Topic)
	ids = append(ids, id)
	slices.Sort(ids)
	ids = slices.Compact(ids)

	entries, err := l.fetchShared(r, need{id: id, ids: ids, serves: serves})
	if entries == nil && err == nil {
		// What a write reads in its own transaction may be rolled back, and so is not shared.
		entries, err = l.load(r.ctx, r.cache, r.DB(), ids, entry{tick: r.cache.fresh.tick.Load(), eventsBefore: r.ownEvents()})
	}
	if err != nil {
		return none, err
	}
	for _, wanted := range ids {
		l.keep(r, wanted, entries[wanted])
	}
	value, _ := entries[id].value.(V) // A topic has one type, but an interface may be nil.
	return value, nil
}

// fetchShared loads what is committed, for all to share. It returns nil if that will not do: for a
// topic that is not shared, and for a fact that the reader's write may itself have made or changed.
func (l *Loader[V]) fetchShared(r *Reader, n need) (map[store.ID]*entry, error) {
	if !l.Topic.isShared() {
		return nil, nil
	}
	n.load = l.loadForAll(r.cache)
	if r.ownEvents() == 0 {
		return r.cache.batchers[l.Topic].fetch(r.ctx, n)
	}
	for _, id := range n.ids {
		if r.write.changed(&entry{dependsOn: []stripe{r.cache.fresh.stripe(l.Topic.Key(id))}}) {
			return nil, nil
		}
	}
	entries, err := r.cache.batchers[l.Topic].fetch(r.ctx, n)
	if err != nil || !entries[n.id].exists || !n.serves(entries[n.id]) {
		return nil, err
	}
	found := maps.Clone(entries)
	maps.DeleteFunc(found, func(_ store.ID, e *entry) bool { return !e.exists })
	return found, nil
}

// keep gives a reader the entry that was loaded for an ID. With none, the ID is still expected.
func (l *Loader[V]) keep(r *Reader, id store.ID, e *entry) {
	if e == nil {
		r.expect([]Key{l.Topic.Key(id)})
		return
	}
	if r.loaded == nil {
		r.loaded = map[Key]*entry{}
	}
	r.loaded[l.Topic.Key(id)] = e
	if e.exists && l.LeadsTo != nil {
		r.expect(l.LeadsTo(e.value.(V)))
	}
}

// loadForAll returns the load of a batch, which reads what is committed and puts it in the cache.
func (l *Loader[V]) loadForAll(c *Cache) batchLoad {
	return func(ctx context.Context, ids []store.ID, tick uint64) (map[store.ID]*entry, error) {
		entries, err := l.load(ctx, c, c.store.Read(ctx), ids, entry{tick: tick})
		for id, e := range entries {
			if e.exists {
				e.bytes = uint32(entryBytes + l.Bytes(e.value.(V)))
				c.entries.Set(l.Topic.Key(id), e)
			}
		}
		return entries, err
	}
}

// load returns an entry for every ID. Each begins as a copy of blank, which says when the load began.
func (l *Loader[V]) load(ctx context.Context, c *Cache, db *gorm.DB, ids []store.ID, blank entry) (map[store.ID]*entry, error) {
	values, err := l.Load(ctx, db, ids)
	if err != nil {
		return nil, err
	}
	entries := make(map[store.ID]*entry, len(ids))
	for _, id := range ids {
		e := new(blank)
		value, exists := values[id]
		e.value, e.exists = value, exists
		e.dependsOn = append(e.room[:0], c.fresh.stripe(l.Topic.Key(id)))
		if exists && l.AlsoOn != nil {
			for _, other := range l.AlsoOn(value) {
				e.dependsOn = append(e.dependsOn, c.fresh.stripe(other))
			}
		}
		entries[id] = e
	}
	return entries, nil
}
