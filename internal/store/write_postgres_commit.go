package store

import (
	"context"
	"encoding/json"
	"errors"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/riverqueue/river"
)

// commitAll sends whatever the batch has, then the rest of the writes, and commits them in their
// order. The counter comes last, and all that follows it is sent in the same round trip.
func (s *postgresSession) commitAll(ctx context.Context, batch *pgx.Batch, writes []*Tx) error {
	var jobs []river.InsertManyParams
	var events []*Event
	for _, tx := range writes {
		s.queue(batch, tx.takeQueued())
		jobs = append(jobs, tx.jobs...)
		events = append(events, tx.Events...)
	}
	if len(jobs) > 0 { // River makes a round trip of its own.
		if err := s.sendWithJobs(ctx, batch, jobs); err != nil {
			return err
		}
		batch = &pgx.Batch{}
	}
	before := Head{Server: writes[0].Before.Server}
	if len(events) > 0 {
		if s.impatient {
			batch.Queue("SET LOCAL lock_timeout TO DEFAULT")
			batch.Queue(setTimeOuts)
		}
		if err := s.queueEvents(batch, events, &before); err != nil {
			return err
		}
	}
	if err := s.queueChecks(batch, writes, len(events)); err != nil {
		return err
	}
	fromEnd := int64(len(events))
	for _, tx := range writes {
		s.queue(batch, tx.numbers.makeReal("(SELECT seq + 1 - $3 FROM event_counter)", fromEnd))
		fromEnd -= int64(len(tx.Events))
	}
	batch.Queue("COMMIT").Exec(requireCommitted)
	if err := s.sendBatch(ctx, batch); err != nil {
		return err
	}
	for _, tx := range writes {
		before = tx.announce(before)
	}
	return nil
}

// requireCommitted is for a transaction in which a statement has failed unnoticed. PostgreSQL answers its COMMIT with no error.
func requireCommitted(result pgconn.CommandTag) error {
	if result.String() != "COMMIT" {
		return pgx.ErrTxCommitRollback
	}
	return nil
}

func (s *postgresSession) sendWithJobs(ctx context.Context, batch *pgx.Batch, jobs []river.InsertManyParams) error {
	if batch.Len() > 0 {
		if err := s.sendBatch(ctx, batch); err != nil {
			return err
		}
	}
	joined, err := s.BeginTx(ctx, nil) // It joins the open transaction: see postgresConn.BeginTx.
	if err != nil {
		return err
	}
	_, err = s.store.jobs.InsertManyTx(ctx, joined, jobs)
	return errors.Join(err, joined.Commit())
}

// appendEvents takes the counter, and gives the events the next numbers. It is one
// statement, so that the counter is not held while they are still on their way.
const appendEvents = `
WITH before AS (SELECT seq, stamp FROM event_counter FOR UPDATE),
advanced AS (UPDATE event_counter SET seq = before.seq + $2, stamp = $3 FROM before),
stored AS (
	INSERT INTO events (seq, stamp, type, changes, at, actor_id, acted_as_admin, service_id, root_id, branch_id, community_id, subject_id, external, data)
	SELECT before.seq + e.n, e.stamp, e.type, e.changes, e.at, e.actor, e.admin, e.service, e.root, e.branch, e.community, e.subject, e.external, e.data
	  FROM before, json_to_recordset(CAST($1 AS json)) AS e (n bigint, stamp bigint, type text, changes integer, at bigint,
	       actor text, admin boolean, service text, root text, branch text, community text, subject text, external boolean, data text))
SELECT seq, stamp FROM before`

// A sentEvent is an event as appendEvents takes it.
type sentEvent struct {
	N         int       `json:"n"`
	Stamp     int64     `json:"stamp"`
	Type      EventType `json:"type"`
	Changes   Changes   `json:"changes"`
	At        int64     `json:"at"`
	Actor     ID        `json:"actor,omitempty"`
	Admin     bool      `json:"admin"`
	Service   ID        `json:"service,omitempty"`
	Root      ID        `json:"root,omitempty"`
	Branch    ID        `json:"branch,omitempty"`
	Community ID        `json:"community,omitempty"`
	Subject   ID        `json:"subject,omitempty"`
	External  bool      `json:"external"`
	Data      string    `json:"data"`
}

// queueEvents has the end of the log, from before the events, read into a head.
func (s *postgresSession) queueEvents(batch *pgx.Batch, events []*Event, before *Head) error {
	sent := make([]sentEvent, len(events))
	for i, e := range events {
		data, err := json.Marshal(e.Details)
		if err != nil {
			return err
		}
		sent[i] = sentEvent{
			N: i + 1, Stamp: e.Stamp, Type: e.Type, Changes: e.Changes, At: int64(e.At), Actor: e.ActorID, Admin: e.ActedAsAdmin, Service: e.ServiceID,
			Root: e.RootID, Branch: e.BranchID, Community: e.CommunityID, Subject: e.SubjectID, External: e.External, Data: string(data),
		}
	}
	encoded, err := json.Marshal(sent)
	if err != nil {
		return err
	}
	s.store.statements.Add(1)
	batch.Queue(appendEvents, encoded, len(events), events[len(events)-1].Stamp).QueryRow(func(row pgx.Row) error {
		s.store.written.Add(int64(len(events)))
		return row.Scan(&before.Seq, &before.Stamp)
	})
	return nil
}

// checkFacts looks through the events that came between the writes' reading and their own. A
// server that has restarted may have lost what was read from it.
var checkFacts = startAgain + " WHERE " + serverStart + " <> $1 OR EXISTS (SELECT 1 FROM events" +
	" WHERE seq > $2 AND seq <= (SELECT seq - $3 FROM event_counter) AND " + changesAFact("$4") + ")"

func (s *postgresSession) queueChecks(batch *pgx.Batch, writes []*Tx, ownEvents int) error {
	oldest := writes[0].Before
	for _, tx := range writes {
		oldest.Seq = min(oldest.Seq, tx.Before.Seq)
		s.queue(batch, tx.lastChecks)
	}
	noted := notedSince(writes)
	if len(noted) == 0 {
		return nil
	}
	encoded, err := json.Marshal(noted)
	if err != nil {
		return err
	}
	batch.Queue(checkFacts, oldest.Server, oldest.Seq, ownEvents, encoded)
	return nil
}
