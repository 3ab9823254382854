package cache

import (
	"reflect"

	"github.com/kith-server/kith/internal/store"
)

// changesOf says which sort of change makes a topic's keys stale. It is changedKeys the other way round.
var changesOf = map[Topic]store.Changes{
	Actors:       store.ChangesSubject,
	Communities:  store.ChangesCommunity,
	Children:     store.ChangesCommunity,
	Trees:        store.ChangesRules,
	TreeMembers:  store.ChangesMembers,
	TreeRequests: store.ChangesRequests,
}

// note tells the reader's write that it has read these, so that it commits only if they are still so.
func (r *Reader) note(keys ...Key) {
	for _, k := range keys {
		if changes, shared := changesOf[k.topic]; shared {
			r.write.tx.Note(store.Fact{Changes: changes, ID: k.id})
		}
	}
}

// note is Reader.note for a value that has been read, and all that it depends on.
func (l *Loader[V]) note(r *Reader, id store.ID, value V) {
	r.note(l.Topic.Key(id))
	if l.AlsoOn != nil && !reflect.ValueOf(&value).Elem().IsZero() {
		r.note(l.AlsoOn(value)...)
	}
}
