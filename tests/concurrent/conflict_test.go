package concurrent

import (
	"fmt"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// An editable is one field of one mutation, with three values for it as GraphQL literals.
type editable struct {
	mutation, field string
	// argument and replaces each have a %s for the value.
	argument, replaces string
	values             [3]string
}

// inInput describes a field of an input, whose other fields are fixed.
func inInput(mutation, fixed, field string, values [3]string) editable {
	input := "{" + fixed + " " + field + ": %s}"
	return editable{mutation, field, "input: " + input, input, values}
}

// inAdmission describes a field of one group of admission settings.
func inAdmission(fixed, group, field string, values [3]string) editable {
	input := "{" + fixed + " " + group + ": {" + field + ": %s}}"
	return editable{"updateAdmission", group + "." + field, "input: " + input, input, values}
}

// save sends a value, and says that it replaces another unless that is empty.
func (e editable) save(by *kithtest.Actor, value, began string) kithtest.Result {
	arguments := fmt.Sprintf(e.argument, value)
	if began != "" {
		arguments += ", replaces: " + fmt.Sprintf(e.replaces, began)
	}
	return by.Do(kithtest.Mutation("%s(%s) { __typename }", e.mutation, arguments))
}

func quoted(a, b, c string) [3]string {
	return [3]string{fmt.Sprintf("%q", a), fmt.Sprintf("%q", b), fmt.Sprintf("%q", c)}
}

func editables(w *kithtest.World, hana *kithtest.Actor) []editable {
	hub, ana, ben := hana.Hub("harbour"), w.User("ana"), w.User("ben")
	hana.Bring(hub, ana, "Member")
	challenge := hana.Challenge(hub, "power", false)
	oak, elm := hana.Organization("oak"), hana.Organization("elm")
	group := hana.Mutate("createGroup", "CreateGroupInput", kithtest.V{"name": "Crew", "type": "team"}, "{ id }").Str("it.id")
	resource := hana.Mutate("createResource", "CreateResourceInput", kithtest.V{"displayName": "Plan", "type": "file"}, "{ id }").Str("it.id")
	role, bot := steps.NewRole(hana, hub, "Editor", 30, ""), steps.NewBot(hana, "helper", nil).ID
	policy := steps.CreatePolicy(hana, hub, kithtest.V{"name": "Print"}, kithtest.Allow("print")).Str("it.id")
	guest, member := hana.Role(hub, "Guest"), hana.Role(hub, "Member")

	id := func(id string) string { return fmt.Sprintf("id: %q", id) }
	at := fmt.Sprintf("communityID: %q", hub)
	anaThere := fmt.Sprintf("input: {%s, contributorID: %q}", at, ana.ID)
	wrap := func(format string, values [3]string) [3]string {
		return [3]string{fmt.Sprintf(format, values[0]), fmt.Sprintf(format, values[1]), fmt.Sprintf(format, values[2])}
	}
	// The second of each is not written as it is stored.
	texts, numbers := quoted("One", " Two ", "Three"), [3]string{"21", "22", "23"}
	patterns := [3]string{`[]`, `["*@Oak.Example", "*@elm.example"]`, `["*@elm.example"]`}
	objects := [3]string{`{}`, `{level: 2.0}`, `{level: 3}`}
	permissions := [3]string{`[]`, `[{effect: ALLOW, actions: ["edit", "edit"]}]`, `[{effect: DENY, actions: ["edit"]}]`}
	dates := quoted(w.In(time.Hour), w.In(2*time.Hour), w.In(3*time.Hour))
	roles := quoted(member, role, guest)
	return []editable{
		inInput("updateHub", id(hub), "description", texts),
		inInput("updateOrganization", id(oak), "displayName", texts),
		inInput("updateChallenge", id(challenge), "nameID", quoted("one", "two", "three")),
		inInput("updateChallenge", id(challenge), "archiveAt", dates),
		inInput("updateOpportunity", id(hana.Opportunity(challenge, "pier", false)), "description", texts),
		inInput("updateGroup", id(group), "name", texts),
		inInput("updateGroup", id(group), "type", texts),
		inInput("updateHubPreference", fmt.Sprintf("hubID: %q, type: MEMBERSHIP_JOIN_FROM_ORGANIZATIONS", hub), "value", wrap("[%s]", quoted(oak, elm, hana.Organization("ash")))),
		inInput("updateUser", id(hana.ID), "displayName", texts),
		inInput("updateBot", id(bot), "allowedResponse", texts),
		inInput("updateBot", id(bot), "restrictedToEmailDomains", [3]string{`[]`, `["Oak.Example"]`, `["elm.example"]`}),
		inInput("updateResource", id(resource), "displayName", texts),
		inInput("updateResource", id(resource), "properties", objects),
		inInput("updateRole", id(role), "position", numbers),
		inInput("updatePolicy", id(policy), "permissions", permissions),
		inInput("updatePolicy", id(policy), "userIDs", wrap("[%s]", quoted(ana.ID, ben.ID, bot))),
		inInput("updatePolicy", id(policy), "roleIDs", wrap("[%s]", roles)),
		inInput("updatePolicy", id(policy), "expiresAt", dates),
		inInput("updatePolicy", id(policy), "variables", objects),
		inInput("updateAdmission", at, "customLogic", [3]string{"null", `"domain"`, `"invite"`}),
		inInput("updateAdmission", at, "defaultRoleID", [3]string{"null", roles[1], roles[2]}),
		inInput("updateAdmission", at, "priority", [3]string{"[EMAIL_LIST]", "[DOMAIN]", "[INVITE]"}),
		inInput("updateAdmission", at, "roleRules", wrap(`[{method: DOMAIN, priority: 1, emailPattern: "Staff-*", roleID: %s}]`, roles)),
		inInput("updateAdmission", at, "cleanupRules", wrap("[{method: DOMAIN, action: NOTIFY, afterSeconds: %s}]", numbers)),
		inAdmission(at, "emailList", "patterns", patterns),
		inAdmission(at, "emailList", "expiresAt", [3]string{"null", dates[1], dates[2]}),
		inAdmission(at, "invites", "maxUses", [3]string{"null", "50", "60"}),
		inInput("addDomainAccess", at+` domain: "oak.example"`, "deniedPaths", [3]string{"null", `["Root"]`, `["temp"]`}),
		inInput("addDomainAccess", at+` domain: "elm.example"`, "autoRoleID", roles),
		inInput("saveInviteLinkTemplate", at+` name: "Talks"`, "note", texts),
		inInput("saveInviteLinkTemplate", at+` name: "Visits"`, "maxUses", [3]string{"null", "2", "3"}),
		{"setApplicationForm", "questions", at + ", questions: %s", "%s", wrap("[{text: %s}]", texts)},
		{"updatePermissions", "permissions", fmt.Sprintf("roleID: %q", role) + ", permissions: %s", "%s", permissions},
		{"setMemberVariables", "variables", anaThere + ", variables: %s", "%s", objects},
		{"extendMembership", "expiresAt", anaThere + ", expiresAt: %s", "{expiresAt: %s}", [3]string{"null", dates[1], dates[2]}},
	}
}

func TestAnEditThatBeganFromAnOldValueIsAConflict(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, eve := w.User("hana"), w.User("eve")
		for _, e := range editables(w, hana) {
			t.Log(e.mutation, e.field)
			first, theirs, mine := e.values[0], e.values[1], e.values[2]
			e.save(hana, first, "").OK()
			e.save(hana, theirs, first).OK()
			e.save(hana, theirs, first).OK() // Sent twice.

			kithtest.RefusedFor(t, e.save(hana, mine, first), "CONFLICT", e.field)
			// An outsider is told the same whether their guess is right or wrong.
			refusal := e.save(eve, mine, "").Code()
			e.save(eve, mine, first).Fails(refusal)
			e.save(eve, mine, theirs).Fails(refusal)

			// This is no conflict only if the refused edits saved nothing.
			e.save(hana, first, theirs).OK()
			e.save(hana, mine, "").OK()
		}
	})
}

func TestEditsOfDifferentFieldsDoNotConflict(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		challenge := hana.Challenge(hana.Hub("harbour"), "power", false)
		update := func(input, replaces string) kithtest.Result {
			return hana.Do(kithtest.Mutation("it: updateChallenge(input: {id: %q, %s}, replaces: {id: %[1]q, %[3]s}) { private description }", challenge, input, replaces))
		}
		update("private: true", "private: false").OK()
		update(`description: "New"`, `description: ""`).Is("it.private", true).Is("it.description", "New")

		both := update(`description: "Newer", displayName: "Wind"`, `description: "", displayName: "power", private: false`).Fails("CONFLICT")
		if got := kithtest.Extension(both, "fields").Raw; got != `["description","private"]` {
			t.Errorf("the fields in conflict are %s", got)
		}
		hana.Community(challenge, "displayName").Is("community.displayName", "power")

		update(fmt.Sprintf("archiveAt: %q", w.In(time.Hour)), "archived: false").OK()
		kithtest.RefusedFor(t, update(fmt.Sprintf("archiveAt: %q", w.In(2*time.Hour)), "archived: false"), "CONFLICT", "archiveAt")
		update("archived: true", "archived: false").OK()
	})
}

func TestOfManyEditsOfOneVersionOfTheRulesOneIsPublished(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		publish := func(text, replaces string) kithtest.Result {
			return hana.Do(kithtest.Mutation("it: publishCommunityRules(communityID: %q, text: %q, replaces: %q) { id version }", hub, text, replaces))
		}
		first := publish("Be kind.", hub).Str("it.id")
		publish("Be kind.", hub).Is("it.id", first)
		kithtest.RefusedFor(t, publish("Be quick.", hub), "CONFLICT", "text")

		var codes []string
		for _, result := range kithtest.AtOnce(6, func(i int) kithtest.Result { return publish(fmt.Sprint("Rule ", i), first) }) {
			codes = append(codes, result.Code())
		}
		if kithtest.Occurrences(codes, "CONFLICT") != 5 {
			t.Errorf("the answers were %q", codes)
		}
		hana.Community(hub, "rules { version }").Is("community.rules.version", 2)
	})
}

func TestAddingOnlyWhatIsNewWipesNothing(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		domain := func(name, more string) kithtest.Result {
			return hana.Do(kithtest.Mutation("addDomainAccess(input: {communityID: %q, domain: %q}, %s) { id }", hub, name, more))
		}
		template := func(name, more string) kithtest.Result {
			return hana.Do(kithtest.Mutation("saveInviteLinkTemplate(input: {communityID: %q, name: %q}, %s) { id }", hub, name, more))
		}
		oak := steps.AddDomain(hana, hub, "oak.example", kithtest.V{"deniedPaths": []string{"root"}}).Str("it.id")
		talks := steps.SaveTemplate(hana, hub, kithtest.V{"name": "Talks", "maxUses": 9}).Str("it.id")
		for id, again := range map[string]kithtest.Result{oak: domain("Oak.Example", "onlyNew: true"), talks: template(" Talks ", "onlyNew: true")} {
			if got := kithtest.Extension(again.Fails("ALREADY_EXISTS"), "id").String(); got != id {
				t.Errorf("the refusal names %q, not %q", got, id)
			}
		}
		steps.Admission(hana, hub, "domains { deniedPaths } inviteLinkTemplates { maxUses }").
			Is("community.it.domains.0.deniedPaths", []string{"root"}).Is("community.it.inviteLinkTemplates.0.maxUses", 9)

		// An edit does not bring back what was removed.
		kithtest.RefusedFor(t, domain("elm.example", fmt.Sprintf(`replaces: {communityID: %q, domain: "elm.example"}`, hub)), "CONFLICT", "domain")
		kithtest.RefusedFor(t, template("Visits", fmt.Sprintf(`replaces: {communityID: %q, name: "Visits"}`, hub)), "CONFLICT", "name")
		domain("elm.example", "onlyNew: true").OK()
		template("Visits", "onlyNew: true").OK()
	})
}

func TestARefusalOfOneItemOfAListSaysWhich(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		rule := kithtest.V{"method": "DOMAIN", "priority": 1, "roleID": hana.Role(hub, "Member")}
		cleanup := kithtest.V{"method": "DOMAIN", "action": "NOTIFY", "afterSeconds": 60}
		for field, refused := range map[string]kithtest.Result{
			"questions.text": hana.Do(kithtest.Mutation(`setApplicationForm(communityID: %q, questions: [{text: "Why?"}, {text: " "}]) { id }`, hub)),
			"emailPattern":   steps.SetAdmission(hana, hub, kithtest.V{"roleRules": []kithtest.V{rule, kithtest.With(rule, kithtest.V{"emailPattern": "@@"})}}),
			"afterSeconds":   steps.SetAdmission(hana, hub, kithtest.V{"cleanupRules": []kithtest.V{cleanup, kithtest.With(cleanup, kithtest.V{"afterSeconds": 0})}}),
			"patterns":       steps.SetAdmission(hana, hub, kithtest.V{"emailList": kithtest.V{"patterns": []string{"*@oak.example", "@@"}}}),
		} {
			kithtest.RefusedFor(t, refused, "BAD_USER_INPUT", field)
			if got := kithtest.Extension(refused, "index").Raw; got != "1" {
				t.Errorf("the refusal of %s has the index %q", field, got)
			}
		}
	})
}
