package host

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestAnUnlistedRootIsInNoList(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		listed := func(viewer *kithtest.Actor, want int) {
			t.Helper()
			viewer.Do(kithtest.Query(`hub(id: "harbour") { id } hubs(search: "harb") { totalCount } user(id: %q) { memberships { totalCount } }
				whereCan(action: "COMMUNITY_APPLY") { totalCount }`, hana.ID)).
				Is("hub.id", hub).Is("hubs.totalCount", want).Is("user.memberships.totalCount", want).Is("whereCan.totalCount", want)
		}
		listed(ana, 0)
		hana.Accept(ana.Apply(hub).Str("it.id")).OK()
		listed(ana, 1)
		steps.SetDiscoverability(hana, hub, "LISTED").OK()
		listed(w.User("ben"), 1)
	}, func(o *kithtest.Options) { o.App.Communities.DefaultDiscoverability = "unlisted" })
}

func TestEveryWayIntoASecretRootStillWorks(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub, oak := hana.Hub("harbour"), hana.Organization("oak")
		steps.SetDiscoverability(hana, hub, "SECRET").OK()
		for name, open := range map[string]func(*kithtest.Actor) func() kithtest.Result{
			"invited": func(who *kithtest.Actor) func() kithtest.Result {
				invitation := hana.Invite(hub, who.Email).Str("it.0.invitation.id")
				return func() kithtest.Result { return who.Accept(invitation) }
			},
			"listed": func(who *kithtest.Actor) func() kithtest.Result {
				steps.ListEmails(hana, hub, who.Email).OK()
				return func() kithtest.Result { return who.Join(hub) }
			},
			"employed": func(who *kithtest.Actor) func() kithtest.Result {
				hana.Bring(oak, who, "Member")
				hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ORGANIZATIONS", []string{oak}).OK()
				return func() kithtest.Result { return who.Join(hub) }
			},
		} {
			who := w.User(name)
			who.Community(hub, "id").Is("community", nil)
			who.Apply(hub).Fails("NOT_FOUND")
			enter := open(who)
			who.Community(hub, "discoverability").Is("community.discoverability", "SECRET")
			enter().OK()
			who.Do(`{ hubs { totalCount } }`).Is("hubs.totalCount", 1)
		}
		guest, code := w.User("guest"), steps.NewLink(hana, hub)
		steps.PreviewLink(guest, code).OK()
		steps.Redeem(guest, code).OK()
		guest.Leave(hub).OK()
		guest.Community(hub, "id").Is("community", nil)
	})
}

func TestClosedSignUp(t *testing.T) {
	t.Parallel()
	kithtest.Each(t, func(t *testing.T, database string) {
		smtp := mailtest.New(t, mailtest.Options{})
		w := kithtest.New(t, database, kithtest.WithJobs, func(o *kithtest.Options) { o.App.SMTP, o.App.SignUp = smtp.URL(), "invited" })
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		steps.Sync(hana, hub, []V{{"email": "invited@oak.example"}}).OK()
		steps.ListEmails(hana, hub, "listed@oak.example").OK()
		steps.AttestedDomain(w.Admin(), hub, "elm.example")
		link := "/invite/" + steps.NewLink(hana, hub)

		refused := w.Browser().RequestLink("stranger@oak.example", "/invite/WRONG").OK()
		for email, returnTo := range map[string]string{hana.Email: "/", "invited@oak.example": "/", "listed@oak.example": "/", "cy@elm.example": "/", "linked@oak.example": link} {
			browser := w.Browser()
			kithtest.Same(t, []string{browser.RequestLink(email, returnTo).Body}, refused.Body)
			browser.Confirm(w.MailedCode(smtp, email))
			browser.Do(`{ me { email } }`).Is("me.email", email)
		}
		w.AwaitJobs()
		for _, message := range smtp.Messages() {
			if message.To[0] == "stranger@oak.example" {
				t.Errorf("the stranger was sent %s", message.Text)
			}
		}
	})
}
