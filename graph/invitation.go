package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/nullable"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

type (
	invitationMutations resolver
	invitationTypes     resolver

	invitationResolver   resolver
	inviteResultResolver resolver
)

func (r invitationTypes) Invitation() generated.InvitationResolver { return invitationResolver(r) }
func (r invitationTypes) InviteResult() generated.InviteResultResolver {
	return inviteResultResolver(r)
}

func (r invitationMutations) InviteToCommunity(ctx context.Context, input membership.InviteInput) ([]*membership.InviteResult, error) {
	return r.app.Memberships.Invite(ctx, input)
}

func (r invitationMutations) ResendInvitation(ctx context.Context, id store.ID) (*model.Invitation, error) {
	row, err := r.app.Memberships.Resend(ctx, id)
	return model.NewInvitation(row), err
}

func invitations(rows *paging.Page[*store.Request], err error) (*model.InvitationConnection, error) {
	return paging.Map(rows, model.NewInvitation), err
}

func (r communityResolver) Invitations(ctx context.Context, c *store.Community, status *store.RequestStatus, first *int, after *string) (*model.InvitationConnection, error) {
	return invitations(r.app.Memberships.RequestsIn(ctx, c, store.Invitation, status, page(first, after)))
}

func (r userResolver) Invitations(ctx context.Context, user *store.User, status *store.RequestStatus, first *int, after *string) (*model.InvitationConnection, error) {
	return invitations(r.app.Memberships.RequestsOf(ctx, user.ID, store.Invitation, status, page(first, after)))
}

func (r organizationResolver) Invitations(ctx context.Context, c *store.Community, status *store.RequestStatus, first *int, after *string) (*model.InvitationConnection, error) {
	return invitations(r.app.Memberships.RequestsOf(ctx, c.ID, store.Invitation, status, page(first, after)))
}

func (r inviteResultResolver) Invitation(_ context.Context, result *membership.InviteResult) (*model.Invitation, error) {
	return model.NewInvitation(result.Request), nil
}

func (r invitationResolver) Contributor(ctx context.Context, i *model.Invitation) (store.Contributor, error) {
	return engine.From(ctx).Facts.Contributor(i.ContributorID)
}

func (r invitationResolver) Email(_ context.Context, i *model.Invitation) (*string, error) {
	return nullable.Text(i.AddressText), nil
}

func (r invitationResolver) Message(ctx context.Context, i *model.Invitation) (*string, error) {
	note, err := consent.Note(engine.From(ctx), i.Request)
	return nullable.Text(note), err
}

func (r invitationResolver) InvitedBy(ctx context.Context, i *model.Invitation) (*store.User, error) {
	return engine.From(ctx).Facts.Author(i.SenderID)
}

func (r invitationResolver) Role(ctx context.Context, i *model.Invitation) (*store.Role, error) {
	return r.app.Roles.Offered(ctx, i.Request)
}
