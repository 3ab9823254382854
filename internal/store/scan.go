package store

import (
	"database/sql"
	"reflect"
	"sync"

	"gorm.io/gorm"
	"gorm.io/gorm/schema"
)

// schemas keeps what GORM has worked out about each type of row.
var schemas sync.Map

// Scan is All for the loads that are too hot for reflection: it finds the fields
// once for the query, and not once for each row. It runs no hook of GORM's, and the
// query must name no table or columns of its own.
func Scan[T any](query *gorm.DB) ([]*T, error) {
	var row T
	table, err := schema.Parse(&row, &schemas, schema.NamingStrategy{})
	if err != nil {
		return nil, err
	}
	columns := make([]any, len(table.DBNames))
	for i, name := range table.DBNames {
		field := table.FieldsByDBName[name]
		value := field.ReflectValueOf(query.Statement.Context, reflect.ValueOf(&row))
		columns[i] = value.Addr().Interface()
		if field.Serializer != nil {
			columns[i] = jsonField{value}
		}
	}
	var rows []*T
	err = Each(query.Table(table.Table).Select(table.DBNames), func() { rows = append(rows, new(row)) }, columns...)
	return rows, err
}

// A jsonField scans JSON text into a field. Each row gets a value of its own.
type jsonField struct{ field reflect.Value }

var _ sql.Scanner = jsonField{}

func (f jsonField) Scan(src any) error {
	f.field.SetZero()
	return decodeColumn(src, f.field.Addr().Interface())
}
