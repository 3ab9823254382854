package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/resources"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/nullable"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

type (
	resourceQueries   resolver
	resourceMutations resolver
	resourceTypes     resolver

	resourceResolver        resolver
	resourceGrantResolver   resolver
	resourceRequestResolver resolver
	attachResultResolver    resolver
)

func (r resourceTypes) Resource() generated.ResourceResolver { return resourceResolver(r) }
func (r resourceTypes) ResourceGrant() generated.ResourceGrantResolver {
	return resourceGrantResolver(r)
}
func (r resourceTypes) ResourceRequest() generated.ResourceRequestResolver {
	return resourceRequestResolver(r)
}
func (r resourceTypes) AttachResult() generated.AttachResultResolver { return attachResultResolver(r) }

func (r resourceQueries) Resource(ctx context.Context, id store.ID) (*store.Resource, error) {
	return r.app.Resources.Find(ctx, id)
}

func (r resourceMutations) CreateResource(ctx context.Context, input resources.CreateInput) (*store.Resource, error) {
	return r.app.Resources.Create(ctx, input)
}

func (r resourceMutations) UpdateResource(ctx context.Context, input resources.UpdateInput, replaces *resources.UpdateInput) (*store.Resource, error) {
	input.Replaces = replaces
	return r.app.Resources.Update(ctx, input)
}

func (r resourceMutations) DeleteResource(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Resources.Delete(ctx, id)
}

func (r resourceMutations) SetResourceAccess(ctx context.Context, resourceID, userID store.ID, access store.ResourceAccess) (*store.Resource, error) {
	return r.app.Resources.SetAccess(ctx, resourceID, userID, access)
}

func (r resourceMutations) AttachResource(ctx context.Context, communityID, resourceID store.ID) (*resources.AttachResult, error) {
	return r.app.Resources.Attach(ctx, communityID, resourceID)
}

func (r resourceMutations) DetachResource(ctx context.Context, communityID, resourceID store.ID) (store.ID, error) {
	return resourceID, r.app.Resources.Detach(ctx, communityID, resourceID)
}

func (r userResolver) Resources(ctx context.Context, user *store.User, search *string, first *int, after *string) (*model.ResourceConnection, error) {
	return r.app.Resources.Of(ctx, user, given(search), page(first, after))
}

func (r communityResolver) Resources(ctx context.Context, c *store.Community, first *int, after *string) (*model.ResourceConnection, error) {
	return r.app.Resources.AttachedTo(ctx, c, page(first, after))
}

func resourceRequests(rows *paging.Page[*store.Request], err error) (*model.ResourceRequestConnection, error) {
	return paging.Map(rows, model.NewResourceRequest), err
}

func (r userResolver) ResourceRequests(ctx context.Context, user *store.User, status *store.RequestStatus, first *int, after *string) (*model.ResourceRequestConnection, error) {
	return resourceRequests(r.app.Resources.RequestsOf(ctx, user, status, page(first, after)))
}

func (r communityResolver) ResourceRequests(ctx context.Context, c *store.Community, status *store.RequestStatus, first *int, after *string) (*model.ResourceRequestConnection, error) {
	return resourceRequests(r.app.Resources.RequestsIn(ctx, c, status, page(first, after)))
}

func (r resourceResolver) ExternalID(_ context.Context, resource *store.Resource) (*string, error) {
	return nullable.Text(string(resource.ExternalRef)), nil
}

func (r resourceResolver) MyAccess(ctx context.Context, resource *store.Resource) (store.ResourceAccess, error) {
	return resources.Access(engine.From(ctx), resource.ID)
}

func (r resourceResolver) AccessList(ctx context.Context, resource *store.Resource, first *int, after *string) (*model.ResourceGrantConnection, error) {
	return r.app.Resources.AccessList(ctx, resource, page(first, after))
}

func (r resourceResolver) Communities(ctx context.Context, resource *store.Resource, first *int, after *string) (*communityPage, error) {
	return r.app.Resources.Communities(ctx, resource, page(first, after))
}

func (r resourceGrantResolver) User(ctx context.Context, grant *store.ResourceGrant) (*store.User, error) {
	card, err := engine.From(ctx).Facts.Contributor(grant.UserID)
	user, _ := card.(*store.User)
	return user, err
}

func (r attachResultResolver) Request(_ context.Context, result *resources.AttachResult) (*model.ResourceRequest, error) {
	return model.NewResourceRequest(result.Pending), nil
}

func (r resourceRequestResolver) Resource(ctx context.Context, request *model.ResourceRequest) (*store.Resource, error) {
	resource, err := resources.Rows.Get(engine.From(ctx).Cache, request.ResourceID)
	if err == nil && resource == nil {
		return nil, fault.Missing("resource")
	}
	return resource, err
}

func (r resourceRequestResolver) RequestedBy(ctx context.Context, request *model.ResourceRequest) (*store.User, error) {
	return engine.From(ctx).Facts.Author(request.SenderID)
}

func (r resourceRequestResolver) CanDecide(ctx context.Context, request *model.ResourceRequest) (bool, error) {
	sides, err := resources.Sides(engine.From(ctx), request.Request)
	return sides.Asked, err
}

func (r resourceRequestResolver) CanCancel(ctx context.Context, request *model.ResourceRequest) (bool, error) {
	sides, err := resources.Sides(engine.From(ctx), request.Request)
	return sides.Asking, err
}
