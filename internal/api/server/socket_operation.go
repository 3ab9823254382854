package server

import (
	"context"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/coder/websocket"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/kith-server/kith/graph"
	"github.com/kith-server/kith/internal/base/fault"
)

const (
	maxOperations  = 100 // at a time, on one connection
	maxOperationID = 200 // bytes
)

// subscribe opens the operation before the next message is read, so that a
// subscription sees the effect of whatever is sent after it.
func (c *socket) subscribe(ctx context.Context, message incoming) (websocket.StatusCode, error) {
	if c.credentials == nil {
		return closeUnauthorized, fault.New(fault.Unauthenticated, "Send connection_init first.")
	}
	if message.ID == "" || len(message.ID) > maxOperationID {
		return closeBadRequest, fault.Input("id", "Give each operation an id of 1 to %d bytes.", maxOperationID)
	}
	params := &graphql.RawParams{}
	if err := decode("The payload", message.Payload, params); err != nil {
		return closeBadRequest, err
	}
	params.Headers = nil

	c.mu.Lock()
	defer c.mu.Unlock()
	var o *operation
	var err error
	switch {
	case c.operations[message.ID] != nil:
		return closeDuplicateID, fault.New(fault.AlreadyExists, "An operation with that id is running. Use another.")
	case c.draining:
		err = shuttingDown()
	case len(c.operations) >= maxOperations:
		err = fault.New(fault.LimitExceeded, "A connection runs at most %d operations at a time. Complete one first.", maxOperations)
	default:
		o, err = c.server.open(ctx, *c.credentials, c.executor, params)
	}
	if err != nil {
		_ = c.send(outgoing{ID: message.ID, Type: "error", Payload: gqlerror.List{graph.Present(ctx, c.server.app, err)}})
		return 0, nil
	}
	c.operations[message.ID] = o
	c.running.Go(func() { c.run(message.ID, o) })
	return 0, nil
}

func (c *socket) run(id string, o *operation) {
	errs := o.run(func(response *graphql.Response) error { return c.sendResult(id, response) })
	o.cancel(nil)
	c.mu.Lock()
	// If the client has completed it, the ID may be another's by now.
	awaited := c.operations[id] == o
	if awaited {
		delete(c.operations, id)
	}
	c.mu.Unlock()
	switch {
	case !awaited:
	case errs != nil:
		_ = c.send(outgoing{ID: id, Type: "error", Payload: errs})
	default:
		_ = c.send(outgoing{ID: id, Type: "complete"})
	}
}

func (c *socket) complete(id string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if o := c.operations[id]; o != nil {
		o.cancel(nil)
		delete(c.operations, id)
	}
}

// drain closes the connection at shutdown, once its operations have sent their last messages.
func (c *socket) drain(ctx context.Context) {
	defer time.AfterFunc(shutdownTimeout, func() { _ = c.conn.CloseNow() }).Stop()
	c.mu.Lock()
	c.draining = true
	c.mu.Unlock()
	c.running.Wait()
	c.close(ctx, websocket.StatusGoingAway, shuttingDown())
}
