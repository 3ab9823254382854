package neighbours

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os"
	"strings"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/suite"
)

const (
	slowReaders = 33
	// dawdle is how long each reader leaves its answer unread.
	dawdle = 3 * time.Second
)

// BenchmarkLargeAnswersReadSlowly has anonymous callers each ask for one description so many
// times that the answer is 30 MB. The answer's time is until the slowest of them began to
// get theirs, or a refusal. The server has a process of its own, so that peak-MB is all its own.
func BenchmarkLargeAnswersReadSlowly(b *testing.B) {
	run(b, func(s *scene) {
		description, copies := strings.Repeat("a", 10_000), scaled(3000)
		s.hana.Prefer(s.hub, "VISIBILITY_ANONYMOUS_READ_ACCESS", true).OK()
		s.hana.Mutate("updateHub", "UpdateHubInput", kithtest.V{"id": s.hub, "description": description}, "{ id }").OK()
		var fields strings.Builder
		for i := range copies {
			fmt.Fprintf(&fields, " a%d: description", i)
		}
		query := fmt.Sprintf("{ community(id: %q) {%s } }", s.hub, &fields)

		s.Stop()
		server := suite.StartKith(s.b, "serve", "--database", s.database, "--rate-limits", "off")
		s.beginOn(server.World)
		readings := make([]reading, slowReaders)
		var readers errgroup.Group
		for i := range readings {
			readers.Go(func() (err error) {
				readings[i], err = readSlowly(server.URL, query)
				return err
			})
		}
		if err := readers.Wait(); err != nil {
			s.b.Fatal(err)
		}

		var slowest time.Duration
		refused := 0
		for _, r := range readings {
			slowest = max(slowest, r.waited)
			if r.size < int64(copies*len(description)) {
				refused++
			}
		}
		if refused == slowReaders {
			s.b.Error("nobody got the whole answer")
		}
		s.report("answer-ms", slowest)
		s.b.ReportMetric(float64(refused), "refused")
		s.reportPeakMemory(server.Command.Process.Pid)
	})
}

// A reading is how long an answer took to begin, and how many bytes of it came.
type reading struct {
	waited time.Duration
	size   int64
}

func readSlowly(url, query string) (reading, error) {
	body, err := json.Marshal(kithtest.V{"query": query})
	if err != nil {
		return reading{}, err
	}
	// Compressed, the answer would fit in the socket's buffer, and the server would be rid of it.
	client := http.Client{Transport: &http.Transport{DisableCompression: true, DisableKeepAlives: true}}
	began := time.Now()
	response, err := client.Post(url+"/graphql", "application/json", bytes.NewReader(body))
	if err != nil {
		return reading{}, err
	}
	defer response.Body.Close()
	waited := time.Since(began)
	time.Sleep(dawdle)
	size, _ := io.Copy(io.Discard, response.Body) // To hang up on a slow reader is one way to refuse.
	return reading{waited, size}, nil
}

// reportPeakMemory reports the most that a process has had resident, which only Linux tells.
func (s *scene) reportPeakMemory(pid int) {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
	_, line, _ := strings.Cut(string(status), "VmHWM:")
	var kibibytes float64
	if _, err := fmt.Sscan(line, &kibibytes); err == nil {
		s.b.ReportMetric(kibibytes*1024/1e6, "peak-MB")
	}
}
