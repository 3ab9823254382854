package kith

import (
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/kith-server/kith/bench/load"
	"github.com/kith-server/kith/bench/trial"
	"github.com/kith-server/kith/bench/workload"
	"github.com/kith-server/kith/internal/store"
)

// A run is the measuring of the targets, one step after another.
type run struct {
	*System
	*trial.Trial
	server  *server
	profile string
	// cold and spread are the rates of the spread set, just after a start and when warm.
	cold, spread float64
	figures      []trial.Figure
}

// Targets measures a loaded system's start, lists and memory. It changes
// the facts, so it comes last.
func (s *System) Targets(ctx context.Context, t *trial.Trial, profile string) (_ []trial.Figure, err error) {
	r := &run{System: s, Trial: t, profile: profile}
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
		{"hubs", r.hubs}, {"memory", r.memory}, {"first start", r.firstStart}, {"large hub", r.largeHub},
	} {
		if err := t.Phase("Kith's targets: "+step.name, func() error { return step.run(ctx) }); err != nil {
			return r.figures, err
		}
	}
	return r.figures, nil
}

// startAgain replaces a server that a step has stopped.
func (r *run) startAgain(ctx context.Context) error {
	restarted, err := r.start(ctx, false)
	if err != nil {
		return err
	}
	r.server = restarted
	return nil
}

func (r *run) note(measure, target, format string, args ...any) {
	r.figures = append(r.figures, trial.Figure{Measure: measure, Result: fmt.Sprintf(format, args...), Target: target})
}

func (r *run) compare(measure, target string, rate, against float64) {
	r.figures = append(r.figures, trial.Ratio(measure, target, rate, against))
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

// coldStart is a restart, since the system has answered the same users before.
func (r *run) coldStart(ctx context.Context) (err error) {
	r.note("From start to first answer", "under 1 s", "%.2f s", r.server.ready.Seconds())
	r.cold, err = r.spreadRate(ctx)
	return err
}

func (r *run) warm(ctx context.Context) error {
	result, err := r.server.Target.Run(ctx, r.server.Requests(r.Workload.Spread), r.Options)
	r.spread = result.Rate
	r.compare(fmt.Sprintf("Spread set, the first %v after a start, against warm", r.Options.Window), "0.5", r.cold, r.spread)
	bare := make([]load.Request, len(r.Workload.Hot))
	for i, q := range r.Workload.Hot {
		bare[i] = request(q.User, `{__typename}`, nil)
	}
	typename, typenameErr := r.rate(ctx, bare)
	hot, hotErr := r.rate(ctx, r.server.Requests(r.Workload.Hot))
	r.compare("Hot set, against `{__typename}` with the same tokens", "0.4", hot, typename)
	return errors.Join(err, typenameErr, hotErr)
}

// firstStart is coldStart for a server that knows of no recent caller, and so loads each when they first ask.
func (r *run) firstStart(ctx context.Context) error {
	r.server.Stop()
	err := r.fill(ctx, func(f filler) error {
		_, err := f.bulk.SQL.ExecContext(ctx, "UPDATE access_tokens SET used_at = NULL")
		return err
	})
	if err != nil {
		return err
	}
	if err := r.startAgain(ctx); err != nil {
		return err
	}
	rate, err := r.spreadRate(ctx)
	r.compare("Spread set after a start, if no caller came in the day before, against warm", "", rate, r.spread)
	return err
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
	group.Go(func() error { return r.server.profile(ctx, r.Options.Window, r.profile) })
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
			if _, err := r.server.do(ctx, write); err != nil {
				return err
			}
		}
		return nil
	})
	rate, err := r.spreadRate(ctx)
	done()
	err = errors.Join(err, writer.Wait())
	r.compare(fmt.Sprintf("Spread set beside %.0f writes a second, against none", float64(writes)/time.Since(began).Seconds()), "0.7", rate, r.spread)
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

func prefer(admin int, hub store.ID, on bool) load.Request {
	return request(admin, `mutation($id: ID!, $on: PreferenceValue!) {
		updateHubPreference(input: {hubID: $id, type: MEMBERSHIP_APPLICATIONS_ALLOWED, value: $on}) { value } }`,
		map[string]any{"id": hub, "on": on})
}

// join has a user join the hub that admits their organization.
func (r *run) join(user int) load.Request {
	hub := workload.Community{Kind: workload.KindHub, Index: r.Workload.Users[user].Organization}
	return request(user, Join.query, map[string]any{"id": communityID(hub)})
}
