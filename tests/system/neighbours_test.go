package system

import (
	"encoding/json"
	"io"
	"net/http"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/coder/websocket"
	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// A slowReader sends a query, takes the start of its answer, and reads no more.
type slowReader func(t *testing.T, w *kithtest.World, query string) (hangUp func() error)

var slowReaders = map[string]slowReader{
	"http": postSlowly("application/json"),
	"sse":  postSlowly("text/event-stream"),
	"websocket": func(t *testing.T, w *kithtest.World, query string) func() error {
		conn, _ := w.DialRaw(nil)
		for _, message := range []kithtest.V{{"type": "connection_init"}, {"type": "subscribe", "id": "1", "payload": kithtest.V{"query": query}}} {
			text, _ := json.Marshal(message)
			kithtest.Succeed(t, conn.Write(t.Context(), websocket.MessageText, text))
			_, reply, err := conn.Reader(t.Context())
			kithtest.Succeed(t, err)
			_, _ = io.CopyN(io.Discard, reply, 100)
		}
		return conn.CloseNow
	},
}

func postSlowly(accept string) slowReader {
	return func(t *testing.T, w *kithtest.World, query string) func() error {
		body, _ := json.Marshal(kithtest.V{"query": query})
		request, err := http.NewRequestWithContext(t.Context(), http.MethodPost, w.URL+"/graphql", strings.NewReader(string(body)))
		kithtest.Succeed(t, err)
		request.Header = http.Header{"Content-Type": {"application/json"}, "Accept": {accept}}
		// The connection is new, since the kernel gives one that has read quickly room for a whole answer.
		response, err := new(http.Transport).RoundTrip(request) //nolint:bodyclose // The caller does.
		kithtest.Succeed(t, err)
		_, err = io.CopyN(io.Discard, response.Body, 100)
		kithtest.Succeed(t, err)
		return response.Body.Close
	}
}

// longTexts returns a function that makes a query for so many texts of 100,000 bytes.
func longTexts(w *kithtest.World) func(n int) string {
	hana := w.User("hana")
	hub := hana.Hub("harbour")
	steps.PublishRules(hana, hub, strings.Repeat("x", 100_000))
	return func(n int) string {
		return kithtest.Query(`community(id: %q) { rules { %s } }`, hub, kithtest.Aliased(n, "text"))
	}
}

func TestLargeAnswersShareOneMemory(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		texts, anyone := longTexts(w), w.Anonymous()
		for name, readSlowly := range slowReaders {
			hangUp := readSlowly(t, w, texts(300))
			if result := anyone.Do(texts(300)); result.Code() != "UNAVAILABLE" || !strings.Contains(result.Message(), "large answers") {
				t.Errorf("beside a slow reader over %s: %.200s", name, result.Body)
			}
			anyone.Subscribe(texts(300)).Next().Fails("UNAVAILABLE")
			anyone.Connect().Subscribe(texts(300)).Next().Fails("UNAVAILABLE")
			anyone.Do(texts(1)).OK()
			anyone.Connect().Subscribe(texts(20)).Next().OK()
			kithtest.Succeed(t, hangUp())
			w.Await("the share to come back", func() bool { return anyone.Do(texts(300)).Code() == "" })
		}
	})
}

func TestASlowReaderLosesItsShare(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		texts := longTexts(w)
		for _, name := range []string{"sse", "websocket"} { // Plain HTTP has a deadline that cannot be set.
			hangUp := slowReaders[name](t, w, texts(300))
			w.Await("the reader over "+name+" to be dropped", func() bool { return w.Anonymous().Do(texts(300)).Code() == "" })
			_ = hangUp()
		}
	}, func(o *kithtest.Options) { o.App.StreamSendTimeout = 3 * time.Second })
}

func TestASearchCountsTowardsTheCost(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		ask := func(selection string, search any) kithtest.Result {
			return w.Anonymous().Do("query($s: String) { "+selection+" }", kithtest.V{"s": search})
		}
		page := "hubs(search: $s, first: 1) { nodes { id } }"
		ask(kithtest.Aliased(24, page), "oak").OK()
		ask(kithtest.Aliased(25, page), "oak").Fails("LIMIT_EXCEEDED")
		ask(kithtest.Aliased(99, page), "").OK()
		ask(kithtest.Aliased(99, page), nil).OK()
		ask("hubs(search: $s) { ... { "+kithtest.Aliased(24, "totalCount")+" } }", "oak").Fails("LIMIT_EXCEEDED")
	})
}

func TestAnonymousSearchesTakeOneConnection(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		var running, overlaps, all atomic.Int32
		watch := func(db *gorm.DB) {
			if strings.Contains(db.Statement.SQL.String(), " LIKE ") {
				all.Add(1)
				if running.Add(1) > 1 {
					overlaps.Add(1)
				}
				time.Sleep(time.Millisecond) // This gives another the chance to begin.
				running.Add(-1)
			}
		}
		kithtest.Succeed(t, w.App.Engine.Store().Read(t.Context()).Callback().Query().After("gorm:query").Register("watch", watch))
		query := kithtest.Query("%s", kithtest.Aliased(10, `hubs(search: "oak") { totalCount }`))
		for _, result := range kithtest.AtOnce(10, func(int) kithtest.Result { return w.Anonymous().Do(query) }) {
			result.OK()
		}
		if all.Load() != 200 || overlaps.Load() != 0 {
			t.Errorf("%d of %d searches ran beside another", overlaps.Load(), all.Load())
		}
	})
}
