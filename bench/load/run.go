package load

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"
)

// Options says how long a run lasts.
type Options struct {
	// Window is the measured time, in whole seconds.
	Window time.Duration
	// WarmUpLimit cuts the warm-up pass short. Zero lets it finish.
	WarmUpLimit time.Duration
}

// Validate reports options that a run cannot honour.
func (o Options) Validate() error {
	if o.Window < time.Second || o.Window%time.Second != 0 {
		return fmt.Errorf("the window must be a whole number of seconds, not %v", o.Window)
	}
	if o.WarmUpLimit < 0 {
		return errors.New("the warm-up limit must not be negative")
	}
	return nil
}

// Result is what one run measured.
type Result struct {
	// Rate is the good answers a second.
	Rate          float64
	P50, P90, P99 time.Duration
	Answers       int
	// Failed counts socket errors, timeouts, statuses other than 2xx, and bodies
	// with an "error" or "errors" key, which is how batches and GraphQL fail.
	Failed int
	WarmUp WarmUp
}

// Run sends every request once to warm the server up, then cycles through them
// on 32 connections for the measured window.
func (t *Target) Run(ctx context.Context, requests []Request, o Options) (Result, error) {
	if err := o.Validate(); err != nil {
		return Result{}, err
	}
	if len(requests) == 0 {
		return Result{}, errors.New("no requests to send")
	}
	warm, err := t.warmUp(ctx, requests, o.WarmUpLimit)
	if err != nil {
		return Result{}, fmt.Errorf("warm up: %w", err)
	}
	// Starting over after a short warm-up would measure only the part just cached.
	rest := slices.Concat(requests[warm.Sent:], requests[:warm.Sent])
	result, err := t.wrk(ctx, rest, o.Window)
	result.WarmUp = warm
	return result, err
}

// Measure is Run with no warm-up, for a cold start or for requests that work only once.
func (t *Target) Measure(ctx context.Context, requests []Request, window time.Duration) (Result, error) {
	return t.wrk(ctx, requests, window)
}
