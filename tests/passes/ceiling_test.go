package passes

import (
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// adminFor brings someone in for good, as an Admin for some days.
func (c *club) adminFor(name string, d time.Duration) *actor {
	who := c.User(name)
	c.owner.Bring(c.hub, who, "Member")
	steps.AssignUntil(c.owner, c.hub, who.ID, c.owner.Role(c.hub, "Admin"), c.endIn(d)).OK()
	return who
}

func TestAPassLendsNoPowerForLongerThanItsIssuerHasIt(t *testing.T) {
	inClub(t, func(_ *testing.T, c *club) {
		deputy, admin := c.adminFor("deputy", 5*day), V{"roleID": c.owner.Role(c.hub, "Admin")}
		steps.CreatePassType(deputy, c.hub, "Admins", admin).Fails("FORBIDDEN")
		plain, admins := steps.NewPassType(deputy, c.hub, "Plain"), steps.NewPassType(c.owner, c.hub, "Admins", admin)
		steps.IssuePass(deputy, plain, "dee@elm.example", nil).Is("it.expiresAt", nil)
		for _, holder := range []string{"dee@elm.example", c.ana.ID, deputy.Email} {
			steps.IssuePass(deputy, admins, holder, nil).Is("it.expiresAt", c.In(5*day))
		}
		steps.IssuePass(c.owner, admins, "eve@elm.example", c.In(9*day), V{"reference": "a"}).OK()
		steps.IssuePass(deputy, admins, "eve@elm.example", nil, V{"reference": "a"}).Is("it.expiresAt", c.In(9*day))

		moderator := c.User("moderator")
		c.owner.Bring(c.hub, moderator, "Moderator")
		steps.IssuePass(moderator, admins, c.ana.ID, c.In(day)).Fails("FORBIDDEN")
		steps.SetAdmission(c.owner, c.hub, V{"roleRules": []V{kithtest.With(admin, V{"method": "PASS", "emailPattern": "x*", "priority": 1})}}).OK()
		steps.IssuePass(moderator, plain, "x@elm.example", nil).Fails("FORBIDDEN")
	})
}

func TestAnAdminByAPassCannotKeepTheirPowerByAnother(t *testing.T) {
	inClub(t, func(_ *testing.T, c *club) {
		plain := steps.NewPassType(c.owner, c.hub, "Plain")
		c.issue(plain, c.ana, 5*day)
		c.ana.Join(c.hub).OK()
		steps.AssignRole(c.owner, c.hub, c.ana.ID, "Admin").OK()
		steps.IssuePass(c.ana, plain, c.ana.ID, nil).Fails("FORBIDDEN")

		c.issue(plain, c.ana, 8*day) // The Owner answers for it.
		steps.IssuePass(c.ana, plain, "alias@elm.example", nil).OK()
		steps.MoveTo(c.ana, "alias@elm.example")
		c.Advance(8*day - time.Second)
		c.has(c.ana, "Member", "Admin")
		c.Advance(time.Second)
		c.has(c.ana, "Member")
	})
}

func TestARoleHeldByAPassIsNotGivenForGoodByAStandIn(t *testing.T) {
	inClub(t, func(_ *testing.T, c *club) {
		deputy, moderator := c.adminFor("deputy", 5*day), c.owner.Role(c.hub, "Moderator")
		c.owner.Bring(c.hub, c.ana, "Member")
		pass := c.issue(steps.NewPassType(c.owner, c.hub, "Staff", V{"roleID": moderator}), c.ana, 0)
		steps.AssignUntil(deputy, c.hub, c.ana.ID, moderator, nil).OK()
		steps.RevokePass(c.owner, pass).OK()
		c.Advance(5 * day)
		c.has(c.ana, "Member")
	})
}

func TestAPassPutsNobodyOutOrDownWhomItsIssuerCouldNot(t *testing.T) {
	inClub(t, func(_ *testing.T, c *club) {
		plain, peer := steps.NewPassType(c.owner, c.hub, "Plain"), c.adminFor("peer", 0)
		pass := c.issue(plain, c.ana, 9*day, V{"reference": "a"})
		c.ana.Join(c.hub).OK()
		steps.AssignRole(c.owner, c.hub, c.ana.ID, "Admin").OK()
		steps.RevokePass(peer, pass).Fails("FORBIDDEN")
		steps.IssuePass(peer, plain, c.ana.ID, c.In(day), V{"reference": "a"}).Fails("FORBIDDEN")

		muted := steps.NewPassType(c.owner, c.hub, "Muted", V{"roleID": steps.NewRole(c.owner, c.hub, "Muted", 5, "", kithtest.Deny("SEND_MESSAGES"))})
		steps.IssuePass(peer, muted, c.ana.Email, nil).Fails("FORBIDDEN")
		steps.IssuePass(peer, muted, "alias@elm.example", nil).OK()
		steps.MoveTo(c.ana, "alias@elm.example")
		steps.Holds(c.ana, c.hub, "SEND_MESSAGES", true)
	})
}

func TestAPowerThatAWalletEarnsIsLentForADay(t *testing.T) {
	inClub(t, func(_ *testing.T, c *club) {
		admin, ben := c.owner.Role(c.hub, "Admin"), c.User("ben")
		steps.NewPassType(c.owner, c.hub, "Holders", token(nil), V{"roleID": admin})
		c.owner.Bring(c.hub, ben, "Member")
		wallet := c.holder(c.ana, "ana", 1000)
		c.checkFinds(c.ana, "HELD")
		steps.CreatePassType(c.ana, c.hub, "Admins", V{"roleID": admin}).Fails("FORBIDDEN")
		steps.AssignRole(c.ana, c.hub, ben.ID, "Moderator").OK()
		steps.Redeem(c.ana, steps.NewLink(c.ana, c.hub)).Fails("FORBIDDEN")
		steps.AssignRole(c.ana, c.hub, c.ana.ID, "Admin").OK()

		c.Chain.Give(wallet, 0)
		c.checkFinds(c.ana, "NOT_HELD")
		c.Advance(day)
		c.has(c.ana)
		c.has(ben, "Member")
	})
}

func TestRevokingTakesNoHighRoleThatARuleGives(t *testing.T) {
	inClub(t, func(_ *testing.T, c *club) {
		moderator := c.User("moderator")
		c.owner.Bring(c.hub, moderator, "Moderator")
		c.owner.Bring(c.hub, c.ana, "Member")
		plain := steps.NewPassType(c.owner, c.hub, "Plain")
		steps.SetAdmission(c.owner, c.hub, V{"roleRules": []V{{"method": "PASS", "roleID": c.owner.Role(c.hub, "Admin"), "priority": 1}}}).OK()
		pass := c.issue(plain, c.ana, 0)
		steps.Holds(moderator, c.hub, "GRANT", true)
		steps.RevokePass(moderator, pass).Fails("FORBIDDEN")
		c.has(c.ana, "Member", "Admin")
	})
}

func TestNobodyLengthensTheirMembershipByTheirOwnLink(t *testing.T) {
	inClub(t, func(_ *testing.T, c *club) {
		moderator, guest := c.owner.Role(c.hub, "Moderator"), c.User("guest")
		c.issue(steps.NewPassType(c.owner, c.hub, "Staff", V{"roleID": moderator}), c.ana, 5*day)
		c.ana.Join(c.hub).OK()
		steps.AssignMember(c.Admin(), V{"communityID": c.hub, "contributorID": guest.ID, "roleID": moderator, "expiresAt": c.In(5 * day)}).OK()
		for _, who := range []*actor{c.ana, guest} {
			steps.Redeem(who, steps.NewLink(who, c.hub)).Fails("FORBIDDEN")
			c.endsIn(who, 5*day)
		}
	})
}
