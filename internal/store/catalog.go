package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"maps"
	"slices"
)

// A Table is one of Kith's tables, as the database itself describes it. So
// whatever copies every Table leaves none out.
type Table struct {
	// Name is the table's in an export, which never changes. StoredAs is its name in this database.
	Name, StoredAs string
	Columns        []string
	// Flags says, for each column, whether it is a boolean. The others hold text or integers.
	Flags []bool
	// Key is the primary key.
	Key []string

	references []reference
}

// catalogs has, for each database, a query for every column in order: its table,
// its name, whether it is a boolean, and whether it is in the key.
var catalogs = map[Dialect]string{
	SQLite: `SELECT t.name, c.name, upper(c.type) = 'BOOLEAN', c.pk > 0
	   FROM sqlite_master t, pragma_table_info(t.name) c WHERE t.type = 'table' ORDER BY t.name, c.cid`,
	PostgreSQL: `SELECT t.relname, c.attname, c.atttypid = CAST('boolean' AS regtype),
	        EXISTS (SELECT 1 FROM pg_index i WHERE i.indrelid = t.oid AND i.indisprimary AND c.attnum = ANY (i.indkey))
	   FROM pg_class t JOIN pg_attribute c ON c.attrelid = t.oid
	  WHERE t.relkind = 'r' AND t.relnamespace = ` + ourSchema + ` AND c.attnum > 0 AND NOT c.attisdropped ORDER BY t.relname, c.attnum`,
}

// Tables lists Kith's tables, each after those it refers to, in the same order
// on both databases. Those of the job queue, the migrator and other programs are
// not among them.
func (s *Store) Tables(ctx context.Context) ([]*Table, error) {
	tables, refers := map[string]*Table{}, map[string][]string{}
	var name, column string
	var flag, key bool
	db := s.Read(ctx)
	ours, err := migrationWords()
	if err != nil {
		return nil, err
	}
	err = Each(db.Raw(catalogs[s.dialect]), func() {
		storedAs := name
		if name == counterTable {
			name = CounterName
		}
		if !ours[name] {
			return
		}
		if tables[name] == nil {
			tables[name] = &Table{Name: name, StoredAs: storedAs}
		}
		t := tables[name]
		t.Columns = append(t.Columns, column)
		t.Flags = append(t.Flags, flag)
		if key {
			t.Key = append(t.Key, column)
		}
	}, &name, &column, &flag, &key)
	if err != nil {
		return nil, err
	}
	references, err := allReferences(db)
	if err != nil {
		return nil, err
	}
	for _, r := range references {
		if t := tables[r.Table]; t != nil {
			t.references = append(t.references, r)
			refers[r.Table] = append(refers[r.Table], r.target)
		}
	}

	var ordered []*Table
	var place func(string)
	place = func(name string) {
		if t := tables[name]; t != nil {
			delete(tables, name)
			for _, first := range slices.Sorted(slices.Values(refers[name])) {
				place(first)
			}
			ordered = append(ordered, t)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(tables)) {
		place(name)
	}
	return ordered, nil
}

// Snapshot begins a read of one consistent state, which writers do not wait for.
func (s *Store) Snapshot(ctx context.Context) (*sql.Tx, error) {
	if s.dialect == PostgreSQL {
		return s.readPool.BeginTx(forLongWork(ctx), &sql.TxOptions{Isolation: sql.LevelRepeatableRead, ReadOnly: true})
	}
	return s.readPool.BeginTx(ctx, nil)
}

// Backup copies an SQLite database, as of one instant, to a file that is absent or empty.
func (s *Store) Backup(ctx context.Context, file string) error {
	if s.dialect != SQLite {
		return errors.New("backup copies an SQLite file: for PostgreSQL use pg_dump, or kith export")
	}
	if _, err := s.writePool.ExecContext(ctx, "VACUUM INTO ?", file); err != nil {
		return fmt.Errorf("cannot write the backup: %w", err)
	}
	return nil
}
