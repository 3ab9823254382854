package tests

import "strings"

func init() {
	areas = append(areas, area{name: "sharing", refusals: sharingRefusals, public: strings.Fields(`
		Query.group Community.group Group.id Group.name Group.type Group.description Group.owner Group.createdAt
		Group.authorization Group.community
		Resource.id Resource.type Resource.externalID Resource.displayName Resource.properties Resource.createdAt Resource.myAccess
		ResourceGrant.* ResourceRequest.* AttachResult.* Post.* Notification.*`)})
}

func sharingRefusals(f *fortress) map[string]attempt {
	group, resource := f.owner.Group("Keepers"), f.owner.Workspace(secret)
	f.owner.Attach(group, resource).OK()
	f.owner.SetAccess(resource, f.applicant, "READ").OK()
	f.owner.SetTopic(group, "UPDATES", true).OK()
	f.member.Attach(f.hub, f.member.Workspace(secret)).OK()
	post := f.owner.Post(group, "UPDATE", secret).Str("it.id")

	forbidden := func(query string) attempt { return attempt{query: query, code: "FORBIDDEN"} }
	notFound := func(query string) attempt { return attempt{query: query, code: "NOT_FOUND"} }
	ofGroup := func(field string) attempt { return forbidden(query(`community(id: %q) { %s }`, group, field)) }
	ofOwner := func(field string) attempt { return forbidden(query(`user(id: %q) { %s }`, f.owner.ID, field)) }
	anonymous := func(query string) attempt { return attempt{by: f.Anonymous(), query: query, code: "UNAUTHENTICATED"} }
	return map[string]attempt{
		"Query.groups":   {query: query(`groups(resourceID: %q) { totalCount }`, resource), empty: "groups.totalCount"},
		"Query.resource": {query: query(`resource(id: %q) { displayName }`, resource), empty: "resource"},

		"User.resources":               ofOwner("resources { nodes { displayName } }"),
		"User.resourceRequests":        ofOwner("resourceRequests { totalCount }"),
		"User.notifications":           ofOwner("notifications { nodes { text } }"),
		"User.unreadNotificationCount": ofOwner("unreadNotificationCount"),

		"Community.resources":        ofGroup("resources { nodes { displayName } }"),
		"Community.resourceRequests": ofGroup("resourceRequests { totalCount }"),
		"Community.posts":            ofGroup("posts { nodes { text } }"),
		"Community.myTopics":         {query: query(`community(id: %q) { myTopics }`, group), empty: "community.myTopics"},

		"Resource.accessList":  {by: f.applicant, query: query(`resource(id: %q) { accessList { totalCount } }`, resource), code: "FORBIDDEN"},
		"Resource.communities": {by: f.applicant, query: query(`resource(id: %q) { communities { totalCount } }`, resource), empty: "resource.communities.totalCount"},

		"Mutation.createGroup":           anonymous(mutation(`createGroup(input: {name: "Mine", type: "Team"}) { id }`)),
		"Mutation.updateGroup":           forbidden(mutation(`updateGroup(input: {id: %q, name: "Mine"}) { id }`, group)),
		"Mutation.deleteGroup":           forbidden(mutation(`deleteGroup(id: %q)`, group)),
		"Mutation.createResource":        forbidden(mutation(`createResource(input: {type: "workspace", displayName: "Mine", externalID: "7"}) { id }`)),
		"Mutation.updateResource":        notFound(mutation(`updateResource(input: {id: %q, displayName: "Mine"}) { id }`, resource)),
		"Mutation.deleteResource":        notFound(mutation(`deleteResource(id: %q)`, resource)),
		"Mutation.setResourceAccess":     notFound(mutation(`setResourceAccess(resourceID: %q, userID: %q, access: ADMIN) { id }`, resource, f.rival.ID)),
		"Mutation.attachResource":        {by: f.rival, query: mutation(`attachResource(communityID: %q, resourceID: %q) { resource { id } }`, f.rivalHub, resource), code: "NOT_FOUND"},
		"Mutation.detachResource":        forbidden(mutation(`detachResource(communityID: %q, resourceID: %q)`, group, resource)),
		"Mutation.createPost":            forbidden(mutation(`createPost(communityID: %q, kind: DISCUSSION, text: "Hello") { id }`, group)),
		"Mutation.deletePost":            notFound(mutation(`deletePost(id: %q)`, post)),
		"Mutation.setNotificationTopic":  forbidden(mutation(`setNotificationTopic(communityID: %q, topic: UPDATES, enabled: true) { id }`, group)),
		"Mutation.markNotificationsRead": anonymous(mutation(`markNotificationsRead`)),
	}
}
