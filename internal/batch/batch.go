// Package batch loads what the items of a list refer to in one statement.
package batch

import (
	"sync"

	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/store"
)

// A Loader finds values by ID, and keeps them until the view's next write or
// renewal. In a transaction it keeps nothing. It checks no privilege.
type Loader[T any] struct {
	Load func(v *privileges.View, ids []store.ID) (map[store.ID]T, error)
}

// Rows returns a loader of a table's rows by their IDs.
func Rows[T any](id func(*T) store.ID) *Loader[*T] {
	return &Loader[*T]{func(v *privileges.View, ids []store.ID) (map[store.ID]*T, error) {
		return store.Index(v.DB().Where(store.In("id", ids)), id)
	}}
}

type state[T any] struct {
	sync.Mutex
	expected []store.ID
	loaded   map[store.ID]T
}

func (l *Loader[T]) lock(v *privileges.View) *state[T] {
	s, _ := privileges.Remember(v, l, func() (*state[T], error) { return &state[T]{loaded: map[store.ID]T{}}, nil })
	s.Lock()
	return s
}

// Expect says that an ID may soon be asked for. An empty one is ignored.
func (l *Loader[T]) Expect(v *privileges.View, id store.ID) {
	s := l.lock(v)
	defer s.Unlock()
	if _, known := s.loaded[id]; id != "" && !known {
		s.expected = append(s.expected, id)
	}
}

// Get returns the value for an ID, or the zero value if there is none.
func (l *Loader[T]) Get(v *privileges.View, id store.ID) (value T, err error) {
	s := l.lock(v)
	defer s.Unlock()
	if value, known := s.loaded[id]; known || id == "" {
		return value, nil
	}
	s.expected = append(s.expected, id)
	found, err := l.Load(v, s.expected)
	if err != nil {
		return value, err
	}
	for _, id := range s.expected {
		s.loaded[id] = found[id]
	}
	s.expected = nil
	return found[id], nil
}
