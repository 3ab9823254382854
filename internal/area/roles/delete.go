package roles

import (
	"context"
	"fmt"
	"slices"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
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
		if err := giveGuestInstead(tx, editor, role); err != nil {
			return err
		}
		record(tx, Deleted, role, nil)
		return tx.DB().Delete(&store.Role{ID: id}).Error
	})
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

// giveGuestInstead gives Guest to the memberships that hold nothing but the role.
// The ceiling also counts those that will be Guests once their other roles end.
func giveGuestInstead(tx *write.Tx, editor *decide.Standing, role *store.Role) error {
	guest := editor.Place.Tree.BuiltIn(authz.GuestPosition)
	holdersWithNoOther := func(grants *gorm.DB) *gorm.DB {
		return holders(tx.View, editor.Place.Tree, role.ID).Where("NOT EXISTS (?)", grants.Where("g.role_id <> ?", role.ID))
	}
	var communities []store.ID
	if err := holdersWithNoOther(liveGrants(tx.View).Where("g.expires_at IS NULL")).Distinct().Pluck("memberships.community_id", &communities).Error; err != nil {
		return err
	}
	for _, id := range communities {
		there, err := standingAt(tx.View, id)
		if err != nil {
			return err
		}
		if err := ceiling.MayLend(tx.View, there, guest, 0); err != nil {
			return err
		}
	}
	// A grant of Guest that has expired may still await the sweep.
	return tx.DB().Exec(`INSERT INTO role_grants (membership_id, role_id, granted_at) ?
		ON CONFLICT (membership_id, role_id) DO UPDATE SET expires_at = NULL`,
		holdersWithNoOther(liveGrants(tx.View)).Select("memberships.id, ?, CAST(? AS BIGINT)", guest.ID, tx.Now())).Error
}
