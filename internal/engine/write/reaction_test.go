package write_test

import (
	"slices"
	"testing"

	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A trace has a line for each run of a reaction: its name, then its events' subjects.
type trace []string

func (tr *trace) each(name string, on ...store.EventType) write.Each {
	return write.Each{On: on, Run: func(_ *write.Tx, event store.Event) error {
		*tr = append(*tr, name+" "+string(event.SubjectID))
		return nil
	}}
}

func (tr *trace) together(name string, on ...store.EventType) write.Together {
	return write.Together{On: on, Run: func(_ *write.Tx, events []store.Event) error {
		line := name
		for _, event := range events {
			line += " " + string(event.SubjectID)
		}
		*tr = append(*tr, line)
		return nil
	}}
}

func (tr *trace) want(t *testing.T, want ...string) {
	t.Helper()
	if !slices.Equal(*tr, want) {
		t.Errorf("the reactions ran as\n%q, want\n%q", *tr, want)
	}
}

func emit(tx *write.Tx, t store.EventType, subject store.ID) {
	tx.Emit(t, store.Location{}, subject, nil)
}

func TestReactionsRunInOrder(t *testing.T) {
	w := newWorld(t)
	var trace trace
	w.writer.Reactions = write.Reactions{
		Each: []write.Each{trace.each("first", knocked), trace.each("never", renamed), trace.each("second", knocked, echoed)},
		Together: []write.Together{
			trace.together("knocks", knocked), trace.together("never", renamed), trace.together("all", knocked, echoed),
		},
	}
	w.write(func(tx *write.Tx) error {
		emit(tx, knocked, "a")
		emit(tx, echoed, "b")
		emit(tx, knocked, "c")
		trace = append(trace, "change")
		return nil
	})
	trace.want(t, "change", "first a", "second a", "second b", "first c", "second c", "knocks a c", "all a b c")
}

func TestEventsThatReactionsEmitAreAnsweredToo(t *testing.T) {
	w := newWorld(t)
	var trace trace
	onKnock := []store.EventType{knocked}
	echoEach := write.Each{On: onKnock, Run: func(tx *write.Tx, _ store.Event) error {
		emit(tx, echoed, "b")
		return nil
	}}
	echoTogether := write.Together{On: onKnock, Run: func(tx *write.Tx, _ []store.Event) error {
		emit(tx, echoed, "c")
		return nil
	}}
	w.writer.Reactions = write.Reactions{
		Each:     []write.Each{echoEach, trace.each("each", knocked, echoed)},
		Together: []write.Together{echoTogether, trace.together("together", knocked, echoed)},
	}
	w.write(func(tx *write.Tx) error {
		emit(tx, knocked, "a")
		return nil
	})
	// What an Each emits is in time for the first round. What a Together emits takes another.
	trace.want(t, "each a", "each b", "together a b", "each c", "together c")
	if events := w.events(); len(events) != 3 {
		t.Errorf("%d events are stored, want 3", len(events))
	}
}

func TestAReactionCannotChangeTheStoredEvent(t *testing.T) {
	w := newWorld(t)
	on := []store.EventType{renamed}
	w.writer.Reactions = write.Reactions{
		IsExternal: func(_ *write.Tx, event store.Event) (bool, error) {
			event.Details["name"] = "IsExternal"
			return false, nil
		},
		Each: []write.Each{{On: on, Run: func(_ *write.Tx, event store.Event) error {
			event.Details["name"] = "Each"
			return nil
		}}},
		Together: []write.Together{{On: on, Run: func(_ *write.Tx, events []store.Event) error {
			events[0].Details["name"] = "Together"
			events[0].SubjectID = "another"
			return nil
		}}},
	}
	w.write(w.rename)
	if stored := w.events()[0]; stored.Details.String("name") != "Ana" || stored.SubjectID != w.ana {
		t.Errorf("stored %+v", stored)
	}
}

func TestExternalIsSetBeforeAnythingReacts(t *testing.T) {
	w := newWorld(t)
	var seen []bool
	on := []store.EventType{knocked}
	w.writer.Reactions = write.Reactions{
		IsExternal: func(_ *write.Tx, event store.Event) (bool, error) { return event.SubjectID == "outsider", nil },
		Each: []write.Each{{On: on, Run: func(_ *write.Tx, event store.Event) error {
			seen = append(seen, event.External)
			return nil
		}}},
		Together: []write.Together{{On: on, Run: func(_ *write.Tx, events []store.Event) error {
			seen = append(seen, events[0].External, events[1].External)
			return nil
		}}},
	}
	w.write(func(tx *write.Tx) error {
		emit(tx, knocked, "outsider")
		emit(tx, knocked, "insider")
		return nil
	})
	for _, event := range w.events() {
		seen = append(seen, event.External)
	}
	if !slices.Equal(seen, []bool{true, false, true, false, true, false}) {
		t.Errorf("an Each, a Together and the log saw %v", seen)
	}
}
