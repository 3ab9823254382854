package identity

import (
	"context"
	"slices"

	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// SaveTokenUses stores which tokens this process has seen in use. That is only shown,
// and guides Engine.Warm, so it needs no event, and what cannot be saved is dropped.
func (s *Service) SaveTokenUses(ctx context.Context) error {
	for ids := range slices.Chunk(s.writer.Engine().Uses.Take(), write.Batch) {
		err := s.writer.Unlocked().Write(ctx, func(tx *write.Tx) error {
			// To wait for one token's row while holding others would hold up their revocation.
			free := tx.DB().Table("access_tokens").Select("id").Where(store.In("id", ids)).
				Clauses(clause.Locking{Strength: "NO KEY UPDATE", Options: clause.LockingOptionsSkipLocked})
			return tx.DB().Exec("UPDATE access_tokens SET used_at = ? WHERE id IN (?)", tx.Now(), free).Error
		})
		if err != nil {
			return err
		}
	}
	return nil
}
