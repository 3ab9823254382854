package write

import "github.com/kith-server/kith/internal/store"

// Discard deletes rows that may have any number of others depending on them. They are
// all gone for every query at once. This write removes the first batch, which for
// most is all there is, and a chore removes the rest.
func (tx *Tx) Discard(d *store.Deletion) error {
	if err := tx.DB().Create(d).Error; err != nil {
		return err
	}
	return tx.ClearSome(d)
}

// ClearSome removes the next batch of a deletion's rows. Nobody can see them, so it needs no event.
func (tx *Tx) ClearSome(d *store.Deletion) error { return tx.stored.ClearSome(d) }
