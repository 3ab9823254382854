package asking

import (
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// explanationSays checks an explanation's answer, and the source and words of its first reason.
func explanationSays(t *testing.T, explained kithtest.Result, allowed bool, source string, phrases ...string) {
	t.Helper()
	effect := map[bool]string{true: "ALLOW", false: "DENY"}[allowed]
	text := explained.Is("it.allowed", allowed).Is("it.reasons.0.effect", effect).Is("it.reasons.0.source", source).Str("it.reasons.0.text")
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("%q does not say %q", text, phrase)
		}
	}
}

func TestAccessExplainsTheWaysIn(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana, eve := w.User("hana"), w.User("ana"), w.User("eve")
		hub, oak := hana.Hub("grove"), hana.Organization("oak")
		vault := hana.Challenge(hub, "vault", true)
		hana.Bring(oak, ana, "Member")
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ORGANIZATIONS", []string{oak}).OK()

		explanationSays(t, steps.Explain(ana, hub, "COMMUNITY_JOIN"), true, "preference: Admit members of these organizations",
			"You may join because you are a member of oak, whose members this hub admits.")
		explanationSays(t, steps.Explain(hana, hub, "COMMUNITY_JOIN", aboutUser(ana)), true, "preference: Admit members of these organizations", "because they are a member of oak")
		explanationSays(t, steps.Explain(eve, hub, "COMMUNITY_JOIN"), false, "default", "You cannot join", "you can apply")
		explanationSays(t, steps.Explain(eve, oak, "COMMUNITY_APPLY"), true, "default", "anyone signed in may apply")
		explanationSays(t, steps.Explain(eve, hub, "COMMUNITY_LEAVE"), false, "membership", "not a member")
		explanationSays(t, steps.Explain(w.Anonymous(), hub, "COMMUNITY_APPLY"), false, "default", "Sign in")
		explanationSays(t, steps.Explain(w.Admin(), vault, "DELETE"), true, "platform", "platform admin")
		explanationSays(t, steps.Explain(hana, vault, "COMMUNITY_JOIN"), true, "role: Owner", `the role "Owner" in grove`, "allows managing members")

		ana.Join(hub).OK()
		explanationSays(t, steps.Explain(ana, hub, "COMMUNITY_LEAVE"), true, "membership", "may always leave")
		explanationSays(t, steps.Explain(hana, vault, "READ", aboutUser(ana)), false, "privacy", "this challenge is private", "An admin can invite them")
		explanationSays(t, steps.Explain(ana, hub, "MANAGE_MEMBERS"), false, "default", `An admin can give you the role "Moderator", "Admin" or "Owner" in this hub.`)

		hana.Prefer(hub, "MEMBERSHIP_APPLICATIONS_ALLOWED", false).OK()
		explanationSays(t, steps.Explain(eve, hub, "COMMUNITY_APPLY"), false, "preference: Take applications",
			"You cannot apply: this hub takes no applications. An admin can invite you.")
		steps.Ban(hana, hub, ana.ID).OK()
		explanationSays(t, steps.Explain(ana, hub, "COMMUNITY_JOIN"), false, "ban", "banned from this hub", "lift the ban")
	})
}

func TestAccessExplainsRolesAndPolicies(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ben, eve := w.User("hana"), w.User("ben"), w.User("eve")
		hub := hana.Hub("grove")
		const secret = "hush"
		old, vault := hana.Challenge(hub, "old", false), hana.Challenge(hub, secret, true)
		editor := newRole(hana, hub, "Editor", permissionOf("ALLOW", "", "edit", "export"), permissionOf("ALLOW", "environment.floor == 7", "print"))
		hana.Bring(hub, ben, "Editor")
		newPolicy(hana, hub, "Freeze", kithtest.V{"roleIDs": []string{editor}}, permissionOf("DENY", "environment.frozen", "export"))
		newPolicy(hana, hub, "Cover", kithtest.V{"userIDs": []string{ben.ID, eve.ID}, "expiresAt": w.In(time.Hour)},
			permissionOf("ALLOW", "", "sign", "COMMUNITY_INVITE"))
		in := func(key string, value any) kithtest.V { return kithtest.V{"environment": kithtest.V{key: value}} }

		explanationSays(t, steps.Explain(ben, old, "edit"), true, "role: Editor", `You may do "edit" because you hold the role "Editor" in grove.`)
		explanationSays(t, steps.Explain(ben, hub, "print", in("floor", 7)), true, "role: Editor", "Its condition holds.")
		explanationSays(t, steps.Explain(ben, hub, "print", in("floor", 1)), false, "role: Editor", "its condition does not hold")
		explanationSays(t, steps.Explain(hana, hub, "print", aboutUser(ben)), false, "role: Editor", "`environment.floor == 7` could not be worked out")
		explanationSays(t, steps.Explain(ben, hub, "export", in("frozen", true)), false, "policy: Freeze", `as a holder of the role "Editor"`, "delete the policy")
		explanationSays(t, steps.Explain(ben, hub, "export"), false, "policy: Freeze", "counts as holding")
		explanationSays(t, steps.Explain(ben, hub, "sign"), true, "policy: Cover", "It ends on 7 January 2030 at 13:00 UTC.")
		explanationSays(t, steps.Explain(eve, hub, "COMMUNITY_INVITE"), false, "policy: Cover", "only to those inside this hub")
		// Outsiders may not read the roles, so a remedy names only the built-in ones to them.
		explanationSays(t, steps.Explain(eve, hub, "edit"), false, "default", `invite you with the role "Admin" or "Owner"`)
		explanationSays(t, steps.Explain(hana, hub, "edit", aboutUser(eve)), false, "default", `the role "Editor", "Admin" or "Owner"`)

		// An application's action does not show a community, so the reason must not either.
		newPolicy(hana, vault, "Courier", kithtest.V{"userIDs": []string{ben.ID}}, permissionOf("ALLOW", "", "deliver", "edit"))
		if body := steps.Explain(ben, vault, "deliver").Is("it.allowed", true).Body; strings.Contains(body, secret) {
			t.Errorf("the reason names a hidden community: %s", body)
		}

		w.Advance(time.Hour)
		explanationSays(t, steps.Explain(ben, hub, "sign"), false, "policy: Cover", "allowed this until 7 January 2030")
		archiveChallenge(hana, old)
		for _, action := range []string{"edit", "CREATE"} {
			explanationSays(t, steps.Explain(ben, old, action), false, "archiving", "this challenge is archived")
		}
	})
}
