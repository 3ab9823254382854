package host

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/dev/suite"
)

func linkTo(hub string) string {
	return kithtest.Mutation(`it: createInviteLink(input: {communityID: %q}) { code link { id } }`, hub)
}

func hasLinks(t *testing.T, w *kithtest.World, want int64) {
	t.Helper()
	if got := kithtest.CountRows(t, w, "invite_links", "1 = 1"); got != want {
		t.Errorf("there are %d links, not %d", got, want)
	}
}

// dropping returns the caller behind a proxy that lets each request through, and hangs up in place of its answer.
func dropping(t *testing.T, caller *kithtest.Actor) *kithtest.Actor {
	target, err := url.Parse(caller.World.URL)
	kithtest.Succeed(t, err)
	proxy := httputil.NewSingleHostReverseProxy(target)
	server := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		proxy.ServeHTTP(httptest.NewRecorder(), r)
		panic(http.ErrAbortHandler)
	}))
	t.Cleanup(server.Close)
	return caller.Risking(server.URL)
}

func TestALostAnswerIsGivenAgainWithItsSecret(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub, keyed := hana.Hub("harbour"), hana.Keyed("k1")
		kithtest.Same(t, []string{dropping(t, keyed).Do(linkTo(hub)).Body}, "")
		hasLinks(t, w, 1)
		code := keyed.Do(linkTo(hub)).Str("it.code")
		hasLinks(t, w, 1)
		steps.Redeem(w.User("ana"), code).OK()
		if kithtest.CountRows(t, w, "receipts", "sealed LIKE ?", "%"+code+"%") != 0 {
			t.Error("the database gives the code away")
		}

		keyed.Do(linkTo(hana.Hub("other"))).Fails("BAD_USER_INPUT")
		otherToken := hana.Keyed("k1")
		otherToken.Token = hana.Mutate("createAccessToken", "CreateAccessTokenInput", V{"name": "second"}, "{ secret }").Str("it.secret")
		otherToken.Do(linkTo(hub)).Fails("CONFLICT")
		hana.Keyed(strings.Repeat("k", 256)).Do(linkTo(hub)).Fails("BAD_USER_INPUT")
		hasLinks(t, w, 1)

		backEnd := w.Service("MANAGE", "ACT_FOR_USERS").Keyed("k1")
		backEnd.Do(linkTo(hub)).OK()
		backEnd.For(hana.ID).Do(linkTo(hub)).OK()
		hasLinks(t, w, 3)

		w.Advance(23 * time.Hour)
		w.RunChores()
		keyed.Do(linkTo(hub)).Is("it.code", code)
		w.Advance(time.Hour)
		keyed.Do(linkTo(hub)).OK()
		hasLinks(t, w, 4)
	})
}

func TestOneKeyOnTwoReplicasAtOnce(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, worlds := w.User("hana"), []*kithtest.World{w, w.Replica()}
		hub := hana.Hub("harbour")
		for round := range 5 {
			both := kithtest.Mutation(`a: createInviteLink(input: {communityID: %[1]q}) { code } b: createInviteLink(input: {communityID: %[1]q}) { code }`, hub)
			results := kithtest.AtOnce(6, func(i int) kithtest.Result { return hana.Keyed(fmt.Sprint(round)).On(worlds[i%2]).Do(both) })
			for _, result := range results {
				kithtest.Same(t, []string{result.OK().Body}, results[0].Body)
			}
		}
		hasLinks(t, w, 10)
	})
}

func TestAKillBetweenCommitAndAnswer(t *testing.T) {
	t.Parallel()
	kithtest.Each(t, func(t *testing.T, database string) {
		w := kithtest.New(t, database, func(o *kithtest.Options) { o.RealClock = true })
		hana := w.User("hana")
		// The request has so many writes that the kill comes after some have committed, and before its answer.
		const links = 200
		many := "mutation {" + kithtest.Aliased(links, fmt.Sprintf(`createInviteLink(input: {communityID: %q}) { code }`, hana.Hub("harbour"))) + "}"
		server := suite.StartKith(t, "serve", "--database", database)
		lost := make(chan kithtest.Result)
		go func() { lost <- hana.Keyed("k1").Risking(server.URL).Do(many) }()
		for kithtest.CountRows(t, w, "invite_links", "1 = 1") == 0 {
			select {
			case result := <-lost:
				t.Fatalf("the server answered %s", result.Body)
			default:
			}
		}
		kithtest.Succeed(t, server.Command.Process.Kill())
		_ = server.Command.Wait()
		if (<-lost).Body != "" {
			t.Log("the server answered before it was killed")
		}

		codes := hana.Keyed("k1").Do(many).OK().Strs("@values.#.code")
		hasLinks(t, w, links)
		if len(slices.Compact(slices.Sorted(slices.Values(codes)))) != links {
			t.Errorf("the answer has %d codes", len(codes))
		}
		steps.Redeem(w.User("ana"), codes[0]).OK()
	})
}

func TestAKeyCoversFilesAndSockets(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub, admin := hana.Hub("harbour"), w.Admin().Keyed("k1")
		for range 2 {
			reports(t, steps.SyncFile(admin, hub, "email\nana@oak.example\n"), "added=1 usersCreated=1")
		}
		steps.SyncFile(admin, hub, "email\nben@oak.example\n").Fails("BAD_USER_INPUT")

		code := hana.Keyed("k2").Do(linkTo(hub)).Str("it.code")
		body, err := json.Marshal(V{"query": linkTo(hub), "extensions": V{"idempotencyKey": "k2"}})
		kithtest.Succeed(t, err)
		steps.PostJSON(hana, "/graphql", string(body)).Is("it.code", code)
		socket := w.Dial(http.Header{"Idempotency-Key": {"k2"}}).Init(V{"Authorization": "Bearer " + hana.Token})
		socket.Subscribe(linkTo(hub)).Next().OK()
		hasLinks(t, w, 2)
	})
}
