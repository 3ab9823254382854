package system

import (
	"errors"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/pgtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

func TestADatabaseFromANewerVersionIsRefused(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		if err := kithtest.Tamper(w, "INSERT INTO goose_db_version (version_id, is_applied) VALUES (9999, true)"); err != nil {
			t.Fatal(err)
		}
		if _, err := store.Connect(t.Context(), w.App.Config.Database); err == nil || !strings.Contains(err.Error(), "newer version of Kith") {
			t.Errorf("opening it gave %v", err)
		}
	})
}

func TestProcessesThatStartTogetherTakeTurnsToMigrate(t *testing.T) {
	t.Parallel()
	for name, database := range map[string]func(*testing.T) string{
		"sqlite":   func(t *testing.T) string { return filepath.Join(t.TempDir(), "a name with ?, # and %.db") },
		"postgres": func(t *testing.T) string { return pgtest.URL(t) },
	} {
		t.Run(name, func(t *testing.T) {
			empty := database(t)
			var starting sync.WaitGroup
			for range 3 {
				starting.Go(func() {
					s, err := store.Connect(t.Context(), empty)
					if err == nil {
						err = s.Close()
					}
					if err != nil {
						t.Error(err)
					}
				})
			}
			starting.Wait()
		})
	}
}

func TestTheDatabaseItselfKeepsTheInvariants(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		steps.DenyRequest(hana, ana.Apply(hub).Str("it.id"), "").OK()
		hana.Accept(ana.Apply(hub).Str("it.id")).OK()
		for broken, statement := range map[string]string{
			"two memberships of one community": "UPDATE memberships SET contributor_id = '" + ana.ID + "'",
			"two open requests":                "UPDATE requests SET state = 'OPEN', closed_at = NULL",
			"one verified address twice":       "UPDATE users SET address = 'x@oak.example'",
			"a membership of nothing":          "UPDATE memberships SET community_id = 'nothing'",
			"a role that does not exist":       "UPDATE role_grants SET role_id = 'nothing'",
		} {
			if kithtest.Tamper(w, statement) == nil {
				t.Errorf("the database allowed %s", broken)
			}
		}
	})
}

func TestEventsAreNumberedWithNoGaps(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		servers := []*kithtest.World{w, w.Replica()}
		kithtest.AtOnce(20, func(i int) kithtest.Result { // Half of these fail, on a name that is taken.
			return hana.On(servers[i%2]).Do(kithtest.Mutation(`createHub(input: {nameID: "hub%d", displayName: "x"}) { id }`, i/2))
		})
		var count, last int64
		if err := w.App.Store.Read(t.Context()).Raw("SELECT count(*), max(seq) FROM events").Row().Scan(&count, &last); err != nil {
			t.Fatal(err)
		}
		if count != last || last != kithtest.Head(t, w).Seq || count < 20 {
			t.Errorf("%d events end at %d, and the counter is at %d", count, last, kithtest.Head(t, w).Seq)
		}
		hana.Do(`{ hubs { totalCount } }`).OK().Is("hubs.totalCount", 10)
	})
}

func TestARestoreEmptiesTheCacheEvenWhenTheNumbersCatchUp(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		kithtest.Same(t, steps.Privileges(ana, hub), "COMMUNITY_APPLY", "COMMUNITY_JOIN")

		err := kithtest.Tamper(w, "DELETE FROM preferences", "DELETE FROM events WHERE seq = (SELECT seq FROM event_counter)",
			"UPDATE event_counter SET seq = seq - 1, stamp = (SELECT stamp FROM events WHERE events.seq = event_counter.seq - 1)")
		if err != nil {
			t.Fatal(err)
		}
		w.Replica().User("someone-else") // Its events take the lost one's number, and go past it.
		kithtest.Same(t, steps.Privileges(ana, hub), "COMMUNITY_APPLY")
	})
}

func TestWhatARolledBackWriteSawIsNeverCached(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		undo := errors.New("undo")
		err := w.App.Writer.Write(w.System(), func(tx *write.Tx) error {
			if err := tx.DB().Exec("DELETE FROM memberships").Error; err != nil {
				return err
			}
			tx.Emit("member.left", store.Location{}, store.ID(hana.ID), nil)
			if actor, err := tx.Facts.Actor(store.ID(hana.ID)); err != nil || actor.Inside(store.ID(hub), tx.Now()) {
				t.Errorf("the write does not see its own change: %v", err)
			}
			return undo
		})
		if !errors.Is(err, undo) {
			t.Fatal(err)
		}
		kithtest.Same(t, []string{steps.Status(hana, hub)}, "MEMBER")
	})
}
