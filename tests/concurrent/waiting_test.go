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

func TestAWriteInVeryManyRootsLocksThoseAndNoOthersOnPostgreSQL(t *testing.T) {
	t.Parallel()
	w := kithtest.New(t, kithtest.PostgresURL(t))
	other := w.Replica()
	hana, nils, ana := w.User("hana"), w.User("nils"), w.User("ana")
	shared, next := openHub(hana, "shared"), openHub(nils, "next-door")
	roots := []store.ID{store.ID(shared)}
	for range 50_000 { // More than PostgreSQL has room for as advisory locks.
		roots = append(roots, store.NewID())
	}
	resume := stallIn(t, other, other.App.Writer.Unlocked(), func(tx *write.Tx) error {
		tx.Share(roots...)
		_, err := store.Find[store.User](tx.DB(), store.ID(hana.ID))
		return err
	})

	ana.Join(shared).OK()
	ana.Join(next).OK()
	nils.Prefer(next, "MEMBERSHIP_APPLICATIONS_ALLOWED", false).OK()
	changed := make(chan result, 1)
	go func() { changed <- hana.Prefer(shared, "MEMBERSHIP_APPLICATIONS_ALLOWED", false) }()
	w.Await("the change of the shared hub to wait", func() bool {
		return kithtest.CountRows(t, w, "pg_stat_activity", "datname = current_database() AND wait_event = 'transactionid'") > 0
	})
	// Had the others waited for it, the stalled write would have lost its locks by now.
	kithtest.Succeed(t, resume())
	(<-changed).OK()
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
