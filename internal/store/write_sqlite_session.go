package store

import (
	"context"
	"database/sql"
	"encoding/json"
	"slices"
)

// A sqliteSession is one write's turn in a batch. Nothing changes meanwhile, so the
// facts that were so when it began need no second check.
//
// No statement is interrupted when its caller goes, since that would undo the whole batch.
type sqliteSession struct {
	store *Store
	batch *sqliteBatch
	// turn is nil once it has been passed on.
	turn *turn
}

func (s *sqliteSession) ExecContext(ctx context.Context, query string, args ...any) (sql.Result, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return s.batch.tx.Exec(query, args...)
}

func (s *sqliteSession) QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return s.batch.tx.Query(query, args...)
}

func (s *sqliteSession) send(ctx context.Context, statements []statement) error {
	for _, next := range statements {
		if err := s.sendOne(ctx, next); err != nil {
			return err
		}
	}
	return nil
}

func (s *sqliteSession) sendOne(ctx context.Context, next statement) error {
	if next.isCheck {
		var holds bool
		if err := s.batch.tx.QueryRow("SELECT "+next.sql, next.args...).Scan(&holds); err != nil || !holds {
			return err
		}
		return ErrConflict
	}
	result, err := s.ExecContext(ctx, next.sql, next.args...)
	if err != nil {
		return err
	}
	rows, err := result.RowsAffected()
	s.store.written.Add(rows)
	return err
}

const insertEvent = `INSERT INTO events (seq, stamp, type, changes, at, actor_id, acted_as_admin, service_id, root_id, branch_id, community_id, subject_id, external, data)
	VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`

func (s *sqliteSession) commit(tx *Tx) error {
	b := s.batch
	if len(tx.jobs) > 0 {
		if _, err := s.store.jobs.InsertManyTx(context.WithoutCancel(tx.ctx), b.tx, tx.jobs); err != nil {
			return err
		}
	}
	statements := slices.Concat(tx.takeQueued(), tx.lastChecks, tx.numbers.makeReal("$3", b.after.Seq+1))
	after := tx.number(b.after)
	for _, e := range tx.Events {
		data, err := json.Marshal(e.Details)
		if err != nil {
			return err
		}
		statements = append(statements, statement{sql: insertEvent, args: []any{
			e.Seq, e.Stamp, string(e.Type), int64(e.Changes), e.At, e.ActorID, e.ActedAsAdmin, e.ServiceID, e.RootID, e.BranchID, e.CommunityID, e.SubjectID, e.External, string(data),
		}})
	}
	if len(tx.Events) > 0 {
		s.store.statements.Add(1)
		statements = append(statements, statement{sql: "UPDATE event_counter SET seq = ?, stamp = ?", args: []any{after.Seq, after.Stamp}})
	}
	if err := s.send(tx.ctx, statements); err != nil {
		return err
	}
	b.after = after
	b.writes = append(b.writes, tx)
	b.events = append(b.events, tx.Events...)
	return s.passTurn("RELEASE turn")
}

// end waits for the batch too: a refusal may rest on what the earlier writes did, which is not so until they commit.
func (s *sqliteSession) end() error {
	if s.turn == nil {
		return nil
	}
	return s.passTurn("ROLLBACK TO turn; RELEASE turn")
}

// passTurn closes the savepoint, and waits for the batch's commit.
func (s *sqliteSession) passTurn(closeSavepoint string) error {
	// This fails if SQLite has undone the whole transaction, as on a full disk.
	_, s.batch.err = s.batch.tx.Exec(closeSavepoint)
	close(s.turn.over)
	s.turn = nil
	<-s.batch.ended
	return s.batch.err
}
