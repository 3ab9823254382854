package system

import (
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/dev/suite"
)

func TestRetentionDeletesOnlyWhatIsOlderThanItsSetting(t *testing.T) {
	const day = 24 * time.Hour
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana, ben := w.User("hana"), w.User("ana"), w.User("ben")
		hub := hana.Hub("harbour")
		first := hana.Community(hub, "auditLog { nodes { id } }").Str("community.auditLog.nodes.0.id")
		ana.Apply(hub).OK()
		w.Advance(5 * day)
		ben.Apply(hub).OK()
		all := steps.Events(hana, hub)

		w.Advance(3 * day)
		w.RunChores()
		kithtest.Same(t, steps.Events(hana, hub), all...)
		kithtest.Same(t, steps.News(hana), "ben asks to join harbour.")

		w.Advance(3 * day)
		w.RunChores()
		kithtest.Same(t, steps.Events(hana, hub), "request.opened")
		events := `subscription ($hub: ID!, $after: ID) { communityEvents(communityID: $hub, after: $after) { type } }`
		hana.Subscribe(events, kithtest.V{"hub": hub, "after": first}).Ends("BAD_USER_INPUT")
		hana.Subscribe(events, kithtest.V{"hub": hub, "after": "0"}).Next().Is("communityEvents.type", "request.opened")

		// The last event stays whatever its age, and a replica that slept through the rest is not stale.
		replica := w.Replica()
		kithtest.Same(t, steps.Privileges(ana.On(replica), hub), "COMMUNITY_APPLY")
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		steps.PublishRules(hana, hub, "Be kind.")
		w.Advance(11 * day)
		w.RunChores()
		kithtest.Same(t, steps.Events(hana, hub), "rules.published")
		kithtest.Same(t, steps.Privileges(ana.On(replica), hub), "COMMUNITY_APPLY", "COMMUNITY_JOIN")
		hana.Community(hub, "applications { totalCount }").Is("community.applications.totalCount", 2)
	}, func(o *kithtest.Options) { o.App.KeepEventsDays, o.App.KeepFeedDays = 10, 7 })
}

func TestARetentionTooShortForRetriesIsRefused(t *testing.T) {
	t.Parallel()
	_, stderr, status := suite.Finish(t, suite.KithCommand(t, "serve", "--addr", "127.0.0.1:0", "--database", kithtest.SQLiteFile(t), "--keep-events-days", "1"))
	if status == 0 || !strings.Contains(stderr, "--keep-events-days must be from 7") {
		t.Errorf("status %d: %s", status, stderr)
	}
}

func TestABotIsToldWhenItHasMissedPrunedEvents(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		type V = kithtest.V
		const (
			list   = `query ($after: String) { it: botEvents(after: $after) { totalCount edges { cursor node { id type } } } }`
			follow = `subscription ($after: ID) { it: botEvent(after: $after) { post { text } } }`
		)
		hana := w.User("hana")
		hub, bot := hana.Hub("harbour"), steps.NewBot(hana, "helper", nil)
		steps.AssignMember(hana, V{"communityID": hub, "contributorID": bot.ID}).OK()
		steps.Say(hana, hub, "One").OK()
		steps.Say(hana, hub, "Two").OK()
		old := bot.Do(list).Is("it.edges.#.node.type", []string{"SPAWN", "MESSAGE", "MESSAGE"})
		w.Advance(31 * kithtest.OneDay)
		steps.Say(hana, hub, "Three").OK()
		w.RunChores()

		kithtest.RefusedFor(t, bot.Do(list, V{"after": old.Str("it.edges.1.cursor")}), "BAD_USER_INPUT", "after")
		bot.Subscribe(follow, V{"after": old.Str("it.edges.1.node.id")}).Ends("BAD_USER_INPUT")
		// A bot that had seen all that was pruned has missed nothing.
		for _, after := range []any{old.Str("it.edges.2.cursor"), nil} {
			bot.Do(list, V{"after": after}).OK().Is("it.edges.#.node.type", []string{"MESSAGE"}).Is("it.totalCount", 1)
		}
		for _, after := range []string{old.Str("it.edges.2.node.id"), "0"} {
			bot.Subscribe(follow, V{"after": after}).Next().Is("it.post.text", "Three")
		}

		w.Advance(31 * kithtest.OneDay)
		w.RunChores()
		kithtest.RefusedFor(t, bot.Do(list, V{"after": old.Str("it.edges.2.cursor")}), "BAD_USER_INPUT", "after")
		w.AwaitRows("bot_events", "bot_id IS NOT NULL", 1)
	})
}
