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

// checkPermission refuses a malformed permission, and returns it as it is stored.
func checkPermission(in *PermissionInput) (*store.Permission, error) {
	var form validation.Form
	permission := &store.Permission{Effect: in.Effect, When: in.Condition}
	switch {
	case in.Effect != authz.Allow && in.Effect != authz.Deny:
		return nil, fault.Input("effect", "effect must be ALLOW or DENY.")
	case len(in.Actions) == 0:
		return nil, fault.Input("actions", "Name at least one action, or * for all.")
	case len(in.Actions) > maxActions:
		return nil, fault.Limit("actions", "A permission has at most %d actions. Split it.", maxActions)
	case in.CommunityIDs != nil && len(in.CommunityIDs) == 0:
		return nil, fault.Input("communityIDs", "With no communities it would apply nowhere. Name one, or let it apply everywhere.")
	case len(in.CommunityIDs) > maxScope:
		return nil, fault.Limit("communityIDs", "A permission names at most %d communities. Split it.", maxScope)
	}
	for _, name := range in.Actions {
		name = form.Name("actions", name)
		if authz.Action(name) == authz.SeeCard {
			form.Fail(fault.Input("actions", "%q is kept for Kith's own use. Choose another name.", name))
		}
		permission.Actions = append(permission.Actions, name)
	}
	permission.Actions = distinct(permission.Actions)
	permission.Scope = distinct(in.CommunityIDs)
	form.Optional("condition", in.Condition, condition.MaxLength)
	if form.Err != nil {
		return nil, form.Err
	}
	if in.Condition != "" {
		if _, err := condition.Compile(in.Condition); err != nil {
			return nil, fault.Input("condition", "The condition cannot be used: %v.", err)
		}
	}
	return permission, nil
}

// withIndex adds to a refusal which permission it is about. Any other error is left as it is.
func withIndex(err error, i int) error {
	refusal := fault.As(err)
	if refusal == nil {
		return err
	}
	refusal.Message = fmt.Sprintf("Permission %d: %s", i+1, refusal.Message)
	return refusal.With("index", i)
}

func requireInTree(v *engine.View, root, id store.ID) error {
	named, err := decide.Ask(v).In(id).Standing()
	switch {
	case fault.Is(err, fault.NotFound):
		return fault.Missing("community").With("field", "communityIDs")
	case err != nil:
		return err
	case named.Place.RootID != root:
		return fault.Input("communityIDs", "The %s %q lies in another tree. Name only communities of this one.", named.Place.Kind.Noun(), named.Place.DisplayName)
	}
	return nil
}

// distinct drops repeats from a short list, and keeps its order.
func distinct[T comparable](items []T) []T {
	var kept []T
	for _, item := range items {
		if !slices.Contains(kept, item) {
			kept = append(kept, item)
		}
	}
	return kept
}
