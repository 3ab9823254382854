package signin

import (
	"context"
	"net/http"
	"strings"
	"time"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	linkLife = 15 * time.Minute
	// A proof may wait longer, since it signs nobody in.
	proofLife = 24 * time.Hour
)

// RequestLink mails a sign-in link, for anyone. It never looks for the account,
// so neither its answer nor its speed tells whether there is one. It is
// FORBIDDEN on a server that has no mail, or only a provider.
func (s *Service) RequestLink(ctx context.Context, email, returnTo string) (err error) {
	link := &store.SignInLink{AddressText: strings.TrimSpace(email)}
	link.Address, err = provableAddress(email)
	if err != nil {
		return err
	}
	returnTo, err = returnPath("returnTo", returnTo)
	if err != nil {
		return err
	}
	link.ReturnTo = hideInvite(returnTo)
	if !s.Options().Mail {
		return fault.New(fault.Forbidden, "This server does not sign people in by mail. Use another of the ways that it offers.")
	}
	ctx, err = s.engine.System(ctx)
	if err != nil {
		return err
	}
	return s.writer.Unlocked().Write(ctx, func(tx *write.Tx) error { return s.queue(tx, link, linkLife) })
}

// AskForProof mails a link to a user's pending address, in place of any earlier one.
func (s *Service) AskForProof(tx *write.Tx, user *store.User) error {
	key, err := provableAddress(user.UnprovenAddress)
	if err != nil {
		return err
	}
	if err := tx.DB().Where("user_id = ? AND address_text <> ''", user.ID).Delete(&store.SignInLink{}).Error; err != nil {
		return err
	}
	return s.queue(tx, &store.SignInLink{Address: key, AddressText: user.UnprovenAddress, UserID: user.ID, ReturnTo: "/"}, proofLife)
}

func (s *Service) queue(tx *write.Tx, link *store.SignInLink, life time.Duration) error {
	link.ID, link.ExpiresAt = store.NewID(), tx.Now().Add(life)
	tx.Enqueue(mailLink{LinkID: link.ID})
	return tx.DB().Create(link).Error
}

// A Purpose is what using a link does.
type Purpose string

// The purposes. They are part of the API.
const (
	ToSignIn         Purpose = "SIGN_IN"
	ToConfirmAddress Purpose = "CONFIRM_ADDRESS"
	ToRestoreAddress Purpose = "RESTORE_ADDRESS"
	ToTieConnection  Purpose = "CONFIRM_CONNECTION"
)

// A Link is what the holder of a link's code may know of it.
type Link struct {
	Email   string
	Purpose Purpose
	// Account is nil unless one has asked to have the address.
	Account *AskingAccount
	// Provider is the host of the connection that is to be confirmed, if any.
	Provider *string
}

// Link returns what a code is for, or nil if it cannot be used. It changes nothing.
func (s *Service) Link(ctx context.Context, code string) (*Link, error) {
	v := engine.From(ctx)
	former, err := undoable(v, code)
	if err != nil {
		return nil, err
	}
	if former != nil {
		return &Link{Email: former.AddressText, Purpose: ToRestoreAddress}, nil
	}
	tie, connection, err := pendingTie(v, code)
	if err != nil {
		return nil, err
	}
	if tie != nil {
		return describeTie(v, tie, connection)
	}
	switch link, err := s.usableLink(v, code); {
	case fault.Is(err, fault.LinkUnusable):
		return nil, nil
	case err != nil:
		return nil, err
	case link.UserID == "":
		account, err := accountAwaiting(v, link)
		return &Link{Email: link.AddressText, Purpose: ToSignIn, Account: account}, err
	default:
		account, err := accountAsking(v, link)
		return &Link{Email: link.AddressText, Purpose: ToConfirmAddress, Account: account}, err
	}
}

func (s *Service) usableLink(v *engine.View, code string) (*store.SignInLink, error) {
	link, err := store.First[store.SignInLink](v.DB().
		Where("id IN (SELECT link_id FROM mailed_codes WHERE hash = ?) AND expires_at > ?", secret.Hash(code), v.Now()))
	switch {
	case err != nil:
		return nil, err
	case link == nil:
	case link.UserID == "":
		if s.takesLinks() {
			return link, nil
		}
	default:
		if user, err := v.Facts.User(link.UserID); err != nil || user != nil && user.UnprovenAddress == link.AddressText {
			return link, err
		}
	}
	return nil, deadLink()
}

func deadLink() error {
	return fault.New(fault.LinkUnusable, "This link has expired or has been used. Ask for a new one.")
}

// Confirm uses a link, and returns where to go next. A sign-in link sets the
// cookie, and makes the account if there is none. The proof of a new address is
// FORBIDDEN to all but its user, and to a bearer token that expires. A link that
// restores an address is for anyone who has it. Both are ALREADY_EXISTS if the
// address is another's. A code that is unknown, used or expired is LINK_UNUSABLE.
func (s *Service) Confirm(w http.ResponseWriter, r *http.Request, code string) (returnTo string, err error) {
	v := engine.From(r.Context())
	former, err := undoable(v, code)
	if err != nil {
		return "", err
	}
	if former != nil {
		return asSystem(r.Context(), s.writer, func(tx *write.Tx) (string, error) { return "/sign-in", s.undo(tx, code) })
	}
	tie, connection, err := pendingTie(v, code)
	if err != nil {
		return "", err
	}
	if tie != nil {
		return s.confirmTie(w, r, code, tie, connection)
	}
	link, err := s.usableLink(v, code)
	switch {
	case err != nil:
		return "", err
	case link.UserID == "":
		err = s.signIn(w, r, func(tx *write.Tx) (a arrival, err error) {
			if a.user, err = s.redeem(tx, code); err != nil {
				return a, err
			}
			if a.way, err = s.wayByMail(tx, link.Address, a.user); err != nil {
				return a, err
			}
			returnTo, err = landingPath(tx, link, a.user)
			return a, err
		})
		return returnTo, err
	case link.UserID != v.Caller().UserID:
		// Otherwise anyone could claim a stranger's address, and get it by one careless click.
		return "", fault.New(fault.Forbidden, "This link confirms a new address. Sign in to the account that asked for it, then open the link again.")
	}
	return link.ReturnTo, s.writer.On("").Write(r.Context(), func(tx *write.Tx) error { return s.prove(tx, code) })
}

// redeem spends every sign-in link to the code's address, and returns its user.
func (s *Service) redeem(tx *write.Tx, code string) (store.ID, error) {
	link, err := s.usableLink(tx.View, code)
	if err != nil {
		return "", err
	}
	user, err := identity.ByAddress(tx.View, link.AddressText)
	if err != nil {
		return "", err
	}
	if user == nil {
		if !makesAccount(link.ReturnTo) {
			return "", fault.New(fault.Forbidden, "No account has this address. To confirm a new address, sign in with the one that your account has now.")
		}
		if err := s.requireExpected(tx.View, link.Address, link.ReturnTo); err != nil {
			return "", err
		}
		user, err = identity.Register(tx, identity.CreateInput{Email: link.AddressText, SigningUp: true})
		if err != nil {
			return "", err
		}
	}
	return user.ID, tx.DB().Where("address = ? AND user_id IS NULL", link.Address).Delete(&store.SignInLink{}).Error
}

func (s *Service) prove(tx *write.Tx, code string) error {
	link, err := s.usableLink(tx.View, code)
	if err != nil {
		return err
	}
	user, err := identity.Manageable(tx.View, link.UserID)
	if err != nil {
		return err
	}
	if err := identity.Verify(user, link.AddressText); err != nil {
		return err
	}
	if err := identity.Save(tx, user); err != nil {
		return err
	}
	return tx.DB().Delete(link).Error
}
