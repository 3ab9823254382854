package tests

import (
	"errors"
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/kithtest"
	"github.com/kith-server/kith/internal/mail"
	"github.com/kith-server/kith/internal/mail/mailtest"
	"github.com/kith-server/kith/internal/privileges"
)

func TestSharingFeedTellsOfComingAndGoing(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		c := newSharingCast(t, w)
		c.stray.Do(query(`group(id: %q) { owner { id } }`, c.group)).Is("group.owner.id", c.hana.ID)
		c.stray.Community(c.group, "members { totalCount }").Fails("FORBIDDEN")
		c.stray.Do(mutation(`createGroup(input: {name: "LAB", type: "Team"}) { id }`)).Fails("ALREADY_EXISTS")
		c.hana.Do(mutation(`updateGroup(input: {id: %q, description: "New"}) { name type }`, c.group)).Is("updateGroup", kithtest.V{"name": "Lab", "type": "Team"})

		const asks, left = "stray asks to join Lab.", "stray left Lab."
		request := c.stray.Apply(c.group).Str("it.id")
		c.told(sharingNews{c.hana: asks, c.oli: asks, c.ada: asks})
		c.ada.Deny(request, "Full.").OK()
		c.told(sharingNews{c.stray: "Your application to join Lab was denied. Reason: Full."})
		c.stray.Cancel(c.stray.Apply(c.group).Str("it.id")).OK()
		c.told(nil)

		request = c.ada.Invite(c.group, c.stray.Email).Str("it.0.invitation.id")
		c.told(sharingNews{c.stray: "ada invited you to join Lab."})
		c.stray.Deny(request, "").OK()
		c.told(sharingNews{c.ada: "stray@oak.example declined your invitation to Lab."})
		c.mia.SetTopic(c.group, "NEW_MEMBERS", true).OK()
		c.ada.Bring(c.group, c.stray, "Member")
		c.told(sharingNews{c.stray: "ada invited you to join Lab.", c.ada: "stray accepted your invitation to Lab.", c.mia: "stray joined Lab."})
		c.stray.Leave(c.group).OK()
		c.told(sharingNews{c.hana: left, c.oli: left})

		c.ned.SetTopic(c.group, "DISCUSSIONS", true).OK()
		c.max.Post(c.group, "UPDATE", "Hello").Fails("FORBIDDEN")
		post := c.max.Post(c.group, "DISCUSSION", "Hello").Str("it.id")
		c.told(sharingNews{c.ned: "max wrote in Lab."})
		c.mia.Do(mutation(`deletePost(id: %q)`, post)).Fails("FORBIDDEN")
		c.max.Post(c.group, "DISCUSSION", "Unread").OK()
		c.hana.Remove(c.group, c.ned.ID).OK()
		c.told(nil) // Ned has lost sight of the unread one.

		c.stray.Do(mutation(`deleteUser(id: %q)`, c.stray.ID)).OK()
		c.hana.Do(`{ me { notifications(first: 1) { nodes { text } } } }`).Is("me.notifications.nodes.0.text", "Deleted user left Lab.")
		c.hana.Do(mutation(`deleteGroup(id: %q)`, c.group)).OK()
		sharingStatus(c.ada, request).Is("request", nil)
	})
}

func TestSharingFeedFansOutBeyondTheWrite(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("lab")
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		var reader *kithtest.Actor
		for i := range 53 {
			reader = w.User(fmt.Sprint("reader", i))
			reader.Join(hub).OK()
			reader.SetTopic(hub, "UPDATES", true).OK()
		}
		hana.Post(hub, "UPDATE", "News").OK()
		w.AwaitJobs()
		w.AwaitRows("notifications", "post_id IS NOT NULL", 53)
		kithtest.Same(t, reader.News(), "hana posted an update in lab.")
	}, kithtest.WithJobs)
}

func TestSharingMailWaitsOutAnOutageAndUnsubscribes(t *testing.T) {
	t.Parallel()
	kithtest.Each(t, func(t *testing.T, database string) {
		smtp := mailtest.New(t, mailtest.Options{Username: "kith", Password: "pass"})
		w := kithtest.New(t, database, kithtest.WithJobs, func(o *kithtest.Options) { o.App.SMTP = smtp.URL() })
		hana, mia := w.User("hana"), w.User("mia")
		hana.Mutate("createGroup", "CreateGroupInput", kithtest.V{"name": "a\r\nBcc: b", "type": "Team"}, "{ id }").Fails("BAD_USER_INPUT")
		group := hana.Group("<b>Lab</b>")

		undone := errors.New("undone")
		err := w.App.Engine.Write(w.System(), func(tx *privileges.Tx) error {
			return errors.Join(w.App.Outbox.Send(tx, mail.Message{To: "never@oak.example", Text: "No"}), undone)
		})
		if !errors.Is(err, undone) {
			t.Fatal(err)
		}

		smtp.Stop()
		input := kithtest.V{"communityID": group, "invitees": []string{mia.Email}, "message": "Hi\r\nBcc: eve@oak.example"}
		request := hana.Mutate("inviteToCommunity", "InviteInput", input, "{ invitation { id } }").Str("it.0.invitation.id")
		w.AwaitRows("river_job", "kind = 'mail' AND errors IS NOT NULL", 1)
		smtp.Start()
		m := smtp.Wait(mia.Email)
		if m.Subject != "hana invited you to join <b>Lab</b>." || strings.Contains(m.HTML, "<b>") || m.Header.Get("Bcc") != "" || !strings.Contains(m.Text, w.URL+"/c/"+group) {
			t.Errorf("the invitation is %+v", m)
		}

		mia.Accept(request).OK()
		mia.SetTopic(group, "UPDATES", true).OK()
		hana.Post(group, "UPDATE", "News").OK()
		link := strings.TrimPrefix(strings.Trim(smtp.Wait(mia.Email).Header.Get("List-Unsubscribe"), "<>"), w.URL)
		visit := func(method, path string, status int, topics ...string) {
			t.Helper()
			if got := w.Anonymous().Send(method, path, nil, nil).Status; got != status {
				t.Errorf("%s answered %d", method, got)
			}
			kithtest.Same(t, mia.Community(group, "myTopics").Strs("community.myTopics"), topics...)
		}
		visit(http.MethodGet, link, http.StatusOK, "UPDATES")
		visit(http.MethodPost, link+"x", http.StatusNotFound, "UPDATES")
		visit(http.MethodPost, link, http.StatusOK)
		hana.Post(group, "UPDATE", "More").OK()
		w.AwaitJobs()
		if all := smtp.Messages(); len(all) != 3 { // The invitation, its acceptance and one update.
			t.Errorf("the server received %+v", all)
		}
	})
}
