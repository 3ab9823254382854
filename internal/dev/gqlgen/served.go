package main

import (
	"errors"
	"fmt"
	"go/types"
	"maps"
	"slices"
	"strings"

	"github.com/99designs/gqlgen/codegen"
)

const (
	servedFile    = "graph/served.txt"
	pagingPackage = "github.com/kith-server/kith/internal/base/paging"
)

// servedFields are the fields that may be served with no resolver, each as
// "Type.field". Left alone, gqlgen would serve any field of the schema that is
// named like a Go field or method, such as a secret column of a database row.
type servedFields map[string]bool

// parseServed reads lines such as "Webhook: id url". A type may take several lines.
func parseServed(list string) (servedFields, error) {
	served := servedFields{}
	for i, line := range strings.Split(list, "\n") {
		line, _, _ = strings.Cut(line, "#")
		if strings.TrimSpace(line) == "" {
			continue
		}
		typeName, fields, _ := strings.Cut(line, ":")
		if strings.TrimSpace(fields) == "" {
			return nil, fmt.Errorf("%s:%d: write a type, a colon and its fields, such as \"Webhook: id url\"", servedFile, i+1)
		}
		for field := range strings.FieldsSeq(fields) {
			name := strings.TrimSpace(typeName) + "." + field
			if served[name] {
				return nil, fmt.Errorf("%s:%d: %s is listed twice", servedFile, i+1, name)
			}
			served[name] = true
		}
	}
	return served, nil
}

func (servedFields) Name() string { return "served fields" }

// GenerateCode fails unless the fields that have no resolver are exactly those
// listed. It runs before gqlgen writes the code that would serve them.
func (served servedFields) GenerateCode(data *codegen.Data) error {
	var problems []error
	stale := maps.Clone(served)
	for _, object := range data.Objects {
		if object.Root || object.BuiltIn {
			continue
		}
		for _, field := range object.Fields {
			if field.IsResolver {
				continue
			}
			name := listedAs(object) + "." + field.Name
			if !served[name] {
				problems = append(problems, unlisted(object, field))
			}
			delete(stale, name)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(stale)) {
		problems = append(problems, fmt.Errorf("%s lists %s, which has a resolver or is not in the schema: take it off the list", servedFile, name))
	}
	return errors.Join(problems...)
}

// listedAs returns the name under which an object's fields are listed. That is
// its name in the schema, except that all pages share a line, as do all edges.
func listedAs(object *codegen.Object) string {
	named, ok := types.Unalias(object.Type).(*types.Named)
	if ok && named.TypeArgs().Len() > 0 && named.Obj().Pkg().Path() == pagingPackage {
		return "paging." + named.Obj().Name()
	}
	return object.Name
}

func unlisted(object *codegen.Object, field *codegen.Field) error {
	goType := types.TypeString(types.Unalias(object.Type), (*types.Package).Name)
	return fmt.Errorf(`%[1]s.%[2]s would be served straight from %[3]s.%[4]s, with no check.
	If everyone who can reach this type may read it, add %[2]s to %[5]s in %[6]s.
	If not, write a resolver for it in graph/, and add this under models in gqlgen.yml:
	  %[1]s: {fields: {%[2]s: {resolver: true}}}`,
		object.Name, field.Name, goType, field.GoFieldName, listedAs(object), servedFile)
}
