package passes

import (
	"fmt"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestWithNoTypeOfPassAdmissionIsAsItWas(t *testing.T) {
	inClub(t, func(t *testing.T, c *club) {
		steps.AttestedDomain(c.owner, c.hub, "oak.example")
		steps.SetAdmission(c.owner, c.hub, V{"combineMethod": "ALL", "emailList": V{"enabled": false}, "invites": V{"enabled": false}}).OK()
		answers := func() string {
			return steps.Admission(c.owner, c.hub, "methods { method } priority whoGetsIn { matched entry { outcome reasons { text } } }").OK().Body +
				c.owner.Do(kithtest.Query(`testAdmission(communityID: %q, email: "a@oak.example") { admitted matched reasons { text } }`, c.hub)).OK().Body +
				steps.SetAdmission(c.owner, c.hub, V{"customLogic": "PASSED"}).Fails("BAD_USER_INPUT").Body +
				steps.Explain(c.ana, c.hub, "COMMUNITY_JOIN").OK().Body
		}
		before := answers()
		if strings.Contains(strings.ReplaceAll(strings.ToLower(before), "passed", ""), "pass") {
			t.Errorf("passes are spoken of: %s", before)
		}
		for field, value := range (V{
			"customLogic": "DOMAIN AND PASS", "priority": []string{"PASS"},
			"roleRules":    []V{{"method": "PASS", "priority": 1, "roleID": c.patron}},
			"cleanupRules": []V{{"method": "PASS", "action": "NOTIFY", "afterSeconds": 60}},
		}) {
			kithtest.RefusedFor(t, steps.SetAdmission(c.owner, c.hub, V{field: value}), "BAD_USER_INPUT", field)
		}

		patrons := c.patrons()
		steps.Holds(c.ana, c.hub, "COMMUNITY_JOIN", false) // Every method must match, and there is one more.
		steps.SetAdmission(c.owner, c.hub, V{"priority": []string{"PASS"}}).OK()
		steps.Admission(c.owner, c.hub, "priority").Is("community.it.priority", []string{"PASS", "EMAIL_LIST", "DOMAIN", "INVITE"})
		c.owner.Do(kithtest.Mutation(`deletePassType(id: %q)`, patrons)).OK()
		if after := answers(); after != before {
			t.Errorf("before: %s\n after: %s", before, after)
		}
	})
}

func TestAPassComposesWithADomain(t *testing.T) {
	inClub(t, func(t *testing.T, c *club) {
		patrons, outsider := c.patrons(), c.User("dee@elm.example")
		steps.AttestedDomain(c.owner, c.hub, "oak.example")
		steps.SetAdmission(c.owner, c.hub, V{"combineMethod": "CUSTOM", "customLogic": "DOMAIN AND PASS"}).OK()
		c.ana.Join(c.hub).Fails("FORBIDDEN")
		c.issue(patrons, outsider, day)
		outsider.Join(c.hub).Fails("FORBIDDEN")
		steps.IssuePass(c.owner, patrons, c.ana.Email, c.In(day)).OK()

		try := func(arguments string) kithtest.Result {
			return c.owner.Do(kithtest.Query(`it: testAdmission(communityID: %q, %s) { matched role { name } entry { outcome endsAt } }`, c.hub, arguments))
		}
		try(`email: "x@oak.example"`).Is("it.matched", []string{"DOMAIN"}).Is("it.entry.outcome", "APPLIES")
		try(fmt.Sprintf(`email: "x@oak.example", passTypeID: %q`, patrons)).Is("it.role.name", "Patron").Is("it.entry.outcome", "JOINS")
		try(fmt.Sprintf(`email: %q`, c.ana.Email)).Is("it.entry.endsAt", c.In(day))
		steps.Admission(c.owner, c.hub, "whoGetsIn { matched passTypes entry { outcome } }").
			Is(`community.it.whoGetsIn.#(entry.outcome=="JOINS").matched`, []string{"DOMAIN", "PASS"}).
			Is(`community.it.whoGetsIn.#(entry.outcome=="JOINS").passTypes`, []string{"Patrons"})
		if why := steps.Explain(c.ana, c.hub, "COMMUNITY_JOIN"); !strings.Contains(why.Body, "hold the pass") {
			t.Errorf("the explanation lacks the pass: %s", why.Body)
		}

		c.ana.Join(c.hub).Is("it.route", "PASS")
		c.endsIn(c.ana, day)
		if why := steps.Explain(c.ana, c.hub, "lounge.enter"); !strings.Contains(why.Body, "by a pass") {
			t.Errorf("the explanation lacks the pass: %s", why.Body)
		}
		steps.MoveTo(c.ana, "ana@elm.example")
		c.has(c.ana)
	})
}

func TestSomeoneWhoCouldComeInWithoutThePassStaysAfterIt(t *testing.T) {
	inClub(t, func(_ *testing.T, c *club) {
		patrons, invited, anyone := c.patrons(), c.User("invited@elm.example"), c.User("anyone@elm.example")
		steps.AttestedDomain(c.owner, c.hub, "oak.example")
		steps.InviteAs(c.owner, c.hub, invited.ID, "Member")
		for _, who := range []*actor{c.ana, invited, anyone} {
			c.issue(patrons, who, day)
		}
		c.ana.Join(c.hub).Is("it.route", "DOMAIN")
		invited.Join(c.hub).Is("it.route", "INVITATION")
		c.owner.Prefer(c.hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		anyone.Join(c.hub).Is("it.route", "JOINED")
		for _, roles := range [][]string{{"Member", "Patron"}, {"Member"}} {
			for _, who := range []*actor{c.ana, invited, anyone} {
				c.has(who, roles...)
			}
			c.Advance(day)
		}
	})
}

func TestAPassKeepsATrialMemberInAndProlongsNoOtherRole(t *testing.T) {
	inClub(t, func(_ *testing.T, c *club) {
		patrons, wing := c.patrons(), c.owner.Challenge(c.hub, "wing", false)
		steps.Redeem(c.ana, steps.NewLink(c.owner, c.hub, V{"roleID": c.owner.Role(c.hub, "Moderator"), "membershipSeconds": kithtest.Seconds(7 * day)})).OK()
		c.owner.Bring(wing, c.ana, "Admin")
		pass := c.issue(patrons, c.ana, 30*day)
		c.endsIn(c.ana, 30*day)
		steps.RevokePass(c.owner, pass).OK()
		c.endsIn(c.ana, 7*day)

		c.issue(patrons, c.ana, 30*day)
		c.Advance(7 * day)
		c.has(c.ana, "Patron")
		steps.HasRoles(c.World, wing, c.ana.ID, "Guest")
	})
}

func TestAnEndByHandHoldsAMembershipBesideThePass(t *testing.T) {
	inClub(t, func(t *testing.T, c *club) {
		c.issue(c.patrons(), c.ana, 10*day)
		c.ana.Join(c.hub).OK()
		kithtest.RefusedFor(t, steps.ExtendMembership(c.owner, c.hub, c.ana.ID, c.In(5*day)), "BAD_USER_INPUT", "expiresAt")
		steps.ExtendMembership(c.owner, c.hub, c.ana.ID, nil).OK()
		c.Advance(10 * day)
		c.has(c.ana, "Member")
	})
}

func TestALinkThatNeedsAPassLetsInOnlyWhileThatLasts(t *testing.T) {
	inClub(t, func(t *testing.T, c *club) {
		patrons, ben, cy := c.patrons(), c.User("ben"), c.User("cy")
		steps.SetAdmission(c.owner, c.hub, V{"combineMethod": "CUSTOM", "customLogic": "INVITE AND PASS"}).OK()
		code := steps.NewLink(c.owner, c.hub)
		kithtest.FailsSaying(t, steps.Redeem(c.ana, code), "FORBIDDEN", "asks for a pass")
		c.issue(patrons, c.ana, day)
		steps.Redeem(c.ana, code).OK()
		c.endsIn(c.ana, day)

		steps.SetAdmission(c.owner, c.hub, V{"invites": V{"requireApproval": true}}).OK()
		c.issue(patrons, ben, day)
		c.owner.Accept(steps.Redeem(ben, code).Str("it.application.id")).OK()
		c.endsIn(ben, day)
		pass := c.issue(patrons, cy, day)
		application := steps.Redeem(cy, code).Str("it.application.id")
		steps.RevokePass(c.owner, pass).OK()
		kithtest.FailsSaying(t, c.owner.Accept(application), "FORBIDDEN", "hold none now")
	})
}

func TestRoleRulesAndCleanupRulesKnowPasses(t *testing.T) {
	inClub(t, func(_ *testing.T, c *club) {
		plain, ben := steps.NewPassType(c.owner, c.hub, "Plain"), c.User("ben")
		steps.SetAdmission(c.owner, c.hub, V{"roleRules": []V{{"method": "PASS", "emailPattern": "ana-*", "priority": 1, "roleID": c.patron}}}).OK()
		steps.SetCleanup(c.owner, c.hub, "PASS", "REMOVE", "afterSeconds", kithtest.Seconds(20*day))
		c.owner.Bring(c.hub, c.ana, "Guest")
		c.issue(plain, c.ana, day)
		c.issue(plain, ben, 0)
		ben.Join(c.hub).OK()
		c.has(c.ana, "Guest", "Member", "Patron")
		c.has(ben, "Member")
		c.endsIn(ben, 20*day)
		c.Advance(day)
		c.has(c.ana, "Guest")
	})
}
