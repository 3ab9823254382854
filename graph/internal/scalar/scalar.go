// Package scalar reads and writes the schema's scalars. Text that a database
// could not keep is refused here, once, for every argument.
package scalar

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/99designs/gqlgen/graphql"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/preferences"
)

const (
	maxIDBytes   = 500
	maxJSONBytes = 16 << 10
)

// MarshalString writes a String.
func MarshalString(value string) graphql.Marshaler { return graphql.MarshalString(value) }

// UnmarshalString reads a String. Null is empty.
func UnmarshalString(input any) (string, error) {
	value, err := graphql.UnmarshalString(input)
	if err == nil && validation.Storable("", value) != nil {
		err = errors.New("it has a NUL or a byte that is not UTF-8")
	}
	return value, err
}

// MarshalID writes an ID. The empty one is null.
func MarshalID(id store.ID) graphql.Marshaler {
	if id == "" {
		return graphql.Null
	}
	return graphql.MarshalString(string(id))
}

// UnmarshalID reads an ID. Null is the empty one, which stands for a default, so
// an ID that is given must not be empty.
func UnmarshalID(input any) (store.ID, error) {
	value, err := UnmarshalString(input)
	if err == nil && input != nil && (value == "" || len(value) > maxIDBytes) {
		err = errors.New("it is not an ID")
	}
	return store.ID(value), err
}

// MarshalInt writes an Int.
func MarshalInt(value int) graphql.Marshaler { return graphql.MarshalInt(value) }

// UnmarshalInt reads an Int, which has 32 bits. Null is zero.
func UnmarshalInt(input any) (int, error) {
	value, err := graphql.UnmarshalInt32(input)
	if err != nil {
		return 0, errors.New("it must be a whole number of at most 32 bits")
	}
	return int(value), nil
}

// MarshalTime writes a Time in UTC. None is null.
func MarshalTime(at store.Instant) graphql.Marshaler {
	if at == 0 {
		return graphql.Null
	}
	return graphql.MarshalString(at.Time().Format(time.RFC3339Nano))
}

// UnmarshalTime reads a Time with any offset. Null is none.
func UnmarshalTime(input any) (store.Instant, error) {
	if input == nil {
		return 0, nil
	}
	value, _ := input.(string)
	at, err := time.Parse(time.RFC3339Nano, value)
	if err != nil || at.UTC().Year() > 9999 {
		return 0, errors.New("it must be an RFC 3339 time with an offset, such as 2030-01-31T09:00:00Z")
	}
	return max(store.At(at), 1), nil // Zero would mean never, where 1970 was meant.
}

// MarshalJSON writes a JSON object. A nil map is an empty one.
func MarshalJSON(object map[string]any) graphql.Marshaler {
	if object == nil {
		object = map[string]any{}
	}
	return encoded(object)
}

// UnmarshalJSON reads a JSON object.
func UnmarshalJSON(input any) (map[string]any, error) {
	object, ok := withEmptyLists(input).(map[string]any)
	if !ok && input != nil {
		return nil, errors.New("it must be a JSON object")
	}
	data, err := json.Marshal(object)
	if len(data) > maxJSONBytes {
		return nil, fault.New(fault.LimitExceeded, "A JSON value takes at most %d bytes. Send less.", maxJSONBytes)
	}
	return object, err
}

// MarshalPreferenceValue writes a boolean or a list of IDs.
func MarshalPreferenceValue(value preferences.Value) graphql.Marshaler { return encoded(value) }

// UnmarshalPreferenceValue reads a boolean or a list of IDs.
func UnmarshalPreferenceValue(input any) (value preferences.Value, err error) {
	data, err := json.Marshal(withEmptyLists(input))
	if err == nil {
		err = value.UnmarshalJSON(data)
	}
	for _, id := range value.IDs() {
		if _, err := UnmarshalID(id); err != nil {
			return value, err
		}
	}
	return value, err
}

// withEmptyLists mends the literal [], which the parser gives as a nil slice and
// JSON would write as null.
func withEmptyLists(input any) any {
	switch value := input.(type) {
	case []any:
		list := make([]any, len(value))
		for i, item := range value {
			list[i] = withEmptyLists(item)
		}
		return list
	case map[string]any:
		object := make(map[string]any, len(value))
		for key, item := range value {
			object[key] = withEmptyLists(item)
		}
		return object
	}
	return input
}

func encoded(value any) graphql.Marshaler {
	data, err := json.Marshal(value)
	if err != nil {
		panic(fmt.Errorf("a stored value is not JSON: %w", err))
	}
	return graphql.WriterFunc(func(w io.Writer) { _, _ = w.Write(data) })
}
