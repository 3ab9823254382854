package authzen

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/asking"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
)

// Requests are read from maps, since decoding into structs would match names in
// any letter case, where the specification ignores those it does not know.
type object = map[string]any

// An entity is a subject or a resource.
type entity struct {
	Type       string `json:"type"`
	ID         string `json:"id"`
	Properties object `json:"-"`
}

// attributes returns the entity as conditions see it.
func (e entity) attributes() object {
	return withProperties(object{"type": e.Type, "id": e.ID}, e.Properties)
}

func withProperties(attributes, properties object) object {
	if properties != nil {
		attributes["properties"] = properties
	}
	return attributes
}

// A request is an evaluation, or a search that leaves one part open.
type request struct {
	subject, resource         entity
	action                    authz.Action
	actionProperties, context object
}

// A part is what a search leaves open.
type part string

const (
	nothing      part = ""
	subjectPart  part = "subject"
	resourcePart part = "resource"
	actionPart   part = "action"
)

// A reader takes values out of a request, and keeps the first mistake.
type reader struct{ validation.Form }

func readRequest(body object, open part) (request, error) {
	var r reader
	in := request{
		subject: r.entity(body, subjectPart, open), resource: r.entity(body, resourcePart, open),
		context: optional[object](&r, body, "", "context", "an object"),
	}
	if open != actionPart {
		action := required[object](&r, body, "", "action", "an object")
		in.actionProperties = optional[object](&r, action, "action.", "properties", "an object")
		var err error
		in.action, err = asking.ParseAction(r.text(action, "action.", "name"))
		r.Fail(err)
	}
	return in, r.Err
}

func (r *reader) entity(body object, which, open part) entity {
	fields, prefix := required[object](r, body, "", string(which), "an object"), string(which)+"."
	e := entity{Type: r.text(fields, prefix, "type"), Properties: optional[object](r, fields, prefix, "properties", "an object")}
	if which != open {
		e.ID = r.text(fields, prefix, "id")
	}
	return e
}

// text reads an identifier. It is compared as it was sent, so nothing is trimmed.
func (r *reader) text(from object, prefix, key string) string {
	value := required[string](r, from, prefix, key, "a string")
	r.Required(prefix+key, value, validation.MaxMessage)
	return value
}

func required[T any](r *reader, from object, prefix, key, sort string) T {
	if from[key] == nil {
		r.Fail(fault.Input(prefix+key, "%s is missing. It must be %s.", prefix+key, sort))
	}
	return optional[T](r, from, prefix, key, sort)
}

func optional[T any](r *reader, from object, prefix, key, sort string) T {
	value, ok := from[key].(T)
	if !ok && from[key] != nil {
		r.Fail(fault.Input(prefix+key, "%s must be %s.", prefix+key, sort))
	}
	return value
}
