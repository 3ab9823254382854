package tests

import (
	"strings"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

func init() {
	areas = append(areas, area{name: "roles", refusals: rolesRefusals, public: strings.Fields(`
		Role.color Role.createdAt Role.updatedAt Permission.* Policy.* Ban.*`)})
}

func rolesRefusals(f *fortress) map[string]attempt {
	role := f.owner.CreateRole(f.hub, "Scout", 30, "Member", kithtest.Within(kithtest.Allow(secret), f.challenge)).Str("it.id")
	f.owner.AssignRole(f.hub, f.member.ID, "Scout").OK()
	f.owner.SetVariables(f.hub, f.member.ID, kithtest.V{"word": secret}).OK()
	policy := f.owner.CreatePolicy(f.hub, kithtest.V{"name": secret, "userIDs": []string{f.member.ID}}, kithtest.Allow("publish")).Str("it.id")
	banned, offered := f.User("banned"), f.User("offered")
	f.owner.Ban(f.hub, banned.ID).OK()
	invitation := f.owner.Mutate("inviteToCommunity", "InviteInput", kithtest.V{"communityID": f.hub, "invitees": []string{offered.ID}, "roleID": role},
		"{ invitation { id } }").Str("it.0.invitation.id")

	forbidden := func(query string) attempt { return attempt{query: query, code: "FORBIDDEN"} }
	notFound := func(query string) attempt { return attempt{query: query, code: "NOT_FOUND"} }
	ofOffer := func(selection, empty string) attempt {
		return attempt{by: offered, query: query(`request(id: %q) { ... on Invitation { role { %s } } }`, invitation, selection), empty: "request.role." + empty}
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
		"Community.policies":   forbidden(query(`community(id: %q) { policies { nodes { name } } }`, f.hub)),
		"Community.bans":       forbidden(query(`community(id: %q) { bans { totalCount } }`, f.hub)),
		"Membership.variables": {query: query(`user(id: %q) { memberships { nodes { variables } } }`, f.member.ID), empty: "user.memberships.nodes.0.variables"},

		"Mutation.createRole":         forbidden(mutation(`createRole(input: {communityID: %q, name: "x", position: 1}) { id }`, f.hub)),
		"Mutation.copyRole":           notFound(mutation(`copyRole(input: {roleID: %q, communityID: %q, name: "x"}) { id }`, role, f.rivalHub)),
		"Mutation.updateRole":         notFound(mutation(`updateRole(input: {id: %q, name: "x"}) { id }`, role)),
		"Mutation.deleteRole":         notFound(mutation(`deleteRole(id: %q)`, role)),
		"Mutation.updatePermissions":  notFound(mutation(`updatePermissions(roleID: %q, permissions: []) { id }`, role)),
		"Mutation.assignRoleToMany":   forbidden(mutation(`assignRoleToMany(input: {communityID: %q, roleID: %q, contributorIDs: [%q]}) { id }`, f.hub, f.role, f.member.ID)),
		"Mutation.createPolicy":       forbidden(mutation(`createPolicy(input: {communityID: %q, name: "x", permissions: []}) { id }`, f.hub)),
		"Mutation.updatePolicy":       notFound(mutation(`updatePolicy(input: {id: %q, name: "x"}) { id }`, policy)),
		"Mutation.deletePolicy":       notFound(mutation(`deletePolicy(id: %q)`, policy)),
		"Mutation.setMemberVariables": forbidden(mutation(`setMemberVariables(input: %s, variables: {}) { id }`, member(f.member))),
		"Mutation.banMember":          forbidden(mutation(`banMember(input: %s)`, member(f.member))),
		"Mutation.unbanMember":        forbidden(mutation(`unbanMember(input: %s)`, member(banned))),
	}
}
