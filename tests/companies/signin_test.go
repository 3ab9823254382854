package companies

import (
	"crypto/rand"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/area/connections"
	"github.com/kith-server/kith/internal/dev/dnstest"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

const ana = "ana@oak.example"

func TestANewcomerSignsInAndIsAMember(t *testing.T) {
	inEachProtocol(t, func(t *testing.T, c *connection) {
		c.Anonymous().Do(`{ signInOptions { companies } a: signInCompany(email: "X@Oak.example") { path enforced } b: signInCompany(email: "x@sub.oak.example") { path } }`).
			Is("signInOptions.companies", true).Is("a", V{"path": "/auth/sso/" + c.id + "/start", "enforced": false}).Is("b", nil)
		if c.userID("tester@oak.example") != "" {
			t.Error("the test made an account")
		}
		b := c.signIn("1", ana)
		isSignedInAs(b, ana)
		b.Do(kithtest.Query(`community(id: %q) { myMembership { route } }`, c.org)).Is("community.myMembership.route", "SSO")
		c.lastAttempt("SIGN_IN", false, "Signed in.")

		isSignedInAs(c.signIn("1", "renamed@oak.example"), ana) // She is known by her subject.
		steps.Ban(c.owner, c.org, c.userID(ana)).OK()
		c.signIn("1", ana)
		c.has(ana, c.org)
		c.lastAttempt("SIGN_IN", false, "banned")

		steps.PublishRules(c.owner, c.org, "Be kind.")
		c.signIn("2", "ben@oak.example").Do(kithtest.Query(`community(id: %q) { myMembershipStatus }`, c.org)).Is("community.myMembershipStatus", "INVITATION_PENDING")
	}, func(o *kithtest.Options) { o.App.SignUp = "invited" })
}

// Case 112.
func TestAConnectionVouchesOnlyForItsOwnDomains(t *testing.T) {
	inEachProtocol(t, func(t *testing.T, c *connection) {
		elm := newCompany(c.World, c.smtp, "elm")
		elm.connect(newOIDC(c.World))
		for _, email := range []string{"owner@elm.example", "new@elm.example", "x@sub.oak.example", "x@oak.example.elm.example", "weiß@oak.example", ""} {
			c.refuses("1", email, "wrong_domain")
		}
		c.refuses("1", "owner@elm.example", "wrong_domain")
		c.lastAttempt("SIGN_IN", true, "an address at elm.example")
		if c.userID("new@elm.example") != "" {
			t.Error("an account was made")
		}

		b := c.signIn("1", ana)
		c.refuses("1", "owner@elm.example", "wrong_domain")
		steps.EditAccount(c.Admin(), c.userID(ana), V{"platformAdmin": true}).OK()
		isSignedInAs(b, "")
		c.refuses("1", ana, "platform_admin")
		c.refuses("another", ana, "platform_admin")

		c.signIn("2", "ben@oak.example")
		steps.EditAccount(c.Admin(), c.userID("ben@oak.example"), V{"email": "ben@home.example", "emailVerified": true}).OK()
		c.refuses("2", "ben@oak.example", "moved")

		c.signIn("3", "cy@oak.example")
		steps.Suspend(c.Admin(), c.userID("cy@oak.example")).OK()
		c.refuses("3", "cy@oak.example", "suspended")
	})
}

func TestAnAccountInUseIsTiedOnlyOnceItsHolderConfirms(t *testing.T) {
	inEachProtocol(t, func(t *testing.T, c *connection) {
		holder := c.User(ana)
		began := c.refuses("1", ana, "confirm_by_mail")
		code := c.MailedCode(c.smtp, ana)
		c.Anonymous().Do(kithtest.Query(`signInLink(code: %q) { purpose email }`, code)).Is("signInLink", V{"purpose": "CONFIRM_CONNECTION", "email": ana})
		holder.Browser().Confirm(code).Fails("FORBIDDEN") // She did not begin this sign-in, and must not hand it her account.
		c.has(ana, c.org)
		if answer := began.Confirm(code).Fails(""); !strings.Contains(answer.Body, "/back") {
			t.Error(answer.Body)
		}
		isSignedInAs(began, ana)
		began.Confirm(code).Fails("LINK_UNUSABLE")
		c.has(ana, c.org, "Member")
		c.signIn("1", ana)

		// Being signed in is not enough: a page could send her through the provider unawares.
		own := c.owner.Browser()
		page := c.try(own, "2", c.owner.Email)
		c.refuses("2", c.owner.Email, "confirm_by_mail")
		own.Confirm(page.Fragment).Fails("")
		c.signIn("2", c.owner.Email)

		for range 5 {
			c.refuses("3", ana, "confirm_by_mail")
		}
		c.refuses("3", ana, "failed")
	})
}

func TestANewIssuerNeedsApprovalAndEachHoldersConfirmation(t *testing.T) {
	inEachProtocol(t, func(t *testing.T, c *connection) {
		c.signIn("1", ana)
		c.User("ben@oak.example")
		waiting := c.refuses("2", "ben@oak.example", "confirm_by_mail")
		old := *c
		c.provider = newSAML(c.World)
		if old.protocol() == "OIDC" {
			c.provider = newOIDC(c.World)
		}
		c.save().Is("it.needsApproval", true).Is("it.asksPeopleAgain", true)
		c.activate(c.owner).Fails("BAD_USER_INPUT")
		c.review(c.Admin(), true).Fails("CONFLICT")
		if problem := c.test("x@elm.example"); !strings.Contains(problem, "elm.example") {
			t.Errorf("the test says %q", problem)
		}
		c.activate(c.owner).Fails("BAD_USER_INPUT")
		c.test(ana)
		c.activate(c.owner).OK()
		c.review(c.owner, true).Fails("FORBIDDEN")
		c.review(c.Admin(), false).Is("it.declined", true)
		steps.Hears(c.owner, 1, "declined")
		hers := old.signIn("1", ana)

		c.activate(c.owner).OK()
		seen := c.Admin().Do(`{ ssoApprovals { nodes { revision } } }`).Str("ssoApprovals.nodes.0.revision")
		c.save().OK()
		c.test(ana)
		c.activate(c.owner).OK()
		c.Admin().Do(kithtest.Mutation(`reviewSso(id: %q, revision: %s, approve: true) { id }`, c.id, seen)).Fails("CONFLICT")
		c.review(c.Admin(), true).OK()
		steps.Hears(c.Admin(), 4, "Approve or decline")

		isSignedInAs(hers, "")
		c.refuses("1", ana, "confirm_by_mail")
		waiting.Confirm(c.MailedCode(c.smtp, "ben@oak.example")).Fails("LINK_UNUSABLE")
	})
}

// Case 114, but for the certificates.
func TestEnforcingStopsMailedLinksAndLeavesAWayBack(t *testing.T) {
	inEachProtocol(t, func(t *testing.T, c *connection) {
		const ben, root = "ben@oak.example", "root@oak.example"
		steps.EditAccount(c.Admin(), c.User(root).ID, V{"platformAdmin": true}).OK()
		byMail := map[string]*browser{}
		for _, email := range []string{ben, root, "x@elm.example", "x@sub.oak.example"} {
			byMail[email] = c.Browser().SignIn(c.smtp, email)
		}
		c.Browser().RequestLink(ben, "").OK()
		early := c.MailedCode(c.smtp, ben)
		c.enforce(true).Fails("BAD_USER_INPUT")
		through := c.signIn("1", ana)
		c.enforce(true).OK()

		isSignedInAs(through, ana)
		for email, b := range byMail {
			if email == ben {
				email = ""
			}
			isSignedInAs(b, email)
		}
		c.Browser().Confirm(early).Fails("FORBIDDEN")
		c.Browser().RequestLink(ben, "").Is("it", true)
		if mail := c.smtp.Wait(ben).Text; strings.Contains(mail, "#") || !strings.Contains(mail, c.id+"/start") {
			t.Errorf("the mail is %q", mail)
		}
		isSignedInAs(c.Browser().SignIn(c.smtp, root), root)

		colleague := c.User("it@elm.example")
		c.Admin().Bring(c.org, colleague, "Admin")
		c.smtp.Wait(c.owner.Email) // That of the approval.
		back := c.Browser().SignIn(c.smtp, c.owner.Email)
		c.RunChores()
		isSignedInAs(back, c.owner.Email)
		steps.Hears(colleague, 1, "has signed in by a mailed link")
		c.Advance(time.Hour)
		isSignedInAs(back, "")

		// An address that comes into the domain later is caught by the chore.
		steps.EditAccount(c.Admin(), c.userID("x@elm.example"), V{"email": "x@oak.example", "emailVerified": true}).OK()
		c.RunChores()
		isSignedInAs(byMail["x@elm.example"], "")

		c.owner.Do(kithtest.Mutation(`deleteSso(id: %q)`, c.id)).OK()
		isSignedInAs(through, "")
		c.refuses("1", ana, "no_connection")
		isSignedInAs(c.Browser().SignIn(c.smtp, ben), ben)
		c.has(ana, c.org, "Member")
	})
}

func TestALapsedProofStopsAConnectionAndFreesItsDomain(t *testing.T) {
	t.Parallel()
	dns := dnstest.New(t)
	kithtest.Each(t, func(t *testing.T, database string) {
		smtp := mailtest.New(t, mailtest.Options{})
		w := kithtest.New(t, database, onLoopback, kithtest.WithJobs, func(o *kithtest.Options) { o.App.DNSResolver, o.App.SMTP = dns.Addr, smtp.URL() })
		oak, elm := newCompany(w, smtp, "oak"), newCompany(w, smtp, "elm")
		oak.domain = strings.ToLower(rand.Text()) + ".example"
		elm.domain = oak.domain
		email, record := "ana@"+oak.domain, "_kith-challenge."+oak.domain
		value := steps.AddDomain(oak.owner, oak.org, oak.domain).Str("it.recordValue")
		unproven := &connection{company: oak, provider: newOIDC(w), id: steps.NewSso(oak.owner, oak.org, "Early", "OIDC")}
		kithtest.RefusedFor(t, unproven.save(), "BAD_USER_INPUT", "domains")
		dns.SetTXT(record, value)
		steps.VerifyDomain(oak.owner, oak.org, oak.domain).OK()
		first, person := oak.connect(newOIDC(w)), oak.hire(email)
		first.signIn("1", email)
		first.enforce(true).OK()

		steps.AttestedDomain(elm.owner, elm.org, elm.domain)
		second := elm.draft(newSAML(w))
		second.test(email)
		second.activate(elm.owner).Fails("ALREADY_EXISTS")

		dns.Remove(record)
		w.Advance(25 * time.Hour)
		w.RunChores()
		first.refuses("1", email, "wrong_domain")
		first.read("idleDomains").Is("idleDomains", []string{oak.domain})
		isSignedInAs(w.Browser().SignIn(smtp, email), email)
		oak.scim(403, "POST", "/Users", V{"userName": "ben@" + oak.domain})
		oak.lastAttempt("SCIM", true, "has lapsed")
		oak.setActive(person, false)
		oak.scim(403, "PUT", "/Users/"+person, V{"userName": email, "active": true})

		second.switchOn()
		second.refuses("1", email, "confirm_by_mail")
	})
}

func TestOnlyALastingAdminSeesToAConnection(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		made, standIn := c.draft(newOIDC(c.World)), c.User("temp")
		c.owner.Bring(c.org, standIn, "Member")
		steps.AssignUntil(c.owner, c.org, standIn.ID, c.owner.Role(c.org, "Admin"), c.In(time.Hour)).OK()
		kithtest.FailsSaying(t, steps.SaveSsoDraft(standIn, made.id, kithtest.With(made.settings(), V{"domains": []string{c.domain}})), "FORBIDDEN", "only for a while")
		made.activate(c.directory).Fails("FORBIDDEN")
		made.activate(c.Service("ACT_FOR_USERS").For(c.owner.ID)).Fails("FORBIDDEN")
		for _, b := range []*browser{c.Browser(), standIn.Browser(), c.owner.Browser().With("Sec-Fetch-Site", "cross-site")} {
			wantError(t, b.Visit("/auth/sso/"+made.id+"/start?test=true", nil), "no_connection")
		}
		made.refuses("1", ana, "no_connection")
	})
}

func TestTheOperatorSaysWhoMayConnect(t *testing.T) {
	inEachProtocol(t, func(t *testing.T, c *connection) {
		c.signIn("1", ana)
		c.Admin().Do(`{ ssoApprovals { totalCount } }`).Is("ssoApprovals.totalCount", 0)
		steps.Hears(c.Admin(), 0, "Approve")
		c.enforce(true).OK()

		off := kithtest.New(t, c.App.Config.Database, func(o *kithtest.Options) { o.App.SSO.Policy = connections.Off })
		wantError(t, off.Browser().Visit("/auth/sso/"+c.id+"/start", nil), "no_connection")
		off.Anonymous().Do(`{ signInOptions { companies ssoAllowed } signInCompany(email: "ana@oak.example") { path } }`).
			Is("signInOptions", V{"companies": false, "ssoAllowed": false}).Is("signInCompany", nil)
		c.owner.On(off).Mutate("createSso", "CreateSsoInput", V{"organizationID": c.org, "name": "x", "protocol": "SAML"}, "{ id }").Fails("FORBIDDEN")
	}, func(o *kithtest.Options) { o.App.SSO.Policy = connections.Anyone })
}
