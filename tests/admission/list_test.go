package admission

import (
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func listedEmails(by *kithtest.Actor, community, search string) []string {
	by.World.T.Helper()
	return by.Do(kithtest.Query("community(id: %q) { admission { emails(search: %q, first: 500) { nodes } } }", community, search)).Strs("community.admission.emails.nodes")
}

func listAndMail(by *kithtest.Actor, community, text string) kithtest.Result {
	by.World.T.Helper()
	return by.Do(kithtest.Mutation("it: addEmailsToList(communityID: %q, text: %q, notify: true) { added }", community, text))
}

func clearEmails(by *kithtest.Actor, community string) kithtest.Result {
	by.World.T.Helper()
	return by.Do(kithtest.Mutation("it: clearEmailList(communityID: %q)", community)).OK()
}

func TestTheEmailList(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub, other := hana.Hub("harbour"), hana.Hub("other")
		ben := w.User("ben").On(w.Replica())
		steps.ListEmails(hana, hub, "Ana@Oak.example").OK()
		steps.Holds(ben, hub, "COMMUNITY_JOIN", false)
		steps.ListEmails(hana, hub, "ana@oak.example\nben@oak.example\nben@oak.example\nnot an address\ndee@bücher.example\nc_y@oak.example").
			Is("it.added", 3).Is("it.duplicates", 2).Is("it.skipped.#.line", []int{4})
		steps.Holds(ben, hub, "COMMUNITY_JOIN", true)
		steps.Holds(ben, other, "COMMUNITY_JOIN", false)
		for search, want := range map[string]string{"BEN": "ben@oak.example", "_": "c_y@oak.example", "%": "", "bücher.example": "dee@bücher.example", "bücher": "dee@bücher.example", "büch": "dee@bücher.example"} {
			kithtest.Same(t, listedEmails(hana, hub, search), strings.Fields(want)...)
		}
		ana.Join(hub).OK().Is("it.route", "EMAIL_LIST")

		remove := func(emails string) kithtest.Result {
			return hana.Do(kithtest.Mutation("it: removeEmailsFromList(communityID: %q, emails: %s)", hub, emails))
		}
		kithtest.RefusedFor(t, remove(`["ben@oak.example", "nonsense"]`), "BAD_USER_INPUT", "emails")
		remove(`[]`).Is("it", 0)
		remove(`["ANA@oak.example", "ben@oak.example", "zed@oak.example"]`).Is("it", 2)
		ben.Join(hub).Fails("FORBIDDEN")
		steps.Holds(ana, hub, "READ", true)

		steps.SetAdmission(hana, hub, kithtest.V{"emailList": kithtest.V{"patterns": []string{"B*@oak.example"}, "expiresAt": w.In(time.Hour)}}).OK()
		clearEmails(hana, hub).Is("it", 2)
		steps.Holds(ben, hub, "COMMUNITY_JOIN", true)
		steps.Holds(w.User("bo@oak.example.elm.example"), hub, "COMMUNITY_JOIN", false)
		w.Advance(time.Hour)
		ben.Join(hub).Fails("FORBIDDEN")
		steps.Admission(hana, hub, "methods { method state count }").Is("community.it.methods.0", kithtest.V{"method": "EMAIL_LIST", "state": "EXPIRED", "count": 1})
	})
}

func TestOnlyTheNewlyListedAreMailed(t *testing.T) {
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		steps.ListEmails(hana, hub, "ana@oak.example").OK()
		kithtest.RefusedFor(t, listAndMail(hana, hub, fixture.NumberedAddresses(1001)), "LIMIT_EXCEEDED", "notify")
		listAndMail(hana, hub, "ana@oak.example, ben@oak.example").Is("it.added", 1)
		w.AwaitJobs()
		if sent := smtp.Messages(); len(sent) != 1 || sent[0].To[0] != "ben@oak.example" || !strings.Contains(sent[0].Text, w.URL+"/c/"+hub) {
			t.Errorf("the mail was %+v", sent)
		}
	})
}

func TestAnExportedListLoadsAgainUnchanged(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, jo := w.User("hana"), w.User("jo")
		hub := hana.Hub("harbour")
		hana.Bring(hub, jo, "Moderator")
		path := strings.TrimPrefix(steps.Admission(hana, hub, "emailsExportURL").Str("community.it.emailsExportURL"), w.URL)
		if empty := hana.Send(http.MethodGet, path, nil, nil); empty.Body != "email\n" {
			t.Errorf("an empty list came as %q", empty.Body)
		}
		// More than one batch, with some that a spreadsheet would take for formulas.
		steps.UploadEmails(hana, hub, fixture.NumberedAddresses(6000)+"=1+1@oak.example\n+31@oak.example\n-x@oak.example\no'neil@bücher.example\n", "").Is("it.added", 6004)
		file := hana.Send(http.MethodGet, path, nil, nil).Body
		for line := range strings.Lines(file) {
			if strings.ContainsAny(line[:1], "=+-@") {
				t.Errorf("%q could run as a formula", line)
			}
		}
		for _, mark := range []string{"", "\ufeff"} { // The client adds the mark.
			steps.UploadEmails(hana, hub, mark+file, "").Is("it", kithtest.V{"added": 0, "duplicates": 6004, "skipped": []any{}})
		}
		jo.Send(http.MethodGet, path, nil, nil).Fails("FORBIDDEN")
		w.Anonymous().Send(http.MethodGet, path, nil, nil).Fails("UNAUTHENTICATED")
		clearEmails(hana, hub).Is("it", 6004)
	})
}
