package companies

import (
	"fmt"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/store"
)

func TestADeactivationHoldsAtOnceOnEveryReplicaAndOnlyHere(t *testing.T) {
	inEachProtocol(t, func(t *testing.T, c *connection) {
		id := c.hire(ana)
		c.engineers(id)
		through := c.signIn("1", ana) // Nobody has used the account that the directory made, so it needs no confirming.
		her, stranger, replica := c.User(ana), c.User("x@elm.example"), c.Replica()
		byMail, elsewhere := her.Browser(), stranger.Hub("choir")
		stranger.Bring(elsewhere, her, "Member")
		her, through.World = her.On(replica), replica
		steps.Holds(her, c.org, "READ", true)
		steps.SeatOf(her, c.hub).Is("community.it.roles.#.name", []string{"Engineer"})
		isSignedInAs(through, ana)

		c.setActive(id, false)
		isSignedInAs(through, "")
		isSignedInAs(byMail, ana)
		steps.StandsAs(her, c.org, "NOT_MEMBER")
		steps.StandsAs(her, c.hub, "NOT_MEMBER")
		steps.StandsAs(her, elsewhere, "MEMBER")

		c.signIn("1", ana)
		c.has(ana, c.org)
		c.lastAttempt("SIGN_IN", false, "has deactivated them")
		c.setActive(id, true)
		steps.StandsAs(her, c.hub, "MEMBER")
		if log := c.owner.Community(c.org, "auditLog { nodes { sentence } }").OK().Body; !strings.Contains(log, "deactivated ana") || !strings.Contains(log, "reactivated ana") {
			t.Error(log)
		}
	})
}

func TestAnAccountThatHasBeenUsedIsNoLongerTheDirectorysToGive(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		made, stranger := c.connect(newOIDC(c.World)), c.User("x@elm.example")
		choir := stranger.Hub("choir")
		for name, use := range map[string]func(email string){
			"token": func(email string) { c.User(email) },
			"host":  func(email string) { steps.EditAccount(c.Admin(), c.userID(email), V{"externalID": "7"}).OK() },
			"added": func(email string) {
				steps.AssignMember(c.Admin(), V{"communityID": choir, "contributorID": c.userID(email)}).OK()
			},
			"merge": func(email string) { steps.Merge(c.Admin(), stranger.ID, c.userID(email)).OK() },
		} {
			email := name + "@oak.example"
			c.hire(email)
			use(email)
			made.refuses(name, email, "confirm_by_mail")
		}
		c.User(ana)
		c.hire(ana)
		made.refuses("1", ana, "confirm_by_mail")
	})
}

func TestNoWayInAdmitsSomeoneDeactivatedUntilTheyAreAddedAgain(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		steps.AddDomain(c.owner, c.org, c.domain, V{"autoJoin": true}).OK()
		steps.ListEmails(c.owner, c.org, ana+" x@elm.example").OK()
		link := steps.NewLink(c.owner, c.org)
		keptOut := func(who *actor) {
			t.Helper()
			c.RunChores()
			steps.Holds(who, c.org, "COMMUNITY_JOIN", false)
			who.Join(c.org).Fails("FORBIDDEN")
			kithtest.FailsSaying(t, steps.Redeem(who, link), "FORBIDDEN", "deactivated")
			c.owner.Do(kithtest.Query(`testAdmission(communityID: %q, email: %q) { admitted }`, c.org, who.Email)).Is("testAdmission.admitted", false)
		}
		id, her := c.hire(ana), c.User(ana)
		c.scim(204, "DELETE", "/Users/"+id, nil)
		keptOut(her)
		steps.MoveTo(her, "ana2@oak.example")
		her.Join(c.org).Fails("FORBIDDEN")
		id = c.hire(ana)
		steps.StandsAs(her, c.org, "MEMBER") // It is the same person, whatever her address is now.
		her.Leave(c.org).OK()
		her.Join(c.org).OK()

		c.setActive(id, false)
		steps.CloseAccount(her)
		her = c.User(ana)
		keptOut(her)
		c.owner.Bring(c.org, her, "Member")

		outsider := c.User("x@elm.example")
		steps.Holds(outsider, c.org, "COMMUNITY_JOIN", true)
		c.scim(201, "POST", "/Users", V{"userName": outsider.Email, "active": false})
		keptOut(outsider)
		c.scim(201, "POST", "/Users", V{"userName": "late@oak.example", "active": false})
		keptOut(c.User("late@oak.example"))
	})
}

// Case 111.
func TestTheLastOwnerIsNotDeactivated(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		id := c.hire(c.owner.Email)
		for _, method := range []string{"PUT", "DELETE"} {
			refused := c.scim(400, method, "/Users/"+id, V{"userName": c.owner.Email, "active": false})
			if !strings.Contains(refused.Str("detail"), "without an Owner") {
				t.Error(refused.Body)
			}
		}
		c.lastAttempt("SCIM", true, "without an Owner")
		c.scim(200, "GET", "/Users/"+id, nil).Is("active", true)
		c.owner.Bring(c.org, c.User(ana), "Owner")
		c.setActive(id, false)
		c.has(c.owner.Email, c.org)
	})
}

func TestAnotherAddressIsOnlyInvited(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		known := c.User("x@elm.example")
		ids := []string{c.hire(known.Email), c.hire("y@elm.example"), c.hire("z@elm.example")}
		c.engineers(ids...)
		c.smtp.Wait("y@elm.example")
		c.has(known.Email, c.org)
		c.owner.Community(c.hub, "passes { totalCount }").Is("community.passes.totalCount", 0)
		if c.userID("y@elm.example") != "" {
			t.Error("an account was made")
		}
		for _, who := range []*actor{known, c.User("y@elm.example")} {
			who.Accept(steps.OpenInvitations(who)[0]).OK()
			c.has(who.Email, c.hub, "Engineer")
		}
		for _, id := range ids {
			c.setActive(id, false)
		}
		c.has(known.Email, c.org)
		c.has(known.Email, c.hub)
		kithtest.Same(t, steps.OpenInvitations(c.User("z@elm.example")))

		c.setActive(ids[0], true)
		steps.StandsAs(known, c.org, "INVITATION_PENDING")
	})
}

func TestRulesAndBansStandBeforeTheDirectory(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		banned, id := c.User("ben@oak.example"), c.hire(ana)
		steps.RemoveMember(c.owner, c.org, c.userID(ana)).OK()
		c.scim(200, "PUT", "/Users/"+id, V{"userName": ana, "title": "Sawyer", "active": true})
		c.has(ana, c.org)

		c.owner.Bring(c.org, banned, "Member")
		steps.Ban(c.owner, c.org, banned.ID).OK()
		c.hire(banned.Email)
		c.has(banned.Email, c.org)
		c.lastAttempt("SCIM", false, "banned")

		rules := steps.PublishRules(c.owner, c.org, "Be kind.")
		c.hire("cy@oak.example")
		cy := c.User("cy@oak.example")
		cy.Accept(steps.OpenInvitations(cy)[0], rules).OK()
	})
}

func TestANewAddressWaitsForItsHolder(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		made := c.connect(newOIDC(c.World))
		id, her := c.hire(ana), c.User(ana)
		rename := func(id, email string) { c.scim(200, "PUT", "/Users/"+id, V{"userName": email}) }
		account := func(email string, pending any) {
			t.Helper()
			her.Do(`{ me { email pendingEmail } }`).Is("me", V{"email": email, "pendingEmail": pending})
		}
		rename(id, "thief@elm.example")
		account(ana, nil)
		rename(id, "berg@oak.example")
		account(ana, "berg@oak.example")
		code := c.MailedCode(c.smtp, "berg@oak.example")
		c.Browser().Confirm(code).Fails("FORBIDDEN")
		steps.ConfirmAs(her, code).Fails("")
		account("berg@oak.example", nil)
		c.has("berg@oak.example", c.org, "Member")

		// Someone who is renamed before they have ever signed in arrives with the new address.
		ben := c.hire("bem@oak.example")
		first := c.userID("bem@oak.example")
		rename(ben, "ben@oak.example")
		made.signIn("2", "ben@oak.example").Do(`{ me { id email } }`).Is("me", V{"id": first, "email": "ben@oak.example"})
	})
}

func TestASecondOrganizationLearnsAndChangesNothing(t *testing.T) {
	inCompany(t, func(t *testing.T, oak *company) {
		made := oak.connect(newOIDC(oak.World))
		id := oak.scim(201, "POST", "/Users", V{"userName": "lind", "externalId": "7", "title": "hush", "emails": values(ana)}).Str("id")
		group, passType := oak.engineers(id)
		her := made.signIn("1", ana)
		made.save().OK()
		elm := newCompany(oak.World, oak.smtp, "elm")
		own, _ := elm.engineers()
		state := func() string {
			return oak.scim(200, "GET", "/Users", nil).Body + oak.scim(200, "GET", "/Groups", nil).Body + made.read("revision enforced draft { issuer } test { at }").Body +
				her.Do(kithtest.Query(`me { email pendingEmail displayName } a: community(id: %q) { myMembership { id } } b: community(id: %q) { myMembership { id } }`, oak.org, oak.hub)).OK().Body
		}
		before := state()

		// Each try is made with oak's IDs and with made-up ones, and the answers must be the same.
		oaks, fake := []string{oak.org, id, group, made.id, passType}, make([]string, 5)
		for i := range fake {
			fake[i] = string(store.NewID())
		}
		same := func(try func(org, user, group, sso, passType string) result) {
			t.Helper()
			got, want := try(oaks[0], oaks[1], oaks[2], oaks[3], oaks[4]), try(fake[0], fake[1], fake[2], fake[3], fake[4])
			for i := range oaks {
				got.Body = strings.ReplaceAll(got.Body, oaks[i], fake[i])
			}
			if got.Status != want.Status || got.Body != want.Body {
				t.Errorf("%d %s, but for what is not there %d %s", got.Status, got.Body, want.Status, want.Body)
			}
		}
		body := func(user string) V {
			return kithtest.With(operations(V{"op": "add", "value": V{"active": false, "members": values(user)}}), V{"userName": "x@elm.example", "displayName": "X", "members": values(user)})
		}
		for _, method := range []string{"GET", "POST", "PUT", "PATCH", "DELETE"} {
			for _, by := range []*actor{elm.directory, elm.owner, oak.Anonymous()} {
				for _, path := range []string{"/Users", "/Groups", "/Schemas", "/Users/" + id, "/Groups/" + group} {
					same(func(org, user, _, _, _ string) result { return steps.SCIM(by, org, method, path, body(user)) })
				}
			}
			same(func(_, user, _, _, _ string) result {
				return steps.SCIM(elm.directory, elm.org, method, "/Users/"+user, body(user))
			})
			same(func(_, _, group, _, _ string) result {
				return steps.SCIM(elm.directory, elm.org, method, "/Groups/"+group, V{"displayName": "X", "Operations": []V{{"op": "remove", "path": "members"}}})
			})
			if method == "PUT" || method == "PATCH" {
				same(func(_, user, _, _, _ string) result { return elm.scim(400, method, "/Groups/"+own, body(user)) })
			}
		}
		for _, filter := range []string{`userName eq "lind"`, `externalId eq "7"`, `emails eq "ana@oak.example"`, `title pr`, `id eq "` + id + `"`, `groups eq "` + group + `"`} {
			elm.find("/Users", filter).Is("totalResults", 0)
		}
		elm.find("/Groups", `members eq "`+id+`" or id eq "`+group+`"`).Is("totalResults", 0)
		for _, mutation := range []string{
			`saveSsoDraft(id: %q, input: {domains: ["elm.example"], oidc: {issuer: "https://x.example", clientID: "x"}}) { id }`, `discardSsoDraft(id: %q) { id }`,
			`activateSso(id: %q, revision: 3) { id }`, `reviewSso(id: %q, revision: 3, approve: true) { id }`, `enforceSso(id: %q, enforced: true) { id }`, `deleteSso(id: %q)`,
		} {
			same(func(_, _, _, sso, _ string) result { return elm.owner.Do(kithtest.Mutation(mutation, sso)) })
		}
		same(func(_, _, group, _, _ string) result {
			return steps.CreatePassType(elm.owner, elm.hub, "Theirs", steps.FromGroup(group)).Fails("NOT_FOUND")
		})
		same(func(_, _, _, _, passType string) result {
			return elm.owner.Do(kithtest.Mutation(`withdrawDirectoryGroup(passTypeID: %q)`, passType))
		})
		wantError(t, elm.owner.Browser().Visit("/auth/sso/"+made.id+"/start?test=true", nil), "no_connection")
		theirs := elm.draft(newOIDC(oak.World))
		kithtest.RefusedFor(t, steps.SaveSsoDraft(elm.owner, theirs.id, kithtest.With(theirs.settings(), V{"domains": []string{oak.domain}})), "BAD_USER_INPUT", "domains")

		// With her name, her external ID and her address, it gets a user of its own, and only invites her.
		copied := elm.scim(201, "POST", "/Users", V{"userName": "lind", "externalId": "7", "emails": values(ana)})
		if strings.Contains(copied.Body, "hush") || copied.Str("id") == id {
			t.Error(copied.Body)
		}
		elm.move("add", own, copied.Str("id"))
		elm.has(ana, elm.org)
		elm.has(ana, elm.hub)
		elm.scim(200, "PUT", "/Users/"+copied.Str("id"), V{"userName": "ana@elm.example"})
		elm.scim(200, "PUT", "/Users/"+copied.Str("id"), V{"userName": ana})
		elm.scim(204, "DELETE", "/Users/"+copied.Str("id"), nil)
		if after := state(); after != before {
			t.Errorf("%s\nbecame\n%s", before, after)
		}
		for _, by := range []*actor{oak.owner, oak.Admin(), oak.Service("MANAGE"), oak.owner.Service(oak.org, "CHECK")} {
			steps.SCIM(by, oak.org, "GET", "/Users", nil).Is("status", "403")
		}
		steps.SCIM(oak.owner.Service(oak.hub, "MANAGE"), oak.hub, "GET", "/Users", nil).Is("status", "403")
	})
}

func TestCreatingAPersonTakesOneAttempt(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		c := newCompany(w, nil, "oak")
		c.hire("warm@oak.example")
		before := w.App.Engine.Restarts.Load()
		for i := range 5 {
			c.hire(fmt.Sprint("p", i, "@oak.example"))
		}
		if restarts := w.App.Engine.Restarts.Load() - before; restarts != 0 {
			t.Errorf("%d writes started again", restarts)
		}
	})
}
