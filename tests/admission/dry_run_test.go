package admission

import (
	"fmt"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestADryRunLeavesNoTrace(t *testing.T) {
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		hana, ana := w.User("hana"), w.User("ana")
		const list = "zoe@müller.example\nana@oak.example\nANA@oak.example\nold@oak.example"
		for name, route := range listRoutes {
			t.Log(name)
			hub := hana.Hub(strings.ReplaceAll(name, " ", "-"))
			route.send(hana, hub, "old@oak.example", false).OK()
			w.AwaitJobs()
			events, invitations, mails := steps.Events(hana, hub), steps.OpenInvitations(ana), len(smtp.Messages())

			tried := route.send(hana, hub, list, true).OK()
			kithtest.Same(t, route.taken(tried), "zoe@müller.example", "ana@oak.example")
			w.AwaitJobs()
			kithtest.Same(t, route.held(hana, hub), "old@oak.example")
			kithtest.Same(t, steps.Events(hana, hub), events...)
			kithtest.Same(t, steps.News(ana))
			steps.Holds(ana, hub, "COMMUNITY_JOIN", false)
			kithtest.Same(t, steps.OpenInvitations(ana), invitations...)
			if sent := len(smtp.Messages()) - mails; sent != 0 {
				t.Errorf("a dry run sent %d mails", sent)
			}

			if done := route.send(hana, hub, list, false); done.Body != tried.Body {
				t.Errorf("the dry run said %s, and the real one %s", tried.Body, done.Body)
			}
			w.AwaitJobs()
			if sent := len(smtp.Messages()) - mails; sent != 2 {
				t.Errorf("the real one sent %d mails", sent)
			}
			steps.News(ana) // Marks what the real one told her as read.
		}
	})
}

func TestADryRunIsRefusedLikeTheRealOne(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, mo := w.User("hana"), w.User("mo")
		hub := hana.Hub("harbour")
		hana.Bring(hub, mo, "Guest")
		for name, route := range listRoutes {
			t.Log(name)
			route.send(w.Anonymous(), hub, hana.Email, true).Fails("UNAUTHENTICATED")
			route.send(mo, hub, hana.Email, true).Fails("FORBIDDEN")
			route.send(hana, hub, fixture.NumberedAddresses(1001), true).Fails("LIMIT_EXCEEDED")
		}
	})
}

func TestADryRunSpendsNoAllowance(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		// Of 5,000 an hour, this leaves one for each route.
		nobodies := strings.Fields(strings.Repeat("nobody ", 1000))
		for range 4 {
			hana.Invite(hub, nobodies...).OK()
		}
		hana.Invite(hub, nobodies[len(listRoutes):]...).OK()
		for _, route := range listRoutes {
			route.send(hana, hub, fixture.NumberedAddresses(10), true).OK()
		}
		for name, route := range listRoutes {
			route.send(hana, hub, strings.ReplaceAll(name, " ", ".")+"@oak.example", false).OK()
		}
		for _, route := range listRoutes {
			route.send(hana, hub, "late@oak.example", false).Fails("RATE_LIMITED")
			route.send(hana, hub, "late@oak.example", true).OK()
		}
	}, fixture.WithRateLimits)
}

func TestADryRunSpansBatchesAndSparesTheRestOfItsRequest(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub, long := hana.Hub("harbour"), fixture.NumberedAddresses(5001)
		hana.Do(fmt.Sprintf(`mutation($long: String!) {
			tried: addEmailsToList(communityID: %[1]q, text: $long, dryRun: true) { added addedEmails }
			invited: inviteFromList(input: {communityID: %[1]q, text: "bo@oak.example"}, dryRun: true) { results { outcome invitation { id } } }
			done: addEmailsToList(communityID: %[1]q, text: "ana@oak.example") { added } }`, hub), kithtest.V{"long": long}).OK().
			Is("tried.added", 5001).Is("tried.addedEmails", strings.Fields(long)).Is("done.added", 1).
			Is("invited.results", []kithtest.V{{"outcome": "INVITED", "invitation": nil}})
		kithtest.Same(t, listedEmails(hana, hub, ""), "ana@oak.example")
		steps.Admission(hana, hub, "methods { count }").Is("community.it.methods.0.count", 1)
	})
}
