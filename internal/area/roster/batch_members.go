package roster

import (
	"slices"

	"github.com/kith-server/kith/internal/area/admission"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// findMemberships loads the memberships of those who are members already.
func (b *batch) findMemberships() error {
	var users []store.ID
	seats := map[seatKey]*seat{}
	for _, s := range b.unsettled() {
		if s.actor != nil && s.actor.Seat(s.community, b.tx.Now()) != nil {
			seats[seatKey{s.UserID, s.community}] = s
			users = append(users, s.UserID)
		}
	}
	if len(seats) == 0 {
		return nil
	}
	rows, err := store.Scan[store.Membership](b.tx.DB().Where("root_id = ?", b.root).Where(store.In("contributor_id", users)))
	for _, m := range rows {
		if s := seats[seatKey{m.ContributorID, m.CommunityID}]; s != nil {
			s.member = m
		}
	}
	return err
}

// cutShort leaves to the next batch whatever follows the last row that this one has time to change.
func (b *batch) cutShort() error {
	changes := 0
	for i, s := range b.seats {
		if s.Result == "" && (s.completed != nil || s.member != nil && s.differs(b.tx.Now())) {
			changes++
		}
		if changes == batchChanges {
			b.seats = b.seats[:i+1]
			break
		}
	}
	return nil
}

// roleChanges returns the roles that a member lacks, and those that the row lacks. A row with no
// roles leaves them as they are, an Owner loses none, and nobody loses one that a pass gives.
func (s *seat) roleChanges(now store.Instant) (missing, extra []*store.Role) {
	if len(s.wanted) == 0 {
		return nil, nil
	}
	seat := s.actor.Seat(s.community, now)
	held := s.caller.Place.Tree.RolesOn(nil, seat, now)
	missing = slices.DeleteFunc(slices.Clone(s.wanted), func(role *store.Role) bool { return slices.Contains(held, role) })
	if slices.ContainsFunc(held, (*store.Role).IsOwner) {
		return missing, nil
	}
	return missing, slices.DeleteFunc(held, func(role *store.Role) bool { return slices.Contains(s.wanted, role) || seat.OnlyByPass(role, now) })
}

func (s *seat) movesEnd() bool { return s.expiresAt != 0 && s.expiresAt != s.member.ExpiresAt }

func (s *seat) differs(now store.Instant) bool {
	missing, extra := s.roleChanges(now)
	return len(missing)+len(extra) > 0 || s.movesEnd() || s.joinedAt != 0 && s.joinedAt != s.member.JoinedAt
}

// undo returns the error that takes a refused row out of its batch. Any other error is passed on.
func (s *seat) undo(err error) error {
	if refusal := fault.Refusal(err); refusal != nil {
		return &refusedRow{index: s.index, problem: refusal.Message}
	}
	return err
}

// changeMembers gives those who are members already the roles and the dates of their rows.
func (b *batch) changeMembers() error {
	for _, s := range b.unsettled() {
		if s.member == nil {
			continue
		}
		before := b.tx.Emitted()
		if s.differs(b.tx.Now()) {
			if err := s.change(b.tx); err != nil {
				return s.undo(err)
			}
		}
		s.Result = unchanged
		if s.changed || b.tx.Emitted() > before {
			s.Result = updated
		}
	}
	return nil
}

// change makes each change as the mutation for it would, and so under the ceiling.
func (s *seat) change(tx *write.Tx) error {
	if s.joinedAt != 0 {
		if err := membership.Backdate(tx, s.member, s.joinedAt); err != nil {
			return err
		}
	}
	missing, extra := s.roleChanges(tx.Now())
	if s.UserID == tx.Caller().UserID && !s.caller.IsOwner() && (len(missing)+len(extra) > 0 || s.movesEnd()) {
		s.Notes = append(s.Notes, "Line %d is your own, and a list changes neither your roles nor your end.")
		return nil
	}
	grant := roles.GrantInput{CommunityID: s.community, ContributorID: s.UserID}
	for _, role := range missing {
		grant.RoleID = role.ID
		if _, err := roles.Assign(tx, grant); err != nil {
			return err
		}
	}
	for _, role := range extra {
		grant.RoleID = role.ID
		if _, err := roles.Remove(tx, grant); err != nil {
			return err
		}
	}
	if !s.movesEnd() {
		return nil
	}
	member, err := decide.Ask(tx.View).About(s.UserID).At(s.caller.Place).Standing()
	if err != nil {
		return err
	}
	if member.IsOwner() {
		s.Notes = append(s.Notes, "Line %d gives an Owner an end, which is not read: nothing automatic removes an Owner.")
		return nil
	}
	_, err = admission.Extend(tx, membership.MemberInput{CommunityID: s.community, ContributorID: s.UserID}, s.expiresAt, nil)
	return err
}
