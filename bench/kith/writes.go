package kith

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"sync/atomic"
	"time"

	"github.com/jackc/pgx/v5"
	"golang.org/x/sync/errgroup"

	"github.com/kith-server/kith/bench/load"
	"github.com/kith-server/kith/internal/store"
)

// do sends one request, and fails on a GraphQL error too.
func (r *run) do(ctx context.Context, request load.Request) ([]byte, error) {
	body, err := r.server.Target.Do(ctx, request)
	if err != nil {
		return nil, err
	}
	if bytes.Contains(body, []byte(`"errors":`)) {
		return body, fmt.Errorf("refused: %.300s", body)
	}
	return body, nil
}

func prefer(admin int, hub store.ID, on bool) load.Request {
	return request(admin, `mutation($id: ID!, $on: PreferenceValue!) {
		updateHubPreference(input: {hubID: $id, type: MEMBERSHIP_APPLICATIONS_ALLOWED, value: $on}) { value } }`,
		map[string]any{"id": hub, "on": on})
}

// joins never repeats a user, since a repeat would write nothing. Most of them
// are not in the cache.
func (r *run) joins(ctx context.Context) error {
	var next atomic.Int64
	for _, clients := range []int{1, 32} {
		first, began := next.Load(), time.Now()
		last := first + int64(len(r.Workload.Users))*2/5
		var group errgroup.Group
		for range clients {
			group.Go(func() error {
				for next.Load() < last && time.Since(began) < r.Options.Window/2 {
					if _, err := r.do(ctx, r.join(int(next.Add(1)))); err != nil {
						return err
					}
				}
				return nil
			})
		}
		if err := group.Wait(); err != nil {
			return err
		}
		rate := float64(next.Load()-first) / time.Since(began).Seconds()
		r.note(fmt.Sprintf("Durable `joinCommunity`, %d at a time, against `pgbench -c1`", clients), "0.33", "%.2f (%.0f and %.0f a second)", rate/r.pgbench, rate, r.pgbench)
	}
	return nil
}

// logGrowth weighs the log, which by now holds the joins and preference changes above.
func (r *run) logGrowth(ctx context.Context) error {
	conn, err := pgx.Connect(ctx, r.Database)
	if err != nil {
		return err
	}
	defer conn.Close(ctx)
	var each, events int
	if err := conn.QueryRow(ctx, "SELECT pg_total_relation_size('events') / count(*), count(*) FROM events").Scan(&each, &events); err != nil {
		return err
	}
	r.note("The log's growth, with its indexes", "", "%d bytes an event, over %d", each, events)
	return nil
}

const repeats = 201

// medians times two sorts of request in turn, so that both meet the same machine.
func (r *run) medians(ctx context.Context, requestFor func(side, i int) load.Request) (a, b float64, err error) {
	var times [2][repeats]float64
	for i := range repeats {
		for side := range times {
			request, began := requestFor(side, i), time.Now()
			if _, err := r.do(ctx, request); err != nil {
				return 0, 0, err
			}
			times[side][i] = time.Since(began).Seconds() * 1000
		}
	}
	slices.Sort(times[0][:])
	slices.Sort(times[1][:])
	return times[0][repeats/2], times[1][repeats/2], nil
}

func (r *run) largeHub(ctx context.Context) error {
	r.server.Stop()
	empty, large, members, err := r.loadLarge(ctx, r.Workload)
	if err != nil {
		return err
	}
	restarted, err := r.start(ctx, false)
	if err != nil {
		return err
	}
	r.server = restarted
	inLarge, inEmpty, err := r.medians(ctx, func(side, i int) load.Request { return prefer(0, []store.ID{large, empty}[side], i%2 == 0) })
	if err != nil {
		return err
	}
	r.note(fmt.Sprintf("A preference in a hub of %d challenges and %d members, against an empty one", largeChallenges, members), "2 at most",
		"%.2f (%.2f and %.2f ms)", inLarge/inEmpty, inLarge, inEmpty)

	page := func(first int, after, selection string) load.Request {
		return request(0, `query($id: ID!, $first: Int, $after: String) { community(id: $id) { members(first: $first, after: $after) { `+selection+` } } }`,
			map[string]any{"id": large, "first": first, "after": after})
	}
	var cursor string
	for left := members - 50; left > 0; left -= 500 {
		var answer struct {
			Data struct {
				Community struct {
					Members struct{ PageInfo struct{ EndCursor string } }
				}
			}
		}
		body, err := r.do(ctx, page(min(left, 500), cursor, "pageInfo { endCursor }"))
		if err := errors.Join(err, json.Unmarshal(body, &answer)); err != nil {
			return err
		}
		cursor = answer.Data.Community.Members.PageInfo.EndCursor
	}
	last, first, err := r.medians(ctx, func(side, _ int) load.Request {
		return page(50, []string{cursor, ""}[side], "nodes { contributor { displayName } roles { name } }")
	})
	r.note("The last page of that hub's members, against the first", "about 1", "%.2f (%.2f and %.2f ms)", last/first, last, first)
	return err
}
