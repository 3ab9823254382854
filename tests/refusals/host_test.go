package refusals

import (
	"strings"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

var hostArea = area{name: "host", refusals: hostRefusals, public: strings.Fields(`
		Query.myServiceAccount Query.installationEventTypes Query._service _Service.sdl
		Community.externalID Community.discoverability Authorization.id User.isService
		ServiceAccount.id ServiceAccount.name ServiceAccount.scopes ServiceAccount.community ServiceAccount.createdAt
		NewServiceAccount.* SyncReport.*`)}

func hostRefusals(f *fortress) map[string]attempt {
	service := f.owner.Service(f.hub, "CHECK", "EVENTS")
	bot := steps.NewBot(f.owner, "porter", nil)
	forbidden := func(format string, args ...any) attempt {
		return attempt{query: kithtest.Mutation(format, args...), code: "FORBIDDEN"}
	}
	notFound := func(format string, args ...any) attempt {
		return attempt{query: kithtest.Mutation(format, args...), code: "NOT_FOUND"}
	}
	return map[string]attempt{
		"Query.node": {query: kithtest.Query(`node(id: %q) { ... on Community { displayName } }`, f.challenge), empty: "node"},
		"Query._entities": {
			query: kithtest.Query(`_entities(representations: [{__typename: "Community", id: %q}]) { ... on Community { displayName } }`, f.challenge), empty: "_entities.0",
		},
		"Query.serviceAccounts":           {query: `{ serviceAccounts { totalCount } }`, code: "FORBIDDEN"},
		"Community.serviceAccounts":       {query: kithtest.Query(`community(id: %q) { serviceAccounts { totalCount } }`, f.hub), code: "FORBIDDEN"},
		"ServiceAccount.tokens":           {by: service, query: `{ myServiceAccount { tokens { totalCount } } }`, code: "FORBIDDEN"},
		"ServiceAccount.webhooks":         {by: f.owner, query: kithtest.Query(`node(id: %q) { ... on ServiceAccount { webhooks { totalCount } } }`, service.ID), code: "FORBIDDEN"},
		"User.suspended":                  {query: kithtest.Query(`user(id: %q) { suspended }`, f.owner.ID), empty: "user.suspended"},
		"Subscription.installationEvents": {query: kithtest.Subscription(`installationEvents(after: "0") { id }`), code: "FORBIDDEN"},

		"Mutation.createServiceAccount": forbidden(`createServiceAccount(input: {name: "spy", scopes: [MANAGE], communityID: %q}) { token { secret } account { id } }`, f.hub),
		"Mutation.createServiceToken":   notFound(`createServiceToken(serviceID: %q, name: "spy") { secret }`, service.ID),
		"Mutation.deleteServiceAccount": notFound(`deleteServiceAccount(id: %q)`, service.ID),
		"Mutation.createServiceWebhook": forbidden(`createServiceWebhook(url: "https://rival.example/") { id }`),
		"Mutation.setDiscoverability":   forbidden(`setDiscoverability(communityID: %q, value: UNLISTED) { id }`, f.hub),
		"Mutation.syncMembers":          forbidden(`syncMembers(input: {communityID: %q, members: [{email: "spy@oak.example"}]}) { added invited }`, f.hub),
		"Mutation.suspendUser":          forbidden(`suspendUser(id: %q) { id }`, f.applicant.ID),
		"Mutation.restoreUser":          forbidden(`restoreUser(id: %q) { id }`, f.applicant.ID),
		"Mutation.mergeUsers":           forbidden(`mergeUsers(from: %q, into: %q) { id }`, f.applicant.ID, f.invitee.ID),
		"Mutation.transferBot":          notFound(`transferBot(id: %q, ownerID: %q) { id }`, bot.ID, f.member.ID),
	}
}
