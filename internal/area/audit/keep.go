package audit

import (
	"maps"
	"net/url"
	"slices"

	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A namer finds the name that an event has given something, or nil if there is none to keep.
type namer func(*write.Tx, store.Event) (*store.LogName, error)

// Names are kept as they are given, not as they are deleted, so that deleting a
// community costs the same whatever is in it.
var namers = map[store.EventType]namer{
	"community.created":   nameCommunity,
	"community.updated":   nameCommunity,
	"role.deleted":        nameRole,
	"domain.saved":        nameRow("domainID", func(d *store.Domain) string { return d.Name }),
	"link.template_saved": nameRow("templateID", func(t *store.LinkTemplate) string { return t.Name }),
	"pass_type.created":   namePassType,
	"pass_type.updated":   namePassType,
	"webhook.created":     nameRow("webhookID", hostOf),
	"webhook.updated":     nameRow("webhookID", hostOf),
	"request.opened":      nameResource,
	"resource.attached":   nameResource,
}

var namePassType = nameRow("passTypeID", func(t *store.PassType) string { return t.Name })

// Naming lists the events that KeepName answers.
func Naming() []store.EventType { return slices.Collect(maps.Keys(namers)) }

// KeepName keeps the name of what an event is about, for when that has been deleted.
func KeepName(tx *write.Tx, event store.Event) error {
	if event.RootID == "" {
		return nil
	}
	kept, err := namers[event.Type](tx, event)
	if kept == nil {
		return err
	}
	kept.Name = masked(kept.Name)
	return tx.DB().Clauses(clause.OnConflict{UpdateAll: true}).Create(kept).Error
}

// FollowResource gives a resource's new name to the trees that have it attached.
func FollowResource(tx *write.Tx, event store.Event) error {
	resource, err := store.Find[store.Resource](tx.DB(), event.Details.ID("resourceID"))
	if resource == nil {
		return err
	}
	return tx.DB().Model(&store.LogName{}).
		Where("id IN (SELECT resource_id || '/' || root_id FROM attachments WHERE resource_id = ?)", resource.ID).
		Update("name", masked(resource.DisplayName)).Error
}

func masked(name string) string { return store.Masked(name).(string) }

func nameCommunity(tx *write.Tx, event store.Event) (*store.LogName, error) {
	c, err := tx.Facts.Community(event.CommunityID)
	switch {
	case c == nil:
		return nil, err
	case c.Kind == store.Organization:
		return &store.LogName{ID: c.ID, Name: c.DisplayName}, nil
	case c.ParentID == "": // Its log cannot be read once it is deleted.
		return nil, nil
	}
	return &store.LogName{ID: c.ID, RootID: c.RootID, Name: c.DisplayName, ParentID: c.ParentID, Private: c.Private}, nil
}

func nameRole(_ *write.Tx, event store.Event) (*store.LogName, error) {
	return &store.LogName{ID: event.Details.ID("roleID"), RootID: event.RootID, Name: part(event.Details, "before").String("name")}, nil
}

// nameRow is the namer for a row whose ID is under a key of the event's data.
func nameRow[T any](key string, nameOf func(*T) string) namer {
	return func(tx *write.Tx, event store.Event) (*store.LogName, error) {
		id := event.Details.ID(key)
		row, err := store.Find[T](tx.DB(), id)
		if row == nil {
			return nil, err
		}
		return &store.LogName{ID: id, RootID: event.RootID, Name: nameOf(row)}, nil
	}
}

func nameResource(tx *write.Tx, event store.Event) (*store.LogName, error) {
	id := event.Details.ID("resourceID")
	if id == "" {
		return nil, nil
	}
	resource, err := store.Find[store.Resource](tx.DB(), id)
	if resource == nil {
		return nil, err
	}
	return &store.LogName{ID: store.ResourceInTree(id, event.RootID), RootID: event.RootID, Name: resource.DisplayName}, nil
}

// hostOf leaves out the rest of a webhook's URL, which may be a secret.
func hostOf(hook *store.Webhook) string {
	target, err := url.Parse(hook.URL)
	if err != nil {
		return ""
	}
	return target.Hostname()
}
