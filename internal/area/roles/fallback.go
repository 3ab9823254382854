package roles

import (
	"cmp"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/engine/ceiling"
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
	expiry, err := ceiling.Lend(h.tx.View, h.caller, left, h.member.Actor, expiry)
	if err != nil {
		return nil, err
	}
	if err := h.mayMoveLastEnd(expiry); err != nil {
		return nil, err
	}
	return left, membership.Hold(h.tx, h.row, left, expiry)
}

// mayMoveLastEnd applies the ceiling to a new end for the role. A member is a
// Guest from when their last role ends, so bringing that moment forward gives
// them Guest, and putting it off takes Guest away.
func (h *holder) mayMoveLastEnd(end store.Instant) error {
	before, after := h.tx.Now(), end
	for _, grant := range h.member.Seat.Grants {
		before = before.ExtendTo(grant.ExpiresAt)
		if grant.RoleID != h.role.ID {
			after = after.ExtendTo(grant.ExpiresAt)
		}
	}
	tree := h.caller.Place.Tree
	guest := tree.BuiltIn(authz.GuestPosition)
	switch {
	case before == after:
		return nil
	case before.Outlasts(after):
		// Lend asks about the caller's own access, and MayLend refuses where it would cut.
		_, err := ceiling.Lend(h.tx.View, h.caller, guest, h.member.Actor, before)
		return cmp.Or(err, ceiling.MayLend(h.tx.View, h.caller, guest, before))
	}
	lifted := liftedWith(tree, guest)
	if err := ceiling.MayHandOut(h.tx.View, h.caller, lifted, after); err != nil || !h.isCaller() {
		return err
	}
	later, err := ceiling.AtTheEnd(h.tx.View, h.caller, after)
	if err != nil {
		return err
	}
	return ceiling.MayHandOut(h.tx.View, later, lifted, after)
}
