package graph

import (
	"reflect"
	"strings"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/kith-server/kith/internal/area/references"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/preferences"
)

// namedKinds says what an argument or an input's field refers to, by its name.
var namedKinds = map[string]references.Kind{
	"communityID": references.Community, "communityIDs": references.Community, "memberOf": references.Community,
	"hubID": references.Community, "challengeID": references.Community, "organizationID": references.Community,
	"contributorID": references.Contributor, "contributorIDs": references.Contributor, "userIDs": references.Contributor, "user": references.Contributor,
	"userID": references.User, "ownerID": references.User, "botID": references.User, "into": references.User, "from": references.Account,
	"resourceID": references.Resource,
}

// idKinds says what an id refers to, by the name of the field or the input that has it.
var idKinds = invert(map[references.Kind]string{
	references.Community: `community hub challenge opportunity organization group
		deleteHub deleteChallenge deleteOpportunity deleteOrganization deleteGroup
		UpdateHubInput UpdateChallengeInput UpdateOpportunityInput UpdateOrganizationInput UpdateGroupInput`,
	references.User:     "user node suspendUser restoreUser UpdateUserInput bot rotateBotToken transferBot deleteBot UpdateBotInput",
	references.Account:  "deleteUser",
	references.Resource: "resource deleteResource UpdateResourceInput",
})

func invert(names map[references.Kind]string) map[string]references.Kind {
	kinds := map[string]references.Kind{}
	for kind, list := range names {
		for name := range strings.FieldsSeq(list) {
			kinds[name] = kind
		}
	}
	return kinds
}

// A slot is an argument, or an input's field, that holds references: itself, or in its own fields.
type slot struct {
	name, goName string
	kind         references.Kind
	fields       []slot
}

// referenceSlots has the slots of each field that has any. It is the one place where the API
// turns a caller's references into Kith's own IDs, so a new argument with a usual name needs no code.
type referenceSlots map[fieldName][]slot

type fieldName struct{ object, field string }

func findReferenceSlots(schema *ast.Schema) referenceSlots {
	found := referenceSlots{}
	for _, object := range schema.Types {
		for _, field := range object.Fields {
			for _, argument := range field.Arguments {
				if s, holds := slotOf(schema, field.Name, argument.Name, argument.Type); holds {
					name := fieldName{object.Name, field.Name}
					found[name] = append(found[name], s)
				}
			}
		}
	}
	return found
}

func slotOf(schema *ast.Schema, owner, name string, of *ast.Type) (s slot, holds bool) {
	s = slot{name: name, goName: strings.ToUpper(name[:1]) + name[1:]}
	definition := schema.Types[of.Name()]
	switch {
	case definition.Kind == ast.InputObject:
		for _, field := range definition.Fields {
			if inner, holds := slotOf(schema, definition.Name, field.Name, field.Type); holds {
				s.fields = append(s.fields, inner)
			}
		}
	case definition.Name == "PreferenceValue":
		s.kind = references.Community
	case name == "id":
		s.goName, s.kind = "ID", idKinds[owner]
	default:
		s.kind = namedKinds[name]
	}
	return s, s.kind != 0 || s.fields != nil
}

// resolve replaces the references among a field's arguments. It runs just before the field, which
// may name what an earlier mutation of the request has made.
func (r referenceSlots) resolve(v *engine.View, field *graphql.FieldContext) error {
	for _, s := range r[fieldName{field.Object, field.Field.Name}] {
		given := reflect.ValueOf(field.Args[s.name])
		if !given.IsValid() || given.IsZero() {
			continue
		}
		argument := reflect.New(given.Type()).Elem()
		argument.Set(given)
		var failure error
		s.replace(argument, func(kind references.Kind, reference string) string {
			references.Expect(v, kind, reference)
			return reference
		})
		s.replace(argument, func(kind references.Kind, reference string) (id string) {
			if failure == nil {
				id, failure = references.Resolve(v, kind, reference)
			}
			return id
		})
		if failure != nil {
			return failure
		}
		field.Args[s.name] = argument.Interface()
	}
	return nil
}

// replace puts what a function makes of each reference in a value in its place.
func (s slot) replace(value reflect.Value, with func(references.Kind, string) string) {
	switch value = reflect.Indirect(value); {
	case !value.IsValid():
	case value.Kind() == reflect.String:
		value.SetString(with(s.kind, value.String()))
	case value.Kind() == reflect.Slice:
		for i := range value.Len() {
			s.replace(value.Index(i), with)
		}
	case s.fields != nil:
		for _, field := range s.fields {
			field.replace(value.FieldByName(field.goName), with)
		}
	default:
		preference := value.Addr().Interface().(*preferences.Value) // No other scalar holds references.
		if ids := preference.IDs(); len(ids) > 0 {
			s.replace(reflect.ValueOf(ids), with)
			*preference = preferences.Organizations(ids...)
		}
	}
}
