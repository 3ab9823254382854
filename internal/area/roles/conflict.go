package roles

import (
	"slices"
	"strings"

	"github.com/kith-server/kith/internal/base/conflict"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

func (in UpdateInput) checkConflict(stored *store.Role) error {
	began := in.Replaces
	if began == nil {
		return nil
	}
	return conflict.Check(
		conflict.Text("name", stored.Name, began.Name, in.Name),
		conflict.Value("position", stored.Position, began.Position, in.Position),
		conflict.Text("color", stored.Colour, began.Color, in.Color),
		conflict.Value("inheritsID", stored.InheritsID, began.inherits(), in.inherits()),
	)
}

// inherits is the role that an input gives or takes away, or nil if it does neither.
func (in UpdateInput) inherits() *store.ID {
	if in.InheritsID == "" && !in.ClearInherits {
		return nil
	}
	return &in.InheritsID
}

func checkPermissionsConflict(v *engine.View, id store.ID, began, wanted []*PermissionInput) error {
	if began == nil {
		return nil
	}
	_, role, err := editable(v, id)
	if err != nil {
		return err
	}
	part, err := ComparePermissions(v, role.OwnPermissions, began, wanted)
	if err != nil {
		return err
	}
	return conflict.Check(part)
}

// ComparePermissions compares the permissions of a role or a policy, as the caller
// is shown them, with those that an edit began from.
func ComparePermissions(v *engine.View, stored []*store.Permission, began, wanted []*PermissionInput) (conflict.Part, error) {
	shown, err := ShowPermissions(v, stored)
	if err != nil {
		return conflict.Part{}, err
	}
	asInput := func(p *Permission) *PermissionInput {
		in := &PermissionInput{Effect: p.Effect, Actions: p.Actions, CommunityIDs: p.CommunityIDs}
		if p.Condition != nil {
			in.Condition = *p.Condition
		}
		return tidyPermission(in)
	}
	return conflict.List("permissions", conflict.Each(shown, asInput), conflict.Each(began, tidyPermission), conflict.Each(wanted, tidyPermission)), nil
}

// tidyPermission drops what makes no difference: order, repeats and the space around an action.
func tidyPermission(in *PermissionInput) *PermissionInput {
	tidy := *in
	tidy.Actions = slices.Compact(slices.Sorted(slices.Values(conflict.Each(in.Actions, strings.TrimSpace))))
	tidy.CommunityIDs = slices.Compact(slices.Sorted(slices.Values(in.CommunityIDs)))
	return &tidy
}
