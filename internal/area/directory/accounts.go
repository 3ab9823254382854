package directory

import (
	"slices"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A provider knows a person by their address or by their userName, and either may change while their
// account keeps the address that it had. So both lead to the account that their row is linked to.
// A twin is a second account that they have all the same, as by a mailed link to a new address. It gets
// no passes, and is put out with them. A deleted row of its own then keeps it out.

// rowFor returns the person whom an organization's directory knows by an address, or nil.
func rowFor(tx *write.Tx, organization store.ID, key store.Key) (*store.DirectoryUser, error) {
	row, err := store.First[store.DirectoryUser](tx.DB().Where("address = ? AND community_id = ?", key, organization))
	if row != nil || err != nil {
		return row, err
	}
	return store.First[store.DirectoryUser](tx.DB().Where("name_key = ? AND community_id = ?", Fold(string(key)), organization))
}

// rowsOf selects an account's rows in one directory. The index on the user chooses them.
func rowsOf(tx *write.Tx, user, organization store.ID) *gorm.DB {
	return tx.DB().Model(&store.DirectoryUser{}).Where("user_id = ? AND community_id || '' = ?", user, organization)
}

// ownAccount returns a user whose address is the organization's to speak for, and else nil.
func ownAccount(tx *write.Tx, organization, id store.ID) (*store.User, error) {
	tree, err := tx.Facts.Tree(organization)
	if err != nil {
		return nil, err
	}
	user, err := tx.Facts.User(id)
	if user == nil || !isOwn(tree.Gate(organization), user.Address, user.AddressText) {
		return nil, err
	}
	return user, nil
}

// accounts returns a person's, the likeliest first: the linked one, and the organization's own that its connections
// last signed in under one of their addresses, or that have one. It leaves out those of the directory's other people.
func (s *settling) accounts() (found []store.ID, err error) {
	if s.Linked {
		found = append(found, s.UserID)
	}
	for _, key := range s.ownAddresses() {
		var ids []store.ID
		err := s.tx.DB().Raw(`SELECT id FROM (
			SELECT user_id AS id, 1 AS rank FROM provider_accounts WHERE address_hash = ? AND issuer || '' IN (SELECT id FROM connections WHERE community_id = ?)
			UNION ALL SELECT id, 2 FROM users WHERE address = ?) known ORDER BY rank, id`, secret.Hash(string(key)), s.CommunityID, key).Scan(&ids).Error
		if err != nil {
			return nil, err
		}
		for _, id := range ids {
			if slices.Contains(found, id) {
				continue
			}
			user, err := ownAccount(s.tx, s.CommunityID, id)
			if err != nil {
				return nil, err
			}
			other, err := s.otherWith(id)
			if err != nil {
				return nil, err
			}
			if user != nil && other == nil {
				found = append(found, id)
			}
		}
	}
	return found, nil
}

// ownAddresses has the former userName too, which a deletion takes away and Entra's deactivation garbles.
func (s *settling) ownAddresses() (keys []store.Key) {
	for _, text := range []string{s.AddressText, string(s.NameKey), string(s.before.NameKey)} {
		normal, err := address.Normalize(text)
		if key := store.Key(normal); err == nil && isOwn(s.gate(), key, text) && !slices.Contains(keys, key) {
			keys = append(keys, key)
		}
	}
	return keys
}

// otherWith returns the other person in the directory whose account a user's is, or nil.
func (s *settling) otherWith(user store.ID) (*store.DirectoryUser, error) {
	return store.First[store.DirectoryUser](rowsOf(s.tx, user, s.CommunityID).Where("id <> ? AND linked AND NOT deleted", string(s.ID))) // An empty ID would be NULL.
}

// keepOut has the gate refuse an account, unless the directory has a row for it already.
func keepOut(tx *write.Tx, user, organization store.ID) error {
	tx.Lock(store.DirectoryLock(organization))
	if known, err := store.Exists(rowsOf(tx, user, organization)); known || err != nil {
		return err
	}
	tx.Emit(changedUnseen, store.Location{}, user, nil)
	return tx.DB().Create(&store.DirectoryUser{
		ID: store.NewID(), CommunityID: organization, UserID: user, Deleted: true, CreatedAt: tx.Now(), ModifiedAt: tx.Now(),
	}).Error
}

// stopKeepingOut takes a person's accounts from the deleted rows that have them.
func (s *settling) stopKeepingOut() error {
	accounts, err := s.accounts()
	if err != nil {
		return err
	}
	for _, user := range accounts {
		rows, err := store.All[store.DirectoryUser](rowsOf(s.tx, user, s.CommunityID).Where("deleted"))
		if err != nil {
			return err
		}
		for _, row := range rows {
			row.UserID, row.Linked = "", false
			s.tx.Emit(changedUnseen, store.Location{}, user, nil)
			if err := store.Update(s.tx.DB(), row); err != nil {
				return err
			}
		}
	}
	return nil
}

// followTwin keeps out an account that turns up after its person was deactivated.
func followTwin(tx *write.Tx, row *store.DirectoryUser, user store.ID) error {
	if row == nil || row.Active {
		return nil
	}
	return keepOut(tx, user, row.CommunityID)
}
