// Package chaintest stands in, on loopback, for a chain's endpoint and for Guild.xyz. It is for the
// tests that need an outage, or a clock. The browser tests run contracts on a real chain.
package chaintest

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"

	"github.com/decred/dcrd/dcrec/secp256k1/v4"
	"github.com/decred/dcrd/dcrec/secp256k1/v4/ecdsa"
	"github.com/tidwall/gjson"

	"github.com/kith-server/kith/internal/base/ethereum"
)

// The chain that it serves, and the one contract there. That gives the same balance for every standard, and has two decimals.
const (
	ChainID  = 31337
	Contract = "0x5FbDB2315678afecb367f032d93F642f64180aa3"
)

// The one guild, and its one role.
const (
	GuildID     = 7
	GuildRoleID = 70
)

// A Wallet has a key.
type Wallet struct {
	Address string
	key     *secp256k1.PrivateKey
}

// NewWallet returns the wallet that a name always gives.
func NewWallet(name string) Wallet {
	key := secp256k1.PrivKeyFromBytes(ethereum.Keccak([]byte(name)))
	return Wallet{ethereum.AddressOf(key.PubKey()).String(), key}
}

// Sign signs a text as personal_sign does. Its v is 27 or 28, less some offset.
func (w Wallet) Sign(text string, offset byte) string {
	compact := ecdsa.SignCompact(w.key, ethereum.HashMessage(text), false)
	return fmt.Sprintf("0x%x%02x", compact[1:], compact[0]-offset)
}

// A Server is the stand-in. A wallet with any balance also has the role at Guild.
type Server struct {
	URL string

	mu       sync.Mutex
	balances map[string]int
	failure  http.HandlerFunc
	calls    int
}

// Start serves until the test ends.
func Start(t testing.TB) *Server {
	s := &Server{balances: map[string]int{}}
	mux := http.NewServeMux()
	mux.HandleFunc("POST /{$}", s.rpc)
	mux.HandleFunc("GET /users/{address}/memberships", s.memberships)
	mux.HandleFunc(fmt.Sprintf("GET /guilds/%d/roles/%d", GuildID, GuildRoleID), func(w http.ResponseWriter, _ *http.Request) {
		_, _ = fmt.Fprintf(w, `{"id": %d}`, GuildRoleID)
	})
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		s.mu.Lock()
		defer s.mu.Unlock()
		s.calls++
		if s.failure != nil {
			s.failure(w, r)
			return
		}
		mux.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	s.URL = server.URL
	return s
}

// Give sets a wallet's balance, in the smallest units.
func (s *Server) Give(w Wallet, units int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.balances[strings.ToLower(w.Address)] = units
}

// Fail has every request answered with a status and a body, until it is called with the status zero.
func (s *Server) Fail(status int, body string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.failure = nil
	if status != 0 {
		s.failure = func(w http.ResponseWriter, _ *http.Request) { http.Error(w, body, status) }
	}
}

// Calls counts the requests so far.
func (s *Server) Calls() int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.calls
}

func (s *Server) rpc(w http.ResponseWriter, r *http.Request) {
	body, _ := io.ReadAll(r.Body)
	result := "0x"
	switch data := gjson.GetBytes(body, "params.0.data").String(); {
	case gjson.GetBytes(body, "method").String() == "eth_chainId":
		result = fmt.Sprintf("0x%x", ChainID)
	case gjson.GetBytes(body, "params.0.to").String() != Contract:
	case data == "0x313ce567": // decimals()
		result = fmt.Sprintf("0x%064x", 2)
	case strings.HasPrefix(data, "0x70a08231"), strings.HasPrefix(data, "0x00fdd58e"): // balanceOf, with and without a token's ID
		result = fmt.Sprintf("0x%064x", s.balances["0x"+data[34:74]])
	}
	_, _ = fmt.Fprintf(w, `{"jsonrpc": "2.0", "id": 1, "result": %q}`, result)
}

func (s *Server) memberships(w http.ResponseWriter, r *http.Request) {
	switch balance, known := s.balances[r.PathValue("address")]; {
	case !known:
		http.NotFound(w, r)
	case balance == 0:
		_, _ = fmt.Fprintf(w, `[{"guildId": %d, "roleIds": [1]}, {"guildId": 8, "roleIds": [%d]}]`, GuildID, GuildRoleID)
	default:
		_, _ = fmt.Fprintf(w, `[{"guildId": %d, "roleIds": [1, %d]}]`, GuildID, GuildRoleID)
	}
}
