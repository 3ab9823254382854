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
	"github.com/kith-server/kith/internal/engine"
)

// NewServer returns the API over the given transports, with its limits and its
// error codes. Each operation's context must have been through Engine.Begin.
func NewServer(a *app.App, memory *AnswerMemory, transports ...graphql.Transport) *handler.Server {
	schema := generated.NewExecutableSchema(generated.Config{Resolvers: newRoot(a)})
	server := handler.New(schema)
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
	server.Use(retries{a})
	server.Use(answerLimit{a, memory, newWideTurns(runtime.GOMAXPROCS(0))})
	server.Use(requiredVariables{})
	server.AroundFields(aroundFields(findReferenceSlots(schema.Schema())))
	return server
}

// aroundFields is what stands between every field and its resolver.
func aroundFields(slots referenceSlots) graphql.FieldMiddleware {
	return func(ctx context.Context, resolve graphql.Resolver) (any, error) {
		field := graphql.GetFieldContext(ctx)
		if field.Object == "Query" || field.Object == "Mutation" || field.Object == "Subscription" {
			if err := requireScope(engine.From(ctx).Caller(), field.Field.Name); err != nil {
				return nil, err
			}
		}
		if field.Object == "Mutation" {
			ctx = withReceipts(ctx, field)
		}
		if len(field.Args) == 0 {
			return resolve(ctx)
		}
		if err := slots.resolve(engine.From(ctx), field); err != nil {
			return nil, err
		}
		return bindCursors(ctx, field, resolve)
	}
}

// Schema returns the schema that is served.
func Schema() *ast.Schema { return generated.NewExecutableSchema(generated.Config{}).Schema() }

// WriteSchema writes the schema in GraphQL's own language.
func WriteSchema(w io.Writer) {
	formatter.NewFormatter(w, formatter.WithIndent("  ")).FormatSchema(Schema())
}
