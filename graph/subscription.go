package graph

import (
	"context"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/streams"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/store"
)

type subscriptionResolver resolver

func (r subscriptionResolver) MyPrivileges(ctx context.Context, communityID store.ID) (<-chan []authorization.Action, error) {
	stream, err := r.app.Watcher.Privileges(ctx, communityID)
	return channel(ctx, stream), err
}

func (r subscriptionResolver) CommunityEvents(ctx context.Context, communityID store.ID, after *store.ID) (<-chan *store.Event, error) {
	stream, err := r.app.Watcher.Events(ctx, communityID, given(after))
	return channel(ctx, stream), err
}

func (r subscriptionResolver) InstallationEvents(ctx context.Context, after *store.ID) (<-chan *store.Event, error) {
	stream, err := r.app.Watcher.InstallationEvents(ctx, given(after))
	return channel(ctx, stream), err
}

func (r subscriptionResolver) NotificationReceived(ctx context.Context) (<-chan *store.Notification, error) {
	stream, err := r.app.Feed.Follow(ctx, r.app.Watcher)
	return channel(ctx, stream), err
}

// A pump moves one item from a stream to the channel that gqlgen reads. Were a
// goroutine to do that ahead of time, the item would wait there while its
// authorization grew old, and the error that ends a stream would have no way out.
type pump struct{ move func() error }

type pumpKey struct{}

func channel[T any](ctx context.Context, stream streams.Stream[T]) <-chan T {
	items := make(chan T, 1)
	if p, ok := ctx.Value(pumpKey{}).(*pump); ok && stream != nil {
		p.move = func() error {
			item, err := stream()
			if err == nil {
				items <- item
			}
			return err
		}
	}
	return items
}

// Dispatch begins an operation of any kind, under a view that is its alone. Each
// call of next waits for one response. It returns none once the operation is
// complete, and an error, for Present, if a subscription has ended.
func Dispatch(ctx context.Context, executor graphql.GraphExecutor, operation *graphql.OperationContext) (next func() (*graphql.Response, error)) {
	if operation.Operation.Operation == ast.Subscription {
		// Validation lets some of these through, and gqlgen then panics.
		fields := graphql.CollectFields(operation, operation.Operation.SelectionSet, []string{"Subscription"})
		if len(fields) != 1 || fields[0].Name == "__typename" {
			return func() (*graphql.Response, error) {
				return nil, fault.Input("query", "A subscription selects exactly one stream. Open another for each more.")
			}
		}
	}
	p := &pump{}
	responses, ctx := executor.DispatchOperation(context.WithValue(ctx, pumpKey{}, p), operation)
	return func() (*graphql.Response, error) {
		if p.move != nil {
			if err := p.move(); err != nil {
				return nil, err
			}
		}
		return responses(ctx), nil
	}
}
