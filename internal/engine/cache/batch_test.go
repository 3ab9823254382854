package cache

import (
	"context"
	"errors"
	"slices"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/kith-server/kith/internal/store"
)

// A depot is a batcher with a load that the test holds up, and that says in
// each value which load it came from.
type depot struct {
	*testing.T
	batcher
	// A load that has the ID "slow" or "absent" ends when release is closed.
	release chan struct{}

	loadsMu sync.Mutex
	loads   [][]store.ID
}

var errBadID = errors.New("bad ID")

func inDepot(t *testing.T, test func(*depot)) {
	synctest.Test(t, func(t *testing.T) {
		test(&depot{T: t, release: make(chan struct{}), batcher: batcher{
			topic: Trees, fresh: newFreshness(nil), loading: map[store.ID]*batch{},
		}})
	})
}

func (d *depot) load(ctx context.Context, ids []store.ID, tick uint64) (map[store.ID]*entry, error) {
	d.loadsMu.Lock()
	d.loads = append(d.loads, slices.Sorted(slices.Values(ids)))
	number := len(d.loads)
	d.loadsMu.Unlock()
	entries := map[store.ID]*entry{}
	for _, id := range ids {
		switch id {
		case "slow", "absent":
			<-d.release
		case "bad":
			return nil, errBadID
		case "bug":
			panic("a bug")
		}
		// Every value also depends on the members of the tree "hub".
		dependsOn := []stripe{d.fresh.stripe(Trees.Key(id)), d.fresh.stripe(TreeMembers.Key("hub"))}
		entries[id] = &entry{value: number, tick: tick, exists: id != "absent", dependsOn: dependsOn}
	}
	return entries, ctx.Err()
}

// An answer is what a request got: the number of a load, or an error. It is zero while the request waits.
type answer struct {
	load int
	err  error
}

// ask starts a request for an ID, and returns once it has its answer or is held up.
func (d *depot) ask(ctx context.Context, id store.ID) *answer {
	a := &answer{}
	go func() {
		entries, err := d.fetch(ctx, need{id: id, ids: ids(id), serves: d.fresh.current, load: d.load})
		a.err = err
		if err == nil {
			a.load = entries[id].value.(int)
		}
	}()
	synctest.Wait()
	return a
}

// askAtOnce is ask for requests that all arrive before a batch begins.
func (d *depot) askAtOnce(all ...store.ID) (answers []*answer) {
	b := &batch{done: make(chan struct{})}
	d.open = b
	for _, id := range all {
		answers = append(answers, d.ask(d.Context(), id))
	}
	go d.run(b, nil, d.load)
	synctest.Wait()
	return answers
}

func (d *depot) finish() {
	close(d.release)
	synctest.Wait()
}

func (d *depot) want(a *answer, load int, err error) {
	d.Helper()
	if a.load != load || !errors.Is(a.err, err) {
		d.Errorf("got load %d and the error %v, want %d and %v; the loads were %v", a.load, a.err, load, err, d.loads)
	}
}

func TestMissesAtOnceShareOneLoad(t *testing.T) {
	inDepot(t, func(d *depot) {
		for _, a := range d.askAtOnce("ana", "ben", "ana") {
			d.want(a, 1, nil)
		}
		if !slices.Equal(d.loads[0], ids("ana", "ben")) || len(d.loading) != 0 {
			d.Errorf("loaded %v, and still loading %v", d.loads, d.loading)
		}
	})
}

func TestASlowLoadServesAllWhoNeedItAndIsOvertaken(t *testing.T) {
	inDepot(t, func(d *depot) {
		first, second := d.ask(d.Context(), "slow"), d.ask(d.Context(), "slow")
		ana, ben := d.ask(d.Context(), "ana"), d.ask(d.Context(), "ben")
		outlastPatience()
		d.want(ana, 2, nil)
		d.want(ben, 2, nil)
		d.want(d.ask(d.Context(), "cy"), 3, nil) // Nobody waits for it any more.
		d.finish()
		d.want(first, 1, nil)
		d.want(second, 1, nil)
	})
}

func TestARequestLeavesABatchThatAnotherMakesSlow(t *testing.T) {
	inDepot(t, func(d *depot) {
		answers := d.askAtOnce("slow", "slow", "ana")
		outlastPatience()
		if answers[2].load == 0 {
			d.Error("the neighbour still waits")
		}
		d.finish()
		if answers[0].load == 0 || answers[0].load != answers[1].load || len(d.loads) != 3 {
			d.Errorf("got %v and %v from the loads %v", answers[0], answers[1], d.loads)
		}
	})
}

func TestOneRequestsFaultFailsNoOther(t *testing.T) {
	for _, culprit := range ids("bad", "bug") {
		inDepot(t, func(d *depot) {
			answers := d.askAtOnce(culprit, "ana")
			if answers[0].err == nil || answers[1].load == 0 {
				d.Errorf("%s got %v, and its neighbour %v", culprit, answers[0], answers[1])
			}
		})
	}
	inDepot(t, func(d *depot) {
		ctx, cancel := context.WithCancel(d.Context())
		leaver, stayer := d.ask(ctx, "slow"), d.ask(d.Context(), "slow")
		cancel()
		synctest.Wait()
		d.want(leaver, 0, context.Canceled)
		d.finish()
		d.want(stayer, 1, nil)
	})
}

func TestAnEarlierLoadServesOnlyWhatIsStillCurrent(t *testing.T) {
	for name, c := range map[string]struct {
		id    store.ID
		event store.Event
	}{
		"it has changed":            {"slow", store.Event{Changes: store.ChangesRules, Location: store.Location{RootID: "slow"}}},
		"what it depends on has":    {"slow", store.Event{Changes: store.ChangesMembers, Location: store.Location{RootID: "hub"}}},
		"it may have come to exist": {"absent", store.Event{}},
	} {
		t.Run(name, func(t *testing.T) {
			inDepot(t, func(d *depot) {
				early := d.ask(d.Context(), c.id)
				d.fresh.advance(store.Head{}, store.Head{}, []*store.Event{&c.event})
				late := d.ask(d.Context(), c.id)
				d.finish()
				d.want(early, 1, nil)
				d.want(late, 2, nil)
			})
		})
	}
}

func outlastPatience() {
	time.Sleep(2 * patience)
	synctest.Wait()
}
