// Package enginetest gives the engine's own tests a real database with an engine on it.
//
// A [World] inserts rows directly, with none of the areas' checks, so a test can
// set up any state in a line or two and links nothing above the engine. To test
// what a user can do, use package kithtest instead.
package enginetest

import (
	"context"
	"path/filepath"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/callers"
	"github.com/kith-server/kith/internal/store"
)

// Start is the time at which every world's clock begins. It is a Monday.
var Start = store.At(time.Date(2031, time.March, 3, 12, 0, 0, 0, time.UTC))

var rowsChanged = store.DefineEvent("enginetest.rows_changed", store.ChangesEverything)

// A World is an SQLite database and an engine. Its methods panic if they fail,
// since that is a mistake in the test, and so they serve examples too.
type World struct {
	Store  *store.Store
	Engine *engine.Engine
	// Now is the engine's clock, which moves only when a test sets it.
	Now store.Instant
}

// New returns an empty world, which is closed when the test ends.
func New(t testing.TB) *World {
	w := Open(t.TempDir())
	t.Cleanup(w.Close)
	return w
}

// Open returns an empty world with its database in a folder. The caller must close it.
func Open(folder string) *World {
	w := &World{Now: Start}
	w.Store = Must(store.Connect(context.Background(), filepath.Join(folder, "kith.db")))
	w.Engine = engine.New(w.Store, engine.Options{Clock: func() time.Time { return w.Now.Time() }})
	return w
}

// Close closes the database.
func (w *World) Close() { check(w.Store.Close()) }

// Request begins a request by a user, or by nobody if there is no ID.
func (w *World) Request(user store.ID) context.Context {
	return Must(w.Engine.Begin(context.Background(), callers.Credentials{UserID: user}))
}

// View is the view of a new Request.
func (w *World) View(user store.ID) *engine.View { return engine.From(w.Request(user)) }

// Insert adds rows. Like Exec, it has every later request see the change.
func (w *World) Insert(rows ...any) {
	w.write(func(tx *store.Tx) error {
		for _, row := range rows {
			if err := tx.DB.Create(row).Error; err != nil {
				return err
			}
		}
		return nil
	})
}

// Exec runs one statement.
func (w *World) Exec(statement string, values ...any) {
	w.write(func(tx *store.Tx) error { return tx.DB.Exec(statement, values...).Error })
}

func (w *World) write(change func(*store.Tx) error) {
	check(w.Store.Write(context.Background(), func(tx *store.Tx) error {
		tx.Append(&store.Event{Type: rowsChanged, At: w.Now})
		return change(tx)
	}))
}

// Must returns a value, or panics with the error that came with it.
func Must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

// WantCode fails the test unless the error has the code. With no code there must be no error.
func WantCode(t testing.TB, err error, code fault.Code) {
	t.Helper()
	switch {
	case code == "" && err != nil:
		t.Errorf("got the error %q, want none", err)
	case code != "" && !fault.Is(err, code):
		t.Errorf("got the error %v, want %s", err, code)
	}
}
