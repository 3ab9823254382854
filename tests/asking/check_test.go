package asking

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func permissionOf(effect, condition string, actions ...string) kithtest.V {
	return kithtest.V{"effect": effect, "actions": actions, "condition": condition}
}

func newRole(owner *kithtest.Actor, hub, name string, permissions ...kithtest.V) string {
	return steps.NewRole(owner, hub, name, 30, "Member", permissions...)
}

func newPolicy(owner *kithtest.Actor, community, name string, input kithtest.V, permissions ...kithtest.V) string {
	input["name"] = name
	return steps.CreatePolicy(owner, community, input, permissions...).Str("it.id")
}

func archiveChallenge(owner *kithtest.Actor, challenge string) {
	owner.Mutate("updateChallenge", "UpdateChallengeInput", kithtest.V{"id": challenge, "archived": true}, "{ id }").OK()
}

func aboutUser(user *kithtest.Actor) kithtest.V { return kithtest.V{"user": user.ID} }

func TestAccessChecks(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ben, eve := w.User("hana"), w.User("ben"), w.User("eve")
		hub := hana.Hub("grove")
		vault, old := hana.Challenge(hub, "vault", true), hana.Challenge(hub, "old", false)
		newRole(hana, hub, "Editor", permissionOf("ALLOW", "", "edit"), permissionOf("ALLOW", `environment.site == "office"`, "print"))
		hana.Bring(hub, ben, "Editor")

		steps.Check(ben, hub, "edit").Is("it", true)
		steps.Check(ben, hub, "Edit").Is("it", false)
		steps.Check(ben, hub, "VIEW_CHANNELS", kithtest.V{"user": "BEN@oak.example"}).Is("it", true)
		steps.Check(ben, hub, "print").Is("it", false)
		steps.Check(ben, hub, "print", kithtest.V{"environment": kithtest.V{"site": "office"}}).Is("it", true)
		steps.Check(w.Anonymous(), hub, "COMMUNITY_APPLY").Is("it", false)
		steps.Check(w.Admin(), vault, "DELETE").Is("it", true)
		steps.Check(w.Admin(), vault, "DELETE", aboutUser(ben)).Is("it", false)
		ben.Community(hub, "authorization { myActions }").Is("community.authorization.myActions",
			[]string{"READ", "COMMUNITY_APPLY", "COMMUNITY_LEAVE", "SEND_MESSAGES", "VOICE_CONNECT", "VOICE_SPEAK", "edit"})
		for _, action := range []string{"", " ", "*", "see card", " see card "} {
			steps.Check(hana, hub, action).Fails("BAD_USER_INPUT")
		}
		steps.Check(hana, hub, strings.Repeat("x", 201)).Fails("LIMIT_EXCEEDED")

		// What is hidden reads as what is missing, and a refusal does not tell who exists.
		steps.Check(ben, vault, "READ").Is("it", false)
		if hidden, missing := steps.Explain(ben, vault, "READ").Body, steps.Explain(ben, "nowhere", "READ").OK().Body; hidden != missing {
			t.Errorf("a hidden community gave %s, and a missing one %s", hidden, missing)
		}
		steps.Check(ben, hub, "READ", aboutUser(hana)).Fails("FORBIDDEN")
		steps.Check(ben, hub, "READ", kithtest.V{"user": "nobody"}).Fails("FORBIDDEN")
		username := ben.Do(`{ me { nameID } }`).Str("me.nameID")
		for _, reference := range []string{ben.ID, ben.Email, username, "@" + username} {
			steps.Check(hana, hub, "edit", kithtest.V{"user": reference}).Is("it", true)
		}

		archiveChallenge(hana, old)
		steps.Check(hana, old, "READ", aboutUser(ben)).Is("it", true)
		steps.Check(hana, old, "edit", aboutUser(ben)).Is("it", false)

		newPolicy(hana, hub, "Cover", kithtest.V{"userIDs": []string{eve.ID}, "expiresAt": w.In(time.Hour)}, permissionOf("ALLOW", "", "edit"))
		batch := func(inputs ...kithtest.V) kithtest.Result {
			return hana.Do(`query($inputs: [PermissionQuestion!]!) { it: checkPermissions(inputs: $inputs) }`, kithtest.V{"inputs": inputs})
		}
		edits := func(community, user string) kithtest.V {
			return kithtest.V{"communityID": community, "action": "edit", "user": user}
		}
		batch(edits(hub, eve.ID), edits(vault, ben.ID), edits(hub, ben.ID)).Is("it", []bool{true, false, true})
		w.Advance(time.Hour)
		batch(edits(hub, eve.ID)).Is("it", []bool{false})
		if refused := batch(edits(hub, ben.ID), edits(hub, "nobody")).Fails("NOT_FOUND"); !strings.Contains(refused.Body, `"index":1`) {
			t.Errorf("the refusal does not say which question: %s", refused.Body)
		}
		batch(slices.Repeat([]kithtest.V{edits(hub, ben.ID)}, 501)...).Fails("LIMIT_EXCEEDED")
	})
}

func TestAccessUserContextAndResources(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ben, eve := w.User("hana"), w.User("ben"), w.User("eve")
		hub, oak, elm := hana.Hub("grove"), hana.Organization("oak"), hana.Organization("elm")
		for _, community := range []string{hub, oak, elm} {
			hana.Bring(community, ben, "Member")
		}
		newPolicy(hana, hub, "Staff", kithtest.V{"memberOf": []string{oak}, "variables": kithtest.V{"level": 1, "desk": "north"}},
			permissionOf("ALLOW", `resource.properties.level <= variables.level && environment.site == "office"`, "open"))
		hana.Do(kithtest.Mutation(`setMemberVariables(input: {communityID: %q, contributorID: %q}, variables: {level: 2}) { id }`, hub, ben.ID)).OK()
		low := steps.MirrorRecord(w, "low", kithtest.V{"level": 2}, hub)
		high := steps.MirrorRecord(w, "high", kithtest.V{"level": 3}, hub)
		loose := steps.MirrorRecord(w, "loose", kithtest.V{"level": 0}, elm)

		for resource, want := range map[string]bool{low: true, high: false, loose: false} {
			question := kithtest.V{"resourceID": resource, "environment": kithtest.V{"site": "office"}}
			steps.Check(ben, hub, "open", question).Is("it", want)
			steps.Explain(ben, hub, "open", question).Is("it.allowed", want)
		}
		steps.Check(hana, hub, "READ", kithtest.V{"resourceID": loose}).Is("it", false)
		steps.Check(eve, hub, "COMMUNITY_APPLY", kithtest.V{"resourceID": low}).Is("it", false)

		context := func(asker *kithtest.Actor, user string) kithtest.Result {
			return asker.Do(kithtest.Query(`it: userContext(communityID: %q, user: %q, environment: {site: "office"}) {
				user { id } groups { id } roles { name } policies { name } permittedActions environment variables
				resources { nodes { id permittedActions(communityID: %[1]q) } } }`, hub, user)).OK()
		}
		got := context(hana, ben.Email).Is("it.user.id", ben.ID).Is("it.groups.#.id", []string{hub, oak}).
			Is("it.roles.#.name", []string{"Member"}).Is("it.policies.#.name", []string{"Staff"}).
			Is("it.variables", kithtest.V{"level": 2, "desk": "north"}).Is("it.environment.site", "office").
			Is("it.resources.nodes.#.id", []string{low, high})
		plain := got.Strs("it.permittedActions")
		got.Is("it.resources.nodes.0.permittedActions", append(slices.Clone(plain), "open")).Is("it.resources.nodes.1.permittedActions", plain)
		if own := context(ben, ""); own.Body != got.Body {
			t.Errorf("Ben sees %s of himself, and Hana sees %s", own.Body, got.Body)
		}
		context(eve, "").Is("it.permittedActions", []string{"COMMUNITY_APPLY"}).Is("it.resources.nodes", []string{})
		context(hana, eve.ID).Is("it.resources.nodes", []string{})
	})
}

// Anyone can own a hub, so Mal makes one to learn who works at Oak, and what their addresses are.
func TestAccessDoesNotPry(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		mal, olga, ana := w.User("mal"), w.User("olga"), w.User("ana")
		hub, oak := mal.Hub("lure"), olga.Organization("oak")
		olga.Bring(oak, ana, "Member")
		preview := func() kithtest.Result {
			return steps.PreviewPreference(mal, hub, "MEMBERSHIP_JOIN_FROM_ORGANIZATIONS", []string{oak})
		}
		preview().Is("it.#.audience", []string{"members of oak"}).Is("it.0.contributors.nodes", []string{})
		mal.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ORGANIZATIONS", []string{oak}).OK()
		newPolicy(mal, hub, "Guess", kithtest.V{"userIDs": []string{ana.ID}}, permissionOf("ALLOW", `user.email.startsWith("ana@")`, "peek"))

		for _, action := range []string{"COMMUNITY_JOIN", "peek"} {
			steps.Check(ana, hub, action).Is("it", true)
			steps.Check(w.Admin(), hub, action, kithtest.V{"user": ana.Email}).Is("it", true)
			steps.Check(mal, hub, action, aboutUser(ana)).Is("it", false)
			steps.Explain(mal, hub, action, aboutUser(ana)).Is("it.allowed", false).Is(`it.reasons.#(source=="outsider")#.effect`, []string{"DENY"})
			kithtest.Same(t, steps.WhoCan(mal, hub, action), mal.ID)
			kithtest.Same(t, steps.WhereCan(mal, ana.ID, action))
		}
		kithtest.Same(t, steps.WhoCan(mal, hub, "COMMUNITY_APPLY"), mal.ID, ana.ID) // The policy names Ana. Olga stays unknown.
		mal.Do(kithtest.Query(`audience(communityID: %q, action: "COMMUNITY_JOIN")`, hub)).Is("audience", "members of oak")
		known, unknown := steps.Check(mal, hub, "READ", kithtest.V{"user": ana.Email}), steps.Check(mal, hub, "READ", kithtest.V{"user": "no@oak.example"})
		if known.Fails("NOT_FOUND").Body != unknown.Body {
			t.Errorf("an address with an account gave %s, and one without %s", known.Body, unknown.Body)
		}

		// Once she is inside, all of it counts.
		ana.Join(hub).OK()
		steps.Check(mal, hub, "peek", kithtest.V{"user": ana.Email}).Is("it", true)
		kithtest.Same(t, steps.WhoCan(mal, hub, "COMMUNITY_JOIN"), mal.ID, ana.ID)
		// And whoever may read the organization sees its members.
		olga.Bring(oak, mal, "Guest")
		kithtest.Same(t, steps.WhoCan(mal, hub, "COMMUNITY_JOIN"), mal.ID, ana.ID, olga.ID)
	})
}
