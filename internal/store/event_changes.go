package store

import (
	"context"
	"fmt"
)

// Past this many unseen events, starting over is cheaper than reading them.
const maxCatchUp = 20_000

// ChangesBetween returns, without their data, the events that lead from one end of the log to
// another. If the log no longer continues from the first, it returns one that changes everything.
func (s *Store) ChangesBetween(ctx context.Context, from, to Head) ([]*Event, error) {
	var events []*Event
	if mayContinue(from, to) {
		var err error
		events, err = s.readChanges(ctx, from.Seq)
		if err != nil {
			return nil, err
		}
	}
	return between(from, to, events), nil
}

// ChangesSince is Head and ChangesBetween in one round trip. It costs more than Head if nothing has changed.
func (s *Store) ChangesSince(ctx context.Context, from Head) (to Head, events []*Event, err error) {
	s.statements.Add(1)
	query := `SELECT head.*, COALESCE(e.seq, 0), COALESCE(e.stamp, 0), COALESCE(changes, 0), root_id, branch_id, community_id, subject_id
		FROM (` + s.headQuery() + ") AS head LEFT JOIN (" + changesFrom + ") AS e ON TRUE ORDER BY e.seq"
	rows, err := s.readPool.QueryContext(ctx, query, from.Seq)
	if err != nil {
		return to, nil, err
	}
	defer rows.Close()
	var standby bool
	for rows.Next() {
		event := &Event{}
		if err := rows.Scan(append([]any{&to.Seq, &to.Stamp, &to.Server, &standby}, event.changeColumns()...)...); err != nil {
			return to, nil, err
		}
		events = append(events, event)
	}
	if standby {
		return to, nil, errStandby
	}
	return to, between(from, to, events), rows.Err()
}

func mayContinue(from, to Head) bool {
	return from.Server == to.Server && from.Seq > 0 && from.Seq < to.Seq && to.Seq-from.Seq <= maxCatchUp
}

// between is ChangesBetween for the events, in hand, that the log has from the first end on.
func between(from, to Head, events []*Event) []*Event {
	if from == to {
		return nil
	}
	last := to.Seq - from.Seq
	if mayContinue(from, to) && int64(len(events)) > last && events[0].Seq == from.Seq && events[0].Stamp == from.Stamp && events[last].Seq == to.Seq {
		return events[1 : last+1]
	}
	// There has been a restore, or a failover.
	return []*Event{{Changes: ChangesEverything}}
}

// changesFrom selects the changeColumns of the events from the one whose number is the parameter.
var changesFrom = fmt.Sprintf("SELECT seq, stamp, changes, root_id, branch_id, community_id, subject_id FROM events WHERE seq BETWEEN $1 AND $1 + %d ORDER BY seq", maxCatchUp)

func (e *Event) changeColumns() []any {
	return []any{&e.Seq, &e.Stamp, &e.Changes, &e.RootID, &e.BranchID, &e.CommunityID, &e.SubjectID}
}

func (s *Store) readChanges(ctx context.Context, from int64) (events []*Event, err error) {
	s.statements.Add(1)
	rows, err := s.readPool.QueryContext(ctx, changesFrom, from)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	for rows.Next() {
		event := &Event{}
		if err := rows.Scan(event.changeColumns()...); err != nil {
			return nil, err
		}
		events = append(events, event)
	}
	return events, rows.Err()
}
