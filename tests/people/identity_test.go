package people

import (
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestABadTokenIsNeverAnonymous(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		ana := w.User("ana")
		made := ana.Mutate("createAccessToken", "CreateAccessTokenInput", kithtest.V{"name": "short", "expiresAt": w.In(time.Hour)}, "{ id secret }")
		brief := &kithtest.Actor{World: w, Token: made.Str("it.secret")}
		made = ana.Mutate("createAccessToken", "CreateAccessTokenInput", kithtest.V{"name": "long"}, "{ id secret }")
		revoked := &kithtest.Actor{World: w.Replica(), Token: made.Str("it.secret")}
		for _, holder := range []*kithtest.Actor{brief, revoked} {
			holder.Do(`{ me { id } }`).OK().Is("me.id", ana.ID)
		}
		ana.Do(kithtest.Mutation(`revokeAccessToken(id: %q)`, made.Str("it.id"))).OK()
		w.Advance(time.Hour)
		for _, holder := range []*kithtest.Actor{brief, revoked, {World: w, Token: "nonsense"}} {
			holder.Do(`{ me { id } }`).Fails("UNAUTHENTICATED")
		}
		w.Anonymous().Send(http.MethodGet, "/graphql?query={me{id}}", http.Header{"Authorization": {"Basic eDp5"}}, nil).Fails("UNAUTHENTICATED")
		w.Anonymous().Do(`{ me { id } }`).OK().Is("me", nil)
		if strings.Contains(w.Log(), ana.Token) {
			t.Error("a token is in the log")
		}
	})
}

func TestAPlatformAdminIsOrdinaryUntilTheyAsk(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, acting := w.User("hana"), w.Admin()
		hub := hana.Hub("harbour")
		plain, impostor := *acting, *hana
		plain.Admin, impostor.Admin = false, true
		kithtest.Same(t, steps.Privileges(&plain, hub), "COMMUNITY_APPLY")
		impostor.Do(`{ me { id } }`).Fails("FORBIDDEN")
		if held := steps.Privileges(acting, hub); len(held) != 12 {
			t.Errorf("an acting admin holds only %v", held)
		}
		acting.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		hana.Community(hub, "auditLog(first: 2) { nodes { actedAsAdmin } }").OK().Is("community.auditLog.nodes.#.actedAsAdmin", []bool{true, false})
	})
}

func TestAChangedAddressWaitsForItsProof(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, eve := w.User("hana"), w.User("eve")
		invitation := hana.Invite(hana.Hub("harbour"), "ceo@oak.example").Str("it.0.invitation.id")
		update := func(by *kithtest.Actor, input kithtest.V) kithtest.Result {
			input["id"] = eve.ID
			return by.Mutate("updateUser", "UpdateUserInput", input, "{ email pendingEmail }")
		}
		update(eve, kithtest.V{"email": "ceo@oak.example", "emailVerified": true}).Fails("FORBIDDEN")
		update(eve, kithtest.V{"email": hana.Email}).OK() // It must not tell that the address is taken.
		update(w.Admin(), kithtest.V{"emailVerified": true}).Fails("ALREADY_EXISTS")
		update(eve, kithtest.V{"email": "ceo@oak.example"}).OK().Is("it", kithtest.V{"email": eve.Email, "pendingEmail": "ceo@oak.example"})
		kithtest.Same(t, steps.OpenInvitations(eve))
		update(w.Admin(), kithtest.V{"emailVerified": true}).OK()
		kithtest.Same(t, steps.OpenInvitations(eve), invitation)
	})
}

func TestEveryListLoadsAfterDeletions(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana, ben, mo := w.User("hana"), w.User("ana"), w.User("ben"), w.User("morgana")
		hub, doomed, oak := hana.Hub("harbour"), hana.Hub("doomed"), ben.Organization("oak")
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ORGANIZATIONS", []string{oak}).OK()
		ben.Bring(oak, ana, "Member")
		ben.Accept(hana.Invite(hub, oak).Str("it.0.invitation.id")).OK()
		hana.Bring(hana.Challenge(doomed, "gone", false), ana, "Member")
		ana.Apply(doomed).OK()
		steps.DenyRequest(hana, mo.Apply(hub).Str("it.id"), "Not yet, Morgana.").OK()
		mo.Accept(hana.Invite(hub, mo.Email).Str("it.0.invitation.id")).OK()
		steps.AssignRole(hana, hub, mo.ID, "Moderator").OK()
		mo.Invite(hub, ana.ID).OK()
		kithtest.Same(t, steps.Privileges(ana, hub), "COMMUNITY_APPLY", "COMMUNITY_JOIN")

		hana.Do(kithtest.Mutation(`deleteHub(id: %q)`, doomed)).OK()
		ben.Do(kithtest.Mutation(`deleteOrganization(id: %q)`, oak)).OK()
		mo.Do(kithtest.Mutation(`deleteUser(id: %q)`, mo.ID)).OK()

		const lists = `applications { nodes { status reason community { id } contributor { displayName nameID } } }
			invitations { nodes { status email role { name } invitedBy { displayName } contributor { displayName } community { id } } }`
		ana.Do(`{ me { memberships { totalCount nodes { community { id } } } `+lists+` } }`).OK().
			Is("me.memberships.totalCount", 0).Is("me.applications.nodes", []string{}).
			Is("me.invitations.nodes.#.status", []string{"CANCELLED"}).Is("me.invitations.nodes.0.invitedBy", nil)
		all := hana.Community(hub, lists+` members { nodes { contributor { id } } } auditLog { nodes { data actor { displayName } contributor { displayName } community { id } } }`).OK()
		all.Is("community.members.nodes.#.contributor.id", []string{hana.ID}).Is("community.applications.nodes.0.contributor.displayName", "Deleted user")
		if strings.Contains(strings.ToLower(all.Body), "morgana") {
			t.Errorf("a deleted user's name or address remains in %s", all.Body)
		}
		hana.Do(`{ hub(id: "harbour") { preferences { value } } }`).OK().Is("hub.preferences.1.value", []string{})
		kithtest.Same(t, steps.Privileges(ana, hub), "COMMUNITY_APPLY")
		mo.Do(`{ me { id } }`).Fails("UNAUTHENTICATED")
		if again := w.User(mo.Email); again.ID == mo.ID {
			t.Error("the address led back to the deleted account")
		}
	})
}

func TestNobodyCanBlockADeletionByTakingAName(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		ana, eve := w.User("ana"), w.User("eve")
		steps.EditAccount(eve, eve.ID, kithtest.V{"nameID": "deleted-" + ana.ID}).Fails("BAD_USER_INPUT")
		ana.Do(kithtest.Mutation(`deleteUser(id: %q)`, ana.ID)).OK()
	})
}
