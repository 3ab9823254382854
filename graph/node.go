package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/store"
)

type nodeQueries resolver

// Node asks each area in turn, with its own checks. IDs do not say what they name.
func (r nodeQueries) Node(ctx context.Context, id store.ID) (model.Node, error) {
	if !validation.IsID(string(id)) {
		return nil, nil
	}
	finders := []func() (model.Node, error){
		func() (model.Node, error) { return asNode(communityQueries(r).Community(ctx, id)) },
		func() (model.Node, error) { return asNode(r.app.Identity.Find(ctx, string(id))) },
		func() (model.Node, error) { return asNode(r.app.Services.Find(ctx, id)) },
		func() (model.Node, error) { return asNode(r.app.Resources.Find(ctx, id)) },
		func() (model.Node, error) { return asRequest(r.app.Requests.Find(ctx, id)) },
		func() (model.Node, error) { return asNode(r.app.Webhooks.Find(ctx, id)) },
	}
	for _, find := range finders {
		if node, err := find(); node != nil || err != nil {
			return node, err
		}
	}
	return nil, nil
}

// asNode keeps a nil pointer from becoming an interface that is not nil.
func asNode[T any](found *T, err error) (model.Node, error) {
	if found == nil {
		return nil, err
	}
	return found, err
}
