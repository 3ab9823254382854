package sharing

import (
	"strings"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestSharingGroupsAreNamedListedHandedOnAndDeleted(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, mia, ned, stray := w.User("hana"), w.User("mia"), w.User("ned"), w.User("stray")
		group, other := steps.NewGroup(hana, "Café Lab"), steps.NewGroup(mia, "Other")
		hana.Hub("not-a-group")
		update := func(input kithtest.V) kithtest.Result {
			input["id"] = group
			return hana.Mutate("updateGroup", "UpdateGroupInput", input, "{ name type description }")
		}
		stray.Do(kithtest.Mutation(`createGroup(input: {name: " CAFÉ lab", type: "Team"}) { id }`)).Fails("ALREADY_EXISTS")
		update(kithtest.V{"name": "OTHER"}).Fails("ALREADY_EXISTS")
		for _, name := range []string{"", "a\r\nBcc: b", "a\u2028b"} {
			update(kithtest.V{"name": name}).Fails("BAD_USER_INPUT")
		}
		update(kithtest.V{"description": "New"}).Is("it", kithtest.V{"name": "Café Lab", "type": "Team", "description": "New"})
		update(kithtest.V{"name": "CAFÉ LAB"}).Is("it", kithtest.V{"name": "CAFÉ LAB", "type": "Team", "description": "New"})
		w.Anonymous().Do(`{ all: groups { nodes { id } } found: groups(search: "café") { nodes { id } } }`).
			Is("all.nodes.#.id", []string{group, other}).Is("found.nodes.#.id", []string{group})

		// The owner is whoever has been an Owner the longest, not a member.
		hana.Bring(group, ned, "Member")
		hana.Bring(group, mia, "Owner")
		w.Advance(time.Second)
		steps.AssignRole(hana, group, ned.ID, "Owner").OK()
		owner := kithtest.Query("group(id: %q) { owner { id } }", group)
		stray.Do(owner).Is("group.owner.id", hana.ID)
		hana.Leave(group).OK()
		stray.Do(owner).Is("group.owner.id", mia.ID)

		application, resource := stray.Apply(group).Str("it.id"), steps.NewWorkspace(mia, "Samples")
		steps.Attach(mia, group, resource).OK()
		mia.Do(kithtest.Mutation("deleteGroup(id: %q)", group)).OK()
		sharingStatus(stray, application).Is("request", nil)
		mia.Do(kithtest.Query("resource(id: %q) { communities { totalCount } }", resource)).Is("resource.communities.totalCount", 0)
		steps.NewGroup(stray, "Café Lab")
	})
}

// An outsider must get the same answers before and after the group gains a
// member, a resource and a post.
func TestSharingGroupsHideTheirMembersByEveryPath(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, mia := w.User("hana"), w.User("mia")
		stray, applicant, invitee := w.User("stray"), w.User("applicant"), w.User("invitee")
		group, resource, ownHub := steps.NewGroup(hana, "Lab"), steps.NewWorkspace(mia, "Samples"), stray.Hub("own")
		role := hana.Role(group, "Member")
		applicant.Apply(group).OK()
		hana.Invite(group, invitee.ID).OK()
		steps.SetAccess(mia, resource, stray, "READ").OK()
		stray.Bring(ownHub, mia, "Member")

		probes := []string{
			`{ community(id: GROUP) { members { totalCount } } }`,
			`{ community(id: GROUP) { members(search: "mia") { totalCount } } }`,
			`{ community(id: GROUP) { roles { memberCount } } }`,
			`{ community(id: GROUP) { resources { totalCount } posts { totalCount } } }`,
			`{ community(id: GROUP) { auditLog { totalCount } invitations { totalCount } resourceRequests { totalCount } } }`,
			`{ community(id: GROUP) { myMembershipStatus(contributorID: MIA) } }`,
			`{ community(id: GROUP) { myMembership(contributorID: MIA) { id } } }`,
			`{ community(id: GROUP) { authorization(contributorID: MIA) { myPrivileges } } }`,
			`{ community(id: GROUP) { rulesToAccept(contributorID: MIA) { id } } }`,
			`{ me { invitations { nodes { role { memberCount } } } } }`,
			`{ me { invitations { nodes { role { members { totalCount } } } } } }`,
			`{ me { invitations { nodes { role { members(communityID: GROUP) { totalCount } } } } } }`,
			`{ me { unreadNotificationCount } }`,
			`{ user(id: MIA) { memberships { totalCount nodes { community { id } } } } }`,
			`{ user(id: MIA) { invitations { totalCount } resourceRequests { totalCount } } }`,
			`{ groups(resourceID: RESOURCE) { totalCount } }`,
			`{ resource(id: RESOURCE) { communities { totalCount } } }`,
			`{ resource(id: RESOURCE) { permittedActions(communityID: GROUP) } }`,
			`{ checkPermission(input: {communityID: GROUP, action: "READ", user: MIA}) }`,
			`{ explainPermission(input: {communityID: GROUP, action: "COMMUNITY_APPLY", resourceID: RESOURCE}) { allowed reasons { text } } }`,
			`{ whoCan(communityID: GROUP, action: "READ") { totalCount } }`,
			`{ whereCan(user: MIA, action: "READ") { totalCount } }`,
			`{ userContext(communityID: GROUP) { resources { totalCount } } }`,
			`{ userContext(communityID: OWN, user: MIA) { groups { id } } }`,
			`mutation { createPolicy(input: {communityID: OWN, name: "Pry", memberOf: [GROUP], permissions: [{effect: ALLOW, actions: ["pry"]}]}) { name } }`,
			`mutation { inviteToCommunity(input: {communityID: GROUP, invitees: [MIA]}) { outcome } }`,
			`mutation { assignMemberToCommunity(input: {communityID: GROUP, contributorID: MIA}) { membership { id } } }`,
			`mutation { removeMemberFromCommunity(input: {communityID: GROUP, contributorID: MIA}) }`,
			`mutation { leaveCommunity(communityID: GROUP, contributorID: MIA) }`,
			`mutation { assignRole(input: {communityID: GROUP, contributorID: MIA, roleID: ROLE}) { id } }`,
			`mutation { removeRole(input: {communityID: GROUP, contributorID: MIA, roleID: ROLE}) { id } }`,
			`mutation { extendMembership(input: {communityID: GROUP, contributorID: MIA}) { id } }`,
			`mutation { setMemberVariables(input: {communityID: GROUP, contributorID: MIA}, variables: {}) { id } }`,
			`mutation { attachResource(communityID: GROUP, resourceID: RESOURCE) { resource { id } } }`,
			`mutation { detachResource(communityID: GROUP, resourceID: RESOURCE) }`,
		}
		quoted := func(id string) string { return `"` + id + `"` }
		fill := strings.NewReplacer("GROUP", quoted(group), "MIA", quoted(mia.ID), "RESOURCE", quoted(resource), "OWN", quoted(ownHub), "ROLE", quoted(role))
		ask := func() (answers []string) {
			for _, probe := range probes {
				for _, outsider := range []*kithtest.Actor{stray, applicant, invitee, w.Anonymous()} {
					result := outsider.Do(fill.Replace(probe))
					if strings.Contains(result.Message(), "not valid") {
						t.Fatalf("%s: %s", probe, result.Body)
					}
					answers = append(answers, result.Code()+" "+gjson.Get(result.Body, "data").Raw)
				}
			}
			return answers
		}
		before := ask()
		hana.Bring(group, mia, "Member")
		hana.Accept(steps.Attach(mia, group, resource).Str("it.request.id")).OK()
		steps.Post(mia, group, "DISCUSSION", "Hello").OK()
		for i, after := range ask() {
			if after != before[i] {
				t.Errorf("%s went from\n%s to\n%s", probes[i/4], before[i], after)
			}
		}

		const inside = "members { totalCount } resources { totalCount }"
		profile := kithtest.Query("user(id: %q) { memberships { totalCount } }", mia.ID)
		for _, viewer := range []*kithtest.Actor{hana, w.Admin()} {
			viewer.Community(group, inside).Is("community.members.totalCount", 2).Is("community.resources.totalCount", 1)
			viewer.Do(profile).Is("user.memberships.totalCount", 2)
		}
		offDuty := *w.Admin()
		offDuty.Admin = false
		offDuty.Community(group, inside).Fails("FORBIDDEN")
	})
}
