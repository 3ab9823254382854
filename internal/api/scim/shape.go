package scim

import (
	"slices"
	"strings"
)

// A shape says which attributes to return. Names that Kith does not know are passed over.
type shape struct{ Attributes, ExcludedAttributes []string }

func (c *call) shape() shape {
	names := func(parameter string) []string {
		return strings.FieldsFunc(c.r.URL.Query().Get(parameter), func(r rune) bool { return r == ',' || r == ' ' })
	}
	return shape{names("attributes"), names("excludedAttributes")}
}

// names reports whether some paths name a part of an attribute, or the whole of it.
func (t *resourceType) names(paths []string, a, part *attribute) bool {
	return slices.ContainsFunc(paths, func(path string) bool {
		if strings.EqualFold(path, enterpriseSchema) {
			return slices.Contains(t.extension, a)
		}
		path, _ = t.unqualified(path)
		return strings.EqualFold(path, a.Name) || part != nil && strings.EqualFold(path, a.Name+"."+part.Name)
	})
}

// shows reports whether a shape has a part of an attribute, or with nil an attribute that has no parts.
func (t *resourceType) shows(s shape, a, part *attribute) bool {
	return a.Name == "id" || (len(s.Attributes) == 0 || t.names(s.Attributes, a, part)) && !t.names(s.ExcludedAttributes, a, part)
}

// show returns some documents as they are sent.
func (from shelf) show(page []document, s shape) ([]document, error) {
	if err := from.complete(page, s); err != nil {
		return nil, err
	}
	for _, a := range from.all() {
		from.trim(page, a, s)
	}
	for _, d := range page {
		extension := document{}
		for _, a := range from.extension {
			set(extension, a.Name, d[a.Name])
			delete(d, a.Name)
		}
		d["schemas"] = []string{from.schema()}
		if len(extension) > 0 {
			d["schemas"], d[enterpriseSchema] = []string{from.schema(), enterpriseSchema}, extension
		}
	}
	return page, nil
}

// trim takes out of some documents what a shape does not have of an attribute.
func (t *resourceType) trim(page []document, a *attribute, s shape) {
	hidden := slices.DeleteFunc(slices.Clone(a.SubAttributes), func(part *attribute) bool { return t.shows(s, a, part) })
	wholly := len(hidden) == len(a.SubAttributes) && (a.Type == "complex" || !t.shows(s, a, nil))
	for _, d := range page {
		if wholly {
			delete(d, a.Name)
		}
		for _, object := range objectsOf(d[a.Name]) {
			for _, part := range hidden {
				delete(object, part.Name)
			}
		}
	}
}
