package archive

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/riverqueue/river"

	"github.com/kith-server/kith/internal/store"
)

// Import reads an export into an empty database, whole or not at all, and
// returns how many rows that was. An older export is migrated on the way.
func Import(ctx context.Context, s *store.Store, source io.Reader, progress Progress) (int64, error) {
	r, err := newReader(source)
	if err != nil {
		return 0, err
	}
	format, err := r.header()
	if err != nil {
		return 0, err
	}
	switch current, err := s.Version(ctx); {
	case err != nil:
		return 0, err
	case format > current:
		return 0, errNewer
	case format < current:
		return importOlder(ctx, s, r, format, progress)
	}
	return fill(ctx, s, r, progress)
}

// importOlder fills a scratch database of the export's own format, migrates
// that, and imports what comes out. So the migrations are the only upgrade path.
func importOlder(ctx context.Context, s *store.Store, r *reader, format int64, progress Progress) (_ int64, err error) {
	folder, err := os.MkdirTemp("", "kith-import-")
	if err != nil {
		return 0, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(folder)) }()
	file := filepath.Join(folder, "older.db")
	scratch, err := store.ConnectAt(ctx, file, format)
	if err != nil {
		return 0, err
	}
	_, err = fill(ctx, scratch, r, progress)
	if err := errors.Join(err, scratch.Close()); err != nil {
		return 0, err
	}
	scratch, err = store.Connect(ctx, file)
	if err != nil {
		return 0, err
	}
	defer scratch.Close()

	migrated, out := io.Pipe()
	exported := make(chan struct{})
	go func() {
		defer close(exported)
		_, err := Export(ctx, scratch, out, nil)
		out.CloseWithError(err)
	}()
	rows, err := Import(ctx, s, migrated, progress)
	migrated.CloseWithError(err)
	<-exported
	return rows, err
}

func fill(ctx context.Context, s *store.Store, r *reader, progress Progress) (int64, error) {
	tables, err := s.Tables(ctx)
	if err != nil {
		return 0, err
	}
	queue, err := river.NewClient(s.QueueDriver(), &river.Config{})
	if err != nil {
		return 0, err
	}
	count := counter{report: progress}
	err = s.Fill(ctx, func(bulk *store.Bulk) error {
		if err := prepareEmpty(ctx, bulk, tables); err != nil {
			return err
		}
		for {
			var next line
			if err := r.take(&next); err != nil {
				return err
			}
			switch j := next.Job; {
			case next.End != nil:
				return checkEnd(r, tables, *next.End, count.rows)
			case j != nil:
				count.add("jobs")
				options := &river.InsertOpts{Queue: j.Queue, Priority: j.Priority, MaxAttempts: j.MaxAttempts, ScheduledAt: j.At}
				if _, err := queue.InsertTx(ctx, bulk.SQL, storedArgs{j.Args, j.Name}, options); err != nil {
					return r.fail("a job cannot be queued: %v", err)
				}
				continue
			}
			i := slices.IndexFunc(tables, func(t *store.Table) bool { return t.Name == next.Table && slices.Equal(t.Columns, next.Columns) })
			if i < 0 {
				return r.fail("the table %q is repeated, or is not as Kith has it", next.Table)
			}
			storedAs := tables[i].StoredAs
			tables = slices.Delete(tables, i, i+1)
			err := bulk.Copy(ctx, storedAs, next.Columns, func() ([]any, error) {
				row, err := r.row(len(next.Columns))
				if row != nil {
					count.add(next.Table)
				}
				return row, err
			})
			if err != nil {
				return fmt.Errorf("cannot import %s: %w", next.Table, err)
			}
		}
	})
	return count.rows, err
}

// prepareEmpty refuses a database that has been used. It deletes the counter, the only row
// that a new database has, because the export brings its own.
func prepareEmpty(ctx context.Context, bulk *store.Bulk, tables []*store.Table) error {
	counterTable := tables[slices.IndexFunc(tables, func(t *store.Table) bool { return t.Name == store.CounterName })].StoredAs
	var used bool
	if err := bulk.SQL.QueryRowContext(ctx, "SELECT seq > 0 OR EXISTS (SELECT 1 FROM contributors) FROM "+counterTable).Scan(&used); err != nil {
		return err
	}
	if used {
		return errors.New("the database is not empty: import into a new file, or a new PostgreSQL database")
	}
	_, err := bulk.SQL.ExecContext(ctx, "DELETE FROM "+counterTable)
	return err
}

func checkEnd(r *reader, missing []*store.Table, promised, read int64) error {
	switch _, err := r.peek(); {
	case len(missing) > 0:
		return r.fail("it ends without the table %s", missing[0].Name)
	case promised != read:
		return r.fail("it should have %d rows, and has %d", promised, read)
	case err == nil:
		return r.fail("something follows its end")
	case !errors.Is(err, io.EOF):
		return err
	}
	return nil
}
