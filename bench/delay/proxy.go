// Package delay makes a server on loopback seem further away.
package delay

import (
	"bytes"
	"fmt"
	"io"
	"net"
	"net/netip"
	"sync"
	"sync/atomic"
	"time"
)

// inFlight is how many pieces of one connection's replies can be held at once.
const inFlight = 256

// Proxy passes requests on at once, and holds each reply back. Replies are held side
// by side, as on a long wire: ten that are sent together are late by one delay, not ten.
type Proxy struct {
	listener net.Listener
	server   netip.AddrPort
	delay    time.Duration

	pieces, heldFor atomic.Int64
}

// Start listens on a free loopback port. The caller must call Close.
func Start(server string, delay time.Duration) (*Proxy, error) {
	addr, err := netip.ParseAddrPort(server)
	if err != nil || !addr.Addr().IsLoopback() {
		return nil, fmt.Errorf("%q is not a loopback address like 127.0.0.1:5432", server)
	}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return nil, err
	}
	p := &Proxy{listener: listener, server: addr, delay: delay}
	go func() {
		for {
			client, err := listener.Accept()
			if err != nil {
				return
			}
			go p.relay(client)
		}
	}()
	return p, nil
}

// Addr returns the address to use in place of the server's.
func (p *Proxy) Addr() string { return p.listener.Addr().String() }

// Close stops listening. A connection lasts until one of its ends closes it.
func (p *Proxy) Close() error { return p.listener.Close() }

// MeanHold returns how long replies have really been held. On busy cores that is longer than was asked.
func (p *Proxy) MeanHold() time.Duration {
	return time.Duration(p.heldFor.Load() / max(1, p.pieces.Load()))
}

// piece is as much of the server's replies as one read gave.
type piece struct {
	data    []byte
	arrived time.Time
}

// relay reports a failure as a network would, by closing the connection.
func (p *Proxy) relay(client net.Conn) {
	defer client.Close()
	server, err := net.Dial("tcp", p.server.String())
	if err != nil {
		return
	}
	held := make(chan piece, inFlight)
	var pumps sync.WaitGroup
	pumps.Go(func() {
		defer server.Close()
		// The wrappers keep io.Copy from splicing, which costs more calls for such small messages.
		_, _ = io.Copy(struct{ io.Writer }{server}, struct{ io.Reader }{client})
	})
	pumps.Go(func() { collect(server, held) })
	_ = p.release(held, client)

	_ = client.Close()
	// Emptying the queue lets collect go on, and find its connection closed.
	for open := true; open; {
		_, open = <-held
	}
	pumps.Wait()
}

func collect(server net.Conn, held chan<- piece) {
	defer close(held)
	buffer := make([]byte, 32<<10)
	for {
		n, err := server.Read(buffer)
		if err != nil {
			return
		}
		held <- piece{data: bytes.Clone(buffer[:n]), arrived: time.Now()}
	}
}

func (p *Proxy) release(held <-chan piece, client net.Conn) error {
	timer, err := newTimer()
	if err != nil {
		return err
	}
	defer timer.close()
	for next := range held {
		if left := p.delay - time.Since(next.arrived); left > 0 {
			if err := timer.sleep(left); err != nil {
				return err
			}
		}
		p.pieces.Add(1)
		p.heldFor.Add(int64(time.Since(next.arrived)))
		if _, err := client.Write(next.data); err != nil {
			return err
		}
	}
	return nil
}
