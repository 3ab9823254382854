package kith

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/kith-server/kith/bench/load"
	"github.com/kith-server/kith/bench/trial"
	"github.com/kith-server/kith/bench/workload"
)

// A Figure is one measure of Kith alone, beside what it is held to.
type Figure struct{ Measure, Result, Target string }

// Table renders figures as Markdown.
func Table(figures []Figure) string {
	var table strings.Builder
	table.WriteString("| Kith on PostgreSQL | Result | Target |\n|---|---|---|\n")
	for _, f := range figures {
		fmt.Fprintf(&table, "| %s | %s | %s |\n", f.Measure, f.Result, f.Target)
	}
	return table.String()
}

// A run is the measuring of the targets, one step after another.
type run struct {
	*System
	*trial.Trial
	server  *server
	pgbench float64
	profile string
	// spread is the warm rate of the spread set.
	spread  float64
	figures []Figure
}

// Targets measures a loaded system's start, writes, lists and memory. It changes
// the facts, so it comes last. Pgbench is the rate that joins are held to.
func (s *System) Targets(ctx context.Context, t *trial.Trial, pgbench float64, profile string) (_ []Figure, err error) {
	r := &run{System: s, Trial: t, pgbench: pgbench, profile: profile}
	r.server, err = s.start(ctx, profile != "")
	if err != nil {
		return nil, err
	}
	defer func() { r.server.Stop() }()
	for _, step := range []struct {
		name string
		run  func(context.Context) error
	}{
		{"start", r.coldStart}, {"warm", r.warm}, {"profile", r.takeProfile}, {"beside writes", r.besideWrites},
		{"hubs", r.hubs}, {"memory", r.memory}, {"joins", r.joins}, {"log", r.logGrowth}, {"large hub", r.largeHub},
	} {
		if err := t.Phase("Kith's targets: "+step.name, func() error { return step.run(ctx) }); err != nil {
			return r.figures, err
		}
	}
	return r.figures, nil
}

func (r *run) note(measure, target, format string, args ...any) {
	r.figures = append(r.figures, Figure{measure, fmt.Sprintf(format, args...), target})
}

// rate measures requests for one window, and fails if any of them did.
func (r *run) rate(ctx context.Context, requests []load.Request) (float64, error) {
	result, err := r.server.Target.Measure(ctx, requests, r.Options.Window)
	if err != nil {
		return 0, err
	}
	if result.Failed > 0 {
		return result.Rate, fmt.Errorf("%d requests failed", result.Failed)
	}
	return result.Rate, nil
}

func (r *run) spreadRate(ctx context.Context) (float64, error) {
	return r.rate(ctx, r.server.Requests(r.Workload.Spread))
}

func (r *run) coldStart(ctx context.Context) error {
	r.note("From start to first answer", "under 1 s", "%.2f s", r.server.ready.Seconds())
	rate, err := r.spreadRate(ctx)
	r.note(fmt.Sprintf("Spread set, first %v after a start", r.Options.Window), "", "%.0f a second", rate)
	return err
}

func (r *run) warm(ctx context.Context) error {
	result, err := r.server.Target.Run(ctx, r.server.Requests(r.Workload.Spread), r.Options)
	r.spread = result.Rate
	bare := make([]load.Request, len(r.Workload.Hot))
	for i, q := range r.Workload.Hot {
		bare[i] = request(q.User, `{__typename}`, nil)
	}
	typename, typenameErr := r.rate(ctx, bare)
	hot, hotErr := r.rate(ctx, r.server.Requests(r.Workload.Hot))
	r.note("Hot set, against `{__typename}` with the same tokens", "0.4", "%.2f (%.0f and %.0f a second)", hot/typename, hot, typename)
	return errors.Join(err, typenameErr, hotErr)
}

func (r *run) takeProfile(ctx context.Context) error {
	if r.profile == "" {
		return nil
	}
	group, ctx := errgroup.WithContext(ctx)
	group.Go(func() error {
		_, err := r.spreadRate(ctx)
		return err
	})
	group.Go(func() error {
		url := fmt.Sprintf("%s/debug/pprof/profile?seconds=%.0f", r.server.metrics, r.Options.Window.Seconds())
		get, err := http.NewRequestWithContext(ctx, http.MethodGet, url, http.NoBody)
		if err != nil {
			return err
		}
		response, err := http.DefaultClient.Do(get)
		if err != nil {
			return err
		}
		defer response.Body.Close()
		profile, err := io.ReadAll(response.Body)
		return errors.Join(err, os.WriteFile(r.profile, profile, 0o600))
	})
	return group.Wait()
}

const writesASecond = 50

// besideWrites alternates preference changes and joins, on a different hub each time.
func (r *run) besideWrites(ctx context.Context) error {
	reading, done := context.WithCancel(ctx)
	var writes int
	var writer errgroup.Group
	began := time.Now()
	writer.Go(func() error {
		tick := time.NewTicker(time.Second / writesASecond)
		defer tick.Stop()
		for ; reading.Err() == nil; writes++ {
			<-tick.C
			hub := writes / 2 % len(r.Workload.Hubs)
			firstLap := writes/2/len(r.Workload.Hubs)%2 == 0
			write := prefer(r.Workload.Hubs[hub].Admin, hubID(hub), r.Workload.Hubs[hub].ApplicationsAllowed != firstLap)
			if writes%2 == 1 {
				write = r.join(len(r.Workload.Users) - 1 - writes/2%len(r.Workload.Users))
			}
			if _, err := r.do(ctx, write); err != nil {
				return err
			}
		}
		return nil
	})
	rate, err := r.spreadRate(ctx)
	done()
	err = errors.Join(err, writer.Wait())
	r.note(fmt.Sprintf("Spread set beside %.0f writes a second, against none", float64(writes)/time.Since(began).Seconds()), "0.7",
		"%.2f (%.0f and %.0f a second)", rate/r.spread, rate, r.spread)
	return err
}

func (r *run) hubs(ctx context.Context) error {
	requests := make([]load.Request, len(r.Workload.Hot))
	for i, q := range r.Workload.Hot {
		requests[i] = request(q.User, `{ hubs(first: 100) { nodes { id displayName authorization { myPrivileges } } } }`, nil)
	}
	rate, err := r.rate(ctx, requests)
	r.note("100 hubs with their privileges", "500 a second", "%.0f a second", rate)
	return err
}

func (r *run) memory(context.Context) error {
	peak, err := r.server.process.PeakMemory()
	if errors.Is(err, os.ErrNotExist) {
		r.note("Most memory resident", "under 300 MB", "not measured: it needs Linux")
		return nil
	}
	r.note("Most memory resident, through all the above", "under 300 MB", "%d MB", peak/1e6)
	return err
}

// join has a user join the hub that admits their organization.
func (r *run) join(user int) load.Request {
	hub := workload.Community{Kind: workload.KindHub, Index: r.Workload.Users[user].Organization}
	return request(user, `mutation($id: ID!) { joinCommunity(input: {communityID: $id}) { id } }`, map[string]any{"id": communityID(hub)})
}
