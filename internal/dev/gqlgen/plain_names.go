package main

import (
	"go/types"

	"github.com/99designs/gqlgen/codegen"
)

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
