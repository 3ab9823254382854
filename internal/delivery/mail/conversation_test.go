package mail

import (
	"context"
	"errors"
	"net"
	"net/textproto"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

// dawdle plays a server that waits before its greeting, and before it accepts the message.
func dawdle(conn net.Conn, greeting, accepting time.Duration) {
	defer conn.Close()
	text := textproto.NewConn(conn)
	time.Sleep(greeting)
	for reply := "220 Hello"; text.PrintfLine("%s", reply) == nil; {
		command, _ := text.ReadLine()
		reply = "250 OK"
		if command == "DATA" {
			_ = text.PrintfLine("354 Go on")
			_, _ = text.ReadDotBytes()
			time.Sleep(accepting)
		}
	}
}

func TestASlowServerIsWaitedForButNotForEver(t *testing.T) {
	for _, c := range []struct {
		greeting, accepting time.Duration
		sent                bool
	}{
		{0, 35 * time.Second, true},
		{299 * time.Second, 599 * time.Second, true},
		{time.Hour, 0, false},
		{299 * time.Second, time.Hour, false},
	} {
		synctest.Test(t, func(t *testing.T) { // Its clock is not the real one.
			s, err := NewSMTP(Config{URL: "smtp://localhost", From: "kith@oak.example", PublicHost: "oak.example"})
			if err != nil {
				t.Fatal(err)
			}
			client, server := net.Pipe()
			s.dial = func(context.Context, string, string) (net.Conn, error) { return client, nil }
			go dawdle(server, c.greeting, c.accepting)
			began := time.Now()
			err = s.Send(t.Context(), Message{To: "ana@oak.example", Text: "Hello"})
			if (err == nil) != c.sent || errors.Is(err, ErrPermanent) || time.Since(began) > LongestSend {
				t.Errorf("%+v gave %v after %s", c, err, time.Since(began))
			}
			time.Sleep(2 * time.Hour) // The server ends too.
		})
	}
}

func TestTheGreetingIsAFullNameOrAnAddressLiteral(t *testing.T) {
	local := &net.TCPAddr{IP: net.IPv4(127, 0, 0, 2), Port: 40000}
	for _, line := range []string{
		"members.example members.example", "Bücher.example xn--bcher-kva.example",
		"192.0.2.7 [192.0.2.7]", "2001:db8::7 [IPv6:2001:db8::7]",
		"kith [127.0.0.2]", "localhost [127.0.0.2]", "0.0.0.0 [127.0.0.2]", ":: [127.0.0.2]", " [127.0.0.2]",
	} {
		host, want, _ := strings.Cut(line, " ")
		if got := greetingName(host, local); got != want {
			t.Errorf("%q greets as %s, want %s", host, got, want)
		}
	}
}
