package tests

import (
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/kithtest"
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
		all := hana.Events(hub)

		w.Advance(3 * day)
		w.RunChores()
		kithtest.Same(t, hana.Events(hub), all...)
		kithtest.Same(t, hana.News(), "ben asks to join harbour.")

		w.Advance(3 * day)
		w.RunChores()
		kithtest.Same(t, hana.Events(hub), "request.opened")
		events := `subscription ($hub: ID!, $after: ID) { communityEvents(communityID: $hub, after: $after) { type } }`
		hana.Subscribe(events, kithtest.V{"hub": hub, "after": first}).Ends("BAD_USER_INPUT")
		hana.Subscribe(events, kithtest.V{"hub": hub, "after": "0"}).Next().Is("communityEvents.type", "request.opened")

		// The last event stays whatever its age, and a replica that slept through the rest is not stale.
		replica := w.Replica()
		kithtest.Same(t, ana.On(replica).Privileges(hub), "COMMUNITY_APPLY")
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		hana.PublishRules(hub, "Be kind.")
		w.Advance(11 * day)
		w.RunChores()
		kithtest.Same(t, hana.Events(hub), "rules.published")
		kithtest.Same(t, ana.On(replica).Privileges(hub), "COMMUNITY_APPLY", "COMMUNITY_JOIN")
		hana.Community(hub, "applications { totalCount }").Is("community.applications.totalCount", 2)
	}, func(o *kithtest.Options) { o.App.KeepEventsDays, o.App.KeepFeedDays = 10, 7 })
}

func TestARetentionTooShortForRetriesIsRefused(t *testing.T) {
	t.Parallel()
	_, stderr, status := finish(t, kithCommand(t, "serve", "--addr", "127.0.0.1:0", "--database", kithtest.SQLiteFile(t), "--keep-events-days", "1"))
	if status == 0 || !strings.Contains(stderr, "--keep-events-days must be from 7") {
		t.Errorf("status %d: %s", status, stderr)
	}
}
