package kithtest

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"strings"
	"testing"
	"time"
)

// patience only ends a test that would otherwise hang.
const patience = time.Minute

// A Stream is an open subscription.
type Stream struct {
	t       testing.TB
	results chan string
	// Close ends it from the client's side.
	Close func()
}

func newStream(t testing.TB) *Stream { return &Stream{t: t, results: make(chan string, 1000)} }

// Next returns the next result, or the errors with which the stream ended.
func (s *Stream) Next() Result {
	s.t.Helper()
	body, open := s.receive()
	if !open {
		s.t.Fatal("the stream has ended")
	}
	return Result{t: s.t, Body: body}
}

// Ends ends the test unless the stream's next and last word is an error with the code.
func (s *Stream) Ends(code string) {
	s.t.Helper()
	s.Next().Fails(code)
	if body, open := s.receive(); open {
		s.t.Fatalf("the stream went on with %s", body)
	}
}

func (s *Stream) receive() (body string, open bool) {
	s.t.Helper()
	select {
	case body, open = <-s.results:
	case <-time.After(patience):
		s.t.Fatal("nothing came on the stream")
	}
	return body, open
}

// Subscribe opens an operation over SSE. Once it returns, the stream misses nothing.
func (a *Actor) Subscribe(query string, variables ...V) *Stream {
	t := a.World.T
	t.Helper()
	s, body := newStream(t), a.OpenEvents(query, variables...)
	s.Close = func() { _ = body.Close() }
	go func() {
		defer close(s.results)
		lines := bufio.NewScanner(body)
		lines.Buffer(nil, 16<<20)
		for lines.Scan() {
			// A refusal that comes before the stream begins is plain JSON.
			if result := strings.TrimPrefix(lines.Text(), "data: "); strings.HasPrefix(result, "{") {
				s.results <- result
			}
		}
	}()
	return s
}

// OpenEvents sends an operation over SSE, and returns the answer unread.
func (a *Actor) OpenEvents(query string, variables ...V) io.ReadCloser {
	t := a.World.T
	t.Helper()
	body, err := json.Marshal(operation(query, variables))
	if err != nil {
		t.Fatal(err)
	}
	request, err := http.NewRequestWithContext(t.Context(), http.MethodPost, a.World.URL+"/graphql", bytes.NewReader(body))
	if err != nil {
		t.Fatal(err)
	}
	request.Header = http.Header{"Content-Type": {"application/json"}, "Accept": {"text/event-stream"}}
	for name, value := range a.credentials() {
		request.Header.Set(name, value)
	}
	response, err := client.Do(request)
	if err != nil {
		t.Fatal(err)
	}
	return response.Body
}

func operation(query string, variables []V) V {
	if len(variables) > 0 {
		return V{"query": query, "variables": variables[0]}
	}
	return V{"query": query}
}

func (a *Actor) credentials() map[string]string {
	credentials := map[string]string{}
	if a.Token != "" {
		credentials["Authorization"] = "Bearer " + a.Token
	}
	if a.Admin {
		credentials["Kith-Admin"] = "true"
	}
	if a.actFor != "" {
		credentials["Kith-Act-For"] = a.actFor
	}
	if a.key != "" {
		credentials["Idempotency-Key"] = a.key
	}
	return credentials
}
