package main

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
)

// gqlgenOutput is what gqlgen writes for an object and for a list, cut short.
const gqlgenOutput = `package generated

const description = "Pass it as after to go on. Nothing is deferred." // Nor does it go Concurrently.

func (ec *executionContext) _Hub(ctx context.Context, fields []graphql.CollectedField) graphql.Marshaler {
	out := graphql.NewFieldSet(fields)
	deferred := graphql.NewDeferredGroup(ctx)
	// Fields.
	out.Dispatch(ctx)
	if n := len(deferred.Defers); n > 0 {
		atomic.AddInt32(&ec.Deferred, int32(min(n, math.MaxInt32)))
		ec.ProcessDeferredGroup(deferred)
	}
	return out
}

func (ec *executionContext) marshalHubs(ctx context.Context, v []*Hub) graphql.Marshaler {
	return graphql.MarshalSliceConcurrently(ctx, len(v), 0, false, marshalHub)
}

func (e *executableSchema) Exec(ctx context.Context) graphql.ResponseHandler {
	switch opCtx.Operation.Operation {
	case ast.Subscription:
		var buf bytes.Buffer
		return func(ctx context.Context) *graphql.Response {
			buf.Reset()
		}
	}
}
`

// rewritten runs rewriteInTurn on a folder that holds the code and, as real
// output does, a file with nothing to rewrite.
func rewritten(t *testing.T, code string) (string, error) {
	t.Helper()
	folder := t.TempDir()
	for name, text := range map[string]string{"hub.generated.go": code, "root_.generated.go": "package generated\n"} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	failure := rewriteInTurn(folder)
	result, err := os.ReadFile(filepath.Join(folder, "hub.generated.go"))
	if err != nil {
		t.Fatal(err)
	}
	return string(result), failure
}

func wantError(t *testing.T, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("got %v, want an error with %q", err, part)
		}
	}
}

func TestOutputIsRewritten(t *testing.T) {
	code, err := rewritten(t, gqlgenOutput)
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"out := newObject(fields)", "var deferred graphql.DeferredGroup", "marshalInTurn(ctx, len(v), marshalHub)"} {
		if !strings.Contains(code, want) {
			t.Errorf("the result lacks %q:\n%s", want, code)
		}
	}
}

func TestRewriteThatMatchesNothingFails(t *testing.T) {
	for _, rewrite := range rewrites {
		_, err := rewritten(t, strings.ReplaceAll(gqlgenOutput, rewrite.from, "graphql.Renamed(ctx)"))
		wantError(t, err, "nothing in", strconv.Quote(rewrite.from))
	}
}

func TestConcurrencyThatRemainsFails(t *testing.T) {
	for statement, word := range map[string]string{
		"go f(i)":                                          "go",
		"var wg sync.WaitGroup":                            "WaitGroup",
		"var group errgroup.Group":                         "errgroup",
		"out.Concurrently(i, f)":                           "Concurrently",
		"out.ResolveConcurrently(op, &deferred, i, f)":     "ResolveConcurrently",
		"out.ResolveRootConcurrently(ctx, op, i, f)":       "ResolveRootConcurrently",
		"graphql.MarshalSliceConcurrently(ctx, len(v), 8)": "MarshalSliceConcurrently",
		"set := graphql.NewFieldSet(others)":               "NewFieldSet",
		"group := graphql.NewDeferredGroup(ctx)":           "NewDeferredGroup",
		"out.Defer(&deferred, i, f)":                       "deferred",
		"ec.ProcessDeferredGroup(group)":                   "ProcessDeferredGroup",
	} {
		_, err := rewritten(t, strings.Replace(gqlgenOutput, "// Fields.", statement, 1))
		wantError(t, err, "hub.generated.go may start goroutines", strconv.Quote(word))
	}
}
