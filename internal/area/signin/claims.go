package signin

import (
	"strings"
	"time"
	"unicode"

	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/base/spelling"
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
	subject string
	// issuedAt is zero if the token does not say.
	issuedAt store.Instant
	name     string
	email    string
	// doubt says why the provider's word does not prove the address. It is empty if it does.
	doubt doubt
}

func (p *provider) person(subject string, issuedAt time.Time, c claims) *person {
	// A form would refuse an untidy name, but the person cannot mend it here.
	words := strings.FieldsFunc(c.text("name"), func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) })
	letters := []rune(strings.Join(words, " "))
	name := string(letters[:min(len(letters), validation.MaxName)])
	if spelling.Blank(name) {
		name = ""
	}
	return &person{subject: subject, issuedAt: max(store.At(issuedAt), 0), name: name, email: c.text("email"), doubt: p.judgeAddress(c)}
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
func (who *person) addressHash() string {
	key, _ := provableAddress(who.email)
	return secret.Hash(string(key))
}

// bringsAddress reports whether the provider has changed its word. Repeating it
// does not undo a change made in Kith, and an older token undoes nothing.
func (who *person) bringsAddress(account *store.ProviderAccount) bool {
	return who.doubt == "" && who.addressHash() != account.AddressHash && (account.AddressHash == "" || who.issuedAt > account.VouchedAt)
}
