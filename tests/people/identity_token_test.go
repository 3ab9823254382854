package people

import (
	"fmt"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func createToken(by *kithtest.Actor, terms kithtest.V) kithtest.Result {
	by.World.T.Helper()
	return by.Mutate("createAccessToken", "CreateAccessTokenInput", kithtest.With(kithtest.V{"name": "script"}, terms), "{ secret }")
}

func TestATokenMakesNoneThatOutlivesIt(t *testing.T) {
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		type V = kithtest.V
		ana, end := w.User("ana"), w.In(time.Hour)
		bot := steps.NewBot(ana, "helper", nil)
		briefly := func(who *kithtest.Actor) *kithtest.Actor {
			return &kithtest.Actor{World: w, Admin: who.Admin, Token: createToken(who, V{"expiresAt": end}).Str("it.secret")}
		}
		brief := briefly(ana)
		for _, c := range []struct {
			by    *kithtest.Actor
			whose string
		}{{brief, ana.ID}, {brief, bot.ID}, {briefly(bot), bot.ID}, {briefly(w.Admin()), ana.ID}} {
			for _, later := range []any{nil, w.In(time.Hour + time.Microsecond)} {
				kithtest.FailsSaying(t, createToken(c.by, V{"userID": c.whose, "expiresAt": later}), "FORBIDDEN", end)
			}
			createToken(c.by, V{"userID": c.whose, "expiresAt": end}).OK()
		}
		rotate := kithtest.Mutation("rotateBotToken(id: %q) { secret }", bot.ID)
		kithtest.FailsSaying(t, steps.CreateBot(brief, "second", nil), "FORBIDDEN", end)
		kithtest.FailsSaying(t, brief.Do(rotate), "FORBIDDEN", end)
		bot.Do(`{ me { id } }`).OK()
		ana.Do(`{ me { bots { totalCount } } }`).Is("me.bots.totalCount", 1)

		browser := w.Browser().SignIn(smtp, ana.Email)
		browser.Do(rotate).OK()
		lasting := &kithtest.Actor{World: w, Token: browser.Do(kithtest.Mutation(`it: createAccessToken(input: {name: "script"}) { secret }`)).Str("it.secret")}
		w.Advance(400 * kithtest.OneDay)
		lasting.Do(`{ me { id } }`).OK().Is("me.id", ana.ID)
	})
}

func TestAProvidersTokenMakesNoneThatOutlivesIt(t *testing.T) {
	issuer, sign := fixture.RSAProvider(t)
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		claims := fmt.Sprintf(`{"iss": %q, "aud": "kith", "sub": "ana", "exp": %d}`, issuer, w.Now().Add(time.Hour).Unix())
		ana := &kithtest.Actor{World: w, Token: sign(claims)}
		createToken(ana, nil).Fails("FORBIDDEN")
		createToken(ana, kithtest.V{"expiresAt": w.In(time.Hour)}).OK()
	}, func(o *kithtest.Options) { o.App.OIDC.Issuer = issuer })
}
