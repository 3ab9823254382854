package model

import (
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/internal/webhooks"
)

// Webhooks and their log.
type (
	Webhook                   = store.Webhook
	WebhookState              = webhooks.State
	NewWebhook                = webhooks.Secret
	WebhookDelivery           = store.WebhookDelivery
	WebhookDeliveryStatus     = store.WebhookStatus
	WebhookConnection         = paging.Page[*Webhook]
	WebhookEdge               = paging.Edge[*Webhook]
	WebhookDeliveryConnection = paging.Page[*WebhookDelivery]
	WebhookDeliveryEdge       = paging.Edge[*WebhookDelivery]
)
