package tests

import (
	"fmt"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/pgtest"
	"github.com/kith-server/kith/internal/engine/write"
)

var sharingDatabases = []struct {
	name string
	open func(testing.TB) string
}{{"sqlite", kithtest.SQLiteFile}, {"postgres", pgtest.URL}}

func TestSharingFeedFansOutToEachReaderOnce(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		const size = 560 // The write's share, two batches and a part of one.
		hana := w.User("hana")
		hub := subscribedHub(hana, size)
		hana.Post(hub, "UPDATE", "News").OK()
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
	for _, database := range sharingDatabases {
		for _, size := range []int{100, 50_000} {
			b.Run(fmt.Sprintf("%s/%d", database.name, size), func(b *testing.B) {
				w := kithtest.New(b, database.open(b), kithtest.WithJobs)
				hana := w.User("hana")
				hub := subscribedHub(hana, size)
				var returned, slowest time.Duration
				for b.Loop() {
					start := time.Now()
					hana.Post(hub, "UPDATE", "News").OK()
					returned += time.Since(start)
					w.Await("the fan-out", func() bool {
						start := time.Now()
						hana.Workspace("Meanwhile")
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
	crowdHub(owner.World, hub, "oak.example", size)
	writeRows(owner.World,
		fmt.Sprintf(`INSERT INTO role_grants (membership_id, role_id, granted_at)
			SELECT id, '%s', 1 FROM memberships WHERE id LIKE 'crowd-%%'`, owner.Role(hub, "Member")),
		`INSERT INTO topic_choices (id, membership_id, community_id, user_id, topic, enabled, chosen_seq, link_key)
			SELECT id, id, community_id, id, 'UPDATES', true, 0, id FROM memberships WHERE id LIKE 'crowd-%'`)
	return hub
}

// crowdHub writes members' rows directly, which is quick, and sound before any bot is there.
func crowdHub(w *kithtest.World, hub, domain string, size int) {
	writeRows(w,
		fmt.Sprintf(`WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < %d) INSERT INTO contributors SELECT 'crowd-' || i FROM n`, size),
		fmt.Sprintf(`INSERT INTO users (id, name_id, display_name, search_text, address, address_text, unproven_address, platform_admin, created_at)
			SELECT id, id, id, id, id || '@%s', '', '', false, 1 FROM contributors WHERE id LIKE 'crowd-%%'`, domain),
		fmt.Sprintf(`INSERT INTO memberships (id, contributor_id, community_id, root_id, route, via, settings, joined_at)
			SELECT id, id, '%[1]s', '%[1]s', 'JOINED', '', 'null', 1 FROM contributors WHERE id LIKE 'crowd-%%'`, hub))
}

func writeRows(w *kithtest.World, statements ...string) {
	err := w.App.Writer.Write(w.System(), func(tx *write.Tx) error {
		for _, statement := range statements {
			if err := tx.DB().Exec(statement).Error; err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		w.T.Fatal(err)
	}
}
