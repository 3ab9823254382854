package steps

import (
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// CreateWebhook creates a webhook for events of the given types.
func CreateWebhook(actor *kithtest.Actor, community, url string, types ...string) kithtest.Result {
	actor.World.T.Helper()
	return actor.Do(`mutation($id: ID!, $url: String!, $types: [String!]) { it: createWebhook(communityID: $id, url: $url, eventTypes: $types) { id secret } }`,
		kithtest.V{"id": community, "url": url, "types": types})
}

// StoreWebhookDelivery writes a failed delivery of the first event, and returns its ID.
func StoreWebhookDelivery(w *kithtest.World, hook string) store.ID {
	row := &store.WebhookDelivery{ID: store.NewID(), WebhookID: store.ID(hook), EventSeq: 1, Status: store.WebhookFailed, CreatedAt: store.At(w.Now())}
	if err := w.App.Writer.Write(w.System(), func(tx *write.Tx) error { return tx.DB().Create(row).Error }); err != nil {
		w.T.Fatal(err)
	}
	return row.ID
}
