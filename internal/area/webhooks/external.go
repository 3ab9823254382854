package webhooks

import (
	"cmp"
	"context"
	"time"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// formerIDLife outlasts the retries of a delivery.
const formerIDLife = 7 * 24 * time.Hour

// addHostIDs names the event's service account, and adds the external IDs that the webhook may be told.
func (p *Payload) addHostIDs(v *engine.View, hook *store.Webhook, event *store.Event) error {
	service, err := v.Facts.ServiceBehind(event)
	if err != nil {
		return err
	}
	if service != nil {
		p.ServiceID = service.ID
	}
	if p.ActorExternalID, err = externalID(v, hook, event.ActorID); err != nil {
		return err
	}
	community, err := v.Facts.Community(event.CommunityID)
	if err != nil {
		return err
	}
	if community != nil && community.ExternalRef != "" {
		p.Data["communityExternalID"] = community.ExternalRef
	}
	for key, id := range map[string]store.ID{"contributorExternalID": event.SubjectID, "intoExternalID": event.Details.ID("intoID")} {
		ref, err := externalID(v, hook, id)
		if err != nil {
			return err
		}
		if ref != "" {
			p.Data[key] = ref
		}
	}
	return nil
}

// externalID returns a contributor's external ID, if the webhook may be told it. Anyone can own a
// root, so its webhooks are told only of those who are, or have been, its members by their own act.
func externalID(v *engine.View, hook *store.Webhook, id store.ID) (store.Key, error) {
	contributor, err := v.Facts.Contributor(id)
	var ref store.Key
	switch c := contributor.(type) {
	case *store.Community:
		ref = c.ExternalRef
	case *store.User:
		ref = c.ExternalRef
		if ref == "" && c.DeletedAt != 0 && hook.OfService {
			former, err := store.Find[store.FormerExternalID](v.DB(), id)
			return cmp.Or(former, &store.FormerExternalID{}).ExternalRef, err
		}
	}
	if ref == "" || hook.OfService {
		return ref, err
	}
	var member bool
	err = store.Each(v.DB().Raw(`SELECT EXISTS (SELECT 1 FROM memberships WHERE contributor_id = ? AND root_id = ? AND NOT unconfirmed AND route <> '')
		OR EXISTS (SELECT 1 FROM departures JOIN communities c ON c.id = community_id WHERE contributor_id = ? AND c.root_id = ? AND NOT unconfirmed)`,
		id, hook.RootID, id, hook.RootID), func() {}, &member)
	if !member {
		return "", err
	}
	return ref, nil
}

// KeepExternalID is the reaction to a user's deletion. If the installation has a webhook, it keeps
// their external ID for a few days, since a host may know them by nothing else.
func KeepExternalID(tx *write.Tx, event store.Event) error {
	ref, _ := event.Aside.(store.Key)
	if ref == "" {
		return nil
	}
	if wanted, err := tx.Rarely("SELECT 1 FROM webhooks WHERE of_service"); !wanted {
		return err
	}
	return tx.DB().Create(&store.FormerExternalID{ID: event.SubjectID, ExternalRef: ref, DeletedAt: tx.Now()}).Error
}

// ForgetExternalIDs deletes what KeepExternalID kept, once no delivery needs it.
func (s *Service) ForgetExternalIDs(ctx context.Context) error {
	return write.Prune[store.FormerExternalID](ctx, s.writer, "deleted_at", formerIDLife)
}
