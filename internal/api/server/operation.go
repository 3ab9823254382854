package server

import (
	"context"
	"fmt"
	"runtime/debug"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/kith-server/kith/graph"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/callers"
)

// keepAlive is short enough for the proxies that cut idle connections.
const keepAlive = 15 * time.Second

func shuttingDown() error {
	return fault.New(fault.Unavailable, "This server is shutting down. Connect and subscribe again.")
}

// An operation is one query, mutation or subscription sent over a stream. Each
// has a view of its own, so it sees every change made before it began.
type operation struct {
	server *Server
	ctx    context.Context
	cancel context.CancelCauseFunc
	// kind is empty, and mistakes are set, if the request was not valid.
	kind     ast.Operation
	mistakes gqlerror.List
	next     func() (*graphql.Response, error)
}

// open identifies the caller and reads the request. Once it returns, a
// subscription misses nothing; a query or mutation waits for run. The caller
// must cancel the operation when done with it.
func (s *Server) open(ctx context.Context, credentials callers.Credentials, executor graphql.GraphExecutor, params *graphql.RawParams) (*operation, error) {
	ctx, cancel := context.WithCancelCause(graphql.StartOperationTrace(ctx))
	ctx, err := s.app.Engine.Begin(ctx, credentials)
	if err != nil {
		cancel(nil)
		return nil, err
	}
	o := &operation{server: s, ctx: ctx, cancel: cancel}
	request, mistakes := executor.CreateOperationContext(ctx, params)
	if mistakes != nil {
		o.mistakes = executor.DispatchError(graphql.WithOperationContext(ctx, request), mistakes).Errors
		return o, nil
	}
	o.kind, o.next = request.Operation.Operation, graph.Dispatch(ctx, executor, request)
	return o, nil
}

// run sends each result, and returns the errors that ended the operation, if any did.
func (o *operation) run(send func(*graphql.Response) error) (errs gqlerror.List) {
	if o.mistakes != nil {
		return o.mistakes
	}
	defer func() {
		if cause := recover(); cause != nil {
			errs = o.present(fmt.Errorf("panic: %v\n%s", cause, debug.Stack()))
		}
	}()
	if o.kind == ast.Subscription {
		defer context.AfterFunc(o.server.closing, func() { o.cancel(shuttingDown()) })()
	} else {
		defer time.AfterFunc(requestTimeout, func() { o.cancel(context.DeadlineExceeded) }).Stop()
	}
	for {
		response, err := o.next()
		switch {
		case o.ctx.Err() != nil:
			return o.present(context.Cause(o.ctx))
		case err != nil:
			return o.present(err)
		case response == nil:
			return nil
		case response.Data == nil:
			return response.Errors
		}
		if sent, err := o.deliver(response, send); err != nil {
			return o.present(err)
		} else if !sent || o.kind != ast.Subscription {
			return nil
		}
	}
}

// deliver sends a result within the memory for answers, or returns that memory's refusal.
func (o *operation) deliver(response *graphql.Response, send func(*graphql.Response) error) (sent bool, refusal error) {
	share, refusal := o.server.answers.Hold(response)
	if refusal != nil {
		return false, refusal
	}
	defer share.Release()
	return send(response) == nil, nil
}

func (o *operation) present(err error) gqlerror.List {
	return gqlerror.List{graph.Present(o.ctx, o.server.app, err)}
}
