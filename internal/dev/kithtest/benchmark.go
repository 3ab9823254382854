package kithtest

import (
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/pgtest"
)

// Databases lists each kind of database, and how to make an empty one.
var Databases = []struct {
	Name string
	Open func(testing.TB) string
}{{"sqlite", SQLiteFile}, {"postgres", pgtest.URL}}

// RunBenchmark runs a benchmark in a new world on each kind of database.
func RunBenchmark(b *testing.B, run func(*testing.B, *World)) {
	b.Run("sqlite", func(b *testing.B) { run(b, New(b, SQLiteFile(b))) })
	b.Run("postgres", func(b *testing.B) { run(b, New(b, pgtest.URL(b))) })
}

// PostRate posts one query from 32 connections, and returns the requests a second.
func PostRate(b *testing.B, caller *Actor, query string, variables V) float64 {
	want := caller.Do(query, variables).OK().Body
	body, _ := json.Marshal(V{"query": query, "variables": variables})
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
			_ = response.Body.Close()
			if string(got) != want {
				b.Errorf("got %s", got)
			}
		}
	})
	return float64(b.N) / time.Since(start).Seconds()
}
