package kithtest

import (
	"errors"
	"net/http"
	"strconv"
	"sync"
	"testing"

	"github.com/coder/websocket"
	"github.com/coder/websocket/wsjson"
	"github.com/tidwall/gjson"
)

// A Socket is a WebSocket that speaks graphql-transport-ws.
type Socket struct {
	t    testing.TB
	conn *websocket.Conn
	// control has the messages that belong to no operation, and then the close.
	control *Stream

	mu      sync.Mutex
	streams map[string]*Stream
}

// DialRaw opens a WebSocket and reads nothing from it. With a refusal it returns the status.
func (w *World) DialRaw(header http.Header) (*websocket.Conn, int) {
	w.T.Helper()
	options := &websocket.DialOptions{Subprotocols: []string{"graphql-transport-ws"}, HTTPHeader: header}
	conn, response, err := websocket.Dial(w.T.Context(), w.URL+"/graphql", options) //nolint:bodyclose // Dial does.
	if response == nil {
		w.T.Fatal(err)
		return nil, 0
	}
	if conn != nil {
		conn.SetReadLimit(-1)
		w.T.Cleanup(func() { _ = conn.CloseNow() })
	}
	return conn, response.StatusCode
}

// Dial opens a WebSocket, and sends nothing on it.
func (w *World) Dial(header http.Header) *Socket {
	w.T.Helper()
	conn, status := w.DialRaw(header)
	if conn == nil {
		w.T.Fatalf("the WebSocket was refused with %d", status)
	}
	s := &Socket{t: w.T, conn: conn, control: newStream(w.T), streams: map[string]*Stream{}}
	go s.read()
	return s
}

// Connect opens a WebSocket, with the actor's credentials in the init payload.
func (a *Actor) Connect() *Socket {
	a.World.T.Helper()
	return a.World.Dial(nil).Init(a.credentials())
}

// Init sends connection_init, and ends the test unless it is acknowledged.
func (s *Socket) Init(payload any) *Socket {
	s.t.Helper()
	s.Send(V{"type": "connection_init", "payload": payload})
	s.expect("connection_ack")
	return s
}

// Send sends any message.
func (s *Socket) Send(message any) {
	s.t.Helper()
	if err := wsjson.Write(s.t.Context(), s.conn, message); err != nil {
		s.t.Fatal(err)
	}
}

// Subscribe opens an operation. Once it returns, the stream misses nothing.
func (s *Socket) Subscribe(query string, variables ...V) *Stream {
	s.t.Helper()
	s.mu.Lock()
	id, stream := strconv.Itoa(len(s.streams)), newStream(s.t)
	s.streams[id] = stream
	s.mu.Unlock()
	stream.Close = func() { s.Send(V{"type": "complete", "id": id}) }
	s.Send(V{"type": "subscribe", "id": id, "payload": operation(query, variables)})
	s.Send(V{"type": "ping"})
	s.expect("pong")
	return stream
}

// Closed waits for the server to close the connection, and returns its status and reason.
func (s *Socket) Closed() string {
	s.t.Helper()
	return s.control.Next().Body
}

func (s *Socket) expect(kind string) {
	s.t.Helper()
	if got := s.control.Next().Body; got != kind {
		s.t.Fatalf("wanted %s, got %s", kind, got)
	}
}

func (s *Socket) read() {
	defer close(s.control.results)
	for {
		_, data, err := s.conn.Read(s.t.Context())
		if err != nil {
			closed, _ := errors.AsType[websocket.CloseError](err)
			s.control.results <- strconv.Itoa(int(closed.Code)) + " " + closed.Reason
			return
		}
		message := gjson.ParseBytes(data)
		s.mu.Lock()
		stream := s.streams[message.Get("id").Str]
		s.mu.Unlock()
		switch kind := message.Get("type").Str; {
		case stream == nil:
			s.control.results <- kind
		case kind == "next":
			stream.results <- message.Get("payload").Raw
		case kind == "error":
			stream.results <- `{"errors":` + message.Get("payload").Raw + "}"
			close(stream.results)
		default:
			close(stream.results)
		}
	}
}
