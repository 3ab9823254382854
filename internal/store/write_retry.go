package store

import (
	"errors"
	"fmt"

	"github.com/jackc/pgx/v5/pgconn"
)

// Each attempt at a write is more careful than the last, so that none can be starved.
const (
	// From the second, it waits for its locks before it reads anything, and guesses nothing.
	secondAttempt = 2
	// From the third, it also locks out whoever changed its facts.
	thirdAttempt = 3
	// At the last, it locks out everybody.
	lastAttempt = 8
)

// Again returns the next attempt at a write that has ended with ErrConflict, or nil after the last.
func (tx *Tx) Again(known Head) *Tx {
	if tx.attempt == lastAttempt {
		return nil
	}
	next := tx.store.Begin(tx.ctx, tx.locks, known, tx.follow)
	next.attempt = tx.attempt + 1
	next.previous = tx
	return next
}

// Start takes the care that this attempt calls for. Call it before reading anything.
func (tx *Tx) Start() error {
	switch {
	case tx.attempt < secondAttempt:
		return nil
	case tx.attempt == lastAttempt:
		tx.locks = WholeInstallation()
	case tx.attempt >= thirdAttempt:
		if err := tx.lockOutRivalsOf(tx.previous); err != nil {
			return err
		}
	}
	tx.previous = nil
	return tx.Open()
}

// lockOutRivalsOf takes the locks that would have kept an earlier attempt's facts from changing.
func (tx *Tx) lockOutRivalsOf(earlier *Tx) error {
	events, err := tx.store.readChanges(tx.ctx, earlier.Before.Seq+1)
	if err != nil {
		return err
	}
	for _, event := range events {
		if earlier.isChangedBy(event) {
			tx.Lock(Shared, event.RootID)
			tx.Lock(Alone, event.SubjectID)
		}
	}
	return nil
}

// asConflict marks the errors of PostgreSQL that another write can cause. A write looks
// before it inserts, so a broken constraint means that another came in between.
func asConflict(err error) error {
	server, ok := errors.AsType[*pgconn.PgError](err)
	if !ok || errors.Is(err, ErrConflict) {
		return err
	}
	const serializationFailure, deadlock, missingReference, duplicate = "40001", "40P01", "23503", "23505"
	switch server.Code {
	case serializationFailure, deadlock, missingReference, duplicate:
		return fmt.Errorf("%w: %w", ErrConflict, err)
	}
	return err
}
