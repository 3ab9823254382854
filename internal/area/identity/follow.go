package identity

import (
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A Follower is an area that holds something against a person, such as a ban,
// which a new account must not shed. A person is known again by an address that
// they gave up, or by their identity at a provider.
type Follower struct {
	// GaveUp is told that a user has changed an address, or been deleted with it.
	GaveUp func(tx *write.Tx, user store.ID, address store.Fingerprint) error
	// Proved is told that a user has a new verified address.
	Proved func(tx *write.Tx, user store.ID, address store.Fingerprint) error
	// Returned is told that a user is the same person as a deleted one.
	Returned func(tx *write.Tx, user, deleted store.ID) error
}

// Returned tells the followers that a user is the same person as a deleted one.
func (s *Service) Returned(tx *write.Tx, user, deleted store.ID) error {
	for _, follower := range s.Followers {
		if err := follower.Returned(tx, user, deleted); err != nil {
			return err
		}
	}
	return nil
}

// NoteFormerAddress is the reaction to an event whose subject may have given up an address.
func (s *Service) NoteFormerAddress(tx *write.Tx, event store.Event) error {
	if event.FormerAddress == "" {
		return nil
	}
	key, err := findOrMakeAddressKey(tx)
	if err != nil {
		return err
	}
	for _, follower := range s.Followers {
		if err := follower.GaveUp(tx, event.SubjectID, key.Fingerprint(event.FormerAddress)); err != nil {
			return err
		}
	}
	return nil
}

// NoteNewAddress is the reaction to an event whose subject may have proved an address.
func (s *Service) NoteNewAddress(tx *write.Tx, event store.Event) error {
	address, err := FingerprintOf(tx.View, event.SubjectID)
	if err != nil || address == "" {
		return err
	}
	for _, follower := range s.Followers {
		if err := follower.Proved(tx, event.SubjectID, address); err != nil {
			return err
		}
	}
	return nil
}

// FingerprintOf returns the fingerprint of a user's verified address. It is empty if
// they have none, or if there is no key yet.
func FingerprintOf(v *engine.View, id store.ID) (store.Fingerprint, error) {
	key, err := FindAddressKey(v)
	if key == "" {
		return "", err
	}
	user, err := v.Facts.User(id)
	if user == nil || user.Address == "" {
		return "", err
	}
	return key.Fingerprint(user.Address), nil
}

const addressPurpose = "addresses"

// An AddressKey makes the fingerprints of addresses.
type AddressKey string

// FindAddressKey returns this database's key. It is empty until somebody has
// given up an address, and until then there is no fingerprint to compare with.
func FindAddressKey(v *engine.View) (AddressKey, error) {
	row, err := store.First[store.HashKey](v.DB().Where("purpose = ?", addressPurpose))
	if row == nil {
		return "", err
	}
	return AddressKey(row.Secret), nil
}

func findOrMakeAddressKey(tx *write.Tx) (AddressKey, error) {
	key, err := FindAddressKey(tx.View)
	if err != nil || key != "" {
		return key, err
	}
	key = AddressKey(rand.Text())
	return key, tx.DB().Create(&store.HashKey{Purpose: addressPurpose, Secret: string(key)}).Error
}

// Fingerprint returns the HMAC-SHA-256 of an address in its normal form.
func (k AddressKey) Fingerprint(address store.Key) store.Fingerprint {
	mac := hmac.New(sha256.New, []byte(k))
	mac.Write([]byte(address))
	return store.Fingerprint(hex.EncodeToString(mac.Sum(nil)))
}
