package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/99designs/gqlgen/codegen"
)

// fieldsInTurn has every object's fields resolved one after another. Most answer
// from memory in less time than a goroutine takes to start, and loads are
// batched by what a list expects, not by what happens to run at once.
type fieldsInTurn struct{}

func (fieldsInTurn) Name() string { return "fields in turn" }

func (fieldsInTurn) GenerateCode(data *codegen.Data) error {
	for _, t := range data.ReferencedTypes {
		if t.IsContext {
			return fmt.Errorf("%s is written with a context, which marshalInTurn has moved on by then: give it a marshaler without one", t.GQL.Name())
		}
	}
	for _, object := range data.Objects {
		object.DisableConcurrency = true
	}
	return nil
}

var inTurn = strings.NewReplacer(
	// marshalInTurn and newObject stand beside the generated code.
	"graphql.NewFieldSet(fields)", "newObject(fields)",
	"graphql.MarshalSliceConcurrently(ctx, len(v), 0, false, ", "marshalInTurn(ctx, len(v), ",
	// Only a concurrent field can be deferred, so no object need prepare for it.
	"deferred := graphql.NewDeferredGroup(ctx)", "var deferred graphql.DeferredGroup",
)

// listsInTurn does the same for the items of lists.
func listsInTurn(folder string) error {
	files, err := filepath.Glob(filepath.Join(folder, "*.generated.go"))
	for i := 0; err == nil && i < len(files); i++ {
		var code []byte
		if code, err = os.ReadFile(files[i]); err == nil {
			err = os.WriteFile(files[i], []byte(inTurn.Replace(string(code))), 0o644)
		}
	}
	return err
}
