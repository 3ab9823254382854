package deletion

import (
	"testing"

	"github.com/kith-server/kith/internal/area/feed"
	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const markAll = `mutation { it: markNotificationsRead }`

func TestMarkingAllAsReadWritesOneRow(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		tell := func() {
			notice := feed.Notice{Type: "test", Sentence: "One.", Series: feed.Series{Day: store.At(g.Now()), Sentence: "{count}."}}
			kithtest.Succeed(t, g.App.Writer.Write(g.System(), func(tx *write.Tx) error {
				return g.App.Feed.Notify(tx, notice, store.ID(g.Ana.ID), store.ID(g.Ben.ID))
			}))
		}
		newest := func(who *kithtest.Actor, read bool) kithtest.Result {
			return who.Do(`{ me { unreadNotificationCount notifications(first: 1) { nodes { read } } } }`).Is("me.notifications.nodes.0.read", read)
		}
		addNotices(g.World, large, g.Ana, g.Hub, "NULL")
		tell()

		before := allRows(t, g.World)
		g.Ana.Do(markAll).Is("it", 0)
		if added := allRows(t, g.World) - before; added != 1 || rows(g.World, "notifications", "read_at IS NOT NULL") > 0 {
			t.Errorf("it added %d rows, or changed a notification", added)
		}
		newest(g.Ana, true).Is("me.unreadNotificationCount", 0)
		newest(g.Ben, false)

		tell() // The series grows.
		newest(g.Ana, false).Is("me.unreadNotificationCount", 1)
		kithtest.Same(t, steps.News(g.Ana), "2.")
		newest(g.Ana, true).Is("me.unreadNotificationCount", 0)
	})
}

func TestADeletedPostTakesItsNoticesAtOnce(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		steps.News(g.Ana)
		answers := func(w *kithtest.World) map[string]string {
			return ask(w, []*kithtest.Actor{g.Ana}, kithtest.Query(`me { notifications { totalCount } } community(id: %q) { posts { totalCount } }`, g.Hub))
		}
		want := g.Ana.Do(`{ me { notifications { totalCount } } }`).Get("me").Value()
		post := steps.Say(g.Hana, g.Hub, "Hello").Str("it.id")
		addNotices(g.World, 2*large, g.Ana, g.Hub, "'"+post+"'")

		remove := kithtest.Mutation("deletePost(id: %q)", post)
		removesOneBatch(t, g.World, func() { g.Hana.Do(remove).OK() })
		g.Hana.Do(remove).Fails("NOT_FOUND")
		g.Ana.Do(`{ me { notifications { totalCount } } }`).Is("me", want)
		sameThroughout(t, g.World, answers)
		if rows(g.World, "posts", "id = ?", post) > 0 {
			t.Error("the post's row is left")
		}
	})
}

func TestADeletedWebhookIsGoneAtOnce(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hook := steps.CreateWebhook(g.Hana, g.Hub, "https://receiver.example/").Str("it.id")
		addDeliveries(g.World, 2*large, hook)
		removesOneBatch(t, g.World, func() { g.Hana.Do(kithtest.Mutation("deleteWebhook(id: %q)", hook)).OK() })
		query := kithtest.Query(`webhook(id: %q) { id } community(id: %q) { webhooks { totalCount } }`, hook, g.Hub)
		g.Hana.Do(query).Is("webhook", nil).Is("community.webhooks.totalCount", 0)
		sameThroughout(t, g.World, func(w *kithtest.World) map[string]string { return ask(w, []*kithtest.Actor{g.Hana}, query) })
		if rows(g.World, "webhooks", "id = ?", hook) > 0 {
			t.Error("the webhook's row is left")
		}
	})
}

func TestADeletedUsersFeedIsClearedInBatches(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		addNotices(g.World, 2*large, g.Eve, g.Hub, "NULL")
		g.Eve.Do(markAll).OK()
		removesOneBatch(t, g.World, func() { steps.CloseAccount(g.Eve) })
		g.RunChores()
		if rows(g.World, "notifications", "user_id = ?", g.Eve.ID)+rows(g.World, "feed_marks", "user_id = ?", g.Eve.ID) > 0 || pending(g.World) {
			t.Error("some of the feed is left")
		}
	})
}
