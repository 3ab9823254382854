package tests

import (
	"fmt"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
)

func createToken(by *kithtest.Actor, terms kithtest.V) kithtest.Result {
	by.World.T.Helper()
	return by.Mutate("createAccessToken", "CreateAccessTokenInput", kithtest.With(kithtest.V{"name": "script"}, terms), "{ secret }")
}

func TestATokenMakesNoneThatOutlivesIt(t *testing.T) {
	signInRun(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		type V = kithtest.V
		ana, end := w.User("ana"), w.In(time.Hour)
		bot := ana.Bot("helper", nil)
		briefly := func(who *kithtest.Actor) *kithtest.Actor {
			return &kithtest.Actor{World: w, Admin: who.Admin, Token: createToken(who, V{"expiresAt": end}).Str("it.secret")}
		}
		brief := briefly(ana)
		for _, c := range []struct {
			by    *kithtest.Actor
			whose string
		}{{brief, ana.ID}, {brief, bot.ID}, {briefly(bot), bot.ID}, {briefly(w.Admin()), ana.ID}} {
			for _, later := range []any{nil, w.In(time.Hour + time.Microsecond)} {
				failsSaying(t, createToken(c.by, V{"userID": c.whose, "expiresAt": later}), "FORBIDDEN", end)
			}
			createToken(c.by, V{"userID": c.whose, "expiresAt": end}).OK()
		}
		rotate := mutation("rotateBotToken(id: %q) { secret }", bot.ID)
		failsSaying(t, brief.CreateBot("second", nil), "FORBIDDEN", end)
		failsSaying(t, brief.Do(rotate), "FORBIDDEN", end)
		bot.Do(`{ me { id } }`).OK()
		ana.Do(`{ me { bots { totalCount } } }`).Is("me.bots.totalCount", 1)

		browser := w.Browser().SignIn(smtp, ana.Email)
		browser.Do(rotate).OK()
		lasting := &kithtest.Actor{World: w, Token: browser.Do(mutation(`it: createAccessToken(input: {name: "script"}) { secret }`)).Str("it.secret")}
		w.Advance(400 * oneDay)
		lasting.Do(`{ me { id } }`).OK().Is("me.id", ana.ID)
	})
}

func TestAProvidersTokenMakesNoneThatOutlivesIt(t *testing.T) {
	issuer, sign := rsaProvider(t)
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		claims := fmt.Sprintf(`{"iss": %q, "aud": "kith", "sub": "ana", "exp": %d}`, issuer, w.Now().Add(time.Hour).Unix())
		ana := &kithtest.Actor{World: w, Token: sign(claims)}
		createToken(ana, nil).Fails("FORBIDDEN")
		createToken(ana, kithtest.V{"expiresAt": w.In(time.Hour)}).OK()
	}, func(o *kithtest.Options) { o.App.OIDC.Issuer = issuer })
}
