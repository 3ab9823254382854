package delay

import (
	"bytes"
	"crypto/rand"
	"io"
	"net"
	"testing"
	"time"
)

// connect returns a connection, through a proxy, to a server that echoes size bytes and hangs up.
func connect(t *testing.T, delay time.Duration, size int64) (net.Conn, *Proxy) {
	t.Helper()
	server, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = server.Close() })
	go func() {
		if conn, err := server.Accept(); err == nil {
			_, _ = io.CopyN(conn, conn, size)
			_ = conn.Close()
		}
	}()
	proxy, err := Start(server.Addr().String(), delay)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = proxy.Close() })
	conn, err := net.Dial("tcp", proxy.Addr())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = conn.Close() })
	return conn, proxy
}

func TestRepliesArriveWholeAndNeverEarly(t *testing.T) {
	const delay = 20 * time.Millisecond
	sent := make([]byte, 1<<20)
	_, _ = rand.Read(sent)
	conn, proxy := connect(t, delay, int64(len(sent)))
	began := time.Now()
	go func() { _, _ = conn.Write(sent) }()
	got, err := io.ReadAll(conn)
	if err != nil || !bytes.Equal(got, sent) {
		t.Errorf("got %d bytes of %d, or other bytes: %v", len(got), len(sent), err)
	}
	if took := time.Since(began); took < delay || proxy.MeanHold() < delay {
		t.Errorf("took %v, with a mean hold of %v", took, proxy.MeanHold())
	}
}

func TestTheServerMustBeAnAddress(t *testing.T) {
	if _, err := Start("localhost:5432", time.Millisecond); err == nil {
		t.Error("a name was accepted, though it could resolve to anything")
	}
}
