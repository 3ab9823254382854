package tests

import (
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/pgtest"
)

func benchmarkEach(b *testing.B, run func(*testing.B, *kithtest.World)) {
	b.Run("sqlite", func(b *testing.B) { run(b, kithtest.New(b, kithtest.SQLiteFile(b))) })
	b.Run("postgres", func(b *testing.B) { run(b, kithtest.New(b, pgtest.URL(b))) })
}

// postRate posts one query from 32 connections, and returns the requests a second.
func postRate(b *testing.B, caller *kithtest.Actor, query string, variables kithtest.V) float64 {
	want := caller.Do(query, variables).OK().Body
	body, _ := json.Marshal(kithtest.V{"query": query, "variables": variables})
	client := &http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: 64}}
	defer client.CloseIdleConnections()
	b.SetParallelism(16)
	start := time.Now()
	b.RunParallel(func(pb *testing.PB) {
		for pb.Next() {
			request, _ := http.NewRequestWithContext(b.Context(), http.MethodPost, caller.World.URL+"/graphql", bytes.NewReader(body))
			request.Header.Set("Content-Type", "application/json")
			request.Header.Set("Authorization", "Bearer "+caller.Token)
			response, err := client.Do(request)
			if err != nil {
				b.Error(err)
				return
			}
			got, _ := io.ReadAll(response.Body)
			if _ = response.Body.Close(); string(got) != want {
				b.Errorf("got %s", got)
			}
		}
	})
	return float64(b.N) / time.Since(start).Seconds()
}

// BenchmarkWarmPrivilegesOverHTTP reports myPrivileges as a share of the same
// server's rate for {__typename}.
func BenchmarkWarmPrivilegesOverHTTP(b *testing.B) {
	benchmarkEach(b, func(b *testing.B, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		challenge := hana.Challenge(hub, "power", false)
		hana.Bring(hub, ana, "Member")
		var bare float64
		b.Run("typename", func(b *testing.B) {
			bare = postRate(b, ana, `{__typename}`, nil)
			b.ReportMetric(bare, "requests/s")
		})
		b.Run("myPrivileges", func(b *testing.B) {
			rate := postRate(b, ana, `query($id: ID!) { community(id: $id) { authorization { myPrivileges } } }`, kithtest.V{"id": challenge})
			b.ReportMetric(rate, "requests/s")
			if bare > 0 {
				b.ReportMetric(rate/bare, "of-typename")
			}
		})
	})
}
