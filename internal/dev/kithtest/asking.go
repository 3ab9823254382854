package kithtest

import "maps"

func question(community, action string, more []V) V {
	input := V{"communityID": community, "action": action}
	for _, fields := range more {
		maps.Copy(input, fields)
	}
	return V{"input": input}
}

// Check calls checkPermission, with any more fields of the question. The answer is at "it".
func (a *Actor) Check(community, action string, more ...V) Result {
	a.World.T.Helper()
	return a.Do(`query($input: PermissionQuestion!) { it: checkPermission(input: $input) }`, question(community, action, more))
}

// Explain is Check for explainPermission.
func (a *Actor) Explain(community, action string, more ...V) Result {
	a.World.T.Helper()
	return a.Do(`query($input: PermissionQuestion!) { it: explainPermission(input: $input) { allowed reasons { effect source text } } }`,
		question(community, action, more))
}

// WhoCan returns the IDs of those who may do something in a community.
func (a *Actor) WhoCan(community, action string) []string {
	a.World.T.Helper()
	return a.Do(`query($id: ID!, $action: String!) { whoCan(communityID: $id, action: $action, first: 500) { nodes { id } } }`,
		V{"id": community, "action": action}).Strs("whoCan.nodes.#.id")
}

// WhereCan returns the IDs of the communities where a user, or else the actor, may do something.
func (a *Actor) WhereCan(user, action string) []string {
	a.World.T.Helper()
	return a.Do(`query($user: String, $action: String!) { whereCan(user: $user, action: $action, first: 500) { nodes { id } } }`,
		V{"user": user, "action": action}).Strs("whereCan.nodes.#.id")
}
