package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/store"
)

type (
	feedMutations resolver
	feedTypes     resolver

	notificationResolver resolver
)

func (r feedTypes) Notification() generated.NotificationResolver { return notificationResolver(r) }

func (r userResolver) Notifications(ctx context.Context, user *store.User, unreadOnly *bool, first *int, after *string) (*model.NotificationConnection, error) {
	return r.app.Feed.List(ctx, user.ID, given(unreadOnly), page(first, after))
}

func (r userResolver) UnreadNotificationCount(ctx context.Context, user *store.User) (*int, error) {
	count, err := r.app.Feed.Unread(ctx, user.ID)
	return &count, err
}

func (r feedMutations) MarkNotificationsRead(ctx context.Context, ids []store.ID) (int, error) {
	return r.app.Feed.MarkRead(ctx, ids)
}

func (r feedMutations) SetNotificationTopic(ctx context.Context, communityID store.ID, topic store.Topic, enabled bool) (*store.Community, error) {
	return r.app.Feed.SetTopic(ctx, communityID, topic, enabled)
}

func (r communityResolver) MyTopics(ctx context.Context, c *store.Community) ([]store.Topic, error) {
	return r.app.Feed.Topics(ctx, c)
}

func (r notificationResolver) Text(ctx context.Context, n *store.Notification) (string, error) {
	return r.app.Feed.Text(ctx, n)
}

func (r notificationResolver) Read(ctx context.Context, n *store.Notification) (bool, error) {
	return r.app.Feed.IsRead(ctx, n)
}

func (r notificationResolver) Request(ctx context.Context, n *store.Notification) (model.Request, error) {
	return asRequest(r.app.Feed.Request(ctx, n))
}

func (r notificationResolver) Post(ctx context.Context, n *store.Notification) (*store.Post, error) {
	return r.app.Feed.Post(ctx, n)
}

func (r notificationResolver) Community(ctx context.Context, n *store.Notification) (*store.Community, error) {
	return r.app.Feed.Community(ctx, n)
}
