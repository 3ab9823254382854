package cache

import (
	"context"
	"slices"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/store"
)

var opportunity = store.Location{RootID: "hub", BranchID: "challenge", CommunityID: "opportunity"}

// staleKeys says what each kind of change makes stale, in an event about Ana in the opportunity.
var staleKeys = []struct {
	name    string
	changes store.Changes
	stale   []Key
}{
	{"nothing", store.ChangesNothing, nil},
	{"subject", store.ChangesSubject, []Key{Actors.Key("ana")}},
	{"community", store.ChangesCommunity, []Key{Communities.Key("opportunity"), Children.Key("challenge"), Children.Key("hub")}},
	{"rules", store.ChangesRules, []Key{Trees.Key("hub")}},
	{"members", store.ChangesMembers, []Key{TreeMembers.Key("hub")}},
	{"requests", store.ChangesRequests, []Key{TreeRequests.Key("hub")}},
	{"subject and rules", store.ChangesSubject | store.ChangesRules, []Key{Actors.Key("ana"), Trees.Key("hub")}},
	{"everything", store.ChangesEverything, everyKey()},
}

func everyKey() (keys []Key) {
	for topic := range sharedTopics {
		for _, id := range noteIDs {
			keys = append(keys, topic.Key(id))
		}
	}
	return keys
}

// wantNewOnly looks at every key, and wants the new text under just the given ones.
func (w *world) wantNewOnly(r *Reader, stale []Key) {
	w.Helper()
	r.Expect(everyKey()...)
	for _, k := range everyKey() {
		want := "old"
		if slices.Contains(stale, k) {
			want = "new"
		}
		w.want(w.loader(k.topic), r, k.id, want)
	}
}

func eventMakesItsKeysStale(w *world) {
	for _, c := range staleKeys {
		event := store.Event{Changes: c.changes, Location: opportunity, SubjectID: "ana"}
		w.run(c.name+" in this process", func(w *world) {
			w.wantNewOnly(w.request(), nil)
			w.commit("new", event)
			// The request that made a write goes on with no Refresh.
			w.wantNewOnly(new(w.cache.Reader(w.Context(), nil)), c.stale)
			w.wantNewOnly(w.request(), c.stale)
		})
		w.run(c.name+" in another process", func(w *world) {
			w.wantNewOnly(w.request(), nil)
			other := w.anotherProcess()
			other.commit("new", event)
			other.commit("new", store.Event{}) // The event need not be the last.
			w.wantNewOnly(w.request(), c.stale)
		})
	}
}

func accountGoesStale(w *world) {
	w.wantNewOnly(w.request(), nil)
	w.anotherProcess().commit("new", changeOf("ana"))
	w.wantNewOnly(w.request(), anasKeys)
}

// anasKeys are those that changeOf("ana") makes stale.
var anasKeys = []Key{Actors.Key("ana"), Accounts.Key("ana")}

func staleWithAlsoOn(w *world) {
	actors := w.loader(Actors)
	actors.AlsoOn = func(string) []Key { return []Key{TreeMembers.Key("hub")} }
	w.want(actors, w.request(), "ana", "old")

	w.commit("new", store.Event{Changes: store.ChangesMembers, Location: store.Location{RootID: "other"}})
	w.want(actors, w.request(), "ana", "old")
	w.commit("new", store.Event{Changes: store.ChangesMembers, Location: opportunity})
	w.want(actors, w.request(), "ana", "new")
	w.commit("newer", changeOf("ana"))
	w.want(actors, w.request(), "ana", "newer")
}

func getForTreeGoesByTreeAndActor(w *world) {
	listings := w.loader(Listings)
	want := func(r *Reader, actor, root store.ID, want string) {
		w.Helper()
		got, err := listings.GetForTree(r, actor, Trees.Key(root))
		w.check(err)
		if got != want {
			w.Errorf("%s has %q for %s, want %q", actor, got, root, want)
		}
	}
	r := w.request()
	r.Expect(Actors.Key("ben"))
	want(r, "ana", "hub", "old")
	want(r, "ben", "other", "old")
	w.wantLoads(ids("ana", "ben"))

	w.commit("new", store.Event{Changes: store.ChangesRules, Location: opportunity})
	want(w.request(), "ana", "other", "old")
	want(w.request(), "ana", "hub", "new")

	w.commit("newer", changeOf("ben"))
	want(w.request(), "ana", "other", "new")
	want(w.request(), "ben", "other", "newer")
}

func slowLoadCannotPutStaleBack(w *world) {
	for name, event := range map[string]store.Event{"one key": changeOf("ana"), "everything": {Changes: store.ChangesEverything}} {
		w.run(name, func(w *world) {
			actors := w.loader(Actors)
			slow := w.loader(Actors)
			slow.Load = func(ctx context.Context, db *gorm.DB, ids []store.ID) (map[store.ID]string, error) {
				found, err := w.loadNotes(ctx, db, ids)
				// Before this load can store what it has read, a change commits and another request caches that.
				w.anotherProcess().commit("new", event)
				w.want(actors, w.request(), "ana", "new")
				return found, err
			}
			w.want(slow, w.request(), "ana", "old")
			w.want(actors, w.request(), "ana", "new")
		})
	}
}

// In each case the notes change with no event that names them, as when a backup is restored.
func brokenLogDropsEverything(w *world) {
	const dropLast = "DELETE FROM events WHERE seq = (SELECT seq FROM event_counter)"
	const stepBack = "UPDATE event_counter SET seq = seq - 1, stamp = (SELECT stamp FROM events WHERE seq = event_counter.seq - 1)"
	for _, c := range []struct {
		name        string
		statements  []string
		laterEvents int
	}{
		{"it is shorter", []string{dropLast, stepBack}, 0},
		{"its last event has another stamp", []string{dropLast, stepBack}, 1},
		{"it has gone on from another stamp", []string{dropLast, stepBack}, 2},
		{"it has a gap", []string{"UPDATE event_counter SET seq = seq + 1"}, 1},
	} {
		w.run(c.name, func(w *world) {
			w.commit("old", store.Event{})
			w.wantNewOnly(w.request(), nil)

			other := w.anotherProcess()
			other.write(func(tx *store.Tx, _ *Reader) {
				w.exec(tx, "UPDATE notes SET text = 'new'")
				for _, statement := range c.statements {
					w.exec(tx, statement)
				}
			})
			for range c.laterEvents {
				other.commit("new", store.Event{})
			}
			w.wantNewOnly(w.request(), everyKey())
		})
	}
	w.run("it is on another server", func(w *world) {
		w.wantNewOnly(w.request(), nil)
		w.cache.fresh.mu.Lock()
		w.cache.fresh.seen.Server++
		w.cache.fresh.mu.Unlock()
		w.anotherProcess().commit("new", store.Event{})
		w.wantNewOnly(w.request(), everyKey())
	})
}
