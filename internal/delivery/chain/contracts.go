package chain

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/kith-server/kith/internal/base/ethereum"
)

// Balance returns how much an owner has of an ERC-20 or an ERC-721 or, with a token's ID, of an ERC-1155.
func (c *Chain) Balance(ctx context.Context, contract, owner ethereum.Address, tokenID *big.Int) (*big.Int, error) {
	function, arguments := "balanceOf(address)", account(owner)
	if tokenID != nil {
		function, arguments = "balanceOf(address,uint256)", append(arguments, number(tokenID)...)
	}
	words, err := c.call(ctx, contract, latest, 1, function, arguments)
	if err != nil {
		return nil, err
	}
	return words[0], nil
}

// Decimals returns how many digits an ERC-20 has after the point. It need not say, and then has none.
func (c *Chain) Decimals(ctx context.Context, contract ethereum.Address) (int, error) {
	words, err := c.call(ctx, contract, latest, 1, "decimals()")
	switch {
	case errors.Is(err, ErrRefused):
		return 0, nil
	case err != nil:
		return 0, err
	case words[0].BitLen() > 8:
		return 0, ErrRefused
	}
	return int(words[0].Int64()), nil
}

// The contract has no call that asks for one event, so a wallet's POAPs are read one by one.
const (
	maxPOAPs    = 2000
	poapsAtOnce = 8
)

// HasPOAP reports whether an owner has a POAP of an event.
func (c *Chain) HasPOAP(ctx context.Context, contract, owner ethereum.Address, event int) (bool, error) {
	block, err := c.ask(ctx, "eth_blockNumber") // A transfer between two calls would change the order.
	if err != nil {
		return false, err
	}
	balance, err := c.call(ctx, contract, block, 1, "balanceOf(address)", account(owner))
	if err != nil {
		return false, err
	}
	if balance[0].Cmp(big.NewInt(maxPOAPs)) > 0 {
		return false, fmt.Errorf("the wallet has more than %d POAPs", maxPOAPs)
	}
	var found atomic.Bool
	calls, ctx := errgroup.WithContext(ctx)
	calls.SetLimit(poapsAtOnce)
	for i := int(balance[0].Int64()) - 1; i >= 0 && !found.Load() && ctx.Err() == nil; i-- { // The newest is the likeliest.
		calls.Go(func() error {
			details, err := c.call(ctx, contract, block, 2, "tokenDetailsOfOwnerByIndex(address,uint256)", account(owner), count(i))
			if err == nil && details[1].Cmp(big.NewInt(int64(event))) == 0 {
				found.Store(true)
			}
			return err
		})
	}
	cutShort := ctx.Err()
	if err := calls.Wait(); err != nil && !found.Load() {
		return false, err
	}
	if found.Load() {
		return true, nil
	}
	return false, cutShort
}

// AcceptsSignature reports whether a contract takes a signature over a hash as its own, by ERC-1271.
func (c *Chain) AcceptsSignature(ctx context.Context, contract ethereum.Address, hash, signature []byte) (bool, error) {
	const function = "isValidSignature(bytes32,bytes)"
	padding := make([]byte, (wordBytes-len(signature)%wordBytes)%wordBytes)
	words, err := c.call(ctx, contract, latest, 1, function, hash, count(2*wordBytes), count(len(signature)), signature, padding)
	if errors.Is(err, ErrRefused) {
		return false, nil
	}
	if err != nil {
		return false, err
	}
	// The whole word is compared, or a contract that echoes its input would pass.
	yes := slices.Concat(ethereum.Keccak([]byte(function))[:4], make([]byte, wordBytes-4))
	return bytes.Equal(number(words[0]), yes), nil
}
