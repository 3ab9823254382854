package server

import (
	"context"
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
	comment := []byte(":\n\n")
	events := &eventWriter{w: w, timeout: o.server.sendTimeout()}
	if events.write(comment) != nil {
		return
	}
	ctx, stop := context.WithCancel(o.ctx)
	var beating sync.WaitGroup
	beating.Go(func() {
		if heartbeat(ctx, func() error { return events.write(comment) }) != nil {
			o.cancel(nil)
		}
	})
	errs := o.run(events.next)
	stop()
	beating.Wait()
	if errs != nil {
		_ = events.next(&graphql.Response{Errors: errs})
	}
	_ = events.write([]byte("event: complete\ndata:\n\n"))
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

func (e *eventWriter) next(response *graphql.Response) error {
	// A line's end would end the event. In JSON it can only stand between values, as a space can.
	for i, character := range response.Data {
		if character == '\n' {
			response.Data[i] = ' '
		}
	}
	return e.write([]byte("event: next\ndata: "), openingOf(response), response.Data, []byte("}\n\n"))
}

func (e *eventWriter) write(pieces ...[]byte) error {
	e.mu.Lock()
	defer e.mu.Unlock()
	controller := http.NewResponseController(e.w)
	_ = controller.SetWriteDeadline(time.Now().Add(e.timeout))
	for _, piece := range pieces {
		if _, err := e.w.Write(piece); err != nil {
			return err
		}
	}
	return controller.Flush()
}
