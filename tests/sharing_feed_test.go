package tests

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

func TestSharingFeedTellsOfComingAndGoing(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		c := newSharingCast(t, w)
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

func TestSharingFeedTellsOfApprovalsUpdatesAndLateAddresses(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		c := newSharingCast(t, w)
		request := c.stray.Apply(c.group).Str("it.id")
		c.catchUp()
		c.ada.SetTopic(c.group, "NEW_MEMBERS", true).OK()
		c.ada.Accept(request).OK()
		c.told(sharingNews{c.stray: "Your application to join Lab was accepted."})

		c.hana.SetTopic(c.group, "UPDATES", true).OK()
		c.mia.SetTopic(c.group, "UPDATES", true).OK()
		c.max.SetTopic(c.group, "DISCUSSIONS", true).OK()
		c.ned.SetTopic(c.group, "UPDATES", true).OK()
		c.ned.SetTopic(c.group, "UPDATES", false).OK()
		post := c.hana.Post(c.group, "UPDATE", "News").Str("it.id")
		c.mia.Do(`{ me { notifications(first: 1) { nodes { type read post { id } } } } }`).
			Is("me.notifications.nodes", []kithtest.V{{"type": "post.update", "read": false, "post": kithtest.V{"id": post}}})
		c.told(sharingNews{c.mia: "hana posted an update in Lab."})
		c.ada.Do(mutation("deletePost(id: %q)", c.hana.Post(c.group, "UPDATE", "A mistake").Str("it.id"))).OK()
		c.told(nil)

		// An invited address tells whoever proves it, when they do.
		c.ada.Invite(c.group, "new@oak.example", "late@oak.example").OK()
		kithtest.Same(t, w.User("NEW@oak.example").News(), "ada invited you to join Lab.")
		late := w.Unverified("late@oak.example")
		kithtest.Same(t, late.News())
		w.Admin().Mutate("updateUser", "UpdateUserInput", kithtest.V{"id": late.ID, "emailVerified": true}, "{ id }").OK()
		kithtest.Same(t, late.News(), "ada invited you to join Lab.")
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

		c.ada.Invite(c.group, c.stray.Bot("scribe", nil).ID).OK()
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
			hana.Invite(hana.Group(name), mia.ID).OK()
		}
		const feed = `{ me { unreadNotificationCount notifications { nodes { id read } } } }`
		newest := mia.Do(feed).Is("me.unreadNotificationCount", 3).Str("me.notifications.nodes.0.id")
		mark := mutation("it: markNotificationsRead(ids: [%q])", newest)
		hana.Do(mark).Is("it", 0)
		mia.Do(mutation("it: markNotificationsRead(ids: [])")).Is("it", 3)
		mia.Do(mark).Is("it", 2)
		mia.Do(feed).Is("me.notifications.nodes.#.read", []bool{true, false, false})
		mia.Do(mutation("it: markNotificationsRead")).Is("it", 0)
	})
}
