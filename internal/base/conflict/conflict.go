// Package conflict refuses an edit that would undo someone else's. Each part of
// an edit has three values: the one that is stored, the one that the caller says
// they began from, and the one that they want.
//
// Give the stored value as the caller may read it, and check only once they are
// known to hold the privilege, since the answer tells whether a guess was right.
package conflict

import (
	"encoding/json"
	"reflect"
	"slices"
	"strings"

	"github.com/kith-server/kith/internal/base/fault"
)

// A Part is the outcome of comparing one field.
type Part struct {
	field   string
	clashes bool
}

// Check is CONFLICT if any part clashes. It names the first in field, and all in fields.
func Check(parts ...Part) error {
	var fields []string
	for _, part := range parts {
		if part.clashes {
			fields = append(fields, part.field)
		}
	}
	if fields == nil {
		return nil
	}
	return fault.New(fault.Conflict, "This has been changed since you read it, so nothing was saved. Read it again, and then make your change.").
		With("field", fields[0]).With("fields", fields)
}

// Value compares one field. It clashes if began is given and is not what is stored,
// unless what is wanted is stored already, as when a change is sent twice.
func Value[T any](field string, stored T, began, wanted *T) Part {
	isStored := func(value *T) bool { return value != nil && same(stored, *value) }
	return Part{field, began != nil && !isStored(began) && !isStored(wanted)}
}

// Text is Value for text, which is stored without the space around it.
func Text(field, stored string, began, wanted *string) Part {
	return Value(field, strings.TrimSpace(stored), Tidied(began, strings.TrimSpace), Tidied(wanted, strings.TrimSpace))
}

// List is Value for a list whose order counts. A nil list is not given, and an empty one is.
func List[T any](field string, stored, began, wanted []T) Part {
	return Value(field, append([]T{}, stored...), ifGiven(began), ifGiven(wanted))
}

// Set is List for a list in which neither order nor repeats count.
func Set[T ~string](field string, stored, began, wanted []T) Part {
	sorted := func(list []T) []T {
		list = slices.Clone(list)
		slices.Sort(list)
		return slices.Compact(list)
	}
	return List(field, sorted(stored), sorted(began), sorted(wanted))
}

// Object is Value for a JSON object. A nil map is not given, and an empty one is.
func Object(field string, stored, began, wanted map[string]any) Part {
	if stored == nil {
		stored = map[string]any{}
	}
	given := func(object map[string]any) *map[string]any {
		if object == nil {
			return nil
		}
		return &object
	}
	return Value(field, stored, given(began), given(wanted))
}

// Tidied returns a value as it would be stored, or nil if it is not given.
func Tidied[T, Stored any](value *T, tidy func(T) Stored) *Stored {
	if value == nil {
		return nil
	}
	return new(tidy(*value))
}

// Each returns a list's items as they would be stored, or nil if it is not given.
func Each[T, Stored any](list []T, tidy func(T) Stored) []Stored {
	if list == nil {
		return nil
	}
	tidied := make([]Stored, len(list))
	for i, item := range list {
		tidied[i] = tidy(item)
	}
	return tidied
}

// Keys is Each for texts that are stored normalized. One that is malformed stays as
// it is, and so matches nothing.
func Keys(typed []string, normalize func(string) (string, error)) []string {
	return Each(typed, func(text string) string {
		key, err := normalize(text)
		if err != nil {
			return text
		}
		return key
	})
}

func ifGiven[T any](list []T) *[]T {
	if list == nil {
		return nil
	}
	return &list
}

// same compares values as JSON, so that a number from a request equals one from the database.
func same(a, b any) bool {
	return reflect.DeepEqual(asJSON(a), asJSON(b))
}

func asJSON(value any) any {
	data, err := json.Marshal(value)
	if err != nil {
		return value
	}
	var plain any
	if err := json.Unmarshal(data, &plain); err != nil {
		return value
	}
	return plain
}
