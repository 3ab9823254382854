package kith

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/kith-server/kith/bench/load"
	"github.com/kith-server/kith/internal/store"
)

const repeats = 201

// medians times two sorts of request in turn, so that both meet the same machine.
func (r *run) medians(ctx context.Context, requestFor func(side, i int) load.Request) (a, b float64, err error) {
	var times [2][repeats]float64
	for i := range repeats {
		for side := range times {
			request, began := requestFor(side, i), time.Now()
			if _, err := r.server.do(ctx, request); err != nil {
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
	if err := r.startAgain(ctx); err != nil {
		return err
	}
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
		body, err := r.server.do(ctx, page(min(left, 500), cursor, "pageInfo { endCursor }"))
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
