package signin

import (
	"cmp"
	"context"
	"strings"

	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A match is what Kith already has of a person.
type match struct {
	// account is not stored yet if the subject is new, or is back after deleting their user. Then user is nil, unless it has the subject as its external ID.
	account *store.ProviderAccount
	user    *store.User
	// newAddress says that the person comes with a newly verified address, and holder is the user who has it, if any.
	newAddress bool
	holder     *store.User
}

// contested reports whether the address that the person brings is another user's.
func (m *match) contested() bool {
	return m.holder != nil && (m.user == nil || m.user.ID != m.holder.ID)
}

func (s *Service) match(v *engine.View, who *person) (m match, err error) {
	m.account, m.user, err = s.account(v, who)
	if err != nil {
		return m, err
	}
	if m.user == nil && s.provider.SubjectIsExternalID {
		if m.user, err = withExternalID(v, who.Subject); err != nil {
			return m, err
		}
	}
	m.newAddress = who.bringsAddress(m.account)
	if !m.newAddress {
		return m, nil
	}
	m.holder, err = identity.ByAddress(v, who.Email)
	return m, err
}

// withExternalID returns a copy of the row of the person who has an external ID, or nil.
func withExternalID(v *engine.View, ref string) (*store.User, error) {
	id, err := v.Facts.UserNamed(facts.ExternalPrefix + ref)
	if err != nil {
		return nil, err
	}
	user, err := v.Facts.Author(id)
	if user == nil || user.IsBot() {
		return nil, err
	}
	return new(*user), nil
}

func (s *Service) account(v *engine.View, who *person) (*store.ProviderAccount, *store.User, error) {
	fresh := &store.ProviderAccount{Issuer: s.provider.Issuer, SubjectHash: secret.Hash(who.Subject)}
	account, err := store.First[store.ProviderAccount](v.DB().Where("issuer = ? AND subject_hash = ?", fresh.Issuer, fresh.SubjectHash))
	if account == nil {
		return fresh, nil, err
	}
	contributor, err := v.Facts.Contributor(account.UserID)
	user, _ := contributor.(*store.User)
	switch {
	case user == nil:
		return fresh, nil, err
	case account.SignedOutAt != 0 && who.IssuedAt <= account.SignedOutAt:
		return nil, nil, badJWT("is from before its user was signed out everywhere")
	case user.DeletedAt == 0:
		return account, new(*user), nil
	case who.IssuedAt <= user.DeletedAt:
		return nil, nil, badJWT("is from before its user was deleted")
	}
	return fresh, nil, nil
}

// userOf is resolveUser for a bearer token. It writes only if the token says something new.
func (s *Service) userOf(ctx context.Context, who *person) (store.ID, error) {
	ctx, err := s.engine.System(ctx)
	if err != nil {
		return "", err
	}
	m, err := s.match(engine.From(ctx), who)
	if err != nil {
		return "", err
	}
	var news bool
	switch {
	case m.user == nil || m.account.UserID == "":
		news = true
	case m.contested():
		news = who.isNews(taken, m.account)
	default:
		news = m.newAddress || who.Doubt != "" && who.isNews(who.Doubt, m.account)
	}
	if !news {
		return m.user.ID, nil
	}
	return write.Change(ctx, s.writer.Unlocked(), func(tx *write.Tx) (store.ID, error) { return s.resolveUser(tx, who, "") })
}

// resolveUser returns the user who the person is, and takes in what the provider says of them.
// Someone who is new gets a user, if they may. That can depend on the page that they are on their way to.
func (s *Service) resolveUser(tx *write.Tx, who *person, returnTo string) (store.ID, error) {
	tx.Lock(store.ID("subject " + who.Subject))
	m, err := s.match(tx.View, who)
	if err != nil {
		return "", err
	}
	if m.contested() {
		if err := s.joinHolder(tx, &m); err != nil {
			return "", err
		}
	}
	addressIsFree := m.newAddress && m.holder == nil
	if m.user == nil {
		m.user, err = s.register(tx, who, addressIsFree, returnTo)
	} else {
		err = s.fillInUser(tx, who, m, addressIsFree)
	}
	if err != nil {
		return "", err
	}
	tx.Lock(m.user.ID)
	m.account.UserID = m.user.ID
	if err := s.noteReturn(tx, m.account); err != nil {
		return "", err
	}
	if m.contested() { // The address is not recorded as seen, so a later token adopts it once it is free.
		s.noteDoubt(tx, who, taken, m.account)
	} else {
		s.noteDoubt(tx, who, who.Doubt, m.account)
		if m.newAddress {
			m.account.AddressHash, m.account.VouchedAt = who.addressHash(), who.IssuedAt
		}
	}
	return m.user.ID, tx.DB().Clauses(clause.OnConflict{UpdateAll: true}).Create(m.account).Error
}

// joinHolder makes the person the user who has their verified address, if they have no
// user yet, or one that holds nothing. That one is erased, and its browsers are signed out.
func (s *Service) joinHolder(tx *write.Tx, m *match) error {
	// An address that has passed to another subject does not bring the account with it.
	tied, err := store.Exists(tx.DB().Model(&store.ProviderAccount{}).Where("user_id = ? AND issuer = ?", m.holder.ID, m.account.Issuer))
	if err != nil || tied {
		return err
	}
	if s.provider.SubjectIsExternalID && m.holder.ExternalRef != "" { // The host knows them as someone else.
		return nil
	}
	if m.user != nil {
		if holds, err := holdsAnything(tx, m.user, m.account.Issuer); err != nil || holds {
			return err
		}
		if err := s.config.Identity.Erase(tx, m.user); err != nil {
			return err
		}
	}
	m.user = m.holder
	return nil
}

func (s *Service) register(tx *write.Tx, who *person, verified bool, returnTo string) (*store.User, error) {
	if !makesAccount(returnTo) {
		return nil, noAccount
	}
	user := &store.User{DisplayName: cmp.Or(who.Name, identity.Unnamed), NameIsMadeUp: who.Name == ""}
	if _, err := address.Normalize(who.Email); err == nil {
		in := identity.CreateInput{Email: who.Email, EmailVerified: &verified, DisplayName: who.Name, SigningUp: true}
		if user, err = in.Draft(); err != nil {
			return nil, err
		}
	}
	if err := s.requireExpected(tx.View, user.Address, hideInvite(returnTo)); err != nil {
		return nil, err
	}
	if s.provider.SubjectIsExternalID {
		user.ExternalRef = store.Key(who.Subject)
	}
	return user, identity.Insert(tx, user)
}

// fillInUser gives a user the verified address that is free, and whatever their first token left out.
func (s *Service) fillInUser(tx *write.Tx, who *person, m match, addressIsFree bool) error {
	user := *m.user
	if user.DisplayName == identity.Unnamed && who.Name != "" {
		user.DisplayName, user.NameIsMadeUp = who.Name, false
	}
	if s.provider.SubjectIsExternalID && m.account.UserID == "" && user.ExternalRef == "" {
		user.ExternalRef = store.Key(who.Subject)
	}
	if addressIsFree {
		if err := identity.Verify(&user, who.Email); err != nil {
			return err
		}
	} else if _, err := address.Normalize(who.Email); err == nil && user.Address == "" && user.UnprovenAddress == "" {
		user.UnprovenAddress = strings.TrimSpace(who.Email)
	}
	if user == *m.user {
		return nil
	}
	return identity.Save(tx, &user)
}
