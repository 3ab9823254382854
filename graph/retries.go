package graph

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/json"
	"io"
	"slices"

	"github.com/99designs/gqlgen/graphql"

	"github.com/kith-server/kith/internal/app"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
)

const (
	// maxKeptAnswer bounds an answer that is kept whole. A larger one is put together again from the receipts of its writes.
	maxKeptAnswer = 1 << 20
	// keyExtension stands in for the header on a WebSocket, whose operations have none of their own.
	keyExtension = "idempotencyKey"
)

// retries gives a mutation that comes again with its Idempotency-Key the answer that it had.
type retries struct{ app *app.App }

func (retries) ExtensionName() string                   { return "Retries" }
func (retries) Validate(graphql.ExecutableSchema) error { return nil }

type receiptsKey struct{}

func (r retries) InterceptResponse(ctx context.Context, next graphql.ResponseHandler) *graphql.Response {
	v, begun := engine.Find(ctx)
	if !begun || v.ReadOnly || v.Caller().Anonymous() || !graphql.HasOperationContext(ctx) {
		return next(ctx)
	}
	operation := graphql.GetOperationContext(ctx)
	extension, _ := operation.Extensions[keyExtension].(string)
	key := cmp.Or(extension, v.Caller().Retry.Key)
	// Errors that are there already are those of a request that was not valid.
	if key == "" || operation.Operation == nil || len(graphql.GetErrors(ctx)) > 0 {
		return next(ctx)
	}
	response, err := r.answerOnce(ctx, key, operation, next)
	if err != nil {
		return GivenUp(ctx, r.app, err)
	}
	return response
}

func (r retries) answerOnce(ctx context.Context, key string, operation *graphql.OperationContext, next graphql.ResponseHandler) (*graphql.Response, error) {
	body, err := bodyOf(operation)
	if err != nil {
		return nil, err
	}
	receipts, err := r.app.Writer.Receipts(ctx, key, body)
	if err != nil {
		return nil, err
	}
	var earlier *graphql.Response
	if answered, err := receipts.Answer(ctx, &earlier); answered || err != nil {
		return earlier, err
	}
	response := next(context.WithValue(ctx, receiptsKey{}, receipts))
	if response == nil || len(response.Data) > maxKeptAnswer || slices.ContainsFunc(response.Errors, mayPass) {
		return response, nil
	}
	// If this fails the writes have their own receipts. And a twin's refusal must not hide what this one did.
	kept, err := write.KeepAnswer(ctx, receipts, response)
	if err != nil || len(kept.Errors) > len(response.Errors) {
		return response, nil //nolint:nilerr // The answer is right, kept or not.
	}
	return kept, nil
}

// mayPass reports whether an error is one that asks for the request to be sent again.
func mayPass(err *gqlError) bool {
	code, _ := err.Extensions["code"].(string)
	return slices.Contains([]fault.Code{fault.Unavailable, fault.Internal, fault.RateLimited}, fault.Code(code))
}

// withReceipts returns the context for one field of a mutation, whose writes get receipts if the request has a key.
func withReceipts(ctx context.Context, field *graphql.FieldContext) context.Context {
	if receipts, has := ctx.Value(receiptsKey{}).(*write.Receipts); has {
		return receipts.Part(ctx, field.Field.Alias)
	}
	return ctx
}

// bodyOf is what must be the same in a request that comes again. A file counts by its contents.
func bodyOf(operation *graphql.OperationContext) ([]byte, error) {
	variables, err := withFilesHashed(operation.Variables)
	if err != nil {
		return nil, err
	}
	return json.Marshal([]any{operation.RawQuery, operation.Operation.Name, variables})
}

// withFilesHashed looks only into objects, since no argument takes a list of files.
func withFilesHashed(value any) (_ any, err error) {
	switch v := value.(type) {
	case graphql.Upload:
		sum := sha256.New()
		if _, err := io.Copy(sum, v.File); err != nil {
			return nil, err
		}
		_, err = v.File.Seek(0, io.SeekStart)
		return sum.Sum(nil), err
	case map[string]any:
		hashed := make(map[string]any, len(v))
		for name, inner := range v {
			if hashed[name], err = withFilesHashed(inner); err != nil {
				return nil, err
			}
		}
		return hashed, nil
	}
	return value, nil
}
