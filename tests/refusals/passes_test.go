package refusals

import (
	"strings"

	"github.com/kith-server/kith/internal/demo/pretend"
	"github.com/kith-server/kith/internal/dev/chaintest"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

var passesArea = area{name: "passes", refusals: passesRefusals, public: strings.Fields(`
		Query.walletOptions WalletOptions.* HeldRole.byPass
		PassType.* StripeTerms.* StripePrice.* TokenTerms.* PoapTerms.* GuildTerms.*
		Pass.* Payment.* StripeAccount.* Wallet.* WalletCheck.*`)}

func passesRefusals(f *fortress) map[string]attempt {
	const key = "sk_test_" + secret
	steps.ConnectStripe(f.owner, f.hub, key).OK()
	manual, unused := steps.NewPassType(f.owner, f.hub, secret+" ticket"), steps.NewPassType(f.owner, f.hub, secret+" unused")
	paid := steps.NewPassType(f.owner, f.challenge, secret+" plan", steps.Priced(pretend.Monthly))
	pass := steps.IssuePass(f.owner, manual, f.member.Email, nil).Str("it.id")

	payer := f.User("payer")
	plan := steps.NewPassType(f.owner, f.hub, "Plan", steps.Priced(pretend.Monthly))
	for _, who := range []*kithtest.Actor{payer, f.member} {
		f.Stripe.Do(steps.Checkout(who, plan).Str("it"), pretend.Pay)
		steps.CheckPayments(who, f.hub).OK()
	}
	payment := f.member.Do(`{ myPayments { nodes { id } } }`).Str("myPayments.nodes.0.id")
	linked, wallet := steps.LinkWallet(f.member, chaintest.NewWallet("member")).Str("it.id"), chaintest.NewWallet("owner")
	message := steps.WalletChallenge(f.owner, wallet.Address)

	refused := func(code, format string, args ...any) attempt {
		return attempt{query: kithtest.Mutation(format, args...), code: code}
	}
	forbiddenField := func(selection string) attempt {
		return attempt{query: kithtest.Query(`community(id: %q) { %s }`, f.hub, selection), code: "FORBIDDEN"}
	}
	return map[string]attempt{
		"Query.myPasses":     {query: kithtest.Query(`myPasses(communityID: %q) { nodes { id } }`, f.hub), empty: "myPasses.nodes"},
		"Query.myPayments":   {query: kithtest.Query(`myPayments(communityID: %q) { nodes { id } }`, f.hub), empty: "myPayments.nodes"},
		"Query.myWallets":    {query: `{ myWallets { address } }`, empty: "myWallets"},
		"Query.stripePrices": {query: kithtest.Query(`stripePrices(communityID: %q) { product }`, f.hub), code: "FORBIDDEN"},

		"Community.passTypes":         {query: kithtest.Query(`community(id: %q) { passTypes { name } }`, f.hub), empty: `community.passTypes.#(name!="Plan")#`},
		"Community.passes":            forbiddenField("passes { totalCount }"),
		"Community.passSources":       forbiddenField("passSources"),
		"Community.stripeAccount":     forbiddenField("stripeAccount { name }"),
		"Community.subscriptionCount": forbiddenField("subscriptionCount"),
		"Membership.renewsAt": {
			by: f.member, query: kithtest.Query(`community(id: %q) { members { nodes { route renewsAt } } }`, f.hub),
			empty: `community.members.nodes.#(route=="PASS").renewsAt`,
		},

		"Mutation.createPassType": refused("FORBIDDEN", `createPassType(input: {communityID: %q, name: "Mine", source: MANUAL}) { id }`, f.hub),
		"Mutation.updatePassType": refused("FORBIDDEN", `updatePassType(id: %q, input: {autoJoin: true}) { name }`, manual),
		"Mutation.deletePassType": refused("FORBIDDEN", `deletePassType(id: %q)`, unused),
		"Mutation.issuePass":      refused("FORBIDDEN", `issuePass(input: {typeID: %q, holder: "spy@oak.example"}) { id }`, manual),
		"Mutation.issuePasses":    refused("FORBIDDEN", `issuePasses(inputs: [{typeID: %q, holder: "spy@oak.example"}]) { id }`, manual),
		"Mutation.renewPasses":    refused("FORBIDDEN", `renewPasses(ids: [%q]) { email }`, pass),
		"Mutation.revokePass":     refused("FORBIDDEN", `revokePass(id: %q)`, pass),
		"Mutation.revokePasses":   refused("FORBIDDEN", `revokePasses(ids: [%q])`, pass),

		"Mutation.connectStripe":     refused("FORBIDDEN", `connectStripe(input: {communityID: %q, apiKey: %q}) { name }`, f.hub, key+"_new"),
		"Mutation.disconnectStripe":  refused("FORBIDDEN", `disconnectStripe(communityID: %q)`, f.hub),
		"Mutation.startCheckout":     refused("NOT_FOUND", `startCheckout(input: {typeID: %q, acceptRules: [%q]})`, paid, f.rules),
		"Mutation.checkPayments":     refused("NOT_FOUND", `checkPayments(communityID: %q) { id }`, f.challenge),
		"Mutation.openPaymentPortal": refused("NOT_FOUND", `openPaymentPortal(id: %q)`, payment),

		"Mutation.createWalletChallenge": {
			by: f.Anonymous(), query: kithtest.Mutation(`createWalletChallenge(address: %q, chainID: 1)`, wallet.Address), code: "UNAUTHENTICATED",
		},
		"Mutation.linkWallet":   refused("BAD_USER_INPUT", `linkWallet(message: %q, signature: %q) { id }`, message, wallet.Sign(message, 0)),
		"Mutation.unlinkWallet": refused("NOT_FOUND", `unlinkWallet(id: %q)`, linked),
		"Mutation.checkWallets": refused("NOT_FOUND", `checkWallets(communityID: %q) { outcome }`, f.challenge),
	}
}
