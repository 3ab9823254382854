package refusals

import (
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

var streamsArea = area{name: "streams", refusals: streamsRefusals, public: []string{
	"Query.eventTypes", "Webhook.*", "NewWebhook.*", "WebhookDelivery.*",
}}

func streamsRefusals(f *fortress) map[string]attempt {
	// The fortress runs no jobs, so nothing is ever sent to this URL.
	hook := f.owner.Do(kithtest.Mutation(`it: createWebhook(communityID: %q, url: "https://%s.example/") { id }`, f.hub, secret)).Str("it.id")
	delivery := steps.StoreWebhookDelivery(f.World, hook)
	return map[string]attempt{
		"Subscription.myPrivileges":         {query: kithtest.Subscription("myPrivileges(communityID: %q)", f.challenge), code: "NOT_FOUND"},
		"Subscription.communityEvents":      {query: kithtest.Subscription(`communityEvents(communityID: %q, after: "0") { data }`, f.hub), code: "FORBIDDEN"},
		"Subscription.notificationReceived": {by: f.Anonymous(), query: kithtest.Subscription("notificationReceived { text }"), code: "UNAUTHENTICATED"},
		"Query.webhook":                     {query: kithtest.Query("webhook(id: %q) { url }", hook), empty: "webhook"},
		"Community.webhooks":                {query: kithtest.Query("community(id: %q) { webhooks { nodes { url } } }", f.hub), code: "FORBIDDEN"},
		"Mutation.createWebhook":            {query: kithtest.Mutation(`createWebhook(communityID: %q, url: "https://rival.example/") { id }`, f.hub), code: "FORBIDDEN"},
		"Mutation.rotateWebhookSecret":      {query: kithtest.Mutation("rotateWebhookSecret(id: %q) { secret }", hook), code: "NOT_FOUND"},
		"Mutation.adoptWebhook":             {query: kithtest.Mutation("adoptWebhook(id: %q) { url }", hook), code: "NOT_FOUND"},
		"Mutation.resumeWebhook":            {query: kithtest.Mutation("resumeWebhook(id: %q) { url }", hook), code: "NOT_FOUND"},
		"Mutation.updateWebhook":            {query: kithtest.Mutation(`updateWebhook(input: {id: %q, url: "https://rival.example/"}) { url }`, hook), code: "NOT_FOUND"},
		"Mutation.pauseWebhook":             {query: kithtest.Mutation("pauseWebhook(id: %q) { url }", hook), code: "NOT_FOUND"},
		"Mutation.testWebhook":              {query: kithtest.Mutation("testWebhook(id: %q) { id }", hook), code: "NOT_FOUND"},
		"Mutation.deleteWebhook":            {query: kithtest.Mutation("deleteWebhook(id: %q)", hook), code: "NOT_FOUND"},
		"Mutation.replayWebhookDelivery":    {query: kithtest.Mutation("replayWebhookDelivery(id: %q) { id }", delivery), code: "NOT_FOUND"},

		"Mutation.sendWebhookDeliveryNow":        {query: kithtest.Mutation("sendWebhookDeliveryNow(id: %q) { id }", delivery), code: "NOT_FOUND"},
		"Mutation.sendWaitingWebhookDeliveries":  {query: kithtest.Mutation("sendWaitingWebhookDeliveries(id: %q)", hook), code: "NOT_FOUND"},
		"Mutation.replayMissedWebhookDeliveries": {query: kithtest.Mutation("replayMissedWebhookDeliveries(id: %q)", hook), code: "NOT_FOUND"},
	}
}
