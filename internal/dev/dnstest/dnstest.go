// Package dnstest runs a real DNS server on loopback, for tests.
//
// [New] starts one. A test sets its TXT records, or makes it fail, and gives its
// address to the code under test as the resolver.
package dnstest

import (
	"net"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/miekg/dns"
)

// Server answers TXT queries over UDP and TCP until its test ends. It is safe
// for concurrent use.
type Server struct {
	// Addr is HOST:PORT.
	Addr string

	mu      sync.Mutex
	records map[string][]string
	failing bool
}

// New starts a server that knows no names.
func New(t testing.TB) *Server {
	t.Helper()
	stream, packets := listen(t)
	s := &Server{Addr: stream.Addr().String(), records: map[string][]string{}}
	for _, server := range []*dns.Server{{Listener: stream}, {PacketConn: packets}} {
		started := make(chan error, 2)
		server.Handler = dns.HandlerFunc(s.answer)
		server.NotifyStartedFunc = func() { started <- nil }
		go func() { started <- server.ActivateAndServe() }()
		if err := <-started; err != nil {
			t.Fatalf("starting the DNS server: %v", err)
		}
		t.Cleanup(func() { _ = server.Shutdown() })
	}
	return s
}

// listen finds a port that is free for both TCP and UDP.
func listen(t testing.TB) (net.Listener, net.PacketConn) {
	t.Helper()
	for attempt := 1; ; attempt++ {
		stream, packets, err := listenOnce()
		if err == nil {
			return stream, packets
		}
		if attempt == 10 {
			t.Fatalf("starting the DNS server: %v", err)
		}
	}
}

func listenOnce() (net.Listener, net.PacketConn, error) {
	stream, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return nil, nil, err
	}
	packets, err := net.ListenPacket("udp", stream.Addr().String())
	if err != nil {
		_ = stream.Close()
		return nil, nil, err
	}
	return stream, packets, nil
}

// SetTXT replaces the TXT records of a name. With no values, the name exists
// and has none.
func (s *Server) SetTXT(name string, values ...string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.records[dns.CanonicalName(name)] = slices.Clone(values)
}

// Remove makes a name cease to exist.
func (s *Server) Remove(name string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	delete(s.records, dns.CanonicalName(name))
}

// SetFailing starts or ends an outage, in which every answer is SERVFAIL.
func (s *Server) SetFailing(failing bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.failing = failing
}

func (s *Server) answer(w dns.ResponseWriter, query *dns.Msg) {
	question := query.Question[0] // the library lets through only queries with one
	s.mu.Lock()
	values, exists := s.records[dns.CanonicalName(question.Name)]
	failing := s.failing
	s.mu.Unlock()

	reply := new(dns.Msg).SetReply(query)
	reply.Authoritative, reply.RecursionAvailable = true, true
	switch {
	case failing:
		reply.Rcode = dns.RcodeServerFailure
	case !exists:
		reply.Rcode = dns.RcodeNameError
	case question.Qtype == dns.TypeTXT:
		for _, value := range values {
			record := &dns.TXT{Hdr: dns.RR_Header{Name: question.Name, Rrtype: dns.TypeTXT, Class: dns.ClassINET}}
			for piece := range slices.Chunk([]byte(value), 255) {
				record.Txt = append(record.Txt, strings.ReplaceAll(string(piece), `\`, `\\`))
			}
			reply.Answer = append(reply.Answer, record)
		}
	}
	if w.LocalAddr().Network() == "udp" {
		reply.Truncate(dns.MinMsgSize)
	}
	_ = w.WriteMsg(reply) // the client may have gone
}
