package roles

import (
	"context"
	"fmt"
	"slices"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// InUse is the refusal to delete a role that a setting names. The setting
// finishes the sentence "The role is named by".
func InUse(role *store.Role, setting string) error {
	return fault.Input("id", "The role %q is named by %s. Change that first.", role.Name, setting)
}

// Delete removes a custom role, and gives Guest to those left with none. It
// needs what Update does, and lifts the role's denies, which obeys the ceiling.
// It is BAD_USER_INPUT while a role, a policy or another setting names the role.
func (s *Service) Delete(ctx context.Context, id store.ID) error {
	return s.writer.InRootOf("roles", "root_id", id).Write(ctx, func(tx *write.Tx) error {
		editor, role, err := editable(tx.View, id)
		if err != nil {
			return err
		}
		if err := s.requireUnused(tx, editor.Place.Tree, role); err != nil {
			return err
		}
		if _, err := revise(tx.View, editor, role, nil); err != nil {
			return err
		}
		if err := mayMakeGuests(tx.View, editor, role); err != nil {
			return err
		}
		record(tx, Deleted, role, nil)
		// The row may stay for a while, so it gives up its name for one that nobody could have taken.
		if err := tx.DB().Exec("UPDATE roles SET name_key = ? WHERE id = ?", store.NewID(), id).Error; err != nil {
			return err
		}
		deletion := &store.Deletion{Table: "roles", Column: "id", ID: id, RootID: role.RootID}
		if err := tx.DB().Create(deletion).Error; err != nil {
			return err
		}
		return ClearSome(tx, deletion)
	})
}

// ClearSome is Tx.ClearSome for a deleted role. It first takes the role from its
// holders, a batch at a time, and gives Guest to those left with none.
func ClearSome(tx *write.Tx, d *store.Deletion) error {
	var batch []store.ID
	err := tx.DB().Unscoped().Table("role_grants").Where("role_id = ?", d.ID).Limit(store.ClearBatch).Pluck("membership_id", &batch).Error
	if err != nil {
		return err
	}
	if err := membership.ReplaceDeletedRoles(tx, batch...); err != nil {
		return err
	}
	err = tx.DB().Where("role_id = ?", d.ID).Where(store.In("membership_id", batch)).Delete(&store.RoleGrant{}).Error
	if err != nil || len(batch) == store.ClearBatch {
		return err
	}
	return tx.ClearSome(d)
}

func (s *Service) requireUnused(tx *write.Tx, tree *facts.Tree, role *store.Role) error {
	for _, heir := range tree.Roles {
		if heir.InheritsID == role.ID {
			return InUse(role, fmt.Sprintf("the role %q, which inherits it", heir.Name))
		}
	}
	for _, policy := range tree.Policies {
		if !slices.Contains(policy.RoleIDs, role.ID) || policy.ExpiresAt.Passed(tx.Now()) {
			continue
		}
		shown, err := ManagesPolicy(tx.View, policy)
		if err != nil {
			return err
		}
		if shown {
			return InUse(role, fmt.Sprintf("the policy %q", policy.Name))
		}
		return InUse(role, "a policy that another admin manages")
	}
	return s.GuardDeletion(tx, role)
}

// mayMakeGuests applies the ceiling to making Guests of those who hold nothing but
// the role. It also counts those who will be Guests once their other roles end.
func mayMakeGuests(v *engine.View, editor *decide.Standing, role *store.Role) error {
	if editor.OwnsForGood() {
		return nil
	}
	tree := editor.Place.Tree
	lastingOthers := liveGrants(v).Where("g.expires_at IS NULL AND g.role_id <> ?", role.ID)
	communities, err := heldIn(v, tree, []store.ID{role.ID}, gorm.Expr("NOT EXISTS (?)", lastingOthers))
	if err != nil {
		return err
	}
	for _, id := range communities {
		there, err := standingAt(v, id)
		if err != nil {
			return err
		}
		if err := ceiling.MayLend(v, there, tree.BuiltIn(authz.GuestPosition), 0); err != nil {
			return err
		}
		if err := mayBecomeGuest(v, there, role); err != nil {
			return err
		}
	}
	return nil
}

// mayBecomeGuest refuses an editor who would be a Guest sooner without the role, if that lengthens their own access.
func mayBecomeGuest(v *engine.View, editor *decide.Standing, role *store.Role) error {
	if editor.Seat == nil {
		return nil
	}
	with, without := lastEnds(editor.Seat, role, v.Now())
	if !with.Outlasts(without) {
		return nil
	}
	_, err := ceiling.Lend(v, editor, editor.Place.Tree.BuiltIn(authz.GuestPosition), editor.Actor, with)
	return err
}
