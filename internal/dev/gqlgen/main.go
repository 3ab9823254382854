// Command gqlgen runs gqlgen with gqlgen.yml, and with two changes that it has
// no setting for: the output is the same every time, and it starts no goroutines.
package main

import (
	"fmt"
	"go/types"
	"io"
	"log"
	"os"

	"github.com/99designs/gqlgen/api"
	"github.com/99designs/gqlgen/codegen"
	"github.com/99designs/gqlgen/codegen/config"
)

func main() {
	log.SetOutput(io.Discard) // gqlgen logs a line for each field that gets a resolver.
	cfg, err := config.LoadConfig("gqlgen.yml")
	if err == nil {
		err = api.Generate(cfg, api.AddPlugin(plainNames{}), api.AddPlugin(fieldsInTurn{}))
	}
	if err == nil {
		err = listsInTurn(cfg.Exec.Dir())
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// plainNames makes the marshalling functions name each type without its alias.
// gqlgen would take whichever it met last, in map order, and CI could then not
// tell stale code from fresh.
type plainNames struct{}

func (plainNames) Name() string { return "plain names" }

func (plainNames) GenerateCode(data *codegen.Data) error {
	for key, shared := range data.ReferencedTypes {
		plain := *shared
		plain.GO, plain.Target = unalias(plain.GO), unalias(plain.Target)
		data.ReferencedTypes[key] = &plain
	}
	return nil
}

func unalias(t types.Type) types.Type {
	switch t := types.Unalias(t).(type) {
	case *types.Pointer:
		return types.NewPointer(unalias(t.Elem()))
	case *types.Slice:
		return types.NewSlice(unalias(t.Elem()))
	default:
		return t
	}
}
