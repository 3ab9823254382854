package membership

import (
	"cmp"
	"slices"

	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A Leaving is the Aside of the event Left.
type Leaving struct {
	// WithAbove says that a membership above this one ended with it.
	WithAbove bool
	// Unfinished says that this write ended more of the subject's memberships in the
	// tree than it has events for.
	Unfinished bool
}

// An endedBatch is some memberships of one tree that have ended, and whose rows are still there.
type endedBatch struct {
	rows []*store.Membership
	// known has those rows, and the same contributors' rows above them.
	known map[seatKey]*store.Membership
	// first says that this very write ended them, and more that others are left over.
	first, more bool
}

type seatKey struct{ contributor, community store.ID }

// bottomUp puts a contributor's memberships before those above them. One that was
// cleared too early would bring those below it back into force.
const bottomUp = "contributor_id, CASE community_id WHEN root_id THEN 2 WHEN branch_id THEN 1 ELSE 0 END"

// nextEnded loads the next of the memberships that some contributors no longer have in a tree.
func nextEnded(tx *write.Tx, root store.ID, contributors []store.ID, size int) (*endedBatch, error) {
	next := tx.DB().Table("memberships").Select("id").Where("root_id = ?", root).Where(store.In("contributor_id", contributors)).
		Where("NOT ?", store.LiveMemberships(tx.Now())).Order(bottomUp).Limit(size + 1)
	rows, err := store.All[store.Membership](tx.DB().Where("id IN (?)", next).Order(bottomUp))
	if err != nil {
		return nil, err
	}
	b := &endedBatch{rows: rows[:min(size, len(rows))], more: len(rows) > size, known: map[seatKey]*store.Membership{}}
	var below []store.ID
	for _, m := range b.rows {
		b.known[seatKey{m.ContributorID, m.CommunityID}] = m
		if m.CommunityID != root {
			below = append(below, m.ID)
		}
	}
	// A community is younger than those above it, so the events too go from the bottom up.
	slices.SortFunc(b.rows, func(x, y *store.Membership) int {
		return cmp.Or(cmp.Compare(x.ContributorID, y.ContributorID), cmp.Compare(y.CommunityID, x.CommunityID))
	})
	if len(below) == 0 {
		return b, nil
	}
	above, err := store.All[store.Membership](tx.DB().Where(`id IN (SELECT above.id FROM memberships m CROSS JOIN memberships above
		WHERE ? AND above.contributor_id = m.contributor_id AND above.community_id IN (m.branch_id, m.root_id))`, store.In("m.id", below)))
	for _, m := range above {
		b.known[seatKey{m.ContributorID, m.CommunityID}] = m
	}
	return b, err
}

// clear deletes the rows, and emits their events.
func (b *endedBatch) clear(tx *write.Tx) error {
	if len(b.rows) == 0 {
		return nil
	}
	if err := keepRestrictions(tx, b.rows); err != nil {
		return err
	}
	ids := make([]store.ID, len(b.rows))
	for i, m := range b.rows {
		ids[i] = m.ID
	}
	if err := tx.DB().Where(store.In("id", ids)).Delete(&store.Membership{}).Error; err != nil {
		return err
	}
	if err := b.cancelRequests(tx); err != nil {
		return err
	}
	for _, m := range b.rows {
		if !isVacant(m) {
			b.emitLeft(tx, m)
		}
	}
	return nil
}

func isVacant(m *store.Membership) bool { return m.Ending != nil && m.Ending.Vacant }

// path returns a row and the contributor's rows above it, from the top down.
func (b *endedBatch) path(m *store.Membership) (rows []*store.Membership) {
	for _, community := range slices.Compact([]store.ID{m.RootID, cmp.Or(m.BranchID, m.RootID), m.CommunityID}) {
		if row := b.known[seatKey{m.ContributorID, community}]; row != nil {
			rows = append(rows, row)
		}
	}
	return rows
}

// endedBy returns the row, among one and those above it, whose end came first.
func (b *endedBatch) endedBy(m *store.Membership) *store.Membership {
	first := m
	for _, row := range b.path(m) {
		if endOf(first).Outlasts(endOf(row)) {
			first = row
		}
	}
	return first
}

func endOf(m *store.Membership) store.Instant {
	if m.Ending != nil {
		return m.Ending.At
	}
	return m.ExpiresAt
}

func (b *endedBatch) emitLeft(tx *write.Tx, m *store.Membership) {
	top := b.endedBy(m)
	ending := cmp.Or(top.Ending, &store.Ending{Cause: string(Expired)})
	event := tx.Emit(Left, m.Location, m.ContributorID, store.Data{"membershipID": m.ID, "route": m.Route, "cause": ending.Cause})
	if m.Unconfirmed {
		event.Details["unconfirmed"] = true
	}
	if ending.Cause == string(Expired) && endedWithPass(top) {
		event.Details["withPass"] = true
	}
	ending.Sign(event)
	event.Aside = Leaving{
		WithAbove: slices.ContainsFunc(b.path(m), func(row *store.Membership) bool {
			return row.ID != m.ID && !isVacant(row) && row.Within(top.CommunityID)
		}),
		Unfinished: b.first && b.more,
	}
	tx.Facts.ExpectActors(event.SubjectID, event.ActorID)
}

// cancelRequests cancels the open requests at and below the memberships that have
// expired. Where somebody ended a membership, End has done that.
func (b *endedBatch) cancelRequests(tx *write.Tx) error {
	// byAddress has the expired memberships. Cancelling an invitation to an address tells
	// whose it is, so that is done only if a membership that ends there was confirmed.
	byAddress := map[seatKey]bool{}
	var contributors []store.ID
	for _, m := range b.rows {
		for _, row := range b.path(m) {
			if row.Ending == nil && row.ExpiresAt.Passed(tx.Now()) {
				key := seatKey{m.ContributorID, row.CommunityID}
				byAddress[key] = byAddress[key] || !m.Unconfirmed
				contributors = append(contributors, m.ContributorID)
			}
		}
	}
	if len(contributors) == 0 {
		return nil
	}
	var ids []store.ID
	var id, contributor store.ID
	var at store.Location
	var named bool
	open := tx.DB().Raw(openRequestsOf, store.In("r.contributor_id", contributors), store.In("u.id", contributors))
	err := store.Each(open, func() {
		for _, community := range [...]store.ID{at.RootID, at.BranchID, at.CommunityID} {
			if confirmed, expired := byAddress[seatKey{contributor, community}]; expired && (named || confirmed) {
				ids = append(ids, id)
			}
		}
	}, &id, &contributor, &named, &at.RootID, &at.BranchID, &at.CommunityID)
	if err != nil || len(ids) == 0 {
		return err
	}
	return consent.CancelAll(tx, tx.DB().Where(store.In("id", ids)))
}

// openRequestsOf is store.AddressedTo for many contributors. Its third column says that a request names its contributor.
const openRequestsOf = `
SELECT r.id, r.contributor_id, TRUE, r.root_id, r.branch_id, r.community_id FROM requests r WHERE ? AND r.state = 'OPEN'
UNION ALL
SELECT r.id, u.id, FALSE, r.root_id, r.branch_id, r.community_id
  FROM users u CROSS JOIN requests r WHERE ? AND r.address = u.address AND r.contributor_id IS NULL AND r.state = 'OPEN'`
