package steps

import "github.com/kith-server/kith/internal/dev/kithtest"

// CreatePolicy creates a policy. Terms are the input's other fields, such as userIDs.
func CreatePolicy(actor *kithtest.Actor, community string, terms kithtest.V, permissions ...kithtest.V) kithtest.Result {
	actor.World.T.Helper()
	input := kithtest.V{"communityID": community, "name": "A policy", "permissions": append([]kithtest.V{}, permissions...)}
	for field, value := range terms {
		input[field] = value
	}
	return actor.Mutate("createPolicy", "CreatePolicyInput", input, "{ id expiresAt }")
}

// UpdatePolicy calls updatePolicy.
func UpdatePolicy(by *kithtest.Actor, input kithtest.V) kithtest.Result {
	by.World.T.Helper()
	return by.Mutate("updatePolicy", "UpdatePolicyInput", input, "{ name expiresAt users { id } roles { name } memberOf { id } variables }")
}

// DeletePolicy deletes a policy.
func DeletePolicy(actor *kithtest.Actor, policy string) kithtest.Result {
	actor.World.T.Helper()
	return actor.Do(`mutation($id: ID!) { it: deletePolicy(id: $id) }`, kithtest.V{"id": policy})
}

// SetVariables replaces a member's variables.
func SetVariables(actor *kithtest.Actor, root, contributor string, variables kithtest.V) kithtest.Result {
	actor.World.T.Helper()
	return actor.Do(`mutation($input: MemberInput!, $variables: JSON!) { it: setMemberVariables(input: $input, variables: $variables) { variables } }`,
		kithtest.V{"input": kithtest.V{"communityID": root, "contributorID": contributor}, "variables": variables})
}
