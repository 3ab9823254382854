package store

import (
	"context"
	"database/sql"
	"encoding/json"
	"reflect"
	"strings"

	"gorm.io/gorm/schema"
)

func init() { schema.RegisterSerializer("json", jsonColumn{}) }

// jsonColumn keeps a field as JSON text. Unlike GORM's own serializer it never
// writes NULL, and it reads whole numbers back without rounding them.
type jsonColumn struct{}

func (jsonColumn) Value(_ context.Context, _ *schema.Field, _ reflect.Value, value any) (any, error) {
	data, err := json.Marshal(value)
	return string(data), err
}

func (jsonColumn) Scan(ctx context.Context, field *schema.Field, row reflect.Value, src any) error {
	var stored sql.NullString
	if err := stored.Scan(src); err != nil {
		return err
	}
	value := reflect.New(field.FieldType)
	if stored.Valid && stored.String != "null" {
		decoder := json.NewDecoder(strings.NewReader(stored.String))
		decoder.UseNumber()
		if err := decoder.Decode(value.Interface()); err != nil {
			return err
		}
	}
	field.ReflectValueOf(ctx, row).Set(value.Elem())
	return nil
}
