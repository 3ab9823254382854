package people

import (
	"fmt"
	"testing"

	"github.com/kith-server/kith/internal/area/signin"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestAProvidersSubjectIsAnExternalIDOnlyWhenAskedFor(t *testing.T) {
	for _, matches := range []bool{true, false} {
		t.Run(fmt.Sprint(matches), func(t *testing.T) {
			withProvider(t, signin.ProviderConfig{SubjectIsExternalID: matches}, func(t *testing.T, w *kithtest.World, p *standIn) {
				for route, present := range p.routes() {
					loaded := w.Admin().Mutate("createUser", "CreateUserInput", kithtest.V{"externalID": route}, "{ id }").Str("it.id")
					if got := ownID(present(kithtest.V{"sub": route})); (got == loaded) != matches {
						t.Errorf("by %s the subject is the user %s, and the external ID names %s", route, got, loaded)
					}
				}
			})
		})
	}
}

func TestASuspendedUserCannotSignInAndAMergedOneIsTheOther(t *testing.T) {
	withProvider(t, signin.ProviderConfig{}, func(t *testing.T, w *kithtest.World, p *standIn) {
		claims, kept := vouchedFor("ana", "ana@oak.example"), w.User("kept")
		browser := p.browser(claims)
		ana := &kithtest.Actor{World: w, ID: ownID(browser)}
		steps.Suspend(w.Admin(), ana.ID).OK()
		browser.Do(`{ me { id } }`).Is("me", nil)
		p.bearer(claims).Do(`{ me { id } }`).Fails("UNAUTHENTICATED")
		led, _ := p.signIn(claims, "/")
		kithtest.Same(t, []string{led.Query().Get("error")}, "suspended")

		steps.Restore(ana)
		steps.Merge(w.Admin(), ana.ID, kept.ID).OK()
		kithtest.Same(t, []string{ownID(p.browser(claims))}, kept.ID)
	})
}

func TestClosedSignUpAndMailedLinksBesideAProvider(t *testing.T) {
	t.Parallel()
	p, smtp := newStandIn(t), mailtest.New(t, mailtest.Options{})
	w := kithtest.New(t, kithtest.SQLiteFile(t), kithtest.WithJobs, func(o *kithtest.Options) {
		o.App.OIDC, o.App.SMTP, o.App.SignUp = signin.ProviderConfig{Issuer: p.issuer, MailedLinks: true}, smtp.URL(), "invited"
	})
	p.w = w
	hana, claims := w.User("hana"), vouchedFor("ana", "ana@oak.example")
	led, _ := p.signIn(claims, "/")
	kithtest.Same(t, []string{led.Query().Get("error")}, "not_invited")
	if result := p.bearer(claims).Do(`{ me { id } }`); result.Code() == "" {
		t.Errorf("a stranger's token was answered with %s", result.Body)
	}
	hana.Invite(hana.Hub("harbour"), "ana@oak.example").OK()
	p.browser(claims).Do(`{ me { email } }`).Is("me.email", "ana@oak.example")
	kithtest.Same(t, []string{ownID(w.Browser().SignIn(smtp, hana.Email))}, hana.ID)
}
