package main

import (
	"bytes"
	"os"
	"path/filepath"

	"github.com/99designs/gqlgen/codegen"
)

// fieldsInTurn has every object's fields resolved one after another. Most answer
// from memory in less time than a goroutine takes to start, and loads are
// batched by what a list expects, not by what happens to run at once.
type fieldsInTurn struct{}

func (fieldsInTurn) Name() string { return "fields in turn" }

func (fieldsInTurn) GenerateCode(data *codegen.Data) error {
	for _, object := range data.Objects {
		object.DisableConcurrency = true
	}
	return nil
}

// listsInTurn does the same for the items of lists, by calling marshalInTurn,
// which stands beside the generated code.
func listsInTurn(folder string) error {
	files, err := filepath.Glob(filepath.Join(folder, "*.generated.go"))
	for i := 0; err == nil && i < len(files); i++ {
		var code []byte
		if code, err = os.ReadFile(files[i]); err == nil {
			code = bytes.ReplaceAll(code, []byte("graphql.MarshalSliceConcurrently(ctx, len(v), 0, false, "), []byte("marshalInTurn(ctx, len(v), "))
			err = os.WriteFile(files[i], code, 0o644)
		}
	}
	return err
}
