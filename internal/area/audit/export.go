package audit

import (
	"cmp"
	"context"
	"encoding/csv"
	"encoding/json"
	"strconv"
	"strings"
	"sync/atomic"
	"time"

	"github.com/kith-server/kith/internal/base/csvcell"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/store"
)

const (
	partEvents = 10 * paging.MaxSize
	// partsPerRequest bounds the work of one request. The limit on a query's cost would not,
	// because it counts a whole part as one field.
	partsPerRequest = 4
)

var columns = []string{
	"id", "at", "type", "actor_id", "actor", "acted_as_admin", "contributor_id", "contributor", "community_id", "community", "external", "data",
	"sentence",
}

// An Export is one part of the log as CSV.
type Export struct {
	CSV      string
	Count    int
	PageInfo *paging.Info
}

// Bind has an export, which may be nil, put a mark on its cursors.
func (e *Export) Bind(mark paging.Mark) {
	if e != nil {
		e.PageInfo.Bind(mark)
	}
}

type partsKey struct{}

// CSV returns the part of Log that follows a cursor, with the header row if it
// is the first. It needs UPDATE. One request gets four parts at most, and then
// LIMIT_EXCEEDED.
func CSV(ctx context.Context, community *store.Community, filter *Filter, after *string) (*Export, error) {
	v := engine.From(ctx)
	parts, err := cache.Remember(v.Cache, partsKey{}, func() (*atomic.Int32, error) { return new(atomic.Int32), nil })
	if err != nil {
		return nil, err
	}
	if parts.Add(1) > partsPerRequest {
		return nil, fault.New(fault.LimitExceeded, "A request exports at most %d parts of an audit log. Ask for the rest in another.", partsPerRequest)
	}
	var rows [][]string
	export := &Export{PageInfo: &paging.Info{HasNextPage: true, HasPreviousPage: after != nil && *after != ""}}
	info := export.PageInfo
	if !info.HasPreviousPage {
		rows = append(rows, columns)
	}
	for ; info.HasNextPage && export.Count < partEvents; after = info.EndCursor {
		page, err := Log(ctx, community, filter, paging.Args{First: new(paging.MaxSize), After: after})
		if err != nil {
			return nil, err
		}
		for _, event := range page.Nodes {
			cells, err := row(v, event)
			if err != nil {
				return nil, err
			}
			rows = append(rows, cells)
		}
		last := page.PageInfo()
		info.StartCursor, info.EndCursor, info.HasNextPage = cmp.Or(info.StartCursor, last.StartCursor), last.EndCursor, last.HasNextPage
		export.Count += len(page.Nodes)
	}
	var file strings.Builder
	err = csv.NewWriter(&file).WriteAll(rows)
	export.CSV = file.String()
	return export, err
}

func row(v *engine.View, event *store.Event) ([]string, error) {
	actor, err := contributorName(v, event.ActorID)
	if err != nil {
		return nil, err
	}
	subject, err := contributorName(v, event.SubjectID)
	if err != nil {
		return nil, err
	}
	at, err := sceneOf(v, event.CommunityID)
	if err != nil {
		return nil, err
	}
	sentence, err := Sentence(v, event)
	if err != nil {
		return nil, err
	}
	data, err := json.Marshal(event.Details)
	if err != nil {
		return nil, err
	}
	cells := []string{
		string(event.ID()), event.At.Time().Format(time.RFC3339Nano), string(event.Type),
		string(event.ActorID), actor, strconv.FormatBool(event.ActedAsAdmin), string(event.SubjectID), subject,
		string(event.CommunityID), at.name(), strconv.FormatBool(event.External), string(data), sentence,
	}
	for i, cell := range cells {
		cells[i] = csvcell.Escape(cell)
	}
	return cells, nil
}
