package system

import (
	"net"
	"net/http"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/dev/suite"
)

func TestMetricsAndProfilesAreOnTheirOwnAddressAlone(t *testing.T) {
	t.Parallel()
	kithtest.Each(t, func(t *testing.T, database string) {
		free, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
		kithtest.Succeed(t, err, free.Close())
		server := suite.StartKith(t, "serve", "--database", database, "--metrics-addr", free.Addr().String())
		private := (&kithtest.World{T: t, URL: "http://" + free.Addr().String()}).Anonymous()

		// A job long overdue, of a queue that nobody works.
		w := kithtest.New(t, database)
		kithtest.Succeed(t, kithtest.Tamper(w, `INSERT INTO river_job (kind, queue, max_attempts, args, scheduled_at) VALUES ('x', 'idle', 1, '{}', '2020-01-01 00:00:00')`))
		ana := w.User("ana").On(server.World)
		hub := ana.Hub("harbour")
		steps.Privileges(ana, hub)
		ana.Leave(hub).Fails("LAST_OWNER")
		ana.Send(http.MethodGet, "/graphql/"+hub, nil, nil)

		metrics := private.Send(http.MethodGet, "/metrics", nil, nil).Body
		for _, want := range []string{
			`kith_http_request_duration_seconds_count{code="200",route="graphql"}`, `kith_decisions_total{result="listed"} 1`,
			`kith_cache_lookups_total{result="hit"}`, `kith_refused_mutations_total{code="LAST_OWNER"} 1`,
			`kith_queue_depth{state="available"} 1`, `kith_queue_age_seconds `, `kith_last_event`,
		} {
			if !strings.Contains(metrics, want) {
				t.Errorf("the metrics lack %s", want)
			}
		}
		if strings.Contains(metrics, hub) || strings.Contains(metrics, "kith_queue_age_seconds 0\n") {
			t.Errorf("the metrics hold an ID, or miss the old job:\n%s", metrics)
		}
		const profile = "/debug/pprof/goroutine?debug=1"
		if !strings.Contains(private.Send(http.MethodGet, profile, nil, nil).Body, "goroutine profile") {
			t.Error("there is no profile on the metrics address")
		}
		for _, path := range []string{"/metrics", profile} {
			if body := ana.Send(http.MethodGet, path, nil, nil).Body; strings.Contains(body, "goroutine") {
				t.Errorf("%s is served on the main address", path)
			}
		}
	})
}
