package neighbours

import (
	"bufio"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/suite"
)

// memberFile makes 1,000 organizations and 1,000 hubs of 10 challenges, and returns a file that puts
// each of 100,000 people in an organization, three hubs and two challenges.
func (s *scene) memberFile() (path string, rows int) {
	roots, users := max(3, scaled(1000)), scaled(100_000)
	kithtest.AtOnce(4, func(worker int) kithtest.Result {
		for n := worker; n < roots; n += 4 {
			owner := s.User(fmt.Sprint("owner", n))
			owner.Organization(fmt.Sprint("org", n))
			hub := owner.Hub(fmt.Sprint("hub", n))
			for c := range 10 {
				owner.Challenge(hub, fmt.Sprint("c", c), false)
			}
		}
		return kithtest.Result{}
	})
	path = filepath.Join(s.b.TempDir(), "members.csv")
	file, err := os.Create(path)
	kithtest.Succeed(s.b, err)
	text, random := bufio.NewWriter(file), rand.New(rand.NewPCG(1, 2))
	_, _ = fmt.Fprintln(text, "community,external id,email,name,roles,joined at")
	for n := range users {
		hubs := random.Perm(roots)[:3]
		for _, community := range []string{
			fmt.Sprint("org", n%roots), fmt.Sprint("hub", hubs[0]), fmt.Sprint("hub", hubs[1]), fmt.Sprint("hub", hubs[2]),
			fmt.Sprintf("hub%d/c%d", hubs[0], random.IntN(10)), fmt.Sprintf("hub%d/c%d", hubs[1], random.IntN(10)),
		} {
			_, _ = fmt.Fprintf(text, "%s,u%d,person%[2]d@elm.example,Person %[2]d,Member,2021-%02d-15\n", community, n, 1+random.IntN(12))
			rows++
		}
	}
	kithtest.Succeed(s.b, text.Flush(), file.Close())
	return path, rows
}

// BenchmarkSync runs kith sync as a process of its own, twice. It reports the seconds and the peak memory of each.
func BenchmarkSync(b *testing.B) {
	run(b, func(s *scene) {
		file, rows := s.memberFile()
		s.begin()
		ofSync := func() int64 { return kithtest.CountRows(s.b, s.World, "events", "actor_id IS NULL") }
		load := func(name, want string) {
			command := suite.KithCommand(s.b, "sync", file, "--database", s.database)
			var report, said string
			s.b.ReportMetric(timed(func() { report, said, _ = suite.Finish(s.b, command) }).Seconds(), name+"-s")
			if !strings.HasPrefix(report, want) {
				s.b.Fatalf("kith sync said %.1000s %s", report, said)
			}
			s.b.ReportMetric(peakMB(command), name+"-MB")
		}
		load("first", fmt.Sprintf("%d added", rows))
		events := ofSync()
		load("again", fmt.Sprintf("0 added, 0 updated, %d unchanged", rows))
		if more := ofSync() - events; more != 0 {
			s.b.Errorf("the second run wrote %d events", more)
		}
	})
}

// peakMB is right on Linux, which counts in KiB. It includes what the parent had when it forked.
func peakMB(command *exec.Cmd) float64 {
	return float64(reflect.ValueOf(command.ProcessState.SysUsage()).Elem().FieldByName("Maxrss").Int()) / 1024
}
