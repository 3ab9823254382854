package roles

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A holder is what assigning or removing a role works on: a member, the role,
// and a caller who holds GRANT in the member's community.
type holder struct {
	tx             *write.Tx
	caller, member *decide.Standing
	row            *store.Membership
	role           *store.Role
	// grant is nil unless the member holds the role now, and would with no pass.
	grant *facts.Grant
}

func findHolder(tx *write.Tx, in GrantInput) (*holder, error) {
	caller, err := decide.Ask(tx.View).In(in.CommunityID).Require(authz.Grant)
	if err != nil {
		return nil, err
	}
	role := caller.Place.Tree.Role(in.RoleID)
	if role == nil {
		return nil, fault.Missing("role").With("field", "roleID")
	}
	row, err := membership.Row(tx.View, in.ContributorID, in.CommunityID)
	if err != nil {
		return nil, err
	}
	member, err := decide.Ask(tx.View).About(in.ContributorID).At(caller.Place).Standing()
	if err != nil {
		return nil, err
	}
	h := &holder{tx: tx, caller: caller, member: member, row: row, role: role}
	if end, granted := member.Seat.OwnGrantEnd(role, tx.Now()); granted {
		h.grant = &facts.Grant{RoleID: role.ID, ExpiresAt: end}
	}
	return h, nil
}

func (h *holder) isCaller() bool { return h.caller.Actor.ID == h.member.Actor.ID }

func (h *holder) holdsUntil(end store.Instant) bool {
	return h.grant != nil && h.grant.ExpiresAt == end
}

func (h *holder) assign(expiry store.Instant) error {
	tx := h.tx
	if err := ceiling.MayGive(tx.View, h.caller, h.role); err != nil {
		return err
	}
	if err := tx.RequireFuture("expiresAt", expiry); err != nil {
		return err
	}
	if err := membership.MayHold(h.member.Actor, h.role, 0); err != nil {
		return err
	}
	if h.holdsUntil(expiry) {
		return nil
	}
	expiry, err := ceiling.Lend(tx.View, h.caller, h.role, h.member.Actor, expiry)
	if err != nil {
		return err
	}
	if h.holdsUntil(expiry) { // The ceiling has cut the expiry to the one they have.
		return nil
	}
	if h.grant != nil {
		err = h.mayTakeAway()
	} else {
		err = membership.MayDeny(h.caller, h.member, h.role)
	}
	if err != nil {
		return err
	}
	if err := h.mayMoveLastEnd(expiry); err != nil {
		return err
	}
	if err := membership.Grant(tx, h.row, h.member.Seat, h.role, expiry); err != nil {
		return err
	}
	if !h.role.IsOwner() {
		return nil
	}
	// Nothing automatic removes or restricts an Owner, so those limits wait for the role's end.
	h.row.ExpiresAt = h.row.ExpiresAt.ExtendTo(expiry)
	h.row.RestrictedAt = h.row.RestrictedAt.ExtendTo(expiry)
	if err := store.Update(tx.DB(), h.row); err != nil {
		return err
	}
	return membership.RequireOwner(tx, h.row.RootID)
}

func (h *holder) remove() error {
	if err := h.mayTakeAway(); err != nil {
		return err
	}
	tx := h.tx
	if h.member.Seat.OnlyByPass(h.role, tx.Now()) {
		return fault.Input("roleID", "They hold that role by a pass, and keep it while the pass lasts. Revoke the pass instead.")
	}
	if h.grant == nil {
		return nil
	}
	tree := h.caller.Place.Tree
	data := store.Data{"roleID": h.role.ID}
	if held := tree.RolesOn(nil, h.member.Seat, tx.Now()); slices.Equal(held, []*store.Role{h.role}) {
		if h.role.IsPlain() {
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

// mayTakeAway checks what shortening or removing the role needs.
func (h *holder) mayTakeAway() error {
	if !h.isCaller() {
		if err := ceiling.MayActOn(h.caller, h.member); err != nil {
			return err
		}
	}
	// Losing a role lifts its denies, which is a gain until the role would have ended.
	end := h.tx.Now()
	if h.grant != nil {
		end = h.grant.ExpiresAt
	}
	tree := h.caller.Place.Tree
	if err := ceiling.MayHandOut(h.tx.View, h.caller, liftedWith(h.caller, h.role), end); err != nil {
		return err
	}
	return ceiling.MaySwitchOn(h.tx.View, h.caller, ceiling.VariedBy(tree, h.role), end)
}

// liftedWith returns what someone may gain by losing a role.
func liftedWith(caller *decide.Standing, role *store.Role) []authz.Rule {
	return append(ceiling.Lifted(caller.Place.Tree.RulesOf(role)), ceiling.KeyedTo(caller, role)...)
}
