package tests

import (
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

func TestARootKeepsAnOwnerWhoIsAPersonAndStays(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ben := w.User("hana"), w.User("ben")
		hub, oak := hana.Hub("harbour"), ben.Organization("oak")
		cannotGo := func() {
			t.Helper()
			hana.Leave(hub).Fails("LAST_OWNER")
			dropRole(hana, hub, hana.ID, "Owner").Fails("LAST_OWNER")
			hana.Do(mutation(`deleteUser(id: %q)`, hana.ID)).Fails("LAST_OWNER")
			w.Admin().Remove(hub, hana.ID).Fails("LAST_OWNER")
		}
		cannotGo()

		hana.Bring(hub, ben, "Member")
		ben.Accept(hana.Invite(hub, oak).Str("it.0.invitation.id")).OK()
		hana.AssignRole(hub, oak, "Owner").OK()
		temporary := kithtest.V{"communityID": hub, "contributorID": ben.ID, "roleID": hana.Role(hub, "Owner"), "expiresAt": w.In(time.Hour)}
		hana.Mutate("assignRole", "MemberRoleInput", temporary, "{ id }").OK()
		cannotGo()
		temporary["contributorID"] = hana.ID
		hana.Mutate("assignRole", "MemberRoleInput", temporary, "{ id }").Fails("LAST_OWNER")
		roleEnds(t, assignUntil(ben, hub, ben.ID, hana.Role(hub, "Owner"), nil), hana.Role(hub, "Owner"), w.In(time.Hour))
		cannotGo()

		hana.AssignRole(hub, ben.ID, "Owner").OK()
		dropRole(hana, hub, hana.ID, "Owner").OK().Is("it.roles.#.name", []string{"Member"})
		hana.Leave(hub).OK()
	})
}

func TestOfTwoOwnersWhoRemoveEachOtherOneSucceeds(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		owners := []*kithtest.Actor{w.User("hana"), w.User("ben").On(w.Replica())}
		for _, name := range []string{"one", "two", "three", "four", "five"} {
			hub := owners[0].Hub(name)
			owners[0].Bring(hub, owners[1], "Owner")
			results := atOnce(2, func(i int) kithtest.Result { return owners[i].Remove(hub, owners[1-i].ID) })
			kithtest.Same(t, []string{results[0].Code(), results[1].Code()}, "", "FORBIDDEN")
			if left := w.Admin().Members(hub); len(left) != 1 {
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
		adam.Remove(hub, hana.ID).Fails("FORBIDDEN")
		adam.Remove(hub, ada.ID).Fails("FORBIDDEN")
		dropRole(adam, hub, ada.ID, "Admin").Fails("FORBIDDEN")
		adam.AssignRole(hub, adam.ID, "Owner").Fails("FORBIDDEN")
		assignMember(mo, kithtest.V{"communityID": challenge, "contributorID": mo.ID, "roleID": hana.Role(hub, "Admin")}).Fails("FORBIDDEN")
		assignMember(hana, kithtest.V{"communityID": challenge, "contributorID": mo.ID, "roleID": hana.Role(hub, "Owner")}).Fails("BAD_USER_INPUT")
		adam.Remove(hub, mo.ID).OK()
		kithtest.Same(t, hana.Members(hub), hana.ID, adam.ID, ada.ID)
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

		roleEnds(t, assignUntil(mo, hub, mo.ID, moderator, nil), moderator, end)
		assignMember(mo, kithtest.V{"communityID": audit, "contributorID": mo.ID, "roleID": moderator}).Is("it.membership.expiresAt", end)
		mo.Accept(mo.Invite(other, mo.ID).Str("it.0.invitation.id")).Fails("FORBIDDEN")
		mo.Mutate("joinCommunity", "JoinCommunityInput", kithtest.V{"communityID": private}, "{ expiresAt }").OK().Is("it.expiresAt", end)

		w.Advance(time.Hour)
		kithtest.Same(t, mo.Privileges(hub), "READ", "COMMUNITY_APPLY", "COMMUNITY_LEAVE", "SEND_MESSAGES")
		mo.Community(private, "id").OK().Is("community", nil)
	})
}
