package server

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/coder/websocket"

	"github.com/kith-server/kith/graph"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/callers"
)

const (
	initTimeout    = 10 * time.Second
	maxCopied      = 64 << 10
	maxCloseReason = 123 // bytes, by the WebSocket protocol
)

// The codes with which graphql-transport-ws closes a connection.
const (
	closeBadRequest   websocket.StatusCode = 4400
	closeUnauthorized websocket.StatusCode = 4401
	closeForbidden    websocket.StatusCode = 4403
	closeSubprotocol  websocket.StatusCode = 4406
	closeInitTimeout  websocket.StatusCode = 4408
	closeDuplicateID  websocket.StatusCode = 4409
	closeSecondInit   websocket.StatusCode = 4429
)

// A socket is one connection that speaks graphql-transport-ws.
type socket struct {
	server   *Server
	executor graphql.GraphExecutor
	conn     *websocket.Conn
	upgrade  *http.Request
	// credentials are nil until the connection is acknowledged.
	credentials *callers.Credentials

	mu         sync.Mutex
	operations map[string]*operation
	draining   bool
	running    sync.WaitGroup
}

type incoming struct {
	ID      string          `json:"id"`
	Type    string          `json:"type"`
	Payload json.RawMessage `json:"payload"`
}

type outgoing struct {
	ID      string `json:"id,omitempty"`
	Type    string `json:"type"`
	Payload any    `json:"payload,omitempty"`
}

func (c *socket) serve(ctx context.Context) {
	ctx, cancel := context.WithCancel(ctx)
	defer c.running.Wait()
	defer c.conn.CloseNow() //nolint:errcheck // It is usually closed already.
	defer cancel()
	if c.conn.Subprotocol() != subprotocol {
		c.close(ctx, closeSubprotocol, badMessage("Ask for the subprotocol "+subprotocol+"."))
		return
	}
	c.conn.SetReadLimit(-1) // read has a limit of its own, and says so.
	unacknowledged := time.AfterFunc(initTimeout, func() { c.close(ctx, closeInitTimeout, badMessage("Send connection_init at once.")) })
	defer unacknowledged.Stop()
	defer context.AfterFunc(c.server.closing, func() { c.drain(ctx) })()
	go func() {
		if heartbeat(ctx, func() error { return c.ping(ctx) }) != nil {
			cancel()
		}
	}()
	for {
		message, ok := c.read(ctx)
		if !ok {
			return
		}
		if status, err := c.handle(ctx, message); err != nil {
			c.close(ctx, status, err)
			return
		}
		if c.credentials != nil {
			unacknowledged.Stop()
		}
	}
}

func (c *socket) read(ctx context.Context) (message incoming, ok bool) {
	_, reader, err := c.conn.Reader(ctx)
	if err != nil {
		return message, false
	}
	data, err := io.ReadAll(io.LimitReader(reader, maxBodyBytes+1))
	if err != nil {
		return message, false
	}
	if len(data) > maxBodyBytes {
		c.close(ctx, websocket.StatusMessageTooBig, fault.New(fault.LimitExceeded, "A message takes at most 1 MiB. Send less."))
		return message, false
	}
	if err := decode("The message", data, &message); err != nil {
		c.close(ctx, closeBadRequest, err)
		return message, false
	}
	return message, true
}

// handle returns an error, with its status, if the connection must close.
func (c *socket) handle(ctx context.Context, message incoming) (websocket.StatusCode, error) {
	switch message.Type {
	case "connection_init":
		return c.acknowledge(ctx, message)
	case "subscribe":
		return c.subscribe(ctx, message)
	case "complete":
		c.complete(message.ID)
	case "ping":
		_ = c.send(outgoing{Type: "pong"})
	case "pong":
	default:
		return closeBadRequest, badMessage("The type of the message is not one that a client of " + subprotocol + " sends.")
	}
	return 0, nil
}

func (c *socket) acknowledge(ctx context.Context, message incoming) (websocket.StatusCode, error) {
	if c.credentials != nil {
		return closeSecondInit, badMessage("Send connection_init only once.")
	}
	var payload map[string]any
	if len(message.Payload) > 0 {
		if err := decode("The payload", message.Payload, &payload); err != nil {
			return closeBadRequest, err
		}
	}
	credentials, err := c.identify(ctx, payload)
	if fault.Is(err, fault.Unavailable) {
		return websocket.StatusTryAgainLater, err
	} else if err != nil {
		return closeForbidden, err
	}
	c.credentials = &credentials
	_ = c.send(outgoing{Type: "connection_ack"})
	return 0, nil
}

func badMessage(advice string) error { return fault.New(fault.BadUserInput, "%s", advice) }

func (c *socket) send(message outgoing) error {
	data, err := json.Marshal(message)
	if err != nil {
		return err
	}
	return c.write(data)
}

// sendResult is send for a result, which it does not copy if that is large.
func (c *socket) sendResult(id string, response *graphql.Response) error {
	quoted, _ := json.Marshal(id)
	opening := fmt.Appendf(nil, `{"id":%s,"type":"next","payload":%s`, quoted, openingOf(response))
	if len(response.Data) <= maxCopied {
		return c.write(slices.Concat(opening, response.Data, []byte("}}")))
	}
	return c.write(opening, response.Data, []byte("}}"))
}

// write sends pieces as one message. It drops a client that does not take them in
// time: the library closes the connection when a write's context ends.
func (c *socket) write(pieces ...[]byte) (err error) {
	ctx, cancel := context.WithTimeout(context.Background(), c.server.sendTimeout())
	defer cancel()
	if len(pieces) == 1 {
		err = c.conn.Write(ctx, websocket.MessageText, pieces[0])
	} else {
		err = c.writeFrames(ctx, pieces)
	}
	if err != nil {
		_ = c.conn.CloseNow()
	}
	return err
}

func (c *socket) writeFrames(ctx context.Context, frames [][]byte) error {
	message, err := c.conn.Writer(ctx, websocket.MessageText)
	if err != nil {
		return err
	}
	for _, frame := range frames {
		if _, err := message.Write(frame); err != nil {
			return err
		}
	}
	return message.Close()
}

func (c *socket) ping(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, writeTimeout)
	defer cancel()
	return c.conn.Ping(ctx)
}

// close gives as the reason the error's code, and as much of its message as fits.
func (c *socket) close(ctx context.Context, status websocket.StatusCode, err error) {
	presented := graph.Present(ctx, c.server.app, err)
	reason := fmt.Sprintf("%s: %s", presented.Extensions["code"], presented.Message)
	_ = c.conn.Close(status, strings.ToValidUTF8(reason[:min(len(reason), maxCloseReason)], ""))
}
