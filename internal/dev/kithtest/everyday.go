package kithtest

import "fmt"

// Mutate calls a mutation that takes one input object. Its result is at "it".
func (a *Actor) Mutate(name, inputType string, input V, selection string) Result {
	a.World.T.Helper()
	return a.Do(fmt.Sprintf(`mutation($input: %s!) { it: %s(input: $input) %s }`, inputType, name, selection), V{"input": input})
}

// Community reads fields of a community. They are at "community".
func (a *Actor) Community(id, selection string) Result {
	a.World.T.Helper()
	return a.Do(`query($id: ID!) { community(id: $id) { `+selection+` } }`, V{"id": id})
}

// Hub creates a hub, and returns its ID.
func (a *Actor) Hub(nameID string) string {
	a.World.T.Helper()
	return a.Mutate("createHub", "CreateHubInput", V{"nameID": nameID, "displayName": nameID}, "{ id }").Str("it.id")
}

// Organization creates an organization, and returns its ID.
func (a *Actor) Organization(nameID string) string {
	a.World.T.Helper()
	return a.Mutate("createOrganization", "CreateOrganizationInput", V{"nameID": nameID, "displayName": nameID}, "{ id }").Str("it.id")
}

// Challenge creates a challenge, and returns its ID.
func (a *Actor) Challenge(hub, nameID string, private bool) string {
	a.World.T.Helper()
	input := V{"hubID": hub, "nameID": nameID, "displayName": nameID, "private": private}
	return a.Mutate("createChallenge", "CreateChallengeInput", input, "{ id }").Str("it.id")
}

// Opportunity creates an opportunity, and returns its ID.
func (a *Actor) Opportunity(challenge, nameID string, private bool) string {
	a.World.T.Helper()
	input := V{"challengeID": challenge, "nameID": nameID, "displayName": nameID, "private": private}
	return a.Mutate("createOpportunity", "CreateOpportunityInput", input, "{ id }").Str("it.id")
}

// Prefer sets a preference of a hub.
func (a *Actor) Prefer(hub, preference string, value any) Result {
	a.World.T.Helper()
	return a.Mutate("updateHubPreference", "UpdateHubPreferenceInput", V{"hubID": hub, "type": preference, "value": value}, "{ value }")
}

// Owed returns the IDs of the rules that the actor has yet to accept.
func (a *Actor) Owed(community string) []string {
	a.World.T.Helper()
	return a.Community(community, "rulesToAccept { id }").Strs("community.rulesToAccept.#.id")
}

// Role returns the ID of the role with a name.
func (a *Actor) Role(community, name string) string {
	a.World.T.Helper()
	return a.Community(community, "roles { id name }").Str(fmt.Sprintf("community.roles.#(name==%q).id", name))
}

// Join joins a community, accepting the given rules.
func (a *Actor) Join(community string, rules ...string) Result {
	a.World.T.Helper()
	return a.Mutate("joinCommunity", "JoinCommunityInput", V{"communityID": community, "acceptRules": rules}, "{ id route roles { name } }")
}

// Leave leaves a community.
func (a *Actor) Leave(community string) Result {
	a.World.T.Helper()
	return a.Do(`mutation($id: ID!) { it: leaveCommunity(communityID: $id) }`, V{"id": community})
}

// Apply applies to a community, accepting the given rules.
func (a *Actor) Apply(community string, rules ...string) Result {
	a.World.T.Helper()
	return a.Mutate("createApplication", "CreateApplicationInput", V{"communityID": community, "acceptRules": rules}, "{ id status }")
}

// Invite invites IDs and addresses with the default role.
func (a *Actor) Invite(community string, invitees ...string) Result {
	a.World.T.Helper()
	return a.Mutate("inviteToCommunity", "InviteInput", V{"communityID": community, "invitees": invitees}, "{ outcome invitation { id } }")
}

// Accept accepts a request, and the given rules.
func (a *Actor) Accept(request string, rules ...string) Result {
	a.World.T.Helper()
	return a.Do(`mutation($id: ID!, $rules: [ID!]) { it: acceptRequest(id: $id, acceptRules: $rules) { status } }`, V{"id": request, "rules": rules})
}

// Bring invites someone with the role of that name, and has them accept.
func (a *Actor) Bring(community string, who *Actor, role string) {
	a.World.T.Helper()
	input := V{"communityID": community, "invitees": []string{who.ID}, "roleID": a.Role(community, role)}
	invitation := a.Mutate("inviteToCommunity", "InviteInput", input, "{ outcome invitation { id } }").Str("it.0.invitation.id")
	who.Accept(invitation, who.Owed(community)...).OK()
}
