// Package audit shows the event log to the admins of a community.
package audit

import (
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/paging"
	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/store"
)

// Log lists the events of a community and those below it, newest first. It needs UPDATE.
func Log(ctx context.Context, community *store.Community, args paging.Args) (*paging.Page[*store.Event], error) {
	v := privileges.From(ctx)
	if _, err := v.Guard(community, authz.Update); err != nil {
		return nil, err
	}
	query := v.DB().Model(&store.Event{}).Where(community.Location().AndBelow("events"))
	page, err := paging.Query(query, args, paging.Order[*store.Event]{
		Column: "seq", Descending: true, Numeric: true, Key: func(e *store.Event) string { return string(e.ID()) },
	})
	if err != nil {
		return nil, err
	}
	for _, event := range page.Nodes {
		v.ExpectActors(event.ActorID, event.SubjectID)
		v.ExpectPlaces(event.Location)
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
