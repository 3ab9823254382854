package signin

import (
	"cmp"
	"net/http"
	"strings"

	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A Directory is an organization's list of its people, as far as signing in needs it.
type Directory interface {
	// AccountFor returns the account of the person whom it knows by an address, if any, and whether nobody has used that.
	AccountFor(tx *write.Tx, organization store.ID, address store.Key) (user *store.User, unused bool, err error)
	// Welcome makes someone a member if the rules allow. It returns a sentence if the organization's admins should know something.
	Welcome(tx *write.Tx, organization, user store.ID, address store.Key) (string, error)
}

// unconfirmed is the error of a sign-in to an account whose holder has not agreed to the connection.
type unconfirmed struct{ user *store.User }

func (unconfirmed) Error() string { return "the account's holder must confirm" }

// signInThrough signs a browser in on a connection's word. Confirm, if set, runs first in the same write,
// and returns the user who has agreed to be tied to the subject.
func (s *Service) signInThrough(w http.ResponseWriter, r *http.Request, c *store.Connection, who *person, returnTo string, confirm func(*write.Tx) (store.ID, error)) error {
	browser, err := s.asBrowser(r)
	if err != nil {
		return err
	}
	var remark string
	err = s.signIn(w, r, func(tx *write.Tx) (a arrival, err error) {
		tx.Share(c.CommunityID)
		tx.Lock(store.ID("subject " + who.Subject))
		var agreed store.ID
		if confirm != nil {
			if agreed, err = confirm(tx); err != nil {
				return a, err
			}
		}
		if err := s.requireVouching(tx, c.ID, who); err != nil {
			return a, err
		}
		user, err := s.userThrough(tx, c, who, returnTo, agreed)
		if err != nil {
			return a, err
		}
		// A link to a connection is anyone's to send, and its provider need show no page.
		if present := engine.From(browser).Caller().UserID; present != "" && present != user.ID && agreed == "" {
			return a, refusal{someoneElse, "The browser is signed in to Kith as someone else. The person must sign out first."}
		}
		remark, err = s.config.Directory.Welcome(tx, c.CommunityID, user.ID, who.address())
		return arrival{user: user.ID, way: c.ID, who: who}, err
	})
	if err == nil {
		s.note(c, who, false, strings.TrimSpace("Signed in. "+remark))
	}
	return err
}

// requireVouching refuses unless a connection, as it is now, speaks for the person. It notes that it has worked.
func (s *Service) requireVouching(tx *write.Tx, id store.ID, who *person) error {
	c, err := store.Find[store.Connection](tx.DB(), id)
	if err != nil {
		return err
	}
	if c == nil || c.Live == nil || c.Live.Revision != who.Revision {
		return refusal{expired, "The connection's settings changed during the sign-in. Begin again."}
	}
	vouches, err := s.config.Connections.Vouches(tx.View, c, who.address())
	switch {
	case err != nil:
		return err
	case !vouches:
		return outsideDomains(who)
	case c.WorkedAt != 0:
		return nil
	}
	tx.Lock(c.ID)
	return tx.DB().Model(c).Update("worked_at", tx.Now()).Error
}

// userThrough returns the user who a connection's subject is, and ties the two if they are not yet.
func (s *Service) userThrough(tx *write.Tx, c *store.Connection, who *person, returnTo string, agreed store.ID) (*store.User, error) {
	account := &store.ProviderAccount{Issuer: string(c.ID), SubjectHash: secret.Hash(who.Subject), AddressHash: who.addressHash()}
	tied, err := store.First[store.ProviderAccount](tx.DB().Where(account, "issuer", "subject_hash"))
	if err != nil {
		return nil, err
	}
	user, err := tx.Facts.User(cmp.Or(tied, account).UserID)
	if err != nil {
		return nil, err
	}
	if user != nil {
		if err := s.takeWord(tx, c, user, who); err != nil {
			return nil, err
		}
		return user, tx.DB().Model(tied).Update("address_hash", account.AddressHash).Error // The directory finds them by it.
	}
	if user, err = s.userToTie(tx, c, who, returnTo, agreed); err != nil {
		return nil, err
	}
	account.UserID = user.ID
	if err := s.noteReturn(tx, account); err != nil {
		return nil, err
	}
	// An account has one subject at a connection, so whoever had the address before cannot come back by theirs.
	if err := tx.DB().Where("user_id = ? AND issuer = ?", user.ID, c.ID).Delete(&store.ProviderAccount{}).Error; err != nil {
		return nil, err
	}
	return user, tx.DB().Clauses(clause.OnConflict{UpdateAll: true}).Create(account).Error
}

// userToTie returns the account of a subject that is new: one that nobody has used, one whose holder has agreed, or a new one.
func (s *Service) userToTie(tx *write.Tx, c *store.Connection, who *person, returnTo string, agreed store.ID) (*store.User, error) {
	holder, err := identity.ByAddress(tx.View, who.Email)
	if err != nil {
		return nil, err
	}
	listed, unused, err := s.config.Directory.AccountFor(tx, c.CommunityID, who.address())
	if err != nil {
		return nil, err
	}
	user := cmp.Or(holder, listed)
	if user == nil {
		if !makesAccount(returnTo) {
			return nil, refusal{noAccount, "The person came to confirm a new address, and has no account."}
		}
		return identity.Register(tx, identity.CreateInput{Email: who.Email, DisplayName: who.Name, SigningUp: true})
	}
	if err := s.takeWord(tx, c, user, who); err != nil {
		return nil, err
	}
	if user.ID != agreed && (!unused || listed.ID != user.ID) {
		return nil, unconfirmed{user}
	}
	return user, nil
}

// takeWord refuses an account that no connection may sign in to, or not this one. If the
// account is waiting for the very address that the provider gives, it gets that.
func (s *Service) takeWord(tx *write.Tx, c *store.Connection, user *store.User, who *person) error {
	tx.Lock(user.ID)
	vouches, err := s.config.Connections.Vouches(tx.View, c, user.Address)
	switch {
	case err != nil:
		return err
	case user.PlatformAdmin:
		return refusal{isAdmin, "The account is a platform admin's, which no connection signs in to."}
	case user.SuspendedAt != 0:
		return identity.ErrSuspended
	case !vouches:
		return refusal{moved, "The person's account no longer has an address in this connection's domains."}
	}
	if pending, _ := provableAddress(user.UnprovenAddress); pending != who.address() {
		return nil
	}
	if holder, err := identity.ByAddress(tx.View, who.Email); holder != nil || err != nil {
		return err
	}
	renamed := *user
	if err := identity.Verify(&renamed, who.Email); err != nil {
		return err
	}
	return identity.Save(tx, &renamed)
}
