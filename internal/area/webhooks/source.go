package webhooks

import (
	"slices"
	"strings"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/area/audit"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// A Source is where a webhook's events come from.
type Source interface {
	// Types lists the types of event that a webhook may ask for.
	Types() []string
	// Events selects the webhook's events from a table with the columns seq and type.
	Events(db *gorm.DB, hook *store.Webhook) *gorm.DB
	// Payload returns the body to send for an event, or nil if that is no longer kept.
	Payload(v *engine.View, hook *store.Webhook, seq int64) (*Payload, error)
}

// A Payload is the body of a delivery.
type Payload struct {
	ID              store.ID      `json:"id"`
	Type            string        `json:"type"`
	Timestamp       store.Instant `json:"timestamp"`
	ActorID         store.ID      `json:"actorID,omitempty"`
	ActorExternalID store.Key     `json:"actorExternalID,omitempty"`
	// ServiceID names the service account that acted, as itself or for the actor.
	ServiceID    store.ID   `json:"serviceID,omitempty"`
	ActedAsAdmin bool       `json:"actedAsAdmin,omitempty"`
	Data         store.Data `json:"data"`
}

type communityLog struct{}

func (communityLog) Types() []string { return EventTypes() }

func (communityLog) Events(db *gorm.DB, hook *store.Webhook) *gorm.DB {
	return db.Table("events").Where(hook.AndBelow("events"))
}

func (communityLog) Payload(v *engine.View, hook *store.Webhook, seq int64) (*Payload, error) {
	event, err := store.First[store.Event](v.DB().Where("seq = ?", seq))
	if event == nil {
		return nil, err
	}
	payload := &Payload{
		ID: event.ID(), Type: string(event.Type), Timestamp: event.At,
		ActorID: event.ActorID, ActedAsAdmin: event.ActedAsAdmin, Data: audit.Data(event),
	}
	return payload, payload.addHostIDs(v, hook, event)
}

// placeless are the prefixes of the types of event that happen in no community.
var placeless = []string{"user.", "token.", "feed.", "resource.created", "resource.updated", "resource.deleted", "resource.access_changed"}

// EventTypes lists the types of event that can happen in a community, sorted.
func EventTypes() []string {
	var names []string
	for _, t := range store.EventTypes() {
		if !slices.ContainsFunc(placeless, func(prefix string) bool { return strings.HasPrefix(string(t), prefix) }) {
			names = append(names, string(t))
		}
	}
	return names
}
