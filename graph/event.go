package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/audit"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

type (
	eventTypes resolver

	eventResolver resolver
)

func (r eventTypes) Event() generated.EventResolver { return eventResolver(r) }

func (r communityResolver) AuditLog(ctx context.Context, c *store.Community, filter *audit.Filter, first *int, after *string) (*model.EventConnection, error) {
	return audit.Log(ctx, c, filter, page(first, after))
}

func (r eventResolver) Type(_ context.Context, event *store.Event) (string, error) {
	return string(event.Type), nil
}

func (r eventResolver) Actor(ctx context.Context, event *store.Event) (*store.User, error) {
	actor, err := engine.From(ctx).Facts.Author(event.ActorID)
	if actor == nil || actor.IsService() {
		return nil, err
	}
	return actor, nil
}

func (r eventResolver) Contributor(ctx context.Context, event *store.Event) (store.Contributor, error) {
	return engine.From(ctx).Facts.Contributor(event.SubjectID)
}

func (r eventResolver) Community(ctx context.Context, event *store.Event) (*store.Community, error) {
	return r.app.Communities.Find(ctx, event.CommunityID)
}

func (r eventResolver) Data(_ context.Context, event *store.Event) (map[string]any, error) {
	return audit.Data(event), nil
}

func (r eventResolver) Sentence(ctx context.Context, event *store.Event) (string, error) {
	return audit.Sentence(engine.From(ctx), event)
}
