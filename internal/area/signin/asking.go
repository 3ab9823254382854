package signin

import (
	"strings"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// proofPage is where someone signs in so as to confirm a new address. Their browser keeps
// the code meanwhile. If the sign-in carried it, whoever signs in would get the address.
const proofPage = "/sign-in/address"

// makesAccount reports whether a sign-in that leads to a path may make an account. Whoever
// comes to confirm an address has one already, so a second would be a mistake.
func makesAccount(returnTo string) bool { return returnTo != proofPage }

// An AskingAccount is what the reader of a mailbox is told of an account that asks to have
// its address. The address may have been mistyped, so that reader may be a stranger.
type AskingAccount struct {
	NameID    string
	EmailHint *string
	IsViewer  bool
}

// accountAsking returns the account whose new address a link proves, or nil if it no longer wants that one.
func accountAsking(v *engine.View, proof *store.SignInLink) (*AskingAccount, error) {
	user, err := v.Facts.User(proof.UserID)
	if user == nil || user.UnprovenAddress != proof.AddressText {
		return nil, err
	}
	account := &AskingAccount{NameID: user.NameID, IsViewer: user.ID == v.Caller().UserID}
	if user.Address != "" {
		account.EmailHint = new(hint(user.Address))
	}
	return account, nil
}

// accountAwaiting returns the account that last asked for the address of a sign-in link,
// if using the link would make another beside it.
func accountAwaiting(v *engine.View, link *store.SignInLink) (*AskingAccount, error) {
	holder, err := identity.ByAddress(v, link.AddressText)
	if err != nil || holder != nil || !makesAccount(link.ReturnTo) {
		return nil, err
	}
	proof, err := store.First[store.SignInLink](v.DB().
		Where("address = ? AND user_id IS NOT NULL AND address_text <> '' AND expires_at > ?", link.Address, v.Now()).Order("id DESC"))
	if proof == nil {
		return nil, err
	}
	return accountAsking(v, proof)
}

// hint shows an address's domain and, unless that is all of its name, its first letter.
func hint(key store.Key) string {
	local, domain := address.Split(string(key))
	shown := ""
	if letters := strings.Split(local, ""); len(letters) > 1 {
		shown = letters[0]
	}
	return shown + "•••@" + domain
}
