package roles

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/pgtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestABanOutlivesTheAccount(t *testing.T) {
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		hana := w.User("hana")
		hub := hana.Hub("grove")
		steps.AttestedDomain(hana, hub, "elm.example", kithtest.V{"autoJoin": true})
		first, code := w.User("eve@elm.example"), steps.NewLink(hana, hub)
		hana.Do(kithtest.Mutation(`banMember(input: {communityID: %q, contributorID: %q}, reason: "Spam")`, hub, first.ID)).OK()
		steps.CloseAccount(first)
		fixture.ExportLacks(t, w, "eve@elm", fmt.Sprintf("%x", sha256.Sum256([]byte(first.Email))))

		w.Browser().SignIn(smtp, "EVE@elm.example")
		eve := w.User("eve@elm.example")
		bot := steps.NewBot(eve, "helper", nil)
		steps.StandsAs(eve, hub, "BANNED")
		eve.Join(hub).Fails("FORBIDDEN")
		eve.Apply(hub).Fails("FORBIDDEN")
		steps.Redeem(eve, code).Fails("FORBIDDEN")
		steps.Redeem(bot, code).Fails("FORBIDDEN")
		hana.Invite(hub, eve.ID).Is("it.0.outcome", "BANNED")
		steps.AssignMember(w.Admin(), kithtest.V{"communityID": hub, "contributorID": eve.ID}).Fails("FORBIDDEN")
		w.RunChores()
		kithtest.Same(t, steps.Members(hana, hub), hana.ID)

		// Neither the list nor the log ties the new account to the old.
		hana.Community(hub, "bans { nodes { contributor { id displayName } reason } }").
			Is("community.bans.nodes.#.[contributor.id,contributor.displayName,reason]", [][]any{{first.ID, "Deleted user", nil}})
		if about := hana.Community(hub, "auditLog { nodes { contributor { id } } }").Strs("community.auditLog.nodes.#.contributor.id"); slices.Contains(about, eve.ID) {
			t.Error("the log names the new account")
		}

		replica := w.Replica()
		steps.StandsAs(eve.On(replica), hub, "BANNED")
		steps.StandsAs(bot.On(replica), hub, "BANNED")
		steps.Unban(hana, hub, first.ID).OK()
		steps.Unban(hana, hub, first.ID).OK()
		steps.StandsAs(bot.On(replica), hub, "NOT_MEMBER")
		eve.On(replica).Join(hub).OK()
		steps.CloseAccount(eve)
		steps.StandsAs(w.User("eve@elm.example"), hub, "MEMBER")
	})
}

func TestABanFollowsEveryAddressOfTheAccount(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana, ana, ben, eve := g.Hana, g.Ana, g.Ben, g.Eve
		steps.Ban(hana, g.Hub, eve.ID).OK()
		for _, email := range []string{"second@elm.example", "third@elm.example", "fourth@elm.example"} {
			steps.MoveTo(eve, email)
		}
		steps.EditAccount(eve, eve.ID, kithtest.V{"email": "innocent@elm.example"}).OK()
		second := g.User("eve")
		steps.StandsAs(second, g.Hub, "BANNED")
		steps.CloseAccount(eve)
		steps.StandsAs(g.User("fourth@elm.example"), g.Hub, "BANNED")
		steps.StandsAs(g.User("innocent@elm.example"), g.Hub, "NOT_MEMBER") // She never proved it.

		steps.MoveTo(second, "fifth@elm.example")
		steps.CloseAccount(second)
		fifth := g.User("fifth@elm.example")
		steps.StandsAs(fifth, g.Hub, "BANNED")

		// A member who proves such an address is put out. An Owner is not.
		steps.MoveTo(ana, "second@elm.example")
		steps.StandsAs(ana, g.Hub, "BANNED")
		steps.MoveTo(hana, "third@elm.example")
		kithtest.Same(t, steps.Members(hana, g.Hub), hana.ID, ben.ID)

		// One account can be let off, or banned in its own right.
		steps.Unban(hana, g.Hub, ana.ID).OK()
		hana.Bring(g.Hub, ana, "Member")
		steps.StandsAs(fifth, g.Hub, "BANNED")
		steps.Ban(hana, g.Hub, fifth.ID).OK()
		steps.Unban(hana, g.Hub, eve.ID).OK()
		steps.StandsAs(fifth, g.Hub, "BANNED")
		steps.StandsAs(g.User("fourth@elm.example"), g.Hub, "NOT_MEMBER")
		hana.Community(g.Hub, "bans { nodes { contributor { id } } }").Is("community.bans.nodes.#.contributor.id", []string{fifth.ID})
	})
}

func TestLiftingADeletedUsersBanObeysTheCeiling(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		steps.AssignRole(g.Hana, g.Hub, g.Ana.ID, "Moderator").OK()
		steps.Ban(g.Hana, g.Hub, g.Eve.ID).OK()
		steps.CloseAccount(g.Eve)
		policy := steps.CreatePolicy(g.Hana, g.Hub, forUsers(g.User("eve")), kithtest.Allow("export")).Str("it.id")
		steps.Unban(g.Ben, g.Hub, g.Eve.ID).Fails("FORBIDDEN")
		kithtest.FailsSaying(t, steps.Unban(g.Ana, g.Hub, g.Eve.ID), "FORBIDDEN", `"privilege":"export"`)
		steps.DeletePolicy(g.Hana, policy).OK()
		steps.Unban(g.Ana, g.Hub, g.Eve.ID).OK()
		steps.Ban(g.Hana, g.Hub, g.Eve.ID).Fails("NOT_FOUND")
	})
}

func TestABanAndARestrictionFollowAProvidersSubject(t *testing.T) {
	issuer, sign := fixture.RSAProvider(t)
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		signIn := func(email string) *kithtest.Actor {
			w.Advance(time.Hour)
			claims := fmt.Sprintf(`{"iss": %q, "aud": "kith", "sub": "eve", "iat": %d, "exp": %d, "email": %q, "email_verified": true}`,
				issuer, w.Now().Unix(), w.Now().Add(time.Hour).Unix(), email)
			who := &kithtest.Actor{World: w, Token: sign(claims)}
			who.ID = who.Do(`{ me { id } }`).Str("me.id")
			return who
		}
		hana, eve := w.User("hana"), signIn("")
		banning, restricting := hana.Hub("banning"), hana.Hub("restricting")
		steps.SetCleanup(hana, restricting, "INVITE", "RESTRICT", "afterSeconds", 60)
		steps.Redeem(eve, steps.NewLink(hana, restricting)).OK()
		steps.Ban(hana, banning, eve.ID).OK()
		for _, hub := range []string{banning, restricting} {
			steps.AttestedDomain(hana, hub, "elm.example", kithtest.V{"autoJoin": true})
		}
		for _, email := range []string{"eve@elm.example", "renamed@elm.example"} {
			steps.CloseAccount(eve)
			eve = signIn(email)
			steps.StandsAs(eve, banning, "BANNED")
			steps.StandsAs(eve, restricting, "RESTRICTED")
		}
	}, func(o *kithtest.Options) { o.App.OIDC.Issuer = issuer })
}

func TestABanFromBeforeAnUpgradeOutlivesTheAccountAndAnImport(t *testing.T) {
	const eve = "01900000-0000-7000-8000-000000000001"
	rows := `INSERT INTO contributors VALUES ('` + eve + `');
		INSERT INTO users VALUES ('` + eve + `', 'spammer', 'Eve', '', 'eve@spam.example', 'eve@spam.example', '', NULL, FALSE, NULL, 1, NULL);
		INSERT INTO bans SELECT '01900000-0000-7000-8000-000000000002', '` + eve + `', id, '', NULL, 1 FROM communities WHERE name_id = 'harbour';`
	fixture.AfterUpgrade(t, rows, func(t *testing.T, w *kithtest.World) {
		steps.CloseAccount(w.User("eve@spam.example"))
		elsewhere := kithtest.SQLiteFile(t)
		if w.App.Store.Dialect() == "sqlite" {
			elsewhere = pgtest.URL(t)
		}
		for _, world := range []*kithtest.World{fixture.Imported(t, elsewhere, fixture.ExportOf(t, w.App.Store)), w} {
			world.User("eve@spam.example").Do(`{ hub(id: "harbour") { community { myMembershipStatus } } }`).Is("hub.community.myMembershipStatus", "BANNED")
		}
	})
}

func TestUndoingAChangeOfAddressShedsNoBanOrRestriction(t *testing.T) {
	fixture.RunWithMail(t, func(_ *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		hana, eve := w.User("hana"), w.User("eve@elm.example")
		banning, restricting := hana.Hub("banning"), fixture.RestrictingHub(hana, "afterSeconds")
		w.RunChores()
		w.Advance(10 * kithtest.OneDay)
		undo := steps.MoveAddress(eve, smtp, eve.Email, "eve@ash.example")
		steps.Ban(hana, banning, eve.ID).OK()
		w.Browser().Confirm(undo).Fails("")
		for _, email := range []string{"eve@elm.example", "eve@ash.example"} {
			steps.StandsAs(w.User(email), banning, "BANNED")
		}
		steps.StandsAs(w.User("eve@elm.example"), restricting, "RESTRICTED")
	})
}

func TestWhatFollowsAPersonSurvivesAnExport(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		c, eve, ana := fixture.NewWing(w), w.User("eve@elm.example"), w.User("ana")
		restricting := fixture.RestrictingHub(c.Hana, "afterSeconds")
		w.RunChores()
		c.Hana.Bring(c.Hub, ana, "Member")
		c.Add(c.Mo, ana.ID)
		steps.Ban(c.Hana, c.Hub, eve.ID).OK()
		w.Advance(10 * kithtest.OneDay)
		steps.CloseAccount(eve)
		steps.MoveTo(w.User(eve.Email), "second@elm.example") // That account has a copy of the ban.

		elsewhere := kithtest.SQLiteFile(t)
		if w.App.Store.Dialect() == "sqlite" {
			elsewhere = pgtest.URL(t)
		}
		there := fixture.Imported(t, elsewhere, fixture.ExportOf(t, w.App.Store))
		there.Advance(10 * kithtest.OneDay)
		c.Finds(c.Mo.On(there), "ana", nil)
		second, third := there.User("second@elm.example"), there.User(eve.Email)
		steps.StandsAs(second, c.Hub, "BANNED")
		steps.StandsAs(third, c.Hub, "BANNED")
		steps.StandsAs(third, restricting, "RESTRICTED")
		steps.Unban(c.Hana.On(there), c.Hub, eve.ID).OK()
		steps.StandsAs(second, c.Hub, "NOT_MEMBER")
		steps.StandsAs(third, c.Hub, "NOT_MEMBER")
	})
}
