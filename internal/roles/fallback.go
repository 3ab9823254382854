package roles

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/membership"
	"github.com/kith-server/kith/internal/store"
)

// fallBack gives the role that stands in for a member's last. A policy may bind
// that role to more than the one they had, so it obeys the ceiling too.
func (h *holder) fallBack() (*store.Role, error) {
	tree := h.caller.Place.Tree
	left := tree.BuiltIn(authz.GuestPosition)
	if tree.IncludesMember(h.role) && h.role.Position >= authz.MemberPosition {
		left = tree.BuiltIn(authz.MemberPosition)
	}
	var expiry store.Instant
	if h.isCaller() {
		expiry = h.grant.ExpiresAt
	}
	if err := h.mayGive(left, expiry); err != nil {
		return nil, err
	}
	if err := h.mayMoveLastEnd(expiry); err != nil {
		return nil, err
	}
	return left, hold(h.tx, h.row.ID, left, expiry)
}

func (h *holder) mayGive(role *store.Role, until store.Instant) error {
	if err := h.tx.MayGive(h.caller, role); err != nil || !h.isCaller() {
		return err
	}
	return membership.MayKeep(h.tx.View, h.caller, role, until)
}

// mayMoveLastEnd applies the ceiling to a new end for the role. A member is a
// Guest from when their last role ends, so bringing that moment forward gives
// them Guest, and putting it off takes Guest away.
func (h *holder) mayMoveLastEnd(end store.Instant) error {
	before, after := h.tx.Now(), end
	for _, grant := range h.member.Seat.Grants {
		if grant.ExpiresAt.Outlasts(before) {
			before = grant.ExpiresAt
		}
		if grant.RoleID != h.role.ID && grant.ExpiresAt.Outlasts(after) {
			after = grant.ExpiresAt
		}
	}
	tree := h.caller.Place.Tree
	guest := tree.BuiltIn(authz.GuestPosition)
	switch {
	case before.Outlasts(after):
		return h.mayGive(guest, before)
	case before == after:
		return nil
	}
	lifted := liftedWith(tree, guest)
	if err := h.tx.MayHandOut(h.caller, lifted); err != nil || !h.isCaller() {
		return err
	}
	later, err := h.tx.AtTheEnd(h.caller, after)
	if err != nil {
		return err
	}
	return h.tx.MayHandOut(later, lifted)
}
