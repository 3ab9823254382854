package companies

import (
	"net/http"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// These are the ways in which the directory, a connection and Kith may come to disagree on a person's address.

func (c *company) rename(person, userName string) {
	c.T.Helper()
	c.scim(200, "PUT", "/Users/"+person, V{"userName": userName})
}

func (c *company) readdress(from, to string) {
	c.T.Helper()
	steps.EditAccount(c.Admin(), c.userID(from), V{"email": to, "emailVerified": true}).OK()
}

func TestARenamedPersonWithANewSubjectKeepsHerAccount(t *testing.T) {
	inEachProtocol(t, func(_ *testing.T, c *connection) {
		const renamed = "ana.berg@oak.example"
		id := c.hire(ana)
		c.signIn(ana, ana)
		c.rename(id, renamed)
		b := c.refuses(renamed, renamed, "confirm_by_mail")
		b.Confirm(c.MailedCode(c.smtp, ana)).Fails("")
		isSignedInAs(b, renamed)
		c.setActive(id, false)
		isSignedInAs(b, "")
		c.has(renamed, c.org)
	})
}

func TestAPersonIsKnownByTheirUserNameToo(t *testing.T) {
	inEachProtocol(t, func(_ *testing.T, c *connection) {
		hire := func(userName, email string) string {
			return c.scim(201, "POST", "/Users", V{"userName": userName, "emails": values(email)}).Str("id")
		}
		kim := hire("Kim@oak.example", "kim.lee@oak.example")
		kims := c.signIn("1", "kim@oak.example")
		isSignedInAs(kims, "kim.lee@oak.example")

		los := c.signIn("2", "lo@oak.example")
		c.lastAttempt("SIGN_IN", false, "The directory has nobody with this address")
		lo := hire("lo@oak.example", "lo.ek@oak.example")

		// Ivy was renamed at the provider before there was a directory.
		c.signIn("3", "ivy@oak.example")
		ivys := c.signIn("3", "ivy.b@oak.example")
		ivy := c.hire("ivy.b@oak.example")

		c.engineers(kim, lo, ivy)
		for id, who := range map[string]*browser{kim: kims, lo: los, ivy: ivys} {
			email := who.Do(`{ me { email } }`).Str("me.email")
			c.has(email, c.hub, "Engineer")
			c.setActive(id, false)
			isSignedInAs(who, "")
			c.has(email, c.org)
			c.has(email, c.hub)
		}
	})
}

func TestATwinIsPutOutWithItsPerson(t *testing.T) {
	inEachProtocol(t, func(_ *testing.T, c *connection) {
		id := c.hire(ana)
		c.rename(id, "ana.berg@oak.example")
		early := c.User("ana.berg@oak.example")
		early.Join(c.org).OK()
		c.setActive(id, false)
		c.has(early.Email, c.org)
		early.Join(c.org).Fails("FORBIDDEN")
		c.setActive(id, true)
		early.Join(c.org).OK()

		id = c.hire("bea@oak.example")
		c.rename(id, "bea.ek@oak.example")
		c.setActive(id, false)
		c.User("bea.ek@oak.example").Join(c.org).Fails("FORBIDDEN")

		// The directory hears of Ivy's new address before the connection does.
		b := c.signIn("3", "ivy@oak.example")
		id = c.hire("ivy.b@oak.example")
		c.signIn("3", "ivy.b@oak.example")
		c.lastAttempt("SIGN_IN", false, "by another account")
		c.scim(204, "DELETE", "/Users/"+id, nil)
		isSignedInAs(b, "")
		c.signIn("3", "ivy.b@oak.example")
		c.has("ivy@oak.example", c.org)
	})
}

func TestAnAddressThatIsGivenAgainBringsNoAccountWithIt(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		old := c.hire("dan@oak.example")
		c.rename(old, "dan.old@oak.example") // His account has yet to take that.
		if refusal := c.scim(409, "POST", "/Users", V{"userName": "dan@oak.example"}); !strings.Contains(refusal.Str("detail"), old) {
			t.Error(refusal.Body)
		}
		c.readdress("dan@oak.example", "dan.old@oak.example")
		c.engineers(c.hire("dan@oak.example"))
		c.has("dan@oak.example", c.hub, "Engineer")
		c.has("dan.old@oak.example", c.hub)

		// Eli takes his account with him.
		c.scim(204, "DELETE", "/Users/"+c.hire("eli@oak.example"), nil)
		c.readdress("eli@oak.example", "eli@home.example")
		c.hire("eli@oak.example")
		c.has("eli@oak.example", c.org, "Member")
		c.has("eli@home.example", c.org)
	})
}

func TestAMembershipByAConnectionEndsWithTheCompanysAddress(t *testing.T) {
	inEachProtocol(t, func(_ *testing.T, c *connection) {
		c.signIn("1", ana)
		c.readdress(ana, "ana.berg@oak.example")
		c.has("ana.berg@oak.example", c.org, "Member")
		c.readdress("ana.berg@oak.example", "ana@home.example")
		c.has("ana@home.example", c.org)
	})
}

func TestAChangedAttributeDoesNotMakeADeletedAccountAgain(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		id := c.hire(ana)
		c.Admin().Do(kithtest.Mutation(`deleteUser(id: %q)`, c.userID(ana))).OK()
		c.scim(200, "PUT", "/Users/"+id, V{"userName": ana, "title": "Sawyer"})
		if c.userID(ana) != "" {
			t.Error("the account was made again")
		}
	})
}

func TestAConnectionDoesNotReplaceSomeoneElsesSignIn(t *testing.T) {
	inEachProtocol(t, func(t *testing.T, c *connection) {
		visitor := c.User("bo@elm.example").Browser()
		if page := c.try(visitor, "1", ana); page.Query().Get("error") != "someone_else" || c.userID(ana) != "" {
			t.Errorf("the browser is sent to %s", page)
		}
		isSignedInAs(visitor, "bo@elm.example")
	})
}

func TestStrangersDoNotPushAFailureOutOfTheLog(t *testing.T) {
	inCompany(t, func(t *testing.T, company *company) {
		c := company.connect(newSAML(company.World))
		c.refuses("1", "eve@elm.example", "wrong_domain")
		for range 101 {
			form := http.Header{"Content-Type": {"application/x-www-form-urlencoded"}}
			c.Anonymous().Send("POST", "/auth/sso/"+c.id+"/callback", form, strings.NewReader("SAMLResponse=*"))
		}
		c.lastAttempt("SIGN_IN", true, "Base64")
		log := c.owner.Do(kithtest.Query(`organization(id: %q) { attempts(kind: SIGN_IN, first: 500) { totalCount nodes { email } } }`, c.org))
		if !strings.Contains(log.Is("organization.attempts.totalCount", 101).Body, "eve@elm.example") {
			t.Error(log.Body)
		}
	})
}

func TestAGroupEnrolsNoOutsiderWhoHasLeft(t *testing.T) {
	inCompany(t, func(_ *testing.T, c *company) {
		outsider := c.User("bo@elm.example")
		c.owner.Bring(c.org, outsider, "Member")
		id := c.hire(outsider.Email)
		outsider.Leave(c.org).OK()
		c.engineers(id)
		c.has(outsider.Email, c.hub)
		outsider.Join(c.hub).OK()
	})
}

func TestMembersWithNoValueDoNotEmptyAGroup(t *testing.T) {
	inCompany(t, func(_ *testing.T, c *company) {
		id := c.hire(ana)
		group, _ := c.engineers(id)
		c.scim(400, "PATCH", "/Groups/"+group, operations(V{"op": "replace", "path": "members", "value": []V{{"id": id}}}))
		c.scim(400, "PUT", "/Groups/"+group, V{"displayName": "Engineers", "members": []V{{"id": id}}})
		c.has(ana, c.hub, "Engineer")
	})
}
