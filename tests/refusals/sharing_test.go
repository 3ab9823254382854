package refusals

import (
	"strings"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

var sharingArea = area{name: "sharing", refusals: sharingRefusals, public: strings.Fields(`
		Query.group Community.group Group.id Group.name Group.type Group.description Group.owner Group.createdAt
		Group.authorization Group.community
		Resource.id Resource.type Resource.externalID Resource.displayName Resource.properties Resource.createdAt Resource.myAccess
		ResourceGrant.* ResourceRequest.* AttachResult.* Post.* Notification.*`)}

func sharingRefusals(f *fortress) map[string]attempt {
	group, resource := steps.NewGroup(f.owner, "Keepers"), steps.NewWorkspace(f.owner, secret)
	steps.Attach(f.owner, group, resource).OK()
	steps.SetAccess(f.owner, resource, f.applicant, "READ").OK()
	steps.SetTopic(f.owner, group, "UPDATES", true).OK()
	steps.Attach(f.member, f.hub, steps.NewWorkspace(f.member, secret)).OK()
	post := steps.Post(f.owner, group, "UPDATE", secret).Str("it.id")

	forbidden := func(query string) attempt { return attempt{query: query, code: "FORBIDDEN"} }
	notFound := func(query string) attempt { return attempt{query: query, code: "NOT_FOUND"} }
	ofGroup := func(field string) attempt { return forbidden(kithtest.Query(`community(id: %q) { %s }`, group, field)) }
	ofOwner := func(field string) attempt { return forbidden(kithtest.Query(`user(id: %q) { %s }`, f.owner.ID, field)) }
	anonymous := func(query string) attempt { return attempt{by: f.Anonymous(), query: query, code: "UNAUTHENTICATED"} }
	return map[string]attempt{
		"Query.groups":   {query: kithtest.Query(`groups(resourceID: %q) { totalCount }`, resource), empty: "groups.totalCount"},
		"Query.resource": {query: kithtest.Query(`resource(id: %q) { displayName }`, resource), empty: "resource"},

		"User.resources":               ofOwner("resources { nodes { displayName } }"),
		"User.resourceRequests":        ofOwner("resourceRequests { totalCount }"),
		"User.notifications":           ofOwner("notifications { nodes { text } }"),
		"User.unreadNotificationCount": ofOwner("unreadNotificationCount"),

		"Community.resources":        ofGroup("resources { nodes { displayName } }"),
		"Community.resourceRequests": ofGroup("resourceRequests { totalCount }"),
		"Community.posts":            ofGroup("posts { nodes { text } }"),
		"Community.myTopics":         {query: kithtest.Query(`community(id: %q) { myTopics }`, group), empty: "community.myTopics"},

		"Resource.accessList":  {by: f.applicant, query: kithtest.Query(`resource(id: %q) { accessList { totalCount } }`, resource), code: "FORBIDDEN"},
		"Resource.communities": {by: f.applicant, query: kithtest.Query(`resource(id: %q) { communities { totalCount } }`, resource), empty: "resource.communities.totalCount"},

		"Mutation.createGroup":           anonymous(kithtest.Mutation(`createGroup(input: {name: "Mine", type: "Team"}) { id }`)),
		"Mutation.updateGroup":           forbidden(kithtest.Mutation(`updateGroup(input: {id: %q, name: "Mine"}) { id }`, group)),
		"Mutation.deleteGroup":           forbidden(kithtest.Mutation(`deleteGroup(id: %q)`, group)),
		"Mutation.createResource":        forbidden(kithtest.Mutation(`createResource(input: {type: "workspace", displayName: "Mine", externalID: "7"}) { id }`)),
		"Mutation.updateResource":        notFound(kithtest.Mutation(`updateResource(input: {id: %q, displayName: "Mine"}) { id }`, resource)),
		"Mutation.deleteResource":        notFound(kithtest.Mutation(`deleteResource(id: %q)`, resource)),
		"Mutation.setResourceAccess":     notFound(kithtest.Mutation(`setResourceAccess(resourceID: %q, userID: %q, access: ADMIN) { id }`, resource, f.rival.ID)),
		"Mutation.attachResource":        {by: f.rival, query: kithtest.Mutation(`attachResource(communityID: %q, resourceID: %q) { resource { id } }`, f.rivalHub, resource), code: "NOT_FOUND"},
		"Mutation.detachResource":        forbidden(kithtest.Mutation(`detachResource(communityID: %q, resourceID: %q)`, group, resource)),
		"Mutation.createPost":            forbidden(kithtest.Mutation(`createPost(communityID: %q, kind: DISCUSSION, text: "Hello") { id }`, group)),
		"Mutation.deletePost":            notFound(kithtest.Mutation(`deletePost(id: %q)`, post)),
		"Mutation.setNotificationTopic":  forbidden(kithtest.Mutation(`setNotificationTopic(communityID: %q, topic: UPDATES, enabled: true) { id }`, group)),
		"Mutation.markNotificationsRead": anonymous(kithtest.Mutation(`markNotificationsRead`)),
	}
}
