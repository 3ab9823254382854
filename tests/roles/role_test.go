package roles

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestRolesAreCreatedChangedAndDeleted(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana := g.Hana
		editor := steps.CreateRole(hana, g.Open, " Editor ", 30, "Member", kithtest.Allow("edit", "edit", "MANAGE_CHANNELS")).Str("it.id")
		g.Role("Editor", "createdBy { id } permissions { effect actions }").Is("it.createdBy.id", hana.ID).
			Is("it.permissions", []kithtest.V{{"effect": "ALLOW", "actions": []string{"edit", "MANAGE_CHANNELS"}}})
		hana.Community(g.Deep, "roles { name }").Is("community.roles.#.name", strings.Fields("Guest Member Editor Moderator Admin Owner"))
		hana.Bring(g.Hub, g.Eve, "Editor")
		steps.AssignRole(hana, g.Hub, g.Ana.ID, "Editor").OK()
		g.Can(g.Eve, "CREATE", g.Hub, g.Open, g.Deep)

		steps.UpdateRole(hana, kithtest.V{"id": editor, "name": "Writer", "color": "#1f6feb"}).
			Is("it", kithtest.V{"name": "Writer", "position": 30, "color": "#1f6feb", "inherits": kithtest.V{"name": "Member"}})
		steps.UpdateRole(hana, kithtest.V{"id": editor, "position": 5, "color": "", "clearInherits": true}).
			Is("it", kithtest.V{"name": "Writer", "position": 5, "color": nil, "inherits": nil})
		g.Can(g.Eve, "READ")
		steps.SetPermissions(hana, editor, kithtest.Allow("print")).OK()
		g.Can(g.Eve, "edit")
		g.Can(g.Eve, "print", g.Hub, g.Open, g.Deep)

		steps.DeleteRole(hana, editor).Is("it", editor)
		g.Can(g.Eve, "print")
		g.Can(g.Eve, "READ", g.Hub)
		g.Role("Guest", "members { nodes { contributor { id } } }").Is("it.members.nodes.#.contributor.id", []string{g.Eve.ID})
		steps.DeleteRole(hana, editor).Fails("NOT_FOUND")
	})
}

func TestRolesRefuseBadInput(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana, elsewhere := g.Hana, g.Hana.Hub("elsewhere")
		role := g.Give(g.Ana, "Editor", 30, kithtest.Allow("edit"))
		before := kithtest.Head(t, g.World)
		for _, c := range []struct {
			field string
			value any
			code  string
		}{
			{"name", " ", "BAD_USER_INPUT"}, {"name", "aDMIN", "ALREADY_EXISTS"}, {"name", strings.Repeat("x", 201), "LIMIT_EXCEEDED"},
			{"position", 0, "BAD_USER_INPUT"}, {"position", 100, "BAD_USER_INPUT"}, {"color", "red", "BAD_USER_INPUT"},
			{"inheritsID", hana.Role(elsewhere, "Member"), "NOT_FOUND"},
		} {
			input := kithtest.V{"communityID": g.Hub, "name": "New", "position": 30, c.field: c.value}
			kithtest.FailsSaying(t, hana.Mutate("createRole", "CreateRoleInput", input, "{ id }"), c.code, `"field":"`+c.field+`"`)
			kithtest.FailsSaying(t, steps.UpdateRole(hana, kithtest.V{"id": role, c.field: c.value}), c.code, `"field":"`+c.field+`"`)
		}
		for _, permission := range []kithtest.V{
			kithtest.Allow([]string{}...), kithtest.Allow(""), kithtest.Allow("see card"),
			kithtest.Within(kithtest.Allow("edit"), []string{}...), kithtest.Within(kithtest.Allow("edit"), elsewhere),
		} {
			kithtest.FailsSaying(t, steps.SetPermissions(hana, role, kithtest.Allow("print"), permission), "BAD_USER_INPUT", "Permission 2:")
		}
		steps.SetPermissions(hana, role, kithtest.Within(kithtest.Allow("edit"), "nowhere")).Fails("NOT_FOUND")
		steps.SetPermissions(hana, role, slices.Repeat([]kithtest.V{kithtest.Allow("edit")}, 51)...).Fails("LIMIT_EXCEEDED")
		member := hana.Role(g.Hub, "Member")
		for _, fixed := range []kithtest.Result{steps.DeleteRole(hana, member), steps.SetPermissions(hana, member), steps.UpdateRole(hana, kithtest.V{"id": member, "name": "x"})} {
			kithtest.FailsSaying(t, fixed, "FORBIDDEN", "is fixed")
		}
		steps.SetPermissions(hana, role, kithtest.Allow("edit")).OK()
		if kithtest.Head(t, g.World) != before {
			t.Error("a refusal, or a change to the same, wrote an event")
		}
		g.Can(g.Ana, "edit", g.Hub, g.Open, g.Deep)
	})
}

func TestRolesReachWhereTheyAreHeldAndScoped(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		g.Give(g.Ana, "Scout", 30, kithtest.Within(kithtest.Allow("map"), g.Open), kithtest.Within(kithtest.Allow("peek"), g.Vault, g.Deep),
			kithtest.Allow("walk"), kithtest.Within(kithtest.Deny("walk"), g.Deep))
		g.Can(g.Ana, "map", g.Open, g.Deep)
		g.Can(g.Ana, "peek", g.Vault, g.Deep)
		g.Can(g.Ana, "walk", g.Hub, g.Open)
		g.Hana.Bring(g.Open, g.Eve, "Scout")
		g.Can(g.Eve, "peek", g.Deep)
		g.Can(g.Eve, "walk", g.Open)

		// Ben cannot see the vault, so the role does not tell him of it.
		g.Ben.Community(g.Hub, "roles { name permissions { communityIDs } }").Is(`community.roles.#(name=="Scout").permissions.1.communityIDs`, []string{g.Deep})

		g.Give(g.Ben, "Host", 40, kithtest.Allow("GRANT"), kithtest.Allow("serve"))
		g.Can(g.Ben, "serve", g.Hub, g.Open, g.Deep, g.Vault)

		// A permission whose communities are all gone does not widen to everywhere.
		g.Hana.Do(kithtest.Mutation(`deleteOpportunity(id: %q)`, g.Deep)).OK()
		g.Hana.Do(kithtest.Mutation(`deleteChallenge(id: %q)`, g.Open)).OK()
		g.Can(g.Ana, "map")
	})
}

func TestRolesInheritAllowsAndNoCycles(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana := g.Hana
		junior := steps.CreateRole(hana, g.Hub, "Junior", 25, "Member", kithtest.Allow("draft"), kithtest.Deny("SEND_MESSAGES")).Str("it.id")
		steps.CreateRole(hana, g.Hub, "Senior", 30, "Junior").OK()
		chief := steps.CreateRole(hana, g.Hub, "Chief", 35, "Senior").Str("it.id")
		hana.Bring(g.Hub, g.Eve, "Chief")
		steps.AssignRole(hana, g.Hub, g.Ana.ID, "Junior").OK()
		g.Can(g.Eve, "draft", g.Hub, g.Open, g.Deep)
		g.Can(g.Eve, "SEND_MESSAGES", g.Hub)
		g.Can(g.Ana, "SEND_MESSAGES")

		for _, parent := range []string{junior, chief} {
			kithtest.FailsSaying(t, steps.UpdateRole(hana, kithtest.V{"id": junior, "inheritsID": parent}), "BAD_USER_INPUT", "cycle")
		}
		kithtest.FailsSaying(t, steps.DeleteRole(hana, junior), "BAD_USER_INPUT", "Senior")
		steps.SetPermissions(hana, junior).OK()
		g.Can(g.Eve, "draft")
	})
}

func TestRolesThatEndAreGoneAtThatInstant(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana := g.Hana
		cover := steps.CreateRole(hana, g.Hub, "Cover", 30, "", kithtest.Allow("edit")).Str("it.id")
		steps.AssignUntil(hana, g.Hub, g.Ana.ID, cover, g.In(0)).Fails("BAD_USER_INPUT")
		steps.AssignUntil(hana, g.Hub, g.Ana.ID, cover, g.In(time.Hour)).OK()
		sees := func(count int, roles []string, who ...string) {
			t.Helper()
			steps.Check(g.Ana, g.Hub, "edit").Is("it", count == 1)
			g.Role("Cover", "memberCount members { totalCount }").Is("it.memberCount", count).Is("it.members.totalCount", count)
			kithtest.Same(t, steps.WhoCan(hana, g.Hub, "edit"), who...)
			kithtest.Same(t, g.Ana.Do(`{ me { memberships { nodes { roles { name } } } } }`).Strs("me.memberships.nodes.0.roles.#.name"), roles...)
		}
		g.Advance(time.Hour - time.Microsecond)
		sees(1, []string{"Member", "Cover"}, hana.ID, g.Ana.ID)
		g.Advance(time.Microsecond)
		sees(0, []string{"Member"}, hana.ID)

		g.RunChores()
		g.RunChores()
		if n := kithtest.Occurrences(steps.Events(hana, g.Hub), "role.expired"); n != 1 {
			t.Errorf("the end was recorded %d times", n)
		}
	})
}

func TestRolesAreAssignedToAllOrNone(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana := g.Hana
		editor := steps.CreateRole(hana, g.Hub, "Editor", 30, "", kithtest.Allow("edit")).Str("it.id")
		assign := func(ids ...string) kithtest.Result {
			input := kithtest.V{"communityID": g.Hub, "roleID": editor, "contributorIDs": ids}
			return hana.Mutate("assignRoleToMany", "AssignRoleToManyInput", input, "{ contributor { id } }")
		}
		kithtest.FailsSaying(t, assign(g.Ana.ID, g.Eve.ID), "NOT_A_MEMBER", g.Eve.ID)
		assign(slices.Repeat([]string{g.Ana.ID}, 501)...).Fails("LIMIT_EXCEEDED")
		g.Can(g.Ana, "edit")
		assign(g.Ben.ID, hana.ID, g.Ana.ID, g.Ben.ID).Is("it.#.contributor.id", []string{g.Ben.ID, hana.ID, g.Ana.ID})
		g.Can(g.Ana, "edit", g.Hub, g.Open, g.Deep)

		// A contributor counts once, and only where the viewer may READ.
		hana.Bring(g.Open, g.Ana, "Editor")
		hana.Bring(g.Vault, g.Eve, "Editor")
		g.Role("Editor", "memberCount members { totalCount }").Is("it.memberCount", 4).Is("it.members.totalCount", 5)
		g.Role("Editor", `members(communityID: "`+g.Vault+`") { nodes { contributor { id } } }`).Is("it.members.nodes.#.contributor.id", []string{g.Eve.ID})
		g.Ben.Community(g.Hub, "roles { name memberCount members { totalCount } }").
			Is(`community.roles.#(name=="Editor").[memberCount,members.totalCount]`, []int{3, 4})
	})
}

func TestRolesAndPoliciesAreInTheDemo(t *testing.T) {
	t.Parallel()
	w, cast := fixture.DemoWorld(t, kithtest.SQLiteFile(t))
	commons := cast["cy"].Do(`{ hub(id: "commons") { id } }`).Str("hub.id")
	steps.Check(cast["dee"], commons, "lend-tools").Is("it", true)
	steps.Check(cast["gus"], commons, "borrow-tools").Is("it", false)
	steps.Check(cast["ben"], commons, "borrow-tools").Is("it", true)
	w.Advance(9 * time.Hour)
	steps.Check(cast["ben"], commons, "borrow-tools").Is("it", false)
}

func TestRolesAreCopied(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana, elsewhere := g.Hana, g.Ana.Hub("elsewhere")
		steps.CreateRole(hana, g.Hub, "Junior", 25, "Member", kithtest.Allow("draft"), kithtest.Deny("print")).OK()
		senior := steps.CreateRole(hana, g.Hub, "Senior", 30, "Junior", kithtest.Deny("export")).Str("it.id")
		scout := steps.CreateRole(hana, g.Hub, "Scout", 30, "", kithtest.Within(kithtest.Allow("map"), g.Open)).Str("it.id")
		copyOf := func(by *kithtest.Actor, role, name string, to any) kithtest.Result {
			return by.Mutate("copyRole", "CopyRoleInput", kithtest.V{"roleID": role, "name": name, "communityID": to},
				"{ id position inherits { name } permissions { actions } }")
		}
		twin := copyOf(hana, senior, "Twin", nil).Is("it.[position,inherits.name,permissions.#.actions.0]", []any{30, "Junior", []string{"export"}})
		steps.SetPermissions(hana, twin.Str("it.id")).OK()
		g.Role("Senior", "permissions { actions }").Is("it.permissions.#", 1)
		copyOf(hana, senior, "twin", nil).Fails("ALREADY_EXISTS")
		copyOf(hana, hana.Role(g.Hub, "Moderator"), "Host", nil).Is("it.[position,inherits.name,permissions.#]", []any{60, "Moderator", 0})

		copyOf(g.Ana, senior, "Senior", elsewhere).Is("it.[inherits.name,permissions.#.actions.0]", []any{"Member", []string{"export", "draft"}})
		kithtest.FailsSaying(t, copyOf(g.Ana, scout, "Scout", elsewhere), "BAD_USER_INPUT", "its own tree")
		copyOf(g.Ana, senior, "Mine", nil).Fails("FORBIDDEN")
	})
}
