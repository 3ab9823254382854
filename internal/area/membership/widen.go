package membership

import (
	"slices"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A widening adds an entry's role, until the entry's end, to a membership that
// is there already. Nothing that the member holds is lost or cut short. The
// membership gets the later of the two ends, and each role keeps its own.
type widening struct {
	Entry
	now  store.Instant
	seat *facts.Seat
	// before and after are the membership as it is, and as it will be.
	before, after store.Membership
}

func planWidening(v *engine.View, entry Entry) (*widening, error) {
	actor, err := v.Facts.Actor(entry.Actor.ID) // Read again, since this write may have changed them.
	if err != nil {
		return nil, err
	}
	entry.Actor = actor
	m, err := Row(v, entry.Actor.ID, entry.Place.ID)
	if err != nil {
		return nil, err
	}
	w := &widening{Entry: entry, now: v.Now(), seat: entry.Actor.Seat(m.CommunityID, v.Now()), before: *m, after: *m}
	if w.seat == nil { // Outside a write, the row may be newer than the view.
		return nil, notAMember()
	}
	w.moveEnd(entry.Place.Tree.Gate(m.CommunityID))
	return w, nil
}

// moveEnd works out the membership's new times. The cleanup rules hold for
// whoever uses a link, but not for someone who was invited. Neither lifts a
// restriction that has begun.
func (w *widening) moveEnd(g *verdict.Gate) {
	m := &w.after
	if w.Route == store.ByPass { // A link that counts only with a pass gives its role, and no more time.
		return
	}
	byLink := w.Route == store.ByInviteLink
	underLinkRules := underCleanupRules(m) && m.Route == store.ByInviteLink
	if byLink && !underLinkRules {
		w.ExpiresAt = w.ExpiresAt.CutTo(g.Deadline(store.ByInviteLink, w.now))
	}
	restriction := m.RestrictedAt
	if !byLink && !restriction.Passed(w.now) {
		restriction = restriction.ExtendTo(w.ExpiresAt)
	}
	switch {
	case m.FollowsPasses():
		w.holdWithoutPass(g)
	case !underCleanupRules(m):
		m.ExpiresAt = m.ExpiresAt.ExtendTo(w.ExpiresAt)
	case !byLink && (w.ExpiresAt.Outlasts(m.ExpiresAt) || restriction != m.RestrictedAt || w.givesAllForGood()):
		// From here on they are a member by the invitation, which no rule acts on.
		m.Route, m.Via, m.SponsorID = w.Route, w.Via, w.SponsorID
		m.ReviewAt, m.ActiveAt = 0, 0
		m.ExpiresAt = m.ExpiresAt.ExtendTo(w.ExpiresAt)
		m.RestrictedAt = restriction
	case w.ExpiresAt.Outlasts(m.TermEndsAt):
		m.TermEndsAt = w.ExpiresAt
		Schedule(m, w.Actor, g, w.now)
		m.RestrictedAt = w.before.RestrictedAt
	}
}

// holdWithoutPass has a membership that follows passes last until the entry's end
// without any. If that is for good, they are from here on a member by the entry.
func (w *widening) holdWithoutPass(g *verdict.Gate) {
	m := &w.after
	m.TermEndsAt = m.TermEndsAt.ExtendTo(w.ExpiresAt)
	m.HeldUntil = max(m.HeldUntil, store.LongAgo).ExtendTo(w.ExpiresAt)
	if w.ExpiresAt == 0 {
		m.Route, m.Via, m.SponsorID = w.Route, w.Via, w.SponsorID
		m.ExpiresAt, m.ReviewAt, m.ActiveAt = 0, 0, 0
	}
	Schedule(m, w.Actor, g, w.now)
	m.RestrictedAt = w.before.RestrictedAt
}

// givesAllForGood reports whether the entry gives for good all that the member holds.
// Then neither a later rule nor a lost address is a reason to put them out.
func (w *widening) givesAllForGood() bool {
	tree := w.Place.Tree
	return w.ExpiresAt == 0 && w.before.RestrictedAt == 0 &&
		!slices.ContainsFunc(tree.RolesOn(nil, w.seat, w.now), func(role *store.Role) bool { return !includes(tree, w.Role, role) })
}

// oldEnd is when everything that the member holds would have ended, or been
// taken by a restriction that the entry puts off.
func (w *widening) oldEnd() store.Instant {
	switch {
	case underCleanupRules(&w.after):
		return w.before.TermEndsAt
	case w.after.RestrictedAt != w.before.RestrictedAt:
		return w.before.ExpiresAt.CutTo(w.before.RestrictedAt)
	}
	return w.before.ExpiresAt
}

// A Gain is what an entry adds for someone who is a member already.
type Gain struct {
	// Role is nil if they hold it, or one that includes it, for as long as their membership lasts now.
	Role       *store.Role
	RoleEndsAt store.Instant
	// Lengthens says that MembershipEndsAt is later than it was.
	Lengthens        bool
	MembershipEndsAt store.Instant
}

// GainOf returns what Admit would add for a member, or nil if that is nothing.
func GainOf(v *engine.View, entry Entry) (*Gain, error) {
	w, err := planWidening(v, entry)
	if err != nil {
		return nil, err
	}
	tree := entry.Place.Tree
	gain := &Gain{Lengthens: w.after.ExpiresAt.Outlasts(w.before.ExpiresAt), MembershipEndsAt: w.after.ExpiresAt}
	held := slices.ContainsFunc(tree.RolesOn(nil, w.seat, w.now), func(role *store.Role) bool {
		end, _ := w.seat.OwnGrantEnd(role, w.now)
		return includes(tree, role, entry.Role) && !w.seat.OnlyByPass(role, w.now) && !w.ExpiresAt.CutTo(w.before.ExpiresAt).Outlasts(end)
	})
	if held && !gain.Lengthens {
		return nil, nil
	}
	if !held {
		gain.Role = entry.Role
		gain.RoleEndsAt = w.ExpiresAt.CutTo(w.after.ExpiresAt)
	}
	return gain, nil
}

// includes reports whether a role is the other, or inherits from it.
func includes(tree *facts.Tree, role, other *store.Role) bool {
	return slices.ContainsFunc(tree.Lineage(role), func(r *store.Role) bool { return r.ID == other.ID })
}

// grantsRole reports whether the entry's role is new to them, or will last longer than it did.
func (w *widening) grantsRole() bool {
	end, granted := w.seat.OwnGrantEnd(w.Role, w.now)
	return !granted || w.ExpiresAt.Outlasts(end.CutTo(w.oldEnd()))
}

// widen carries out a widening. The entry must have a Giver.
func widen(tx *write.Tx, entry Entry) error {
	w, err := planWidening(tx.View, entry)
	if err != nil {
		return err
	}
	if err := saveSchedule(tx, &w.before, &w.after); err != nil {
		return err
	}
	if termOf(&w.after).Outlasts(w.oldEnd()) {
		if err := w.keepOtherEnds(tx); err != nil {
			return err
		}
	}
	if !w.grantsRole() {
		return nil
	}
	until := w.ExpiresAt
	if until == termOf(&w.after) && !w.Role.IsOwner() && !w.after.FollowsPasses() { // As for a newcomer, the role lasts while the membership does.
		until = 0
	}
	return Grant(tx, &w.after, w.seat, w.Role, until)
}

// keepOtherEnds keeps a longer membership from prolonging what the giver did not
// give. The member's other roles still end when they would have. So do their
// memberships below, unless the giver could hand out those roles too.
func (w *widening) keepOtherEnds(tx *write.Tx) error {
	tree := w.Place.Tree
	for _, role := range tree.RolesOn(nil, w.seat, w.now) {
		if end, granted := w.seat.OwnGrantEnd(role, w.now); granted && end.Outlasts(w.oldEnd()) && !includes(tree, w.Role, role) {
			if err := Grant(tx, &w.after, w.seat, role, w.oldEnd()); err != nil {
				return err
			}
		}
	}
	for _, seat := range w.Actor.Seats(w.now) {
		if seat != w.seat && seat.Within(w.Place.ID) {
			if err := w.keepEndBelow(tx, seat); err != nil {
				return err
			}
		}
	}
	return nil
}

// keepEndBelow gives a membership below an end of its own, so that it is lengthened
// only as far as the giver could hand out each of its roles.
func (w *widening) keepEndBelow(tx *write.Tx, seat *facts.Seat) error {
	place, err := tx.Facts.Place(seat.CommunityID)
	if err != nil {
		return err
	}
	giver, err := decide.Ask(tx.View).On(decide.Terms{Actor: w.Giver.Actor, Admin: w.Giver.Admin}).At(place).Standing()
	if err != nil {
		return err
	}
	limit := w.ExpiresAt
	for _, role := range place.Tree.RolesOn(nil, seat, w.now) {
		until, err := lend(tx.View, giver, w.Actor, role, w.ExpiresAt)
		if fault.As(err) != nil { // The ceiling refuses, so this role gains no time.
			until = w.oldEnd()
		} else if err != nil {
			return err
		}
		limit = limit.CutTo(until.ExtendTo(w.oldEnd()))
	}
	m, err := Row(tx.View, w.Actor.ID, seat.CommunityID)
	if err != nil || limit == w.ExpiresAt {
		return err
	}
	after := *m
	after.ExpiresAt = m.ExpiresAt.CutTo(limit)
	after.TermEndsAt = m.TermEndsAt.CutTo(limit)
	return saveSchedule(tx, m, &after)
}
