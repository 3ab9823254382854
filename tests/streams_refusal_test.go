package tests

import (
	"fmt"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

func init() {
	subscribe = func(caller *kithtest.Actor, query string) kithtest.Result {
		stream := caller.Subscribe(query)
		defer stream.Close()
		return stream.Next()
	}
	areas = append(areas, area{name: "streams", refusals: streamsRefusals, public: []string{
		"Query.eventTypes", "Webhook.*", "NewWebhook.*", "WebhookDelivery.*",
	}})
}

func subscription(format string, args ...any) string {
	return "subscription { " + fmt.Sprintf(format, args...) + " }"
}

func streamsRefusals(f *fortress) map[string]attempt {
	// The fortress runs no jobs, so nothing is ever sent to this URL.
	hook := f.owner.Do(mutation(`it: createWebhook(communityID: %q, url: "https://%s.example/") { id }`, f.hub, secret)).Str("it.id")
	delivery := storeWebhookDelivery(f.World, hook)
	return map[string]attempt{
		"Subscription.myPrivileges":         {query: subscription("myPrivileges(communityID: %q)", f.challenge), code: "NOT_FOUND"},
		"Subscription.communityEvents":      {query: subscription(`communityEvents(communityID: %q, after: "0") { data }`, f.hub), code: "FORBIDDEN"},
		"Subscription.notificationReceived": {by: f.Anonymous(), query: subscription("notificationReceived { text }"), code: "UNAUTHENTICATED"},
		"Query.webhook":                     {query: query("webhook(id: %q) { url }", hook), empty: "webhook"},
		"Community.webhooks":                {query: query("community(id: %q) { webhooks { nodes { url } } }", f.hub), code: "FORBIDDEN"},
		"Mutation.createWebhook":            {query: mutation(`createWebhook(communityID: %q, url: "https://rival.example/") { id }`, f.hub), code: "FORBIDDEN"},
		"Mutation.rotateWebhookSecret":      {query: mutation("rotateWebhookSecret(id: %q) { secret }", hook), code: "NOT_FOUND"},
		"Mutation.adoptWebhook":             {query: mutation("adoptWebhook(id: %q) { url }", hook), code: "NOT_FOUND"},
		"Mutation.resumeWebhook":            {query: mutation("resumeWebhook(id: %q) { url }", hook), code: "NOT_FOUND"},
		"Mutation.deleteWebhook":            {query: mutation("deleteWebhook(id: %q)", hook), code: "NOT_FOUND"},
		"Mutation.replayWebhookDelivery":    {query: mutation("replayWebhookDelivery(id: %q) { id }", delivery), code: "NOT_FOUND"},

		"Mutation.replayMissedWebhookDeliveries": {query: mutation("replayMissedWebhookDeliveries(id: %q)", hook), code: "NOT_FOUND"},
	}
}
