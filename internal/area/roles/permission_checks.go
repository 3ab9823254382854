package roles

import (
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/condition"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// This file has the checks that a change of a role and a change of a policy have
// in common. They are exported for package policies.

// Manages reports whether a standing has MANAGE_ROLES, or would have if the
// community were not archived. Archiving stops changes, but hides nothing.
func Manages(s *decide.Standing) bool {
	decision := s.Decide(authz.ManageRoles)
	return decision.Allowed || decision.Archived
}

// ManagesPolicy reports whether the caller may see all of a policy.
func ManagesPolicy(v *engine.View, policy *store.Policy) (bool, error) {
	caller, err := fault.Optional(standingAt(v, policy.CommunityID))
	if caller == nil {
		return false, err
	}
	manages := caller.IsOwner() || Manages(caller) && caller.Can(authz.Update)
	if err := v.Conditions.Check(nil); err != nil {
		return false, err
	}
	return manages, nil
}

// CompileAhead compiles the conditions of some permissions before their write
// begins, which then need not keep others waiting for that. It reports no mistake: CheckPermissions does.
func CompileAhead(ctx context.Context, inputs []*PermissionInput) {
	if engine.From(ctx).Caller().Anonymous() || len(inputs) > maxPermissions {
		return
	}
	for _, in := range inputs {
		if in.Condition != "" && ctx.Err() == nil {
			_, _ = condition.Compile(in.Condition)
		}
	}
}

// CheckPermissions returns the permissions to store in a root's tree. A community
// that the current ones name may stay, even if the caller cannot see it.
func CheckPermissions(v *engine.View, root store.ID, inputs []*PermissionInput, current []*store.Permission) ([]*store.Permission, error) {
	if len(inputs) > maxPermissions {
		return nil, fault.Limit("permissions", "A role or a policy has at most %d permissions. List several actions in one.", maxPermissions)
	}
	known := map[store.ID]bool{}
	for _, permission := range current {
		for _, id := range permission.Scope {
			known[id] = true
		}
	}
	checked := make([]*store.Permission, len(inputs))
	for i, in := range inputs {
		permission, err := checkPermission(in)
		if err != nil {
			return nil, withIndex(err, i)
		}
		for _, id := range permission.Scope {
			if known[id] {
				continue
			}
			if err := requireInTree(v, root, id); err != nil {
				return nil, withIndex(err, i)
			}
			known[id] = true
		}
		checked[i] = permission
	}
	return checked, nil
}

// WithinLimits refuses settings that grow past what one tree may hold. A tree
// that is already too large may stay so, or shrink.
func WithinLimits(before, after facts.Settings) error {
	hadRules, hadConditions := size(before)
	rules, conditions := size(after)
	switch {
	case rules > max(maxRules, hadRules):
		return fault.Limit("permissions", "A tree has at most %d rules, and a permission makes one for each user, role or community that it binds. Bind a role or a group instead of its people.", maxRules)
	case conditions > max(maxConditions, hadConditions):
		return fault.Limit("condition", "A tree has at most %d different conditions. Let one serve many people, with variables.", maxConditions)
	}
	return nil
}

// RequireAbove is FORBIDDEN unless the editor is an Owner, or stands above the role.
func RequireAbove(editor *decide.Standing, role *store.Role) error {
	if role.Position >= editor.Position && !editor.IsOwner() {
		return decide.Forbidden(authz.ManageRoles, "This reaches the role %q at position %d, which is not below your own, %d. Ask someone above it.",
			role.Name, role.Position, editor.Position)
	}
	return nil
}

// MayDeny refuses a revision that denies something anew, unless the editor holds
// GRANT and stands above everyone else it falls on.
func MayDeny(v *engine.View, editor *decide.Standing, revision ceiling.Revision) error {
	if !revision.Denies() {
		return nil
	}
	if err := editor.Require(authz.Grant); err != nil {
		return err
	}
	peers, err := PeersOf(v, editor)
	if err != nil {
		return err
	}
	return ceiling.MayDenyPeers(v, editor, revision, peers)
}

// PeersOf lists those who hold, anywhere in the tree, a role as high as the editor's.
func PeersOf(v *engine.View, editor *decide.Standing) (peers []ceiling.Peer, err error) {
	var high []store.ID
	for _, role := range editor.Place.Tree.Roles {
		if role.Position >= editor.Position {
			high = append(high, role.ID)
		}
	}
	err = holders(v, editor.Place.Tree, high...).Select("memberships.contributor_id", "memberships.community_id").Scan(&peers).Error
	return peers, err
}
