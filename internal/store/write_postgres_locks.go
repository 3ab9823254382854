package store

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/jackc/pgx/v5"

	"github.com/kith-server/kith/internal/base/validation"
)

// Locks are advisory locks, which end with their transaction. PostgreSQL has room for only
// some thousands of those, but for any number of locks on rows. So every write also locks
// the rows of its roots, and one that has more than this many locks takes just the rows for those.
const maxAdvisoryLocks = 1000

const (
	fromLocks    = " FROM unnest(CAST($1 AS bigint[]), CAST($2 AS boolean[])) AS locks (key, alone)"
	waitForLocks = "SELECT CASE WHEN alone THEN pg_advisory_xact_lock(key) ELSE pg_advisory_xact_lock_shared(key) END" + fromLocks
	tryLocks     = startAgain + fromLocks +
		" WHERE NOT CASE WHEN alone THEN pg_try_advisory_xact_lock(key) ELSE pg_try_advisory_xact_lock_shared(key) END"
	startAgain = "SELECT kith_refuse('a write has met another, and will start again')"
)

// The weaker modes are enough beside advisory locks. They clash with the stronger ones
// as Alone and Shared do, and hold up no row that refers to the root.
var (
	waitForRows     = lockRows("NO KEY UPDATE", "KEY SHARE")
	tryRows         = lockRows("NO KEY UPDATE NOWAIT", "KEY SHARE NOWAIT")
	waitForRowsOnly = lockRows("UPDATE", "SHARE")
)

// lockRows returns a statement that passes over any name which is no community's.
func lockRows(alone, shared string) string {
	return fmt.Sprintf(`SELECT count(*) FROM unnest(CAST($1 AS text[]), CAST($2 AS boolean[])) AS locks (id, alone)
		LEFT JOIN LATERAL (SELECT 1 FROM communities WHERE alone AND id = locks.id FOR %s) AS held_alone ON TRUE
		LEFT JOIN LATERAL (SELECT 1 FROM communities WHERE NOT alone AND id = locks.id FOR %s) AS held_shared ON TRUE`, alone, shared)
}

// queueTryLocks takes a group's locks, or fails at once.
func queueTryLocks(batch *pgx.Batch, locks Locks) {
	queueAdvisoryLocks(batch, tryLocks, locks)
	queueRowLocks(batch, tryRows, locks)
}

// queueLocks waits for one write's locks.
func (s *postgresSession) queueLocks(ctx context.Context, batch *pgx.Batch, locks Locks) error {
	if len(locks) <= maxAdvisoryLocks {
		queueAdvisoryLocks(batch, waitForLocks, locks)
		queueRowLocks(batch, waitForRows, locks)
		return nil
	}
	var root ID
	advisory := maps.Clone(locks)
	roots := s.store.Read(ctx).Table("communities").Select("id").Where(In("id", locks.textNames()))
	if err := Each(roots, func() { delete(advisory, root) }, &root); err != nil {
		return err
	}
	if len(advisory) > maxAdvisoryLocks {
		advisory = WholeInstallation()
	}
	queueAdvisoryLocks(batch, waitForLocks, advisory)
	queueRowLocks(batch, waitForRowsOnly, locks)
	return nil
}

func queueAdvisoryLocks(batch *pgx.Batch, statement string, locks Locks) {
	var keys []int64
	var alone []bool
	for _, l := range locks.inOrder() {
		keys = append(keys, l.key)
		alone = append(alone, l.mode == Alone)
	}
	batch.Queue(statement, keys, alone)
}

// queueRowLocks comes after the advisory locks, and keeps one order, so that none deadlocks.
func queueRowLocks(batch *pgx.Batch, statement string, locks Locks) {
	var ids []string
	var alone []bool
	for _, id := range locks.textNames() {
		ids = append(ids, string(id))
		alone = append(alone, locks[id] == Alone)
	}
	batch.Queue(statement, ids, alone)
}

// textNames sorts the names, less those that PostgreSQL would refuse as text. A caller may choose a name.
func (l Locks) textNames() []ID {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(l)), func(name ID) bool {
		return validation.Storable("name", string(name)) != nil
	})
}
