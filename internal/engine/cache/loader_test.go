package cache

import (
	"context"
	"errors"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/store"
)

func loadServesLaterRequests(w *world) {
	actors := w.loader(Actors)
	w.want(actors, w.request(), "ana", "old")
	w.want(actors, w.request(), "ana", "old")
	w.wantLoads(ids("ana"))
	if w.cache.Hits.Load() != 1 || w.cache.Misses.Load() != 1 {
		w.Errorf("%d hits and %d misses, want one of each", w.cache.Hits.Load(), w.cache.Misses.Load())
	}
}

// Otherwise anyone could fill the cache with IDs that they make up.
func missingIsNotShared(w *world) {
	actors := w.loader(Actors)
	r := w.request()
	w.want(actors, r, "", "")
	w.want(actors, r, "nobody", "")
	w.want(actors, r, "nobody", "")
	w.wantLoads(ids("nobody"))

	w.want(actors, w.request(), "nobody", "")
	w.wantLoads(ids("nobody"), ids("nobody"))
}

func errorIsNotKept(w *world) {
	outage := errors.New("outage")
	actors := w.loader(Actors)
	actors.Load = func(context.Context, *gorm.DB, []store.ID) (map[store.ID]string, error) {
		return map[store.ID]string{"ana": "half read"}, outage
	}
	r := w.request()
	if _, err := actors.Get(r, "ana"); !errors.Is(err, outage) {
		w.Errorf("got the error %v, want the load's", err)
	}
	actors.Load = w.loadNotes
	w.want(actors, r, "ana", "old")
}

func expectedLoadTogether(w *world) {
	actors := w.loader(Actors)
	w.want(actors, w.request(), "hub", "old")

	r := w.request()
	for _, id := range ids("cy", "ana", "", "hub", "ben", "cy") {
		actors.Expect(r, id)
	}
	r.Expect(Trees.Key("other"))
	for _, id := range ids("ben", "ana", "hub", "cy") {
		w.want(actors, r, id, "old")
	}
	// The one load leaves out repeats, other topics and what is cached already.
	w.wantLoads(ids("hub"), ids("ana", "ben", "cy"))
}

func valueLeadsToOthers(w *world) {
	actors := w.loader(Actors)
	actors.LeadsTo = func(string) []Key { return []Key{Trees.Key("hub"), Trees.Key("other")} }
	r := w.request()
	w.want(actors, r, "ana", "old")
	w.want(w.loader(Trees), r, "hub", "old")
	w.wantLoads(ids("ana"), ids("hub", "other"))
}

func requestKeepsWhatDoesNotFit(w *world) {
	actors := w.loader(Actors)
	r := w.request()
	w.want(actors, r, "ana", "old")
	w.cache.entries.InvalidateAll()
	w.want(actors, r, "ana", "old")
	w.wantLoads(ids("ana"))

	// What it keeps goes stale like any other entry.
	w.commit("new", changeOf("ana"))
	w.want(actors, r, "ana", "new")
}

func forRequestStaysWithRequest(w *world) {
	notes := ForRequest(w.loadNotes, nil)
	r := w.request()
	notes.Expect(r, "ben")
	w.want(notes, r, "ana", "old")
	w.commit("new", store.Event{})
	w.want(notes, r, "ana", "old")
	w.want(notes, r, "ben", "old")
	w.wantLoads(ids("ana", "ben"))

	w.want(notes, w.request(), "ana", "new")
	w.want(ForRequest(w.loadNotes, nil), r, "ana", "new") // Each loader has a topic of its own.
	r.Forget()
	w.want(notes, r, "ana", "new")
}

func rememberWorksOutOnce(w *world) {
	count := newCounter(w)
	r := w.request()
	count(r, "a", 1)
	count(r, "a", 1)
	count(r, "b", 2)
	count(w.request(), "a", 3)
	r.Forget()
	count(r, "a", 4)
}

// newCounter returns a check of Remember, whose value is how often it has had to work one out.
func newCounter(w *world) func(r *Reader, key string, want int) {
	calls := 0
	return func(r *Reader, key string, want int) {
		w.Helper()
		got, err := Remember(r, key, func() (int, error) {
			calls++
			return calls, nil
		})
		w.check(err)
		if got != want {
			w.Errorf("remembered %d under %q, want %d", got, key, want)
		}
	}
}
