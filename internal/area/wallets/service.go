// Package wallets is the source of the passes that a wallet earns: by a token, a POAP, or a role at Guild.xyz.
//
// link.go has people prove that a wallet is theirs. Each source (sources.go) answers one question,
// whether a wallet qualifies for a type. check.go asks it, and makes the pass match the answer.
package wallets

import (
	"fmt"
	"log/slog"
	"maps"
	"slices"

	"github.com/riverqueue/river"

	"github.com/kith-server/kith/internal/area/passes"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/netguard"
	"github.com/kith-server/kith/internal/delivery/chain"
	"github.com/kith-server/kith/internal/delivery/guild"
	"github.com/kith-server/kith/internal/delivery/jobs"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The events of this area. Their subject is the user, and they never have the address.
var (
	Linked   = store.DefineEvent("user.wallet_linked", store.ChangesNothing)
	Unlinked = store.DefineEvent("user.wallet_unlinked", store.ChangesNothing)
)

// Config names the outside services. The tags make it the server's flags.
type Config struct {
	ChainRPC []string `name:"chain-rpc" placeholder:"CHAIN=URL" help:"A chain's number and its JSON-RPC endpoint, for passes by a token or a POAP. May be repeated."`
	GuildURL string   `name:"guild-url" placeholder:"URL" help:"Guild.xyz's API, https://api.guild.xyz/v2, for passes by a role there."`
}

// A Service links wallets, and checks them.
type Service struct {
	writer    *write.Writer
	log       *slog.Logger
	publicURL string
	chains    chain.Chains
	guild     guild.API
	sources   map[store.PassSource]source
}

// New returns the service, and registers its jobs.
func New(writer *write.Writer, runner *jobs.Runner, log *slog.Logger, publicURL string, config Config) (*Service, error) {
	chains, err := chain.Parse(config.ChainRPC)
	if err != nil {
		return nil, fmt.Errorf("check --chain-rpc: %w", err)
	}
	if err := netguard.CheckURL(config.GuildURL, true); config.GuildURL != "" && err != nil {
		return nil, fmt.Errorf("check --guild-url: %w", err)
	}
	s := &Service{writer: writer, log: log, publicURL: publicURL, chains: chains, guild: guild.API(config.GuildURL)}
	s.sources = map[store.PassSource]source{
		store.FromToken: tokens{onChains{chains}}, store.FromPOAP: poaps{onChains{chains}}, store.FromGuild: guilds{s.guild},
	}
	jobs.Handle(runner, river.WorkFunc(s.checkInJob))
	return s, nil
}

// Sources yields the sources that go by a wallet.
func (s *Service) Sources(yield func(store.PassSource, passes.Source) bool) {
	for name, source := range s.sources {
		if !yield(name, source) {
			return
		}
	}
}

// Offered reports whether the operator has named anything that a wallet could be checked against.
func (s *Service) Offered() bool { return len(s.chains) > 0 || s.guild != "" }

// ChainIDs lists the chains that can be read.
func (s *Service) ChainIDs() []int { return slices.Sorted(maps.Keys(s.chains)) }

// unreachable is the refusal when a service did not give an answer that is needed now.
func unreachable(what string, cause error) error {
	return fault.New(fault.Unavailable, "%s could not be asked: %v. Nothing was changed. Try again in a moment.", what, cause)
}
