package tests

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

// A grove is Hana's hub, with Ana and Ben as Members. Eve is outside it.
type grove struct {
	*kithtest.World
	hana, ana, ben, eve    *kithtest.Actor
	hub, open, deep, vault string
}

func inGrove(t *testing.T, test func(*testing.T, *grove), options ...kithtest.Option) {
	t.Helper()
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		g := &grove{World: w, hana: w.User("hana"), ana: w.User("ana"), ben: w.User("ben"), eve: w.User("eve")}
		g.hub = g.hana.Hub("grove")
		g.open, g.vault = g.hana.Challenge(g.hub, "open", false), g.hana.Challenge(g.hub, "vault", true)
		g.deep = g.hana.Opportunity(g.open, "deep", false)
		g.hana.Bring(g.hub, g.ana, "Member")
		g.hana.Bring(g.hub, g.ben, "Member")
		test(t, g)
	}, options...)
}

// can fails the test unless someone may do an action in just those communities.
func (g *grove) can(who *kithtest.Actor, action string, want ...string) {
	g.T.Helper()
	var got []string
	for _, community := range []string{g.hub, g.open, g.deep, g.vault} {
		if who.Check(community, action).Str("it") == "true" {
			got = append(got, community)
		}
	}
	kithtest.Same(g.T, got, want...)
}

// give has Hana create a role, and assign it in the hub.
func (g *grove) give(who *kithtest.Actor, name string, position int, permissions ...kithtest.V) string {
	g.T.Helper()
	role := g.hana.CreateRole(g.hub, name, position, "", permissions...).Str("it.id")
	g.hana.AssignRole(g.hub, who.ID, name).OK()
	return role
}

func (g *grove) role(name, selection string) kithtest.Result {
	g.T.Helper()
	all := g.hana.Community(g.hub, "roles { name "+selection+" }").OK()
	all.Body = `{"data":{"it":` + all.Get(`community.roles.#(name=="`+name+`")`).Raw + `}}`
	return all
}

func updateRole(by *kithtest.Actor, input kithtest.V) kithtest.Result {
	by.World.T.Helper()
	return by.Mutate("updateRole", "UpdateRoleInput", input, "{ name position color inherits { name } }")
}

func assignUntil(by *kithtest.Actor, community, contributor, role string, expiry any) kithtest.Result {
	by.World.T.Helper()
	input := kithtest.V{"communityID": community, "contributorID": contributor, "roleID": role, "expiresAt": expiry}
	return by.Mutate("assignRole", "MemberRoleInput", input, heldRoles)
}

func failsSaying(t *testing.T, result kithtest.Result, code string, phrases ...string) {
	t.Helper()
	result.Fails(code)
	for _, phrase := range phrases {
		if !strings.Contains(result.Body, phrase) {
			t.Errorf("the refusal lacks %s: %s", phrase, result.Body)
		}
	}
}

func TestRolesAreCreatedChangedAndDeleted(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana := g.hana
		editor := hana.CreateRole(g.open, " Editor ", 30, "Member", kithtest.Allow("edit", "edit", "MANAGE_CHANNELS")).Str("it.id")
		g.role("Editor", "createdBy { id } permissions { effect actions }").Is("it.createdBy.id", hana.ID).
			Is("it.permissions", []kithtest.V{{"effect": "ALLOW", "actions": []string{"edit", "MANAGE_CHANNELS"}}})
		hana.Community(g.deep, "roles { name }").Is("community.roles.#.name", strings.Fields("Guest Member Editor Moderator Admin Owner"))
		hana.Bring(g.hub, g.eve, "Editor")
		hana.AssignRole(g.hub, g.ana.ID, "Editor").OK()
		g.can(g.eve, "CREATE", g.hub, g.open, g.deep)

		updateRole(hana, kithtest.V{"id": editor, "name": "Writer", "color": "#1f6feb"}).
			Is("it", kithtest.V{"name": "Writer", "position": 30, "color": "#1f6feb", "inherits": kithtest.V{"name": "Member"}})
		updateRole(hana, kithtest.V{"id": editor, "position": 5, "color": "", "clearInherits": true}).
			Is("it", kithtest.V{"name": "Writer", "position": 5, "color": nil, "inherits": nil})
		g.can(g.eve, "READ")
		hana.SetPermissions(editor, kithtest.Allow("print")).OK()
		g.can(g.eve, "edit")
		g.can(g.eve, "print", g.hub, g.open, g.deep)

		hana.DeleteRole(editor).Is("it", editor)
		g.can(g.eve, "print")
		g.can(g.eve, "READ", g.hub)
		g.role("Guest", "members { nodes { contributor { id } } }").Is("it.members.nodes.#.contributor.id", []string{g.eve.ID})
		hana.DeleteRole(editor).Fails("NOT_FOUND")
	})
}

func TestRolesRefuseBadInput(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana, elsewhere := g.hana, g.hana.Hub("elsewhere")
		role := g.give(g.ana, "Editor", 30, kithtest.Allow("edit"))
		before := head(t, g.World)
		for _, c := range []struct {
			field string
			value any
			code  string
		}{
			{"name", " ", "BAD_USER_INPUT"}, {"name", "aDMIN", "ALREADY_EXISTS"}, {"name", strings.Repeat("x", 201), "LIMIT_EXCEEDED"},
			{"position", 0, "BAD_USER_INPUT"}, {"position", 100, "BAD_USER_INPUT"}, {"color", "red", "BAD_USER_INPUT"},
			{"inheritsID", hana.Role(elsewhere, "Member"), "NOT_FOUND"},
		} {
			input := kithtest.V{"communityID": g.hub, "name": "New", "position": 30, c.field: c.value}
			failsSaying(t, hana.Mutate("createRole", "CreateRoleInput", input, "{ id }"), c.code, `"field":"`+c.field+`"`)
			failsSaying(t, updateRole(hana, kithtest.V{"id": role, c.field: c.value}), c.code, `"field":"`+c.field+`"`)
		}
		for _, permission := range []kithtest.V{
			kithtest.Allow([]string{}...), kithtest.Allow(""), kithtest.Allow("see card"),
			kithtest.Within(kithtest.Allow("edit"), []string{}...), kithtest.Within(kithtest.Allow("edit"), elsewhere),
		} {
			failsSaying(t, hana.SetPermissions(role, kithtest.Allow("print"), permission), "BAD_USER_INPUT", "Permission 2:")
		}
		hana.SetPermissions(role, kithtest.Within(kithtest.Allow("edit"), "nowhere")).Fails("NOT_FOUND")
		hana.SetPermissions(role, slices.Repeat([]kithtest.V{kithtest.Allow("edit")}, 51)...).Fails("LIMIT_EXCEEDED")
		member := hana.Role(g.hub, "Member")
		for _, fixed := range []kithtest.Result{hana.DeleteRole(member), hana.SetPermissions(member), updateRole(hana, kithtest.V{"id": member, "name": "x"})} {
			failsSaying(t, fixed, "FORBIDDEN", "is fixed")
		}
		hana.SetPermissions(role, kithtest.Allow("edit")).OK()
		if head(t, g.World) != before {
			t.Error("a refusal, or a change to the same, wrote an event")
		}
		g.can(g.ana, "edit", g.hub, g.open, g.deep)
	})
}

func TestRolesReachWhereTheyAreHeldAndScoped(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		g.give(g.ana, "Scout", 30, kithtest.Within(kithtest.Allow("map"), g.open), kithtest.Within(kithtest.Allow("peek"), g.vault, g.deep),
			kithtest.Allow("walk"), kithtest.Within(kithtest.Deny("walk"), g.deep))
		g.can(g.ana, "map", g.open, g.deep)
		g.can(g.ana, "peek", g.vault, g.deep)
		g.can(g.ana, "walk", g.hub, g.open)
		g.hana.Bring(g.open, g.eve, "Scout")
		g.can(g.eve, "peek", g.deep)
		g.can(g.eve, "walk", g.open)

		// Ben cannot see the vault, so the role does not tell him of it.
		g.ben.Community(g.hub, "roles { name permissions { communityIDs } }").Is(`community.roles.#(name=="Scout").permissions.1.communityIDs`, []string{g.deep})

		g.give(g.ben, "Host", 40, kithtest.Allow("GRANT"), kithtest.Allow("serve"))
		g.can(g.ben, "serve", g.hub, g.open, g.deep, g.vault)

		// A permission whose communities are all gone does not widen to everywhere.
		g.hana.Do(mutation(`deleteOpportunity(id: %q)`, g.deep)).OK()
		g.hana.Do(mutation(`deleteChallenge(id: %q)`, g.open)).OK()
		g.can(g.ana, "map")
	})
}

func TestRolesInheritAllowsAndNoCycles(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana := g.hana
		junior := hana.CreateRole(g.hub, "Junior", 25, "Member", kithtest.Allow("draft"), kithtest.Deny("SEND_MESSAGES")).Str("it.id")
		hana.CreateRole(g.hub, "Senior", 30, "Junior").OK()
		chief := hana.CreateRole(g.hub, "Chief", 35, "Senior").Str("it.id")
		hana.Bring(g.hub, g.eve, "Chief")
		hana.AssignRole(g.hub, g.ana.ID, "Junior").OK()
		g.can(g.eve, "draft", g.hub, g.open, g.deep)
		g.can(g.eve, "SEND_MESSAGES", g.hub)
		g.can(g.ana, "SEND_MESSAGES")

		for _, parent := range []string{junior, chief} {
			failsSaying(t, updateRole(hana, kithtest.V{"id": junior, "inheritsID": parent}), "BAD_USER_INPUT", "cycle")
		}
		failsSaying(t, hana.DeleteRole(junior), "BAD_USER_INPUT", "Senior")
		hana.SetPermissions(junior).OK()
		g.can(g.eve, "draft")
	})
}

func TestRolesThatEndAreGoneAtThatInstant(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana := g.hana
		cover := hana.CreateRole(g.hub, "Cover", 30, "", kithtest.Allow("edit")).Str("it.id")
		assignUntil(hana, g.hub, g.ana.ID, cover, g.In(0)).Fails("BAD_USER_INPUT")
		assignUntil(hana, g.hub, g.ana.ID, cover, g.In(time.Hour)).OK()
		sees := func(count int, roles []string, who ...string) {
			t.Helper()
			g.ana.Check(g.hub, "edit").Is("it", count == 1)
			g.role("Cover", "memberCount members { totalCount }").Is("it.memberCount", count).Is("it.members.totalCount", count)
			kithtest.Same(t, hana.WhoCan(g.hub, "edit"), who...)
			kithtest.Same(t, g.ana.Do(`{ me { memberships { nodes { roles { name } } } } }`).Strs("me.memberships.nodes.0.roles.#.name"), roles...)
		}
		g.Advance(time.Hour - time.Microsecond)
		sees(1, []string{"Member", "Cover"}, hana.ID, g.ana.ID)
		g.Advance(time.Microsecond)
		sees(0, []string{"Member"}, hana.ID)

		g.RunChores()
		g.RunChores()
		if n := occurrences(hana.Events(g.hub), "role.expired"); n != 1 {
			t.Errorf("the end was recorded %d times", n)
		}
	})
}

func TestRolesAreAssignedToAllOrNone(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana := g.hana
		editor := hana.CreateRole(g.hub, "Editor", 30, "", kithtest.Allow("edit")).Str("it.id")
		assign := func(ids ...string) kithtest.Result {
			input := kithtest.V{"communityID": g.hub, "roleID": editor, "contributorIDs": ids}
			return hana.Mutate("assignRoleToMany", "AssignRoleToManyInput", input, "{ contributor { id } }")
		}
		failsSaying(t, assign(g.ana.ID, g.eve.ID), "NOT_A_MEMBER", g.eve.ID)
		assign(slices.Repeat([]string{g.ana.ID}, 501)...).Fails("LIMIT_EXCEEDED")
		g.can(g.ana, "edit")
		assign(g.ben.ID, hana.ID, g.ana.ID, g.ben.ID).Is("it.#.contributor.id", []string{g.ben.ID, hana.ID, g.ana.ID})
		g.can(g.ana, "edit", g.hub, g.open, g.deep)

		// A contributor counts once, and only where the viewer may READ.
		hana.Bring(g.open, g.ana, "Editor")
		hana.Bring(g.vault, g.eve, "Editor")
		g.role("Editor", "memberCount members { totalCount }").Is("it.memberCount", 4).Is("it.members.totalCount", 5)
		g.role("Editor", `members(communityID: "`+g.vault+`") { nodes { contributor { id } } }`).Is("it.members.nodes.#.contributor.id", []string{g.eve.ID})
		g.ben.Community(g.hub, "roles { name memberCount members { totalCount } }").
			Is(`community.roles.#(name=="Editor").[memberCount,members.totalCount]`, []int{3, 4})
	})
}

func TestRolesAndPoliciesAreInTheDemo(t *testing.T) {
	t.Parallel()
	w, cast := demoWorld(t, kithtest.SQLiteFile(t))
	commons := cast["cy"].Do(`{ hub(id: "commons") { id } }`).Str("hub.id")
	cast["dee"].Check(commons, "lend-tools").Is("it", true)
	cast["gus"].Check(commons, "borrow-tools").Is("it", false)
	cast["ben"].Check(commons, "borrow-tools").Is("it", true)
	w.Advance(9 * time.Hour)
	cast["ben"].Check(commons, "borrow-tools").Is("it", false)
}

func TestRolesAreCopied(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana, elsewhere := g.hana, g.ana.Hub("elsewhere")
		hana.CreateRole(g.hub, "Junior", 25, "Member", kithtest.Allow("draft"), kithtest.Deny("print")).OK()
		senior := hana.CreateRole(g.hub, "Senior", 30, "Junior", kithtest.Deny("export")).Str("it.id")
		scout := hana.CreateRole(g.hub, "Scout", 30, "", kithtest.Within(kithtest.Allow("map"), g.open)).Str("it.id")
		copyOf := func(by *kithtest.Actor, role, name string, to any) kithtest.Result {
			return by.Mutate("copyRole", "CopyRoleInput", kithtest.V{"roleID": role, "name": name, "communityID": to},
				"{ id position inherits { name } permissions { actions } }")
		}
		twin := copyOf(hana, senior, "Twin", nil).Is("it.[position,inherits.name,permissions.#.actions.0]", []any{30, "Junior", []string{"export"}})
		hana.SetPermissions(twin.Str("it.id")).OK()
		g.role("Senior", "permissions { actions }").Is("it.permissions.#", 1)
		copyOf(hana, senior, "twin", nil).Fails("ALREADY_EXISTS")
		copyOf(hana, hana.Role(g.hub, "Moderator"), "Host", nil).Is("it.[position,inherits.name,permissions.#]", []any{60, "Moderator", 0})

		copyOf(g.ana, senior, "Senior", elsewhere).Is("it.[inherits.name,permissions.#.actions.0]", []any{"Member", []string{"export", "draft"}})
		failsSaying(t, copyOf(g.ana, scout, "Scout", elsewhere), "BAD_USER_INPUT", "its own tree")
		copyOf(g.ana, senior, "Mine", nil).Fails("FORBIDDEN")
	})
}
