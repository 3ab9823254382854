package main

import (
	"fmt"
	"go/scanner"
	"go/token"
	"os"
	"path/filepath"
	"regexp"
	"slices"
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

// rewrites are made in gqlgen's output. marshalInTurn and newObject are in
// graph/internal/generated/in_turn.go.
var rewrites = []struct{ from, to string }{
	{"graphql.NewFieldSet(fields)", "newObject(fields)"},
	{"graphql.MarshalSliceConcurrently(ctx, len(v), 0, false, ", "marshalInTurn(ctx, len(v), "},
	// Only a concurrent field can be deferred, so no object need prepare for it.
	{"deferred := graphql.NewDeferredGroup(ctx)", emptyGroup},
	// A subscription would keep the memory of its largest event for as long as it is open.
	{
		"var buf bytes.Buffer\n\t\treturn func(ctx context.Context) *graphql.Response {\n\t\t\tbuf.Reset()",
		"return func(ctx context.Context) *graphql.Response {\n\t\t\tvar buf bytes.Buffer",
	},
}

// These two stay in every object's code. The second would start a goroutine if
// the group had any fields, and it has none so long as nothing else names it.
const (
	emptyGroup   = "var deferred graphql.DeferredGroup"
	processGroup = `if n := len(deferred.Defers); n > 0 {
		atomic.AddInt32(&ec.Deferred, int32(min(n, math.MaxInt32)))
		ec.ProcessDeferredGroup(deferred)
	}`
)

// concurrentWord matches the keyword and the names by which gqlgen's code starts
// goroutines, or hands work to something that does.
var concurrentWord = regexp.MustCompile(`^(go|\w*Concurrently|NewFieldSet|deferred|NewDeferredGroup|ProcessDeferredGroup|WaitGroup|errgroup)$`)

const templatesChanged = "Resolvers share state that has no lock, so compare gqlgen's codegen/*.gotpl with internal/dev/gqlgen/in_turn.go, and bring the latter up to date"

// rewriteInTurn has the generated code in a folder marshal objects and lists
// without goroutines. It fails if that code is not what the rewrites expect, as
// may happen with a new version of gqlgen.
func rewriteInTurn(folder string) error {
	files, err := filepath.Glob(filepath.Join(folder, "*.generated.go"))
	if err != nil {
		return err
	}
	matches := make([]int, len(rewrites))
	for _, file := range files {
		original, err := os.ReadFile(file)
		if err != nil {
			return err
		}
		code := string(original)
		for i, rewrite := range rewrites {
			matches[i] += strings.Count(code, rewrite.from)
			code = strings.ReplaceAll(code, rewrite.from, rewrite.to)
		}
		if word := findConcurrency(code); word != "" {
			return fmt.Errorf("%s may start goroutines: it still has %q. %s", file, word, templatesChanged)
		}
		if err := os.WriteFile(file, []byte(code), 0o644); err != nil {
			return err
		}
	}
	if i := slices.Index(matches, 0); i >= 0 {
		return fmt.Errorf("nothing in %s matches %q. %s", folder, rewrites[i].from, templatesChanged)
	}
	return nil
}

// findConcurrency returns the first concurrentWord in some Go code, or "". It
// passes over comments and strings, which hold the schema's prose.
func findConcurrency(code string) string {
	code = strings.NewReplacer(emptyGroup, "", processGroup, "").Replace(code)
	var words scanner.Scanner
	words.Init(token.NewFileSet().AddFile("", -1, len(code)), []byte(code), nil, 0)
	for {
		_, kind, word := words.Scan()
		if kind == token.EOF {
			return ""
		}
		if concurrentWord.MatchString(word) {
			return word
		}
	}
}
