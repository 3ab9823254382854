package concurrent

import (
	"fmt"
	"sync"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// stall begins a write that renames a hub and then stops, as one does in a process that has frozen.
// The function that it returns lets the write go on, and returns its error.
func stall(t *testing.T, w *kithtest.World, hub string) (resume func() error) {
	return stallIn(t, w, w.App.Writer.InRoot(store.ID(hub)), func(tx *write.Tx) error {
		return tx.DB().Exec("UPDATE communities SET display_name = 'Stalled' WHERE id = '" + hub + "'").Error
	})
}

// stallIn is stall for any write that reads or changes a row.
func stallIn(t *testing.T, w *kithtest.World, writer *write.Writer, change func(*write.Tx) error) (resume func() error) {
	stalled, resumed, ended := make(chan struct{}), make(chan struct{}), make(chan error, 1)
	go func() {
		ended <- writer.Write(w.System(), func(tx *write.Tx) error {
			if err := change(tx); err != nil {
				return err
			}
			close(stalled)
			<-resumed
			return nil
		})
	}()
	select {
	case <-stalled:
	case err := <-ended:
		t.Fatalf("the write ended before it could stall: %v", err)
	}
	resume = sync.OnceValue(func() error {
		close(resumed)
		return <-ended
	})
	t.Cleanup(func() { _ = resume() })
	return resume
}

func openHub(owner *actor, name string) string {
	hub := owner.Hub(name)
	owner.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
	return hub
}

// Case 73.
func TestAStalledWriterLosesItsLocksOnPostgreSQL(t *testing.T) {
	t.Parallel()
	w := kithtest.New(t, kithtest.PostgresURL(t))
	hana, ana := w.User("hana"), w.User("ana")
	hub := openHub(hana, "harbour")
	resume := stall(t, w.Replica(), hub)
	ana.Join(hub).OK()
	if err := resume(); !store.IsOutage(err) {
		t.Errorf("the stalled write ended with %v", err)
	}
	hana.Community(hub, "displayName").Is("community.displayName", "harbour")
}

// Case 73.
func TestWritesBesideAStalledWriterAreUnavailableOnSQLite(t *testing.T) {
	t.Parallel()
	w := kithtest.New(t, kithtest.SQLiteFile(t))
	people := []*actor{w.User("ana"), w.User("ben"), w.User("cy")}
	hub := openHub(w.User("hana"), "harbour")
	resume := stall(t, w.Replica(), hub)
	for _, refused := range kithtest.AtOnce(len(people), func(i int) result { return people[i].Join(hub) }) {
		refused.Fails("UNAVAILABLE")
	}
	steps.StandsAs(people[0], hub, "NOT_MEMBER")
	kithtest.Succeed(t, resume())
	people[0].Join(hub).OK()
}

func TestNobodyWaitsForAnotherHubOnPostgreSQL(t *testing.T) {
	t.Parallel()
	w := kithtest.New(t, kithtest.PostgresURL(t))
	other := w.Replica()
	hana, nils, ana := w.User("hana"), w.User("nils"), w.User("ana")
	busy, next := openHub(hana, "busy"), openHub(nils, "next-door")
	people := make([]*actor, 20) // More than a replica has connections.
	for i := range people {
		people[i] = w.User(fmt.Sprint("waiter", i))
	}

	resume := stall(t, other, busy)
	var waiting sync.WaitGroup
	var joins []result
	waiting.Go(func() { joins = kithtest.AtOnce(len(people), func(i int) result { return people[i].Join(busy) }) })
	w.Await("the crowd to meet the lock", func() bool { return w.App.Engine.Restarts.Load() >= int64(len(people)) })
	for _, replica := range []*kithtest.World{w, other} {
		ana.On(replica).Join(next).OK()
		ana.On(replica).Leave(next).OK()
	}
	// Had they waited for it, the stalled write would have lost its locks by now.
	kithtest.Succeed(t, resume())

	waiting.Wait()
	for _, joined := range joins {
		joined.OK()
	}
}

// manyRoots adds more hubs than PostgreSQL has room for as advisory locks, with nothing in them.
func manyRoots(t *testing.T, w *kithtest.World) (ids []store.ID) {
	const count = 20_000
	err := w.App.Store.Write(t.Context(), func(tx *store.Tx) error {
		return tx.DB.Raw(`INSERT INTO communities SELECT (jsonb_populate_record(hub, jsonb_build_object('id', name, 'root_id', name, 'name_id', name))).*
			FROM (SELECT c AS hub FROM communities c LIMIT 1) AS first, generate_series(1, ?) AS i, concat('bare-', i) AS name RETURNING id`, count).Scan(&ids).Error
	})
	if err != nil || len(ids) != count {
		t.Fatalf("%d hubs were added: %v", len(ids), err)
	}
	return ids
}

// waitsUntil requires calls to wait for a row until a stalled write has been resumed, and then to succeed.
func waitsUntil(t *testing.T, w *kithtest.World, resume func() error, calls ...func() result) {
	results := make(chan result, len(calls))
	for _, call := range calls {
		go func() { results <- call() }()
	}
	w.Await("the calls to wait", func() bool {
		return kithtest.CountRows(t, w, "pg_stat_activity", "datname = current_database() AND wait_event = 'transactionid'") == int64(len(calls))
	})
	// Had anything before this waited for it, the stalled write would have lost its locks by now.
	kithtest.Succeed(t, resume())
	for range calls {
		(<-results).OK()
	}
}

func TestAWriteInVeryManyRootsLocksThoseAndNoOthersOnPostgreSQL(t *testing.T) {
	t.Parallel()
	w := kithtest.New(t, kithtest.PostgresURL(t))
	other := w.Replica()
	hana, nils, ana, ben := w.User("hana"), w.User("nils"), w.User("ana"), w.User("ben")
	shared, held, next := openHub(hana, "shared"), openHub(hana, "held"), openHub(nils, "next-door")
	ben.Join(held).OK()
	roots := manyRoots(t, w)
	resume := stallIn(t, other, other.App.Writer.Unlocked(), func(tx *write.Tx) error {
		tx.Share(store.ID(shared))
		tx.Lock(append(roots, store.ID(held))...)
		_, err := store.Find[store.User](tx.DB(), store.ID(hana.ID))
		return err
	})

	ana.Join(shared).OK()
	ana.Join(next).OK()
	nils.Prefer(next, "MEMBERSHIP_APPLICATIONS_ALLOWED", false).OK()
	waitsUntil(t, w, resume,
		func() result { return hana.Prefer(shared, "MEMBERSHIP_APPLICATIONS_ALLOWED", false) },
		func() result { return ben.Leave(held) })
}

func TestSavingTokensUsesWaitsForNoTokenOnPostgreSQL(t *testing.T) {
	t.Parallel()
	w := kithtest.New(t, kithtest.PostgresURL(t))
	nils, ana := w.User("nils"), w.User("ana")
	nils.Do(`{ me { id } }`).OK()
	ana.Do(`{ me { id } }`).OK()
	resume := stallIn(t, w, w.App.Writer.On(store.ID(ana.ID)), func(tx *write.Tx) error {
		return tx.DB().Exec("DELETE FROM access_tokens WHERE user_id = '" + ana.ID + "'").Error
	})
	kithtest.Succeed(t, w.App.Identity.SaveTokenUses(w.System()))
	// Had that waited for it, the stalled write would have lost its locks by now.
	kithtest.Succeed(t, resume())
	if saved := kithtest.CountRows(t, w, "access_tokens", "user_id = ? AND used_at IS NOT NULL", nils.ID); saved != 1 {
		t.Errorf("the use of %d of his tokens was saved", saved)
	}
}

func TestNobodyDodgesAWriteByChangingItsFacts(t *testing.T) {
	t.Parallel()
	w := kithtest.New(t, kithtest.PostgresURL(t))
	hana, eve := w.User("hana"), w.User("eve").On(w.Replica())
	hub, own := hana.Hub("harbour"), openHub(w.User("nils"), "elsewhere")

	// Each time the ban is about to commit, Eve changes her memberships first, if she can.
	var dodges sync.WaitGroup
	attempts := 0
	dodge := func(*write.Tx, store.Event) error {
		attempts++
		done := make(chan struct{})
		dodges.Go(func() {
			defer close(done)
			eve.Join(own)
			eve.Leave(own)
		})
		w.Await("Eve to finish, or to wait for a lock", func() bool {
			select {
			case <-done:
				return true
			default:
				return kithtest.CountRows(t, w, "pg_stat_activity", "datname = current_database() AND wait_event = 'advisory'") > 0
			}
		})
		return nil
	}
	w.App.Writer.Reactions.Each = append(w.App.Writer.Reactions.Each, write.Each{Run: dodge, On: []store.EventType{"member.banned"}})
	steps.Ban(hana, hub, eve.ID).OK()
	dodges.Wait()
	if attempts != 3 {
		t.Errorf("the ban took %d attempts, and the third should lock Eve out", attempts)
	}
}
