package system

import (
	"strings"
	"testing"

	"github.com/kith-server/kith/graph"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/preferences"
)

func TestEverythingInTheSchemaIsDescribed(t *testing.T) {
	check := func(description string, name ...string) {
		if description == "" {
			t.Errorf("%s has no description", strings.Join(name, "."))
		}
	}
	for _, definition := range graph.Schema().Types {
		if definition.BuiltIn {
			continue
		}
		check(definition.Description, definition.Name)
		for _, value := range definition.EnumValues {
			check(value.Description, definition.Name, value.Name)
		}
		for _, field := range definition.Fields {
			if strings.HasPrefix(field.Name, "__") {
				continue
			}
			check(field.Description, definition.Name, field.Name)
			for _, argument := range field.Arguments {
				check(argument.Description, definition.Name, field.Name, argument.Name)
			}
			if strings.HasSuffix(field.Type.Name(), "Connection") && (field.Arguments.ForName("first") == nil || field.Arguments.ForName("after") == nil) {
				t.Errorf("%s.%s cannot be paged", definition.Name, field.Name)
			}
		}
	}
}

func TestTheEnumNamesEveryPreference(t *testing.T) {
	var inSchema, defined []string
	for _, value := range graph.Schema().Types["HubPreferenceType"].EnumValues {
		inSchema = append(inSchema, value.Name)
	}
	for _, definition := range preferences.Definitions() {
		defined = append(defined, string(definition.Type))
	}
	kithtest.Same(t, inSchema, defined...)
}
