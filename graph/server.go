package graph

import (
	"context"
	"fmt"
	"io"
	"runtime"
	"runtime/debug"

	"github.com/99designs/gqlgen/graphql"
	"github.com/99designs/gqlgen/graphql/handler"
	"github.com/99designs/gqlgen/graphql/handler/extension"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/formatter"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/internal/app"
)

// NewServer returns the API over the given transports, with its limits and its
// error codes. Each operation's context must have been through Engine.Begin.
func NewServer(a *app.App, memory *AnswerMemory, transports ...graphql.Transport) *handler.Server {
	server := handler.New(generated.NewExecutableSchema(generated.Config{Resolvers: newRoot(a)}))
	for _, transport := range transports {
		server.AddTransport(transport)
	}
	queries := newQueryCache()
	server.SetQueryCache(queries)
	server.SetParserTokenLimit(maxTokens)
	server.SetErrorPresenter(func(ctx context.Context, err error) *gqlError { return countError(ctx, Present(ctx, a, err)) })
	server.SetRecoverFunc(func(_ context.Context, cause any) error {
		return fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
	})
	server.Use(extension.Introspection{})
	server.Use(extension.AutomaticPersistedQuery{Cache: newTextCache()})
	server.Use(limits{queries, newSearchTurns()})
	server.Use(answerLimit{a, memory, newWideTurns(runtime.GOMAXPROCS(0))})
	server.Use(requiredVariables{})
	server.AroundFields(bindCursors)
	return server
}

// Schema returns the schema that is served.
func Schema() *ast.Schema { return generated.NewExecutableSchema(generated.Config{}).Schema() }

// WriteSchema writes the schema in GraphQL's own language.
func WriteSchema(w io.Writer) {
	formatter.NewFormatter(w, formatter.WithIndent("  ")).FormatSchema(Schema())
}
