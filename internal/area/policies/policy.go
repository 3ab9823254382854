package policies

import (
	"cmp"
	"context"
	"reflect"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// CreateInput describes a new policy.
type CreateInput struct {
	CommunityID store.ID
	Name        string
	Terms
}

// UpdateInput changes a policy.
type UpdateInput struct {
	ID   store.ID
	Name *string
	Terms
	ClearExpiry bool
	// Replaces, if set, has the values that the edit began from.
	Replaces *UpdateInput
}

// Create sets a policy on a community. It needs MANAGE_ROLES and UPDATE there,
// and obeys the ceiling, which may cut its expiry. Denies and variables also need
// GRANT, and a position above those they fall on.
func (s *Service) Create(ctx context.Context, in CreateInput) (*store.Policy, error) {
	roles.CompileAhead(ctx, in.Permissions)
	return write.Change(ctx, s.writer.InRoot(in.CommunityID), func(tx *write.Tx) (*store.Policy, error) {
		editor, err := decide.Ask(tx.View).In(in.CommunityID).Require(authz.ManageRoles, authz.Update)
		if err != nil {
			return nil, err
		}
		if len(editor.Place.Tree.Policies) >= maxPolicies {
			return nil, fault.New(fault.LimitExceeded, "A tree has at most %d policies. Delete one, or bind more people to one that exists.", maxPolicies)
		}
		policy := &store.Policy{
			ID: store.NewID(), CommunityID: editor.Place.ID, RootID: editor.Place.RootID, Name: in.Name,
			Variables: map[string]any{}, CreatorID: tx.Caller().UserID, CreatedAt: tx.Now(),
		}
		if err := in.apply(tx.View, editor.Place.Tree, policy); err != nil {
			return nil, err
		}
		if err := cutToLoan(tx.View, editor, nil, policy); err != nil {
			return nil, err
		}
		if err := mayRevise(tx.View, editor, nil, policy); err != nil {
			return nil, err
		}
		record(tx, Created, editor.Place.Location(), nil, policy)
		return policy, tx.DB().Create(policy).Error
	})
}

// Update changes a policy, and needs what Create does. Shortening a deny, or
// unbinding someone from it, counts as handing out what it denied.
func (s *Service) Update(ctx context.Context, in UpdateInput) (*store.Policy, error) {
	roles.CompileAhead(ctx, in.Permissions)
	return write.Change(ctx, s.writer.InRootOf("policies", "community_id", in.ID), func(tx *write.Tx) (*store.Policy, error) {
		editor, before, err := find(tx.View, in.ID)
		if err != nil {
			return nil, err
		}
		if err := editor.Require(authz.ManageRoles, authz.Update); err != nil {
			return nil, err
		}
		if err := in.checkConflict(tx.View, before); err != nil {
			return nil, err
		}
		policy := new(*before)
		policy.Name = *cmp.Or(in.Name, &policy.Name)
		if in.ClearExpiry {
			if in.ExpiresAt != 0 {
				return nil, fault.Input("clearExpiry", "Give either a new end or clearExpiry, not both.")
			}
			policy.ExpiresAt = 0
		}
		if err := in.apply(tx.View, editor.Place.Tree, policy); err != nil {
			return nil, err
		}
		if err := cutToLoan(tx.View, editor, before, policy); err != nil {
			return nil, err
		}
		if reflect.DeepEqual(before, policy) {
			return policy, nil
		}
		if err := mayRevise(tx.View, editor, before, policy); err != nil {
			return nil, err
		}
		record(tx, Updated, editor.Place.Location(), before, policy)
		return policy, store.Update(tx.DB(), policy)
	})
}

// Delete removes a policy, and needs what Update does. An Owner may delete any,
// so that no policy can lock a community for good.
func (s *Service) Delete(ctx context.Context, id store.ID) error {
	return s.writer.InRootOf("policies", "community_id", id).Write(ctx, func(tx *write.Tx) error {
		editor, policy, err := find(tx.View, id)
		if err != nil {
			return err
		}
		if !editor.IsOwner() {
			if err := editor.Require(authz.ManageRoles, authz.Update); err != nil {
				return err
			}
		}
		if err := mayRevise(tx.View, editor, policy, nil); err != nil {
			return err
		}
		record(tx, Deleted, editor.Place.Location(), policy, nil)
		return tx.DB().Delete(&store.Policy{ID: id}).Error
	})
}

// find returns a policy in force, and the caller's standing where it is set. It
// is NOT_FOUND unless they are an Owner, or hold READ or MANAGE_ROLES there.
func find(v *engine.View, id store.ID) (*decide.Standing, *store.Policy, error) {
	policy, err := store.Find[store.Policy](v.DB(), id)
	if err != nil {
		return nil, nil, err
	}
	if policy == nil || policy.ExpiresAt.Passed(v.Now()) {
		return nil, nil, fault.Missing("policy")
	}
	place, err := v.Facts.Place(policy.CommunityID)
	if err != nil {
		return nil, nil, err
	}
	caller, err := decide.Ask(v).At(place).Standing()
	if err != nil {
		return nil, nil, err
	}
	if !caller.IsOwner() && !caller.Can(authz.Read) && !caller.Can(authz.ManageRoles) {
		return nil, nil, fault.Missing("policy")
	}
	return caller, policy, nil
}

// Sweep records the end of policies whose time has passed. They stopped
// counting at that instant; this writes their events and clears their rows.
func (s *Service) Sweep(ctx context.Context) error {
	return write.Drain(ctx, s.writer, func(v *engine.View) *gorm.DB {
		return v.DB().Where("expires_at <= ?", v.Now()).Limit(sweepBatch)
	}, func(tx *write.Tx, policy *store.Policy) error {
		community, err := tx.Facts.Community(policy.CommunityID)
		if err != nil {
			return err
		}
		record(tx, Expired, community.Location(), policy, nil)
		return tx.DB().Delete(policy).Error
	})
}

func record(tx *write.Tx, t store.EventType, at store.Location, before, after *store.Policy) {
	data := store.BeforeAndAfter(before, after, func(p *store.Policy) store.Data {
		return store.Data{
			"name": store.Masked(p.Name), "permissions": roles.LoggedPermissions(p.OwnPermissions),
			"userIDs": p.UserIDs, "roleIDs": p.RoleIDs, "memberOf": p.MemberOfIDs,
			"variables": store.Masked(p.Variables), "expiresAt": p.ExpiresAt,
		}
	})
	data["policyID"] = cmp.Or(after, before).ID
	tx.Emit(t, at, "", data)
}
