package write

import (
	"database/sql"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// A Tx is the one write in progress. Its view reflects a change to an actor, a
// community or a tree once that change's event has been emitted. Unlike a
// request's view, it is for one goroutine.
type Tx struct {
	*engine.View

	stored        *store.Tx
	viewerAtStart *facts.Actor
	seenKeys      map[any]bool
}

// Emit appends an event by the caller, about a subject, at a location. Any of
// the last three may be zero. Whoever emits an event may fill in more of it at
// once; nobody else changes it.
func (tx *Tx) Emit(t store.EventType, at store.Location, subject store.ID, data store.Data) *store.Event {
	caller := tx.Caller()
	event := &store.Event{
		Type: t, At: tx.Now(), Location: at, SubjectID: subject, Details: data,
		ActorID: caller.UserID, ActedAsAdmin: caller.Admin && !caller.System,
	}
	tx.stored.Append(event)
	return event
}

// Followers says what there is that may have to hear of one of the write's events.
func (tx *Tx) Followers(event store.Event) (store.Followers, error) {
	return tx.stored.Followers(event)
}

// ViewerAtStart returns the caller's actor as it was before this write. Unlike
// Viewer, it never has to be loaded again.
func (tx *Tx) ViewerAtStart() *facts.Actor { return tx.viewerAtStart }

// SQL returns the transaction itself, for the job queue.
func (tx *Tx) SQL() *sql.Tx { return tx.stored.SQL }

// Once reports whether this is the first time that the write is asked about a
// key. It lets a reaction do its work once for a write of many events. As with
// a context, the key should be of the caller's own type.
func (tx *Tx) Once(key any) bool {
	if tx.seenKeys[key] {
		return false
	}
	if tx.seenKeys == nil {
		tx.seenKeys = map[any]bool{}
	}
	tx.seenKeys[key] = true
	return true
}
