package people

import (
	"testing"

	"github.com/kith-server/kith/internal/area/signin"
	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

const (
	proofPage = "/sign-in/address"
	ownName   = `{ me { displayName nameIsMadeUp } }`
)

func TestTheLinkForANewAddressNamesItsAccountAndMakesNoOther(t *testing.T) {
	const preview = `query($c: String!) { it: signInLink(code: $c) { account { nameID emailHint isViewer } } }`
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		ana, browser := w.User("ana"), w.Browser()
		signInCode := func(email, returnTo string) string {
			browser.RequestLink(email, returnTo).OK()
			return w.MailedCode(smtp, email)
		}
		steps.EditAccount(ana, ana.ID, kithtest.V{"email": "ana@elm.example"}).OK()
		proof := kithtest.V{"c": w.MailedCode(smtp, "ana@elm.example")}
		hers := kithtest.V{"nameID": "ana", "emailHint": "a•••@oak.example", "isViewer": false}
		browser.Do(preview, proof).Is("it.account", hers)
		w.User("bo").Do(preview, proof).Is("it.account", hers)

		browser.Confirm(signInCode("ana@elm.example", proofPage)).Fails("FORBIDDEN")
		if kithtest.CountRows(t, w, "users", "address = 'ana@elm.example'") > 0 {
			t.Fatal("signing in to confirm an address made an account")
		}
		// An ordinary sign-in only warns, or anyone could keep a stranger out by asking for their address.
		browser.Do(preview, kithtest.V{"c": signInCode("ana@elm.example", "")}).Is("it.account", hers)
		browser.Do(preview, kithtest.V{"c": signInCode("new@elm.example", "")}).Is("it.account", nil)

		browser.Confirm(signInCode(ana.Email, proofPage)).Fails("")
		browser.Do(preview, proof).Is("it.account.isViewer", true)
		browser.Confirm(proof["c"].(string)).Fails("")
		browser.Do(`{ me { id email } }`).Is("me", kithtest.V{"id": ana.ID, "email": "ana@elm.example"})
	})
}

func TestAProviderMakesNoAccountForSomeoneWhoCameToConfirmAnAddress(t *testing.T) {
	withProvider(t, signin.ProviderConfig{}, func(t *testing.T, w *kithtest.World, p *standIn) {
		ana := w.User("ana")
		refused, _ := p.signIn(vouchedFor("stranger", "ana@elm.example"), proofPage)
		kithtest.Same(t, []string{refused.Query().Get("error"), refused.Query().Get("return")}, "no_account", proofPage)
		if kithtest.CountRows(t, w, "users", "address = 'ana@elm.example'") > 0 {
			t.Error("an account was made")
		}
		next, browser := p.signIn(vouchedFor("ana", ana.Email), proofPage)
		kithtest.Same(t, []string{next.Path, ownID(browser)}, proofPage, ana.ID)
	})
}

func TestANameIsMadeUpUntilItIsChangedOrKept(t *testing.T) {
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		w.Browser().SignIn(smtp, w.User("ana").Email).Do(ownName).Is("me.nameIsMadeUp", false)
		w.Admin().Mutate("createUser", "CreateUserInput", kithtest.V{"email": "made@oak.example"}, "{ nameIsMadeUp }").Is("it.nameIsMadeUp", false)

		for madeUp, given := range map[string]string{"zoe": "Zoe Birch", "kim": "kim"} {
			browser := w.Browser().SignIn(smtp, madeUp+"@oak.example")
			update := func(change string) kithtest.Result {
				return browser.Do(kithtest.Mutation("updateUser(input: {id: %q, %s}) { id }", ownID(browser), change))
			}
			update(`nameID: "other-` + madeUp + `"`).OK()
			update(`displayName: " "`).Fails("BAD_USER_INPUT")
			browser.Do(ownName).Is("me", kithtest.V{"displayName": madeUp, "nameIsMadeUp": true})
			update(`displayName: "` + given + `"`).OK()
			browser.Do(ownName).Is("me", kithtest.V{"displayName": given, "nameIsMadeUp": false})
		}
	})
}

func TestANameIsMadeUpIfTheProviderGivesNone(t *testing.T) {
	withProvider(t, signin.ProviderConfig{}, func(t *testing.T, _ *kithtest.World, p *standIn) {
		p.browser(kithtest.V{"sub": "named", "name": "Ana Oak"}).Do(ownName).Is("me.nameIsMadeUp", false)
		p.browser(vouchedFor("addressed", "zoe@oak.example")).Do(ownName).Is("me", kithtest.V{"displayName": "zoe", "nameIsMadeUp": true})
		p.browser(kithtest.V{"sub": "bare"}).Do(ownName).Is("me.nameIsMadeUp", true)
		p.browser(kithtest.V{"sub": "bare", "name": "Bo Elm"}).Do(ownName).Is("me", kithtest.V{"displayName": "Bo Elm", "nameIsMadeUp": false})
	})
}
