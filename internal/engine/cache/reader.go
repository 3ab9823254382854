package cache

import (
	"context"
	"sync"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/store"
)

// A Reader is one request's way into the cache, or one write's. It keeps what
// was loaded for that request alone. A request's is safe for concurrent use.
type Reader struct {
	cache *Cache
	ctx   context.Context
	// write is set in the reader of a write.
	write *ownChanges

	mu       sync.Mutex
	loaded   map[Key]*entry
	expected map[Topic][]store.ID
	memos    map[any]*memo
}

// Reader returns a reader for a request. With a transaction it is that write's,
// and reflects a change as soon as the change's event has been appended.
func (c *Cache) Reader(ctx context.Context, tx *store.Tx) Reader {
	if tx == nil {
		return Reader{cache: c, ctx: ctx}
	}
	return Reader{cache: c, ctx: ctx, write: &ownChanges{tx: tx, fresh: c.fresh}}
}

// InWrite reports whether this is the reader of a write.
func (r *Reader) InWrite() bool { return r.write != nil }

// DB starts a query: in the transaction, if this is the reader of a write.
func (r *Reader) DB() *gorm.DB {
	if r.InWrite() {
		return r.write.tx.DB
	}
	return r.cache.store.Read(r.ctx)
}

// Forget drops whatever was loaded, expected or remembered for this request alone.
func (r *Reader) Forget() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.loaded = nil
	r.expected = nil
	r.memos = nil
}

// Expect says that these facts may soon be asked for, so that the next miss of
// each topic loads them too. A key with no ID is ignored.
func (r *Reader) Expect(keys ...Key) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.expect(keys)
}

// expect is Expect for a caller who holds r.mu.
func (r *Reader) expect(keys []Key) {
	for _, k := range keys {
		ids := r.expected[k.topic]
		repeated := len(ids) > 0 && ids[len(ids)-1] == k.id
		if k.id == "" || repeated {
			continue
		}
		if r.expected == nil {
			r.expected = map[Topic][]store.ID{}
		}
		r.expected[k.topic] = append(ids, k.id)
	}
}

// shared returns the entry that all requests share, or nil if it is missing or stale.
func (r *Reader) shared(k Key) *entry {
	if !k.topic.isShared() {
		return nil
	}
	if e, ok := r.cache.entries.GetIfPresent(k); ok && r.isCurrent(e) {
		return e
	}
	return nil
}

// known also looks among the reader's own loads, which the cache may have had
// no room for. The caller holds r.mu.
func (r *Reader) known(k Key) *entry {
	e := r.loaded[k]
	if !k.topic.isShared() {
		if r.InWrite() { // No event says when such a fact changes, and the write may have changed it.
			return nil
		}
		return e
	}
	if e != nil && r.isCurrent(e) {
		return e
	}
	return r.shared(k)
}

func (r *Reader) isCurrent(e *entry) bool {
	if r.InWrite() && r.write.changed(e) {
		return false
	}
	return r.cache.fresh.current(e)
}

// ownEvents counts the uncommitted changes that the reader's write can see.
func (r *Reader) ownEvents() int {
	if !r.InWrite() {
		return 0
	}
	return r.write.steps()
}
