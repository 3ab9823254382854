package store

import (
	"context"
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
	value := reflect.New(field.FieldType)
	if err := decodeColumn(src, value.Interface()); err != nil {
		return err
	}
	field.ReflectValueOf(ctx, row).Set(value.Elem())
	return nil
}

// decodeColumn reads a column of JSON text into a value, which NULL leaves as it is.
func decodeColumn(src, into any) error {
	var stored Key
	if err := stored.Scan(src); err != nil || src == nil || stored == "null" {
		return err
	}
	decoder := json.NewDecoder(strings.NewReader(string(stored)))
	decoder.UseNumber()
	return decoder.Decode(into)
}
