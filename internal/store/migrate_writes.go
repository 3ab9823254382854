package store

import (
	"context"
	"database/sql"
	"fmt"

	"github.com/pressly/goose/v3"
)

// sideBySideFormat is the first format whose writes run side by side. An earlier Kith takes none of
// their locks, and would not see what is marked as deleted, so it must not go on using the database.
// It begins every request by reading the table counter, which therefore becomes a view that fails.
const sideBySideFormat = 15

// The table that has the end of the log is counterTable from that format on, but keeps CounterName in an export.
const (
	CounterName  = "counter"
	counterTable = "event_counter"
)

const tooOld = "this database has been migrated by a newer version of Kith: upgrade this replica"

func (s *Store) sideBySideMigration() *goose.Migration {
	statements := []string{
		"ALTER TABLE counter RENAME TO event_counter",
		// A job names its fan-out by this, since the event has no number yet when the job is queued.
		"ALTER TABLE fan_outs ADD COLUMN id text_key",
		"CREATE UNIQUE INDEX fan_outs_by_id ON fan_outs (id)",
	}
	for _, c := range []Column{{"topic_choices", "chosen_seq"}, {"former_addresses", "event_seq"}, {"webhooks", "queued_through"}} {
		statements = append(statements, fmt.Sprintf("CREATE INDEX %[1]s_provisional ON %[1]s (%[2]s) WHERE %[2]s >= 4611686018427387904", c.Table, c.Name))
	}
	if s.dialect == PostgreSQL {
		statements = append(statements,
			`CREATE FUNCTION kith_refuse(why text) RETURNS bigint LANGUAGE plpgsql AS
				'BEGIN RAISE EXCEPTION USING ERRCODE = ''serialization_failure'', MESSAGE = why; END'`,
			"CREATE VIEW counter AS SELECT kith_refuse('"+tooOld+"') AS seq, stamp FROM event_counter")
	} else {
		// A view cannot raise an error here, but a bad path in JSON is quoted in one.
		statements = append(statements, "CREATE VIEW counter AS SELECT json_extract('{}', '"+tooOld+"') AS seq, stamp FROM event_counter")
	}
	return goose.NewGoMigration(sideBySideFormat, &goose.GoFunc{RunTx: func(ctx context.Context, tx *sql.Tx) error {
		for _, statement := range statements {
			if _, err := tx.ExecContext(ctx, statement); err != nil {
				return err
			}
		}
		return nil
	}}, nil)
}
