package kithtest

// Allow returns a permission that allows the actions.
func Allow(actions ...string) V { return V{"effect": "ALLOW", "actions": actions} }

// Deny returns a permission that denies the actions.
func Deny(actions ...string) V { return V{"effect": "DENY", "actions": actions} }

// When adds a condition to a permission.
func When(condition string, permission V) V {
	permission["condition"] = condition
	return permission
}

// Within narrows a permission to communities.
func Within(permission V, communities ...string) V {
	permission["communityIDs"] = communities
	return permission
}

// CreateRole creates a custom role, which inherits the role of that name if one is given.
func (a *Actor) CreateRole(root, name string, position int, inherits string, permissions ...V) Result {
	a.World.T.Helper()
	input := V{"communityID": root, "name": name, "position": position, "permissions": permissions}
	if inherits != "" {
		input["inheritsID"] = a.World.Admin().Role(root, inherits)
	}
	return a.Mutate("createRole", "CreateRoleInput", input, "{ id }")
}

// SetPermissions replaces the permissions of a role.
func (a *Actor) SetPermissions(role string, permissions ...V) Result {
	a.World.T.Helper()
	return a.Do(`mutation($id: ID!, $permissions: [PermissionInput!]!) { it: updatePermissions(roleID: $id, permissions: $permissions) { id } }`,
		V{"id": role, "permissions": append([]V{}, permissions...)})
}

// DeleteRole deletes a role.
func (a *Actor) DeleteRole(role string) Result {
	a.World.T.Helper()
	return a.Do(`mutation($id: ID!) { it: deleteRole(id: $id) }`, V{"id": role})
}

// CreatePolicy creates a policy. Terms are the input's other fields, such as userIDs.
func (a *Actor) CreatePolicy(community string, terms V, permissions ...V) Result {
	a.World.T.Helper()
	input := V{"communityID": community, "name": "A policy", "permissions": append([]V{}, permissions...)}
	for field, value := range terms {
		input[field] = value
	}
	return a.Mutate("createPolicy", "CreatePolicyInput", input, "{ id expiresAt }")
}

// DeletePolicy deletes a policy.
func (a *Actor) DeletePolicy(policy string) Result {
	a.World.T.Helper()
	return a.Do(`mutation($id: ID!) { it: deletePolicy(id: $id) }`, V{"id": policy})
}

// SetVariables replaces a member's variables.
func (a *Actor) SetVariables(root, contributor string, variables V) Result {
	a.World.T.Helper()
	return a.Do(`mutation($input: MemberInput!, $variables: JSON!) { it: setMemberVariables(input: $input, variables: $variables) { variables } }`,
		V{"input": V{"communityID": root, "contributorID": contributor}, "variables": variables})
}

// Ban bans a contributor.
func (a *Actor) Ban(community, contributor string) Result {
	a.World.T.Helper()
	return a.Mutate("banMember", "MemberInput", V{"communityID": community, "contributorID": contributor}, "")
}

// Unban lifts a ban.
func (a *Actor) Unban(community, contributor string) Result {
	a.World.T.Helper()
	return a.Mutate("unbanMember", "MemberInput", V{"communityID": community, "contributorID": contributor}, "")
}
