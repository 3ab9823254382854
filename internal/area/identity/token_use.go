package identity

import (
	"context"
	"slices"

	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// SaveTokenUses stores which tokens this process has seen in use. That only guides
// Engine.Warm, so it needs no event, and what cannot be saved is dropped.
func (s *Service) SaveTokenUses(ctx context.Context) error {
	for ids := range slices.Chunk(s.writer.Engine().Uses.Take(), write.Batch) {
		err := s.writer.Unlocked().Write(ctx, func(tx *write.Tx) error {
			return tx.DB().Exec("UPDATE access_tokens SET used_at = ? WHERE ?", tx.Now(), store.In("id", ids)).Error
		})
		if err != nil {
			return err
		}
	}
	return nil
}
