package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/roster"
)

type syncMutations resolver

func (r syncMutations) SyncMembers(ctx context.Context, input model.SyncMembersInput) (*roster.Report, error) {
	return r.app.Roster.Sync(ctx, roster.Input{
		CommunityID: input.CommunityID, Members: input.Members, File: given(input.File).File, DateOrder: input.DateOrder, Options: input.Options,
	})
}
