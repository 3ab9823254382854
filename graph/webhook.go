package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/webhooks"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

type (
	webhookQueries   resolver
	webhookMutations resolver
	webhookTypes     resolver

	webhookResolver resolver
)

func (r webhookTypes) Webhook() generated.WebhookResolver { return webhookResolver(r) }

func (r webhookQueries) EventTypes(context.Context) ([]string, error) {
	return webhooks.EventTypes(), nil
}

func (r webhookQueries) Webhook(ctx context.Context, id store.ID) (*store.Webhook, error) {
	return r.app.Webhooks.Find(ctx, id)
}

func (r communityResolver) Webhooks(ctx context.Context, c *store.Community, first *int, after *string) (*model.WebhookConnection, error) {
	return r.app.Webhooks.List(ctx, c, page(first, after))
}

func (r webhookMutations) CreateWebhook(ctx context.Context, communityID store.ID, url string, eventTypes []string) (*webhooks.Secret, error) {
	return r.app.Webhooks.Create(ctx, communityID, url, eventTypes)
}

func (r webhookMutations) UpdateWebhook(ctx context.Context, input webhooks.UpdateInput, replaces *webhooks.UpdateInput) (*store.Webhook, error) {
	input.Replaces = replaces
	return r.app.Webhooks.Update(ctx, input)
}

func (r webhookMutations) PauseWebhook(ctx context.Context, id store.ID) (*store.Webhook, error) {
	return r.app.Webhooks.Pause(ctx, id)
}

func (r webhookMutations) TestWebhook(ctx context.Context, id store.ID) (*store.WebhookDelivery, error) {
	return r.app.Webhooks.Test(ctx, id)
}

func (r webhookMutations) SendWebhookDeliveryNow(ctx context.Context, id store.ID) (*store.WebhookDelivery, error) {
	return r.app.Webhooks.SendNow(ctx, id)
}

func (r webhookMutations) SendWaitingWebhookDeliveries(ctx context.Context, id store.ID) (int, error) {
	return r.app.Webhooks.SendWaiting(ctx, id)
}

func (r webhookMutations) RotateWebhookSecret(ctx context.Context, id store.ID) (*webhooks.Secret, error) {
	return r.app.Webhooks.Rotate(ctx, id)
}

func (r webhookMutations) DeleteWebhook(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Webhooks.Delete(ctx, id)
}

func (r webhookMutations) ReplayWebhookDelivery(ctx context.Context, id store.ID) (*store.WebhookDelivery, error) {
	return r.app.Webhooks.Replay(ctx, id)
}

func (r webhookMutations) ReplayMissedWebhookDeliveries(ctx context.Context, id store.ID) (int, error) {
	return r.app.Webhooks.ReplayMissed(ctx, id)
}

func (r webhookMutations) AdoptWebhook(ctx context.Context, id store.ID) (*store.Webhook, error) {
	return r.app.Webhooks.Adopt(ctx, id)
}

func (r webhookMutations) ResumeWebhook(ctx context.Context, id store.ID) (*store.Webhook, error) {
	return r.app.Webhooks.Resume(ctx, id)
}

func (r webhookResolver) CreatedBy(ctx context.Context, hook *store.Webhook) (*store.User, error) {
	return engine.From(ctx).Facts.Author(hook.CreatorID)
}

func (r webhookResolver) Paused(ctx context.Context, hook *store.Webhook) (bool, error) {
	state, err := r.State(ctx, hook)
	return !state.Sends(), err
}

func (r webhookResolver) State(ctx context.Context, hook *store.Webhook) (webhooks.State, error) {
	return webhooks.StateOf(engine.From(ctx), hook)
}

func (r webhookResolver) WaitingCount(ctx context.Context, hook *store.Webhook) (int, error) {
	return r.app.Webhooks.WaitingCount(ctx, hook)
}

func (r webhookResolver) MissedCount(ctx context.Context, hook *store.Webhook) (int, error) {
	return r.app.Webhooks.MissedCount(ctx, hook)
}

func (r webhookResolver) Deliveries(ctx context.Context, hook *store.Webhook, status *store.WebhookStatus, first *int, after *string) (*model.WebhookDeliveryConnection, error) {
	return r.app.Webhooks.Deliveries(ctx, hook, given(status), page(first, after))
}
