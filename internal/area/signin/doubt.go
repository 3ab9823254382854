package signin

import (
	"context"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/nullable"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A doubt is a reason why the address from a provider does not count. It is stored.
type doubt string

const (
	noAddress   doubt = "NO_ADDRESS"
	unusable    doubt = "UNUSABLE"
	noVerdict   doubt = "NO_VERDICT"
	notVerified doubt = "NOT_VERIFIED"
	notHosted   doubt = "NOT_HOSTED"
	taken       doubt = "TAKEN"
)

// explanations has each doubt in words for the person, and in words for the operator's log.
var explanations = map[doubt]struct{ person, operator string }{
	noAddress: {
		"Your sign-in provider gave no address for you.",
		"the token has no email claim",
	},
	unusable: {
		"Your sign-in provider gave an address that Kith cannot use, or cannot tell from another.",
		"the email claim is malformed, or has a letter that folds into another address",
	},
	noVerdict: {
		"Your sign-in provider does not say whether your address is verified.",
		"the token has neither email_verified nor xms_edov: have the provider send one, or see --oidc-trust-addresses",
	},
	notVerified: {
		"Your sign-in provider has not verified your address. If you can verify it there, do so and sign in again.",
		"email_verified or xms_edov is not true: if the provider never says that it is, see --oidc-trust-addresses",
	},
	notHosted: {
		"Google vouches only for addresses at Gmail and in Google Workspace, and yours is neither.",
		"Google does not host it: it is not at gmail.com, and the token has no hd",
	},
	taken: {
		"Another account here already has the address that your sign-in provider gave. A platform admin can sort the two out.",
		"another user has it, and either belongs to another subject or cannot take the place of this user, who holds something",
	},
}

// isNews reports whether a doubt should take the place of the one on record. An older
// token changes nothing, and nor does one without an address, as many access tokens are.
func (who *person) isNews(d doubt, account *store.ProviderAccount) bool {
	switch {
	case d == doubt(account.Doubt):
		return false
	case d == noAddress:
		return account.Doubt == "" && account.AddressHash == ""
	}
	return who.IssuedAt >= max(account.DoubtedAt, account.VouchedAt)
}

// noteDoubt puts a doubt on record, or clears the last one, and logs each new one.
func (s *Service) noteDoubt(tx *write.Tx, who *person, d doubt, account *store.ProviderAccount) {
	if !who.isNews(d, account) {
		return
	}
	account.Doubt = string(d)
	if d != noAddress {
		account.DoubtedAt = who.IssuedAt
	}
	if d != "" {
		tx.OnCommit(func() {
			s.config.Log.Warn("an address from the sign-in provider does not count", "user", account.UserID, "reason", explanations[d].operator)
		})
	}
}

// AddressProblem says why the provider has not given a user a verified address. It is
// nil if they have one, and for anyone but that user and acting platform admins.
func (s *Service) AddressProblem(ctx context.Context, user *store.User) (*string, error) {
	v := engine.From(ctx)
	if s.provider == nil || user.Address != "" || user.DeletedAt != 0 || !identity.Manages(v, user) {
		return nil, nil
	}
	account, err := store.First[store.ProviderAccount](v.DB().Where("user_id = ? AND issuer = ?", user.ID, s.provider.Issuer))
	if account == nil {
		return nil, err
	}
	return nullable.Text(explanations[doubt(account.Doubt)].person), nil
}
