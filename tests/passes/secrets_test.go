package passes

import (
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	standard "github.com/standard-webhooks/standard-webhooks/libraries/go"

	"github.com/kith-server/kith/internal/app"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/dev/suite"
)

const firstKey, secondKey = "the first key, of thirty-two characters or more", "the second key, of thirty-two characters or more"

func TestTheSecretKeySealsWhatIsStoredAndCanBeChanged(t *testing.T) {
	t.Parallel()
	kithtest.Each(t, func(t *testing.T, database string) {
		signatures := make(chan error, 1)
		var signing atomic.Pointer[standard.Webhook]
		receiver := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
			body, _ := io.ReadAll(r.Body)
			signatures <- signing.Load().Verify(body, r.Header)
		}))
		defer receiver.Close()

		w, peers := fixture.WorldWithPeers(t, database, func(o *kithtest.Options) { o.App.WebhooksAllowPrivate = true })
		s := newClub(w, peers, "club").openShop("club")
		hook := steps.CreateWebhook(s.owner, s.hub, receiver.URL, "form.changed")
		verifier, err := standard.NewWebhook(hook.Str("it.secret"))
		kithtest.Succeed(t, err)
		signing.Store(verifier)

		restart := func(keys app.SecretConfig) (*kithtest.World, error) {
			next := kithtest.New(t, database, kithtest.WithJobs, func(o *kithtest.Options) { o.App, o.App.Secrets = w.App.Config, keys })
			t.Cleanup(next.Stop)
			return next, next.App.Reseal(t.Context())
		}
		works := func(keys app.SecretConfig, sealed bool) {
			t.Helper()
			next, err := restart(keys)
			kithtest.Succeed(t, err)
			defer next.Stop()
			s.owner.On(next).Do(kithtest.Mutation(`testWebhook(id: %q) { id }`, hook.Str("it.id"))).OK()
			kithtest.Succeed(t, <-signatures)
			next.AwaitJobs()
			s.owner.On(next).Do(kithtest.Query(`stripePrices(communityID: %q) { amount }`, s.hub)).Is("stripePrices.0.amount", "9.00")
			if export := fixture.ExportOf(t, next.App.Store); strings.Contains(export, "whsec_") == sealed || strings.Contains(export, "sk_test") == sealed {
				t.Errorf("that the export is sealed should be %v", sealed)
			}
			w.Advance(time.Minute)
		}
		works(app.SecretConfig{SecretKey: firstKey}, true)
		for _, wrong := range []app.SecretConfig{{}, {SecretKey: secondKey}} {
			next, err := restart(wrong)
			if next.Stop(); !errors.Is(err, secret.ErrNoKey) {
				t.Errorf("a wrong key gave %v", err)
			}
		}
		works(app.SecretConfig{SecretKey: secondKey, OldSecretKey: []string{firstKey}}, true)
		works(app.SecretConfig{SecretKey: secondKey}, true)
		works(app.SecretConfig{OldSecretKey: []string{secondKey}}, false)
	})
}

func TestAServerThatLacksTheKeyStartsOnlyWhenToldThatItIsLost(t *testing.T) {
	t.Parallel()
	database := kithtest.SQLiteFile(t)
	w, peers := fixture.WorldWithPeers(t, database, func(o *kithtest.Options) { o.App.Secrets.SecretKey = firstKey })
	s := newClub(w, peers, "club").openShop("club")
	hook := steps.CreateWebhook(s.owner, s.hub, "https://crm.example/", "form.changed").Str("it.id")
	s.owner.Do(kithtest.Mutation(`rotateWebhookSecret(id: %q) { secret }`, hook)).OK()
	fixture.ExportLacks(t, w, "whsec_", "sk_test")

	for key, want := range map[string]string{secondKey: "--old-secret-key", "short": "at least 32"} {
		_, said, status := suite.Finish(t, suite.KithCommand(t, "serve", "--addr", "127.0.0.1:0", "--database", database, "--secret-key", key))
		if status != 1 || !strings.Contains(said, want) || strings.Contains(said, key) {
			t.Errorf("kith ended with %d: %s", status, said)
		}
	}
	suite.RunKith(t, "migrate", "--database", database) // No other command needs the key.
	lost := suite.StartKith(t, "serve", "--database", database, "--secret-key", secondKey, "--secret-key-lost", "--stripe-url", peers.Stripe.URL)
	prices := kithtest.Query(`stripePrices(communityID: %q) { amount }`, s.hub)
	kithtest.FailsSaying(t, s.owner.On(lost.World).Do(prices), "BAD_USER_INPUT", "Connect the account again")
	steps.ConnectStripe(s.owner.On(lost.World), s.hub, "sk_test_club").OK()
	s.owner.On(lost.World).Do(prices).OK()
}
