package steps

import "github.com/kith-server/kith/internal/dev/kithtest"

// NewGroup creates a group, and returns its ID.
func NewGroup(actor *kithtest.Actor, name string) string {
	actor.World.T.Helper()
	return actor.Mutate("createGroup", "CreateGroupInput", kithtest.V{"name": name, "type": "Team"}, "{ id }").Str("it.id")
}

// NewWorkspace creates a resource of the type workspace, and returns its ID.
func NewWorkspace(actor *kithtest.Actor, name string) string {
	actor.World.T.Helper()
	return actor.Mutate("createResource", "CreateResourceInput", kithtest.V{"type": "workspace", "displayName": name}, "{ id }").Str("it.id")
}

// SetAccess sets someone's access to a resource.
func SetAccess(actor *kithtest.Actor, resource string, who *kithtest.Actor, access string) kithtest.Result {
	actor.World.T.Helper()
	return actor.Do(`mutation($id: ID!, $user: ID!, $access: ResourceAccess!) { it: setResourceAccess(resourceID: $id, userID: $user, access: $access) { myAccess } }`,
		kithtest.V{"id": resource, "user": who.ID, "access": access})
}

// Attach attaches a resource, or asks the other side to.
func Attach(actor *kithtest.Actor, community, resource string) kithtest.Result {
	actor.World.T.Helper()
	return actor.Do(`mutation($in: ID!, $id: ID!) { it: attachResource(communityID: $in, resourceID: $id) { resource { id } request { id kind status } } }`,
		kithtest.V{"in": community, "id": resource})
}

// Detach detaches a resource.
func Detach(actor *kithtest.Actor, community, resource string) kithtest.Result {
	actor.World.T.Helper()
	return actor.Do(`mutation($in: ID!, $id: ID!) { it: detachResource(communityID: $in, resourceID: $id) }`, kithtest.V{"in": community, "id": resource})
}

// MirrorRecord makes a resource for a host application's record, and attaches it to the communities.
func MirrorRecord(w *kithtest.World, externalID string, properties kithtest.V, communities ...string) string {
	w.T.Helper()
	input := kithtest.V{"type": "record", "displayName": externalID, "externalID": externalID, "properties": properties}
	id := w.Admin().Mutate("createResource", "CreateResourceInput", input, "{ id }").Str("it.id")
	for _, community := range communities {
		w.Admin().Do(kithtest.Mutation(`it: attachResource(communityID: %q, resourceID: %q) { resource { id } }`, community, id)).Str("it.resource.id")
	}
	return id
}
