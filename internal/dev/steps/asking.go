package steps

import (
	"maps"
	"net/http"
	"strings"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

// Privileges returns the actor's privileges in a community that they can see.
func Privileges(actor *kithtest.Actor, community string) []string {
	actor.World.T.Helper()
	return actor.Community(community, "authorization { myPrivileges }").Strs("community.authorization.myPrivileges")
}

// Holds fails the test unless the actor has the privilege just when wanted. A hidden community gives none.
func Holds(who *kithtest.Actor, community, privilege string, want bool) {
	who.World.T.Helper()
	held := who.Community(community, "authorization { myPrivileges }").OK().Get("community.authorization.myPrivileges")
	if strings.Contains(held.Raw, `"`+privilege+`"`) != want {
		who.World.T.Errorf("%s has %s, and %s should be %t", who.Email, held.Raw, privilege, want)
	}
}

// question builds the variables of checkPermission and explainPermission.
func question(community, action string, more []kithtest.V) kithtest.V {
	input := kithtest.V{"communityID": community, "action": action}
	for _, fields := range more {
		maps.Copy(input, fields)
	}
	return kithtest.V{"input": input}
}

// Check calls checkPermission, with any more fields of the question. The answer is at "it".
func Check(actor *kithtest.Actor, community, action string, more ...kithtest.V) kithtest.Result {
	actor.World.T.Helper()
	return actor.Do(`query($input: PermissionQuestion!) { it: checkPermission(input: $input) }`, question(community, action, more))
}

// Explain is Check for explainPermission.
func Explain(actor *kithtest.Actor, community, action string, more ...kithtest.V) kithtest.Result {
	actor.World.T.Helper()
	return actor.Do(`query($input: PermissionQuestion!) { it: explainPermission(input: $input) { allowed reasons { effect source text } } }`,
		question(community, action, more))
}

// WhoCan returns the IDs of those who may do something in a community.
func WhoCan(actor *kithtest.Actor, community, action string) []string {
	actor.World.T.Helper()
	return actor.Do(`query($id: ID!, $action: String!) { whoCan(communityID: $id, action: $action, first: 500) { nodes { id } } }`,
		kithtest.V{"id": community, "action": action}).Strs("whoCan.nodes.#.id")
}

// WhereCan returns the IDs of the communities where a user, or else the actor, may do something.
func WhereCan(actor *kithtest.Actor, user, action string) []string {
	actor.World.T.Helper()
	return actor.Do(`query($user: String, $action: String!) { whereCan(user: $user, action: $action, first: 500) { nodes { id } } }`,
		kithtest.V{"user": user, "action": action}).Strs("whereCan.nodes.#.id")
}

// PreviewPreference asks who would gain or lose what if a hub's preference had the value.
func PreviewPreference(caller *kithtest.Actor, hub, preference string, value any) kithtest.Result {
	return caller.Do(`query($input: UpdateHubPreferenceInput!) { it: previewHubPreference(input: $input) {
		community { id } action: privilege gained audience contributors { nodes { id } } } }`,
		kithtest.V{"input": kithtest.V{"hubID": hub, "type": preference, "value": value}})
}

// PostJSON posts a body as it is to a path, such as one of AuthZEN's.
func PostJSON(caller *kithtest.Actor, path, body string) kithtest.Result {
	return caller.Send(http.MethodPost, path, http.Header{"Content-Type": {"application/json"}}, strings.NewReader(body))
}
