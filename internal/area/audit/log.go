// Package audit shows the event log to the admins of a community.
//
// [Log] pages through it, [CSV] exports it and [People] searches those in it. [Sentence]
// words an event, with the names that [KeepName] keeps. [Prune] deletes old events, and
// [KeptAfter] tells a stream that it cannot resume from before them.
package audit

import (
	"context"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// A Filter narrows the log. An event must match every field that is set.
type Filter struct {
	Types []string
	// ContributorID matches events by or about that contributor.
	ContributorID store.ID
	Since, Until  store.Instant
	External      *bool
}

func (f *Filter) narrow(query *gorm.DB) *gorm.DB {
	if f == nil {
		return query
	}
	if len(f.Types) > 0 {
		query = query.Where(store.In("type", f.Types))
	}
	if f.ContributorID != "" {
		query = query.Where("? IN (actor_id, subject_id, service_id)", f.ContributorID)
	}
	if f.Since != 0 {
		query = query.Where("at >= ?", f.Since)
	}
	if f.Until != 0 {
		query = query.Where("at < ?", f.Until)
	}
	if f.External != nil {
		query = query.Where("external = ?", *f.External)
	}
	return query
}

// eventsOf selects, for a holder of UPDATE or the scope EVENTS, the events of a community and those below it.
// The query has yet to be narrowed to the owner.
func eventsOf(v *engine.View, community *store.Community) (*gorm.DB, paging.Owner, error) {
	if _, err := decide.Ask(v).AtCard(community).RequireFollow(); err != nil {
		return nil, paging.Owner{}, err
	}
	query := v.DB().Model(&store.Event{})
	if community.Kind == store.Opportunity {
		query = query.Where("community_id = ?", community.ID)
	}
	at := community.Location()
	if at.BranchID != "" {
		return query, paging.Owner{Column: "branch_id", Value: string(at.BranchID)}, nil
	}
	return query, paging.Owner{Column: "root_id", Value: string(at.RootID)}, nil
}

// Log lists the events of a community and those below it, newest first. It needs UPDATE.
func Log(ctx context.Context, community *store.Community, filter *Filter, args paging.Args) (*paging.Page[*store.Event], error) {
	v := engine.From(ctx)
	query, owner, err := eventsOf(v, community)
	if err != nil {
		return nil, err
	}
	page, err := paging.Query(filter.narrow(query), args, paging.Order[*store.Event]{
		Column: "seq", Descending: true, Numeric: true, Owner: owner, Key: func(e *store.Event) string { return string(e.ID()) },
	})
	if err != nil {
		return nil, err
	}
	for _, event := range page.Nodes {
		expectNames(v, event)
	}
	return page, nil
}

// Data returns what an event says, with the IDs of its community and subject.
func Data(event *store.Event) store.Data {
	data := make(store.Data, len(event.Details)+2)
	for key, value := range event.Details {
		data[key] = value
	}
	if event.CommunityID != "" {
		data["communityID"] = event.CommunityID
	}
	if event.SubjectID != "" {
		data["contributorID"] = event.SubjectID
	}
	return data
}
