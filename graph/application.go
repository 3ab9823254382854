package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

type (
	applicationMutations resolver
	applicationTypes     resolver

	applicationResolver resolver
)

func (r applicationTypes) Application() generated.ApplicationResolver { return applicationResolver(r) }

func (r applicationMutations) SetApplicationForm(ctx context.Context, communityID store.ID, questions, replaces []*membership.QuestionInput) ([]*store.FormQuestion, error) {
	return r.app.Memberships.SetForm(ctx, communityID, questions, replaces)
}

func (r applicationMutations) CreateApplication(ctx context.Context, input membership.ApplyInput) (*model.Application, error) {
	row, err := r.app.Memberships.Apply(ctx, input)
	return model.NewApplication(row), err
}

func applications(rows *paging.Page[*store.Request], err error) (*model.ApplicationConnection, error) {
	return paging.Map(rows, model.NewApplication), err
}

func (r communityResolver) Applications(ctx context.Context, c *store.Community, status *store.RequestStatus, first *int, after *string) (*model.ApplicationConnection, error) {
	return applications(r.app.Memberships.RequestsIn(ctx, c, store.Application, status, page(first, after)))
}

func (r userResolver) Applications(ctx context.Context, user *store.User, status *store.RequestStatus, first *int, after *string) (*model.ApplicationConnection, error) {
	return applications(r.app.Memberships.RequestsOf(ctx, user.ID, store.Application, status, page(first, after)))
}

func (r organizationResolver) Applications(ctx context.Context, c *store.Community, status *store.RequestStatus, first *int, after *string) (*model.ApplicationConnection, error) {
	return applications(r.app.Memberships.RequestsOf(ctx, c.ID, store.Application, status, page(first, after)))
}

func (r applicationResolver) Contributor(ctx context.Context, a *model.Application) (store.Contributor, error) {
	return engine.From(ctx).Facts.Contributor(a.ContributorID)
}
