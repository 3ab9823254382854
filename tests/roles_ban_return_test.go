package tests

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/pgtest"
)

// moveTo gives someone another verified address.
func moveTo(who *kithtest.Actor, email string) {
	who.World.T.Helper()
	who.World.Admin().Mutate("updateUser", "UpdateUserInput", kithtest.V{"id": who.ID, "email": email, "emailVerified": true}, "{ id }").OK()
	who.Email = email
}

func standsAs(who *kithtest.Actor, community, status string) {
	who.World.T.Helper()
	who.Community(community, "myMembershipStatus").Is("community.myMembershipStatus", status)
}

func TestABanOutlivesTheAccount(t *testing.T) {
	signInRun(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		hana := w.User("hana")
		hub := hana.Hub("grove")
		hana.AttestedDomain(hub, "elm.example", kithtest.V{"autoJoin": true})
		first, code := w.User("eve@elm.example"), hana.Link(hub)
		hana.Do(mutation(`banMember(input: {communityID: %q, contributorID: %q}, reason: "Spam")`, hub, first.ID)).OK()
		closeAccount(first)
		exportLacks(t, w, "eve@elm", fmt.Sprintf("%x", sha256.Sum256([]byte(first.Email))))

		w.Browser().SignIn(smtp, "EVE@elm.example")
		eve := w.User("eve@elm.example")
		bot := eve.Bot("helper", nil)
		standsAs(eve, hub, "BANNED")
		eve.Join(hub).Fails("FORBIDDEN")
		eve.Apply(hub).Fails("FORBIDDEN")
		eve.Redeem(code).Fails("FORBIDDEN")
		bot.Redeem(code).Fails("FORBIDDEN")
		hana.Invite(hub, eve.ID).Is("it.0.outcome", "BANNED")
		assignMember(w.Admin(), kithtest.V{"communityID": hub, "contributorID": eve.ID}).Fails("FORBIDDEN")
		w.RunChores()
		kithtest.Same(t, hana.Members(hub), hana.ID)

		// Neither the list nor the log ties the new account to the old.
		hana.Community(hub, "bans { nodes { contributor { id displayName } reason } }").
			Is("community.bans.nodes.#.[contributor.id,contributor.displayName,reason]", [][]any{{first.ID, "Deleted user", nil}})
		if about := hana.Community(hub, "auditLog { nodes { contributor { id } } }").Strs("community.auditLog.nodes.#.contributor.id"); slices.Contains(about, eve.ID) {
			t.Error("the log names the new account")
		}

		replica := w.Replica()
		standsAs(eve.On(replica), hub, "BANNED")
		standsAs(bot.On(replica), hub, "BANNED")
		hana.Unban(hub, first.ID).OK()
		hana.Unban(hub, first.ID).OK()
		standsAs(bot.On(replica), hub, "NOT_MEMBER")
		eve.On(replica).Join(hub).OK()
		closeAccount(eve)
		standsAs(w.User("eve@elm.example"), hub, "MEMBER")
	})
}

func TestABanFollowsEveryAddressOfTheAccount(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana, ana, ben, eve := g.hana, g.ana, g.ben, g.eve
		hana.Ban(g.hub, eve.ID).OK()
		for _, email := range []string{"second@elm.example", "third@elm.example", "fourth@elm.example"} {
			moveTo(eve, email)
		}
		eve.Mutate("updateUser", "UpdateUserInput", kithtest.V{"id": eve.ID, "email": "innocent@elm.example"}, "{ id }").OK()
		second := g.User("eve")
		standsAs(second, g.hub, "BANNED")
		closeAccount(eve)
		standsAs(g.User("fourth@elm.example"), g.hub, "BANNED")
		standsAs(g.User("innocent@elm.example"), g.hub, "NOT_MEMBER") // She never proved it.

		moveTo(second, "fifth@elm.example")
		closeAccount(second)
		fifth := g.User("fifth@elm.example")
		standsAs(fifth, g.hub, "BANNED")

		// A member who proves such an address is put out. An Owner is not.
		moveTo(ana, "second@elm.example")
		standsAs(ana, g.hub, "BANNED")
		moveTo(hana, "third@elm.example")
		kithtest.Same(t, hana.Members(g.hub), hana.ID, ben.ID)

		// One account can be let off, or banned in its own right.
		hana.Unban(g.hub, ana.ID).OK()
		hana.Bring(g.hub, ana, "Member")
		standsAs(fifth, g.hub, "BANNED")
		hana.Ban(g.hub, fifth.ID).OK()
		hana.Unban(g.hub, eve.ID).OK()
		standsAs(fifth, g.hub, "BANNED")
		standsAs(g.User("fourth@elm.example"), g.hub, "NOT_MEMBER")
		hana.Community(g.hub, "bans { nodes { contributor { id } } }").Is("community.bans.nodes.#.contributor.id", []string{fifth.ID})
	})
}

func TestLiftingADeletedUsersBanObeysTheCeiling(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		g.hana.AssignRole(g.hub, g.ana.ID, "Moderator").OK()
		g.hana.Ban(g.hub, g.eve.ID).OK()
		closeAccount(g.eve)
		policy := g.hana.CreatePolicy(g.hub, forUsers(g.User("eve")), kithtest.Allow("export")).Str("it.id")
		g.ben.Unban(g.hub, g.eve.ID).Fails("FORBIDDEN")
		failsSaying(t, g.ana.Unban(g.hub, g.eve.ID), "FORBIDDEN", `"privilege":"export"`)
		g.hana.DeletePolicy(policy).OK()
		g.ana.Unban(g.hub, g.eve.ID).OK()
		g.hana.Ban(g.hub, g.eve.ID).Fails("NOT_FOUND")
	})
}

func TestABanAndARestrictionFollowAProvidersSubject(t *testing.T) {
	issuer, sign := rsaProvider(t)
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
		setCleanup(hana, restricting, "INVITE", "RESTRICT", "afterSeconds", 60)
		eve.Redeem(hana.Link(restricting)).OK()
		hana.Ban(banning, eve.ID).OK()
		for _, hub := range []string{banning, restricting} {
			hana.AttestedDomain(hub, "elm.example", kithtest.V{"autoJoin": true})
		}
		for _, email := range []string{"eve@elm.example", "renamed@elm.example"} {
			closeAccount(eve)
			eve = signIn(email)
			standsAs(eve, banning, "BANNED")
			standsAs(eve, restricting, "RESTRICTED")
		}
	}, func(o *kithtest.Options) { o.App.OIDC.Issuer = issuer })
}

func TestABanFromBeforeAnUpgradeOutlivesTheAccountAndAnImport(t *testing.T) {
	const eve = "01900000-0000-7000-8000-000000000001"
	rows := `INSERT INTO contributors VALUES ('` + eve + `');
		INSERT INTO users VALUES ('` + eve + `', 'spammer', 'Eve', '', 'eve@spam.example', 'eve@spam.example', '', NULL, FALSE, NULL, 1, NULL);
		INSERT INTO bans SELECT '01900000-0000-7000-8000-000000000002', '` + eve + `', id, '', NULL, 1 FROM communities WHERE name_id = 'harbour';`
	afterUpgrade(t, rows, func(t *testing.T, w *kithtest.World) {
		closeAccount(w.User("eve@spam.example"))
		elsewhere := kithtest.SQLiteFile(t)
		if w.App.Store.Dialect() == "sqlite" {
			elsewhere = pgtest.URL(t)
		}
		for _, world := range []*kithtest.World{imported(t, elsewhere, exportOf(t, w.App.Store)), w} {
			world.User("eve@spam.example").Do(`{ hub(id: "harbour") { community { myMembershipStatus } } }`).Is("hub.community.myMembershipStatus", "BANNED")
		}
	})
}

func TestUndoingAChangeOfAddressShedsNoBanOrRestriction(t *testing.T) {
	signInRun(t, func(_ *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		hana, eve := w.User("hana"), w.User("eve@elm.example")
		banning, restricting := hana.Hub("banning"), restrictingHub(hana, "afterSeconds")
		w.RunChores()
		w.Advance(10 * oneDay)
		undo := moveAddress(eve, smtp, eve.Email, "eve@ash.example")
		hana.Ban(banning, eve.ID).OK()
		w.Browser().Confirm(undo).Fails("")
		for _, email := range []string{"eve@elm.example", "eve@ash.example"} {
			standsAs(w.User(email), banning, "BANNED")
		}
		standsAs(w.User("eve@elm.example"), restricting, "RESTRICTED")
	})
}

func TestWhatFollowsAPersonSurvivesAnExport(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		c, eve, ana := newWing(w), w.User("eve@elm.example"), w.User("ana")
		restricting := restrictingHub(c.hana, "afterSeconds")
		w.RunChores()
		c.hana.Bring(c.hub, ana, "Member")
		c.add(c.mo, ana.ID)
		c.hana.Ban(c.hub, eve.ID).OK()
		w.Advance(10 * oneDay)
		closeAccount(eve)
		moveTo(w.User(eve.Email), "second@elm.example") // That account has a copy of the ban.

		elsewhere := kithtest.SQLiteFile(t)
		if w.App.Store.Dialect() == "sqlite" {
			elsewhere = pgtest.URL(t)
		}
		there := imported(t, elsewhere, exportOf(t, w.App.Store))
		there.Advance(10 * oneDay)
		c.finds(c.mo.On(there), "ana", nil)
		second, third := there.User("second@elm.example"), there.User(eve.Email)
		standsAs(second, c.hub, "BANNED")
		standsAs(third, c.hub, "BANNED")
		standsAs(third, restricting, "RESTRICTED")
		c.hana.On(there).Unban(c.hub, eve.ID).OK()
		standsAs(second, c.hub, "NOT_MEMBER")
		standsAs(third, c.hub, "NOT_MEMBER")
	})
}
