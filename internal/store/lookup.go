package store

import (
	"encoding/json"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"
)

// PostgreSQL keeps a statement's plan until it next analyses the table. A plan made while
// that was small reads all of it, however it grows. These leave the hottest queries no such plan.

// IDTable returns a table that has the IDs in the column value.
func IDTable(db *gorm.DB, ids []ID) clause.Expression {
	list, _ := json.Marshal(ids) // Texts always encode.
	if Dialect(db.Name()) == PostgreSQL {
		return gorm.Expr("(SELECT unnest(ARRAY(SELECT json_array_elements_text(CAST(? AS json)))) AS value)", string(list))
	}
	return gorm.Expr("json_each(?)", string(list))
}

// ByIndex returns a table to join, whose rows are to be looked up for each row before it. The
// condition must use an index of the table, and the join must repeat it.
func ByIndex(db *gorm.DB, table, condition string) clause.Expression {
	if Dialect(db.Name()) == PostgreSQL {
		return gorm.Expr("LATERAL (SELECT * FROM " + table + " WHERE " + condition + " OFFSET 0)")
	}
	return gorm.Expr(table)
}
