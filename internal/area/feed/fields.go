package feed

import (
	"context"

	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/area/posts"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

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
	if err != nil {
		return "", err
	}
	if why := denialReason(n, request); why != "" {
		text += " Reason: " + why
	}
	return text, nil
}

// Community returns a notification's community, or nil if the caller may not
// see its card. Both sides of a request may.
func (s *Service) Community(ctx context.Context, n *store.Notification) (*store.Community, error) {
	v := engine.From(ctx)
	if n.RequestID != "" {
		return v.Facts.Community(n.CommunityID)
	}
	caller, err := fault.Optional(decide.IfTooCostly(v, nil, decide.Ask(v).In(n.CommunityID).Standing))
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
// It needs no check: the notification itself needs READ where the post is.
func (s *Service) Post(ctx context.Context, n *store.Notification) (*store.Post, error) {
	return posts.Rows.Get(engine.From(ctx).Cache, n.PostID)
}
