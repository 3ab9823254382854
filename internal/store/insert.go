package store

import (
	"database/sql/driver"
	"encoding/json"
	"reflect"
	"strings"

	"gorm.io/gorm"
	"gorm.io/gorm/schema"
)

// InsertAll stores new rows of one table. Many travel as one parameter, so that a single
// prepared statement serves any number of them.
func InsertAll[T any](db *gorm.DB, rows []*T) error {
	switch len(rows) {
	case 0:
		return nil
	case 1:
		return db.Create(rows[0]).Error
	}
	model := &gorm.Statement{DB: db}
	if err := model.Parse(rows[0]); err != nil {
		return err
	}
	var fields []*schema.Field
	var names, extracted []string
	for _, field := range model.Schema.Fields {
		if field.DBName != "" && field.Creatable {
			fields, names = append(fields, field), append(names, field.DBName)
			extracted = append(extracted, "value ->> '"+field.DBName+"'")
		}
	}
	records := make([]map[string]any, len(rows))
	for i, row := range rows {
		var err error
		if records[i], err = recordOf(db, fields, row); err != nil {
			return err
		}
	}
	encoded, err := json.Marshal(records)
	if err != nil {
		return err
	}
	source := strings.Join(extracted, ", ") + " FROM json_each(?)"
	if Dialect(db.Name()) == PostgreSQL {
		source = Quote(names...) + " FROM json_populate_recordset(CAST(NULL AS " + model.Table + "), CAST(? AS json))"
	}
	return db.Exec("INSERT INTO "+model.Table+" ("+Quote(names...)+") SELECT "+source, string(encoded)).Error
}

// recordOf returns a row's values by column, as GORM would store them, less those that are NULL.
func recordOf(db *gorm.DB, fields []*schema.Field, row any) (map[string]any, error) {
	if hooked, ok := row.(interface{ BeforeSave(*gorm.DB) error }); ok {
		if err := hooked.BeforeSave(db); err != nil {
			return nil, err
		}
	}
	record := make(map[string]any, len(fields))
	for _, field := range fields {
		held, _ := field.ValueOf(db.Statement.Context, reflect.ValueOf(row))
		value, err := driver.DefaultParameterConverter.ConvertValue(held)
		if err != nil {
			return nil, err
		}
		if value != nil {
			record[field.DBName] = value
		}
	}
	return record, nil
}
