package signin

import (
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// noteReturn comes before a provider's account is stored. If its subject was a
// user who has been deleted, their bans and restrictions pass to its new user.
func (s *Service) noteReturn(tx *write.Tx, account *store.ProviderAccount) error {
	former, err := store.First[store.ProviderAccount](tx.DB().Where("issuer = ? AND subject_hash = ?", account.Issuer, account.SubjectHash))
	if former == nil || former.UserID == account.UserID {
		return err
	}
	return s.config.Identity.Returned(tx, account.UserID, former.UserID)
}
