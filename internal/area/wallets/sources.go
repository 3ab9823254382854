package wallets

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"strings"

	"github.com/kith-server/kith/internal/area/passes"
	"github.com/kith-server/kith/internal/base/ethereum"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/delivery/chain"
	"github.com/kith-server/kith/internal/delivery/guild"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// A source can also say whether a wallet qualifies. An error means that it does not know.
type source interface {
	passes.Source
	qualifies(ctx context.Context, wallet *store.Wallet, terms store.PassTerms) (bool, error)
}

// stored returns an address that Kith has written itself.
func stored[T ~string](text T) ethereum.Address {
	address, _ := ethereum.ParseAddress(string(text))
	return address
}

// probe is asked about to see whether a contract answers. An ERC-721 refuses the address zero.
var probe = ethereum.Address{19: 1}

type onChains struct{ chains chain.Chains }

func (c onChains) Require(*engine.View, store.ID) error {
	if len(c.chains) == 0 {
		return fault.Input("source", "This server reads no chain. Its operator can name one.")
	}
	return nil
}

// contract checks that a contract, on a chain that can be read, gives balances.
func (c onChains) contract(ctx context.Context, id int, text string, tokenID *big.Int) (ethereum.Address, error) {
	address, err := ethereum.ParseAddress(text)
	if err != nil {
		return address, fault.Input("contract", "contract is not usable: %v.", err)
	}
	if c.chains[id] == nil {
		return address, fault.Input("chainID", "This server does not read chain %d. Its operator can name it.", id)
	}
	_, err = c.chains[id].Balance(ctx, address, probe, tokenID)
	return address, explainContract(err)
}

func explainContract(err error) error {
	switch {
	case errors.Is(err, chain.ErrRefused):
		return fault.Input("contract", "No contract of that standard answers at that address. Check the address, the chain and the standard.")
	case err != nil:
		return unreachable("The chain", err)
	}
	return nil
}

// reading returns the chain to ask about a wallet, or nil if the wallet does not count there.
func (c onChains) reading(id int, wallet *store.Wallet) (*chain.Chain, error) {
	switch {
	case wallet.OnlyChain != 0 && wallet.OnlyChain != id:
		return nil, nil
	case c.chains[id] == nil:
		return nil, fmt.Errorf("--chain-rpc does not name chain %d", id)
	}
	return c.chains[id], nil
}

type tokens struct{ onChains }

func (c tokens) Terms(ctx context.Context, _ store.ID, input passes.TypeInput) (none store.PassTerms, err error) {
	in := input.Token
	terms := &store.TokenTerms{ChainID: in.ChainID, Standard: in.Standard, Minimum: strings.TrimSpace(*cmp.Or(in.Minimum, new("1")))}
	if (in.TokenID != nil) != (in.Standard == store.ERC1155) {
		return none, fault.Input("tokenID", "An ERC-1155 needs tokenID, and the other standards take none.")
	}
	var tokenID *big.Int
	if in.TokenID != nil {
		if tokenID, err = ethereum.ParseAmount(*in.TokenID, 0); err != nil {
			return none, fault.Input("tokenID", "tokenID is not usable: %v.", err)
		}
		terms.TokenID = new(tokenID.String())
	}
	contract, err := c.contract(ctx, in.ChainID, in.Contract, tokenID)
	if err != nil {
		return none, err
	}
	decimals := 0
	if in.Standard == store.ERC20 {
		if decimals, err = c.chains[in.ChainID].Decimals(ctx, contract); err != nil {
			return none, explainContract(err)
		}
	}
	units, err := ethereum.ParseAmount(terms.Minimum, decimals)
	if err != nil {
		return none, fault.Input("minimum", "minimum is not usable: %v.", err)
	}
	if units.Sign() == 0 {
		return none, fault.Input("minimum", "minimum must be more than zero, or every wallet would qualify.")
	}
	terms.Contract, terms.MinimumUnits = contract.String(), units.String()
	return store.PassTerms{Token: terms}, nil
}

func (c tokens) qualifies(ctx context.Context, wallet *store.Wallet, terms store.PassTerms) (bool, error) {
	t := terms.Token
	on, err := c.reading(t.ChainID, wallet)
	if on == nil {
		return false, err
	}
	var tokenID *big.Int
	if t.TokenID != nil {
		tokenID, _ = new(big.Int).SetString(*t.TokenID, 10)
	}
	balance, err := on.Balance(ctx, stored(t.Contract), stored(wallet.Address), tokenID)
	minimum, _ := new(big.Int).SetString(t.MinimumUnits, 10)
	return err == nil && balance.Cmp(minimum) >= 0, err
}

// poapContract is where POAPs are kept, on Gnosis and on Ethereum.
const poapContract = "0x22C1f6050E56d2876009903609a2cC3fEf83B415"

type poaps struct{ onChains }

func (c poaps) Terms(ctx context.Context, _ store.ID, input passes.TypeInput) (none store.PassTerms, err error) {
	in := input.POAP
	if in.EventID < 1 {
		return none, fault.Input("eventID", "eventID must be more than zero.")
	}
	contract, err := c.contract(ctx, in.ChainID, *cmp.Or(in.Contract, new(poapContract)), nil)
	return store.PassTerms{POAP: &store.POAPTerms{ChainID: in.ChainID, Contract: contract.String(), EventID: in.EventID}}, err
}

func (c poaps) qualifies(ctx context.Context, wallet *store.Wallet, terms store.PassTerms) (bool, error) {
	on, err := c.reading(terms.POAP.ChainID, wallet)
	if on == nil {
		return false, err
	}
	return on.HasPOAP(ctx, stored(terms.POAP.Contract), stored(wallet.Address), terms.POAP.EventID)
}

type guilds struct{ api guild.API }

func (g guilds) Require(*engine.View, store.ID) error {
	if g.api == "" {
		return fault.Input("source", "This server does not ask Guild.xyz. Its operator can have it do so.")
	}
	return nil
}

func (g guilds) Terms(ctx context.Context, _ store.ID, in passes.TypeInput) (none store.PassTerms, err error) {
	switch err := g.api.RequireRole(ctx, in.Guild.GuildID, in.Guild.GuildRoleID); {
	case errors.Is(err, guild.ErrNoRole):
		return none, fault.Input("guildRoleID", "Guild.xyz shows no such role in that guild. Check both numbers, and that the role is public.")
	case err != nil:
		return none, unreachable("Guild.xyz", err)
	}
	return store.PassTerms{Guild: in.Guild}, nil
}

func (g guilds) qualifies(ctx context.Context, wallet *store.Wallet, terms store.PassTerms) (bool, error) {
	switch {
	case wallet.OnlyChain != 0: // Guild goes by the address alone, on whichever chain.
		return false, nil
	case g.api == "":
		return false, errors.New("--guild-url is not set")
	}
	return g.api.HasRole(ctx, stored(wallet.Address), terms.Guild.GuildID, terms.Guild.GuildRoleID)
}
