package model

import (
	"github.com/kith-server/kith/internal/area/passes"
	"github.com/kith-server/kith/internal/area/payments"
	"github.com/kith-server/kith/internal/area/wallets"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/store"
)

// Passes and their sources.
type (
	PassSource     = store.PassSource
	PassType       = store.PassType
	Pass           = store.Pass
	PassConnection = paging.Page[*store.Pass]
	PassEdge       = paging.Edge[*store.Pass]

	StripeAccount     = store.StripeAccount
	StripePrice       = store.Price
	StripeTerms       = store.PriceTerms
	Payment           = store.Payment
	PaymentState      = store.PaymentState
	PaymentConnection = paging.Page[*store.Payment]
	PaymentEdge       = paging.Edge[*store.Payment]

	Wallet        = store.Wallet
	WalletCheck   = wallets.Check
	WalletOutcome = wallets.Outcome
	TokenStandard = store.TokenStandard
	TokenTerms    = store.TokenTerms
	PoapTerms     = store.POAPTerms
	GuildTerms    = store.GuildTerms
)

// Their inputs.
type (
	CreatePassTypeInput = passes.TypeInput
	UpdatePassTypeInput = passes.TypeUpdate
	IssuePassInput      = passes.IssueInput
	StripeTermsInput    = passes.PriceInput
	TokenTermsInput     = passes.TokenInput
	PoapTermsInput      = passes.POAPInput
	GuildTermsInput     = store.GuildTerms
	ConnectStripeInput  = payments.ConnectInput
	StartCheckoutInput  = payments.CheckoutInput
)
