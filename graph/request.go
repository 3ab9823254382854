package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/store"
)

type (
	requestQueries   resolver
	requestMutations resolver
)

func asRequest(row *store.Request, err error) (model.Request, error) {
	return model.NewRequest(row), err
}

func (r requestQueries) Request(ctx context.Context, id store.ID) (model.Request, error) {
	return asRequest(r.app.Requests.Find(ctx, id))
}

func (r requestMutations) AcceptRequest(ctx context.Context, id store.ID, acceptRules []store.ID) (model.Request, error) {
	return asRequest(r.app.Requests.Accept(ctx, id, acceptRules))
}

func (r requestMutations) DenyRequest(ctx context.Context, id store.ID, reason *string) (model.Request, error) {
	return asRequest(r.app.Requests.Deny(ctx, id, given(reason)))
}

func (r requestMutations) CancelRequest(ctx context.Context, id store.ID) (model.Request, error) {
	return asRequest(r.app.Requests.Cancel(ctx, id))
}

func (r communityResolver) MyRequest(ctx context.Context, c *store.Community, contributorID *store.ID) (model.Request, error) {
	return asRequest(r.app.Memberships.OwnRequest(ctx, c, given(contributorID)))
}

func (r communityResolver) MyDeniedApplication(ctx context.Context, c *store.Community, contributorID *store.ID) (*model.Application, error) {
	row, err := r.app.Memberships.DeniedApplication(ctx, c, given(contributorID))
	return model.NewApplication(row), err
}

func (r communityResolver) RepresentedInvitations(ctx context.Context, c *store.Community) ([]*model.Invitation, error) {
	rows, err := r.app.Memberships.RepresentedInvitations(ctx, c)
	invitations := make([]*model.Invitation, len(rows))
	for i, row := range rows {
		invitations[i] = model.NewInvitation(row)
	}
	return invitations, err
}

func (r communityResolver) MyResourceRequests(ctx context.Context, c *store.Community, status *store.RequestStatus, first *int, after *string) (*model.ResourceRequestConnection, error) {
	return resourceRequests(r.app.Resources.OwnRequestsIn(ctx, c, status, page(first, after)))
}
