package passes

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/area/admission"
	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

func TestWhatCameByAPassLastsAsLongAsThePass(t *testing.T) {
	inClub(t, func(t *testing.T, c *club) {
		patrons, elsewhere := c.patrons(), c.ana.On(c.Replica())
		steps.Holds(elsewhere, c.hub, "COMMUNITY_JOIN", false)
		rules := steps.PublishRules(c.owner, c.hub, "Be kind.")
		pass := c.issue(patrons, c.ana, 30*day, V{"reference": "order-1"})
		steps.Holds(elsewhere, c.hub, "COMMUNITY_JOIN", true)
		steps.Hears(c.ana, 1, "You have been given a pass")
		c.ana.Join(c.hub).Fails("RULES_NOT_ACCEPTED")
		c.ana.Join(c.hub, rules).Is("it.route", "PASS")
		c.endsIn(c.ana, 30*day)

		if renewed := c.issue(patrons, c.ana, 60*day, V{"reference": "order-1"}); renewed != pass {
			t.Errorf("the same reference made another pass")
		}
		c.endsIn(c.ana, 60*day)
		c.Advance(60*day - time.Microsecond)
		c.has(c.ana, "Patron")
		c.Advance(time.Microsecond) // No chore has run.
		kithtest.Same(t, steps.Privileges(elsewhere, c.hub), "COMMUNITY_APPLY")

		c.RunChores()
		c.logSays("issued the pass Patrons to ana-club in club, until")
		c.logSays("ana-club joined club by a pass with the role Patron")
		c.logSays("The membership of ana-club in club ended with a pass")
		c.logSays("ana-club came to the end of the pass Patrons in club")
	})
}

func TestRevokingTakesOnlyWhatThePassGave(t *testing.T) {
	inClub(t, func(t *testing.T, c *club) {
		patrons, plain, ben := c.patrons(), steps.NewPassType(c.owner, c.hub, "Plain"), c.User("ben")
		c.owner.Bring(c.hub, ben, "Guest")
		bens := c.issue(patrons, ben, 0)
		c.has(ben, "Guest", "Patron")
		kithtest.RefusedFor(t, steps.DropRole(c.owner, c.hub, ben.ID, "Patron"), "BAD_USER_INPUT", "roleID")
		steps.Sync(c.owner, c.hub, []V{{"email": ben.Email, "roles": []string{"Guest"}}}).Is("it.unchanged", 1)
		steps.RevokePass(c.owner, bens).OK()
		steps.RevokePass(c.owner, bens).OK()
		c.has(ben, "Guest")

		bens = c.issue(patrons, ben, 0)
		steps.AssignRole(c.owner, c.hub, ben.ID, "Patron").OK() // It ends when the pass's does, and must outlive it all the same.
		steps.RevokePass(c.owner, bens).OK()
		c.has(ben, "Guest", "Patron")

		first, second := c.issue(patrons, c.ana, 0), c.issue(plain, c.ana, 10*day)
		c.ana.Join(c.hub).OK()
		c.has(c.ana, "Patron", "Member")
		steps.RevokePass(c.owner, first).OK()
		c.has(c.ana, "Member")
		c.endsIn(c.ana, 10*day)
		steps.RevokePass(c.owner, second).OK()
		c.has(c.ana)
		c.ana.Join(c.hub).Fails("FORBIDDEN")
	})
}

func TestAPassToAnAddressTellsNothingOfWhoseItIs(t *testing.T) {
	inClub(t, func(t *testing.T, c *club) {
		patrons := c.patrons(V{"autoJoin": true})
		known := steps.IssuePass(c.owner, patrons, strings.ToUpper(c.ana.Email), nil, V{"reference": "a"}).Is("it.holder", nil)
		steps.IssuePass(c.owner, patrons, "dee@elm.example", nil).Is("it.holder", nil)
		steps.IssuePass(c.owner, patrons, c.ana.ID, nil, V{"reference": "a"}).Fails("ALREADY_EXISTS")
		seen := c.owner.Community(c.hub, `passes { nodes { holder { id } } } found: passes(search: "Someone") { totalCount }
			auditLog { nodes { sentence contributor { id } } }`).OK()
		if strings.Contains(seen.Body, c.ana.ID) || strings.Contains(seen.Body, "ana-club") {
			t.Errorf("the owner learns who has the address: %s", seen.Body)
		}
		c.has(c.ana) // A pass enrols no stranger.

		unproven := c.Unverified("dee@elm.example")
		steps.Holds(unproven, c.hub, "COMMUNITY_JOIN", false)
		dee := c.User("dee")
		steps.MoveTo(dee, "dee@elm.example")
		c.has(dee)
		dee.Join(c.hub).Is("it.route", "PASS")
		c.ana.Join(c.hub).OK()
		steps.IssuePass(c.owner, patrons, c.ana.ID, c.In(day), V{"reference": "a"}).Is("it.id", known.Str("it.id")).Is("it.holder.id", c.ana.ID)
		c.owner.Community(c.hub, `passes(search: "elm") { nodes { holder { id } } }`).Is("community.passes.nodes.#.holder.id", []string{dee.ID})

		steps.IssuePass(c.owner, patrons, "eve@elm.example", nil).OK()
		steps.Sync(c.Admin(), c.owner.Hub("other"), []V{{"email": "eve@elm.example"}}).Is("it.usersCreated", 1)
		steps.Holds(c.User("eve@elm.example"), c.hub, "COMMUNITY_JOIN", true)

		steps.CloseAccount(dee)
		steps.CloseAccount(unproven)
		fixture.ExportLacks(t, c.World, "dee@elm.example")
	})
}

func TestAPassToAnAddressWaitsForAnAddedMemberToTakePart(t *testing.T) {
	inClub(t, func(t *testing.T, c *club) {
		wing, moderator := c.owner.Challenge(c.hub, "wing", false), c.User("moderator")
		c.owner.Bring(c.hub, c.ana, "Member")
		c.owner.Bring(c.hub, moderator, "Member")
		c.owner.Bring(wing, moderator, "Admin")
		steps.AssignMember(moderator, V{"communityID": wing, "contributorID": c.ana.ID}).Str("it.membership.route")
		steps.IssuePass(moderator, steps.NewPassType(c.owner, wing, "Guests", V{"roleID": c.owner.Role(c.hub, "Guest")}), c.ana.Email, nil).Is("it.holder", nil)
		steps.HasRoles(c.World, wing, c.ana.ID, "Member")
		steps.Say(c.ana, wing, "Hello.").OK()
		steps.HasRoles(c.World, wing, c.ana.ID, "Member", "Guest")
	})
}

func TestAutoJoinAddsOnlyThoseInsideWhoOweNothingAndHaveNotLeft(t *testing.T) {
	inClub(t, func(t *testing.T, c *club) {
		lounge := c.owner.Challenge(c.hub, "lounge", true)
		seats := steps.NewPassType(c.owner, lounge, "Seats", V{"autoJoin": true})
		inside, leaver, owing := c.User("inside"), c.User("leaver"), c.User("owing")
		for _, who := range []*actor{inside, leaver, owing} {
			c.owner.Bring(c.hub, who, "Member")
		}
		c.owner.Bring(lounge, leaver, "Member")
		leaver.Leave(lounge).OK()
		for _, who := range []*actor{c.ana, inside, leaver} {
			c.issue(seats, who, day, V{"reference": who.ID})
		}
		kithtest.Same(t, slices.DeleteFunc(steps.Members(c.owner, lounge), func(id string) bool { return id == c.owner.ID }), inside.ID)

		c.Advance(2 * day) // Running out is not leaving, whether or not a chore has seen it.
		c.issue(seats, inside, day, V{"reference": inside.ID})
		steps.StandsAs(inside, lounge, "MEMBER")

		steps.PublishRules(c.owner, lounge, "Hush.")
		c.issue(seats, owing, day)
		steps.StandsAs(owing, lounge, "NOT_MEMBER")
		steps.Holds(owing, lounge, "COMMUNITY_JOIN", true)
	})
}

func TestABillingSystemIssuesManyAtOnceOrNone(t *testing.T) {
	inClub(t, func(t *testing.T, c *club) {
		patrons, billing, firm := c.patrons(), c.owner.Service(c.hub, "MANAGE"), c.ana.Organization("firm")
		issue := func(holders ...string) kithtest.Result {
			var inputs []V
			for _, holder := range holders {
				inputs = append(inputs, V{"typeID": patrons, "holder": holder, "expiresAt": c.In(day)})
			}
			return billing.Do(`mutation($inputs: [IssuePassInput!]!) { it: issuePasses(inputs: $inputs) { id } }`, V{"inputs": inputs})
		}
		refusal := issue(firm, "not an address")
		if kithtest.RefusedFor(t, refusal, "BAD_USER_INPUT", "holder"); kithtest.Extension(refusal, "index").Int() != 1 {
			t.Errorf("the refusal does not name its item: %s", refusal.Body)
		}
		issue(slices.Repeat([]string{firm}, 101)...).Fails("LIMIT_EXCEEDED")
		billing.Community(c.hub, "passes { totalCount }").Is("community.passes.totalCount", 0)

		ids := issue(firm, "dee@elm.example").Strs("it.#.id")
		c.ana.Mutate("joinCommunity", "JoinCommunityInput", V{"communityID": c.hub, "contributorID": firm}, "{ route }").Is("it.route", "PASS")
		billing.Do(`mutation($ids: [ID!]!, $end: Time) { renewPasses(ids: $ids, expiresAt: $end) { id } }`, V{"ids": ids, "end": c.In(9 * day)}).OK()
		c.Advance(3 * day)
		c.RunChores()
		steps.HasRoles(c.World, c.hub, firm, "Patron")
		steps.Hears(c.ana, 1, "firm's membership of club ends on")
		billing.Do(`mutation($ids: [ID!]!) { revokePasses(ids: $ids) }`, V{"ids": ids}).OK()
		steps.HasRoles(c.World, c.hub, firm)
		billing.Community(c.hub, "passes(ended: true) { totalCount }").Is("community.passes.totalCount", 2)
	})
}

func TestAHolderIsWarnedOnceBeforeTheEnd(t *testing.T) {
	inClub(t, func(t *testing.T, c *club) {
		patrons, ben := c.patrons(), c.User("ben")
		c.owner.Bring(c.hub, ben, "Member")
		c.issue(patrons, c.ana, 30*day)
		c.issue(patrons, ben, 30*day)
		c.ana.Join(c.hub).OK()
		c.Advance(24 * day)
		c.RunChores()
		if news := steps.News(c.ana); len(news) != 2 || !strings.Contains(strings.Join(news, " "), "Your membership of club ends on") {
			t.Errorf("she should hear of her pass, and once of its end: %q", news)
		}
		steps.Hears(ben, 1, "Your temporary role in club ends on")
	})
}

func TestATypeIsClosedWhileItIsHeldAndDeletedAfter(t *testing.T) {
	inClub(t, func(t *testing.T, c *club) {
		patrons := c.patrons()
		steps.CreatePassType(c.owner, c.hub, "patrons").Fails("ALREADY_EXISTS")
		steps.CreatePassType(c.owner, c.hub, "Owners", V{"roleID": c.owner.Role(c.hub, "Owner")}).Fails("FORBIDDEN")
		kithtest.RefusedFor(t, steps.CreatePassType(c.owner, c.hub, "Odd", V{"guild": V{"guildID": 1, "guildRoleID": 1}}), "BAD_USER_INPUT", "guild")
		steps.DeleteRole(c.owner, c.patron).Fails("BAD_USER_INPUT")
		c.issue(patrons, c.ana, day, V{"reference": "a"})
		remove := kithtest.Mutation(`deletePassType(id: %q)`, patrons)
		c.owner.Do(remove).Fails("BAD_USER_INPUT")

		c.owner.Do(kithtest.Mutation(`updatePassType(id: %q, input: {closed: true, name: "Old"}) { id }`, patrons)).OK()
		c.owner.Do(kithtest.Mutation(`updatePassType(id: %q, input: {name: "New"}, replaces: {name: "Patrons"}) { id }`, patrons)).Fails("CONFLICT")
		kithtest.RefusedFor(t, steps.IssuePass(c.owner, patrons, "dee@elm.example", nil), "BAD_USER_INPUT", "typeID")
		c.issue(patrons, c.ana, 2*day, V{"reference": "a"})
		c.ana.Join(c.hub).OK()

		c.Advance(2 * day)
		steps.SetAdmission(c.owner, c.hub, V{"customLogic": "DOMAIN AND PASS"}).OK()
		kithtest.FailsSaying(t, c.owner.Do(remove), "BAD_USER_INPUT", "names passes")
		steps.SetAdmission(c.owner, c.hub, V{"customLogic": nil}).OK()
		c.owner.Do(remove).OK()
		c.RunChores()
		c.logSays("deleted the type of pass Old in club")
		steps.DeleteRole(c.owner, c.patron).OK()
	})
}

func TestAMergeMovesPassesAndLengthensNothing(t *testing.T) {
	inClub(t, func(_ *testing.T, c *club) {
		patrons, into := c.patrons(), c.User("into")
		pass := c.issue(patrons, c.ana, 0)
		c.ana.Join(c.hub).OK()
		steps.EnrolFor(c.hub, into, 5*day)
		steps.Merge(c.Admin(), c.ana.ID, into.ID).OK()
		c.has(into, "Member", "Patron")
		c.endsIn(into, 0)
		steps.RevokePass(c.owner, pass).OK()
		c.has(into, "Member")
		c.endsIn(into, 5*day)
	})
}

func TestAPassShowsASecretHubToItsHolderAndOpensAClosedSignUp(t *testing.T) {
	inClub(t, func(t *testing.T, c *club) {
		steps.SetDiscoverability(c.owner, c.hub, "SECRET").OK()
		patrons := c.patrons()
		pass := steps.IssuePass(c.owner, patrons, c.ana.Email, nil).Str("it.id")
		c.ana.Do(`{ hubs { nodes { id } } myPasses { nodes { holder { id } } } }`).Is("hubs.nodes.#.id", []string{c.hub}).Is("myPasses.nodes.0.holder.id", c.ana.ID)
		steps.RevokePass(c.owner, pass).OK()
		c.ana.Community(c.hub, "id").Is("community", nil)

		steps.IssuePass(c.owner, patrons, "dee@elm.example", nil).OK()
		for address, want := range map[store.Key]bool{"dee@elm.example": true, "eve@elm.example": false} {
			if got, err := admission.Expects(engine.From(c.System()), address, ""); got != want || err != nil {
				t.Errorf("%s is expected: %v, %v", address, got, err)
			}
		}
	})
}

func TestAPassShowsNothingOfACommunityThatItsHolderCannotSee(t *testing.T) {
	inClub(t, func(_ *testing.T, c *club) {
		const mine = `{ myPasses { nodes { type { community { id } } } } }`
		c.issue(c.patrons(), c.ana, 0)
		steps.SetDiscoverability(c.owner, c.hub, "SECRET").OK()
		c.ana.Do(mine).Is("myPasses.nodes.0.type.community.id", c.hub)
		steps.Ban(c.owner, c.hub, c.ana.ID).OK()
		c.ana.Do(mine).OK().Is("myPasses.nodes.0.type.community", nil)
	})
}
