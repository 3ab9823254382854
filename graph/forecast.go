package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/asking"
	"github.com/kith-server/kith/internal/area/policies"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/store"
)

func (r accessQueries) PreviewChange(ctx context.Context, input model.ProposedChange, environment map[string]any) (*asking.Forecast, error) {
	if input.Count() != 1 {
		return nil, fault.Input("input", "Give exactly one change to try.")
	}
	return r.app.Asking.Foresee(ctx, func(ctx context.Context) error { return r.carryOut(ctx, input) }, environment)
}

// carryOut calls what the mutation of the same name does.
func (r accessQueries) carryOut(ctx context.Context, in model.ProposedChange) (err error) {
	switch {
	case in.UpdateHubPreference != nil:
		_, err = r.app.Communities.SetPreference(ctx, *in.UpdateHubPreference)
	case in.UpdateChallenge != nil:
		_, err = r.app.Communities.Update(ctx, store.Challenge, *in.UpdateChallenge)
	case in.UpdateOpportunity != nil:
		_, err = r.app.Communities.Update(ctx, store.Opportunity, *in.UpdateOpportunity)
	case in.UpdateRole != nil:
		_, err = r.app.Roles.Update(ctx, *in.UpdateRole)
	case in.UpdatePermissions != nil:
		_, err = r.app.Roles.SetPermissions(ctx, in.UpdatePermissions.RoleID, in.UpdatePermissions.Permissions, nil)
	case in.DeleteRole != nil:
		err = r.app.Roles.Delete(ctx, *in.DeleteRole)
	case in.CreatePolicy != nil:
		_, err = r.app.Policies.Create(ctx, *in.CreatePolicy)
	case in.UpdatePolicy != nil:
		_, err = r.app.Policies.Update(ctx, *in.UpdatePolicy)
	case in.DeletePolicy != nil:
		err = r.app.Policies.Delete(ctx, *in.DeletePolicy)
	}
	return err
}

func (r policyResolver) State(ctx context.Context, policy *store.Policy) (*policies.State, error) {
	return r.app.Policies.State(ctx, policy)
}
