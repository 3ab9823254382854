package store

import (
	"context"
	"database/sql"
	"encoding/json"
	"fmt"

	"github.com/pressly/goose/v3"
)

const plainBatch = 5000

// A plainColumn holds the plain form of another column of its table.
type plainColumn struct {
	table, key, source, name string
	derive                   func(string) Key
}

// searchMigration is migration 12, which adds the columns that searches read. It
// is written in Go because neither database can work out their values.
func (s *Store) searchMigration() *goose.Migration {
	return goose.NewGoMigration(12, &goose.GoFunc{RunTx: func(ctx context.Context, tx *sql.Tx) error {
		for _, column := range []plainColumn{
			{"users", "id", "search_text", "search_plain", plainName},
			{"users", "id", "address", "address_plain", PlainAddress},
			{"users", "id", "unproven_address", "unproven_plain", PlainAddress},
			{"communities", "id", "search_text", "search_plain", plainName},
			{"resources", "id", "search_text", "search_plain", plainName},
			{"listings", "address", "address", "address_plain", PlainAddress},
		} {
			if err := s.addPlainColumn(ctx, tx, column); err != nil {
				return fmt.Errorf("%s.%s: %w", column.table, column.name, err)
			}
		}
		return nil
	}}, nil)
}

func (s *Store) addPlainColumn(ctx context.Context, tx *sql.Tx, c plainColumn) error {
	if _, err := tx.ExecContext(ctx, fmt.Sprintf("ALTER TABLE %s ADD COLUMN %s TEXT", c.table, c.name)); err != nil {
		return err
	}
	update := fmt.Sprintf("UPDATE %[1]s SET %[2]s = given.value FROM %[3]s AS given WHERE %[1]s.%[4]s = given.key",
		c.table, c.name, s.JSONPairs("$1"), c.key)
	for after := ""; ; {
		values, last, err := c.batchAfter(ctx, tx, after)
		if err != nil || last == "" {
			return err
		}
		after = last
		if len(values) == 0 {
			continue
		}
		encoded, err := json.Marshal(values)
		if err != nil {
			return err
		}
		if _, err := tx.ExecContext(ctx, update, string(encoded)); err != nil {
			return err
		}
	}
}

// batchAfter reads the next rows. It returns the values of those that need one, by
// key, and the last key, which is empty at the end of the table.
func (c plainColumn) batchAfter(ctx context.Context, tx *sql.Tx, after string) (values map[string]Key, last string, err error) {
	rows, err := tx.QueryContext(ctx,
		fmt.Sprintf("SELECT %[1]s, %[2]s FROM %[3]s WHERE %[1]s > $1 ORDER BY %[1]s LIMIT %[4]d", c.key, c.source, c.table, plainBatch), after)
	if err != nil {
		return nil, "", err
	}
	defer rows.Close()
	values = map[string]Key{}
	for rows.Next() {
		var source Key
		if err := rows.Scan(&last, &source); err != nil {
			return nil, "", err
		}
		if plain := c.derive(string(source)); plain != "" {
			values[last] = plain
		}
	}
	return values, last, rows.Err()
}
