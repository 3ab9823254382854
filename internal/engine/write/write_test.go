package write_test

import (
	"context"
	"errors"
	"slices"
	"testing"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/dev/enginetest"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

var (
	renamed = store.DefineEvent("test.renamed", store.ChangesSubject)
	knocked = store.DefineEvent("test.knocked", store.ChangesNothing)
	echoed  = store.DefineEvent("test.echoed", store.ChangesNothing)

	errRefused = errors.New("refused")
)

// A world has a writer, and a request by Ana, who has no display name yet.
type world struct {
	*enginetest.World
	t       *testing.T
	writer  *write.Writer
	ana     store.ID
	request context.Context
	// firstSeq is the end of the log before the test's own writes.
	firstSeq int64
}

func newWorld(t *testing.T) *world {
	t.Parallel()
	w := &world{World: enginetest.New(t), t: t}
	w.writer = write.New(w.Engine)
	w.ana = w.User()
	w.request = w.Request(w.ana)
	w.firstSeq = engine.From(w.request).Seq()
	return w
}

func (w *world) write(change func(*write.Tx) error) {
	w.t.Helper()
	if err := w.writer.Write(w.request, change); err != nil {
		w.t.Fatal(err)
	}
}

// rename is a change that names Ana.
func (w *world) rename(tx *write.Tx) error {
	tx.Emit(renamed, store.Location{}, w.ana, store.Data{"name": "Ana"})
	return tx.DB().Exec("UPDATE users SET display_name = 'Ana' WHERE id = ?", w.ana).Error
}

func nameIn(v *engine.View) string { return enginetest.Must(v.Viewer()).User.DisplayName }

// events returns what the test's writes have stored.
func (w *world) events() []*store.Event {
	return enginetest.Must(store.All[store.Event](w.Store.Read(w.request).Where("seq > ?", w.firstSeq).Order("seq")))
}

func (w *world) wantNothingWritten() {
	w.t.Helper()
	row := enginetest.Must(store.Find[store.User](w.Store.Read(w.request), w.ana))
	names := []string{row.DisplayName, nameIn(engine.From(w.request)), nameIn(w.View(w.ana))}
	if !slices.Equal(names, []string{"", "", ""}) {
		w.t.Errorf("the row, the request and a new one have the names %q", names)
	}
	if events := w.events(); len(events) > 0 {
		w.t.Errorf("%d events are stored", len(events))
	}
}

func TestAWriteAndItsRequestSeeTheChange(t *testing.T) {
	w := newWorld(t)
	w.write(func(tx *write.Tx) error {
		if err := w.rename(tx); err != nil {
			return err
		}
		if nameIn(tx.View) != "Ana" || tx.ViewerAtStart().User.DisplayName != "" {
			t.Errorf("the write has the name %q, and at its start %q", nameIn(tx.View), tx.ViewerAtStart().User.DisplayName)
		}
		return nil
	})
	if v := engine.From(w.request); nameIn(v) != "Ana" || v.Seq() != w.firstSeq+1 {
		t.Errorf("the request has the name %q, as of event %d", nameIn(v), v.Seq())
	}
	events := w.events()
	if len(events) != 1 || events[0].ActorID != w.ana || events[0].At != w.Now || events[0].ActedAsAdmin {
		t.Errorf("stored %+v, want one event by Ana", events)
	}
}

func TestAnErrorUndoesEverything(t *testing.T) {
	w := newWorld(t)
	on := []store.EventType{renamed}
	for _, c := range []struct {
		name      string
		ofChange  error
		reactions write.Reactions
	}{
		{"of the change", errRefused, write.Reactions{}},
		{"of IsExternal", nil, write.Reactions{IsExternal: func(*write.Tx, store.Event) (bool, error) { return false, errRefused }}},
		{"of an Each", nil, write.Reactions{Each: []write.Each{{On: on, Run: func(*write.Tx, store.Event) error { return errRefused }}}}},
		{"of a Together", nil, write.Reactions{Together: []write.Together{{On: on, Run: func(*write.Tx, []store.Event) error { return errRefused }}}}},
	} {
		w.writer.Reactions = c.reactions
		for _, ctx := range []context.Context{w.request, write.DryRun(w.request)} {
			result, err := write.Change(ctx, w.writer, func(tx *write.Tx) (string, error) {
				if err := w.rename(tx); err != nil {
					return "", err
				}
				return nameIn(tx.View), c.ofChange
			})
			if result != "" || !errors.Is(err, errRefused) {
				t.Errorf("with an error %s: got %q and %v", c.name, result, err)
			}
			w.wantNothingWritten()
		}
	}
}

func TestAQueryCannotWrite(t *testing.T) {
	w := newWorld(t)
	engine.From(w.request).ReadOnly = true
	if err := w.writer.Write(w.request, w.rename); err == nil {
		t.Error("the write was not refused")
	}
	w.wantNothingWritten()
}

func TestADryRunGivesTheResultAndLeavesNothing(t *testing.T) {
	w := newWorld(t)
	var trace trace
	w.writer.Reactions.Each = []write.Each{trace.each("each", renamed)}
	result, err := write.Change(write.DryRun(w.request), w.writer, func(tx *write.Tx) (string, error) {
		if err := w.rename(tx); err != nil {
			return "", err
		}
		return nameIn(tx.View), nil
	})
	if result != "Ana" || err != nil {
		t.Errorf("got %q and %v", result, err)
	}
	trace.want(t, "each "+string(w.ana))
	w.wantNothingWritten()
}

func TestAWriteCannotBeginInsideAnother(t *testing.T) {
	w := newWorld(t)
	w.write(func(tx *write.Tx) error {
		if err := w.writer.Write(tx.Context(), w.rename); err == nil {
			t.Error("the inner write was not refused")
		}
		return nil
	})
	w.wantNothingWritten()
}

func TestAWriteChecksItsCallerAgain(t *testing.T) {
	w := newWorld(t)
	enginetest.WantCode(t, w.writer.Write(w.Request(""), w.rename), fault.Unauthenticated)

	w.Exec("UPDATE users SET address = NULL, deleted_at = ? WHERE id = ?", w.Now, w.ana)
	enginetest.WantCode(t, w.writer.Write(w.request, w.rename), fault.Unauthenticated)
}

func TestOnceIsForEachKeyAndWrite(t *testing.T) {
	w := newWorld(t)
	for range 2 {
		w.write(func(tx *write.Tx) error {
			if got := []bool{tx.Once("a"), tx.Once("b"), tx.Once("a")}; !slices.Equal(got, []bool{true, true, false}) {
				t.Errorf("got %v", got)
			}
			return nil
		})
	}
}

func TestDrainTakesOneBatchToAWrite(t *testing.T) {
	w := newWorld(t)
	for range 4 {
		w.User()
	}
	unnamed := func(v *engine.View) *gorm.DB { return v.DB().Where("display_name = ''").Limit(2) }
	var batches []int
	err := write.Drain(w.request, w.writer, unnamed, func(tx *write.Tx, user *store.User) error {
		if tx.Once("batch") {
			batches = append(batches, 0)
		}
		batches[len(batches)-1]++
		return tx.DB().Exec("UPDATE users SET display_name = 'Named' WHERE id = ?", user.ID).Error
	})
	if err != nil || !slices.Equal(batches, []int{2, 2, 1}) {
		t.Errorf("got the batches %v and %v", batches, err)
	}
}
