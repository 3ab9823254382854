package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/wallets"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

type (
	walletQueries   resolver
	walletMutations resolver
	walletTypes     resolver

	walletResolver resolver
)

func (r walletTypes) Wallet() generated.WalletResolver { return walletResolver(r) }

func (r walletQueries) WalletOptions(context.Context) (*model.WalletOptions, error) {
	return &model.WalletOptions{Offered: r.app.Wallets.Offered(), ChainIDs: r.app.Wallets.ChainIDs()}, nil
}

func (r walletQueries) MyWallets(ctx context.Context) ([]*store.Wallet, error) {
	return r.app.Wallets.Own(ctx)
}

func (r walletMutations) CreateWalletChallenge(ctx context.Context, address string, chainID int) (string, error) {
	return r.app.Wallets.Challenge(ctx, address, chainID)
}

func (r walletMutations) LinkWallet(ctx context.Context, message, signature string) (*store.Wallet, error) {
	return r.app.Wallets.Link(ctx, message, signature)
}

func (r walletMutations) UnlinkWallet(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Wallets.Unlink(ctx, id)
}

func (r walletMutations) CheckWallets(ctx context.Context, communityID store.ID) ([]*wallets.Check, error) {
	return r.app.Wallets.Check(ctx, communityID)
}

func (r passTypeResolver) Token(_ context.Context, t *store.PassType) (*store.TokenTerms, error) {
	return t.Terms.Token, nil
}

func (r passTypeResolver) Poap(_ context.Context, t *store.PassType) (*store.POAPTerms, error) {
	return t.Terms.POAP, nil
}

func (r passTypeResolver) Guild(_ context.Context, t *store.PassType) (*store.GuildTerms, error) {
	return t.Terms.Guild, nil
}

func (r walletResolver) Address(_ context.Context, wallet *store.Wallet) (string, error) {
	return string(wallet.Address), nil
}

func (r walletResolver) OnlyOnChain(_ context.Context, wallet *store.Wallet) (*int, error) {
	if wallet.OnlyChain == 0 {
		return nil, nil
	}
	return &wallet.OnlyChain, nil
}

func (r walletResolver) Passes(ctx context.Context, wallet *store.Wallet) ([]*store.Pass, error) {
	return wallets.PassesOf(engine.From(ctx), wallet)
}
