package roles

import (
	"context"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const sweepBatch = 200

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
	return write.Change(ctx, s.writer.InRoot(in.CommunityID), func(tx *write.Tx) (*store.Membership, error) {
		h, err := findHolder(tx, in)
		if err != nil {
			return nil, err
		}
		return h.row, h.assign(in.ExpiresAt)
	})
}

// Remove takes a role from a member. It needs GRANT and, for someone else, a
// position above theirs. A member keeps at least one role: losing the last
// leaves Member if that role included it, and Guest if not. Removing a role
// that is not held changes nothing. It is LAST_OWNER for the only Owner.
func (s *Service) Remove(ctx context.Context, in GrantInput) (*store.Membership, error) {
	return write.Change(ctx, s.writer.InRoot(in.CommunityID), func(tx *write.Tx) (*store.Membership, error) {
		h, err := findHolder(tx, in)
		if err != nil {
			return nil, err
		}
		return h.row, h.remove()
	})
}

// Sweep records the end of temporary roles. They stopped counting at that
// instant; this writes their events and clears their rows.
func (s *Service) Sweep(ctx context.Context) error {
	return write.Drain(ctx, s.writer, func(v *engine.View) *gorm.DB {
		return store.GrantsWithRoots(v.DB()).Where("expires_at <= ?", v.Now()).Limit(sweepBatch)
	}, func(tx *write.Tx, grant *store.RoleGrant) error {
		m, err := store.Find[store.Membership](tx.DB(), grant.MembershipID)
		if err != nil {
			return err
		}
		tx.Emit(Expired, m.Location, m.ContributorID, store.Data{"roleID": grant.RoleID})
		return tx.DB().Delete(grant).Error
	})
}
