package people

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func hasAddress(w *kithtest.World, id, email string) {
	w.T.Helper()
	w.Admin().Do(kithtest.Query(`user(id: %q) { email emailVerified pendingEmail }`, id)).
		Is("user", kithtest.V{"email": email, "emailVerified": true, "pendingEmail": nil})
}

func TestATokenThatExpiresChangesNoAddressAndNamesNoAdmin(t *testing.T) {
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		type V = kithtest.V
		ana, end := w.User("sana"), w.In(2*time.Minute)
		briefly := func(who *kithtest.Actor) *kithtest.Actor {
			return &kithtest.Actor{World: w, Admin: who.Admin, Token: createToken(who, V{"expiresAt": end}).Str("it.secret")}
		}
		brief, admin := briefly(ana), briefly(w.Admin())
		for _, change := range []V{{"email": "thief@elm.example"}, {"emailVerified": false}, {"email": "SANA@oak.example"}} {
			kithtest.FailsSaying(t, steps.EditAccount(brief, ana.ID, change), "FORBIDDEN", end)
			kithtest.FailsSaying(t, steps.EditAccount(admin, ana.ID, change), "FORBIDDEN", end)
		}
		steps.EditAccount(admin, ana.ID, V{"platformAdmin": true}).Fails("FORBIDDEN")
		steps.EditAccount(brief, ana.ID, V{"email": ana.Email, "displayName": "Ana"}).OK()
		// This spelling would send the account's mail, and a link to undo, to another mailbox.
		steps.EditAccount(ana, ana.ID, V{"email": "\u017fana@oak.example"}).Fails("BAD_USER_INPUT")

		steps.EditAccount(ana, ana.ID, V{"email": "ana@elm.example"}).OK()
		code := w.MailedCode(smtp, "ana@elm.example")
		steps.ConfirmAs(brief, code).Fails("FORBIDDEN")
		steps.EditAccount(admin, ana.ID, V{"emailVerified": true}).Fails("FORBIDDEN")
		brief.Do(`{ me { email } }`).Is("me.email", ana.Email)
		steps.ConfirmAs(ana, code).Fails("")
		hasAddress(w, ana.ID, "ana@elm.example")
	})
}

func TestTheOldAddressUndoesAChangeAndShutsAThiefOut(t *testing.T) {
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		const me = `{ me { id } }`
		ana := w.User("ana")
		bot := steps.NewBot(ana, "helper", nil)
		hers := steps.MoveAddress(ana, smtp, ana.Email, "thief@elm.example")
		his := steps.MoveAddress(ana, smtp, "thief@elm.example", "thief@ash.example")
		thief := w.Browser().SignIn(smtp, "thief@ash.example")
		steps.EditAccount(ana, ana.ID, kithtest.V{"email": "thief@fir.example"}).OK()
		proof := w.MailedCode(smtp, "thief@fir.example")

		w.Advance(7*kithtest.OneDay - time.Second)
		w.RunChores()
		before := kithtest.Head(t, w)
		w.Browser().Do(kithtest.Query(`signInLink(code: %q) { email purpose }`, hers)).
			Is("signInLink", kithtest.V{"email": ana.Email, "purpose": "RESTORE_ADDRESS"})
		if kithtest.Head(t, w) != before {
			t.Error("looking at the link changed something")
		}
		browser := w.Browser()
		browser.Confirm(hers).Fails("")
		hasAddress(w, ana.ID, ana.Email)
		browser.Do(me).OK().Is("me", nil)
		thief.Do(me).OK().Is("me", nil)
		ana.Do(me).Fails("UNAUTHENTICATED")
		bot.Do(me).Fails("UNAUTHENTICATED")
		for _, dead := range []string{hers, his, proof} {
			w.Browser().Confirm(dead).Fails("LINK_UNUSABLE")
		}
		if told := smtp.Wait("thief@ash.example"); strings.Contains(told.Text, "#") {
			t.Errorf("the undoing can be undone: %s", told.Text)
		}
		browser.SignIn(smtp, ana.Email).Do(me).Is("me.id", ana.ID)
	})
}

func TestAThiefsOwnUndoNeverHasTheLastWord(t *testing.T) {
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		ana := w.User("ana")
		first := steps.MoveAddress(ana, smtp, ana.Email, "thief@elm.example")
		// She changes it back by hand, so his week ends after hers.
		w.Advance(3 * kithtest.OneDay)
		his := steps.MoveAddress(ana, smtp, "thief@elm.example", ana.Email)
		w.Advance(5 * kithtest.OneDay)
		w.RunChores()
		w.Browser().Confirm(first).Fails("LINK_UNUSABLE")

		w.Browser().Confirm(his).Fails("")
		hasAddress(w, ana.ID, "thief@elm.example")
		again := w.MailedCode(smtp, ana.Email)
		w.Advance(6 * kithtest.OneDay)
		w.Browser().Confirm(again).Fails("")
		hasAddress(w, ana.ID, ana.Email)
		if kithtest.CountRows(t, w, "former_addresses", "1 = 1") > 0 {
			t.Error("something is left to undo")
		}

		// Of two links to her own address, the later one beats his too.
		bo := w.User("bo")
		steps.MoveAddress(bo, smtp, bo.Email, "thief@ash.example")
		his = steps.MoveAddress(bo, smtp, "thief@ash.example", bo.Email)
		w.Browser().Confirm(steps.MoveAddress(bo, smtp, bo.Email, "thief@fir.example")).Fails("")
		w.Browser().Confirm(his).Fails("LINK_UNUSABLE")
	})
}

func TestAnUndoWaitsForItsAddressAndEndsWithTheWeekOrTheAccount(t *testing.T) {
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		ana, bo, cy := w.User("ana"), w.User("bo"), w.User("cy")
		steps.EditAccount(w.Admin(), ana.ID, kithtest.V{"email": "new@elm.example", "emailVerified": true}).OK()
		code := w.MailedCode(smtp, ana.Email)
		newcomer := w.Browser().SignIn(smtp, ana.Email)
		kithtest.FailsSaying(t, w.Browser().Confirm(code), "ALREADY_EXISTS", "open this link again")
		hasAddress(w, ana.ID, "new@elm.example")
		newcomer.Do(kithtest.Mutation(`deleteUser(id: %q)`, newcomer.Do(`{ me { id } }`).Str("me.id"))).OK()
		w.Browser().Confirm(code).Fails("")
		hasAddress(w, ana.ID, ana.Email)

		code = steps.MoveAddress(bo, smtp, bo.Email, "bo@elm.example")
		w.AwaitJobs()
		bo.Do(kithtest.Mutation(`deleteUser(id: %q)`, bo.ID)).OK()
		w.Browser().Confirm(code).Fails("LINK_UNUSABLE")
		if strings.Contains(fixture.ExportOf(t, w.App.Store), bo.Email) {
			t.Error("a deleted user's old address is kept")
		}

		steps.EditAccount(cy, cy.ID, kithtest.V{"emailVerified": false}).OK()
		code = w.MailedCode(smtp, cy.Email)
		w.Advance(7 * kithtest.OneDay)
		w.Browser().Confirm(code).Fails("LINK_UNUSABLE")
		w.RunChores()
		if kithtest.CountRows(t, w, "former_addresses", "1 = 1")+kithtest.CountRows(t, w, "mailed_codes", "1 = 1") > 0 {
			t.Error("an old address is kept past its week")
		}
	})
}

func TestAnUndoSurvivesAnExport(t *testing.T) {
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		ana := w.User("ana")
		code := steps.MoveAddress(ana, smtp, ana.Email, "thief@elm.example")
		moved := fixture.Imported(t, kithtest.SQLiteFile(t), fixture.ExportOf(t, w.App.Store))
		moved.Browser().Confirm(code).Fails("")
		hasAddress(moved, ana.ID, ana.Email)
	})
}

func TestAProvidersChangeOfAddressCanBeUndone(t *testing.T) {
	issuer, sign := fixture.RSAProvider(t)
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		const me = `{ me { id email } }`
		signIn := func(subject, email string) *kithtest.Actor {
			w.Advance(time.Minute)
			claims := fmt.Sprintf(`{"iss": %q, "aud": "kith", "sub": %q, "iat": %d, "exp": %d, "email": %q, "email_verified": true}`,
				issuer, subject, w.Now().Unix(), w.Now().Add(time.Hour).Unix(), email)
			return &kithtest.Actor{World: w, Token: sign(claims)}
		}
		ana := signIn("ana", "ana@oak.example")
		id := ana.Do(me).Str("me.id")
		steps.EditAccount(ana, id, kithtest.V{"email": "thief@elm.example"}).Fails("FORBIDDEN")
		moved := signIn("ana", "ana@elm.example")
		moved.Do(me).Is("me.email", "ana@elm.example")
		w.Browser().Confirm(w.MailedCode(smtp, "ana@oak.example")).Fails("")
		moved.Do(me).Fails("UNAUTHENTICATED")
		signIn("ana", "ana@elm.example").Do(me).Is("me", kithtest.V{"id": id, "email": "ana@oak.example"})

		// A thief ties a subject of his own to an account through its new address.
		bo := w.User("bo")
		code := steps.MoveAddress(bo, smtp, bo.Email, "thief@elm.example")
		signIn("thief", "thief@elm.example").Do(me).Is("me.id", bo.ID)
		w.Browser().Confirm(code).Fails("")
		if signIn("thief", "thief@elm.example").Do(me).Str("me.id") == bo.ID {
			t.Error("the thief still signs in through the provider")
		}
		signIn("bo", bo.Email).Do(me).Is("me.id", bo.ID)
	}, func(o *kithtest.Options) { o.App.OIDC.Issuer = issuer })
}
