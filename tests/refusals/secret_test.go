package refusals

import (
	"fmt"
	"maps"
	"net/http"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// Whatever an outsider asks of a secret root must be answered as it is once the root is gone.
func TestASecretRootIsAsOneThatDoesNotExist(t *testing.T) {
	eachArea(t, func(t *testing.T, a area) {
		f := newFortress(t)
		attempts := a.refusals(f)
		admin := f.Admin()
		admin.Mutate("updateHub", "UpdateHubInput", kithtest.V{"id": f.hub, "externalID": "tenant"}, "{ id }").OK()
		admin.Prefer(f.hub, "VISIBILITY_ANONYMOUS_READ_ACCESS", true).OK()
		admin.Prefer(f.hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		steps.SetDiscoverability(admin, f.hub, "SECRET").OK()
		steps.SetDiscoverability(admin, f.organization, "SECRET").OK()
		if a.name == "host" {
			maps.Copy(attempts, otherPaths(f))
		}
		callers := []*kithtest.Actor{f.Anonymous(), f.stranger, f.rival, f.rival.Service(f.rivalHub, "CHECK", "EVENTS", "MANAGE")}
		answers := func() map[string]string {
			all := map[string]string{}
			for _, caller := range callers {
				for name, attempt := range attempts {
					if attempt.by == nil && name != "Mutation.redeemInviteLink" { // Whoever holds a link is no outsider.
						all[name+" by "+caller.Email] = attempt.sendAs(caller).Body
					}
				}
				for _, path := range routesTo(f) {
					method, path, _ := strings.Cut(path, " ")
					result := caller.Send(method, path, http.Header{"Content-Type": {"application/json"}}, strings.NewReader("{}"))
					all[path+" by "+caller.Email] = fmt.Sprint(result.Status, result.Body)
				}
			}
			return all
		}
		hidden := answers()
		admin.Do(kithtest.Mutation(`deleteHub(id: %q) deleteOrganization(id: %q)`, f.hub, f.organization)).OK()
		for name, gone := range answers() {
			if hidden[name] != gone {
				t.Errorf("%s\nsecret: %s\n  gone: %s", name, hidden[name], gone)
			}
		}
	})
}

func routesTo(f *fortress) (routes []string) {
	for _, hub := range []string{f.hub, "fortress", "ext:tenant"} {
		routes = append(routes, "GET /export/"+hub+"/emails.csv", "GET /forward-auth/"+hub, "POST /webhooks/stripe/"+hub,
			"GET /.well-known/authzen-configuration/authzen/"+hub, "POST /authzen/"+hub+"/access/v1/evaluation")
	}
	return routes
}

// otherPaths are the fields that are public for a listed root, and the ways to name one from another tree.
func otherPaths(f *fortress) map[string]attempt {
	paths := map[string]attempt{}
	for _, query := range []string{
		`{ hubs { totalCount nodes { id } } organizations { totalCount nodes { id } } found: hubs(search: "fortress") { totalCount } }`,
		`{ hub(id: "fortress") { id } organization(id: "keepers") { id } community(id: "ext:tenant") { id } }`,
		`{ whereCan(action: "READ") { totalCount } join: whereCan(action: "COMMUNITY_APPLY") { totalCount } }`,
		`{ _entities(representations: [{__typename: "Community", externalID: "tenant"}]) { __typename } }`,
		kithtest.Query(`_entities(representations: [{__typename: "Community", id: %[1]q}, {__typename: "User", id: %[1]q}]) { __typename }`, f.organization),
		kithtest.Query(`hub: node(id: %q) { id } organization: node(id: %q) { id } request: node(id: %q) { id }`, f.hub, f.organization, f.application),
		kithtest.Query(`user(id: %q) { memberships { totalCount nodes { id } } }`, f.owner.ID),
		kithtest.Query(`checkPermission(input: {communityID: %q, action: "READ", user: %q})`, f.rivalHub, f.organization),
		kithtest.Query(`community(id: %q) { authorization(contributorID: %q) { id } }`, f.rivalHub, f.organization),
		kithtest.Query(`whereCanBan(contributorID: %q) { totalCount }`, f.organization),
		kithtest.Mutation(`createApplication(input: {communityID: %q}) { id }`, f.organization),
		kithtest.Mutation(`inviteToCommunity(input: {communityID: %q, invitees: [%q, "keepers"]}) { outcome problem }`, f.rivalHub, f.organization),
		kithtest.Mutation(`banMember(input: {communityID: %q, contributorID: %q})`, f.rivalHub, f.organization),
		kithtest.Mutation(`updateHubPreference(input: {hubID: %q, type: MEMBERSHIP_JOIN_FROM_ORGANIZATIONS, value: [%q]}) { value }`, f.rivalHub, f.organization),
		kithtest.Mutation(`createPolicy(input: {communityID: %q, name: "x", permissions: [], memberOf: [%q]}) { id }`, f.rivalHub, f.hub),
		kithtest.Mutation(`createPolicy(input: {communityID: %q, name: "x", permissions: [], userIDs: [%q]}) { id }`, f.rivalHub, f.organization),
	} {
		paths[query] = attempt{query: query}
	}
	return paths
}
