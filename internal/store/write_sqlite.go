package store

import (
	"context"
	"database/sql"
	"errors"
	"slices"
	"sync"
	"time"
)

const (
	// batchTime is how long a batch goes on taking writes, while its first ones wait for the commit.
	batchTime = 10 * time.Millisecond
	// recentEvents is how much of the log's end is kept in memory.
	recentEvents = 256
)

// sqlitePath is the writePath of SQLite, which has one writer. The writes that wait for it take
// turns in one transaction, each under its own savepoint, and share its commit.
type sqlitePath struct {
	store   *Store
	turns   chan *turn
	closed  chan struct{}
	closing sync.Once

	// recent are the events up to recentEnd, which spare most writes a look at the log. They
	// belong to whoever has the turn.
	recent    []*Event
	recentEnd Head
}

// A sqliteBatch is one transaction.
type sqliteBatch struct {
	tx *sql.Tx
	// before and after are the ends of the log without the batch's writes so far, and with them.
	before, after Head
	writes        []*Tx
	events        []*Event
	// err dooms the whole batch. It is final once ended is closed.
	err   error
	ended chan struct{}
}

// A turn is one write's use of a batch. The write closes over, even if it gives up waiting.
type turn struct {
	granted chan *sqliteBatch
	over    chan struct{}
}

func newSQLitePath(s *Store) *sqlitePath {
	p := &sqlitePath{store: s, turns: make(chan *turn), closed: make(chan struct{})}
	go func() {
		for {
			select {
			case first := <-p.turns:
				p.runBatch(first)
			case <-p.closed:
				return
			}
		}
	}()
	return p
}

func (p *sqlitePath) close() { p.closing.Do(func() { close(p.closed) }) }

func (p *sqlitePath) runBatch(next *turn) {
	b := &sqliteBatch{ended: make(chan struct{})}
	defer close(b.ended)
	b.tx, b.err = p.store.writePool.BeginTx(context.Background(), nil)
	if b.err == nil {
		defer b.tx.Rollback()
		b.before, b.err = p.store.scanHead(b.tx.QueryRow(p.store.headQuery()))
		b.after = b.before
	}
	for began := time.Now(); next != nil; {
		select {
		case next.granted <- b:
			<-next.over
		case <-next.over:
		}
		next = nil
		if b.err == nil && time.Since(began) < batchTime {
			select {
			case next = <-p.turns:
			default:
			}
		}
	}
	if b.err == nil {
		b.err = p.commitBatch(b)
	}
}

func (p *sqlitePath) commitBatch(b *sqliteBatch) error {
	if err := b.tx.Commit(); err != nil {
		return err
	}
	head := b.before
	for _, tx := range b.writes {
		head = tx.announce(head)
	}
	if p.recentEnd != b.before {
		p.recent = nil
	}
	for _, e := range b.events[max(0, len(b.events)-recentEvents):] {
		p.recent = append(p.recent, &Event{Seq: e.Seq, Stamp: e.Stamp, Changes: e.Changes, Location: e.Location, SubjectID: e.SubjectID})
	}
	p.recent = p.recent[max(0, len(p.recent)-recentEvents):]
	p.recentEnd = b.after
	return nil
}

func (p *sqlitePath) open(tx *Tx) (session, error) {
	s, err := p.awaitTurn(tx.ctx)
	if err != nil {
		return nil, err
	}
	tx.Earlier = slices.Clip(s.batch.events)
	missed, err := p.missedBy(tx, s.batch.before)
	if err == nil {
		err = tx.catchUp(s.batch.before, missed)
	}
	if err != nil {
		return nil, errors.Join(err, s.end())
	}
	return s, nil
}

func (p *sqlitePath) awaitTurn(ctx context.Context) (*sqliteSession, error) {
	ctx, cancel := whileWaiting(ctx)
	defer cancel()
	t := &turn{granted: make(chan *sqliteBatch), over: make(chan struct{})}
	select {
	case p.turns <- t:
	case <-p.closed:
		return nil, sql.ErrConnDone
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	select {
	case b := <-t.granted:
		if b.err == nil {
			_, b.err = b.tx.Exec("SAVEPOINT turn")
		}
		if err := b.err; err != nil {
			close(t.over)
			return nil, err
		}
		return &sqliteSession{store: p.store, batch: b, turn: t}, nil
	case <-ctx.Done():
		close(t.over)
		return nil, ctx.Err()
	}
}

// missedBy returns the committed events that a write has not seen.
func (p *sqlitePath) missedBy(tx *Tx, head Head) ([]*Event, error) {
	if tx.follow == nil || tx.Before == head {
		return nil, nil
	}
	if behind := head.Seq - tx.Before.Seq; p.recentEnd == head && behind > 0 && behind < int64(len(p.recent)) {
		return between(tx.Before, head, p.recent[int64(len(p.recent))-behind-1:]), nil
	}
	return p.store.ChangesBetween(tx.ctx, tx.Before, head)
}

func (p *sqlitePath) commitUnopened(tx *Tx) error {
	if err := tx.Open(); err != nil {
		return err
	}
	return tx.session.commit(tx)
}
