package write

import (
	"github.com/riverqueue/river"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// A Tx is one attempt at a write. Its view reflects a change to an actor, a
// community or a tree once that change's event has been emitted. Unlike a
// request's view, it is for one goroutine.
type Tx struct {
	*engine.View
	// Quiet says that the write is one of a mass, which is neither mailed nor announced.
	Quiet bool

	stored        *store.Tx
	viewerAtStart *facts.Actor
	seenKeys      map[any]bool
	onCommit      []func()
}

// Emit appends an event by the caller, about a subject, at a location. Any of
// the last three may be zero. Whoever emits an event may fill in more of it at
// once; nobody else changes it. Its Seq is provisional: it may be stored in a row,
// where the commit puts the real number in its place, but nowhere else.
func (tx *Tx) Emit(t store.EventType, at store.Location, subject store.ID, data store.Data) *store.Event {
	event := &store.Event{Type: t, At: tx.Now(), Location: at, SubjectID: subject, Details: data}
	tx.Act().Sign(event)
	tx.stored.Append(event)
	return event
}

// Emitted counts the write's events so far.
func (tx *Tx) Emitted() int { return len(tx.stored.Events) }

// ViewerAtStart returns the caller's actor as it was before this write. Unlike
// Viewer, it never has to be loaded again.
func (tx *Tx) ViewerAtStart() *facts.Actor { return tx.viewerAtStart }

// Enqueue queues jobs, which exist if and only if the write commits.
func (tx *Tx) Enqueue(jobs ...river.JobArgs) { tx.stored.Enqueue(jobs...) }

// Rarely reports whether a query selects anything. Where it seldom does, this costs no round trip.
func (tx *Tx) Rarely(query string, args ...any) (bool, error) {
	return tx.stored.Rarely(query, args...)
}

// Usually is Rarely for a query with one parameter, whose answer seldom changes.
func (tx *Tx) Usually(query string, about store.ID) (bool, error) {
	return tx.stored.Usually(query, about)
}

// OnCommit has something outside the database, such as a line in the log, happen only once the write has committed.
func (tx *Tx) OnCommit(effect func()) { tx.onCommit = append(tx.onCommit, effect) }

// After returns the error by which a change gives up, has another run first as a
// write of its own under the same locks, and then starts again.
func (tx *Tx) After(first func(*Tx) error) error { return &postponed{first} }

type postponed struct{ change func(*Tx) error }

func (*postponed) Error() string { return "the write waits for another to run first" }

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

func (tx *Tx) commit() error {
	if err := tx.stored.Commit(); err != nil {
		return err
	}
	for _, effect := range tx.onCommit {
		effect()
	}
	return nil
}
