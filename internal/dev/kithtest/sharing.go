package kithtest

import (
	"testing"
	"time"
)

// Group creates a group, and returns its ID.
func (a *Actor) Group(name string) string {
	a.World.T.Helper()
	return a.Mutate("createGroup", "CreateGroupInput", V{"name": name, "type": "Team"}, "{ id }").Str("it.id")
}

// Workspace creates a resource of the type workspace, and returns its ID.
func (a *Actor) Workspace(name string) string {
	a.World.T.Helper()
	return a.Mutate("createResource", "CreateResourceInput", V{"type": "workspace", "displayName": name}, "{ id }").Str("it.id")
}

// SetAccess sets someone's access to a resource.
func (a *Actor) SetAccess(resource string, who *Actor, access string) Result {
	a.World.T.Helper()
	return a.Do(`mutation($id: ID!, $user: ID!, $access: ResourceAccess!) { it: setResourceAccess(resourceID: $id, userID: $user, access: $access) { myAccess } }`,
		V{"id": resource, "user": who.ID, "access": access})
}

// Attach attaches a resource, or asks the other side to.
func (a *Actor) Attach(community, resource string) Result {
	a.World.T.Helper()
	return a.Do(`mutation($in: ID!, $id: ID!) { it: attachResource(communityID: $in, resourceID: $id) { resource { id } request { id kind status } } }`,
		V{"in": community, "id": resource})
}

// Detach detaches a resource.
func (a *Actor) Detach(community, resource string) Result {
	a.World.T.Helper()
	return a.Do(`mutation($in: ID!, $id: ID!) { it: detachResource(communityID: $in, resourceID: $id) }`, V{"in": community, "id": resource})
}

// Post writes a post of a kind.
func (a *Actor) Post(community, kind, text string) Result {
	a.World.T.Helper()
	return a.Do(`mutation($in: ID!, $kind: PostKind!, $text: String!) { it: createPost(communityID: $in, kind: $kind, text: $text) { id } }`,
		V{"in": community, "kind": kind, "text": text})
}

// SetTopic opts in to a topic, or out.
func (a *Actor) SetTopic(community, topic string, enabled bool) Result {
	a.World.T.Helper()
	return a.Do(`mutation($in: ID!, $topic: NotificationTopic!, $on: Boolean!) { it: setNotificationTopic(communityID: $in, topic: $topic, enabled: $on) { myTopics } }`,
		V{"in": community, "topic": topic, "on": enabled})
}

// News returns the sentences that the actor has yet to read, and marks them as read.
func (a *Actor) News() []string {
	a.World.T.Helper()
	news := a.Do(`{ me { notifications(unreadOnly: true, first: 500) { nodes { text } } } }`).Strs("me.notifications.nodes.#.text")
	if len(news) > 0 {
		a.Do(`mutation { markNotificationsRead }`).OK()
	}
	return news
}

// AwaitJobs returns once the job queue has nothing left to do.
func (w *World) AwaitJobs() {
	w.T.Helper()
	w.AwaitRows("river_job", "state NOT IN ('completed', 'cancelled', 'discarded')", 0)
}

// AwaitRows returns once just so many rows of a table meet a condition. It is
// for the work of jobs, which gives no other signal.
func (w *World) AwaitRows(table, condition string, want int64) {
	w.T.Helper()
	patience := time.After(2 * time.Minute)
	for tick := time.Tick(20 * time.Millisecond); countRows(w.T, w, table, condition) != want; {
		select {
		case <-tick:
		case <-patience:
			w.T.Fatalf("%s never had %d rows where %s:\n%s", table, want, condition, w.Log())
		}
	}
}

func countRows(t testing.TB, w *World, table, condition string) (count int64) {
	t.Helper()
	if err := w.App.Store.Read(t.Context()).Table(table).Where(condition).Count(&count).Error; err != nil {
		t.Fatal(err)
	}
	return count
}
