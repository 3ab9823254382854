package trial

import (
	"context"
	"fmt"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/kith-server/kith/bench/load"
	"github.com/kith-server/kith/bench/workload"
)

// WriteWarmUp is how long writes are sent before the window, so that connections are open and statements prepared.
const WriteWarmUp = time.Second

// Writer is something that can store who has joined what.
type Writer interface {
	// StartWriter prepares an empty database for the joins, and returns once they can be sent.
	//
	// It must not have PostgreSQL analyze the tables. Having seen them empty, the
	// planner would go on reading them whole while they grow.
	StartWriter(ctx context.Context, joins workload.Joins) (*WriteServer, error)
}

// WriteServer is a running [Writer], and the way to talk to it.
type WriteServer struct {
	// Targets has one entry for each replica.
	Targets []*load.Target
	Request func(workload.Pair) load.Request
	// Stored counts the pairs that are in the database.
	Stored func(context.Context) (int, error)
	// Observe, if set, runs during the window.
	Observe func(ctx context.Context, window time.Duration) error
	// Remark, if set, says what else is worth knowing after the window.
	Remark func(context.Context) (string, error)
	Stop   func()
}

// Measure sends each pair at most once. It fails unless the database then holds
// exactly as many as were acknowledged.
func (s *WriteServer) Measure(ctx context.Context, joins workload.Joins, clients int, window time.Duration) (load.Result, error) {
	var taken atomic.Int64
	once := load.Once{Targets: s.Targets, Clients: clients, Next: func() (load.Request, bool) {
		pair, ok := joins.Pair(int(taken.Add(1)) - 1)
		return s.Request(pair), ok
	}}
	warm, err := once.Run(ctx, WriteWarmUp)
	if err != nil {
		return load.Result{}, fmt.Errorf("warm up: %w", err)
	}

	var result load.Result
	var group errgroup.Group
	group.Go(func() (err error) {
		result, err = once.Run(ctx, window)
		return err
	})
	if s.Observe != nil {
		group.Go(func() error { return s.Observe(ctx, window) })
	}
	if err := group.Wait(); err != nil {
		return load.Result{}, err
	}

	stored, err := s.Stored(ctx)
	if err != nil {
		return load.Result{}, err
	}
	acknowledged := warm.Answers - warm.Failed + result.Answers - result.Failed
	if stored != acknowledged || stored == 0 {
		return load.Result{}, fmt.Errorf("%d writes were acknowledged and %d refused, and %d are stored", acknowledged, warm.Failed+result.Failed, stored)
	}
	return result, nil
}
