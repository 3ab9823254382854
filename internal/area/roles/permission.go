package roles

import (
	"fmt"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/condition"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// PermissionInput allows or denies actions.
type PermissionInput struct {
	Effect  authz.Effect
	Actions []string
	// CommunityIDs, unless nil, narrow it to those communities and what is below them.
	CommunityIDs []store.ID
	Condition    string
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
		for _, id := range permission.Scope {
			if err == nil && !known[id] {
				known[id], err = true, requireInTree(v, root, id)
			}
		}
		if refusal := fault.As(err); refusal != nil {
			refusal.Message = fmt.Sprintf("Permission %d: %s", i+1, refusal.Message)
			return nil, refusal.With("index", i)
		} else if err != nil {
			return nil, err
		}
		checked[i] = permission
	}
	return checked, nil
}

func checkPermission(in *PermissionInput) (*store.Permission, error) {
	var form validation.Form
	permission := &store.Permission{Effect: in.Effect, When: in.Condition}
	switch {
	case in.Effect != authz.Allow && in.Effect != authz.Deny:
		return permission, fault.Input("effect", "effect must be ALLOW or DENY.")
	case len(in.Actions) == 0:
		return permission, fault.Input("actions", "Name at least one action, or * for all.")
	case len(in.Actions) > maxActions:
		return permission, fault.Limit("actions", "A permission has at most %d actions. Split it.", maxActions)
	case in.CommunityIDs != nil && len(in.CommunityIDs) == 0:
		return permission, fault.Input("communityIDs", "With no communities it would apply nowhere. Name one, or leave communityIDs out.")
	case len(in.CommunityIDs) > maxScope:
		return permission, fault.Limit("communityIDs", "A permission names at most %d communities. Split it.", maxScope)
	}
	for _, name := range in.Actions {
		if name = form.Name("actions", name); authz.Action(name) == authz.SeeCard {
			form.Fail(fault.Input("actions", "%q is kept for Kith's own use. Choose another name.", name))
		}
		permission.Actions = append(permission.Actions, name)
	}
	permission.Actions, permission.Scope = Distinct(permission.Actions), Distinct(in.CommunityIDs)
	if form.Optional("condition", in.Condition, condition.MaxLength); form.Err == nil && in.Condition != "" {
		if _, err := condition.Compile(in.Condition); err != nil {
			form.Fail(fault.Input("condition", "The condition cannot be used: %v.", err))
		}
	}
	return permission, form.Err
}

func requireInTree(v *engine.View, root, id store.ID) error {
	named, err := decide.Ask(v).In(id).Standing()
	switch {
	case fault.Is(err, fault.NotFound):
		return fault.Missing("community").With("field", "communityIDs")
	case err == nil && named.Place.RootID != root:
		return fault.Input("communityIDs", "The %s %q lies in another tree. Name only communities of this one.", named.Place.Kind.Noun(), named.Place.DisplayName)
	}
	return err
}

// Distinct drops repeats from a short list, and keeps its order.
func Distinct[T comparable](items []T) []T {
	var kept []T
	for _, item := range items {
		if !slices.Contains(kept, item) {
			kept = append(kept, item)
		}
	}
	return kept
}
