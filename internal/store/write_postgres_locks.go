package store

import (
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/jackc/pgx/v5"
)

// Locks are advisory locks, which end with their transaction. PostgreSQL has room for only
// some thousands of those, and for any number of locks on rows. So whoever holds a root
// alone locks its row too, and a write that shares very many roots locks just their rows.
const maxAdvisoryLocks = 1000

const (
	fromLocks    = " FROM unnest(CAST($1 AS bigint[]), CAST($2 AS boolean[])) AS locks (key, alone)"
	waitForLocks = "SELECT CASE WHEN alone THEN pg_advisory_xact_lock(key) ELSE pg_advisory_xact_lock_shared(key) END" + fromLocks
	tryLocks     = startAgain + fromLocks +
		" WHERE NOT CASE WHEN alone THEN pg_try_advisory_xact_lock(key) ELSE pg_try_advisory_xact_lock_shared(key) END"
	startAgain = "SELECT kith_refuse('a write has met another, and will start again')"

	// lockRows passes over a name that is no community's. Neither mode holds up a row that refers to the community.
	lockRows = `SELECT count(*) FROM unnest(CAST($1 AS text[]), CAST($2 AS boolean[])) AS locks (id, alone)
		LEFT JOIN LATERAL (SELECT 1 FROM communities WHERE alone AND id = locks.id FOR NO KEY UPDATE) AS held_alone ON TRUE
		LEFT JOIN LATERAL (SELECT 1 FROM communities WHERE NOT alone AND id = locks.id FOR SHARE) AS held_shared ON TRUE`
)

// queueLocks takes the advisory locks, by one of the two statements for that, and then those on rows.
func queueLocks(batch *pgx.Batch, takeAdvisory string, locks Locks) {
	advisory, onRows := Locks{}, Locks{}
	for id, mode := range locks {
		switch {
		case id == installation || !isText(id):
			advisory[id] = mode
		case mode == Alone:
			advisory[id], onRows[id] = mode, mode
		case len(locks) > maxAdvisoryLocks:
			onRows[id] = mode
		default:
			advisory[id] = mode
		}
	}
	queueAdvisoryLocks(batch, takeAdvisory, advisory)
	queueRowLocks(batch, onRows)
}

// isText is false for a name that PostgreSQL would refuse, and that therefore is no row's. A caller may choose the name.
func isText(name ID) bool {
	return utf8.ValidString(string(name)) && !strings.ContainsRune(string(name), 0)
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

// queueRowLocks takes them in the order of their IDs, so that none deadlocks.
func queueRowLocks(batch *pgx.Batch, locks Locks) {
	var ids []string
	var alone []bool
	for _, id := range slices.Sorted(maps.Keys(locks)) {
		ids = append(ids, string(id))
		alone = append(alone, locks[id] == Alone)
	}
	if len(ids) > 0 {
		batch.Queue(lockRows, ids, alone)
	}
}
