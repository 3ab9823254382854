package refusals

import (
	"strings"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

var coreArea = area{name: "core", refusals: coreRefusals, public: strings.Fields(`
		Query.me Query.hub Query.hubs Query.canCreateHub Query.organization Query.organizations Query.myOrganizations
		User.id User.nameID User.displayName User.isBot
		Organization.id Organization.nameID Organization.displayName Organization.description
		Organization.authorization Organization.community
		Hub.id Hub.nameID Hub.displayName Hub.description Hub.authorization Hub.community
		Challenge.id Challenge.nameID Challenge.displayName Challenge.description Challenge.private Challenge.archived
		Challenge.archivedAt Challenge.authorization Challenge.community Challenge.hub
		Opportunity.id Opportunity.nameID Opportunity.displayName Opportunity.description Opportunity.private
		Opportunity.archived Opportunity.archivedAt Opportunity.authorization Opportunity.community Opportunity.challenge
		Community.id Community.kind Community.displayName Community.description Community.private Community.archived
		Community.archivedAt Community.parent Community.rules Community.applicationForm
		CommunityRules.id CommunityRules.version CommunityRules.text CommunityRules.publishedAt CommunityRules.community
		Membership.id Membership.community Membership.contributor Membership.route Membership.joinedAt Membership.expiresAt
		Role.id Role.name Role.position Role.isCustom Authorization.myPrivileges
		AccessToken.* NewAccessToken.* Acceptance.* Question.* Answer.* HeldRole.* Application.* Invitation.*
		InviteResult.* AssignResult.* HubPreference.* HubPreferenceDefinition.* Event.*`)}

func coreRefusals(f *fortress) map[string]attempt {
	steps.PublishRules(f.owner, f.hub, "Be kind.")
	steps.EditAccount(f.Admin(), f.owner.ID, kithtest.V{"externalID": secret, "email": "new@" + secret + ".example"}).OK()
	token := f.owner.Do(`{ me { accessTokens { nodes { id } } } }`).Str("me.accessTokens.nodes.0.id")
	club := f.owner.Challenge(f.hub, "club", true)
	f.owner.Opportunity(club, secret, true)
	f.owner.Bring(club, f.member, "Member")
	f.owner.Mutate("assignMemberToCommunity", "AssignMemberInput", kithtest.V{"communityID": club, "contributorID": f.organization, "acceptRules": f.owner.Owed(club)}, "{ membership { id } }").Str("it.membership.id")
	nobody := f.Anonymous()

	forbidden := func(query string) attempt { return attempt{query: query, code: "FORBIDDEN"} }
	notFound := func(query string) attempt { return attempt{query: query, code: "NOT_FOUND"} }
	ofHub := func(field string) attempt { return forbidden(kithtest.Query(`community(id: %q) { %s }`, f.hub, field)) }
	forKeepers := func(field, selection string) attempt {
		return forbidden(kithtest.Query(`community(id: %q) { %s(contributorID: %q) %s }`, f.hub, field, f.organization, selection))
	}
	ofOwner := func(field string) attempt {
		return attempt{query: kithtest.Query(`user(id: %q) { %s }`, f.owner.ID, field), empty: "user." + field}
	}
	ofMembership := func(field, selection string) attempt {
		return attempt{query: kithtest.Query(`user(id: %q) { memberships { nodes { %s %s } } }`, f.member.ID, field, selection), empty: "user.memberships.nodes.0." + field}
	}
	member := `communityID: "` + f.hub + `", contributorID: "` + f.member.ID + `"`
	return map[string]attempt{
		"Query.user":        {query: kithtest.Query(`user(id: %q) { id }`, f.owner.Email), empty: "user"},
		"Query.users":       forbidden(`{ users { totalCount } }`),
		"Query.challenge":   {query: kithtest.Query(`challenge(id: %q) { nameID }`, f.challenge), empty: "challenge"},
		"Query.opportunity": {query: kithtest.Query(`opportunity(id: %q) { nameID }`, f.opportunity), empty: "opportunity"},
		"Query.community":   {query: kithtest.Query(`community(id: %q) { displayName }`, f.challenge), empty: "community"},
		"Query.request":     {query: kithtest.Query(`request(id: %q) { id }`, f.application), empty: "request"},

		"User.email": ofOwner("email"), "User.emailVerified": ofOwner("emailVerified"), "User.pendingEmail": ofOwner("pendingEmail"),
		"User.externalID": ofOwner("externalID"), "User.isPlatformAdmin": ofOwner("isPlatformAdmin"),
		"User.memberships":  {query: kithtest.Query(`user(id: %q) { memberships { nodes { community { displayName parent { id } } } } }`, f.member.ID), empty: "user.memberships.nodes.#.community.parent.id"},
		"User.applications": forbidden(kithtest.Query(`user(id: %q) { applications { totalCount } }`, f.applicant.ID)),
		"User.invitations":  forbidden(kithtest.Query(`user(id: %q) { invitations { totalCount } }`, f.invitee.ID)),
		"User.accessTokens": forbidden(kithtest.Query(`user(id: %q) { accessTokens { totalCount } }`, f.owner.ID)),

		"Organization.memberships":  {query: `{ organization(id: "keepers") { memberships { totalCount } } }`, empty: "organization.memberships.totalCount"},
		"Organization.applications": forbidden(`{ organization(id: "keepers") { applications { totalCount } } }`),
		"Organization.invitations":  forbidden(`{ organization(id: "keepers") { invitations { totalCount } } }`),
		"Hub.preferences":           forbidden(`{ hub(id: "fortress") { preferences { value } } }`),
		"Hub.challenges":            {query: `{ hub(id: "fortress") { challenges { totalCount nodes { nameID } } } }`, empty: "hub.challenges.totalCount"},
		"Challenge.opportunities":   {by: f.member, query: kithtest.Query(`challenge(id: %q) { opportunities { totalCount nodes { nameID } } }`, club), empty: "challenge.opportunities.totalCount"},

		"Community.children":           {query: kithtest.Query(`community(id: %q) { children { totalCount nodes { displayName } } }`, f.hub), empty: "community.children.totalCount"},
		"Community.authorization":      forKeepers("authorization", "{ myPrivileges }"),
		"Community.myMembershipStatus": forKeepers("myMembershipStatus", ""),
		"Community.myMembership":       forKeepers("myMembership", "{ id }"),
		"Community.myRequest":          forKeepers("myRequest", "{ id }"),
		"Community.rulesToAccept":      forKeepers("rulesToAccept", "{ id }"),
		"Community.rulesHistory":       ofHub("rulesHistory { totalCount }"),
		"Community.roles":              ofHub("roles { id }"),
		"Community.members":            ofHub("members { totalCount }"),
		"Community.applications":       ofHub("applications { totalCount }"),
		"Community.invitations":        ofHub("invitations { totalCount }"),
		"Community.auditLog":           ofHub("auditLog { totalCount }"),
		"Community.auditLogPeople":     ofHub(`auditLogPeople(search: "a") { id }`),
		"CommunityRules.acceptances":   ofHub("rules { acceptances { totalCount } }"),
		"Membership.email":             ofMembership("email", ""),
		"Membership.roles":             ofMembership("roles", "{ id }"),
		"Membership.heldRoles":         ofMembership("heldRoles", "{ expiresAt }"),

		"Mutation.createUser":         forbidden(`mutation { createUser(input: {email: "x@oak.example"}) { id } }`),
		"Mutation.updateUser":         forbidden(kithtest.Mutation(`updateUser(input: {id: %q, displayName: "x"}) { id }`, f.owner.ID)),
		"Mutation.deleteUser":         forbidden(kithtest.Mutation(`deleteUser(id: %q)`, f.member.ID)),
		"Mutation.createAccessToken":  forbidden(kithtest.Mutation(`createAccessToken(input: {name: "x", userID: %q}) { id }`, f.owner.ID)),
		"Mutation.revokeAccessToken":  notFound(kithtest.Mutation(`revokeAccessToken(id: %q)`, token)),
		"Mutation.createOrganization": {by: nobody, query: `mutation { createOrganization(input: {nameID: "xx", displayName: "x"}) { id } }`, code: "UNAUTHENTICATED"},
		"Mutation.updateOrganization": forbidden(kithtest.Mutation(`updateOrganization(input: {id: %q, displayName: "x"}) { id }`, f.organization)),
		"Mutation.deleteOrganization": forbidden(kithtest.Mutation(`deleteOrganization(id: %q)`, f.organization)),
		"Mutation.createHub":          {by: nobody, query: `mutation { createHub(input: {nameID: "xx", displayName: "x"}) { id } }`, code: "UNAUTHENTICATED"},
		"Mutation.updateHub":          forbidden(kithtest.Mutation(`updateHub(input: {id: %q, displayName: "x"}) { id }`, f.hub)),
		"Mutation.deleteHub":          forbidden(kithtest.Mutation(`deleteHub(id: %q)`, f.hub)),
		"Mutation.createChallenge":    forbidden(kithtest.Mutation(`createChallenge(input: {hubID: %q, nameID: "xx", displayName: "x"}) { id }`, f.hub)),
		"Mutation.updateChallenge":    notFound(kithtest.Mutation(`updateChallenge(input: {id: %q, private: true}) { id }`, f.challenge)),
		"Mutation.deleteChallenge":    notFound(kithtest.Mutation(`deleteChallenge(id: %q)`, f.challenge)),
		"Mutation.createOpportunity":  notFound(kithtest.Mutation(`createOpportunity(input: {challengeID: %q, nameID: "xx", displayName: "x"}) { id }`, f.challenge)),
		"Mutation.updateOpportunity":  notFound(kithtest.Mutation(`updateOpportunity(input: {id: %q, archived: true}) { id }`, f.opportunity)),
		"Mutation.deleteOpportunity":  notFound(kithtest.Mutation(`deleteOpportunity(id: %q)`, f.opportunity)),

		"Mutation.updateHubPreference":       forbidden(kithtest.Mutation(`updateHubPreference(input: {hubID: %q, type: MEMBERSHIP_JOIN_FROM_ANYONE, value: true}) { value }`, f.hub)),
		"Mutation.publishCommunityRules":     forbidden(kithtest.Mutation(`publishCommunityRules(communityID: %q, text: "x") { id }`, f.hub)),
		"Mutation.acceptCommunityRules":      notFound(kithtest.Mutation(`acceptCommunityRules(rulesID: %q) { displayName }`, f.rules)),
		"Mutation.setApplicationForm":        forbidden(kithtest.Mutation(`setApplicationForm(communityID: %q, questions: []) { id }`, f.hub)),
		"Mutation.joinCommunity":             forbidden(kithtest.Mutation(`joinCommunity(input: {communityID: %q}) { id }`, f.hub)),
		"Mutation.leaveCommunity":            forbidden(kithtest.Mutation(`leaveCommunity(%s)`, member)),
		"Mutation.createApplication":         notFound(kithtest.Mutation(`createApplication(input: {communityID: %q}) { id }`, f.challenge)),
		"Mutation.inviteToCommunity":         forbidden(kithtest.Mutation(`inviteToCommunity(input: {communityID: %q, invitees: [%q]}) { outcome }`, f.hub, f.member.Email)),
		"Mutation.resendInvitation":          notFound(kithtest.Mutation(`resendInvitation(id: %q) { id }`, f.invitation)),
		"Mutation.acceptRequest":             notFound(kithtest.Mutation(`acceptRequest(id: %q) { id }`, f.invitation)),
		"Mutation.denyRequest":               notFound(kithtest.Mutation(`denyRequest(id: %q) { id }`, f.application)),
		"Mutation.cancelRequest":             notFound(kithtest.Mutation(`cancelRequest(id: %q) { id }`, f.application)),
		"Mutation.assignMemberToCommunity":   forbidden(kithtest.Mutation(`assignMemberToCommunity(input: {communityID: %q, contributorID: %q}) { membership { id } }`, f.hub, f.stranger.ID)),
		"Mutation.removeMemberFromCommunity": forbidden(kithtest.Mutation(`removeMemberFromCommunity(input: {%s})`, member)),
		"Mutation.assignRole":                forbidden(kithtest.Mutation(`assignRole(input: {%s, roleID: %q}) { id }`, member, f.role)),
		"Mutation.removeRole":                forbidden(kithtest.Mutation(`removeRole(input: {%s, roleID: %q}) { id }`, member, f.role)),
	}
}
