package preferences

import (
	"encoding/json"
	"errors"
	"slices"
)

// A ValueType is a sort of value that a preference takes.
type ValueType string

// The sorts of value.
const (
	Boolean          ValueType = "BOOLEAN"
	OrganizationList ValueType = "ORGANIZATION_LIST"
)

// A Value is a boolean, or a list of organization IDs.
type Value struct {
	on  bool
	ids []string // nil for a boolean
}

// Bool returns a boolean value.
func Bool(on bool) Value { return Value{on: on} }

// Organizations returns a list value, without repeats.
func Organizations(ids ...string) Value {
	unique := make([]string, 0, len(ids))
	seen := make(map[string]bool, len(ids))
	for _, id := range ids {
		if !seen[id] {
			seen[id] = true
			unique = append(unique, id)
		}
	}
	return Value{ids: unique}
}

// Type says which sort of value this is.
func (v Value) Type() ValueType {
	if v.ids != nil {
		return OrganizationList
	}
	return Boolean
}

// On reports whether the value is true, or a list with something in it.
func (v Value) On() bool { return v.on || len(v.ids) > 0 }

// IDs returns the organizations of a list value.
func (v Value) IDs() []string { return slices.Clone(v.ids) }

// Equal reports whether two values are the same.
func (v Value) Equal(other Value) bool {
	return v.Type() == other.Type() && v.on == other.on && slices.Equal(v.ids, other.ids)
}

// MarshalJSON writes a boolean or an array of strings.
func (v Value) MarshalJSON() ([]byte, error) {
	if v.ids != nil {
		return json.Marshal(v.ids)
	}
	return json.Marshal(v.on)
}

// UnmarshalJSON reads a boolean or an array of strings.
func (v *Value) UnmarshalJSON(data []byte) error {
	var ids []string
	if json.Unmarshal(data, &ids) == nil && ids != nil {
		*v = Organizations(ids...)
		return nil
	}
	var on *bool
	if json.Unmarshal(data, &on) == nil && on != nil {
		*v = Bool(*on)
		return nil
	}
	return errors.New("a preference's value is true, false or a list of organization IDs")
}

// Values are the preferences that a hub has set.
type Values map[Type]Value

// Get returns the value of a preference: its default if the hub never set it.
func (v Values) Get(definition *Definition) Value {
	if value, ok := v[definition.Type]; ok {
		return value
	}
	return definition.DefaultValue
}
