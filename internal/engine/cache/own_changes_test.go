package cache

import (
	"errors"

	"github.com/kith-server/kith/internal/store"
)

func writeSeesOtherProcesses(w *world) {
	w.wantNewOnly(w.request(), nil)
	w.anotherProcess().commit("new", changeOf("ana"))
	w.write(func(_ *store.Tx, r *Reader) { w.wantNewOnly(r, anasKeys) })
}

func writeSeesOwnChanges(w *world) {
	for _, c := range staleKeys {
		w.run(c.name, func(w *world) {
			w.write(func(tx *store.Tx, r *Reader) {
				w.wantNewOnly(r, nil)
				w.rewrite(tx, "new", store.Event{Changes: c.changes, Location: opportunity, SubjectID: "ana"})
				w.wantNewOnly(r, c.stale)
				w.wantNewOnly(w.request(), nil) // Nobody else sees it before the commit.
			})
		})
	}
	w.run("twice over", func(w *world) {
		actors := w.loader(Actors)
		w.write(func(tx *store.Tx, r *Reader) {
			for _, text := range []string{"new", "newer"} {
				w.rewrite(tx, text, changeOf("ana"))
				w.want(actors, r, "ana", text)
				w.want(actors, r, "ana", text)
			}
		})
		w.wantLoads(ids("ana"), ids("ana"))
	})
}

func rolledBackWriteSharesNothing(w *world) {
	actors := w.loader(Actors)
	refusal := errors.New("refused")
	err := w.tryWrite(func(tx *store.Tx, r *Reader) {
		// What it loads before its first event is shared, and so must not show the changed row.
		w.exec(tx, "UPDATE notes SET text = 'new'")
		w.want(actors, r, "cy", "old")

		w.rewrite(tx, "new", changeOf("ana"))
		w.want(actors, r, "ana", "new")
		w.want(actors, r, "ben", "old") // No event names him, so he is loaded for all to share.
		w.want(actors, r, "nobody", "")
	}, refusal)
	if !errors.Is(err, refusal) {
		w.Fatalf("the write ended with %v", err)
	}
	w.wantNewOnly(w.request(), nil)
}

func writeKeepsNothingUncovered(w *world) {
	notes := ForRequest(w.loadNotes, nil)
	count := newCounter(w)
	w.write(func(tx *store.Tx, r *Reader) {
		w.want(notes, r, "ana", "old")
		w.exec(tx, "UPDATE notes SET text = 'new'")
		w.want(notes, r, "ana", "new")

		count(r, "a", 1)
		count(r, "a", 2)
	})
}
