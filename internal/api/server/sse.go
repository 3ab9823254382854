package server

import (
	"context"
	"encoding/json"
	"io"
	"net/http"
	"strings"
	"sync"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
)

// sseTransport is GraphQL over server-sent events, one connection to an operation.
type sseTransport struct{ server *Server }

func (sseTransport) Supports(r *http.Request) bool {
	return takesStream(r) && !strings.HasPrefix(r.Header.Get("Content-Type"), "multipart/")
}

func (t sseTransport) Do(w http.ResponseWriter, r *http.Request, executor graphql.GraphExecutor) {
	o, err := t.open(w, r, executor)
	if err != nil {
		t.server.refuse(w, r, err)
		return
	}
	defer o.cancel(nil)
	switch {
	case o.kind == ast.Mutation && r.Method != http.MethodPost:
		t.server.refuseMutation(w, r)
	case o.kind != ast.Subscription && prefersJSON(r):
		// Some clients offer both with every request, and expect JSON where it will do.
		answerOnce(w, r, o)
	default:
		streamEvents(w, o)
	}
}

func (t sseTransport) open(w http.ResponseWriter, r *http.Request, executor graphql.GraphExecutor) (*operation, error) {
	credentials, err := t.server.credentials(r)
	if err != nil {
		return nil, err
	}
	params, err := readParams(w, r)
	if err != nil {
		return nil, err
	}
	return t.server.open(r.Context(), credentials, executor, params)
}

func answerOnce(w http.ResponseWriter, r *http.Request, o *operation) {
	errs := o.run(func(response *graphql.Response) error {
		respond(w, r, http.StatusOK, response)
		return nil
	})
	switch {
	case o.mistakes != nil && wantsGraphQLResponse(r):
		respond(w, r, http.StatusBadRequest, &graphql.Response{Errors: errs})
	case errs != nil:
		respond(w, r, http.StatusOK, &graphql.Response{Errors: errs})
	}
}

func streamEvents(w http.ResponseWriter, o *operation) {
	header := w.Header()
	header.Set("Content-Type", eventStream+"; charset=utf-8")
	header.Set("Cache-Control", "no-store")
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("X-Accel-Buffering", "no") // Or nginx would hold events back.
	events := &eventWriter{w: w, timeout: o.server.sendTimeout()}
	if events.write(":\n\n") != nil {
		return
	}
	ctx, stop := context.WithCancel(o.ctx)
	var beating sync.WaitGroup
	beating.Go(func() {
		if heartbeat(ctx, func() error { return events.write(":\n\n") }) != nil {
			o.cancel(nil)
		}
	})
	errs := o.run(func(response *graphql.Response) error { return events.next(response) })
	stop()
	beating.Wait()
	if errs != nil {
		_ = events.next(map[string]any{"errors": errs})
	}
	_ = events.write("event: complete\ndata:\n\n")
}

// heartbeat calls send at intervals, until it fails or the context ends.
func heartbeat(ctx context.Context, send func() error) error {
	for {
		select {
		case <-ctx.Done():
			return nil
		case <-time.After(keepAlive):
		}
		if err := send(); err != nil {
			return err
		}
	}
}

type eventWriter struct {
	mu      sync.Mutex
	w       http.ResponseWriter
	timeout time.Duration
}

func (e *eventWriter) next(result any) error {
	data, err := json.Marshal(result)
	if err != nil {
		return err
	}
	return e.write("event: next\ndata: " + string(data) + "\n\n")
}

func (e *eventWriter) write(text string) error {
	e.mu.Lock()
	defer e.mu.Unlock()
	controller := http.NewResponseController(e.w)
	_ = controller.SetWriteDeadline(time.Now().Add(e.timeout))
	if _, err := io.WriteString(e.w, text); err != nil {
		return err
	}
	return controller.Flush()
}
