package sharing

import (
	"context"
	"net/http"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/app"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/demo"
	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

func TestSharingMailLeadsToThePageThatAnswersIt(t *testing.T) {
	fixture.RunWithMailLogin(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		hana, mia, stray := w.User("hana"), w.User("mia"), w.User("stray")
		group := steps.NewGroup(hana, "Lab")
		mailed := func(to, subject, path string) mailtest.Message {
			t.Helper()
			m := smtp.Wait(to)
			if m.Subject != subject || !strings.Contains(m.Text, w.URL+path+"\n") || !strings.Contains(m.HTML, `href="`+w.URL+path+`"`) {
				t.Errorf("wanted %q with a link to %s, got %+v", subject, path, m)
			}
			return m
		}
		request := hana.Invite(group, mia.Email, "nobody@elm.example").Str("it.0.invitation.id")
		mailed(mia.Email, "hana invited you to join Lab.", "/c/"+group)
		mailed("nobody@elm.example", "hana invited you to join Lab.", "/c/"+group)
		mia.Accept(request).OK()
		mailed(hana.Email, "mia accepted your invitation to Lab.", "/c/"+group)

		request = stray.Apply(group).Str("it.id")
		mailed(hana.Email, "stray asks to join Lab.", "/c/"+group+"/admin/requests")
		steps.DenyRequest(hana, request, "Full.").OK()
		if m := mailed(stray.Email, "Your application to join Lab was denied.", "/feed"); !strings.Contains(m.Text, "> Full.") {
			t.Errorf("the reason is missing from %s", m.Text)
		}

		steps.Attach(mia, group, steps.NewWorkspace(mia, "Samples")).OK()
		mailed(hana.Email, "mia offers to share Samples with Lab.", "/c/"+group+"/resources")
		cores := steps.NewWorkspace(mia, "Cores")
		steps.SetAccess(mia, cores, hana, "READ").OK()
		steps.Attach(hana, group, cores).OK()
		mailed(mia.Email, "hana asks you to share Cores with Lab.", "/feed")
		kithtest.Same(t, fixture.Recipients(w, smtp), mia.Email, mia.Email, "nobody@elm.example", hana.Email, hana.Email, hana.Email, stray.Email)
	})
}

func TestSharingMailWaitsOutAnOutageUnlessItsRequestIsGone(t *testing.T) {
	fixture.RunWithMailLogin(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		hana := w.User("hana")
		group, doomed := steps.NewGroup(hana, "Lab"), steps.NewGroup(hana, "Doomed")
		smtp.Stop()
		mistake := hana.Invite(group, "wrong@oak.example", "mia@oak.example").Str("it.0.invitation.id")
		hana.Invite(doomed, "ned@oak.example").OK()
		w.AwaitRows("river_job", "queue = 'mail' AND errors IS NOT NULL", 3)
		steps.CancelRequest(hana, mistake).OK()
		hana.Do(kithtest.Mutation("deleteGroup(id: %q)", doomed)).OK()
		w.AwaitRows("river_job", "queue = 'mail' AND state = 'completed'", 2)
		smtp.Start()
		kithtest.Same(t, fixture.Recipients(w, smtp), "mia@oak.example")
	})
}

func TestSharingMailOfAChangeThatRollsBackIsNeverSent(t *testing.T) {
	// This check runs at the commit, and fails only once Mia's mail is in the queue.
	undoTheFirst := func(o *kithtest.Options) {
		o.Prepare = func(_ context.Context, a *app.App) error {
			undo := func(tx *write.Tx, _ []store.Event) error {
				tx.Unless("SELECT 1 FROM river_job WHERE args -> 'message' ->> 'To' LIKE ?", "mia@%")
				return nil
			}
			a.Writer.Reactions.Together = append(a.Writer.Reactions.Together, write.Together{Run: undo, On: []store.EventType{consent.Opened}})
			return nil
		}
	}
	fixture.RunWithMailLogin(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		hana, mia := w.User("hana"), w.User("mia")
		group := steps.NewGroup(hana, "Lab")
		hana.Invite(group, mia.Email).Fails("UNAVAILABLE")
		hana.Invite(group, "ned@oak.example").OK()
		kithtest.Same(t, fixture.Recipients(w, smtp), "ned@oak.example")
		kithtest.Same(t, steps.News(mia))
	}, undoTheFirst)
}

func TestSharingMailKeepsUsersTextAsText(t *testing.T) {
	fixture.RunWithMailLogin(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		hana := w.User("hana")
		rename := func(name string) kithtest.Result {
			return steps.EditAccount(hana, hana.ID, kithtest.V{"displayName": name})
		}
		rename("Hana\r\nBcc: eve@oak.example").Fails("BAD_USER_INPUT")
		rename("<img src=x> =?utf-8?q?=0D=0ABcc:_eve?=").OK()
		input := kithtest.V{
			"communityID": steps.NewGroup(hana, "<b>Lab</b>"), "invitees": []string{"mia@oak.example"}, "message": "<script>\r\nBcc: eve@oak.example\r\n.\r\nEnd",
		}
		hana.Mutate("inviteToCommunity", "InviteInput", input, "{ outcome }").OK()
		m := smtp.Wait("mia@oak.example")
		if m.Subject != "<img src=x> = ?utf-8?q?=0D=0ABcc:_eve?= invited you to join <b>Lab</b>." || m.Header.Get("Bcc") != "" {
			t.Errorf("the headers are %v", m.Header)
		}
		for _, tag := range []string{"img", "b", "script"} {
			if strings.Contains(m.HTML, "<"+tag+">") || strings.Contains(m.HTML, "<"+tag+" ") || !strings.Contains(m.HTML, "&lt;"+tag) {
				t.Errorf("%s is not text in %s", tag, m.HTML)
			}
		}
		if !strings.Contains(m.Text, "> <script>\n> Bcc: eve@oak.example\n> .\n> End\n") {
			t.Errorf("the text is %s", m.Text)
		}
		kithtest.Same(t, fixture.Recipients(w, smtp), "mia@oak.example")
	})
}

func TestSharingMailUnsubscribesFromOneTopicInOneClick(t *testing.T) {
	fixture.RunWithMailLogin(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		hana, mia := w.User("hana"), w.User("mia")
		group := steps.NewGroup(hana, "Lab")
		steps.EnrolFor(group, mia, 0)
		smtp.Wait(mia.Email) // She is told that she was added.
		steps.SetTopic(mia, group, "UPDATES", true).OK()
		steps.SetTopic(mia, group, "DISCUSSIONS", true).OK()
		steps.Post(hana, group, "UPDATE", "News").OK()
		m := smtp.Wait(mia.Email)
		if !strings.Contains(m.Text, "> News") || m.Header.Get("List-Unsubscribe-Post") != "List-Unsubscribe=One-Click" {
			t.Errorf("the update is %+v", m)
		}
		link := strings.TrimPrefix(strings.Trim(m.Header.Get("List-Unsubscribe"), "<>"), w.URL)
		visit := func(method, path string, status int, topics ...string) {
			t.Helper()
			form := http.Header{"Content-Type": {"application/x-www-form-urlencoded"}}
			if got := w.Anonymous().Send(method, path, form, strings.NewReader("List-Unsubscribe=One-Click")).Status; got != status {
				t.Errorf("%s answered %d", method, got)
			}
			kithtest.Same(t, mia.Community(group, "myTopics").Strs("community.myTopics"), topics...)
		}
		visit(http.MethodGet, link, http.StatusOK, "UPDATES", "DISCUSSIONS")
		visit(http.MethodPost, link+"x", http.StatusNotFound, "UPDATES", "DISCUSSIONS")
		visit(http.MethodPost, link, http.StatusOK, "DISCUSSIONS")
		visit(http.MethodPost, link, http.StatusOK, "DISCUSSIONS")
		steps.Post(hana, group, "UPDATE", "More").OK()
		kithtest.Same(t, fixture.Recipients(w, smtp), mia.Email, mia.Email)
	})
}

func TestSharingDemoHasAWorkspaceAndAnInbox(t *testing.T) {
	t.Parallel()
	w := kithtest.New(t, kithtest.SQLiteFile(t), kithtest.WithJobs, func(o *kithtest.Options) { o.App.Demo, o.Prepare = true, demo.Seed })
	w.Admin().Do(`{ groups(search: "River Watchers") { nodes { community { resources { nodes { type } } } } } }`).
		Is("groups.nodes.0.community.resources.nodes.#.type", []string{"workspace"})

	zed := w.User("zed")
	group := steps.NewGroup(zed, "<b> https://rival.example/")
	zed.Invite(group, "new@oak.example").OK()
	w.AwaitJobs()
	page := w.Anonymous().Send(http.MethodGet, "/demo/inbox", nil, nil).Body
	if !strings.Contains(page, `href="`+w.URL+"/c/"+group) || strings.Contains(page, "<b>") || strings.Contains(page, `href="https://rival`) {
		t.Errorf("the inbox is %s", page)
	}
}
