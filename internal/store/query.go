package store

import (
	"encoding/json"
	"slices"
	"strings"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"
)

// First returns the first row that a query selects, or nil if there is none.
func First[T any](query *gorm.DB) (*T, error) {
	var rows []*T
	if err := query.Limit(1).Find(&rows).Error; err != nil || len(rows) == 0 {
		return nil, err
	}
	return rows[0], nil
}

// Find returns the row with an ID, or nil if there is none.
func Find[T any](db *gorm.DB, id ID) (*T, error) { return First[T](db.Where("id = ?", id)) }

// All returns every row that a query selects.
func All[T any](query *gorm.DB) ([]*T, error) {
	var rows []*T
	err := query.Find(&rows).Error
	return rows, err
}

// Index returns the rows that a query selects, by a key of each.
func Index[T any, K comparable](query *gorm.DB, key func(*T) K) (map[K]*T, error) {
	rows, err := All[T](query)
	found := make(map[K]*T, len(rows))
	for _, row := range rows {
		found[key(row)] = row
	}
	return found, err
}

// Exists reports whether a query, which names its model, selects anything.
func Exists(query *gorm.DB) (bool, error) {
	var found []int
	err := query.Select("1").Limit(1).Find(&found).Error
	return len(found) > 0, err
}

// Update writes every column of a row that exists. GORM's Save would bring a
// deleted row back, and its Updates would skip zero values.
func Update(db *gorm.DB, row any) error { return db.Model(row).Select("*").Updates(row).Error }

// In is the condition that a column has one of the values. The values travel
// as one parameter, so there may be any number, and one plan serves them all.
func In[T ~string](column string, values []T) clause.Expression {
	return anyOf[T]{column, values}
}

type anyOf[T ~string] struct {
	column string
	values []T
}

var arrayEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

func (a anyOf[T]) Build(builder clause.Builder) {
	statement, _ := builder.(*gorm.Statement)
	var expr clause.Expr
	switch {
	case len(a.values) == 0:
		expr = gorm.Expr("1 = 0")
	case len(a.values) == 1:
		expr = gorm.Expr(a.column+" = ?", string(a.values[0]))
	case statement != nil && statement.Name() == string(PostgreSQL):
		quoted := make([]string, len(a.values))
		for i, value := range a.values {
			quoted[i] = `"` + arrayEscaper.Replace(string(value)) + `"`
		}
		// The subquery hides the number of values, or PostgreSQL would plan anew for each short list.
		expr = gorm.Expr(a.column+" = ANY (CAST((SELECT CAST(? AS text[])) AS text[]))", "{"+strings.Join(quoted, ",")+"}")
	default:
		list, err := json.Marshal(a.values)
		_ = builder.AddError(err)
		expr = gorm.Expr(a.column+" IN (SELECT value FROM json_each(?))", string(list))
	}
	expr.Build(builder)
}

// Values is a table of one or more rows of texts, whose columns are named column1, column2 and so on.
func Values(rows [][]any) clause.Expression {
	row := "(?" + strings.Repeat(", ?", len(rows[0])-1) + ")"
	return gorm.Expr("VALUES "+row+strings.Repeat(", "+row, len(rows)-1), slices.Concat(rows...)...)
}

// JSONPairs returns a table with the columns key and value, from a parameter that
// holds a JSON object of texts. So any number of pairs travel as one parameter.
func (s *Store) JSONPairs(parameter string) string {
	if s.dialect == PostgreSQL {
		return "json_each_text(CAST(" + parameter + " AS json))"
	}
	return "json_each(" + parameter + ")"
}

// Each scans every row of a query into columns, and calls visit after each. It
// serves the loads that are too hot for reflection.
func Each(query *gorm.DB, visit func(), columns ...any) error {
	rows, err := query.Rows()
	if err != nil {
		return err
	}
	defer rows.Close()
	for rows.Next() {
		if err := rows.Scan(columns...); err != nil {
			return err
		}
		visit()
	}
	return rows.Err()
}
