package sharing

import (
	"fmt"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestSharingFeedFansOutToEachReaderOnce(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		const size = 560 // The write's share, two batches and a part of one.
		hana := w.User("hana")
		hub := subscribedHub(hana, size)
		steps.Post(hana, hub, "UPDATE", "News").OK()
		w.AwaitJobs()
		w.AwaitRows("notifications", "post_id IS NOT NULL", size)
		w.AwaitRows("users", "id IN (SELECT user_id FROM notifications WHERE post_id IS NOT NULL)", size)
		w.AwaitRows("fan_outs", "event_seq > 0", 0)
	}, kithtest.WithJobs)
}

// BenchmarkPostToSubscribers times a post until the last of its readers has it.
// It also reports how soon the post returns, and the slowest of the other writes
// made meanwhile.
func BenchmarkPostToSubscribers(b *testing.B) {
	for _, database := range kithtest.Databases {
		for _, size := range []int{100, 50_000} {
			b.Run(fmt.Sprintf("%s/%d", database.Name, size), func(b *testing.B) {
				w := kithtest.New(b, database.Open(b), kithtest.WithJobs)
				hana := w.User("hana")
				hub := subscribedHub(hana, size)
				var returned, slowest time.Duration
				for b.Loop() {
					start := time.Now()
					steps.Post(hana, hub, "UPDATE", "News").OK()
					returned += time.Since(start)
					w.Await("the fan-out", func() bool {
						start := time.Now()
						steps.NewWorkspace(hana, "Meanwhile")
						slowest = max(slowest, time.Since(start))
						var pending int64
						return w.App.Store.Read(b.Context()).Table("fan_outs").Count(&pending).Error == nil && pending == 0
					})
				}
				w.AwaitRows("notifications", "post_id IS NOT NULL", int64(b.N*size))
				b.ReportMetric(returned.Seconds()*1000/float64(b.N), "ms/post")
				b.ReportMetric(slowest.Seconds()*1000, "ms/slowest-write")
			})
		}
	}
}

// subscribedHub makes a hub whose other members have all opted in to its updates.
func subscribedHub(owner *kithtest.Actor, size int) string {
	hub := owner.Hub("harbour")
	fixture.CrowdHub(owner.World, hub, "oak.example", size)
	kithtest.WriteRows(owner.World,
		fmt.Sprintf(`INSERT INTO role_grants (membership_id, role_id, granted_at)
			SELECT id, '%s', 1 FROM memberships WHERE id LIKE 'crowd-%%'`, owner.Role(hub, "Member")),
		`INSERT INTO topic_choices (id, membership_id, community_id, user_id, topic, enabled, chosen_seq, link_key)
			SELECT id, id, community_id, id, 'UPDATES', true, 0, id FROM memberships WHERE id LIKE 'crowd-%'`)
	return hub
}
