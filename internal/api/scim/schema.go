package scim

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/kith-server/kith/internal/area/directory"
	"github.com/kith-server/kith/internal/base/validation"
)

const (
	coreSchemas      = "urn:ietf:params:scim:schemas:core:2.0:"
	enterpriseSchema = "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"
)

// A document is a resource, or a complex value in one, by the names that its schema has. Those of the
// enterprise extension stand beside the others until the document is shown. No value is null or empty.
type document = map[string]any

// An attribute is as /Schemas describes it.
type attribute struct {
	Name          string     `json:"name"`
	Type          string     `json:"type"`
	MultiValued   bool       `json:"multiValued"`
	Required      bool       `json:"required"`
	CaseExact     bool       `json:"caseExact"`
	Mutability    string     `json:"mutability"`
	Returned      string     `json:"returned"`
	Uniqueness    string     `json:"uniqueness"`
	SubAttributes attributes `json:"subAttributes,omitempty"`
}

type attributes []*attribute

// find returns the attribute with a name in any letter case, or nil.
func (list attributes) find(name string) *attribute {
	for _, a := range list {
		if strings.EqualFold(a.Name, name) {
			return a
		}
	}
	return nil
}

func single(name, kind string, subs ...*attribute) *attribute {
	return &attribute{Name: name, Type: kind, Mutability: "readWrite", Returned: "default", Uniqueness: "none", SubAttributes: subs}
}

func texts(names string) (list attributes) {
	for name := range strings.FieldsSeq(names) {
		list = append(list, single(name, "string"))
	}
	return list
}

func several(name string, subs ...*attribute) *attribute {
	a := single(name, "complex", subs...)
	a.MultiValued = true
	return a
}

// labelled is a list whose items have a type, and of which one may be primary.
func labelled(name, subs string) *attribute {
	return several(name, append(texts(subs+" type"), single("primary", "boolean"))...)
}

func (a *attribute) unique() *attribute {
	a.Required, a.Uniqueness = true, "server"
	return a
}

func (a *attribute) exact() *attribute {
	a.CaseExact = true
	return a
}

func (a *attribute) readOnly() *attribute {
	a.Mutability = "readOnly"
	for _, sub := range a.SubAttributes {
		sub.readOnly()
	}
	return a
}

// A resourceType has the attributes that Kith keeps. Any other, such as a password, is taken and dropped.
type resourceType struct {
	name            string
	core, extension attributes
	// keys has the paths that have an index, in lower case.
	keys map[string]directory.Key
}

var (
	common = attributes{
		single("id", "string").exact().readOnly(), single("externalId", "string").exact(),
		single("meta", "complex", append(texts("resourceType location"), single("created", "dateTime"), single("lastModified", "dateTime"))...).readOnly(),
	}
	userType = &resourceType{
		name: "User",
		keys: map[string]directory.Key{
			"id": directory.ByID, "externalid": directory.ByExternalID, "username": directory.ByName, "emails": directory.ByEmail, "emails.value": directory.ByEmail,
		},
		core: slices.Concat(
			attributes{
				single("userName", "string").unique(), single("active", "boolean"),
				single("name", "complex", texts("formatted familyName givenName middleName honorificPrefix honorificSuffix")...),
			},
			texts("displayName nickName profileUrl title userType preferredLanguage locale timezone"),
			attributes{
				labelled("emails", "value display"), labelled("phoneNumbers", "value display"), labelled("ims", "value display"),
				labelled("photos", "value display"), labelled("entitlements", "value display"), labelled("roles", "value display"),
				labelled("addresses", "formatted streetAddress locality region postalCode country"),
				several("groups", texts("value display")...).readOnly(),
			}),
		extension: append(texts("employeeNumber costCenter organization division department"), single("manager", "complex", texts("value displayName")...)),
	}
	members   = several("members", single("value", "string").exact())
	groupType = &resourceType{
		name: "Group", core: attributes{single("displayName", "string").unique(), members},
		keys: map[string]directory.Key{"id": directory.ByID, "externalid": directory.ByExternalID, "displayname": directory.ByName},
	}
)

func (t *resourceType) schema() string   { return coreSchemas + t.name }
func (t *resourceType) endpoint() string { return "/" + t.name + "s" }
func (t *resourceType) all() attributes  { return slices.Concat(common, t.core, t.extension) }

// unqualified takes the name of a schema off a path. It returns false if that is none of the type's.
func (t *resourceType) unqualified(path string) (string, bool) {
	for _, schema := range []string{t.schema() + ":", enterpriseSchema + ":"} {
		if len(path) > len(schema) && strings.EqualFold(path[:len(schema)], schema) {
			return path[len(schema):], true
		}
	}
	name, _, _ := strings.Cut(path, "[")
	return path, !strings.Contains(name, ":")
}

// clean returns a value as it is kept, or nil for none. It takes what directories send in place of
// the right type: "False" for false, an item for a list of one and the reverse, and a text for its object.
func (a *attribute) clean(value any) (any, error) {
	items := itemsOf(value)
	if !a.MultiValued && len(items) > 1 {
		return nil, invalid("invalidValue", "%s takes one value, and not a list.", a.Name)
	}
	var cleaned []any
	for _, item := range items {
		item, err := a.cleanOne(item)
		if err != nil {
			return nil, err
		}
		if item != nil {
			cleaned = append(cleaned, item)
		}
	}
	switch {
	case cleaned == nil:
		return nil, nil
	case a.MultiValued:
		return cleaned, nil
	}
	return cleaned[0], nil
}

func (a *attribute) cleanOne(value any) (any, error) {
	if value == nil || value == "" {
		return nil, nil
	}
	object, isObject := value.(document)
	switch text := fmt.Sprint(value); {
	case a.Type == "complex" && isObject:
		return a.cleanObject(object)
	case a.Type == "complex" && a.SubAttributes.find("value") != nil:
		return a.cleanObject(document{"value": value})
	case a.Type == "boolean" && (strings.EqualFold(text, "true") || strings.EqualFold(text, "false")):
		return strings.EqualFold(text, "true"), nil
	case a.Type == "string" && !isObject && reflect.TypeOf(value).Kind() != reflect.Slice:
		return text, validation.Storable(a.Name, text)
	}
	return nil, invalid("invalidValue", "%s takes a value of the type %s.", a.Name, a.Type)
}

func (a *attribute) cleanObject(object document) (any, error) {
	cleaned := document{}
	for _, name := range slices.Sorted(maps.Keys(object)) {
		sub := a.SubAttributes.find(name)
		if sub == nil {
			continue
		}
		value, err := sub.clean(object[name])
		if err != nil {
			return nil, err
		}
		set(cleaned, sub.Name, value)
	}
	if len(cleaned) == 0 {
		return nil, nil
	}
	return cleaned, nil
}

// set stores a value, or removes the name if the value is empty.
func set(d document, name string, value any) {
	list, isList := value.([]any)
	object, isObject := value.(document)
	if value == nil || value == "" || isList && len(list) == 0 || isObject && len(object) == 0 {
		delete(d, name)
	} else {
		d[name] = value
	}
}

// itemsOf returns the values of an attribute, be they none, one or a list.
func itemsOf(value any) []any {
	if list, isList := value.([]any); isList || value == nil {
		return list
	}
	return []any{value}
}

// objectsOf is itemsOf for a complex attribute.
func objectsOf(value any) (objects []document) {
	for _, item := range itemsOf(value) {
		if object, ok := item.(document); ok {
			objects = append(objects, object)
		}
	}
	return objects
}

func textOf(d document, name string) string {
	text, _ := d[name].(string)
	return text
}
