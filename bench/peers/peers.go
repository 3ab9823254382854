// Package peers runs installed OpenFGA and SpiceDB binaries as systems of a trial.
// It never builds or downloads one. Every listener is on loopback, and metrics,
// tracing, telemetry, playgrounds and release checks are off.
package peers

import (
	"context"
	"encoding/json"
	"fmt"
	"time"

	"github.com/kith-server/kith/bench/load"
	"github.com/kith-server/kith/bench/process"
	"github.com/kith-server/kith/bench/trial"
	"github.com/kith-server/kith/bench/workload"
)

// Config says where a peer is, and how stale it may be.
type Config struct {
	// Binary is the path of the installed program.
	Binary string
	// DatabaseURL names an empty PostgreSQL database, as a superuser.
	DatabaseURL string
	// Staleness is how long the cached setting may keep an answer. Zero keeps the
	// peer's default: 10 s for OpenFGA and 5 s for SpiceDB.
	Staleness time.Duration
}

// permissions are named alike in both models.
var permissions = [...]string{"read", "grant", "apply", "join", "leave"}

func answerOf(allowed map[string]bool) (workload.Answer, error) {
	for _, p := range permissions {
		if _, ok := allowed[p]; !ok {
			return workload.Answer{}, fmt.Errorf("the answer says nothing of %s", p)
		}
	}
	return workload.Answer{
		Read:  allowed["read"],
		Grant: allowed["grant"],
		Apply: allowed["apply"],
		Join:  allowed["join"],
		Leave: allowed["leave"],
	}, nil
}

// serve starts a peer with the arguments for a pair of free loopback addresses.
func serve(ctx context.Context, binary string, args func(httpAddr, grpcAddr string) []string) (*process.Process, *load.Target, error) {
	addrs, err := process.FreeAddrs(2)
	if err != nil {
		return nil, nil, err
	}
	target, err := load.NewTarget("http://" + addrs[0])
	if err != nil {
		return nil, nil, err
	}
	p, err := process.Start(ctx, binary, args(addrs[0], addrs[1])...)
	return p, target, err
}

// call sends a request and decodes its answer into out.
func call(ctx context.Context, target *load.Target, r load.Request, out any) error {
	body, err := target.Do(ctx, r)
	if err != nil {
		return err
	}
	return json.Unmarshal(body, out)
}

// whenReady returns the server once it answers a question, or else stops it.
func whenReady(ctx context.Context, p *process.Process, server *trial.Server) (*trial.Server, error) {
	err := p.Await(func() error {
		_, err := server.Ask(ctx, workload.Question{Community: workload.Community{Kind: workload.KindHub}})
		return err
	})
	if err != nil {
		p.Stop()
		return nil, err
	}
	return server, nil
}
