// Package trial puts every system through the same steps: load the workload,
// then for each setting start a server, check its answers and measure it.
// Writes are measured apart, on an empty database: see [Writer].
package trial

import (
	"context"

	"github.com/kith-server/kith/bench/load"
	"github.com/kith-server/kith/bench/workload"
)

// System is something that can answer the workload's questions.
type System interface {
	Name() string
	// Load stores the facts, and leaves nothing running.
	Load(ctx context.Context, w *workload.Workload) error
	// Settings lists the ways to run the system once it is loaded.
	Settings() []Setting
}

// Setting is one way to run a system.
type Setting struct {
	Name string
	// Fresh says that no answer can miss a write that committed before it was asked.
	Fresh bool
	// Start returns once the server can answer from the loaded facts.
	Start func(ctx context.Context) (*Server, error)
}

// Server is a running system, and the way to talk to it.
type Server struct {
	Target *load.Target
	// Request asks for all five privileges at once.
	Request func(workload.Question) load.Request
	// Parse reads the body of the answer to such a request.
	Parse func(body []byte) (workload.Answer, error)
	Stop  func()
}

// Ask puts one question to the server.
func (s *Server) Ask(ctx context.Context, q workload.Question) (workload.Answer, error) {
	body, err := s.Target.Do(ctx, s.Request(q))
	if err != nil {
		return workload.Answer{}, err
	}
	return s.Parse(body)
}

// Requests prepares a request for each question.
func (s *Server) Requests(questions []workload.Question) []load.Request {
	requests := make([]load.Request, len(questions))
	for i, q := range questions {
		requests[i] = s.Request(q)
	}
	return requests
}
