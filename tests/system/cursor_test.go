package system

import (
	"encoding/base64"
	"fmt"
	"maps"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/tidwall/gjson"

	"github.com/kith-server/kith/graph"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/demo/pretend"
	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A pagedList is one connection, as someone who may read it reaches it. Its path
// has PAGE where the paging arguments go, and leaves its braces open.
type pagedList struct {
	by   *kithtest.Actor
	path string
}

func (l pagedList) after(cursor string) kithtest.Result {
	l.by.World.T.Helper()
	path := strings.Replace(l.path, "PAGE", fmt.Sprintf("after: %q", cursor), 1)
	return l.by.Do("{ " + path + " { pageInfo { endCursor } }" + strings.Repeat("}", strings.Count(path, "{")-strings.Count(path, "}")+1))
}

var endCursor = regexp.MustCompile(`"endCursor":"([^"]+)"`)

func (l pagedList) firstCursor() string {
	l.by.World.T.Helper()
	page := l.after("").OK()
	found := endCursor.FindStringSubmatch(page.Body)
	if found == nil {
		l.by.World.T.Fatalf("%s has no cursor: %s", l.path, page.Body)
	}
	return found[1]
}

// everyList gives an owner something in each sort of list, and returns them by field.
func everyList(w *kithtest.World, name string) map[string]pagedList {
	owner, guest, banned := w.User(name), w.User(name+"-guest"), w.User(name+"-banned")
	hub, organization, group := owner.Hub(name), owner.Organization(name), steps.NewGroup(owner, name)
	guestsGroup, bot := steps.NewGroup(guest, name+"-guests"), steps.NewBot(owner, name+"-bot", nil)
	guestsHub, guestsOtherHub := guest.Hub(name+"-guests"), guest.Hub(name+"-others")
	challenge := owner.Challenge(hub, "power", false)
	owner.Opportunity(challenge, "cable", false)
	owner.Accept(owner.Invite(hub, bot.ID).Str("it.0.invitation.id")).OK()
	owner.Accept(owner.Invite(hub, organization).Str("it.0.invitation.id")).OK()
	owner.Mutate("createApplication", "CreateApplicationInput", kithtest.V{"communityID": guestsHub, "contributorID": organization}, "{ id }").OK()
	owner.Apply(guestsOtherHub).OK()
	steps.PublishRules(owner, hub, "Be kind.")
	owner.Bring(hub, guest, "Member")
	guest.Bring(guestsGroup, owner, "Member")
	banned.Apply(organization).OK()
	steps.Ban(owner, hub, banned.ID).OK()
	steps.Say(owner, hub, "Hello.").OK()
	steps.ListEmails(owner, hub, "dee@elm.example").OK()
	steps.Redeem(w.User(name+"-visitor"), steps.NewLink(owner, group)).OK()
	steps.CreatePolicy(owner, hub, kithtest.V{"userIDs": []string{guest.ID}}, kithtest.Allow("report.read")).OK()
	resource := steps.NewWorkspace(owner, "Samples")
	steps.Attach(owner, group, resource).OK()
	steps.Attach(owner, guestsGroup, resource).OK()
	hook := steps.CreateWebhook(owner, hub, "https://crm.example/", "form.changed").Str("it.id")
	steps.StoreWebhookDelivery(w, hook)
	owner.Do(kithtest.Mutation(`createBotWebhook(botID: %q, url: "https://crm.example/") { id }`, bot.ID)).OK()
	role := steps.CreateRole(owner, hub, "Scribe", 15, "").Str("it.id")
	steps.AssignRole(owner, hub, guest.ID, "Scribe").OK()
	steps.IssuePass(owner, steps.NewPassType(owner, hub, "Ticket"), owner.ID, nil).OK()
	steps.ConnectStripe(guest, guestsOtherHub, "sk_test_guests").OK()
	steps.Checkout(owner, steps.NewPassType(guest, guestsOtherHub, "Plan", steps.Priced(pretend.Monthly))).OK()
	service := owner.Service(hub, "CHECK")
	steps.SCIM(owner.Service(organization, "MANAGE"), organization, "POST", "/Groups", kithtest.V{"displayName": "Staff"}).Is("displayName", "Staff")
	kithtest.Succeed(w.T, w.App.Attempts.Save(w.System()))
	steps.AttestedDomain(owner, organization, name+".example")
	owner.Do(kithtest.Mutation(`activateSso(id: %q, revision: 1) { id }`, steps.TestedSso(owner, organization, "Work", name+".example"))).OK()
	follower := w.Admin().Mutate("createServiceAccount", "CreateServiceAccountInput", kithtest.V{"name": name, "scopes": []string{"EVENTS"}}, "{ account { id } }").Str("it.account.id")
	w.Admin().Do(kithtest.Mutation(`createServiceWebhook(serviceID: %q, url: "https://crm.example/", eventTypes: ["user.merged"]) { id }`, follower)).OK()
	err := w.App.Writer.Write(w.System(), func(tx *write.Tx) error {
		_, err := identity.IssueToken(tx, store.CookieToken, identity.TokenInput{Name: "A browser", UserID: store.ID(owner.ID)})
		return err
	})
	if err != nil {
		w.T.Fatal(err)
	}

	at := func(format string, args ...any) pagedList { return pagedList{owner, fmt.Sprintf(format, args...)} }
	lists := map[string]pagedList{
		"Query.users":                  {w.Admin(), "users(PAGE)"},
		"Query.serviceAccounts":        {w.Admin(), "serviceAccounts(PAGE)"},
		"ServiceAccount.tokens":        at("node(id: %q) { ... on ServiceAccount { tokens(PAGE)", service.ID),
		"ServiceAccount.webhooks":      {w.Admin(), fmt.Sprintf("node(id: %q) { ... on ServiceAccount { webhooks(PAGE)", follower)},
		"Query.botEvents":              {bot, "botEvents(PAGE)"},
		"Query.ssoApprovals":           {w.Admin(), "ssoApprovals(PAGE)"},
		"Organization.attempts":        at("organization(id: %q) { attempts(kind: SCIM, PAGE)", organization),
		"Directory.groups":             at("organization(id: %q) { directory { groups(PAGE)", organization),
		"Query.myPasses":               at("myPasses(PAGE)"),
		"Query.myPayments":             at("myPayments(PAGE)"),
		"Query.hubs":                   at("hubs(PAGE)"),
		"Query.organizations":          at("organizations(PAGE)"),
		"Query.myOrganizations":        at("myOrganizations(PAGE)"),
		"Query.groups":                 at("groups(resourceID: %q, PAGE)", resource),
		"Query.whoCan":                 at(`whoCan(communityID: %q, action: "READ", PAGE)`, hub),
		"Query.whereCan":               at(`whereCan(action: "READ", PAGE)`),
		"Query.whereCanBan":            at("whereCanBan(contributorID: %q, PAGE)", guest.ID),
		"Community.inheritedBans":      at("community(id: %q) { inheritedBans(PAGE)", challenge),
		"Community.myResourceRequests": at("community(id: %q) { myResourceRequests(PAGE)", guestsGroup),
		"Hub.challenges":               at("hub(id: %q) { challenges(PAGE)", hub),
		"Challenge.opportunities":      at("challenge(id: %q) { opportunities(PAGE)", challenge),
		"Community.resources":          at("community(id: %q) { resources(PAGE)", group),
		"Community.applications":       at("community(id: %q) { applications(PAGE)", organization),
		"Community.resourceRequests":   {guest, fmt.Sprintf("community(id: %q) { resourceRequests(PAGE)", guestsGroup)},
		"CommunityRules.acceptances":   at("community(id: %q) { rules { acceptances(PAGE)", hub),
		"Admission.emails":             at("community(id: %q) { admission { emails(PAGE)", hub),
		"Admission.inviteLinks":        at("community(id: %q) { admission { inviteLinks(PAGE)", group),
		"InviteLink.uses":              at("community(id: %q) { admission { inviteLinks(first: 1) { nodes { uses(PAGE)", group),
		"UserContext.resources":        at("userContext(communityID: %q) { resources(PAGE)", group),
		"Resource.accessList":          at("resource(id: %q) { accessList(PAGE)", resource),
		"Resource.communities":         at("resource(id: %q) { communities(PAGE)", resource),
		"Role.members":                 at("community(id: %q) { roles { members(PAGE)", hub),
		"Bot.webhooks":                 at("bot(id: %q) { webhooks(PAGE)", bot.ID),
		"Webhook.deliveries":           at("webhook(id: %q) { deliveries(PAGE)", hook),
		"PrivilegeChange.contributors": at(`previewHubPreference(input: {hubID: %q, type: MEMBERSHIP_JOIN_FROM_ANYONE, value: true}) { contributors(PAGE)`, hub),
		"ActionChange.contributors":    at(`previewPermissions(roleID: %q, permissions: [{effect: ALLOW, actions: ["report.write"], communityIDs: [%q]}]) { contributors(PAGE)`, role, challenge),
	}
	for _, field := range strings.Fields("memberships applications invitations accessTokens signIns bots notifications resources resourceRequests") {
		lists["User."+field] = at("me { %s(PAGE)", field)
	}
	for _, field := range strings.Fields("memberships applications invitations") {
		lists["Organization."+field] = at("organization(id: %q) { %s(PAGE)", organization, field)
	}
	for _, field := range strings.Fields("children rulesHistory members invitations auditLog auditLogCSV posts policies bans webhooks serviceAccounts passes") {
		lists["Community."+field] = at("community(id: %q) { %s(PAGE)", hub, field)
	}
	return lists
}

func TestACursorIsRefusedOnAnyListButItsOwn(t *testing.T) {
	t.Parallel()
	kithtest.Each(t, func(t *testing.T, database string) {
		w, _ := fixture.WorldWithPeers(t, database)
		hanas, bens := everyList(w, "hana"), everyList(w, "ben")
		var connections []string
		for _, definition := range graph.Schema().Types {
			for _, field := range definition.Fields {
				// The after of a subscription is an event's ID, and no cursor.
				if field.Arguments.ForName("after") != nil && definition.Name != "Subscription" {
					connections = append(connections, definition.Name+"."+field.Name)
				}
			}
		}
		fields := slices.Sorted(maps.Keys(hanas))
		kithtest.Same(t, fields, connections...)

		refused := func(list pagedList, cursor, whose string) {
			t.Helper()
			if result := list.after(cursor); result.Code() != "BAD_USER_INPUT" {
				t.Errorf("%s took a cursor of %s: %s", list.path, whose, result.Body)
			}
		}
		ownerless := []string{"Query.users", "Query.serviceAccounts", "Query.hubs", "Query.organizations", "Query.ssoApprovals"}
		unmarked := base64.RawURLEncoding.EncodeToString([]byte("kith:1")) // As release 0.1.0 wrote them.
		for i, field := range fields {
			cursor := hanas[field].firstCursor()
			hanas[field].after(cursor).OK()
			hanas[field].after(unmarked).OK()
			// The neighbour in the alphabet may be the same list by another name.
			refused(hanas[fields[(i+2)%len(fields)]], cursor, field)
			if slices.Contains(ownerless, field) {
				bens[field].after(cursor).OK()
			} else {
				refused(bens[field], cursor, "another's "+field)
			}
		}
		refused(hanas["Organization.applications"], hanas["Community.applications"].firstCursor(), "the applications to it")
	})
}

func TestACursorWorksByEveryWayToItsList(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		hana.Challenge(hub, "first", false)
		second := hana.Challenge(hub, "second", false)
		hana.Bring(hub, ana, "Member")

		cursor := hana.Do(`{ hubs { nodes { some: challenges(first: 1) { edges { cursor } } } } }`).Str("hubs.nodes.0.some.edges.0.cursor")
		hana.Do(kithtest.Query(`hub(id: "harbour") { challenges(after: %q) { nodes { id } } }`, cursor)).Is("hub.challenges.nodes.#.id", []string{second})
		ana.Community(hub, fmt.Sprintf("children(after: %q) { nodes { id } }", cursor)).Is("community.children.nodes.#.id", []string{second})

		cursor = hana.Community(hub, `members(search: "hana") { pageInfo { startCursor } }`).Str("community.members.pageInfo.startCursor")
		hana.Do(kithtest.Query(`me { memberships(first: 1) { nodes { community { members(after: %q) { nodes { contributor { id } } } } } } }`, cursor)).
			Is("me.memberships.nodes.0.community.members.nodes.#.contributor.id", []string{ana.ID})

		log := pagedList{hana, fmt.Sprintf("community(id: %q) { auditLog(first: 1, PAGE)", hub)}
		csv := pagedList{hana, fmt.Sprintf("community(id: %q) { auditLogCSV(PAGE)", hub)}
		csv.after(log.firstCursor()).OK()
		log.after(csv.firstCursor()).OK()

		membership := hana.Community(hub, "members { nodes { id } }").Str("community.members.nodes.0.id")
		released := base64.RawURLEncoding.EncodeToString([]byte("kith:" + membership))
		hana.Community(hub, fmt.Sprintf("members(after: %q) { nodes { contributor { id } } }", released)).
			Is("community.members.nodes.#.contributor.id", []string{ana.ID})
	})
}

// The release gave this token for the request below, on its demo. So a change to
// how a request is fingerprinted, or to the struct that holds it, fails here.
const releasedPageToken = "eyJzIjoiUjY0emJsanBjUzFYX1JVQiIsImwiOjEsImEiOiJhMmwwYURvd01XRXlZVGhtTkMxak5UazNMVGMyTkRndE9EUTRPQzAwTVRNNU9UY3lZV05tT0RJIn0"

func TestAnAuthZENPageTokenOfTheLastReleaseIsStillTaken(t *testing.T) {
	t.Parallel()
	kithtest.Each(t, func(t *testing.T, database string) {
		w := fixture.Imported(t, database, kithtest.ReadFile(t, "../testdata/releases/0.1.0/export.jsonl"))
		hana := w.User("hana@harbour.example")
		search := func(action, page string) kithtest.Result {
			return steps.PostJSON(hana, "/authzen/harbour/access/v1/search/subject", fmt.Sprintf(`{"subject": {"type": "user"}, "action": {"name": %q},
				"resource": {"type": "report", "id": "7"}, "context": {"floor": 7}, "page": %s}`, action, page))
		}
		found := func(page string) []gjson.Result { return gjson.Get(search("READ", page).Body, "results.#.id").Array() }
		resume := fmt.Sprintf(`{"token": %q}`, releasedPageToken)
		if all, rest := found(`{}`), found(resume); len(all) < 2 || len(rest) != 1 || rest[0].Str != all[1].Str {
			t.Errorf("of %v, the second page has %v", all, rest)
		}
		if refused := search("UPDATE", resume); refused.Status != http.StatusBadRequest {
			t.Errorf("another search took the token: %s", refused.Body)
		}
	})
}
