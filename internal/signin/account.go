package signin

import (
	"cmp"
	"strings"
	"unicode"

	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/address"
	"github.com/kith-server/kith/internal/identity"
	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/secret"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/internal/text"
)

// verifiedAddress returns the normal form of the address, if the provider vouches for it.
func (c *claims) verifiedAddress() string {
	key, err := provable(c.Email)
	if err != nil || c.EmailVerified != true && c.EmailVerified != "true" {
		return ""
	}
	return string(key)
}

// bringsAddress reports whether the provider has changed its word. Repeating it
// does not undo a change made in Kith, and an older token undoes nothing.
func (c *claims) bringsAddress(account *store.ProviderAccount) bool {
	key := c.verifiedAddress()
	return key != "" && secret.Hash(key) != account.AddressHash && (account.AddressHash == "" || store.At(c.token.IssuedAt) > account.VouchedAt)
}

// account returns the subject's account and user. A subject who is new, or back
// after deleting their user, has an account that is not stored yet, and no user.
func (s *Service) account(v *privileges.View, c *claims) (*store.ProviderAccount, *store.User, error) {
	fresh := &store.ProviderAccount{Issuer: s.provider.Issuer, SubjectHash: secret.Hash(c.token.Subject)}
	account, err := store.First[store.ProviderAccount](v.DB().Where("issuer = ? AND subject_hash = ?", fresh.Issuer, fresh.SubjectHash))
	if account == nil {
		return fresh, nil, err
	}
	contributor, err := v.Contributor(account.UserID)
	user, _ := contributor.(*store.User)
	switch {
	case user == nil:
		return fresh, nil, err
	case user.DeletedAt == 0:
		return account, new(*user), nil
	case store.At(c.token.IssuedAt) <= user.DeletedAt:
		return nil, nil, badJWT("is from before its user was deleted")
	}
	return fresh, nil, nil
}

// settle returns the user whom the claims are about. A new subject joins the
// user who has their verified address, or else becomes a new one.
func (s *Service) settle(tx *privileges.Tx, c *claims) (store.ID, error) {
	account, user, err := s.account(tx.View, c)
	if err != nil {
		return "", err
	}
	var holder *store.User
	brings := c.bringsAddress(account)
	if brings {
		if holder, err = identity.ByAddress(tx.View, c.Email); err != nil {
			return "", err
		}
	}
	if user == nil && holder != nil {
		// An address that has passed to another subject does not bring the account with it.
		tied, err := store.Exists(tx.DB().Model(&store.ProviderAccount{}).Where("user_id = ? AND issuer = ?", holder.ID, account.Issuer))
		if err != nil {
			return "", err
		}
		if !tied {
			user = holder
		}
	}
	switch free := brings && holder == nil; {
	case user == nil:
		user, err = register(tx, c, free)
	case free:
		if err = identity.Verify(user, c.Email); err == nil {
			err = identity.Save(tx, user)
		}
	}
	if err != nil {
		return "", err
	}
	account.UserID = user.ID
	// An address that another user has goes on being news, so it is adopted once it is free.
	if brings && (holder == nil || holder.ID == user.ID) {
		account.AddressHash, account.VouchedAt = secret.Hash(c.verifiedAddress()), store.At(c.token.IssuedAt)
	}
	return user.ID, tx.DB().Clauses(clause.OnConflict{UpdateAll: true}).Create(account).Error
}

// register tidies the name, where a form would refuse it: the person cannot mend it here.
func register(tx *privileges.Tx, c *claims, verified bool) (*store.User, error) {
	words := strings.FieldsFunc(c.Name, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) })
	letters := []rune(strings.Join(words, " "))
	name := string(letters[:min(len(letters), text.MaxName)])
	if _, err := address.Normalize(c.Email); err == nil {
		return identity.Register(tx, identity.CreateInput{Email: c.Email, EmailVerified: &verified, DisplayName: name})
	}
	user := &store.User{DisplayName: cmp.Or(name, "New user")}
	return user, identity.Insert(tx, user)
}
