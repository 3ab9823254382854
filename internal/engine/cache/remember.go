package cache

import "sync"

type memo struct {
	once  sync.Once
	value any
	err   error
}

// Remember works a value out once for each key, until the reader forgets. It
// spares a list from asking one and the same question for every item; for a
// question about each item, use a [Loader]. As with a context, the key should
// be of the caller's own type. A write remembers nothing.
func Remember[T any](r *Reader, key any, workOut func() (T, error)) (T, error) {
	if r.InWrite() {
		return workOut()
	}
	m := r.memo(key)
	m.once.Do(func() { m.value, m.err = workOut() })
	value, _ := m.value.(T)
	return value, m.err
}

func (r *Reader) memo(key any) *memo {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.memos == nil {
		r.memos = map[any]*memo{}
	}
	if r.memos[key] == nil {
		r.memos[key] = &memo{}
	}
	return r.memos[key]
}
