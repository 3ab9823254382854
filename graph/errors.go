package graph

import (
	"context"
	"crypto/rand"
	"errors"
	"maps"
	"slices"

	"github.com/99designs/gqlgen/graphql"
	"github.com/99designs/gqlgen/graphql/errcode"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/kith-server/kith/internal/app"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

type gqlError = gqlerror.Error

// Present is the one place where an error becomes what a client sees. Coded
// errors pass; anything else is logged, and masked as INTERNAL.
func Present(ctx context.Context, a *app.App, err error) *gqlerror.Error {
	original, _ := errors.AsType[*gqlError](err)
	if original == nil {
		original = &gqlError{Err: err}
	}
	// Apollo's clients act on this very code and text.
	if original.Extensions["code"] == "PERSISTED_QUERY_NOT_FOUND" {
		return original
	}
	coded := classify(ctx, original)
	presented := &gqlError{
		Message: coded.Message, Path: original.Path, Locations: original.Locations,
		Extensions: map[string]any{"code": string(coded.Code)},
	}
	maps.Copy(presented.Extensions, coded.Details)
	report(ctx, a, coded, presented)
	return presented
}

func classify(ctx context.Context, err *gqlError) *fault.Error {
	if coded := fault.As(err); coded != nil {
		return coded
	}
	field := graphql.GetFieldContext(ctx)
	switch {
	case err.Rule == "MaxIntrospectionDepth":
		return fault.New(fault.LimitExceeded, "This introspection query nests too deeply. Ask for each type on its own.")
	case field != nil && field.Args == nil && len(field.Field.Arguments) > 0:
		// gqlgen leaves Args unset when it could not read one of them.
		name := lastName(err.Path)
		return fault.Input(name, "%s is not valid: %s.", name, err.Message)
	case errcode.GetErrorKind(gqlerror.List{err}) == errcode.KindProtocol, field == nil && err.Err == nil:
		if name := lastName(err.Path); name != "" {
			return fault.Input(name, "The request is not valid at %s: %s", err.Path, err.Message)
		}
		return fault.New(fault.BadUserInput, "The request is not valid: %s", err.Message)
	case store.IsOutage(err) || errors.Is(err, context.Canceled):
		return fault.As(engine.Unavailable(err))
	default:
		return &fault.Error{Code: fault.Internal, Message: "Something went wrong on the server. Try again, and quote the request ID if it goes on.", Cause: err}
	}
}

func lastName(path ast.Path) string {
	for _, element := range slices.Backward(path) {
		if name, ok := element.(ast.PathName); ok {
			return string(name)
		}
	}
	return ""
}

// report logs what an operator should know of: faults of the server's own, and
// refused mutations. It logs no message, since those may repeat what was typed.
func report(ctx context.Context, a *app.App, coded *fault.Error, presented *gqlError) {
	field := graphql.GetFieldContext(ctx)
	switch {
	case ctx.Err() != nil && coded.Cause != nil: // The client has gone.
	case coded.Code == fault.Internal:
		id := rand.Text()[:16]
		presented.Extensions["requestID"] = id
		a.Log.Error("request failed", "requestID", id, "path", presented.Path.String(), "error", coded.Cause)
	case coded.Cause != nil:
		a.Log.Warn("database unavailable", "error", coded.Cause)
	case field != nil && field.Object == "Mutation":
		var caller store.ID
		if v, ok := engine.Find(ctx); ok {
			caller = v.Caller().UserID
		}
		a.Refusals.Add(coded.Code)
		a.Log.Info("mutation refused", "mutation", field.Field.Name, "code", coded.Code, "user", caller)
	}
}
