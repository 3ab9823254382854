package roles

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// fallBack gives Member or Guest to a member who is losing their last role, and
// returns it. A policy may give that role more than the one they had, so this
// obeys the ceiling too.
func (h *holder) fallBack() (*store.Role, error) {
	tree := h.caller.Place.Tree
	fallback := tree.BuiltIn(authz.GuestPosition)
	if tree.IncludesMember(h.role) && h.role.Position >= authz.MemberPosition {
		fallback = tree.BuiltIn(authz.MemberPosition)
	}
	var expiry store.Instant
	if h.isCaller() {
		expiry = h.grant.ExpiresAt
	}
	expiry, err := ceiling.Lend(h.tx.View, h.caller, fallback, h.member.Actor, expiry)
	if err != nil {
		return nil, err
	}
	if err := h.mayMoveLastEnd(expiry); err != nil {
		return nil, err
	}
	return fallback, membership.Hold(h.tx, h.row, fallback, expiry)
}

// lastEnds returns when a seat's last role ends, with one of its roles and without it.
func lastEnds(seat *facts.Seat, role *store.Role, now store.Instant) (with, without store.Instant) {
	with, without = now, now
	for _, grant := range seat.Grants {
		with = with.ExtendTo(grant.ExpiresAt)
		if grant.RoleID != role.ID {
			without = without.ExtendTo(grant.ExpiresAt)
		}
	}
	return with, without
}

// mayMoveLastEnd applies the ceiling to a new end for the role. A member is a
// Guest from when their last role ends, so bringing that moment forward gives
// them Guest, and putting it off takes Guest away.
func (h *holder) mayMoveLastEnd(end store.Instant) error {
	before, ofOthers := lastEnds(h.member.Seat, h.role, h.tx.Now())
	after := end.ExtendTo(ofOthers)
	tree := h.caller.Place.Tree
	guest := tree.BuiltIn(authz.GuestPosition)
	switch {
	case before == after:
		return nil
	case before.Outlasts(after):
		// Lend checks what the caller would gain by it. It would only cut an end that
		// is too late, which cannot be done here, so MayLend then refuses such an end.
		if _, err := ceiling.Lend(h.tx.View, h.caller, guest, h.member.Actor, before); err != nil {
			return err
		}
		return ceiling.MayLend(h.tx.View, h.caller, guest, before)
	}
	lifted := liftedWith(h.caller, guest)
	if err := ceiling.MayHandOut(h.tx.View, h.caller, lifted, after); err != nil {
		return err
	}
	if !h.isCaller() {
		return nil
	}
	later, err := ceiling.AtTheEnd(h.tx.View, h.caller, after)
	if err != nil {
		return err
	}
	return ceiling.MayHandOut(h.tx.View, later, lifted, after)
}
