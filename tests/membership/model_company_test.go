package membership

import (
	"fmt"
	"net/url"

	"pgregory.net/rapid"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// connect has someone take a connection through its life, which changes nobody's privileges.
func (r *modelRun) connect(t *rapid.T, mv move) {
	r.proveDomain(t, move{place: atOrganization})
	admin, by, organization := r.world.Admin(), r.users[mv.by], r.places[atOrganization]
	manages := func(then *model) bool { return then.can(mv.by, atOrganization, "UPDATE") }
	may := manages(&r.model) && r.until(manages) == never
	id := steps.TestedSso(admin, organization, "Work", r.domain)
	expect(t, by.Do(kithtest.Mutation(`activateSso(id: %q, revision: 1) { id }`, id)), may)
	approve := kithtest.Mutation(`reviewSso(id: %q, revision: 1, approve: true) { id }`, id)
	expect(t, by.Do(approve), false)
	expect(t, admin.Do(approve), may)
	expect(t, by.Do(kithtest.Mutation(`enforceSso(id: %q, enforced: true) { id }`, id)), false) // Nobody has signed in by it.
	settings := kithtest.V{"domains": []string{r.domain}, "oidc": kithtest.V{"issuer": "https://" + r.domain, "clientID": "kith"}}
	expect(t, steps.SaveSsoDraft(by, id, settings), may)
	expect(t, by.Do(kithtest.Mutation(`discardSsoDraft(id: %q) { id }`, id)), may)
	if may {
		r.tookPart(mv.by, atOrganization)
	}
	r.checkPrivileges(t)
	remove := kithtest.Mutation(`deleteSso(id: %q)`, id)
	expect(t, by.Do(remove), may)
	expect(t, admin.Do(remove), !may)
}

// deactivate has the directory put a member out, whom their domain then no longer admits, and take them back.
func (r *modelRun) deactivate(t *rapid.T, mv move) {
	user := modelUsers - 1 - mv.to%2 // One of the two in the domain.
	r.proveDomain(t, move{place: atOrganization})
	if r.seats[user][atOrganization] == nil || len(r.owed(user, atOrganization)) > 0 || r.onlyOwner(user, atOrganization) {
		return
	}
	organization, email := r.places[atOrganization], r.users[user].Email
	if r.directory == nil {
		r.directory = r.world.Admin().Service(organization, "MANAGE")
	}
	scim := func(method, path string, body any) kithtest.Result {
		answer := steps.SCIM(r.directory, organization, method, path, body)
		if answer.Status >= 300 {
			t.Fatalf("%s %s is answered %s", method, path, answer.Body)
		}
		return answer
	}
	id := scim("GET", "/Users?filter="+url.QueryEscape(fmt.Sprintf("userName eq %q", email)), nil).Get("Resources.0.id").String()
	if id == "" {
		id = scim("POST", "/Users", kithtest.V{"userName": email}).Str("id")
	}

	scim("PUT", "/Users/"+id, kithtest.V{"userName": email, "active": false})
	r.deactivated[user] = true
	r.exit(user, atOrganization, true)
	r.checkPrivileges(t)

	scim("PUT", "/Users/"+id, kithtest.V{"userName": email, "active": true})
	r.deactivated[user] = false
	r.enter(modelEntry{user: user, place: atOrganization, rank: rankMember, ends: never})
}
