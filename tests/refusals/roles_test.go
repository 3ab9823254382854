package refusals

import (
	"strings"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

var rolesArea = area{name: "roles", refusals: rolesRefusals, public: strings.Fields(`
		Role.color Role.createdAt Role.updatedAt Permission.* Policy.* Ban.*`)}

func rolesRefusals(f *fortress) map[string]attempt {
	role := steps.CreateRole(f.owner, f.hub, "Scout", 30, "Member", kithtest.Within(kithtest.Allow(secret), f.challenge)).Str("it.id")
	steps.AssignRole(f.owner, f.hub, f.member.ID, "Scout").OK()
	steps.SetVariables(f.owner, f.hub, f.member.ID, kithtest.V{"word": secret}).OK()
	policy := steps.CreatePolicy(f.owner, f.hub, kithtest.V{"name": secret, "userIDs": []string{f.member.ID}}, kithtest.Allow("publish")).Str("it.id")
	banned, offered := f.User("banned"), f.User("offered")
	steps.Ban(f.owner, f.hub, banned.ID).OK()
	invitation := f.owner.Mutate("inviteToCommunity", "InviteInput", kithtest.V{"communityID": f.hub, "invitees": []string{offered.ID}, "roleID": role},
		"{ invitation { id } }").Str("it.0.invitation.id")

	forbidden := func(query string) attempt { return attempt{query: query, code: "FORBIDDEN"} }
	notFound := func(query string) attempt { return attempt{query: query, code: "NOT_FOUND"} }
	ofOffer := func(selection, empty string) attempt {
		return attempt{by: offered, query: kithtest.Query(`request(id: %q) { ... on Invitation { role { %s } } }`, invitation, selection), empty: "request.role." + empty}
	}
	member := func(who *kithtest.Actor) string {
		return `{communityID: "` + f.hub + `", contributorID: "` + who.ID + `"}`
	}
	return map[string]attempt{
		"Role.permissions":     ofOffer("permissions { actions communityIDs }", "permissions"),
		"Role.inherits":        ofOffer("inherits { name }", "inherits"),
		"Role.createdBy":       ofOffer("createdBy { id }", "createdBy"),
		"Role.memberCount":     ofOffer("memberCount", "memberCount"),
		"Role.members":         ofOffer("members { totalCount nodes { id } }", "members.totalCount"),
		"Community.policies":   forbidden(kithtest.Query(`community(id: %q) { policies { nodes { name } } }`, f.hub)),
		"Community.bans":       forbidden(kithtest.Query(`community(id: %q) { bans { totalCount } }`, f.hub)),
		"Membership.variables": {query: kithtest.Query(`user(id: %q) { memberships { nodes { variables } } }`, f.member.ID), empty: "user.memberships.nodes.0.variables"},

		"Mutation.createRole":         forbidden(kithtest.Mutation(`createRole(input: {communityID: %q, name: "x", position: 1}) { id }`, f.hub)),
		"Mutation.copyRole":           notFound(kithtest.Mutation(`copyRole(input: {roleID: %q, communityID: %q, name: "x"}) { id }`, role, f.rivalHub)),
		"Mutation.updateRole":         notFound(kithtest.Mutation(`updateRole(input: {id: %q, name: "x"}) { id }`, role)),
		"Mutation.deleteRole":         notFound(kithtest.Mutation(`deleteRole(id: %q)`, role)),
		"Mutation.updatePermissions":  notFound(kithtest.Mutation(`updatePermissions(roleID: %q, permissions: []) { id }`, role)),
		"Mutation.assignRoleToMany":   forbidden(kithtest.Mutation(`assignRoleToMany(input: {communityID: %q, roleID: %q, contributorIDs: [%q]}) { id }`, f.hub, f.role, f.member.ID)),
		"Mutation.createPolicy":       forbidden(kithtest.Mutation(`createPolicy(input: {communityID: %q, name: "x", permissions: []}) { id }`, f.hub)),
		"Mutation.updatePolicy":       notFound(kithtest.Mutation(`updatePolicy(input: {id: %q, name: "x"}) { id }`, policy)),
		"Mutation.deletePolicy":       notFound(kithtest.Mutation(`deletePolicy(id: %q)`, policy)),
		"Mutation.setMemberVariables": forbidden(kithtest.Mutation(`setMemberVariables(input: %s, variables: {}) { id }`, member(f.member))),
		"Mutation.banMember":          forbidden(kithtest.Mutation(`banMember(input: %s)`, member(f.member))),
		"Mutation.unbanMember":        forbidden(kithtest.Mutation(`unbanMember(input: %s)`, member(banned))),
	}
}
