package roles

import (
	"cmp"
	"context"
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

const sweepBatch = 200

// GrantInput names a role on one contributor's membership.
type GrantInput struct {
	CommunityID, ContributorID, RoleID store.ID
	// ExpiresAt makes an assigned role temporary.
	ExpiresAt store.Instant
}

// Assign gives a member a role, or sets the expiry of one they hold. It needs
// GRANT and obeys the ceiling, which may cut the expiry. Someone who is not a
// member is NOT_A_MEMBER.
func (s *Service) Assign(ctx context.Context, in GrantInput) (*store.Membership, error) {
	return write.Change(ctx, s.writer, func(tx *write.Tx) (*store.Membership, error) {
		h, err := findHolder(tx, in)
		if err != nil {
			return nil, err
		}
		return h.row, h.assign(in.ExpiresAt)
	})
}

// Remove takes a role from a member. It needs GRANT and, for someone else, a
// position above theirs. A member keeps at least one role: losing the last
// leaves Member if that role included it, and Guest if not. Removing a role
// that is not held changes nothing. It is LAST_OWNER for the only Owner.
func (s *Service) Remove(ctx context.Context, in GrantInput) (*store.Membership, error) {
	return write.Change(ctx, s.writer, func(tx *write.Tx) (*store.Membership, error) {
		h, err := findHolder(tx, in)
		if err != nil {
			return nil, err
		}
		return h.row, h.remove()
	})
}

// A holder is a member, a role, and a caller who holds GRANT there.
type holder struct {
	tx             *write.Tx
	caller, member *decide.Standing
	row            *store.Membership
	role           *store.Role
	// grant is nil unless the member holds the role now.
	grant *facts.Grant
}

func findHolder(tx *write.Tx, in GrantInput) (h holder, err error) {
	h.tx = tx
	if h.caller, err = decide.Ask(tx.View).In(in.CommunityID).Require(authz.Grant); err != nil {
		return h, err
	}
	if h.role = h.caller.Place.Tree.Role(in.RoleID); h.role == nil {
		return h, fault.Missing("role").With("field", "roleID")
	}
	if h.row, err = membership.Row(tx.View, in.ContributorID, in.CommunityID); err != nil {
		return h, err
	}
	if h.member, err = decide.Ask(tx.View).About(in.ContributorID).At(h.caller.Place).Standing(); err != nil {
		return h, err
	}
	if end, granted := h.member.Seat.GrantEnd(h.role, tx.Now()); granted {
		h.grant = &facts.Grant{RoleID: h.role.ID, ExpiresAt: end}
	}
	return h, nil
}

func (h *holder) isCaller() bool { return h.caller.Actor.ID == h.member.Actor.ID }

func (h *holder) holdsUntil(end store.Instant) bool {
	return h.grant != nil && h.grant.ExpiresAt == end
}

// mayTakeAway checks what shortening or removing the role needs.
func (h *holder) mayTakeAway() error {
	if !h.isCaller() {
		if err := ceiling.MayActOn(h.caller, h.member); err != nil {
			return err
		}
	}
	// They gain by it until the role would have ended.
	end := h.tx.Now()
	if h.grant != nil {
		end = h.grant.ExpiresAt
	}
	tree := h.caller.Place.Tree
	return cmp.Or(ceiling.MayHandOut(h.tx.View, h.caller, liftedWith(tree, h.role), end), ceiling.MaySwitchOn(h.tx.View, h.caller, ceiling.VariedBy(tree, h.role), end))
}

// liftedWith returns what someone may gain by losing a role.
func liftedWith(tree *facts.Tree, role *store.Role) []authz.Rule {
	return append(ceiling.Lifted(tree.RulesOf(role)), ceiling.KeyedTo(tree, role)...)
}

func (h *holder) assign(expiry store.Instant) error {
	tx := h.tx
	err := cmp.Or(ceiling.MayGive(tx.View, h.caller, h.role), tx.RequireFuture("expiresAt", expiry), membership.MayHold(h.member.Actor, h.role, 0))
	if err == nil && !h.holdsUntil(expiry) {
		expiry, err = ceiling.Lend(tx.View, h.caller, h.role, h.member.Actor, expiry)
	}
	if err != nil || h.holdsUntil(expiry) {
		return err
	}
	if h.grant != nil {
		err = h.mayTakeAway()
	} else {
		err = membership.MayDeny(h.caller, h.member, h.role)
	}
	if err == nil {
		err = h.mayMoveLastEnd(expiry)
	}
	if err != nil {
		return err
	}
	if err := membership.Grant(tx, h.row, h.member.Seat, h.role, expiry); err != nil {
		return err
	}
	if !h.role.IsOwner() {
		return nil
	}
	// Nothing automatic removes or restricts an Owner, so those limits wait for the role's end.
	h.row.ExpiresAt, h.row.RestrictedAt = h.row.ExpiresAt.ExtendTo(expiry), h.row.RestrictedAt.ExtendTo(expiry)
	if err := store.Update(tx.DB(), h.row); err != nil {
		return err
	}
	return membership.RequireOwner(tx, h.row.RootID)
}

func (h *holder) remove() error {
	if err := h.mayTakeAway(); err != nil || h.grant == nil {
		return err
	}
	tx, tree := h.tx, h.caller.Place.Tree
	data := store.Data{"roleID": h.role.ID}
	if held := tree.RolesOn(nil, h.member.Seat, tx.Now()); slices.Equal(held, []*store.Role{h.role}) {
		if !h.role.IsCustom && h.role.Position <= authz.MemberPosition {
			return fault.Input("roleID", "A member holds at least one role. Assign another first, or remove the member.")
		}
		left, err := h.fallBack()
		if err != nil {
			return err
		}
		data["leftWithRoleID"] = left.ID
	} else if err := h.mayMoveLastEnd(tx.Now()); err != nil {
		return err
	}
	if err := tx.DB().Delete(&store.RoleGrant{MembershipID: h.row.ID, RoleID: h.role.ID}).Error; err != nil {
		return err
	}
	tx.Emit(Removed, h.row.Location, h.row.ContributorID, data)
	if h.role.IsOwner() {
		return membership.RequireOwner(tx, h.row.RootID)
	}
	return nil
}

// Sweep records the end of temporary roles. They stopped counting at that
// instant; this writes their events and clears their rows.
func (s *Service) Sweep(ctx context.Context) error {
	return write.Drain(ctx, s.writer, func(v *engine.View) *gorm.DB {
		return v.DB().Where("expires_at <= ?", v.Now()).Limit(sweepBatch)
	}, func(tx *write.Tx, grant *store.RoleGrant) error {
		m, err := store.Find[store.Membership](tx.DB(), grant.MembershipID)
		if err != nil {
			return err
		}
		tx.Emit(Expired, m.Location, m.ContributorID, store.Data{"roleID": grant.RoleID})
		return tx.DB().Delete(grant).Error
	})
}
