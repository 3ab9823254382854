package store

import (
	"context"
	"errors"
	"slices"
	"sync"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
)

const (
	maxGroup = 64
	// A write with more values or events than these commits on its own, so that nobody waits for it.
	maxGroupedValues = 500
	maxGroupedEvents = 20
)

// A groupQueue has the writes that wait to commit together. A group is one transaction,
// one round trip and one flush. It is whoever arrived while the last one was on its way.
type groupQueue struct {
	mu      sync.Mutex
	waiting []*groupMember
	sending bool
}

type groupMember struct {
	tx     *Tx
	result chan error
}

func (p *postgresPath) commitUnopened(tx *Tx) error {
	if !tx.fitsInGroup() {
		if err := tx.Open(); err != nil {
			return err
		}
		return tx.session.commit(tx)
	}
	tx.queueGuesses() // Here, so that the one goroutine which sends the groups need not.
	member := &groupMember{tx: tx, result: make(chan error, 1)}
	p.groups.mu.Lock()
	p.groups.waiting = append(p.groups.waiting, member)
	if !p.groups.sending {
		p.groups.sending = true
		go p.sendGroups()
	}
	p.groups.mu.Unlock()
	return <-member.result
}

// fitsInGroup is false for a write with last checks, since those would see the rows of the writes after it.
func (tx *Tx) fitsInGroup() bool {
	values := len(tx.locks) + len(tx.jobs) + len(tx.facts)
	for _, s := range tx.statements {
		values += len(s.args)
	}
	return values <= maxGroupedValues && len(tx.Events) <= maxGroupedEvents && len(tx.lastChecks) == 0
}

func (p *postgresPath) sendGroups() {
	for group := p.groups.next(); len(group) > 0; group = p.groups.next() {
		writes := make([]*Tx, len(group))
		for i, member := range group {
			writes[i] = member.tx
		}
		err := p.commitGroup(writes)
		// The server has undone them all for the sake of one. Each tries again on its own, and so learns its own result.
		if refusal, ok := errors.AsType[*pgconn.PgError](err); ok && (refusal.Code == lockTimedOut || !IsOutage(err)) {
			err = ErrConflict
		}
		for _, member := range group {
			member.result <- err
		}
	}
}

// next takes a group from the queue. A write whose facts an earlier member
// changes stays for the next group, whose check then finds that.
func (q *groupQueue) next() (group []*groupMember) {
	q.mu.Lock()
	defer q.mu.Unlock()
	var events []*Event
	var left []*groupMember
	locks := 0
	for _, member := range q.waiting {
		fits := len(group) == 0 ||
			len(group) < maxGroup && locks+len(member.tx.locks) <= maxAdvisoryLocks &&
				member.tx.Before.Server == group[0].tx.Before.Server && !slices.ContainsFunc(events, member.tx.isChangedBy)
		if fits {
			group = append(group, member)
			locks += len(member.tx.locks)
			events = append(events, member.tx.Events...)
		} else {
			left = append(left, member)
		}
	}
	q.waiting = left
	q.sending = len(group) > 0
	return group
}

const (
	lockTimedOut = "55P03"
	beImpatient  = "SET LOCAL lock_timeout = '30ms'"
)

// commitGroup waits for none of its locks, and only a moment for any other row, or one root could hold up all the others.
func (p *postgresPath) commitGroup(writes []*Tx) error {
	ctx, cancel := context.WithTimeout(context.Background(), commitTimeout)
	defer cancel()
	conn, err := p.store.writePool.Conn(ctx)
	if err != nil {
		return err
	}
	s := &postgresSession{Conn: conn, store: p.store, impatient: true}
	locks := Locks{}
	for _, tx := range writes {
		locks.add(tx.locks)
	}
	batch := &pgx.Batch{}
	queueBegin(batch)
	batch.Queue(beImpatient)
	queueTryLocks(batch, locks)
	return errors.Join(s.commitAll(ctx, batch, writes), s.end())
}
