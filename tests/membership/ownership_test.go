package membership

import (
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestARootKeepsAnOwnerWhoIsAPersonAndStays(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ben := w.User("hana"), w.User("ben")
		hub, oak := hana.Hub("harbour"), ben.Organization("oak")
		cannotGo := func() {
			t.Helper()
			hana.Leave(hub).Fails("LAST_OWNER")
			steps.DropRole(hana, hub, hana.ID, "Owner").Fails("LAST_OWNER")
			hana.Do(kithtest.Mutation(`deleteUser(id: %q)`, hana.ID)).Fails("LAST_OWNER")
			steps.RemoveMember(w.Admin(), hub, hana.ID).Fails("LAST_OWNER")
		}
		cannotGo()

		hana.Bring(hub, ben, "Member")
		ben.Accept(hana.Invite(hub, oak).Str("it.0.invitation.id")).OK()
		steps.AssignRole(hana, hub, oak, "Owner").OK()
		temporary := kithtest.V{"communityID": hub, "contributorID": ben.ID, "roleID": hana.Role(hub, "Owner"), "expiresAt": w.In(time.Hour)}
		hana.Mutate("assignRole", "MemberRoleInput", temporary, "{ id }").OK()
		cannotGo()
		temporary["contributorID"] = hana.ID
		hana.Mutate("assignRole", "MemberRoleInput", temporary, "{ id }").Fails("LAST_OWNER")
		steps.RoleEnds(t, steps.AssignUntil(ben, hub, ben.ID, hana.Role(hub, "Owner"), nil), hana.Role(hub, "Owner"), w.In(time.Hour))
		cannotGo()

		steps.AssignRole(hana, hub, ben.ID, "Owner").OK()
		steps.DropRole(hana, hub, hana.ID, "Owner").OK().Is("it.roles.#.name", []string{"Member"})
		hana.Leave(hub).OK()
	})
}

func TestOfTwoOwnersWhoRemoveEachOtherOneSucceeds(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		owners := []*kithtest.Actor{w.User("hana"), w.User("ben").On(w.Replica())}
		for _, name := range []string{"one", "two", "three", "four", "five"} {
			hub := owners[0].Hub(name)
			owners[0].Bring(hub, owners[1], "Owner")
			results := kithtest.AtOnce(2, func(i int) kithtest.Result { return steps.RemoveMember(owners[i], hub, owners[1-i].ID) })
			kithtest.Same(t, []string{results[0].Code(), results[1].Code()}, "", "FORBIDDEN")
			if left := steps.Members(w.Admin(), hub); len(left) != 1 {
				t.Errorf("%d members are left", len(left))
			}
		}
	})
}

func TestNobodyReachesAboveTheirOwnPosition(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, adam, ada, mo := w.User("hana"), w.User("adam"), w.User("ada"), w.User("mo")
		hub := hana.Hub("harbour")
		challenge := hana.Challenge(hub, "power", false)
		hana.Bring(hub, adam, "Admin")
		adam.Bring(hub, ada, "Admin")
		adam.Bring(hub, mo, "Moderator")

		adam.Mutate("inviteToCommunity", "InviteInput", kithtest.V{"communityID": hub, "invitees": []string{"x@oak.example"}, "roleID": hana.Role(hub, "Owner")}, "{ outcome }").Fails("FORBIDDEN")
		steps.RemoveMember(adam, hub, hana.ID).Fails("FORBIDDEN")
		steps.RemoveMember(adam, hub, ada.ID).Fails("FORBIDDEN")
		steps.DropRole(adam, hub, ada.ID, "Admin").Fails("FORBIDDEN")
		steps.AssignRole(adam, hub, adam.ID, "Owner").Fails("FORBIDDEN")
		steps.AssignMember(mo, kithtest.V{"communityID": challenge, "contributorID": mo.ID, "roleID": hana.Role(hub, "Admin")}).Fails("FORBIDDEN")
		steps.AssignMember(hana, kithtest.V{"communityID": challenge, "contributorID": mo.ID, "roleID": hana.Role(hub, "Owner")}).Fails("BAD_USER_INPUT")
		steps.RemoveMember(adam, hub, mo.ID).OK()
		kithtest.Same(t, steps.Members(hana, hub), hana.ID, adam.ID, ada.ID)
	})
}

func TestATemporaryRoleCannotBeTurnedIntoALastingOne(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, mo := w.User("hana"), w.User("mo")
		hub := hana.Hub("harbour")
		private, other, audit := hana.Challenge(hub, "board", true), hana.Challenge(hub, "staff", true), hana.Challenge(hub, "audit", true)
		moderator, end := hana.Role(hub, "Moderator"), w.In(time.Hour)
		hana.Bring(hub, mo, "Member")
		hana.Mutate("assignRole", "MemberRoleInput", kithtest.V{"communityID": hub, "contributorID": mo.ID, "roleID": moderator, "expiresAt": end}, "{ id }").OK()

		steps.RoleEnds(t, steps.AssignUntil(mo, hub, mo.ID, moderator, nil), moderator, end)
		steps.AssignMember(mo, kithtest.V{"communityID": audit, "contributorID": mo.ID, "roleID": moderator}).Is("it.membership.expiresAt", end)
		mo.Accept(mo.Invite(other, mo.ID).Str("it.0.invitation.id")).Fails("FORBIDDEN")
		mo.Mutate("joinCommunity", "JoinCommunityInput", kithtest.V{"communityID": private}, "{ expiresAt }").OK().Is("it.expiresAt", end)

		w.Advance(time.Hour)
		kithtest.Same(t, steps.Privileges(mo, hub), "READ", "COMMUNITY_APPLY", "COMMUNITY_LEAVE", "SEND_MESSAGES")
		mo.Community(private, "id").OK().Is("community", nil)
	})
}
