package host

import (
	"slices"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestTheHostsIDsNameThingsEverywhere(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		backEnd := w.Service("CHECK", "MANAGE")
		// Each mutation names what an earlier one of the same request has made.
		made := backEnd.Do(`mutation {
			hana: createUser(input: {externalID: "hana"}) { id }
			ana: createUser(input: {externalID: "a:1"}) { id }
			hub: createHub(input: {nameID: "harbour", displayName: "Harbour", externalID: "t-1", ownerID: "ext:hana"}) { id }
			oak: createOrganization(input: {nameID: "oak", displayName: "Oak", externalID: "o-1", ownerID: "ext:hana"}) { id }
			challenge: createChallenge(input: {hubID: "ext:t-1", nameID: "tides", displayName: "Tides", externalID: "c-1"}) { id }
			assignMemberToCommunity(input: {communityID: "ext:t-1", contributorID: "ext:a:1"}) { membership { id } }
			preference: updateHubPreference(input: {hubID: "ext:t-1", type: MEMBERSHIP_JOIN_FROM_ORGANIZATIONS, value: ["ext:o-1"]}) { value }
			createPolicy(input: {communityID: "ext:t-1", name: "Edit", userIDs: ["ext:a:1"], permissions: [{effect: ALLOW, actions: ["edit"], communityIDs: ["ext:c-1"]}]}) { id }
			createResource(input: {type: "document", displayName: "Chart", externalID: "d:9"}) { id }
			attachResource(communityID: "ext:c-1", resourceID: "ext:document:d:9") { resource { id } }
			updateChallenge(input: {id: "ext:c-1", displayName: "High tides"}, replaces: {id: "ext:c-1", displayName: "Tides"}) { id }
		}`).OK()
		made.Is("preference.value", []string{made.Str("oak.id")})
		backEnd.Do(`{
			user(id: "ext:a:1") { id } hub(id: "ext:t-1") { community { externalID } } resource(id: "ext:document:d:9") { displayName }
			checkPermissions(inputs: [
				{communityID: "ext:c-1", user: "ext:a:1", action: "edit", resourceID: "ext:document:d:9"}, {communityID: "ext:t-1", user: "ext:a:1", action: "edit"}])
			whereCan(user: "ext:a:1", action: "edit", hubID: "ext:t-1") { nodes { externalID } }
			previewChange(input: {updateChallenge: {id: "ext:c-1", private: true}}) { complete }
		}`).Is("user.id", made.Str("ana.id")).Is("hub.community.externalID", "t-1").Is("resource.displayName", "Chart").
			Is("checkPermissions", []bool{true, false}).Is("whereCan.nodes.#.externalID", []string{"c-1"})
		decision := steps.PostJSON(w.Service("CHECK"), "/authzen/ext:t-1/access/v1/evaluation",
			`{"subject": {"type": "user", "id": "ext:a:1"}, "action": {"name": "edit"}, "resource": {"type": "community", "id": "ext:c-1"}}`)
		if !strings.Contains(decision.Body, "true") {
			t.Errorf("AuthZEN says %s", decision.Body)
		}

		backEnd.Mutate("updateHub", "UpdateHubInput", V{"id": "ext:t-1", "externalID": "o-1"}, "{ id }").Fails("ALREADY_EXISTS")
		backEnd.Mutate("updateHub", "UpdateHubInput", V{"id": "ext:t-1", "externalID": "t-2"}, "{ id }").OK()
		backEnd.Do(`{ old: hub(id: "ext:t-1") { id } new: hub(id: "ext:t-2") { id } }`).Is("old", nil).Is("new.id", made.Str("hub.id"))
	})
}

func TestNobodyPriesByExternalID(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana, ben := w.User("hana"), w.User("ana"), w.User("ben")
		hub := hana.Hub("harbour")
		hana.Bring(hub, ana, "Member")
		member, outsider := steps.NameExternally(ana, "1"), steps.NameExternally(ben, "2")
		for _, caller := range []*kithtest.Actor{hana, hana.Service(hub, "MANAGE")} {
			caller.Do(kithtest.Query(`member: user(id: %q) { id } outsider: user(id: %q) { id }`, member, outsider)).Is("member.id", ana.ID).Is("outsider", nil)
			for _, reference := range []string{outsider, "ext:nobody"} {
				steps.Check(caller, hub, "READ", V{"user": reference}).Fails("NOT_FOUND")
				steps.Ban(caller, hub, reference).Fails("NOT_FOUND")
				caller.Invite(hub, reference).Is("it.0.outcome", "INVALID")
			}
			caller.Do(kithtest.Query(`user(id: %q) { externalID }`, ben.ID)).Is("user.externalID", nil)
			caller.Mutate("updateHub", "UpdateHubInput", V{"id": hub, "externalID": "t-1"}, "{ id }").Fails("FORBIDDEN")
		}
		hana.Mutate("createHub", "CreateHubInput", V{"nameID": "squat", "displayName": "x", "externalID": "t-1"}, "{ id }").Fails("FORBIDDEN")
		hana.Mutate("createHub", "CreateHubInput", V{"nameID": "gift", "displayName": "x", "ownerID": ben.ID}, "{ id }").Fails("FORBIDDEN")
	})
}

func TestNodesAndEntities(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		for want, id := range map[string]string{
			"Community": hub, "User": ana.ID, "Resource": steps.NewWorkspace(hana, "Notes"), "Application": ana.Apply(hub).Str("it.id"),
			"ServiceAccount": hana.Service(hub, "CHECK").ID, "Webhook": steps.CreateWebhook(hana, hub, "https://crm.example/").Str("it.id"),
		} {
			hana.Do(kithtest.Query(`node(id: %q) { __typename id }`, id)).Is("node.__typename", want).Is("node.id", id)
			if want != "Community" {
				w.Anonymous().Do(kithtest.Query(`node(id: %q) { id }`, id)).OK().Is("node", nil)
			}
		}
		hana.Do(`{ node(id: "harbour") { id } }`).OK().Is("node", nil)

		ids := hana.Do(`{ hub(id: "harbour") { authorization { id } community { authorization { id } } } }`)
		ids.Is("hub.community.authorization.id", ids.Str("hub.authorization.id"))
		if ana.Community(hub, "authorization { id }").Str("community.authorization.id") == ids.Str("hub.authorization.id") {
			t.Error("two viewers share an Authorization")
		}

		steps.NameExternally(hana, "1")
		entities := func(selection string, representations ...V) kithtest.Result {
			return hana.Do(`query($of: [_Any!]!) { _entities(representations: $of) { ... on User { id } ... on Community { `+selection+` } } }`, V{"of": representations})
		}
		aHub := V{"__typename": "Community", "id": hub}
		entities("id", aHub, V{"__typename": "User", "externalID": "1"}, V{"__typename": "User", "id": "ana"}, V{"__typename": "User", "externalID": nil}).
			Is("_entities", []any{V{"id": hub}, V{"id": hana.ID}, nil, nil})
		entities("id", V{"__typename": "Role", "id": hub}).Fails("BAD_USER_INPUT")
		entities("members(first: 500) { nodes { id } }", slices.Repeat([]V{aHub}, 300)...).Fails("LIMIT_EXCEEDED")
	})
}
