package people

import (
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestRateLimitPerCaller(t *testing.T) {
	const ask = `{ me { id } }`
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		ana, socket := w.User("ana"), w.Anonymous().Connect()
		for i := range 1199 { // The socket's upgrade was the first.
			stranger := w.Browser()
			switch i % 100 {
			case 0:
				stranger.With("Authorization", fmt.Sprint("Bearer kith_", i)).Do(ask).Fails("UNAUTHENTICATED")
			case 1:
				w.Anonymous().Send(http.MethodGet, "/graphql?query={__typename}", http.Header{"Cookie": {fmt.Sprint("kith_sign_in=", i)}}, nil).OK()
			default:
				stranger.Send(http.MethodGet, "/auth/nothing", nil)
			}
		}
		refused := w.Browser().With("Origin", "https://app.example").Do(ask)
		if kithtest.RetryAfter(refused) != time.Second || refused.Status != http.StatusTooManyRequests ||
			refused.Header.Get("Retry-After") != "1" || refused.Header.Get("Access-Control-Allow-Origin") == "" {
			t.Errorf("the refusal is %d %v %s", refused.Status, refused.Header, refused.Body)
		}
		w.Browser().With("Authorization", "Bearer kith_fresh").Do(ask).Fails("RATE_LIMITED")
		socket.Subscribe(ask).Next().Fails("RATE_LIMITED")

		ana.Do(ask).Is("me.id", ana.ID)
		w.Browser().With("X-Forwarded-For", "198.51.100.7").Do(ask).OK()
		if probe := w.Browser().Send(http.MethodGet, "/readyz", nil); probe.Status != http.StatusOK {
			t.Errorf("a probe got %d", probe.Status)
		}
		w.Advance(time.Second)
		w.Anonymous().Do(ask).OK()
	}, fixture.WithRateLimits)
}

func TestRateLimitPerField(t *testing.T) {
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, _ *mailtest.Server) {
		ana, bo := w.User("ana"), w.User("bo")
		hub := ana.Hub("oak")
		thousand := strings.Fields(strings.Repeat("nobody ", 1000))
		for range 6 {
			bo.Invite(hub, thousand...).Fails("FORBIDDEN") // A refusal costs nothing.
		}
		for range 5 {
			ana.Invite(hub, thousand...).OK()
		}
		wait := kithtest.RetryAfter(ana.Invite(hub, thousand...))
		ana.Connect().Subscribe(fmt.Sprintf(`mutation { ...f } fragment f on Mutation { x: inviteToCommunity(input: {communityID: %q, invitees: "cy@oak.example"}) { outcome } }`, hub)).Next().Fails("RATE_LIMITED")
		w.Advance(wait - time.Second)
		ana.Invite(hub, thousand...).Fails("RATE_LIMITED")
		w.Advance(time.Second)
		ana.Invite(hub, thousand...).OK()

		for range 30 {
			steps.CancelRequest(bo, bo.Apply(hub).Str("it.id")).OK()
		}
		bo.Apply(hub).Fails("RATE_LIMITED")

		for _, email := range []string{ana.Email, "new@oak.example"} {
			w.Anonymous().Do(kithtest.Mutation("%s", kithtest.Aliased(5, fmt.Sprintf("requestSignInLink(email: %q)", email)))).OK()
			w.Browser().With("X-Forwarded-For", "198.51.100.7").RequestLink(strings.ToUpper(email), "").Fails("RATE_LIMITED")
		}
		steps.EditAccount(bo, bo.ID, kithtest.V{"email": "new@oak.example"}).Fails("RATE_LIMITED")
		steps.EditAccount(ana, ana.ID, kithtest.V{"email": ana.Email, "displayName": "Ana"}).OK()
		w.Browser().RequestLink("other@oak.example", "").OK()
	}, fixture.WithRateLimits)
}

func TestSignInCookieOnASocket(t *testing.T) {
	fixture.RunWithMail(t, func(_ *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		cookie := w.Browser().SignIn(smtp, "ana@oak.example").Cookie()
		from := func(origin string) kithtest.Result {
			return w.Dial(http.Header{"Cookie": {cookie}, "Origin": {origin}}).Init(nil).Subscribe(`{ me { email } }`).Next().OK()
		}
		from(w.URL).Is("me.email", "ana@oak.example")
		from("https://app.example").Is("me", nil) // Even an origin that may call the API.
	}, fixture.WithRateLimits)
}
