package store

import (
	"context"
	"errors"
	"math/rand/v2"
	"time"

	"github.com/riverqueue/river"
	"gorm.io/gorm"
)

const (
	// lockWait is how long a write waits for its locks, or for SQLite's one writer.
	lockWait = 8 * time.Second
	// stallLimit is how long PostgreSQL lets a silent write keep its locks.
	stallLimit = 5 * time.Second
	// A first attempt that has waited this long for its locks starts again, so that
	// it does not judge time limits by a moment that has passed.
	longWait = time.Second
)

type patientKey struct{}

// Patient returns a context whose writes keep their place in this process's queues until it ends.
func Patient(ctx context.Context) context.Context { return context.WithValue(ctx, patientKey{}, true) }

// whileWaiting bounds a write's wait for a lock, a connection or a turn.
func whileWaiting(ctx context.Context) (context.Context, context.CancelFunc) {
	if ctx.Value(patientKey{}) != nil {
		return context.WithCancel(ctx)
	}
	return context.WithTimeout(ctx, lockWait)
}

// ErrConflict means that a write has met another, has changed nothing, and should start again.
var ErrConflict = errors.New("the write has met another")

// A Follow hears how the log has grown: the events are all that lie between the two ends.
type Follow func(from, to Head, events []*Event)

// A Tx is one attempt at a write. It is for one goroutine.
//
// It holds nothing at first, and its statements are queued. It opens a transaction,
// under its locks, only when it must read a row. One that never does commits together
// with others. Either way it commits only if the facts that it has noted are still so.
type Tx struct {
	DB *gorm.DB
	// Before is an end of the log as of which every noted fact was so.
	Before Head
	// Events are those appended so far. Their numbers are provisional until the commit.
	Events []*Event
	// Earlier are the events of other writes that this one can see, though they have yet
	// to commit. Only SQLite has any, since its writes take turns in one transaction.
	Earlier []*Event

	store   *Store
	ctx     context.Context
	follow  Follow
	attempt int
	// previous is the attempt before this one, until this one starts.
	previous *Tx

	locks Locks
	// lacksLocks says that the write asked for a lock after it had opened.
	lacksLocks bool
	made       map[ID]bool
	facts      map[Fact]bool

	queue
	jobs    []river.InsertManyParams
	numbers numbers

	// session is nil until the write opens.
	session session
	unlock  func()
	// failed is the first error of the database. Nothing is sent after it.
	failed error
}

// A writePath is how writes get to one kind of database.
type writePath interface {
	// open begins a write's transaction under its locks, and has it catch up with the log.
	open(*Tx) (session, error)
	// commitUnopened commits a write that has never opened.
	commitUnopened(*Tx) error
	close()
}

// A session is a write's open transaction.
type session interface {
	connection
	send(context.Context, []statement) error
	commit(*Tx) error
	// end undoes whatever was not committed, and gives the connection back.
	end() error
}

// Begin starts a write whose caller knows the log up to an end. Follow, which may be nil,
// hears of the events that the write meets or commits. The caller must call [Tx.End].
func (s *Store) Begin(ctx context.Context, locks Locks, known Head, follow Follow) *Tx {
	tx := &Tx{Before: known, store: s, ctx: ctx, follow: follow, attempt: 1, locks: Locks{installation: Shared}, numbers: newNumbers()}
	tx.locks.add(locks)
	tx.DB = s.writer.WithContext(ctx)
	tx.DB.Statement.ConnPool = queueing{tx}
	return tx
}

// Write runs change once, while no other write runs, and commits unless it fails. No cache
// hears of it until it next reads the log. Areas write through package engine/write.
func (s *Store) Write(ctx context.Context, change func(*Tx) error) (err error) {
	tx := s.Begin(ctx, WholeInstallation(), Head{}, nil)
	tx.attempt = secondAttempt
	defer func() { err = errors.Join(err, tx.End()) }()
	if err := tx.Open(); err != nil {
		return err
	}
	if err := change(tx); err != nil {
		return err
	}
	return tx.Commit()
}

// Append adds an event to the log. The write needs the event's root alone, unless it
// has the event's subject to itself.
func (tx *Tx) Append(event *Event) {
	changes, defined := eventTypes[event.Type]
	if !defined {
		panic("undefined event type: " + event.Type)
	}
	event.Changes |= changes
	if event.BranchID == "" { // The event is not below a root: see ChangesRequests.
		event.Changes &^= ChangesRequests
	}
	event.Seq = tx.numbers.provisional(len(tx.Events))
	event.Stamp = rand.Int64()
	if event.Details == nil {
		event.Details = Data{}
	}
	tx.Events = append(tx.Events, event)
	if event.SubjectID != "" && tx.holds(event.SubjectID, Alone) {
		tx.Lock(Shared, event.RootID)
	} else {
		tx.Lock(Alone, event.RootID)
	}
}

// Enqueue queues jobs that will exist if and only if the write commits.
func (tx *Tx) Enqueue(jobs ...river.JobArgs) {
	for _, job := range jobs {
		tx.jobs = append(tx.jobs, river.InsertManyParams{Args: job})
	}
}

// Open takes the write's locks and begins its transaction, unless it has already.
func (tx *Tx) Open() error {
	if tx.session != nil || tx.failed != nil {
		return tx.failed
	}
	began := time.Now()
	if err := tx.lockInProcess(); err != nil {
		return tx.fail(err)
	}
	session, err := tx.store.path.open(tx)
	if err != nil {
		return tx.fail(err)
	}
	tx.session = session
	if tx.attempt < secondAttempt && time.Since(began) > longWait {
		return tx.fail(ErrConflict)
	}
	return nil
}

// fail keeps the first error, so that the write cannot commit even if its caller overlooks one.
func (tx *Tx) fail(err error) error {
	if tx.failed == nil {
		tx.failed = asConflict(err)
	}
	return tx.failed
}

// Err returns the error that has already doomed the write, if any.
func (tx *Tx) Err() error {
	if tx.lacksLocks {
		return ErrConflict
	}
	return tx.failed
}

// Commit makes the write durable. After ErrConflict nothing has changed.
func (tx *Tx) Commit() error {
	if err := tx.Err(); err != nil {
		return err
	}
	if err := tx.ctx.Err(); err != nil {
		return err
	}
	if tx.session != nil {
		return tx.fail(tx.session.commit(tx))
	}
	if len(tx.Events) == 0 && len(tx.jobs) == 0 && tx.isEmpty() {
		return nil
	}
	if err := tx.lockInProcess(); err != nil {
		return tx.fail(err)
	}
	return tx.fail(tx.store.path.commitUnopened(tx))
}

// End undoes the write unless it has committed, and lets go of all that it holds. It fails
// if what the write has read can no longer be relied on. It may be called more than once.
func (tx *Tx) End() (err error) {
	if tx.session != nil {
		err = tx.session.end()
		tx.session = nil
	}
	if tx.unlock != nil {
		tx.unlock()
		tx.unlock = nil
	}
	if tx.failed == nil {
		tx.failed = errors.New("the write has ended")
	}
	return err
}
