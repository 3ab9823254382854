package cache

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/dev/pgtest"
	"github.com/kith-server/kith/internal/store"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

// Each test gives its events their Changes itself.
var happened = store.DefineEvent("test.happened", store.ChangesNothing)

// noteIDs name the rows of the table notes, which stands in for every sort of fact.
var noteIDs = []store.ID{"ana", "ben", "cy", "hub", "challenge", "opportunity", "other"}

// A world is one process's cache over a table in which every note says "old".
type world struct {
	*testing.T
	store *store.Store
	cache *Cache
	// loads has the IDs of each load so far.
	loads [][]store.ID
}

type scenario struct {
	name string
	run  func(*world)
}

// runOnEachDatabase runs the scenarios in turn, each with a new cache. They share
// one database of each kind, since making one takes longer than all of them.
func runOnEachDatabase(t *testing.T, scenarios []scenario) {
	t.Run("sqlite", func(t *testing.T) { runOn(t, filepath.Join(t.TempDir(), "kith.db"), scenarios) })
	t.Run("postgres", func(t *testing.T) { runOn(t, pgtest.URL(t), scenarios) })
}

func runOn(t *testing.T, database string, scenarios []scenario) {
	s, err := store.Connect(t.Context(), database)
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()
	for _, scenario := range scenarios {
		t.Run(scenario.name, func(t *testing.T) { scenario.run(newWorld(t, s)) })
	}
}

func newWorld(t *testing.T, s *store.Store) *world {
	w := &world{T: t, store: s, cache: newCacheWithoutCollisions(s, DefaultBytes)}
	w.write(func(tx *store.Tx, _ *Reader) {
		w.exec(tx, "CREATE TABLE IF NOT EXISTS notes (id TEXT PRIMARY KEY, text TEXT NOT NULL)")
		w.exec(tx, "DELETE FROM notes")
		for _, id := range noteIDs {
			w.exec(tx, "INSERT INTO notes (id, text) VALUES (?, 'old')", id)
		}
		emit(tx, store.Event{})
	})
	return w
}

// run gives a subtest a world of its own.
func (w *world) run(name string, test func(*world)) {
	w.Run(name, func(t *testing.T) { test(newWorld(t, w.store)) })
}

// newCacheWithoutCollisions returns a cache in which no two of the tests' keys share
// a stripe. Two that did would go stale together, and so fail a test now and then.
func newCacheWithoutCollisions(s *store.Store, maxBytes uint64) *Cache {
	for {
		c := New(s, maxBytes)
		stripes := map[stripe]bool{}
		for topic := range sharedTopics {
			for _, id := range noteIDs {
				stripes[c.fresh.stripe(topic.Key(id))] = true
			}
		}
		if len(stripes) == int(sharedTopics)*len(noteIDs) {
			return c
		}
	}
}

// anotherProcess returns a world on the same database, with a cache of its own.
func (w *world) anotherProcess() *world {
	return &world{T: w.T, store: w.store, cache: New(w.store, DefaultBytes)}
}

func (w *world) loadNotes(_ context.Context, db *gorm.DB, ids []store.ID) (map[store.ID]string, error) {
	w.loads = append(w.loads, slices.Clone(ids))
	found := map[store.ID]string{}
	var id store.ID
	var text string
	query := db.Raw("SELECT id, text FROM notes WHERE ?", store.In("id", ids))
	return found, store.Each(query, func() { found[id] = text }, &id, &text)
}

func (w *world) loader(topic Topic) *Loader[string] {
	return &Loader[string]{Topic: topic, Load: w.loadNotes, Bytes: func(text string) int { return len(text) }}
}

// request begins a request, as the engine does.
func (w *world) request() *Reader {
	w.Helper()
	_, err := w.cache.Refresh(w.Context())
	w.check(err)
	return new(w.cache.Reader(w.Context(), nil))
}

// write commits a change, as the engine does.
func (w *world) write(change func(*store.Tx, *Reader)) {
	w.Helper()
	w.check(w.tryWrite(change, nil))
}

// tryWrite is write for a change that ends with an outcome. An error rolls it back.
func (w *world) tryWrite(change func(*store.Tx, *Reader), outcome error) error {
	tx := w.store.Begin(w.Context(), store.WholeInstallation(), w.cache.Seen(), w.cache.Follow)
	defer func() { w.check(tx.End()) }()
	w.check(tx.Open())
	change(tx, new(w.cache.Reader(w.Context(), tx)))
	if outcome != nil {
		return outcome
	}
	return tx.Commit()
}

// rewrite has every note say something else, and announces it with the event. So
// a fact has the new text if the event made it stale, and the old one if not.
func (w *world) rewrite(tx *store.Tx, text string, event store.Event) {
	w.exec(tx, "UPDATE notes SET text = ?", text)
	emit(tx, event)
}

func emit(tx *store.Tx, event store.Event) {
	event.Type = happened
	event.At = 1 // The cache reads no time, but the column needs one.
	tx.Append(&event)
}

// commit is rewrite in a write of its own.
func (w *world) commit(text string, event store.Event) {
	w.write(func(tx *store.Tx, _ *Reader) { w.rewrite(tx, text, event) })
}

func changeOf(subject store.ID) store.Event {
	return store.Event{Changes: store.ChangesSubject, SubjectID: subject}
}

func (w *world) exec(tx *store.Tx, statement string, values ...any) {
	w.Helper()
	w.check(tx.DB.Exec(statement, values...).Error)
}

func (w *world) check(err error) {
	w.Helper()
	if err != nil {
		w.Fatal(err)
	}
}

func (w *world) want(l *Loader[string], r *Reader, id store.ID, want string) {
	w.Helper()
	got, err := l.Get(r, id)
	w.check(err)
	if got != want {
		w.Errorf("%q of topic %d is %q, want %q", id, l.Topic, got, want)
	}
}

func (w *world) wantLoads(want ...[]store.ID) {
	w.Helper()
	if !slices.EqualFunc(w.loads, want, slices.Equal) {
		w.Errorf("the loads were %v, want %v", w.loads, want)
	}
}

func ids(all ...store.ID) []store.ID { return all }
