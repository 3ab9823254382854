package signin

import (
	"encoding/json"
	"time"

	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/store"
)

const googleIssuer = "https://accounts.google.com"

// claims are the contents of a token, or of the user info.
type claims map[string]any

// text returns a claim, or "" if it is missing or is not a string.
func (c claims) text(name string) string {
	value, _ := c[name].(string)
	return value
}

// verdict reports whether the claims say anything of the address's proof, and whether
// all that they say is yes. Entra says it in xms_edov, at times as "1", and some
// providers in the string "true".
func (c claims) verdict() (given, verified bool) {
	for _, name := range []string{"email_verified", "xms_edov"} {
		switch c[name] {
		case nil:
		case true, "true", "1":
			given = true
		default:
			return true, false
		}
	}
	return given, given
}

// A person is whom the provider speaks of, be it in a browser's sign-in or a bearer token.
type person struct {
	Subject string
	// IssuedAt is zero if the token does not say.
	IssuedAt store.Instant
	Name     string
	Email    string
	// Doubt says why the provider's word does not prove the address. It is empty if it does.
	Doubt doubt
	// Session is the provider's name for a browser's sign-in there, and SignOutHint what it wants back to end that.
	Session, SignOutHint string
	// Revision is that of the connection's settings by which all this was checked.
	Revision int
}

func (p *provider) person(subject string, issuedAt time.Time, c claims) *person {
	return &person{Subject: subject, IssuedAt: max(store.At(issuedAt), 0), Name: validation.TidyName(c.text("name")), Email: c.text("email"), Doubt: p.judgeAddress(c)}
}

// seal returns the person as a text that only whoever has a secret can read.
func (who *person) seal(with string) (string, error) {
	text, err := json.Marshal(who)
	if err != nil {
		return "", err
	}
	return secret.KeyFrom(with, "person").Seal(text)
}

// unseal returns nil if it is the wrong secret.
func unseal(sealed, with string) (who *person) {
	text, err := secret.KeyFrom(with, "person").Open(sealed)
	if err != nil || json.Unmarshal(text, &who) != nil {
		return nil
	}
	return who
}

func (p *provider) judgeAddress(c claims) doubt {
	key, err := provableAddress(c.text("email"))
	_, domain := address.Split(string(key))
	given, verified := c.verdict()
	switch {
	case c.text("email") == "":
		return noAddress
	case err != nil:
		return unusable
	case p.TrustAddresses:
		return ""
	case !given:
		return noVerdict
	case !verified:
		return notVerified
	case p.Issuer == googleIssuer && domain != "gmail.com" && c.text("hd") == "":
		// Google checked this mailbox once, when the account was made. It may have changed hands since.
		return notHosted
	}
	return ""
}

// addressHash stands for the person's address, in its normal form.
func (who *person) addressHash() string { return secret.Hash(string(who.address())) }

// address is empty if it is not usable.
func (who *person) address() store.Key {
	key, _ := provableAddress(who.Email)
	return key
}

// bringsAddress reports whether the provider has changed its word. Repeating it
// does not undo a change made in Kith, and an older token undoes nothing.
func (who *person) bringsAddress(account *store.ProviderAccount) bool {
	return who.Doubt == "" && who.addressHash() != account.AddressHash && (account.AddressHash == "" || who.IssuedAt > account.VouchedAt)
}
