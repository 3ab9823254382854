package sharing

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestSharingFeedTellsOfComingAndGoing(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		c := newSharingCast(t, w)
		const asks, left = "stray asks to join Lab.", "stray left Lab."
		request := c.stray.Apply(c.group).Str("it.id")
		c.told(sharingNews{c.hana: asks, c.oli: asks, c.ada: asks})
		steps.DenyRequest(c.ada, request, "Full.").OK()
		c.told(sharingNews{c.stray: "Your application to join Lab was denied. Reason: Full."})
		steps.CancelRequest(c.stray, c.stray.Apply(c.group).Str("it.id")).OK()
		c.told(nil)

		request = c.ada.Invite(c.group, c.stray.Email).Str("it.0.invitation.id")
		c.told(sharingNews{c.stray: "ada invited you to join Lab."})
		steps.DenyRequest(c.stray, request, "").OK()
		c.told(sharingNews{c.ada: "stray@oak.example declined your invitation to Lab."})
		steps.SetTopic(c.mia, c.group, "NEW_MEMBERS", true).OK()
		c.ada.Bring(c.group, c.stray, "Member")
		c.told(sharingNews{c.stray: "ada invited you to join Lab.", c.ada: "stray accepted your invitation to Lab.", c.mia: "stray joined Lab."})
		c.stray.Leave(c.group).OK()
		c.told(sharingNews{c.hana: left, c.oli: left})

		steps.SetTopic(c.ned, c.group, "DISCUSSIONS", true).OK()
		steps.Post(c.max, c.group, "UPDATE", "Hello").Fails("FORBIDDEN")
		post := steps.Post(c.max, c.group, "DISCUSSION", "Hello").Str("it.id")
		c.told(sharingNews{c.ned: "max wrote in Lab."})
		c.mia.Do(kithtest.Mutation(`deletePost(id: %q)`, post)).Fails("FORBIDDEN")
		steps.Post(c.max, c.group, "DISCUSSION", "Unread").OK()
		steps.RemoveMember(c.hana, c.group, c.ned.ID).OK()
		c.told(nil) // Ned has lost sight of the unread one.

		c.stray.Do(kithtest.Mutation(`deleteUser(id: %q)`, c.stray.ID)).OK()
		c.hana.Do(`{ me { notifications(first: 1) { nodes { text } } } }`).Is("me.notifications.nodes.0.text", "Deleted user left Lab.")
		c.hana.Do(kithtest.Mutation(`deleteGroup(id: %q)`, c.group)).OK()
		sharingStatus(c.ada, request).Is("request", nil)
	})
}

func TestSharingFeedTellsOfApprovalsUpdatesAndLateAddresses(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		c := newSharingCast(t, w)
		request := c.stray.Apply(c.group).Str("it.id")
		c.catchUp()
		steps.SetTopic(c.ada, c.group, "NEW_MEMBERS", true).OK()
		c.ada.Accept(request).OK()
		c.told(sharingNews{c.stray: "Your application to join Lab was accepted."})

		steps.SetTopic(c.hana, c.group, "UPDATES", true).OK()
		steps.SetTopic(c.mia, c.group, "UPDATES", true).OK()
		steps.SetTopic(c.max, c.group, "DISCUSSIONS", true).OK()
		steps.SetTopic(c.ned, c.group, "UPDATES", true).OK()
		steps.SetTopic(c.ned, c.group, "UPDATES", false).OK()
		post := steps.Post(c.hana, c.group, "UPDATE", "News").Str("it.id")
		c.mia.Do(`{ me { notifications(first: 1) { nodes { type read post { id } } } } }`).
			Is("me.notifications.nodes", []kithtest.V{{"type": "post.update", "read": false, "post": kithtest.V{"id": post}}})
		c.told(sharingNews{c.mia: "hana posted an update in Lab."})
		c.ada.Do(kithtest.Mutation("deletePost(id: %q)", steps.Post(c.hana, c.group, "UPDATE", "A mistake").Str("it.id"))).OK()
		c.told(nil)

		// An invited address tells whoever proves it, when they do.
		c.ada.Invite(c.group, "new@oak.example", "late@oak.example").OK()
		kithtest.Same(t, steps.News(w.User("NEW@oak.example")), "ada invited you to join Lab.")
		late := w.Unverified("late@oak.example")
		kithtest.Same(t, steps.News(late))
		steps.EditAccount(w.Admin(), late.ID, kithtest.V{"emailVerified": true}).OK()
		kithtest.Same(t, steps.News(late), "ada invited you to join Lab.")
		c.told(nil)
	})
}

func TestSharingFeedTellsThoseWhoActForOthers(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		c := newSharingCast(t, w)
		oak := c.stray.Organization("oak")
		c.stray.Bring(oak, c.max, "Admin")
		c.stray.Bring(oak, c.ned, "Member")
		c.catchUp()
		const invited = "ada invited oak to join Lab."
		request := c.ada.Invite(c.group, oak).Str("it.0.invitation.id")
		c.told(sharingNews{c.stray: invited, c.max: invited})
		c.max.Accept(request).OK()
		c.told(sharingNews{c.ada: "oak accepted your invitation to Lab."})

		c.ada.Invite(c.group, steps.NewBot(c.stray, "scribe", nil).ID).OK()
		c.told(sharingNews{c.stray: "ada invited scribe to join Lab."})

		// Leaving a hub is told once, and not for each community below it.
		hub := c.hana.Hub("harbour")
		c.hana.Bring(hub, c.mia, "Member")
		c.hana.Bring(c.hana.Challenge(hub, "shore-power", false), c.mia, "Member")
		c.catchUp()
		c.mia.Leave(hub).OK()
		c.told(sharingNews{c.hana: "mia left harbour."})
	})
}

func TestSharingFeedIsMarkedReadByItsOwnerAlone(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, mia := w.User("hana"), w.User("mia")
		for _, name := range []string{"One", "Two", "Three"} {
			hana.Invite(steps.NewGroup(hana, name), mia.ID).OK()
		}
		const feed = `{ me { unreadNotificationCount notifications { nodes { id read } } } }`
		newest := mia.Do(feed).Is("me.unreadNotificationCount", 3).Str("me.notifications.nodes.0.id")
		mark := kithtest.Mutation("it: markNotificationsRead(ids: [%q])", newest)
		hana.Do(mark).Is("it", 0)
		mia.Do(kithtest.Mutation("it: markNotificationsRead(ids: [])")).Is("it", 3)
		mia.Do(mark).Is("it", 2)
		mia.Do(feed).Is("me.notifications.nodes.#.read", []bool{true, false, false})
		mia.Do(kithtest.Mutation("it: markNotificationsRead")).Is("it", 0)
	})
}
