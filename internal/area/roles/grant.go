package roles

import (
	"context"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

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
	return write.Change(ctx, s.writer.InRoot(in.CommunityID), func(tx *write.Tx) (*store.Membership, error) { return Assign(tx, in) })
}

// Assign is [Service.Assign] inside another area's write.
func Assign(tx *write.Tx, in GrantInput) (*store.Membership, error) {
	h, err := findHolder(tx, in)
	if err != nil {
		return nil, err
	}
	return h.row, h.assign(in.ExpiresAt)
}

// Remove takes a role from a member. It needs GRANT and, for someone else, a
// position above theirs. A member keeps at least one role: losing the last
// leaves Member if that role included it, and Guest if not. Removing a role
// that is not held changes nothing. It is LAST_OWNER for the only Owner.
func (s *Service) Remove(ctx context.Context, in GrantInput) (*store.Membership, error) {
	return write.Change(ctx, s.writer.InRoot(in.CommunityID), func(tx *write.Tx) (*store.Membership, error) { return Remove(tx, in) })
}

// Remove is [Service.Remove] inside another area's write.
func Remove(tx *write.Tx, in GrantInput) (*store.Membership, error) {
	h, err := findHolder(tx, in)
	if err != nil {
		return nil, err
	}
	return h.row, h.remove()
}

// Sweep records the end of temporary roles. They stopped counting at that
// instant; this writes their events and clears their rows.
func (s *Service) Sweep(ctx context.Context) error {
	return write.Sweep(ctx, s.writer, func(v *engine.View) *gorm.DB {
		return v.DB().Table("role_grants g CROSS JOIN memberships m").Select("m.root_id, m.id").
			Where("g.expires_at <= ? AND m.id = g.membership_id AND ? AND ?", v.Now(), store.NotDeleted("g.role_id"), store.NotInDeleted("m"))
	}, clearExpired)
}

// clearExpired clears a batch of the expired roles on some memberships, and reports whether there are more.
func clearExpired(tx *write.Tx, _ store.ID, memberships []store.ID) (more bool, err error) {
	var cleared [][]any
	var m store.Membership
	var role store.ID
	// NULLIF keeps the planner off the index of expiries, which stale statistics make seem empty.
	expired := tx.DB().Raw(`SELECT m.id, m.contributor_id, m.root_id, m.branch_id, m.community_id, g.role_id FROM memberships m CROSS JOIN role_grants g
		WHERE ? AND g.membership_id = m.id AND NULLIF(g.expires_at, 0) <= ? AND ? AND ? ORDER BY m.id, g.role_id LIMIT ?`,
		store.In("m.id", memberships), tx.Now(), store.NotDeleted("g.role_id"), store.NotInDeleted("m"), write.Batch+1)
	err = store.Each(expired, func() {
		if more = len(cleared) == write.Batch; more {
			return
		}
		tx.Facts.ExpectActors(m.ContributorID)
		tx.Emit(Expired, m.Location, m.ContributorID, store.Data{"roleID": role})
		cleared = append(cleared, []any{m.ID, role})
	}, &m.ID, &m.ContributorID, &m.RootID, &m.BranchID, &m.CommunityID, &role)
	if err != nil || len(cleared) == 0 {
		return false, err
	}
	return more, tx.DB().Exec("DELETE FROM role_grants WHERE (membership_id, role_id) IN (SELECT column1, column2 FROM (?) v)", store.Values(cleared)).Error
}
