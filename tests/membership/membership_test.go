package membership

import (
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestAPlainMemberCannotAssignOrRemoveOthers(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ben, cy, dee := w.User("hana"), w.User("ben"), w.User("cy"), w.User("dee")
		hub := hana.Hub("harbour")
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		ben.Join(hub).OK()
		dee.Join(hub).OK()
		steps.AssignMember(ben, kithtest.V{"communityID": hub, "contributorID": cy.ID}).Fails("FORBIDDEN")
		steps.AssignMember(cy, kithtest.V{"communityID": hub, "contributorID": cy.ID, "roleID": hana.Role(hub, "Admin")}).Fails("FORBIDDEN")
		steps.RemoveMember(ben, hub, dee.ID).Fails("FORBIDDEN")
		kithtest.Same(t, steps.Members(hana, hub), hana.ID, ben.ID, dee.ID)
	})
}

func TestLeavingAHubEndsEverythingBelowIt(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, gus := w.User("hana"), w.User("gus")
		hub := hana.Hub("harbour")
		challenge := hana.Challenge(hub, "power", false)
		opportunity := hana.Opportunity(challenge, "pilot", false)
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		gus.Join(hub).OK()
		hana.Bring(challenge, gus, "Admin")
		hana.Bring(opportunity, gus, "Member")

		gus.Leave(hub).OK()
		gus.Do(`{ me { memberships { totalCount } } }`).OK().Is("me.memberships.totalCount", 0)
		gus.Leave(hub).Fails("FORBIDDEN")
		steps.RemoveMember(hana, hub, gus.ID).Fails("NOT_A_MEMBER")
		gus.Join(hub).OK().Is("it.roles.#.name", []string{"Member"})
		for _, below := range []string{challenge, opportunity} {
			kithtest.Same(t, steps.Members(hana, below))
			kithtest.Same(t, steps.Privileges(gus, below), "READ", "COMMUNITY_APPLY")
		}
	})
}

func TestAJoinShowsInItsOwnResultAndRepeatsQuietly(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		kithtest.Same(t, steps.Privileges(ana, hub), "COMMUNITY_APPLY", "COMMUNITY_JOIN") // Warms the cache.
		joined := ana.Mutate("joinCommunity", "JoinCommunityInput", kithtest.V{"communityID": hub}, "{ id community { myMembershipStatus authorization { myPrivileges } } }")
		kithtest.Same(t, joined.Strs("it.community.authorization.myPrivileges"), "READ", "COMMUNITY_APPLY", "COMMUNITY_JOIN", "COMMUNITY_LEAVE", "SEND_MESSAGES")
		joined.Is("it.community.myMembershipStatus", "MEMBER")

		before := kithtest.Head(t, w)
		ana.Join(hub).OK().Is("it.id", joined.Str("it.id"))
		if kithtest.Head(t, w) != before {
			t.Error("joining again wrote an event")
		}
	})
}

func TestAMembershipEndsAtItsInstantInAnyZone(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		challenge := hana.Challenge(hub, "power", true)
		input := kithtest.V{"communityID": hub, "contributorID": ana.ID, "expiresAt": "2030-01-07T18:00:00+09:00"}
		steps.AssignMember(w.Admin(), input).Fails("BAD_USER_INPUT") // That is 09:00 UTC, three hours ago.
		input["expiresAt"] = "2030-01-08T18:00:00+09:00"
		steps.AssignMember(w.Admin(), input).OK().Is("it.membership.expiresAt", "2030-01-08T09:00:00Z")
		hana.Bring(challenge, ana, "Member")

		w.Advance(21*time.Hour - time.Microsecond)
		kithtest.Same(t, []string{steps.Status(ana, hub), steps.Status(ana, challenge)}, "MEMBER", "MEMBER")
		w.Advance(time.Microsecond)
		kithtest.Same(t, steps.Privileges(ana, hub), "COMMUNITY_APPLY")
		ana.Community(challenge, "id").OK().Is("community", nil)
		kithtest.Same(t, steps.Members(hana, hub), hana.ID)
		kithtest.Same(t, steps.Members(hana, challenge))

		// Coming back before the sweep revives nothing, and the sweep then takes nothing.
		hana.Accept(ana.Apply(hub).Str("it.id")).OK()
		w.RunChores()
		kithtest.Same(t, steps.Members(hana, hub), hana.ID, ana.ID)
		kithtest.Same(t, steps.Members(hana, challenge))
		if left := kithtest.Occurrences(steps.Events(hana, hub), "member.left"); left != 2 {
			t.Errorf("the log has %d departures, wanted 2", left)
		}
	})
}

func TestAssigningAStrangerAsksTheirConsent(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana, ben := w.User("hana"), w.User("ana"), w.User("ben")
		hub := hana.Hub("harbour")
		challenge := hana.Challenge(hub, "power", false)
		invited := steps.AssignMember(hana, kithtest.V{"communityID": hub, "contributorID": ana.ID, "roleID": hana.Role(hub, "Guest")}).OK()
		invited.Is("it.membership", nil).Is("it.invitation.role.name", "Guest")
		ana.Accept(invited.Str("it.invitation.id")).OK()
		steps.AssignMember(hana, kithtest.V{"communityID": challenge, "contributorID": ana.ID}).OK().Is("it.membership.route", "ASSIGNED")

		rules := steps.PublishRules(hana, hub, "Be kind.")
		steps.AssignMember(w.Admin(), kithtest.V{"communityID": hub, "contributorID": ben.ID, "acceptRules": []string{rules}}).OK().Is("it.membership", nil)
		w.Admin().Accept(steps.OpenInvitations(ben)[0], rules).Fails("FORBIDDEN")
		kithtest.Same(t, ben.Owed(hub), rules)
		kithtest.Same(t, steps.Members(hana, hub), hana.ID, ana.ID)
	})
}

func TestRulesAreVersionedAndAcceptancesKept(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana, ben := w.User("hana"), w.User("ana"), w.User("ben")
		hub := hana.Hub("harbour")
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		first := steps.PublishRules(hana, hub, "One.")
		ana.Join(hub, first).OK()
		second := steps.PublishRules(hana, hub, "Two.")
		ben.Join(hub, first).Fails("RULES_NOT_ACCEPTED")
		ben.Join(hub, first, second).Fails("RULES_NOT_ACCEPTED")
		kithtest.Same(t, append(ana.Owed(hub), steps.Status(ana, hub)), second, "MEMBER")
		ana.Do(kithtest.Mutation(`acceptCommunityRules(rulesID: %q) { id }`, first)).Fails("RULES_NOT_ACCEPTED")
		ana.Do(kithtest.Mutation(`it: acceptCommunityRules(rulesID: %q) { rulesToAccept { id } }`, second)).OK().Is("it.rulesToAccept", []string{})
		hana.Community(hub, "rulesHistory { nodes { version acceptances { nodes { contributor { id } } } } }").OK().
			Is("community.rulesHistory.nodes.#.version", []int{2, 1}).
			Is("community.rulesHistory.nodes.#.acceptances.nodes.#.contributor.id", [][]string{{ana.ID}, {ana.ID}})
	})
}

func TestAnOrganizationJoinsThroughItsAdmins(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ben, ana := w.User("hana"), w.User("ben"), w.User("ana")
		hub, oak := hana.Hub("harbour"), ben.Organization("oak")
		challenge, rules := hana.Challenge(hub, "power", true), steps.PublishRules(hana, hub, "Be kind.")
		ben.Bring(oak, ana, "Member")
		input := kithtest.V{"communityID": hub, "contributorID": oak, "acceptRules": []string{rules}}
		ana.Mutate("createApplication", "CreateApplicationInput", input, "{ id }").Fails("FORBIDDEN")
		w.Admin().Mutate("createApplication", "CreateApplicationInput", input, "{ id }").Fails("FORBIDDEN")
		hana.Accept(ben.Mutate("createApplication", "CreateApplicationInput", input, "{ id }").Str("it.id")).OK()

		kithtest.Same(t, steps.Members(hana, hub), hana.ID, oak)
		kithtest.Same(t, steps.Privileges(ben, hub), "COMMUNITY_APPLY")
		kithtest.Same(t, ben.Community(hub, `authorization(contributorID: "`+oak+`") { myPrivileges }`).Strs("community.authorization.myPrivileges"),
			"READ", "COMMUNITY_APPLY", "COMMUNITY_LEAVE", "SEND_MESSAGES")

		invitation := hana.Invite(challenge, oak).Str("it.0.invitation.id")
		ana.Accept(invitation).Fails("NOT_FOUND")
		ben.Community(challenge, "id").OK().Is("community.id", challenge)
		ben.Accept(invitation).OK()
		ben.Do(kithtest.Mutation(`leaveCommunity(communityID: %q, contributorID: %q)`, hub, oak)).OK()
		kithtest.Same(t, append(steps.Members(hana, hub), steps.Members(hana, challenge)...), hana.ID)
	})
}

func TestMembersArePagedAndSearchedLiterally(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		all := []string{hana.ID}
		var last *kithtest.Actor
		for _, name := range []string{"a1@elm.example", "a2", "a3", "a4"} {
			last = w.User(name)
			last.Join(hub).OK()
			all = append(all, last.ID)
		}
		steps.EditAccount(last, last.ID, kithtest.V{"displayName": "ÉMILE 100%"}).OK()

		var paged []string
		for after, more := "", true; more; {
			page := hana.Community(hub, `members(first: 2, after: "`+after+`") { totalCount edges { node { contributor { id } } } pageInfo { hasNextPage endCursor } }`)
			page.Is("community.members.totalCount", 5)
			paged = append(paged, page.Strs("community.members.edges.#.node.contributor.id")...)
			after, more = page.Str("community.members.pageInfo.endCursor"), page.Get("community.members.pageInfo.hasNextPage").Bool()
		}
		kithtest.Same(t, paged, all...)

		search := func(viewer *kithtest.Actor, text string) []string {
			return viewer.Community(hub, `members(search: "`+text+`") { nodes { contributor { id } } }`).Strs("community.members.nodes.#.contributor.id")
		}
		kithtest.Same(t, search(hana, "émile"), last.ID)
		kithtest.Same(t, search(hana, "%"), last.ID)
		kithtest.Same(t, search(hana, "_"))
		kithtest.Same(t, search(hana, "@elm"), all[1])
		kithtest.Same(t, search(last, "@elm"))
		kithtest.Same(t, search(last, "@Han"), hana.ID)
		kithtest.Same(t, search(last, "@ana"))
		kithtest.Same(t, search(last, "@%"))

		olu := w.Unverified("Olu@QuayÄ.example")
		for _, text := range []string{"olu@quay", "@olu", "Olu@QuayÄ.example"} {
			w.Admin().Do(kithtest.Query(`users(search: %q) { nodes { id } }`, text)).Is("users.nodes.#.id", []string{olu.ID})
		}
	})
}

func TestAssigningSaysWhetherAnythingChanged(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		assign := func(community, who string) kithtest.Result {
			return hana.Mutate("assignMemberToCommunity", "AssignMemberInput", kithtest.V{"communityID": community, "contributorID": who}, "{ alreadyMember }")
		}
		assign(hub, hana.ID).Is("it.alreadyMember", true)
		hana.Bring(hub, ana, "Member")
		challenge := hana.Challenge(hub, "tides", false)
		assign(challenge, ana.ID).Is("it.alreadyMember", false)
		assign(challenge, ana.ID).Is("it.alreadyMember", true)
		assign(challenge, w.User("ben").ID).Is("it.alreadyMember", false)
	})
}
