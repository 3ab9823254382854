package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/passes"
	"github.com/kith-server/kith/internal/area/payments"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/nullable"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

type (
	passQueries   resolver
	passMutations resolver
	passTypes     resolver

	passResolver     resolver
	passTypeResolver resolver
)

func (r passTypes) Pass() generated.PassResolver         { return passResolver(r) }
func (r passTypes) PassType() generated.PassTypeResolver { return passTypeResolver(r) }

func (r passQueries) MyPasses(ctx context.Context, communityID *store.ID, first *int, after *string) (*model.PassConnection, error) {
	return r.app.Passes.Own(ctx, given(communityID), page(first, after))
}

func (r passMutations) CreatePassType(ctx context.Context, input passes.TypeInput) (*store.PassType, error) {
	return r.app.Passes.CreateType(ctx, input)
}

func (r passMutations) UpdatePassType(ctx context.Context, id store.ID, input passes.TypeUpdate, replaces *passes.TypeUpdate) (*store.PassType, error) {
	return r.app.Passes.UpdateType(ctx, id, input, replaces)
}

func (r passMutations) DeletePassType(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Passes.DeleteType(ctx, id)
}

func (r passMutations) IssuePass(ctx context.Context, input passes.IssueInput) (*store.Pass, error) {
	issued, err := r.app.Passes.Issue(ctx, "input", []*passes.IssueInput{&input})
	if err != nil {
		return nil, err
	}
	return issued[0], nil
}

func (r passMutations) IssuePasses(ctx context.Context, inputs []*passes.IssueInput) ([]*store.Pass, error) {
	return r.app.Passes.Issue(ctx, "inputs", inputs)
}

func (r passMutations) RenewPasses(ctx context.Context, ids []store.ID, expiresAt *store.Instant) ([]*store.Pass, error) {
	return r.app.Passes.Renew(ctx, ids, given(expiresAt))
}

func (r passMutations) RevokePass(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Passes.Revoke(ctx, "id", []store.ID{id})
}

func (r passMutations) RevokePasses(ctx context.Context, ids []store.ID) ([]store.ID, error) {
	return ids, r.app.Passes.Revoke(ctx, "ids", ids)
}

func (r communityResolver) PassTypes(ctx context.Context, c *store.Community) ([]*store.PassType, error) {
	return r.app.Passes.Types(ctx, c)
}

func (r communityResolver) PassSources(ctx context.Context, c *store.Community) ([]store.PassSource, error) {
	return r.app.Passes.UsableSources(ctx, c)
}

func (r communityResolver) Passes(ctx context.Context, c *store.Community, typeID *store.ID, search *string, ended *bool, first *int, after *string) (*model.PassConnection, error) {
	return r.app.Passes.List(ctx, c, passes.Filter{TypeID: given(typeID), Search: given(search), Ended: given(ended)}, page(first, after))
}

func (r passTypeResolver) Role(ctx context.Context, t *store.PassType) (*store.Role, error) {
	tree, err := engine.From(ctx).Facts.Tree(t.RootID)
	if err != nil {
		return nil, err
	}
	return tree.Role(t.RoleID), nil
}

func (r passTypeResolver) Community(ctx context.Context, t *store.PassType) (*store.Community, error) {
	caller, err := fault.Optional(decide.Ask(engine.From(ctx)).In(t.CommunityID).Standing())
	if caller == nil {
		return nil, err
	}
	return caller.Place.Community, nil
}

func (r passTypeResolver) Obstacle(ctx context.Context, t *store.PassType, contributorID *store.ID) (*string, error) {
	return passes.Obstacle(engine.From(ctx), t, given(contributorID), payments.RequireNotPaying)
}

func (r passTypeResolver) AccessEndsAt(ctx context.Context, t *store.PassType, contributorID *store.ID) (*store.Instant, error) {
	end, err := passes.AccessEnd(engine.From(ctx), t, given(contributorID))
	return &end, err
}

func (r passResolver) Type(ctx context.Context, p *store.Pass) (*store.PassType, error) {
	return passTypeAt(ctx, p.Location, p.TypeID)
}

// passTypeAt is NOT_FOUND for a type that has just been deleted.
func passTypeAt(ctx context.Context, at store.Location, id store.ID) (*store.PassType, error) {
	t, err := passes.TypeAt(engine.From(ctx), at, id)
	if t == nil && err == nil {
		return nil, fault.Missing("type of pass")
	}
	return t, err
}

func (r passResolver) Holder(ctx context.Context, p *store.Pass) (store.Contributor, error) {
	return passes.Holder(engine.From(ctx), p)
}

func (r passResolver) Email(_ context.Context, p *store.Pass) (*string, error) {
	return nullable.Text(p.AddressText), nil
}

func (r passResolver) Reference(ctx context.Context, p *store.Pass) (*string, error) {
	return passes.Reference(engine.From(ctx), p)
}

func (r passResolver) Ended(ctx context.Context, p *store.Pass) (bool, error) {
	return !p.InForce(engine.From(ctx).Now()), nil
}

func (r membershipResolver) RenewsAt(ctx context.Context, m *store.Membership) (*store.Instant, error) {
	at, err := membership.RenewsAt(engine.From(ctx), m)
	return &at, err
}
