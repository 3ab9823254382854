// Package chain reads contracts, by eth_call, through the endpoints that the operator has named.
//
// It answers only what it is sure of. A failure is always an error, and never a balance of zero.
package chain

import (
	"context"
	"encoding/hex"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"

	"github.com/kith-server/kith/internal/base/ethereum"
	"github.com/kith-server/kith/internal/base/netguard"
	"github.com/kith-server/kith/internal/delivery/outside"
)

// Chains has the endpoint of each chain, by the chain's ID.
type Chains map[int]*Chain

// A Chain is one endpoint.
type Chain struct {
	ID  int
	url string
	// confirmed says that the endpoint has been seen to serve this chain.
	confirmed atomic.Bool
}

// Parse reads flags of the form 1=https://….
func Parse(flags []string) (Chains, error) {
	chains := Chains{}
	for _, flag := range flags {
		number, url, _ := strings.Cut(flag, "=")
		id, err := strconv.Atoi(number)
		switch {
		case err != nil || id < 1 || id > math.MaxInt32 || netguard.CheckURL(url, true) != nil:
			return nil, errors.New("each is a chain's number, = and an http or https URL, such as 1=https://rpc.example")
		case chains[id] != nil:
			return nil, fmt.Errorf("chain %d is named twice", id)
		}
		chains[id] = &Chain{ID: id, url: url}
	}
	return chains, nil
}

// ErrRefused is the error of a call that the chain ran, and that gave nothing: the contract reverted, or there is none.
var ErrRefused = errors.New("no contract there answers that call")

type request struct {
	Version string `json:"jsonrpc"`
	ID      int    `json:"id"`
	Method  string `json:"method"`
	Params  []any  `json:"params"`
}

type response struct {
	ID     int     `json:"id"`
	Result *string `json:"result"`
	Error  *struct {
		Code    int    `json:"code"`
		Message string `json:"message"`
	} `json:"error"`
}

// revertCode is the JSON-RPC error of a call that reverted. Some endpoints say so only in the message.
const revertCode = 3

func (r *response) text() (string, error) {
	switch {
	case r.Error != nil && (r.Error.Code == revertCode || strings.Contains(r.Error.Message, "revert")):
		return "", ErrRefused
	case r.Error != nil:
		return "", fmt.Errorf("it answered with the error %d", r.Error.Code)
	case r.Result == nil:
		return "", errors.New("it gave no result")
	}
	return *r.Result, nil
}

// ask sends one request, to an endpoint that is known to serve the chain.
func (c *Chain) ask(ctx context.Context, method string, params ...any) (string, error) {
	if !c.confirmed.Load() && method != "eth_chainId" {
		id, err := c.ask(ctx, "eth_chainId")
		if err != nil {
			return "", err
		}
		if served, _ := strconv.ParseInt(id, 0, 64); served != int64(c.ID) {
			return "", fmt.Errorf("it serves chain %d", served)
		}
		c.confirmed.Store(true)
	}
	var answer response
	if err := outside.JSON(ctx, c.url, request{Version: "2.0", ID: 1, Method: method, Params: append([]any{}, params...)}, &answer); err != nil {
		return "", err
	}
	return answer.text()
}

// latest is the newest block.
const latest = "latest"

// call runs a contract's function at a block, and returns the words of its result, of which there must be so many.
func (c *Chain) call(ctx context.Context, contract ethereum.Address, block string, results int, function string, arguments ...[]byte) ([]*big.Int, error) {
	data := slices.Concat(ethereum.Keccak([]byte(function))[:4], slices.Concat(arguments...))
	text, err := c.ask(ctx, "eth_call", map[string]string{"to": contract.String(), "data": "0x" + hex.EncodeToString(data)}, block)
	if err != nil {
		return nil, err
	}
	raw, err := hex.DecodeString(strings.TrimPrefix(text, "0x"))
	if err != nil {
		return nil, errors.New("its result is not hexadecimal")
	}
	if len(raw) < results*wordBytes {
		return nil, ErrRefused
	}
	words := make([]*big.Int, results)
	for i := range words {
		words[i] = new(big.Int).SetBytes(raw[i*wordBytes : (i+1)*wordBytes])
	}
	return words, nil
}

const wordBytes = 32

func number(n *big.Int) []byte { return n.FillBytes(make([]byte, wordBytes)) }

func count(n int) []byte { return number(big.NewInt(int64(n))) }

func account(a ethereum.Address) []byte { return number(new(big.Int).SetBytes(a[:])) }
