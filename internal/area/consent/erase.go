package consent

import (
	"context"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// EraseNotes wipes the notes from a batch of the requests that a user who is being
// deleted has sent. The sweep wipes the rest, which Note hides until then.
func EraseNotes(tx *write.Tx, user store.ID) error {
	erasure := &store.NoteErasure{ID: user}
	if err := tx.DB().Create(erasure).Error; err != nil {
		return err
	}
	return eraseSome(tx, erasure)
}

func (s *Service) sweepNotes(ctx context.Context) error {
	return write.Drain(ctx, s.writer, func(v *engine.View) *gorm.DB { return v.DB().Order("id").Limit(1) }, eraseSome)
}

func eraseSome(tx *write.Tx, erasure *store.NoteErasure) error {
	var ids []store.ID
	var id, root store.ID
	noted := tx.DB().Raw("SELECT id, root_id FROM requests WHERE sender_id = ? AND note <> '' LIMIT ?", erasure.ID, write.Batch)
	err := store.Each(noted, func() {
		tx.Lock(root) // Whoever answers a request stores all of its row.
		ids = append(ids, id)
	}, &id, &root)
	if err != nil {
		return err
	}
	if err := tx.DB().Exec("UPDATE requests SET note = '' WHERE ?", store.In("id", ids)).Error; err != nil || len(ids) == write.Batch {
		return err
	}
	return tx.DB().Delete(erasure).Error
}

// Note returns what a request's sender wrote in it, unless they have been deleted.
func Note(v *engine.View, request *store.Request) (string, error) {
	sender, err := v.Facts.Author(request.SenderID)
	if sender == nil {
		return "", err
	}
	return request.Note, nil
}
