package webhooks

import (
	"cmp"
	"context"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/area/audit"
	"github.com/kith-server/kith/internal/area/feed"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The installation's webhooks hear of every community and every account. Each is kept by a
// service account, so that it does not stop when the person who set it up leaves.

// CreateForService sends the installation's events to a URL from now on. With no types it sends
// all. The service account, which defaults to the caller, must be the installation's and have EVENTS.
// It is for that account and for acting admins.
func (s *Service) CreateForService(ctx context.Context, id store.ID, url string, types []string) (*Secret, error) {
	return write.Change(ctx, s.writer.On(id), func(tx *write.Tx) (*Secret, error) {
		if err := audit.MayFollowInstallation(tx.View); err != nil {
			return nil, err
		}
		account, err := tx.Facts.Service(cmp.Or(id, tx.Caller().UserID))
		switch {
		case err != nil:
			return nil, err
		case account == nil || !keptBy(tx.View, account.ID):
			return nil, fault.Missing("service account").With("field", "serviceID")
		case account.ServiceRootID != "" || !account.ServiceScopes.Has(store.Events):
			return nil, fault.Input("serviceID", "Only a service account of the installation that may follow events can keep its webhooks. Choose such a one.")
		}
		return s.Insert(tx, &store.Webhook{BotID: account.ID, OfService: true, URL: url, EventTypes: types})
	})
}

// keptBy reports whether the caller may see to the webhooks of a service account.
func keptBy(v *engine.View, service store.ID) bool {
	return v.Caller().Admin || v.Caller().UserID == service
}

// OfService returns the webhooks that a service account keeps for the installation, oldest first.
// It is FORBIDDEN to all but that account and acting admins.
func (s *Service) OfService(ctx context.Context, service store.ID, args paging.Args) (*paging.Page[*store.Webhook], error) {
	v := engine.From(ctx)
	if !keptBy(v, service) {
		return nil, v.Caller().RequireAdmin("see a service account's webhooks")
	}
	return paging.Query(ownedBy(v.DB(), "", service), args, oldestFirst)
}

// FollowService is the reaction to the end of a service account, whose webhooks go with it.
func FollowService(tx *write.Tx, event store.Event) error {
	hooks, err := store.All[store.Webhook](ownedBy(tx.DB(), "", event.SubjectID))
	if err != nil {
		return err
	}
	for _, hook := range hooks {
		tx.Lock(lockOf(hook.ID))
		if err := discard(tx, hook); err != nil {
			return err
		}
	}
	return nil
}

// tellAdmins tells the platform admins what has become of one of the installation's webhooks.
func (s *Service) tellAdmins(tx *write.Tx, hook *store.Webhook, noticeType, what string) error {
	return s.feed.TellPlatformAdmins(tx, feed.Notice{
		Type: noticeType, Sentence: "A webhook of the service account {subject} " + what, SubjectID: hook.BotID, Mail: true, Path: "/services",
	})
}

// installationLog is the Source of the installation's webhooks.
type installationLog struct{ communityLog }

func (installationLog) Types() []string { return InstallationEventTypes() }

func (installationLog) Events(db *gorm.DB, _ *store.Webhook) *gorm.DB {
	return db.Table("events").Where(audit.InInstallation())
}

// InstallationEventTypes lists the types of event that the installation's webhooks can be sent, sorted.
func InstallationEventTypes() []string {
	names := EventTypes()
	for _, t := range audit.AccountEvents {
		names = append(names, string(t))
	}
	return asSet(names)
}
