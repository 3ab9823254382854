package model

import (
	"github.com/kith-server/kith/internal/area/webhooks"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/store"
)

// Webhooks and their log.
type (
	Webhook                   = store.Webhook
	WebhookState              = webhooks.State
	NewWebhook                = webhooks.Secret
	UpdateWebhookInput        = webhooks.UpdateInput
	WebhookDelivery           = store.WebhookDelivery
	WebhookDeliveryStatus     = store.WebhookStatus
	WebhookConnection         = paging.Page[*Webhook]
	WebhookEdge               = paging.Edge[*Webhook]
	WebhookDeliveryConnection = paging.Page[*WebhookDelivery]
	WebhookDeliveryEdge       = paging.Edge[*WebhookDelivery]
)
