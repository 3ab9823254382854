package roles

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func forUsers(people ...*kithtest.Actor) kithtest.V {
	ids := []string{}
	for _, person := range people {
		ids = append(ids, person.ID)
	}
	return kithtest.V{"userIDs": ids}
}

func TestPoliciesBindUsersRolesAndMembers(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana, oak := g.Hana, g.Hana.Organization("oak")
		policy := steps.CreatePolicy(hana, g.Open, forUsers(g.Ana), kithtest.Allow("edit", "CREATE")).Str("it.id")
		g.Can(g.Ana, "CREATE", g.Open, g.Deep)
		g.Can(g.Ben, "edit")

		scout := steps.CreateRole(hana, g.Hub, "Scout", 30, "").Str("it.id")
		hana.Bring(g.Deep, g.Ben, "Scout")
		steps.UpdatePolicy(hana, kithtest.V{"id": policy, "userIDs": []string{}, "roleIDs": []string{scout}}).Is("it.users", []any{}).Is("it.roles.#.name", []string{"Scout"})
		g.Can(g.Ana, "edit")
		g.Can(g.Ben, "edit", g.Deep)
		kithtest.FailsSaying(t, steps.DeleteRole(hana, scout), "BAD_USER_INPUT", "A policy")

		// An outsider gets the application's actions, and no privilege to manage with.
		hana.Bring(oak, g.Eve, "Member")
		steps.UpdatePolicy(hana, kithtest.V{"id": policy, "name": "Oak", "memberOf": []string{oak}}).Is("it.[name,roles.#,memberOf.0.id]", []any{"Oak", 1, oak})
		g.Can(g.Eve, "edit", g.Open, g.Deep)
		g.Can(g.Eve, "CREATE")
		hana.Bring(g.Hub, g.Eve, "Guest")
		g.Can(g.Eve, "CREATE", g.Open, g.Deep)
		g.Eve.Leave(oak).OK()
		g.Can(g.Eve, "edit")

		hana.Community(g.Hub, "policies { nodes { id community { id } createdBy { id } } }").
			Is("community.policies.nodes.#.[id,community.id,createdBy.id]", [][]string{{policy, g.Open, hana.ID}})
		hana.Community(g.Vault, "policies { totalCount }").Is("community.policies.totalCount", 0)
		steps.DeletePolicy(hana, policy).Is("it", policy)
		g.Can(g.Ben, "edit")
		steps.DeleteRole(hana, scout).OK()
	})
}

func TestJSONThatWasLeftOutReadsAsAnEmptyObject(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		steps.CreatePolicy(g.Hana, g.Hub, forUsers(g.Ana)).OK()
		g.Ana.Do(kithtest.Query(`it: userContext(communityID: %q) { environment variables policies { variables } }`, g.Hub)).
			Is("it.[environment,variables,policies.0.variables]", []kithtest.V{{}, {}, {}})
		g.Ana.Mutate("createResource", "CreateResourceInput", kithtest.V{"type": "record", "displayName": "One"}, "{ properties }").Is("it.properties", kithtest.V{})
	})
}

func TestPoliciesRefuseBadInput(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hidden := g.Eve.Mutate("createGroup", "CreateGroupInput", kithtest.V{"name": "Hidden", "type": "Team"}, "{ id }").Str("it.id")
		policy := steps.CreatePolicy(g.Hana, g.Hub, nil).Str("it.id")
		before := kithtest.Head(t, g.World)
		for _, c := range []struct {
			field string
			value any
			code  string
		}{
			{"name", "", "BAD_USER_INPUT"}, {"expiresAt", g.In(-time.Second), "BAD_USER_INPUT"},
			{"userIDs", []string{"nobody"}, "NOT_FOUND"}, {"roleIDs", []string{g.Hub}, "NOT_FOUND"},
			{"memberOf", []string{"nowhere"}, "NOT_FOUND"}, {"memberOf", []string{hidden}, "FORBIDDEN"},
			{"variables", kithtest.V{"long": strings.Repeat("x", 16<<10)}, "LIMIT_EXCEEDED"}, {"variables", []int{1}, "BAD_USER_INPUT"},
		} {
			kithtest.FailsSaying(t, steps.CreatePolicy(g.Hana, g.Hub, kithtest.V{c.field: c.value}), c.code, c.field)
			kithtest.FailsSaying(t, steps.UpdatePolicy(g.Hana, kithtest.V{"id": policy, c.field: c.value}), c.code, c.field)
		}
		steps.UpdatePolicy(g.Hana, kithtest.V{"id": policy, "clearExpiry": true, "expiresAt": g.In(time.Hour)}).Fails("BAD_USER_INPUT")
		steps.UpdatePolicy(g.Hana, kithtest.V{"id": policy, "userIDs": []string{}, "permissions": []any{}, "variables": kithtest.V{}}).OK()
		if kithtest.Head(t, g.World) != before {
			t.Error("a refusal, or a change to the same, wrote an event")
		}
	})
}

func TestPoliciesEndAtTheirInstant(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana := g.Hana
		brief := func(permission kithtest.V) string {
			return steps.CreatePolicy(hana, g.Hub, kithtest.V{"userIDs": []string{g.Ana.ID}, "expiresAt": g.In(time.Hour)}, permission).Str("it.id")
		}
		cover, _, kept := brief(kithtest.Allow("edit")), brief(kithtest.Deny("SEND_MESSAGES")), brief(kithtest.Allow("print"))
		steps.UpdatePolicy(hana, kithtest.V{"id": kept, "clearExpiry": true}).Is("it.expiresAt", nil)
		g.Advance(time.Hour - time.Microsecond)
		g.Can(g.Ana, "edit", g.Hub, g.Open, g.Deep)
		steps.Say(g.Ana, g.Hub, "Hello").Fails("FORBIDDEN")
		g.Advance(time.Microsecond)
		g.Can(g.Ana, "edit")
		steps.Say(g.Ana, g.Hub, "Hello").OK()
		hana.Community(g.Hub, "policies { nodes { id } }").Is("community.policies.nodes.#.id", []string{kept})
		steps.UpdatePolicy(hana, kithtest.V{"id": cover, "clearExpiry": true}).Fails("NOT_FOUND")
		g.RunChores()
		if n := kithtest.Occurrences(steps.Events(hana, g.Hub), "policy.expired"); n != 2 {
			t.Errorf("%d ends were recorded", n)
		}
		g.Can(g.Ana, "print", g.Hub, g.Open, g.Deep)
	})
}

func TestPoliciesDenyInEitherOrder(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana := g.Hana
		steps.CreatePolicy(hana, g.Hub, forUsers(g.Ana), kithtest.Allow("first")).OK()
		g.Can(g.Ana, "first", g.Hub, g.Open, g.Deep)
		steps.CreatePolicy(hana, g.Hub, forUsers(g.Ana), kithtest.Deny("first", "second")).OK()
		steps.CreatePolicy(hana, g.Hub, forUsers(g.Ana), kithtest.Allow("second")).OK()
		g.Give(g.Ana, "Torn", 30, kithtest.Allow("third"), kithtest.Deny("third", "fourth"), kithtest.Allow("fourth"))
		for _, action := range []string{"first", "second", "third", "fourth"} {
			g.Can(g.Ana, action)
		}

		// No deny takes a member's way out, or locks the Owner out.
		lock := steps.CreatePolicy(hana, g.Hub, forUsers(g.Ben, hana), kithtest.Deny("*")).Str("it.id")
		kithtest.Same(t, steps.Privileges(g.Ben, g.Hub), "COMMUNITY_LEAVE")
		kithtest.Same(t, steps.Privileges(hana, g.Hub), "READ", "UPDATE", "GRANT", "MANAGE_ROLES", "COMMUNITY_LEAVE")
		g.Ben.Leave(g.Hub).OK()
		steps.DeletePolicy(hana, lock).OK()
		steps.DeletePolicy(hana, steps.CreatePolicy(hana, g.Vault, forUsers(hana), kithtest.Deny("*")).Str("it.id")).OK()
	})
}

func TestConditionsWithAMistakeAreRefusedWithItsPosition(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		for condition, want := range map[string]string{
			"true &&\n  usr.id == ''": "line 2, column 3", "user.id == )": "line 1, column 12", "user.id": "true or false", " ": "empty",
		} {
			permission := kithtest.When(condition, kithtest.Allow("edit"))
			kithtest.FailsSaying(t, steps.CreateRole(g.Hana, g.Hub, "Editor", 30, "", permission), "BAD_USER_INPUT", want, `"field":"condition"`)
			kithtest.FailsSaying(t, steps.CreatePolicy(g.Hana, g.Hub, forUsers(g.Ana), permission), "BAD_USER_INPUT", want)
		}
	})
}

func TestConditionsAreWorkedOutForEachQuestion(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		at := func(site string) kithtest.V { return kithtest.V{"environment": kithtest.V{"site": site}} }
		g.Give(g.Ana, "Clerk", 30, kithtest.Allow("export"),
			kithtest.When(`environment.site == "home"`, kithtest.Deny("export")),
			kithtest.When(`environment.site == "office"`, kithtest.Allow("print", "COMMUNITY_INVITE")),
			kithtest.When(`now.getHours("Europe/Paris") < 17`, kithtest.Allow("CREATE")),
			kithtest.When(`user.email.endsWith("@oak.example") && "Clerk" in user.roles`, kithtest.Allow("file")))
		for range 2 {
			for _, action := range []string{"export", "print"} {
				steps.Check(g.Ana, g.Hub, action, at("office")).Is("it", true)
				steps.Check(g.Ana, g.Hub, action, at("home")).Is("it", false)
				steps.Check(g.Ana, g.Hub, action).Is("it", false) // With the key missing, the deny denies and the allow does not allow.
			}
		}
		steps.Check(g.Ana, g.Hub, "file").Is("it", true)
		steps.Check(g.Ana, g.Hub, "COMMUNITY_INVITE", at("office")).Is("it", true)
		g.Ana.Invite(g.Hub, g.Eve.ID).Fails("FORBIDDEN")

		g.Can(g.Ana, "CREATE", g.Hub, g.Open, g.Deep)
		g.Advance(4 * time.Hour)
		g.Can(g.Ana, "CREATE")
		g.Advance(16 * time.Hour)
		g.Ana.Challenge(g.Hub, "morning", false)
	})
}

func TestVariablesOfAMembershipLieOverThoseOfPolicies(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana, ana := g.Hana, g.Ana
		g.Give(ana, "Buyer", 30, kithtest.When("variables.limit >= 500", kithtest.Allow("buy")))
		g.Can(ana, "buy")
		steps.CreatePolicy(hana, g.Hub, kithtest.V{"userIDs": []string{ana.ID}, "variables": kithtest.V{"limit": 100, "desk": "north"}}).OK()
		steps.CreatePolicy(hana, g.Open, kithtest.V{"userIDs": []string{ana.ID}, "variables": kithtest.V{"limit": 500}}).OK()
		g.Can(ana, "buy", g.Open, g.Deep)
		steps.SetVariables(hana, g.Hub, ana.ID, kithtest.V{"limit": 499.5}).Is("it.variables.limit", 499.5)
		g.Can(ana, "buy")
		ana.Do(kithtest.Query(`userContext(communityID: %q) { variables }`, g.Open)).Is("userContext.variables", kithtest.V{"limit": 499.5, "desk": "north"})
		steps.SetVariables(hana, g.Hub, ana.ID, kithtest.V{}).Is("it.variables", kithtest.V{})
		g.Can(ana, "buy", g.Open, g.Deep)

		steps.SetVariables(hana, g.Open, ana.ID, kithtest.V{}).Fails("BAD_USER_INPUT")
		steps.SetVariables(hana, g.Hub, g.Eve.ID, kithtest.V{}).Fails("NOT_A_MEMBER")
		steps.AssignRole(hana, g.Hub, ana.ID, "Admin").OK()
		raise := kithtest.V{"limit": 900}
		steps.SetVariables(ana, g.Hub, g.Ben.ID, raise).OK()
		for _, who := range []*kithtest.Actor{ana, hana} {
			steps.SetVariables(ana, g.Hub, who.ID, raise).Fails("FORBIDDEN")
			steps.CreatePolicy(ana, g.Hub, kithtest.V{"userIDs": []string{who.ID}, "variables": raise}).Fails("FORBIDDEN")
		}
	})
}

func TestATreeHasALimitOnItsConditions(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		var last string
		for i := range 20 {
			var permissions []kithtest.V
			for j := range 50 {
				permissions = append(permissions, kithtest.When(fmt.Sprint("variables.desk == ", 50*i+j), kithtest.Allow("sit")))
			}
			last = steps.CreatePolicy(g.Hana, g.Hub, forUsers(g.Ana), permissions...).Str("it.id")
		}
		another := kithtest.When("variables.desk == -1", kithtest.Allow("sit"))
		kithtest.FailsSaying(t, steps.CreatePolicy(g.Hana, g.Hub, forUsers(g.Ben), another), "LIMIT_EXCEEDED", "conditions")
		steps.CreateRole(g.Hana, g.Hub, "Sitter", 30, "", another).Fails("LIMIT_EXCEEDED")
		steps.CreateRole(g.Hana, g.Hub, "Sitter", 30, "", kithtest.When("variables.desk == 7", kithtest.Allow("sit"))).OK()
		steps.DeletePolicy(g.Hana, last).OK()
		steps.CreatePolicy(g.Hana, g.Hub, forUsers(g.Ben), another).OK()
	})
}
