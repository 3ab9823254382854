package store

import (
	"context"
	"database/sql"
	"fmt"
	"math/rand/v2"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"
)

// A Tx is the one write in progress, among all processes on the database.
type Tx struct {
	DB *gorm.DB
	// SQL is the same transaction, for the job queue.
	SQL *sql.Tx
	// Before is the end of the log when the write began.
	Before Head
	// Events are those appended so far. They are stored at commit.
	Events []*Event

	store     *Store
	followers knownFollowers
}

// Append numbers an event and adds it to the log.
func (tx *Tx) Append(event *Event) {
	changes, defined := eventTypes[event.Type]
	if !defined {
		panic("undefined event type: " + event.Type)
	}
	event.Changes |= changes
	if event.BranchID == "" { // The event is not below a root: see ChangesRequests.
		event.Changes &^= ChangesRequests
	}
	event.Seq = tx.After().Seq + 1
	event.Stamp = rand.Int64()
	if event.Details == nil {
		event.Details = Data{}
	}
	tx.Events = append(tx.Events, event)
}

// After is the end of the log once the write commits.
func (tx *Tx) After() Head {
	head := tx.Before
	if n := len(tx.Events); n > 0 {
		head.Seq, head.Stamp = tx.Events[n-1].Seq, tx.Events[n-1].Stamp
	}
	return head
}

// Write runs change in a transaction that holds the counter row, and commits
// unless change fails. Writes are therefore serial and no check can race, so
// change must be short: no network call, and no parsing of files.
func (s *Store) Write(ctx context.Context, change func(*Tx) error) error {
	select {
	case s.writing <- struct{}{}:
		defer func() { <-s.writing }()
	case <-ctx.Done():
		return ctx.Err()
	}
	db := s.writer.WithContext(ctx).Begin()
	if db.Error != nil {
		return db.Error
	}
	sqlTx, ok := db.Statement.ConnPool.(*sql.Tx)
	if !ok {
		db.Rollback()
		return fmt.Errorf("a transaction is a %T, not a *sql.Tx", db.Statement.ConnPool)
	}
	defer sqlTx.Rollback()

	lock := s.headQuery()
	if s.dialect == PostgreSQL { // SQLite took its lock with BEGIN IMMEDIATE.
		lock += " FOR UPDATE"
	}
	before, err := s.scanHead(sqlTx.QueryRowContext(ctx, lock))
	if err != nil {
		return err
	}
	tx := &Tx{DB: db, SQL: sqlTx, Before: before, store: s}
	if err := change(tx); err != nil {
		return err
	}
	if err := tx.storeEvents(); err != nil {
		return err
	}
	return sqlTx.Commit()
}

// storeEvents also advances the counter, on PostgreSQL in the same round trip.
func (tx *Tx) storeEvents() error {
	if len(tx.Events) == 0 {
		return nil
	}
	after := tx.After()
	advance := gorm.Expr("UPDATE counter SET seq = ?, stamp = ?", after.Seq, after.Stamp)
	if tx.store.dialect == PostgreSQL {
		return tx.DB.Clauses(alongside{advance}).Create(tx.Events).Error
	}
	if err := tx.DB.Create(tx.Events).Error; err != nil {
		return err
	}
	return tx.DB.Exec("?", advance).Error
}

// alongside has a PostgreSQL INSERT carry another statement.
type alongside struct{ clause.Expr }

func (a alongside) ModifyStatement(statement *gorm.Statement) {
	insert := statement.Clauses["INSERT"]
	insert.Name, insert.BeforeExpression = "INSERT", gorm.Expr("WITH alongside AS (?)", a.Expr)
	statement.Clauses["INSERT"] = insert
}
