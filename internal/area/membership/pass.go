package membership

import (
	"cmp"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// What came by a pass lasts as long as the pass. That is stored, so that every list and
// every decision sees it as it sees any other end. Beside it stands what would be left:
//
//   - a role has the later of its own end and its passes', and keeps its own in WithoutPass;
//   - a membership whose route is ByPass ends with the last pass, or at HeldUntil if that is later.
//
// Whatever gives or takes a role works on the own end, and [ApplyPasses] then adds the passes.

// FollowPasses is the reaction to new memberships, and to changes of their roles.
func FollowPasses(tx *write.Tx, events []store.Event) error {
	var due []store.Event
	for _, event := range events {
		tree, err := fault.Optional(tx.Facts.Tree(event.RootID))
		if err != nil {
			return err
		}
		if tree != nil && tree.TakesPasses(event.CommunityID) && event.Details["withPass"] == nil {
			tx.Facts.ExpectActors(event.SubjectID)
			due = append(due, event)
		}
	}
	for _, event := range due {
		if _, err := ApplyPasses(tx, event.SubjectID, event.CommunityID); err != nil {
			return err
		}
	}
	return nil
}

// ApplyPasses brings a contributor's membership of a community, if they have one, into line
// with their passes. That may end it. It reports whether anything changed.
func ApplyPasses(tx *write.Tx, contributor, community store.ID) (changed bool, err error) {
	place, err := fault.Optional(tx.Facts.Place(community))
	if place == nil || !place.Tree.TakesPasses(community) {
		return false, err
	}
	member, err := fault.Optional(decide.Ask(tx.View).About(contributor).At(place).Standing())
	if member == nil || member.Seat == nil {
		return false, err
	}
	m, err := Row(tx.View, contributor, community)
	if err != nil {
		return false, err
	}
	h, emitted := holdingOf(member), tx.Emitted()
	after := h.reschedule(*m)
	if after.ExpiresAt.Passed(tx.Now()) {
		return true, endWithPass(tx, member.Actor, m)
	}
	if err := h.saveTerm(tx, m, &after); err != nil {
		return false, err
	}
	err = h.saveRoles(tx, &after)
	return tx.Emitted() > emitted, err
}

// A holding is what someone's passes give them where they stand.
type holding struct {
	verdict.Holding
	who  *decide.Standing
	gate *verdict.Gate
}

func holdingOf(who *decide.Standing) holding {
	passes := who.Actor.Passes
	if who.Seat != nil && who.Seat.Unconfirmed { // A role that showed on such a membership would tell whose an address is.
		passes = slices.DeleteFunc(slices.Clone(passes), func(p verdict.Pass) bool { return p.ByAddress })
	}
	g := who.Place.Tree.Gate(who.Place.ID)
	return holding{g.Holding(verdict.Candidate{Address: who.Actor.Address(), Passes: passes}, who.At), who, g}
}

// reschedule returns a membership with the times that the passes give it. One that came
// another way follows them from the moment that they would keep its member in for longer.
func (h holding) reschedule(m store.Membership) store.Membership {
	if !m.FollowsPasses() {
		if !h.who.Admission.Admitted || !h.EndsAt.Outlasts(sureEnd(&m)) {
			return m
		}
		m.Route, m.Via, m.Extended, m.HeldUntil = store.ByPass, "", false, m.ExpiresAt
	} else if m.TermEndsAt == h.termOf(&m) {
		return m
	}
	m.TermEndsAt = h.termOf(&m)
	Schedule(&m, h.who.Actor, h.gate, h.who.At)
	return m
}

func (h holding) termOf(m *store.Membership) store.Instant {
	return h.EndsAt.ExtendTo(max(m.HeldUntil, store.LongAgo))
}

// sureEnd is when a membership ends however active its member is.
func sureEnd(m *store.Membership) store.Instant {
	if m.ActiveAt != 0 {
		return m.TermEndsAt
	}
	return m.ExpiresAt
}

// SureEndByPasses returns when someone's membership, or the one that they would get by joining,
// ends with the passes that their standing has, however active they are. It is zero if they would have none.
func SureEndByPasses(v *engine.View, who *decide.Standing) (store.Instant, error) {
	m, err := presentOrForeseen(v, who)
	if m == nil {
		return 0, err
	}
	return sureEnd(new(holdingOf(who).reschedule(*m))), nil
}

func presentOrForeseen(v *engine.View, who *decide.Standing) (*store.Membership, error) {
	if who.Seat != nil {
		return Row(v, who.Actor.ID, who.Place.ID)
	}
	p, err := Foresee(v, Approach{Who: who, Way: Joining})
	if err != nil || !p.Outcome.Enters() {
		return nil, err
	}
	p.entry.Role = cmp.Or(p.entry.Role, who.Place.Tree.BuiltIn(authz.MemberPosition))
	return p.entry.newMembership(v.Now()), nil
}

// endWithPass ends a membership at once, as its expiry would have.
func endWithPass(tx *write.Tx, member *facts.Actor, m *store.Membership) error {
	if err := tx.DB().Model(m).Update("term_ends_at", store.LongAgo).Error; err != nil {
		return err
	}
	return End(tx, member, m.Location, Expired)
}

// endedWithPass reports whether a membership that has expired did so because its passes did.
func endedWithPass(m *store.Membership) bool {
	return m.FollowsPasses() && m.ExpiresAt == m.TermEndsAt
}

// saveTerm stores a membership's new times. A longer term prolongs no role that
// the passes' issuers did not answer for, and sheds no restriction.
func (h holding) saveTerm(tx *write.Tx, before, after *store.Membership) error {
	answeredFor := before.TermEndsAt.ExtendTo(h.PowersUntil)
	if after.FollowsPasses() && !before.FollowsPasses() {
		answeredFor = before.ExpiresAt
		if err := keepRestrictions(tx, []*store.Membership{before}); err != nil {
			return err
		}
	}
	if err := saveSchedule(tx, before, after); err != nil {
		return err
	}
	if !after.FollowsPasses() || !after.TermEndsAt.Outlasts(answeredFor) {
		return nil
	}
	for _, seat := range h.who.Actor.Seats(tx.Now()) {
		if seat.Within(after.CommunityID) {
			if err := h.cutRoles(tx, seat, answeredFor, seat.CommunityID == after.CommunityID && !before.FollowsPasses()); err != nil {
				return err
			}
		}
	}
	return nil
}

// cutRoles has a seat's own roles end by some time. Member and Guest are spared, unless it is to cut all.
func (h holding) cutRoles(tx *write.Tx, seat *facts.Seat, until store.Instant, all bool) error {
	for _, role := range h.who.Place.Tree.RolesOn(nil, seat, tx.Now()) {
		end, granted := seat.OwnGrantEnd(role, tx.Now())
		if !granted || !end.Outlasts(until) || role.IsOwner() || role.IsPlain() && !all {
			continue
		}
		m, err := Row(tx.View, h.who.Actor.ID, seat.CommunityID)
		if err != nil {
			return err
		}
		if err := Grant(tx, m, seat, role, until); err != nil {
			return err
		}
	}
	return nil
}

// RenewsAt returns when the pass that sets a membership's end is expected to be renewed, or zero. That is
// for the member, and for holders of GRANT.
func RenewsAt(v *engine.View, m *store.Membership) (store.Instant, error) {
	if !m.FollowsPasses() {
		return 0, nil
	}
	if shown, err := Discloses(v, m, authz.Grant); !shown {
		return 0, err
	}
	member, err := fault.Optional(decide.Ask(v).About(m.ContributorID).In(m.CommunityID).Standing())
	if member == nil {
		return 0, err
	}
	return member.Place.Tree.Gate(m.CommunityID).RenewsAt(member.Actor.Passes, m.ExpiresAt, v.Now()), nil
}
