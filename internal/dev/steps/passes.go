package steps

import (
	"github.com/kith-server/kith/internal/dev/chaintest"
	"github.com/kith-server/kith/internal/dev/kithtest"
)

// CreatePassType creates a manual type of pass, with any other fields of the input.
func CreatePassType(by *kithtest.Actor, community, name string, options ...kithtest.V) kithtest.Result {
	by.World.T.Helper()
	input := kithtest.With(kithtest.V{"communityID": community, "name": name, "source": "MANUAL"}, kithtest.With(options...))
	return by.Mutate("createPassType", "CreatePassTypeInput", input, "{ id }")
}

// NewPassType is CreatePassType for one that must be made, and returns its ID.
func NewPassType(by *kithtest.Actor, community, name string, options ...kithtest.V) string {
	by.World.T.Helper()
	return CreatePassType(by, community, name, options...).Str("it.id")
}

// IssuePass issues a pass until a time, or with nil for good, with any other fields of the input.
func IssuePass(by *kithtest.Actor, passType, holder string, end any, options ...kithtest.V) kithtest.Result {
	by.World.T.Helper()
	input := kithtest.With(kithtest.V{"typeID": passType, "holder": holder, "expiresAt": end}, kithtest.With(options...))
	return by.Mutate("issuePass", "IssuePassInput", input, "{ id expiresAt ended holder { id } }")
}

// RevokePass revokes a pass.
func RevokePass(by *kithtest.Actor, id string) kithtest.Result {
	by.World.T.Helper()
	return by.Do(kithtest.Mutation(`it: revokePass(id: %q)`, id))
}

// ConnectStripe gives a root the stand-in's account that a key opens.
func ConnectStripe(by *kithtest.Actor, root, key string) kithtest.Result {
	by.World.T.Helper()
	return by.Mutate("connectStripe", "ConnectStripeInput", kithtest.V{"communityID": root, "apiKey": key}, "{ name live }")
}

// Priced is the part of a type's input that sells it at a price.
func Priced(price string) kithtest.V {
	return kithtest.V{"source": "STRIPE", "autoJoin": true, "stripe": kithtest.V{"priceID": price}}
}

// Checkout starts one, with any other fields of the input. Its URL is at "it".
func Checkout(by *kithtest.Actor, passType string, options ...kithtest.V) kithtest.Result {
	by.World.T.Helper()
	return by.Mutate("startCheckout", "StartCheckoutInput", kithtest.With(append(options, kithtest.V{"typeID": passType})...), "")
}

// CheckPayments has the actor's payments read from Stripe now.
func CheckPayments(by *kithtest.Actor, community string) kithtest.Result {
	by.World.T.Helper()
	return by.Do(kithtest.Mutation(`it: checkPayments(communityID: %q) { myMembershipStatus }`, community))
}

// WalletChallenge returns the message that an address must sign.
func WalletChallenge(by *kithtest.Actor, address string) string {
	by.World.T.Helper()
	return by.Do(kithtest.Mutation(`it: createWalletChallenge(address: %q, chainID: %d)`, address, chaintest.ChainID)).Str("it")
}

// SubmitSignature calls linkWallet.
func SubmitSignature(by *kithtest.Actor, message, signature string) kithtest.Result {
	by.World.T.Helper()
	return by.Do(`mutation($m: String!, $s: String!) { it: linkWallet(message: $m, signature: $s) { id address } }`, kithtest.V{"m": message, "s": signature})
}

// LinkWallet has a wallet sign a new challenge.
func LinkWallet(by *kithtest.Actor, wallet chaintest.Wallet) kithtest.Result {
	by.World.T.Helper()
	message := WalletChallenge(by, wallet.Address)
	return SubmitSignature(by, message, wallet.Sign(message, 0))
}
