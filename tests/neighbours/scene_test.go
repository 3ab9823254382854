package neighbours

import (
	"sync"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

// neighbourPause keeps the neighbour from taking a core away from the work that is measured.
const neighbourPause = 10 * time.Millisecond

// A scene is a server with two tenants: Hana, in whose hub something large happens, and a neighbour.
type scene struct {
	*kithtest.World
	b        *testing.B
	database string
	actors   []*kithtest.Actor

	hana, neighbour    *kithtest.Actor
	hub, neighboursHub string

	slowestAnswer time.Duration
	// stopNeighbour waits for the neighbour's last write.
	stopNeighbour func()
}

// run plays a situation on each kind of database. A situation fills its hub, and then calls
// begin, answer and clearUp. They report neighbour-ms, answer-ms and clearing-ms.
func run(b *testing.B, situation func(*scene)) {
	for _, database := range kithtest.Databases {
		b.Run(database.Name, func(b *testing.B) {
			for b.Loop() {
				play(b, database.Open(b), situation)
			}
			b.ReportMetric(0, "ns/op") // This hides it, since it is mostly the filling.
		})
	}
}

func play(b *testing.B, database string, situation func(*scene)) {
	s := &scene{World: kithtest.New(b, database, kithtest.WithJobs), b: b, database: database, stopNeighbour: func() {}}
	s.hana, s.neighbour = s.user("hana"), s.user("ned")
	s.hub, s.neighboursHub = openHub(s.hana, "harbour"), openHub(s.user("nora"), "next-door")
	defer func() {
		s.stopNeighbour()
		s.Stop()
	}()
	situation(s)
}

func openHub(owner *kithtest.Actor, name string) string {
	hub := owner.Hub(name)
	owner.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
	return hub
}

// user creates a user who will follow the server when it restarts.
func (s *scene) user(name string) *kithtest.Actor {
	user := s.User(name)
	s.actors = append(s.actors, user)
	return user
}

// member creates a user who has joined Hana's hub.
func (s *scene) member(name string) *kithtest.Actor {
	member := s.user(name)
	member.Join(s.hub).OK()
	return member
}

// begin restarts the server, whose cache knows nothing of rows that were written behind its back.
func (s *scene) begin() {
	s.Stop()
	s.World = s.Replica()
	s.beginOn(s.World)
}

// beginOn sends everyone to a server, and sets the neighbour going.
func (s *scene) beginOn(server *kithtest.World) {
	for _, actor := range s.actors {
		actor.World = server
	}
	s.joinAndLeave() // The first writes after a start are slow for reasons of their own.

	var slowest time.Duration
	var writing sync.WaitGroup
	done := make(chan struct{})
	writing.Go(func() {
		for !s.b.Failed() {
			slowest = max(slowest, s.joinAndLeave())
			select {
			case <-done:
				return
			case <-time.After(neighbourPause):
			}
		}
	})
	s.stopNeighbour = func() {
		close(done)
		writing.Wait()
		s.report("neighbour-ms", slowest)
	}
}

// joinAndLeave returns the time of the slower of the two writes.
func (s *scene) joinAndLeave() time.Duration {
	join := timed(func() { s.neighbour.Join(s.neighboursHub).Is("it.route", "JOINED") })
	leave := timed(func() { s.neighbour.Leave(s.neighboursHub).Is("it", s.neighboursHub) })
	return max(join, leave)
}

// answer times the large call, or the slowest if there are several.
func (s *scene) answer(call func()) {
	s.slowestAnswer = max(s.slowestAnswer, timed(call))
	s.report("answer-ms", s.slowestAnswer)
}

// clearUp runs the chores until no row of a table meets a condition, and returns how long that took.
func (s *scene) clearUp(table, where string, args ...any) (took time.Duration) {
	for left := int64(-1); left != 0; {
		took += timed(s.RunChores)
		before := left
		if left = kithtest.CountRows(s.b, s.World, table, where, args...); left == before {
			s.b.Fatalf("the chores leave %d rows of %s", left, table)
		}
	}
	s.report("clearing-ms", took)
	return took
}

// runChores is clearUp for a situation in which no row has to go.
func (s *scene) runChores() { s.report("clearing-ms", timed(s.RunChores)) }

func (s *scene) report(unit string, d time.Duration) { s.b.ReportMetric(d.Seconds()*1000, unit) }

func timed(work func()) time.Duration {
	began := time.Now()
	work()
	return time.Since(began)
}
