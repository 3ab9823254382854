package deletion

import (
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// crowdedRole makes a role with more than two batches of holders. Their IDs sort before
// any real one, and they come first, so that whoever gets the role next is cleared last.
func crowdedRole(g *fixture.Grove) string {
	role := steps.NewRole(g.Hana, g.Hub, "Scout", 30, "Member", kithtest.Allow("publish"))
	addHolders(g.World, 2*large, "00-", g.Hub, role)
	return role
}

func TestTheHoldersOfADeletedRoleAreGuestsAtOnce(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		role, only := crowdedRole(g), g.User("only")
		g.Hana.Bring(g.Hub, only, "Scout")
		steps.AssignRole(g.Hana, g.Hub, g.Ana.ID, "Scout").OK()
		invitation := steps.InviteAs(g.Hana, g.Hub, g.Eve.ID, "Scout")
		link := steps.NewLink(g.Hana, g.Hub, kithtest.V{"roleID": role})
		g.Can(only, "publish", g.Hub, g.Open, g.Deep)

		steps.DeleteRole(g.Hana, role).OK()
		if left := rows(g.World, "role_grants", "role_id = ? AND granted_at > 1", role); left != 2 {
			t.Fatalf("%d of the two grants that this test is about are left", left)
		}
		g.Can(only, "publish")
		steps.SeatOf(only, g.Hub).Is("community.it.roles.#.name", []string{"Guest"})
		steps.SeatOf(g.Ana, g.Hub).Is("community.it.roles.#.name", []string{"Member"})
		g.Role("Guest", "memberCount members { totalCount }").Is("it.memberCount", 2*large+1).Is("it.members.totalCount", 2*large+1)
		steps.DeleteRole(g.Hana, role).Fails("NOT_FOUND")
		steps.AssignUntil(g.Hana, g.Hub, g.Ben.ID, role, nil).Fails("NOT_FOUND")
		g.Eve.Accept(invitation).Fails("REQUEST_CLOSED")
		steps.PreviewLink(g.Eve, link).Is("it.usable", false)
		steps.NewRole(g.Hana, g.Hub, "Scout", 30, "")

		sameThroughout(t, g.World, func(w *kithtest.World) map[string]string {
			return ask(w, []*kithtest.Actor{g.Hana, g.Ana, only, g.Eve},
				kithtest.Query(`community(id: %q) { authorization { myPrivileges } myMembership { heldRoles { role { id } expiresAt } }
					roles { id memberCount members(first: 3) { totalCount nodes { id } } } }`, g.Hub),
				kithtest.Query(`request(id: %q) { status ... on Invitation { role { name } } } inviteLink(code: %q) { status role { name } }`, invitation, link),
				kithtest.Query(`whoCan(communityID: %q, action: "publish") { nodes { id } }`, g.Hub))
		})
		for _, table := range []string{"role_grants", "requests", "invite_links"} {
			if rows(g.World, table, "role_id = ?", role) > 0 {
				t.Errorf("%s still names the role", table)
			}
		}
		if guests := rows(g.World, "role_grants", "role_id = ?", g.Hana.Role(g.Hub, "Guest")); guests != 2*large+1 || rows(g.World, "roles", "id = ?", role) > 0 {
			t.Errorf("%d hold Guest, or the role's row is left", guests)
		}
	})
}

func TestAnApplicantForADeletedRoleIsAdmittedAsAGuestAtOnce(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		role := crowdedRole(g)
		steps.SetAdmission(g.Hana, g.Hub, kithtest.V{"invites": kithtest.V{"requireApproval": true}}).OK()
		application := steps.Redeem(g.Eve, steps.NewLink(g.Hana, g.Hub, kithtest.V{"roleID": role})).Str("it.application.id")
		steps.DeleteRole(g.Hana, role).OK()
		if rows(g.World, "requests", "role_id = ?", role) != 1 {
			t.Fatal("the application has been cleared already")
		}
		g.Hana.Accept(application).OK()
		steps.SeatOf(g.Eve, g.Hub).Is("community.it.roles.#.name", []string{"Guest"})
	})
}

func TestAChangeOfRolesDoesNotDependOnHowFarClearingHasGot(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		role := crowdedRole(g)
		g.Hana.Bring(g.Hub, g.Eve, "Scout")
		steps.AssignUntil(g.Hana, g.Hub, g.Ben.ID, role, g.In(time.Hour)).OK()
		steps.DeleteRole(g.Hana, role).OK()
		deleted := kithtest.Head(t, g.World).Seq

		steps.AssignRole(g.Hana, g.Hub, g.Eve.ID, "Moderator").Is("it.roles.#.name", []string{"Moderator", "Guest"})
		g.Advance(2 * time.Hour)
		g.RunChores()
		steps.SeatOf(g.Eve, g.Hub).Is("community.it.roles.#.name", []string{"Moderator", "Guest"})
		if events := kithtest.Head(t, g.World).Seq - deleted; events != 1 || pending(g.World) {
			t.Errorf("the assignment should be the only event, of %d, and nothing be left to clear", events)
		}
	})
}

func TestTheCeilingFindsTheHoldersOfACrowdedRole(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		role := crowdedRole(g)
		g.Give(g.Ana, "Editor", 70, kithtest.Allow("MANAGE_ROLES", "GRANT", "publish"))
		guests := kithtest.V{"roleIDs": []string{g.Hana.Role(g.Hub, "Guest")}}
		policy := steps.CreatePolicy(g.Hana, g.Hub, guests, kithtest.Allow("export")).Str("it.id")
		steps.DeleteRole(g.Ana, role).Fails("FORBIDDEN") // As Guests they would gain what she lacks.
		steps.DeletePolicy(g.Hana, policy).OK()
		steps.DeleteRole(g.Ana, role).OK()
	})
}

func TestAHubMayBeDeletedWhileItsRoleAwaitsClearing(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		steps.DeleteRole(g.Hana, crowdedRole(g)).OK()
		g.Hana.Do(kithtest.Mutation("deleteHub(id: %q)", g.Hub)).OK()
		g.RunChores()
		(&scene{doomed: []string{g.Hub}}).noRowIsLeft(t, g.World)
	})
}
