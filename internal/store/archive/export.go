package archive

import (
	"bufio"
	"bytes"
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"io"
	"time"

	"github.com/riverqueue/river"
	"github.com/riverqueue/river/rivertype"

	"github.com/kith-server/kith/internal/store"
)

// Export writes one consistent snapshot of everything, row by row, and returns
// how many rows that was. Writers carry on meanwhile.
func Export(ctx context.Context, s *store.Store, w io.Writer, progress Progress) (int64, error) {
	format, err := s.Version(ctx)
	if err != nil {
		return 0, err
	}
	tables, err := s.Tables(ctx)
	if err != nil {
		return 0, err
	}
	if format == 0 || len(tables) == 0 {
		return 0, errors.New("there is nothing to export: Kith's tables, or the record of their format, are not in this database")
	}
	snapshot, err := s.Snapshot(ctx)
	if err != nil {
		return 0, err
	}
	defer snapshot.Rollback()

	buffered := bufio.NewWriterSize(w, 1<<16)
	e := exporter{Encoder: json.NewEncoder(buffered), counter: counter{report: progress}, snapshot: snapshot}
	e.SetEscapeHTML(false)
	if err := e.Encode(line{Is: magic, Layout: layout, Format: format}); err != nil {
		return 0, err
	}
	for _, table := range tables {
		if err := e.table(ctx, table); err != nil {
			return 0, err
		}
	}
	if err := e.jobs(ctx, s); err != nil {
		return 0, err
	}
	if err := e.Encode(line{End: &e.rows}); err != nil {
		return 0, err
	}
	return e.rows, buffered.Flush()
}

type exporter struct {
	*json.Encoder
	counter
	snapshot *sql.Tx
}

func (e *exporter) table(ctx context.Context, table *store.Table) error {
	if err := e.Encode(line{Table: table.Name, Columns: table.Columns}); err != nil {
		return err
	}
	rows, err := e.snapshot.QueryContext(ctx, "SELECT "+store.Quote(table.Columns...)+" FROM "+store.Quote(table.StoredAs)+" ORDER BY "+store.Quote(table.Key...))
	if err != nil {
		return err
	}
	defer rows.Close()
	values, into := make([]any, len(table.Columns)), make([]any, len(table.Columns))
	for i := range values {
		into[i] = &values[i]
	}
	for rows.Next() {
		if err := rows.Scan(into...); err != nil {
			return err
		}
		for i, value := range values {
			if number, ok := value.(int64); ok && table.Flags[i] { // SQLite keeps 0 and 1.
				values[i] = number != 0
			}
		}
		if err := e.Encode(values); err != nil {
			return err
		}
		e.add(table.Name)
	}
	return rows.Err()
}

func (e *exporter) jobs(ctx context.Context, s *store.Store) error {
	queue, err := river.NewClient(s.QueueDriver(), &river.Config{})
	if err != nil {
		return err
	}
	waiting := river.NewJobListParams().First(1000).States(rivertype.JobStateAvailable, rivertype.JobStatePending,
		rivertype.JobStateRetryable, rivertype.JobStateRunning, rivertype.JobStateScheduled)
	for {
		page, err := queue.JobListTx(ctx, e.snapshot, waiting)
		if err != nil || len(page.Jobs) == 0 {
			return err
		}
		for _, row := range page.Jobs {
			// Through maps, since each database stores the keys in an order of its own.
			var args any
			stored := json.NewDecoder(bytes.NewReader(row.EncodedArgs))
			stored.UseNumber()
			if err := stored.Decode(&args); err != nil {
				return err
			}
			j := job{Name: row.Kind, Queue: row.Queue, Priority: row.Priority, MaxAttempts: row.MaxAttempts, At: row.ScheduledAt.UTC().Truncate(time.Second)}
			j.Args, err = json.Marshal(args)
			if err != nil {
				return err
			}
			if err := e.Encode(line{Job: &j}); err != nil {
				return err
			}
			e.add("jobs")
		}
		waiting = waiting.After(page.LastCursor)
	}
}
