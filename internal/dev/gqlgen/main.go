// Command gqlgen generates graph/internal/generated from the schema and
// gqlgen.yml. Run it from the top of the repository.
//
// It is gqlgen with four changes that gqlgen has no setting for. No field is
// served without a resolver unless it is listed (served.go), the output starts
// no goroutines (in_turn.go), it is the same every time (plain_names.go), and
// Federation's fields have plain resolvers (federation.go).
package main

import (
	"fmt"
	"io"
	"log"
	"os"

	"github.com/99designs/gqlgen/api"
	"github.com/99designs/gqlgen/codegen/config"
)

func main() {
	log.SetOutput(io.Discard) // gqlgen logs a line for each field that gets a resolver.
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run() error {
	cfg, err := config.LoadConfig("gqlgen.yml")
	if err != nil {
		return err
	}
	list, err := os.ReadFile(servedFile)
	if err != nil {
		return err
	}
	served, err := parseServed(string(list))
	if err != nil {
		return err
	}
	err = api.Generate(cfg, api.AddPlugin(served), api.AddPlugin(plainNames{}), api.AddPlugin(fieldsInTurn{}), api.AddPlugin(federationResolvers{}))
	if err != nil {
		return err
	}
	return rewriteInTurn(cfg.Exec.Dir())
}
