package deletion

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/store"
)

// Clearing follows every foreign key that acts on a deletion, so each needs an index that
// starts with its column and lacks no row. Both databases have the same indexes.
func TestEveryReferenceThatClearingFollowsHasAnIndex(t *testing.T) {
	t.Parallel()
	w := kithtest.New(t, kithtest.SQLiteFile(t))
	query := w.App.Store.Read(t.Context()).Raw(`SELECT t.name || '.' || f."from", EXISTS (
		SELECT 1 FROM pragma_index_list(t.name) i, pragma_index_info(i.name) c WHERE c.seqno = 0 AND c.name = f."from"
		AND (NOT i.partial OR (SELECT sql FROM sqlite_master WHERE name = i.name) LIKE '%WHERE ' || c.name || ' IS NOT NULL'))
		FROM sqlite_master t, pragma_foreign_key_list(t.name) f
		WHERE t.type = 'table' AND t.name NOT LIKE 'river%' AND f.on_delete IN ('CASCADE', 'SET NULL')`)
	var column string
	var indexed bool
	seen := 0
	kithtest.Succeed(t, store.Each(query, func() {
		seen++
		if !indexed {
			t.Errorf("%s has no index", column)
		}
	}, &column, &indexed))
	if seen < 40 {
		t.Errorf("only %d references were found", seen)
	}
}
