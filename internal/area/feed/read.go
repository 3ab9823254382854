package feed

import (
	"context"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/area/posts"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// visibleTo narrows a query of notifications to the caller's own whose grounds
// still hold. A feed is its owner's alone, so any other user is FORBIDDEN.
func visibleTo(v *engine.View, user store.ID, query *gorm.DB) (*gorm.DB, error) {
	if user == "" || user != v.Caller().UserID {
		return nil, fault.New(fault.Forbidden, "A feed is its owner's alone. Ask for yours under me.")
	}
	query = query.Model(&store.Notification{}).Where("user_id = ?", user).Session(&gorm.Session{})
	var all []store.Grounds
	if err := query.Distinct("needs", "needs_in").Where("needs <> ''").Find(&all).Error; err != nil {
		return nil, err
	}
	for _, grounds := range all {
		v.Facts.ExpectPlaces(store.Location{CommunityID: grounds.NeedsIn})
	}
	// The query lists the grounds that hold, rather than those that do not. So a row
	// that arrives meanwhile, on grounds that were not checked, stays hidden.
	var held []string
	for _, grounds := range all {
		entitled, err := hasGrounds(v, user, grounds)
		if err != nil {
			return nil, err
		}
		if entitled {
			held = append(held, string(grounds.Needs)+string(grounds.NeedsIn))
		}
	}
	reader, err := v.Viewer()
	if err != nil {
		return nil, err
	}
	// A ban hides the invitations that its subject could not accept.
	query = query.Where("NOT (type = ? AND EXISTS (SELECT 1 FROM requests WHERE requests.id = request_id AND ?))", invitationReceived, reader.BarredRequests())
	// The notices of a withdrawn invitation go at once, though the sweep deletes them later.
	query = query.Where("(request_id IS NULL OR NOT EXISTS (SELECT 1 FROM requests WHERE requests.id = request_id AND " + store.Withdrawn + "))")
	return query.Where("(needs = '' OR ?)", store.In("(needs || needs_in)", held)).
		Where(`(needs_admin_of IS NULL OR EXISTS (SELECT 1 FROM resource_grants g
			WHERE g.resource_id = needs_admin_of AND g.user_id = notifications.user_id AND g.access = ?))`, store.AdminAccess), nil
}

// List pages through a user's feed, newest first, for that user alone.
func (s *Service) List(ctx context.Context, user store.ID, unreadOnly bool, args paging.Args) (*paging.Page[*store.Notification], error) {
	v := engine.From(ctx)
	query := v.DB()
	if unreadOnly {
		query = query.Where(unreadBy(user))
	}
	query, err := visibleTo(v, user, query)
	if err != nil {
		return nil, err
	}
	page, err := paging.Query(query, args, paging.Order[*store.Notification]{
		Column: "id", Descending: true, Key: func(n *store.Notification) string { return string(n.ID) },
	})
	if err != nil {
		return nil, err
	}
	for _, n := range page.Nodes {
		v.Facts.ExpectActors(n.SubjectID)
		v.Facts.ExpectPlaces(store.Location{CommunityID: n.CommunityID})
		consent.Rows.Expect(v.Cache, n.RequestID)
		posts.Rows.Expect(v.Cache, n.PostID)
	}
	return page, nil
}

// Between returns the caller's notifications that came with the events numbered
// after+1 to upTo, oldest first.
func (s *Service) Between(ctx context.Context, after, upTo int64) ([]*store.Notification, error) {
	v := engine.From(ctx)
	query, err := visibleTo(v, v.Caller().UserID, v.DB().Where("event_seq > ? AND event_seq <= ?", after, upTo))
	if err != nil {
		return nil, err
	}
	return store.All[store.Notification](query.Order("event_seq, id"))
}

// Unread counts what a user has yet to read, for that user alone.
func (s *Service) Unread(ctx context.Context, user store.ID) (int, error) {
	v := engine.From(ctx)
	query, err := visibleTo(v, user, v.DB().Where(unreadBy(user)))
	if err != nil {
		return 0, err
	}
	var count int64
	err = query.Count(&count).Error
	return int(count), err
}
