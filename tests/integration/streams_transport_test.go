package integration

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/coder/websocket/wsjson"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestStreamsCarryQueriesAndMutationsWithFreshViews(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana").On(w.Replica())
		hub := hana.Hub("harbour")
		socket := ana.Connect()
		join := kithtest.Mutation("joinCommunity(input: {communityID: %q}) { route }", hub)
		socket.Subscribe(join).Next().Fails("FORBIDDEN")
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		socket.Subscribe(join).Next().OK()

		status := kithtest.Query("community(id: %q) { myMembershipStatus }", hub)
		ana.Subscribe(status).Next().Is("community.myMembershipStatus", "MEMBER")
		steps.RemoveMember(hana, hub, ana.ID).OK()
		socket.Subscribe(status).Next().Is("community.myMembershipStatus", "NOT_MEMBER")

		ana.Send(http.MethodGet, "/graphql?query="+url.QueryEscape(join), http.Header{"Accept": {"text/event-stream"}}, nil).Fails("BAD_USER_INPUT")
		acceptsJSONOrEvents := http.Header{"Accept": {"application/json, text/event-stream"}}
		ana.Send(http.MethodGet, "/graphql?query="+url.QueryEscape(status), acceptsJSONOrEvents, nil).OK().Is("community.myMembershipStatus", "NOT_MEMBER")

		ana.Do(kithtest.Mutation("deleteUser(id: %q)", ana.ID)).OK()
		socket.Subscribe(status).Ends("UNAUTHENTICATED")
		ana.Subscribe(status).Ends("UNAUTHENTICATED")
	})
}

func TestStreamSocketsKeepToTheProtocolAndItsLimits(t *testing.T) {
	t.Parallel()
	w := kithtest.New(t, kithtest.SQLiteFile(t), func(o *kithtest.Options) { o.Server.CORSOrigins = []string{"https://app.example"} })
	ana := w.User("ana")
	watch := fmt.Sprintf("subscription { myPrivileges(communityID: %q) }", ana.Hub("harbour"))

	for origin, want := range map[string]int{w.URL: 101, "https://app.example": 101, "https://app.example.net": 403, "null": 403} {
		if _, status := w.DialRaw(http.Header{"Origin": {origin}}); status != want {
			t.Errorf("origin %s: got %d, want %d", origin, status, want)
		}
	}
	w.Dial(http.Header{"Authorization": {"Bearer " + ana.Token}}).Init(nil).Subscribe("{ me { id } }").Next().Is("me.id", ana.ID)
	w.Dial(nil).Init(kithtest.V{"headers": kithtest.V{"authorization": "Bearer " + ana.Token}}).Subscribe("{ me { id } }").Next().Is("me.id", ana.ID)

	hello := func(payload any) kithtest.V { return kithtest.V{"type": "connection_init", "payload": payload} }
	start := kithtest.V{"type": "subscribe", "id": "a", "payload": kithtest.V{"query": watch}}
	for _, c := range []struct {
		want     string
		messages []any
	}{
		{"4403 UNAUTHENTICATED", []any{hello(kithtest.V{"Authorization": "Bearer kith_unknown"})}},
		{"4403 FORBIDDEN", []any{hello(kithtest.V{"Authorization": "Bearer " + ana.Token, "Kith-Admin": true})}},
		{"4401 UNAUTHENTICATED", []any{start}},
		{"4429 BAD_USER_INPUT", []any{hello(nil), hello(nil)}},
		{"4409 ALREADY_EXISTS", []any{hello(nil), start, start}},
		{"4400 BAD_USER_INPUT", []any{hello(nil), kithtest.V{"type": "subscribe", "id": "a"}}},
		{"4400 BAD_USER_INPUT", []any{"hello"}},
		{"1009 LIMIT_EXCEEDED", []any{hello(kithtest.V{"padding": strings.Repeat("x", 1<<20)})}},
	} {
		socket := w.Dial(nil)
		for _, message := range c.messages {
			socket.Send(message)
		}
		got := socket.Closed()
		for got == "connection_ack" || got == "next" {
			got = socket.Closed()
		}
		if !strings.HasPrefix(got, c.want) {
			t.Errorf("closed with %q, want %s", got, c.want)
		}
	}

	socket := ana.Connect()
	first := socket.Subscribe(watch)
	for range 99 {
		socket.Subscribe(watch).Next().OK()
	}
	socket.Subscribe(watch).Ends("LIMIT_EXCEEDED")
	first.Close()
	socket.Subscribe(watch).Next().OK()
}

func TestStreamsDropAClientThatStopsReading(t *testing.T) {
	t.Parallel()
	w := kithtest.New(t, kithtest.SQLiteFile(t), func(o *kithtest.Options) { o.App.StreamSendTimeout = 200 * time.Millisecond })
	hana := w.User("hana")
	hub := hana.Hub("harbour")
	steps.PublishRules(hana, hub, strings.Repeat("x", 100_000))
	var heavy strings.Builder // Each event weighs 2 MB, so a few fill the connection's buffers.
	for i := range 20 {
		fmt.Fprintf(&heavy, "text%d: text ", i)
	}
	events := fmt.Sprintf("subscription { communityEvents(communityID: %q) { community { rules { %s } } } }", hub, &heavy)

	defer hana.OpenEvents(events).Close()
	conn, _ := w.DialRaw(http.Header{"Authorization": {"Bearer " + hana.Token}})
	for _, message := range []kithtest.V{{"type": "connection_init"}, {"type": "subscribe", "id": "a", "payload": kithtest.V{"query": events}}} {
		if err := wsjson.Write(t.Context(), conn, message); err != nil {
			t.Fatal(err)
		}
	}
	w.Await("both streams to open", func() bool { return w.App.Watcher.Open() == 2 })
	for i := range 30 {
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", i%2 == 0).OK()
	}
	w.Await("both clients to be dropped", func() bool { return w.App.Watcher.Open() == 0 })
}
