package membership

import (
	"maps"
	"slices"

	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// MergeUser is the identity.Merger for memberships, acceptances and restrictions. Nothing
// lasts longer for the merge than it would have on one of the two accounts.
func MergeUser(tx *write.Tx, from, into *store.User) error {
	m := merger{tx: tx}
	var err error
	if m.from, err = settled(tx, from.ID); err != nil {
		return err
	}
	if m.into, err = settled(tx, into.ID); err != nil {
		return err
	}
	rows, err := store.All[store.Membership](tx.DB().Where("contributor_id IN (?, ?)", from.ID, into.ID).Order("community_id"))
	if err != nil {
		return err
	}
	for _, row := range rows { // Both may have the same one, which one statement could not store twice.
		if err := keepRestrictions(tx, []*store.Membership{row}); err != nil {
			return err
		}
	}
	if err := moveRecords(tx, from.ID, into.ID); err != nil {
		return err
	}
	for len(rows) > 0 {
		if len(rows) > 1 && rows[0].CommunityID == rows[1].CommunityID {
			err, rows = m.combine(rows[0], rows[1]), rows[2:]
		} else {
			err, rows = m.carryOver(rows[0]), rows[1:]
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// settled returns an actor once the memberships of theirs that have ended are cleared away.
func settled(tx *write.Tx, id store.ID) (*facts.Actor, error) {
	actor, err := tx.Facts.Actor(id)
	if err != nil {
		return nil, err
	}
	for _, root := range slices.Compact(slices.Sorted(slices.Values(actor.Roots()))) {
		if err := Settle(tx, actor, root); err != nil {
			return nil, err
		}
	}
	return tx.Facts.Actor(id)
}

// moveRecords gives one user the acceptances, departures and restrictions of another.
func moveRecords(tx *write.Tx, from, into store.ID) error {
	for _, statement := range []string{
		`INSERT INTO acceptances (contributor_id, rules_id, user_id, accepted_at, imported)
			SELECT CAST(? AS text), rules_id, user_id, accepted_at, imported FROM acceptances WHERE contributor_id = ? ON CONFLICT DO NOTHING`,
		`INSERT INTO departures (contributor_id, community_id, unconfirmed, never_member)
			SELECT CAST(? AS text), community_id, unconfirmed, never_member FROM departures WHERE contributor_id = ? ON CONFLICT DO NOTHING`,
	} {
		if err := tx.DB().Exec(statement, into, from).Error; err != nil {
			return err
		}
	}
	if err := tx.DB().Where("contributor_id = ?", from).Delete(&store.Acceptance{}).Error; err != nil {
		return err
	}
	return copyRestrictions(tx, tx.DB().Where("contributor_id = ? AND fingerprint = ''", from), into, "")
}

// A merger has the two accounts as they were before any membership was moved.
type merger struct {
	tx         *write.Tx
	from, into *facts.Actor
}

// endOf returns when a membership was to end, by itself or with one above it.
func (m merger) endOf(row *store.Membership) store.Instant {
	holder := m.into
	if row.ContributorID == m.from.ID {
		holder = m.from
	}
	return holder.SeatEnd(&facts.Seat{Location: row.Location, ExpiresAt: row.ExpiresAt})
}

// endWithoutPass is endOf, less what passes add. A membership that they alone hold has none.
func (m merger) endWithoutPass(row *store.Membership) store.Instant {
	if row.FollowsPasses() {
		return row.HeldUntil
	}
	return m.endOf(row)
}

// pinEnd gives a row, as its own, the end that it had from a membership above, if the merge puts that one off.
func (m merger) pinEnd(row *store.Membership) {
	own := &facts.Seat{Location: row.Location, ExpiresAt: row.ExpiresAt}
	if end := m.endOf(row); m.from.SeatEnd(own).ExtendTo(m.into.SeatEnd(own)).Outlasts(end) {
		row.ExpiresAt, row.TermEndsAt = end, end
	}
}

// carryOver sees to a community where only one of the two accounts is a member.
func (m merger) carryOver(row *store.Membership) error {
	before := *row
	m.pinEnd(row)
	if row.ContributorID == m.into.ID {
		return saveSchedule(m.tx, &before, row)
	}
	row.ContributorID = m.into.ID
	if err := store.Update(m.tx.DB(), row); err != nil {
		return err
	}
	m.emitLeft(&before)
	tree, err := m.tx.Facts.Tree(row.RootID)
	if err != nil {
		return err
	}
	highest := slices.MaxFunc(tree.RolesOn(nil, m.from.Seat(row.CommunityID, m.tx.Now()), m.tx.Now()), byPosition)
	data := store.Data{"membershipID": row.ID, "route": row.Route, "roleID": highest.ID, "expiresAt": row.ExpiresAt, "merged": true}
	m.tx.Emit(Joined, row.Location, m.into.ID, data).Aside = m.into
	return nil
}

func byPosition(a, b *store.Role) int { return a.Position - b.Position }

// combine sees to a community where both are members. The membership that lasts longer sets the
// terms, the earlier restriction holds, and each role ends when it would have.
func (m merger) combine(own, other *store.Membership) error {
	if own.ContributorID != m.into.ID {
		own, other = other, own
	}
	longer := own
	if m.endOf(other).Outlasts(m.endOf(own)) || own.FollowsPasses() && !m.endOf(own).Outlasts(m.endOf(other)) {
		longer = other
	}
	combined := *longer
	if combined.FollowsPasses() {
		combined.HeldUntil = max(m.endWithoutPass(own), m.endWithoutPass(other))
	}
	m.pinEnd(&combined)
	combined.ID, combined.ContributorID = own.ID, own.ContributorID
	combined.JoinedAt, combined.Unconfirmed = min(own.JoinedAt, other.JoinedAt), own.Unconfirmed && other.Unconfirmed
	combined.RestrictedAt = own.RestrictedAt.CutTo(other.RestrictedAt)
	if other.Settings != nil {
		combined.Settings = maps.Clone(other.Settings)
		maps.Copy(combined.Settings, own.Settings)
	} else {
		combined.Settings = own.Settings
	}
	for roleID, end := range m.roleEnds(m.endOf(longer), own, other) {
		if err := Hold(m.tx, own, &store.Role{ID: roleID}, end); err != nil {
			return err
		}
	}
	if err := m.tx.DB().Delete(other).Error; err != nil {
		return err
	}
	m.emitLeft(other)
	m.tx.Emit(Combined, own.Location, own.ContributorID, store.Data{"membershipID": own.ID, "expiresAt": combined.ExpiresAt})
	return store.Update(m.tx.DB(), &combined)
}

// roleEnds returns the roles of two memberships, each with the end that it needs on one which lasts until a time.
func (m merger) roleEnds(until store.Instant, own, other *store.Membership) map[store.ID]store.Instant {
	ends := map[store.ID]store.Instant{}
	add := func(holder *facts.Actor, row *store.Membership) {
		for _, grant := range holder.Seat(row.CommunityID, m.tx.Now()).Grants {
			end := grant.OwnEnd()
			if end == store.LongAgo { // The passes move too, and give it again.
				continue
			}
			if until.Outlasts(m.endOf(row)) {
				end = end.CutTo(m.endOf(row))
			}
			if earlier, held := ends[grant.RoleID]; held {
				end = end.ExtendTo(earlier)
			}
			ends[grant.RoleID] = end
		}
	}
	add(m.into, own)
	add(m.from, other)
	return ends
}

func (m merger) emitLeft(row *store.Membership) {
	data := store.Data{"membershipID": row.ID, "route": row.Route, "cause": Merged}
	if row.Unconfirmed {
		data["unconfirmed"] = true
	}
	m.tx.Emit(Left, row.Location, m.from.ID, data)
}
