package store

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/binary"
	"slices"
	"sync"

	"golang.org/x/sync/semaphore"
)

// A Mode is how a lock is held.
type Mode int

// Any number of writes can hold a lock Shared, or one can hold it Alone.
const (
	Shared Mode = iota + 1
	Alone
)

// Locks say which writes must not run beside a write. Each has the ID of a root or a
// contributor, or any other name that the writes concerned agree on.
type Locks map[ID]Mode

// installation is the lock that every write holds. No row has its ID.
const installation ID = ""

// WholeInstallation returns the locks of a write beside which no other runs.
func WholeInstallation() Locks { return Locks{installation: Alone} }

// Take adds locks. An empty ID names nothing, and is passed over.
func (l Locks) Take(mode Mode, ids ...ID) {
	for _, id := range ids {
		if id != "" {
			l[id] = max(l[id], mode)
		}
	}
}

func (l Locks) add(more Locks) {
	for id, mode := range more {
		l[id] = max(l[id], mode)
	}
}

// A lock has the key under which PostgreSQL knows it.
type lock struct {
	key  int64
	mode Mode
}

// inOrder lists the locks in the one order in which everybody takes them, so that none deadlocks.
func (l Locks) inOrder() []lock {
	locks := make([]lock, 0, len(l))
	for id, mode := range l {
		locks = append(locks, lock{lockKey(id), mode})
	}
	slices.SortFunc(locks, func(a, b lock) int { return cmp.Compare(a.key, b.key) })
	return locks
}

// lockKey gives the installation the lowest key. The hash is a strong one, since a caller may choose the ID.
func lockKey(id ID) int64 {
	if id == installation {
		return -migrationLock
	}
	hash := sha256.Sum256([]byte(id))
	return int64(binary.BigEndian.Uint64(hash[:]) >> 1)
}

// Lock has the write hold more locks. That costs nothing until it opens. After that
// it runs on to learn what else it lacks, and then starts again with them all.
func (tx *Tx) Lock(mode Mode, ids ...ID) {
	for _, id := range ids {
		if id != "" && !tx.holds(id, mode) {
			tx.locks.Take(mode, id)
			// On SQLite an open write runs alone anyway.
			tx.lacksLocks = tx.lacksLocks || tx.session != nil && tx.store.dialect == PostgreSQL
		}
	}
}

// Made says that the write has made a root or a contributor. Nobody else can know of it, so it needs no lock.
func (tx *Tx) Made(id ID) {
	if tx.made == nil {
		tx.made = map[ID]bool{}
	}
	tx.made[id] = true
}

func (tx *Tx) holds(id ID, mode Mode) bool {
	return tx.locks[id] >= mode || tx.locks[installation] == Alone || tx.made[id]
}

// lockInProcess has this process's writes wait for one another without a connection each.
// A first attempt does not wait: what it has read so far would be out of date by then.
func (tx *Tx) lockInProcess() (err error) {
	if tx.unlock != nil {
		return nil
	}
	if tx.attempt < secondAttempt {
		tx.unlock, err = tx.store.locks.take(tx.locks.inOrder(), tryToAcquire)
		return err
	}
	ctx, cancel := whileWaiting(tx.ctx)
	defer cancel()
	tx.unlock, err = tx.store.locks.take(tx.locks.inOrder(), waitToAcquire(ctx))
	return err
}

// A lockTable has the locks that one process's writes hold or wait for. They are given in the order of asking.
type lockTable struct {
	// sharers is how many may hold one lock Shared.
	sharers int64

	mu    sync.Mutex
	inUse map[int64]*tableEntry
}

type tableEntry struct {
	*semaphore.Weighted
	users int
}

func newLockTable(sharers int64) *lockTable {
	return &lockTable{sharers: sharers, inUse: map[int64]*tableEntry{}}
}

// An acquire gets some of a semaphore, or says why it has not.
type acquire func(s *semaphore.Weighted, weight int64) error

func tryToAcquire(s *semaphore.Weighted, weight int64) error {
	if !s.TryAcquire(weight) {
		return ErrConflict
	}
	return nil
}

func waitToAcquire(ctx context.Context) acquire {
	return func(s *semaphore.Weighted, weight int64) error { return s.Acquire(ctx, weight) }
}

// take gets all the locks, or none.
func (t *lockTable) take(locks []lock, acquire acquire) (unlock func(), err error) {
	for i, l := range locks {
		if err := acquire(t.enter(l.key), t.weight(l)); err != nil {
			t.leave(l.key, 0)
			t.release(locks[:i])
			return nil, err
		}
	}
	return func() { t.release(locks) }, nil
}

func (t *lockTable) weight(l lock) int64 {
	if l.mode == Alone {
		return t.sharers
	}
	return 1
}

func (t *lockTable) release(locks []lock) {
	for _, l := range locks {
		t.leave(l.key, t.weight(l))
	}
}

func (t *lockTable) enter(key int64) *semaphore.Weighted {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.inUse[key] == nil {
		t.inUse[key] = &tableEntry{Weighted: semaphore.NewWeighted(t.sharers)}
	}
	t.inUse[key].users++
	return t.inUse[key].Weighted
}

func (t *lockTable) leave(key, weight int64) {
	t.mu.Lock()
	defer t.mu.Unlock()
	entry := t.inUse[key]
	entry.Release(weight)
	entry.users--
	if entry.users == 0 {
		delete(t.inUse, key)
	}
}
