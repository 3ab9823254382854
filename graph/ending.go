package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/endings"
	"github.com/kith-server/kith/internal/store"
)

type endingQueries resolver

func (r endingQueries) PreviewEnding(ctx context.Context, input endings.Input) (*endings.Ending, error) {
	return r.app.Endings.Preview(ctx, input)
}

func (r endingQueries) WhereCanBan(ctx context.Context, contributorID store.ID, search *string, first *int, after *string) (*model.CommunityConnection, error) {
	return r.app.Asking.WhereCanBan(ctx, contributorID, given(search), page(first, after))
}
