package people

import (
	"bufio"
	"net/http"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/area/signin"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/suite"
)

const ownIDQuery = `{ me { id } }`

func TestKnownKeysWorkForABoundedTimeThroughAnOutage(t *testing.T) {
	withProvider(t, signin.ProviderConfig{}, func(t *testing.T, w *kithtest.World, p *standIn) {
		maintenance := func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write([]byte(`{"message": "Back soon"}`)) }
		for _, outage := range []map[string]http.HandlerFunc{
			{keysPath: outOfService}, {keysPath: maintenance}, {keysPath: outOfService, discoveryPath: outOfService},
		} {
			ana := p.bearer(kithtest.V{"sub": "ana"})
			id := ownID(ana)
			for path, handler := range outage {
				p.answerWith(path, handler)
			}
			w.Advance(5 * time.Hour)
			ana.Do(ownIDQuery).OK().Is("me.id", id)
			kithtest.Same(t, []string{ownID(p.browser(kithtest.V{"sub": "ana"}))}, id)
			(&kithtest.Actor{World: w, Token: "a.b.c"}).Do(ownIDQuery).Fails("UNAUTHENTICATED")
			p.replaceKey()
			rotated := p.bearer(kithtest.V{"sub": "ana"})
			rotated.Do(ownIDQuery).Fails("UNAVAILABLE")

			w.Advance(time.Hour)
			ana.Do(ownIDQuery).Fails("UNAVAILABLE")

			for path := range outage {
				p.answerWith(path, nil)
			}
			w.Advance(time.Minute)
			ana.Do(ownIDQuery).Fails("UNAUTHENTICATED")
			rotated.Do(ownIDQuery).OK().Is("me.id", id)
		}
	})
}

func TestAWithdrawnKeyStopsWhileDiscoveryIsDown(t *testing.T) {
	withProvider(t, signin.ProviderConfig{}, func(_ *testing.T, w *kithtest.World, p *standIn) {
		ana := p.bearer(kithtest.V{"sub": "ana"})
		id := ownID(ana)
		p.answerWith(discoveryPath, outOfService)
		w.Advance(2 * kithtest.OneDay)
		ana.Do(ownIDQuery).OK()
		p.replaceKey()
		w.Advance(10 * time.Minute)
		ana.Do(ownIDQuery).Fails("UNAUTHENTICATED")
		p.bearer(kithtest.V{"sub": "ana"}).Do(ownIDQuery).OK().Is("me.id", id)
	})
}

func TestAKeyEndpointThatHangsDoesNotHoldUpKnownKeys(t *testing.T) {
	withProvider(t, signin.ProviderConfig{}, func(t *testing.T, w *kithtest.World, p *standIn) {
		ana := p.bearer(kithtest.V{"sub": "ana"})
		id := ownID(ana)
		p.answerWith(keysPath, func(http.ResponseWriter, *http.Request) { <-t.Context().Done() })
		w.Advance(time.Hour)
		ana.Do(ownIDQuery).OK().Is("me.id", id)
	})
}

func TestTheStartSaysWhatIsWrongWithTheProviderAndServes(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct{ slash, broken, want string }{
		"issuer":    {slash: "/", want: `--oidc-issuer is URL/ but the provider spells it URL:`},
		"discovery": {broken: discoveryPath, want: "discovery document: 503"},
		"keys":      {broken: keysPath, want: "URL/keys answered 503"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			p := newStandIn(t)
			p.answerWith(c.broken, outOfService)
			command := suite.KithCommand(t, "serve", "--addr", "127.0.0.1:0", "--database", kithtest.SQLiteFile(t), "--oidc-issuer", p.url+c.slash)
			stderr, err := command.StderrPipe()
			kithtest.Succeed(t, err, command.Start())
			t.Cleanup(func() { _ = command.Wait() }) // The test's context has killed it by then.
			giveUp := time.AfterFunc(time.Minute, func() { _ = command.Process.Kill() })
			defer giveUp.Stop()

			var log string
			for lines := bufio.NewScanner(stderr); !strings.Contains(log, strings.ReplaceAll(c.want, "URL", p.url)); log += lines.Text() + "\n" {
				if !lines.Scan() {
					t.Fatalf("the log lacks %q:\n%s", c.want, log)
				}
			}
			server := &kithtest.World{T: t, URL: regexp.MustCompile(`msg=serving url=(\S+)`).FindStringSubmatch(log)[1]}
			server.Anonymous().Do(ownIDQuery).OK()
		})
	}
}
