package tests

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

func forUsers(people ...*kithtest.Actor) kithtest.V {
	ids := []string{}
	for _, person := range people {
		ids = append(ids, person.ID)
	}
	return kithtest.V{"userIDs": ids}
}

func updatePolicy(by *kithtest.Actor, input kithtest.V) kithtest.Result {
	by.World.T.Helper()
	return by.Mutate("updatePolicy", "UpdatePolicyInput", input, "{ name expiresAt users { id } roles { name } memberOf { id } variables }")
}

func TestPoliciesBindUsersRolesAndMembers(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana, oak := g.hana, g.hana.Organization("oak")
		policy := hana.CreatePolicy(g.open, forUsers(g.ana), kithtest.Allow("edit", "CREATE")).Str("it.id")
		g.can(g.ana, "CREATE", g.open, g.deep)
		g.can(g.ben, "edit")

		scout := hana.CreateRole(g.hub, "Scout", 30, "").Str("it.id")
		hana.Bring(g.deep, g.ben, "Scout")
		updatePolicy(hana, kithtest.V{"id": policy, "userIDs": []string{}, "roleIDs": []string{scout}}).Is("it.users", []any{}).Is("it.roles.#.name", []string{"Scout"})
		g.can(g.ana, "edit")
		g.can(g.ben, "edit", g.deep)
		failsSaying(t, hana.DeleteRole(scout), "BAD_USER_INPUT", "A policy")

		// An outsider gets the application's actions, and no privilege to manage with.
		hana.Bring(oak, g.eve, "Member")
		updatePolicy(hana, kithtest.V{"id": policy, "name": "Oak", "memberOf": []string{oak}}).Is("it.[name,roles.#,memberOf.0.id]", []any{"Oak", 1, oak})
		g.can(g.eve, "edit", g.open, g.deep)
		g.can(g.eve, "CREATE")
		hana.Bring(g.hub, g.eve, "Guest")
		g.can(g.eve, "CREATE", g.open, g.deep)
		g.eve.Leave(oak).OK()
		g.can(g.eve, "edit")

		hana.Community(g.hub, "policies { nodes { id community { id } createdBy { id } } }").
			Is("community.policies.nodes.#.[id,community.id,createdBy.id]", [][]string{{policy, g.open, hana.ID}})
		hana.Community(g.vault, "policies { totalCount }").Is("community.policies.totalCount", 0)
		hana.DeletePolicy(policy).Is("it", policy)
		g.can(g.ben, "edit")
		hana.DeleteRole(scout).OK()
	})
}

func TestJSONThatWasLeftOutReadsAsAnEmptyObject(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		g.hana.CreatePolicy(g.hub, forUsers(g.ana)).OK()
		g.ana.Do(query(`it: userContext(communityID: %q) { environment variables policies { variables } }`, g.hub)).
			Is("it.[environment,variables,policies.0.variables]", []kithtest.V{{}, {}, {}})
		g.ana.Mutate("createResource", "CreateResourceInput", kithtest.V{"type": "record", "displayName": "One"}, "{ properties }").Is("it.properties", kithtest.V{})
	})
}

func TestPoliciesRefuseBadInput(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hidden := g.eve.Mutate("createGroup", "CreateGroupInput", kithtest.V{"name": "Hidden", "type": "Team"}, "{ id }").Str("it.id")
		policy := g.hana.CreatePolicy(g.hub, nil).Str("it.id")
		before := head(t, g.World)
		for _, c := range []struct {
			field string
			value any
			code  string
		}{
			{"name", "", "BAD_USER_INPUT"}, {"expiresAt", g.In(-time.Second), "BAD_USER_INPUT"},
			{"userIDs", []string{"nobody"}, "NOT_FOUND"}, {"roleIDs", []string{g.hub}, "NOT_FOUND"},
			{"memberOf", []string{"nowhere"}, "NOT_FOUND"}, {"memberOf", []string{hidden}, "FORBIDDEN"},
			{"variables", kithtest.V{"long": strings.Repeat("x", 16<<10)}, "LIMIT_EXCEEDED"}, {"variables", []int{1}, "BAD_USER_INPUT"},
		} {
			failsSaying(t, g.hana.CreatePolicy(g.hub, kithtest.V{c.field: c.value}), c.code, c.field)
			failsSaying(t, updatePolicy(g.hana, kithtest.V{"id": policy, c.field: c.value}), c.code, c.field)
		}
		updatePolicy(g.hana, kithtest.V{"id": policy, "clearExpiry": true, "expiresAt": g.In(time.Hour)}).Fails("BAD_USER_INPUT")
		updatePolicy(g.hana, kithtest.V{"id": policy, "userIDs": []string{}, "permissions": []any{}, "variables": kithtest.V{}}).OK()
		if head(t, g.World) != before {
			t.Error("a refusal, or a change to the same, wrote an event")
		}
	})
}

func TestPoliciesEndAtTheirInstant(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana := g.hana
		brief := func(permission kithtest.V) string {
			return hana.CreatePolicy(g.hub, kithtest.V{"userIDs": []string{g.ana.ID}, "expiresAt": g.In(time.Hour)}, permission).Str("it.id")
		}
		cover, _, kept := brief(kithtest.Allow("edit")), brief(kithtest.Deny("SEND_MESSAGES")), brief(kithtest.Allow("print"))
		updatePolicy(hana, kithtest.V{"id": kept, "clearExpiry": true}).Is("it.expiresAt", nil)
		g.Advance(time.Hour - time.Microsecond)
		g.can(g.ana, "edit", g.hub, g.open, g.deep)
		g.ana.Say(g.hub, "Hello").Fails("FORBIDDEN")
		g.Advance(time.Microsecond)
		g.can(g.ana, "edit")
		g.ana.Say(g.hub, "Hello").OK()
		hana.Community(g.hub, "policies { nodes { id } }").Is("community.policies.nodes.#.id", []string{kept})
		updatePolicy(hana, kithtest.V{"id": cover, "clearExpiry": true}).Fails("NOT_FOUND")
		g.RunChores()
		if n := occurrences(hana.Events(g.hub), "policy.expired"); n != 2 {
			t.Errorf("%d ends were recorded", n)
		}
		g.can(g.ana, "print", g.hub, g.open, g.deep)
	})
}

func TestPoliciesDenyInEitherOrder(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana := g.hana
		hana.CreatePolicy(g.hub, forUsers(g.ana), kithtest.Allow("first")).OK()
		g.can(g.ana, "first", g.hub, g.open, g.deep)
		hana.CreatePolicy(g.hub, forUsers(g.ana), kithtest.Deny("first", "second")).OK()
		hana.CreatePolicy(g.hub, forUsers(g.ana), kithtest.Allow("second")).OK()
		g.give(g.ana, "Torn", 30, kithtest.Allow("third"), kithtest.Deny("third", "fourth"), kithtest.Allow("fourth"))
		for _, action := range []string{"first", "second", "third", "fourth"} {
			g.can(g.ana, action)
		}

		// No deny takes a member's way out, or locks the Owner out.
		lock := hana.CreatePolicy(g.hub, forUsers(g.ben, hana), kithtest.Deny("*")).Str("it.id")
		kithtest.Same(t, g.ben.Privileges(g.hub), "COMMUNITY_LEAVE")
		kithtest.Same(t, hana.Privileges(g.hub), "READ", "UPDATE", "GRANT", "MANAGE_ROLES", "COMMUNITY_LEAVE")
		g.ben.Leave(g.hub).OK()
		hana.DeletePolicy(lock).OK()
		hana.DeletePolicy(hana.CreatePolicy(g.vault, forUsers(hana), kithtest.Deny("*")).Str("it.id")).OK()
	})
}

func TestConditionsWithAMistakeAreRefusedWithItsPosition(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		for condition, want := range map[string]string{
			"true &&\n  usr.id == ''": "line 2, column 3", "user.id == )": "line 1, column 12", "user.id": "true or false", " ": "empty",
		} {
			permission := kithtest.When(condition, kithtest.Allow("edit"))
			failsSaying(t, g.hana.CreateRole(g.hub, "Editor", 30, "", permission), "BAD_USER_INPUT", want, `"field":"condition"`)
			failsSaying(t, g.hana.CreatePolicy(g.hub, forUsers(g.ana), permission), "BAD_USER_INPUT", want)
		}
	})
}

func TestConditionsAreWorkedOutForEachQuestion(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		at := func(site string) kithtest.V { return kithtest.V{"environment": kithtest.V{"site": site}} }
		g.give(g.ana, "Clerk", 30, kithtest.Allow("export"),
			kithtest.When(`environment.site == "home"`, kithtest.Deny("export")),
			kithtest.When(`environment.site == "office"`, kithtest.Allow("print", "COMMUNITY_INVITE")),
			kithtest.When(`now.getHours("Europe/Paris") < 17`, kithtest.Allow("CREATE")),
			kithtest.When(`user.email.endsWith("@oak.example") && "Clerk" in user.roles`, kithtest.Allow("file")))
		for range 2 {
			for _, action := range []string{"export", "print"} {
				g.ana.Check(g.hub, action, at("office")).Is("it", true)
				g.ana.Check(g.hub, action, at("home")).Is("it", false)
				g.ana.Check(g.hub, action).Is("it", false) // With the key missing, the deny denies and the allow does not allow.
			}
		}
		g.ana.Check(g.hub, "file").Is("it", true)
		g.ana.Check(g.hub, "COMMUNITY_INVITE", at("office")).Is("it", true)
		g.ana.Invite(g.hub, g.eve.ID).Fails("FORBIDDEN")

		g.can(g.ana, "CREATE", g.hub, g.open, g.deep)
		g.Advance(4 * time.Hour)
		g.can(g.ana, "CREATE")
		g.Advance(16 * time.Hour)
		g.ana.Challenge(g.hub, "morning", false)
	})
}

func TestVariablesOfAMembershipLieOverThoseOfPolicies(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana, ana := g.hana, g.ana
		g.give(ana, "Buyer", 30, kithtest.When("variables.limit >= 500", kithtest.Allow("buy")))
		g.can(ana, "buy")
		hana.CreatePolicy(g.hub, kithtest.V{"userIDs": []string{ana.ID}, "variables": kithtest.V{"limit": 100, "desk": "north"}}).OK()
		hana.CreatePolicy(g.open, kithtest.V{"userIDs": []string{ana.ID}, "variables": kithtest.V{"limit": 500}}).OK()
		g.can(ana, "buy", g.open, g.deep)
		hana.SetVariables(g.hub, ana.ID, kithtest.V{"limit": 499.5}).Is("it.variables.limit", 499.5)
		g.can(ana, "buy")
		ana.Do(query(`userContext(communityID: %q) { variables }`, g.open)).Is("userContext.variables", kithtest.V{"limit": 499.5, "desk": "north"})
		hana.SetVariables(g.hub, ana.ID, kithtest.V{}).Is("it.variables", kithtest.V{})
		g.can(ana, "buy", g.open, g.deep)

		hana.SetVariables(g.open, ana.ID, kithtest.V{}).Fails("BAD_USER_INPUT")
		hana.SetVariables(g.hub, g.eve.ID, kithtest.V{}).Fails("NOT_A_MEMBER")
		hana.AssignRole(g.hub, ana.ID, "Admin").OK()
		raise := kithtest.V{"limit": 900}
		ana.SetVariables(g.hub, g.ben.ID, raise).OK()
		for _, who := range []*kithtest.Actor{ana, hana} {
			ana.SetVariables(g.hub, who.ID, raise).Fails("FORBIDDEN")
			ana.CreatePolicy(g.hub, kithtest.V{"userIDs": []string{who.ID}, "variables": raise}).Fails("FORBIDDEN")
		}
	})
}

func TestATreeHasALimitOnItsConditions(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		var last string
		for i := range 20 {
			var permissions []kithtest.V
			for j := range 50 {
				permissions = append(permissions, kithtest.When(fmt.Sprint("variables.desk == ", 50*i+j), kithtest.Allow("sit")))
			}
			last = g.hana.CreatePolicy(g.hub, forUsers(g.ana), permissions...).Str("it.id")
		}
		another := kithtest.When("variables.desk == -1", kithtest.Allow("sit"))
		failsSaying(t, g.hana.CreatePolicy(g.hub, forUsers(g.ben), another), "LIMIT_EXCEEDED", "conditions")
		g.hana.CreateRole(g.hub, "Sitter", 30, "", another).Fails("LIMIT_EXCEEDED")
		g.hana.CreateRole(g.hub, "Sitter", 30, "", kithtest.When("variables.desk == 7", kithtest.Allow("sit"))).OK()
		g.hana.DeletePolicy(last).OK()
		g.hana.CreatePolicy(g.hub, forUsers(g.ben), another).OK()
	})
}
