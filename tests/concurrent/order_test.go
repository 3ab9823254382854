package concurrent

import (
	"cmp"
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"sync/atomic"
	"testing"
	"time"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A move is one write of a clash. If it changes anything, the log shows it by an event of its actor's.
type move struct {
	by    *actor
	event store.EventType
	make  func(*actor) result
}

// A performance is all that came of a clash.
type performance struct{ Codes, Log, State []string }

// A replica holds each attempt at a write back before its commit, so that the others of its clash overtake it.
type replica struct {
	*kithtest.World
	hold atomic.Int64
}

func withHold(w *kithtest.World) *replica {
	r := &replica{World: w}
	type held struct{}
	hold := func(tx *write.Tx, _ []store.Event) error {
		if tx.Once(held{}) {
			time.Sleep(time.Duration(r.hold.Load()))
		}
		return nil
	}
	w.App.Writer.Reactions.Together = append(w.App.Writer.Reactions.Together, write.Together{Run: hold, On: store.EventTypes()})
	return r
}

func flagValue(t *testing.T, name string) uint64 {
	value, err := strconv.ParseUint(flag.Lookup(name).Value.String(), 10, 64)
	kithtest.Succeed(t, err)
	return value
}

// Each clash is performed by one cast all at once, and then by another one by one, in the order that the log gave.
func TestPropertyWritesAtOnceEqualWritesInTheLogsOrder(t *testing.T) {
	seed, rounds := flagValue(t, "rapid.seed"), flagValue(t, "rapid.checks")/10+1
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		replicas := []*replica{withHold(w.Replica()), withHold(w.Replica()), withHold(w.Replica())}
		for n, name := range slices.Sorted(maps.Keys(clashes)) {
			random := rand.New(rand.NewPCG(seed, uint64(n)))
			for round := range int(rounds) {
				first, second := newCast(w, fmt.Sprint(n, "a", round)), newCast(w, fmt.Sprint(n, "b", round))
				atOnce, order := performAtOnce(t, first, clashes[name](first), replicas, random, round)
				inTurn := performInTurn(t, second, clashes[name](second), order)
				if diff := gocmp.Diff(inTurn, atOnce); diff != "" {
					t.Errorf("%s, in round %d and the order %v (-one by one +at once):\n%s", name, round, order, diff)
				}
			}
		}
		var restarts int64
		for _, r := range replicas {
			restarts += r.App.Engine.Restarts.Load()
		}
		if restarts == 0 {
			t.Error("no write ever met another")
		}
	})
}

// performAtOnce gives each move a replica. They take it in turns, from round to round, to start first and finish last.
// Every third round they keep abreast instead, so that their later attempts meet too.
func performAtOnce(t *testing.T, c *cast, moves []move, replicas []*replica, random *rand.Rand, round int) (performance, []int) {
	upTo := func(ms int) time.Duration { return time.Duration(random.IntN(ms*1000)) * time.Microsecond }
	places := random.Perm(len(replicas))
	starts := make([]time.Duration, len(moves))
	for i := range moves {
		hold := upTo(10)
		switch {
		case round%3 == 2:
			hold += 40 * time.Millisecond
		case i == (round-round/3)%len(moves):
			hold += 80 * time.Millisecond
		default:
			starts[i] = 10*time.Millisecond + upTo(15)
		}
		replicas[places[i]].hold.Store(int64(hold))
	}
	before := kithtest.Head(t, c.w).Seq
	results := kithtest.AtOnce(len(moves), func(i int) result {
		time.Sleep(starts[i])
		return moves[i].make(moves[i].by.On(replicas[places[i]].World))
	})
	log := logAfter(t, c.w, before)
	return record(c, results, log), orderIn(log, moves)
}

// orderIn returns the moves in the order of the log, and then those that left nothing in it.
func orderIn(log []*store.Event, moves []move) []int {
	order, positions := make([]int, len(moves)), make([]int, len(moves))
	for i, m := range moves {
		order[i] = i
		positions[i] = slices.IndexFunc(log, func(e *store.Event) bool { return e.Type == m.event && string(e.ActorID) == m.by.ID })
		if positions[i] < 0 {
			positions[i] = len(log)
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(positions[a], positions[b]) })
	return order
}

func performInTurn(t *testing.T, c *cast, moves []move, order []int) performance {
	before := kithtest.Head(t, c.w).Seq
	results := make([]result, len(moves))
	for _, i := range order {
		results[i] = moves[i].make(moves[i].by)
	}
	return record(c, results, logAfter(t, c.w, before))
}

func record(c *cast, results []result, log []*store.Event) performance {
	p := performance{Log: c.describe(log), State: c.state()}
	for _, r := range results {
		p.Codes = append(p.Codes, r.Code())
	}
	if len(log) == 0 || slices.Contains(p.Codes, "BAD_USER_INPUT") {
		c.w.T.Errorf("the clash is miswritten: %v", results)
	}
	return p
}

func logAfter(t *testing.T, w *kithtest.World, seq int64) []*store.Event {
	events, err := store.All[store.Event](w.App.Store.Read(t.Context()).Where("seq > ?", seq).Order("seq"))
	kithtest.Succeed(t, err)
	return events
}
