package store_test

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/pgtest"
	"github.com/kith-server/kith/internal/store"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

var changed = store.DefineEvent("test.changed", store.ChangesSubject)

type world struct {
	*testing.T
	*store.Store
}

func onEachDatabase(t *testing.T, test func(world)) {
	t.Parallel()
	t.Run("sqlite", func(t *testing.T) { test(connect(t, filepath.Join(t.TempDir(), "kith.db"))) })
	t.Run("postgres", func(t *testing.T) { test(connect(t, pgtest.URL(t))) })
}

func connect(t *testing.T, database string) world {
	s, err := store.Connect(t.Context(), database)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = s.Close() })
	w := world{t, s}
	w.check(w.commit(w.adding("first")))
	return w
}

func (w world) check(err error) {
	w.Helper()
	if err != nil {
		w.Fatal(err)
	}
}

func (w world) begin(subject store.ID) *store.Tx {
	head, err := w.Head(w.Context())
	w.check(err)
	tx := w.Begin(w.Context(), store.Locks{subject: store.Alone}, head, func(_, _ store.Head, _ []*store.Event) {})
	w.Cleanup(func() { _ = tx.End() })
	return tx
}

// adding returns a write that has queued a row and an event, and has read nothing.
func (w world) adding(id store.ID) *store.Tx {
	tx := w.begin(id)
	tx.Append(&store.Event{Type: changed, At: 1, SubjectID: id})
	w.check(tx.DB.Create(&store.ContributorRow{ID: id}).Error)
	return tx
}

func (w world) commit(tx *store.Tx) error { return errors.Join(tx.Commit(), tx.End()) }

func (w world) commitAtOnce(writes ...*store.Tx) []error {
	errs := make([]error, len(writes))
	var running sync.WaitGroup
	for i, tx := range writes {
		running.Go(func() { errs[i] = w.commit(tx) })
	}
	running.Wait()
	return errs
}

func (w world) column(query string) (values []string) {
	w.check(w.Read(w.Context()).Raw(query).Scan(&values).Error)
	return values
}

func (w world) want(query string, want ...string) {
	w.Helper()
	if got := w.column(query); !slices.Equal(got, want) {
		w.Errorf("%s gave %v, want %v", query, got, want)
	}
}

func (w world) wantConflict(err error) {
	w.Helper()
	if !errors.Is(err, store.ErrConflict) {
		w.Errorf("got %v, want a conflict", err)
	}
}

func TestAWriteCommitsOnlyIfItsFactsAreStillSo(t *testing.T) {
	onEachDatabase(t, func(w world) {
		stale, sound := w.adding("stale"), w.adding("sound")
		stale.Note(store.Fact{Changes: store.ChangesSubject, ID: "ana"})
		sound.Note(store.Fact{Changes: store.ChangesSubject, ID: "ben"})
		sound.Note(store.Fact{Changes: store.ChangesRules, ID: "ana"})
		w.check(w.commit(w.adding("ana")))
		w.wantConflict(w.commit(stale))
		w.check(w.commit(sound))
		w.want("SELECT id FROM contributors ORDER BY id", "ana", "first", "sound")
		w.want("SELECT seq || subject_id FROM events ORDER BY seq", "1first", "2ana", "3sound")
	})
}

func TestOfWritesThatChangeEachOthersFactsOneCommits(t *testing.T) {
	onEachDatabase(t, func(w world) {
		ids := []store.ID{"a", "b", "c", "d", "e", "f"}
		var writes []*store.Tx
		for _, id := range ids {
			tx := w.adding(id)
			for _, other := range ids {
				tx.Note(store.Fact{Changes: store.ChangesSubject, ID: other})
			}
			writes = append(writes, tx)
		}
		// The first group on its way has the others wait, and so form one.
		w.commitAtOnce(append(writes, w.adding("x"), w.adding("y"))...)
		w.want("SELECT count(*) FROM contributors WHERE id < 'first'", "1")
	})
}

func TestAWrongGuessCommitsNothingAndTheNextAttemptAsks(t *testing.T) {
	onEachDatabase(t, func(w world) {
		const query = "SELECT 1 FROM contributors WHERE id = ?"
		usually := func(tx *store.Tx) (bool, error) { return tx.Usually(query, "late") }
		rarely := func(tx *store.Tx) (bool, error) { return tx.Rarely(query, "late") }
		_, err := usually(w.begin("early"))
		w.check(err)
		w.check(w.commit(w.adding("late")))

		for _, guess := range []func(*store.Tx) (bool, error){usually, rarely} {
			tx := w.adding("guesser")
			if found, err := guess(tx); found || err != nil {
				w.Errorf("the first attempt got %v and %v", found, err)
			}
			w.wantConflict(w.commit(tx))
			again := tx.Again(tx.Before)
			w.check(again.Start())
			if found, err := guess(again); !found || err != nil {
				w.Errorf("the second attempt got %v and %v", found, err)
			}
			w.check(again.End())
		}
		w.want("SELECT id FROM contributors ORDER BY id", "first", "late")

		tx := w.adding("guesser")
		if found, err := usually(tx); !found || err != nil {
			w.Errorf("a later write got %v and %v", found, err)
		}
		w.check(w.commit(tx))
	})
}

func TestRowsGetTheRealNumbersOfTheirEvents(t *testing.T) {
	onEachDatabase(t, func(w world) {
		var writes []*store.Tx
		for _, id := range []store.ID{"a", "b", "c", "d", "e", "f"} {
			tx := w.adding(id)
			event := &store.Event{Type: changed, At: 2, SubjectID: id}
			tx.Append(event)
			w.check(tx.DB.Create(&store.FanOut{ID: id, EventSeq: event.Seq}).Error)
			writes = append(writes, tx)
		}
		w.check(errors.Join(w.commitAtOnce(writes...)...))
		w.want("SELECT f.id FROM fan_outs f JOIN events e ON e.seq = f.event_seq AND e.subject_id = f.id AND e.at = 2 ORDER BY 1", "a", "b", "c", "d", "e", "f")

		tx := w.adding("elsewhere")
		if err := tx.DB.Exec("UPDATE users SET created_at = ?", tx.Events[0].Seq).Error; err == nil || w.commit(tx) == nil {
			w.Error("a provisional number was stored where no commit would replace it")
		}
	})
}

func TestAFailedWriteTakesNoOtherWithIt(t *testing.T) {
	onEachDatabase(t, func(w world) {
		broken := w.adding("broken")
		w.check(broken.DB.Create(&store.ContributorRow{ID: "first"}).Error)
		writes := []*store.Tx{w.adding("a"), w.adding("b"), broken, w.adding("c"), w.adding("d")}
		for i, err := range w.commitAtOnce(writes...) {
			id := writes[i].Events[0].SubjectID
			if id != "broken" && errors.Is(err, store.ErrConflict) { // It was in the same group, and is told to try again.
				err = w.commit(w.adding(id))
			}
			if (err != nil) != (id == "broken") {
				w.Errorf("%s ended with %v", id, err)
			}
		}
		w.want("SELECT id FROM contributors ORDER BY id", "a", "b", "c", "d", "first")
		w.want("SELECT max(seq) || ' of ' || count(*) FROM events", "5 of 5")
	})
}

func TestWritesThatWaitTogetherShareATransactionOnPostgreSQL(t *testing.T) {
	t.Parallel()
	w := connect(t, pgtest.URL(t))
	var writes []*store.Tx
	for _, id := range strings.Split("abcdefghijklmnopqrstuvwxyz", "") {
		tx := w.adding(store.ID(id))
		w.check(tx.DB.Exec("SELECT pg_sleep(?)", 0.02).Error) // So that the rest arrive while the first is on its way.
		writes = append(writes, tx)
	}
	w.check(errors.Join(w.commitAtOnce(writes...)...))
	if commits := w.column("SELECT DISTINCT CAST(xmin AS text) FROM events"); len(commits) > len(writes)/2 {
		t.Errorf("%d writes took %d commits", len(writes), len(commits))
	}
}

func TestAGroupDoesNotWaitForOneMembersRowOnPostgreSQL(t *testing.T) {
	t.Parallel()
	w := connect(t, pgtest.URL(t))
	holder := w.begin("holder")
	w.check(holder.DB.Exec("SELECT 1 FROM contributors FOR UPDATE").Error)
	blocked := w.adding("blocked")
	w.check(blocked.DB.Delete(&store.ContributorRow{ID: "first"}).Error)
	w.wantConflict(w.commit(blocked))
	w.check(w.commit(holder)) // Had the group waited, this would have lost its locks by now.
}

func TestAWriteMayGuessThousandsOfTimes(t *testing.T) {
	onEachDatabase(t, func(w world) {
		tx := w.adding("guesser")
		for i := range 1500 {
			_, err := tx.Rarely("SELECT 1 FROM events WHERE seq = ?", -i)
			w.check(err)
		}
		w.check(w.commit(tx))
	})
}

func TestALockAskedForTooLateStartsTheWriteAgainOnPostgreSQL(t *testing.T) {
	t.Parallel()
	w := connect(t, pgtest.URL(t))
	tx := w.adding("ana")
	w.check(tx.Open())
	tx.Append(&store.Event{Type: changed, At: 1, Location: store.Location{RootID: "hub"}})
	w.wantConflict(w.commit(tx))

	again := tx.Again(tx.Before)
	w.check(again.Start())
	again.Append(&store.Event{Type: changed, At: 1, Location: store.Location{RootID: "hub"}})
	w.check(w.commit(again))
}

// These are the statements with which 0.1.0 begins every request, and every write.
func TestAPatientWriteStillWaitsWhenALaterOneHasGivenUp(t *testing.T) {
	onEachDatabase(t, func(w world) {
		w.Parallel()
		holder := w.Begin(w.Context(), store.WholeInstallation(), store.Head{}, nil)
		w.check(holder.Open())
		nothing := func(*store.Tx) error { return nil }

		patient := make(chan error, 1)
		go func() { patient <- w.Write(store.Patient(w.Context()), nothing) }()
		time.Sleep(100 * time.Millisecond) // So that it would be the first to give up.
		if err := w.Write(w.Context(), nothing); !errors.Is(err, context.DeadlineExceeded) {
			w.Errorf("the later write gave %v", err)
		}
		_ = holder.End() // PostgreSQL has hung up on it by now.
		w.check(<-patient)
	})
}

func TestTheLastReleaseIsStoppedWithAClearMessage(t *testing.T) {
	onEachDatabase(t, func(w world) {
		queries := []string{"SELECT seq, stamp, 0, false FROM counter"}
		if w.Dialect() == store.PostgreSQL {
			const head = "SELECT seq, stamp, CAST(date_part('epoch', pg_postmaster_start_time()) * 1e6 AS bigint), pg_is_in_recovery() FROM counter"
			queries = []string{head, head + " FOR UPDATE"}
		}
		for _, query := range queries {
			err := store.Each(w.Read(w.Context()).Raw(query), func() {}, new(int64), new(int64), new(int64), new(bool))
			if err == nil || !strings.Contains(err.Error(), "newer version of Kith: upgrade this replica") {
				w.Errorf("%s gave %v", query, err)
			}
		}
	})
}

func TestALockMayHaveAnyName(t *testing.T) {
	onEachDatabase(t, func(w world) {
		tx := w.adding("ana")
		tx.Lock(store.Alone, "nul\x00", "not UTF-8 \xff", `"{,}\`)
		w.check(w.commit(tx))
		w.want("SELECT id FROM contributors ORDER BY id", "ana", "first")
	})
}
