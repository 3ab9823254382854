package deletion

import (
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// large is more rows than a batch takes.
const large = store.ClearBatch + 50

// insert adds rows to a table. In the values, i is the row's number as text.
func insert(w *kithtest.World, count int, table, values string, args ...any) {
	w.T.Helper()
	kithtest.WriteRows(w, fmt.Sprintf(`INSERT INTO %s WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < %d)
		SELECT %s FROM (SELECT CAST(n AS text) AS i FROM numbers) AS numbered`, table, count, fmt.Sprintf(values, args...)))
}

// addHolders adds new users to a root, each with one role. Their IDs are the name and a number.
func addHolders(w *kithtest.World, count int, name, root, role string) {
	w.T.Helper()
	insert(w, count, "contributors (id)", "'%s' || i", name)
	insert(w, count, "users (id, name_id, display_name, search_text, address_text, unproven_address, platform_admin, created_at)",
		"'%[1]s' || i, '%[1]s' || i, 'Someone', '', '', '', FALSE, 1", name)
	insert(w, count, "memberships (id, contributor_id, community_id, root_id, route, via, settings, joined_at)",
		"'%[1]s' || i, '%[1]s' || i, '%[2]s', '%[2]s', 'JOINED', '', 'null', 1", name, root)
	insert(w, count, "role_grants (membership_id, role_id, granted_at)", "'%s' || i, '%s', 1", name, role)
}

func addDeliveries(w *kithtest.World, count int, hook string) {
	w.T.Helper()
	insert(w, count, "webhook_deliveries (id, webhook_id, event_seq, event_type, status, attempts, created_at)",
		"'%[1]s' || i, '%[1]s', 1, 'member.joined', 'DELIVERED', 1, %[2]d", hook, store.At(w.Now()))
}

// addNotices fills a feed. The post is SQL: NULL, or an ID in quotes.
func addNotices(w *kithtest.World, count int, reader *kithtest.Actor, community, post string) {
	w.T.Helper()
	insert(w, count, "notifications (id, user_id, event_seq, type, sentence, community_id, post_id, resource_name, needs, created_at)",
		"'%s' || i, '%s', 1, 'test', 'News.', '%s', %s, '', '', %d", store.NewID(), reader.ID, community, post, store.At(w.Now()))
}

// rows counts what a table really has, hidden or not.
func rows(w *kithtest.World, table, where string, args ...any) (count int64) {
	w.T.Helper()
	if err := w.App.Store.Read(w.T.Context()).Unscoped().Table(table).Where(where, args...).Count(&count).Error; err != nil {
		w.T.Fatal(err)
	}
	return count
}

func allRows(t *testing.T, w *kithtest.World) (total int64) {
	t.Helper()
	tables, err := w.App.Store.Tables(t.Context())
	kithtest.Succeed(t, err)
	for _, table := range tables {
		total += rows(w, table.StoredAs, "1 = 1")
	}
	return total
}

// removesOneBatch fails the test if a change removes more rows than a batch, by cascades or otherwise.
func removesOneBatch(t *testing.T, w *kithtest.World, change func()) {
	t.Helper()
	before := allRows(t, w)
	change()
	if removed := before - allRows(t, w); removed > store.ClearBatch+1 {
		t.Errorf("one write removed %d rows", removed)
	}
}

// clearBatch does one write of the chore's.
func clearBatch(t *testing.T, w *kithtest.World) {
	t.Helper()
	kithtest.Succeed(t, w.App.Writer.Write(w.System(), func(tx *write.Tx) error {
		d, err := store.First[store.Deletion](tx.DB())
		switch {
		case d == nil:
			return err
		case d.Table == "roles":
			return roles.ClearSome(tx, d)
		}
		return tx.ClearSome(d)
	}))
}

func pending(w *kithtest.World) bool { return rows(w, "deletions", "1 = 1") > 0 }

// sameThroughout clears batch by batch, and fails the test if that changes an answer or
// the log. It asks a new server each time, so that nothing comes from a cache.
func sameThroughout(t *testing.T, w *kithtest.World, answers func(*kithtest.World) map[string]string) {
	t.Helper()
	if !pending(w) {
		t.Fatal("the deleting write left nothing to clear")
	}
	first, head := answers(w), kithtest.Head(t, w)
	for batch := 1; pending(w); batch++ {
		removesOneBatch(t, w, func() { clearBatch(t, w) })
		cold := w.Replica()
		if diff := cmp.Diff(first, answers(cold)); diff != "" {
			t.Fatalf("batch %d changed the answers (-before +after):\n%s", batch, diff)
		}
		cold.Stop()
	}
	if kithtest.Head(t, w) != head {
		t.Error("clearing added to the log")
	}
}

// ask puts each query to each viewer, on a server.
func ask(w *kithtest.World, viewers []*kithtest.Actor, queries ...string) map[string]string {
	w.T.Helper()
	answers := map[string]string{}
	for _, viewer := range viewers {
		for _, query := range queries {
			answer := viewer.On(w).Do(query)
			if answer.Code() != "" && answer.Code() != "FORBIDDEN" && answer.Code() != "NOT_FOUND" {
				w.T.Fatalf("%s: %s", query, answer.Body)
			}
			answers[viewer.ID+query] = answer.Body
		}
	}
	return answers
}
