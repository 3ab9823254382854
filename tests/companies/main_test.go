// Package companies tests an organization's own sign-in, and its directory. The browser tests run both against real providers.
package companies

import (
	"cmp"
	"net/url"
	"os"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/dev/suite"
)

func TestMain(m *testing.M) { os.Exit(suite.Main(m)) }

type (
	V       = kithtest.V
	actor   = kithtest.Actor
	browser = kithtest.Browser
	result  = kithtest.Result
)

// A company is an organization with a proven domain, and a hub that its Owner also owns, with a role Engineer.
type company struct {
	*kithtest.World
	smtp *mailtest.Server

	owner, directory   *actor
	domain             string
	org, hub, engineer string
}

func onLoopback(o *kithtest.Options) { o.App.SSO.AllowPrivate = true }

func inCompany(t *testing.T, test func(*testing.T, *company), options ...kithtest.Option) {
	t.Helper()
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		test(t, newCompany(w, smtp, "oak"))
	}, append(options, onLoopback)...)
}

func newCompany(w *kithtest.World, smtp *mailtest.Server, name string) *company {
	w.T.Helper()
	c := &company{World: w, smtp: smtp, domain: name + ".example"}
	c.owner = w.User("owner@" + c.domain)
	c.org, c.hub = c.owner.Organization(name), c.owner.Hub(name+"-hub")
	steps.AttestedDomain(c.owner, c.org, c.domain)
	c.engineer = steps.NewRole(c.owner, c.hub, "Engineer", 30, "Member", kithtest.Allow("lab.enter"))
	c.directory = c.owner.Service(c.org, "MANAGE")
	return c
}

// scim makes a call, and ends the test unless it has the status.
func (c *company) scim(status int, method, path string, body any) result {
	c.T.Helper()
	answer := steps.SCIM(c.directory, c.org, method, path, body)
	if answer.Status != status {
		c.T.Fatalf("%s %s: wanted %d, got %d %s", method, path, status, answer.Status, answer.Body)
	}
	return answer
}

func operations(list ...V) V {
	return V{"schemas": []string{"urn:ietf:params:scim:api:messages:2.0:PatchOp"}, "Operations": list}
}

func values(ids ...string) []V {
	list := []V{}
	for _, id := range ids {
		list = append(list, V{"value": id})
	}
	return list
}

// hire has the directory create someone, and returns their ID in it.
func (c *company) hire(email string) string {
	c.T.Helper()
	return c.scim(201, "POST", "/Users", V{"userName": email}).Str("id")
}

func (c *company) setActive(person string, active bool) {
	c.T.Helper()
	c.scim(200, "PATCH", "/Users/"+person, operations(V{"op": "replace", "path": "active", "value": active})).Is("active", active)
}

// engineers makes a group, whose members are Engineers in the hub. It returns the group and the type of pass.
func (c *company) engineers(people ...string) (group, passType string) {
	c.T.Helper()
	group = c.scim(201, "POST", "/Groups", V{"displayName": "Engineers", "members": values(people...)}).Str("id")
	passType = steps.NewPassType(c.owner, c.hub, "Engineers", steps.FromGroup(group), V{"roleID": c.engineer})
	c.RunChores()
	return group, passType
}

func (c *company) move(op, group string, people ...string) {
	c.T.Helper()
	c.scim(204, "PATCH", "/Groups/"+group, operations(V{"op": op, "path": "members", "value": values(people...)}))
}

func (c *company) find(endpoint, filter string) result {
	c.T.Helper()
	return c.scim(200, "GET", endpoint+"?filter="+url.QueryEscape(filter), nil)
}

// userID returns the ID of the account with an address, or "".
func (c *company) userID(email string) string {
	c.T.Helper()
	return c.Admin().Do(kithtest.Query(`user(id: %q) { id }`, email)).OK().Get("user.id").String()
}

// has fails the test unless someone has just these roles in a community. With none, they must be no member.
func (c *company) has(email, community string, roles ...string) {
	c.T.Helper()
	steps.HasRoles(c.World, community, cmp.Or(c.userID(email), "nobody"), roles...)
}

// lastAttempt fails the test unless the newest in the log of a kind has some words.
func (c *company) lastAttempt(kind string, failed bool, words string) {
	c.T.Helper()
	kithtest.Succeed(c.T, c.App.Attempts.Save(c.System()))
	log := c.owner.Do(kithtest.Query(`organization(id: %q) { attempts(kind: %s, first: 1) { nodes { failed outcome } } }`, c.org, kind))
	log.Is("organization.attempts.nodes.0.failed", failed)
	if !strings.Contains(log.Str("organization.attempts.nodes.0.outcome"), words) {
		c.T.Errorf("the log lacks %q: %s", words, log.Body)
	}
}
