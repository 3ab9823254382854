package store

import (
	"slices"

	"gorm.io/gorm"
)

// A Column is one column of a table.
type Column struct{ Table, Name string }

// A reference is a column with a foreign key.
type reference struct {
	Column
	target string
	// onDelete is what the database does to the column's row when its target is deleted.
	onDelete string
}

const (
	cascade = "CASCADE"
	setNull = "SET NULL"
)

// foreignKeys has, for each database, a query for every reference to a table of Kith's.
var foreignKeys = map[Dialect]string{
	SQLite: `SELECT t.name, f."from", f."table", f.on_delete
	   FROM sqlite_master t, pragma_foreign_key_list(t.name) f WHERE t.type = 'table' ORDER BY 1, 2`,
	PostgreSQL: `SELECT t.relname, c.attname, o.relname, CASE f.confdeltype WHEN 'c' THEN 'CASCADE' WHEN 'n' THEN 'SET NULL' ELSE 'NO ACTION' END
	   FROM pg_constraint f JOIN pg_class t ON t.oid = f.conrelid JOIN pg_class o ON o.oid = f.confrelid
	   JOIN pg_attribute c ON c.attrelid = t.oid AND c.attnum = ANY (f.conkey)
	  WHERE f.contype = 'f' AND t.relnamespace = ` + ourSchema + ` ORDER BY 1, 2`,
}

// ourSchema is SQL for the OID of the PostgreSQL schema that has Kith's tables.
const ourSchema = `(SELECT relnamespace FROM pg_class WHERE oid = CAST('counter' AS regclass))`

func allReferences(db *gorm.DB) (found []reference, err error) {
	var r reference
	err = Each(db.Raw(foreignKeys[Dialect(db.Name())]), func() { found = append(found, r) }, &r.Table, &r.Name, &r.target, &r.onDelete)
	return found, err
}

// ColumnsReferringTo asks the database itself which columns refer to some tables, so
// that whoever must find every row about a thing misses no table that comes later.
func ColumnsReferringTo(db *gorm.DB, tables ...string) ([]Column, error) {
	references, err := allReferences(db)
	var found []Column
	for _, r := range references {
		if slices.Contains(tables, r.target) {
			found = append(found, r.Column)
		}
	}
	return found, err
}
