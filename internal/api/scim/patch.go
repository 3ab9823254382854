package scim

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	filter "github.com/scim2/filter-parser/v2"
)

const (
	maxOperations = 1000
	// maxItems bounds each list of a user's.
	maxItems = 100
)

// A verb is what an operation does.
type verb string

const (
	add     verb = "add"
	replace verb = "replace"
	remove  verb = "remove"
)

// An edit is an operation on one attribute that Kith keeps, checked and ready to apply.
type edit struct {
	verb      verb
	attribute *attribute
	// sub, if set, is the part of the attribute's values that it is about.
	sub *attribute
	// where, if set, picks some of those values, and seed is the value to begin from if it picks none.
	where *selection
	seed  document
	// value is clean, and nil for none.
	value any
}

// readPatch returns the edits in a request's body.
func (c *call) readPatch(t *resourceType, limit int64) (edits []edit, err error) {
	var body struct {
		Operations []struct {
			Op, Path string
			Value    any
		}
	}
	if err := c.read(limit, &body); err != nil {
		return nil, err
	}
	if n := len(body.Operations); n == 0 || n > maxOperations {
		return nil, invalid("invalidSyntax", "A PATCH has from 1 to %d Operations.", maxOperations)
	}
	for _, operation := range body.Operations {
		more, err := t.editsOf(verb(strings.ToLower(operation.Op)), strings.TrimSpace(operation.Path), operation.Value)
		if err != nil {
			return nil, err
		}
		edits = append(edits, more...)
	}
	return edits, nil
}

// readWhole returns the edits that make the resource in a request's body out of an empty one.
func (c *call) readWhole(t *resourceType, limit int64) ([]edit, error) {
	var body document
	if err := c.read(limit, &body); err != nil {
		return nil, err
	}
	return t.editsOf(replace, "", body)
}

// editsOf returns what an operation comes to. One on an attribute that Kith does not keep, or that is read-only, comes to nothing.
func (t *resourceType) editsOf(v verb, path string, value any) ([]edit, error) {
	if v != add && v != replace && v != remove {
		return nil, invalid("invalidSyntax", "An op is add, replace or remove, and not %.40q.", v)
	}
	switch isExtension := strings.EqualFold(path, enterpriseSchema); {
	case isExtension && (v == remove || value == nil):
		var edits []edit
		for _, a := range t.extension {
			edits = append(edits, edit{verb: remove, attribute: a})
		}
		return edits, nil
	case path == "" && v == remove:
		return nil, invalid("noTarget", "An operation that removes needs a path.")
	case path == "" || isExtension || strings.EqualFold(path, t.schema()):
		return t.editsOfEach(v, value)
	}
	e, err := t.target(path)
	if e == nil {
		return nil, err
	}
	e.verb = v
	if object, isObject := value.(document); isObject && v != remove && e.sub == nil && (e.where != nil || !e.attribute.MultiValued) && e.attribute.Type == "complex" {
		return e.ofEachPart(object)
	}
	e.value, err = cmp.Or(e.sub, e.attribute).clean(value)
	if err != nil && v == remove && !e.attribute.MultiValued {
		err = nil // What is sent along does not matter.
	}
	if err == nil && e.attribute == members && e.sub == nil && e.where == nil && len(itemsOf(e.value)) < len(itemsOf(value)) {
		return nil, invalid("invalidValue", "Each of the members needs a value, which is a user's id.")
	}
	if v == remove && e.value == nil && value != nil && e.attribute.MultiValued && e.where == nil {
		return nil, err // A list that names nobody must not be read as no list, which removes all.
	}
	return []edit{*e}, err
}

// editsOfEach is for an operation with no path. Each name in its value is one, and Entra puts whole paths there.
func (t *resourceType) editsOfEach(v verb, value any) (edits []edit, err error) {
	object, isObject := value.(document)
	if !isObject || len(object) > maxOperations {
		return nil, invalid("invalidValue", "An operation with no path takes an object of at most %d attributes.", maxOperations)
	}
	for _, path := range slices.Sorted(maps.Keys(object)) {
		if !t.mayKeep(path) {
			continue
		}
		more, err := t.editsOf(v, path, object[path])
		if err != nil {
			return nil, err
		}
		edits = append(edits, more...)
	}
	return edits, nil
}

// mayKeep reports whether a path begins with a schema or an attribute of the type's, however it goes on.
func (t *resourceType) mayKeep(path string) bool {
	rest, ours := t.unqualified(path)
	name := rest[:strings.IndexAny(rest+".", ".[")]
	return ours && t.all().find(name) != nil || strings.EqualFold(path, enterpriseSchema)
}

// ofEachPart splits an edit of a complex value, so that the parts which it leaves out stay.
func (e edit) ofEachPart(object document) (edits []edit, err error) {
	for _, name := range slices.Sorted(maps.Keys(object)) {
		if e.sub = e.attribute.SubAttributes.find(name); e.sub == nil {
			continue
		}
		if e.value, err = e.sub.clean(object[name]); err != nil {
			return nil, err
		}
		edits = append(edits, e)
	}
	return edits, nil
}

// target returns an edit of what a path names, or nil if that cannot be changed here.
func (t *resourceType) target(text string) (*edit, error) {
	if err := checkSize("invalidPath", text); err != nil || !t.mayKeep(text) {
		return nil, err
	}
	text, _ = t.unqualified(text)
	path, err := filter.ParsePath([]byte(text))
	if err != nil {
		return nil, invalid("invalidPath", "The path %.100q does not parse.", text)
	}
	e := &edit{attribute: t.all().find(path.AttributePath.AttributeName), seed: document{}}
	if e.attribute == nil || e.attribute.Mutability == "readOnly" {
		return nil, nil
	}
	if name := cmp.Or(path.SubAttributeName(), path.AttributePath.SubAttributeName()); name != "" {
		if e.sub = e.attribute.SubAttributes.find(name); e.sub == nil {
			return nil, nil
		}
	}
	if path.ValueExpression == nil {
		return e, nil
	}
	e.where = &selection{}
	if e.where.matches, err = e.where.compile(path.ValueExpression, e.attribute.SubAttributes, e.attribute); err != nil {
		return nil, err
	}
	for _, given := range equalities(path.ValueExpression, "") {
		sub := e.attribute.SubAttributes.find(given.path) // The filter has compiled, so there is one.
		value, err := sub.clean(given.value)
		if err != nil {
			return nil, err
		}
		set(e.seed, sub.Name, value)
	}
	return e, nil
}

// apply changes a document.
func (e edit) apply(d document) error {
	name := e.attribute.Name
	items := itemsOf(d[name])
	switch {
	case e.sub != nil || e.where != nil:
		items = e.applyWithin(objectsOf(d[name]))
	case e.verb == remove && e.attribute.MultiValued && e.value != nil:
		items = slices.DeleteFunc(items, e.names)
	case e.verb == remove:
		items = nil
	case e.verb == add && e.attribute.MultiValued:
		items = append(slices.DeleteFunc(items, e.names), e.items()...)
	default:
		items = e.items()
	}
	switch {
	case len(items) > maxItems:
		return invalid("invalidValue", "%s has at most %d values.", name, maxItems)
	case e.attribute.MultiValued || len(items) == 0:
		set(d, name, keepOnePrimary(items, e))
	default:
		set(d, name, items[0])
	}
	return nil
}

// items returns copies of the edit's values, since a write may apply it more than once.
func (e edit) items() (items []any) {
	for _, item := range itemsOf(e.value) {
		if object, isObject := item.(document); isObject {
			item = maps.Clone(object)
		}
		items = append(items, item)
	}
	return items
}

// names reports whether one of the edit's values is an item of a list, or has its value and type.
func (e edit) names(item any) bool {
	have, _ := item.(document)
	return slices.ContainsFunc(objectsOf(e.value), func(given document) bool {
		return maps.Equal(have, given) || given["value"] != nil && given["value"] == have["value"] && (given["type"] == nil || given["type"] == have["type"])
	})
}

// applyWithin is apply for some values of an attribute, or a part of them. Where
// there is none to change it adds one, as Entra expects of emails[type eq "work"].value.
func (e edit) applyWithin(objects []document) (items []any) {
	picks := func(object document) bool { return e.where == nil || e.where.matches(object) }
	removes := e.verb == remove || e.value == nil
	added := !removes && !slices.ContainsFunc(objects, picks)
	if added {
		objects = append(objects, maps.Clone(e.seed))
	}
	for i, object := range objects {
		switch {
		case !picks(object) && (!added || i < len(objects)-1):
		case e.sub == nil && removes:
			clear(object)
		case e.sub == nil:
			maps.Copy(object, objectsOf(e.value)[0])
		case removes:
			delete(object, e.sub.Name)
		default:
			object[e.sub.Name] = e.value
		}
		if len(object) > 0 {
			items = append(items, object)
		}
	}
	return items
}

// keepOnePrimary lets the value that an edit has made primary be the only such one.
func keepOnePrimary(items []any, e edit) []any {
	objects := objectsOf(items)
	isNew := func(object document) bool {
		return object["primary"] == true && (e.where != nil && e.where.matches(object) || e.sub == nil && e.names(object))
	}
	if i := slices.IndexFunc(objects, isNew); i >= 0 {
		for j, object := range objects {
			if j != i && object["primary"] == true {
				object["primary"] = false
			}
		}
	}
	return items
}
