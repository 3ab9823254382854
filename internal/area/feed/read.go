package feed

import (
	"context"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/area/posts"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// shown narrows a query of notifications to the caller's own whose grounds
// still hold. A feed is its owner's alone, so any other user is FORBIDDEN.
func shown(v *engine.View, user store.ID, query *gorm.DB) (*gorm.DB, error) {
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
	// Listing those that hold, and not those that do not, hides a row that arrives in between.
	var held []string
	for _, grounds := range all {
		if stands, err := standsFor(v, user, grounds); err != nil {
			return nil, err
		} else if stands {
			held = append(held, string(grounds.Needs)+string(grounds.NeedsIn))
		}
	}
	reader, err := v.Viewer()
	if err != nil {
		return nil, err
	}
	// A ban hides the invitations that its subject could not accept.
	query = query.Where("NOT (type = ? AND EXISTS (SELECT 1 FROM requests WHERE requests.id = request_id AND ?))", invitationReceived, reader.BarredRequests())
	return query.Where("(needs = '' OR ?)", store.In("(needs || needs_in)", held)).
		Where(`(needs_admin_of IS NULL OR EXISTS (SELECT 1 FROM resource_grants g
			WHERE g.resource_id = needs_admin_of AND g.user_id = notifications.user_id AND g.access = ?))`, store.AdminAccess), nil
}

// List pages through a user's feed, newest first, for that user alone.
func (s *Service) List(ctx context.Context, user store.ID, unreadOnly bool, args paging.Args) (*paging.Page[*store.Notification], error) {
	v := engine.From(ctx)
	query := v.DB()
	if unreadOnly {
		query = query.Where("read_at IS NULL")
	}
	query, err := shown(v, user, query)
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
	query, err := shown(v, v.Caller().UserID, v.DB().Where("event_seq > ? AND event_seq <= ?", after, upTo))
	if err != nil {
		return nil, err
	}
	return store.All[store.Notification](query.Order("event_seq, id"))
}

// Unread counts what a user has yet to read, for that user alone.
func (s *Service) Unread(ctx context.Context, user store.ID) (int, error) {
	v := engine.From(ctx)
	query, err := shown(v, user, v.DB().Where("read_at IS NULL"))
	if err != nil {
		return 0, err
	}
	var count int64
	err = query.Count(&count).Error
	return int(count), err
}

// MarkRead marks the caller's own notifications among the IDs as read, or with
// nil all of them, and returns how many are still unread.
func (s *Service) MarkRead(ctx context.Context, ids []store.ID) (int, error) {
	if len(ids) > paging.MaxSize {
		return 0, fault.Limit("ids", "One call marks at most %d. Leave ids out to mark them all.", paging.MaxSize)
	}
	err := s.writer.Write(ctx, func(tx *write.Tx) error {
		query := tx.DB().Model(&store.Notification{}).Where("user_id = ? AND read_at IS NULL", tx.Caller().UserID)
		if ids != nil {
			query = query.Where(store.In("id", ids))
		}
		return query.Update("read_at", tx.Now()).Error
	})
	if err != nil {
		return 0, err
	}
	return s.Unread(ctx, engine.From(ctx).Caller().UserID)
}

// Text words a notification that the caller has in hand.
func (s *Service) Text(ctx context.Context, n *store.Notification) (string, error) {
	v := engine.From(ctx)
	community, err := s.Community(ctx, n)
	if err != nil {
		return "", err
	}
	request, err := consent.Rows.Get(v.Cache, n.RequestID)
	if err != nil {
		return "", err
	}
	text, err := sentence(v, n, request, community)
	if why := reason(n, request); why != "" {
		text += " Reason: " + why
	}
	return text, err
}

// Community returns a notification's community, or nil if the caller may not
// see its card. Both sides of a request may.
func (s *Service) Community(ctx context.Context, n *store.Notification) (*store.Community, error) {
	v := engine.From(ctx)
	if n.RequestID != "" {
		return v.Facts.Community(n.CommunityID)
	}
	caller, err := fault.Optional(decide.Ask(v).In(n.CommunityID).Standing())
	if caller == nil {
		return nil, err
	}
	return caller.Place.Community, nil
}

// Request returns a notification's request, or nil if the caller is on neither side of it.
func (s *Service) Request(ctx context.Context, n *store.Notification) (*store.Request, error) {
	return s.requests.Find(ctx, n.RequestID)
}

// Post returns the post of a notification that the caller has in hand, or nil.
// Its grounds are READ where it was posted.
func (s *Service) Post(ctx context.Context, n *store.Notification) (*store.Post, error) {
	return posts.Rows.Get(engine.From(ctx).Cache, n.PostID)
}
