package steps

import (
	"fmt"
	"testing"

	"github.com/tidwall/gjson"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

// CreateRole creates a custom role, which inherits the role of that name if one is given.
func CreateRole(actor *kithtest.Actor, root, name string, position int, inherits string, permissions ...kithtest.V) kithtest.Result {
	actor.World.T.Helper()
	input := kithtest.V{"communityID": root, "name": name, "position": position, "permissions": permissions}
	if inherits != "" {
		input["inheritsID"] = actor.World.Admin().Role(root, inherits)
	}
	return actor.Mutate("createRole", "CreateRoleInput", input, "{ id }")
}

// NewRole creates a custom role, and returns its ID.
func NewRole(owner *kithtest.Actor, root, name string, position int, inherits string, permissions ...kithtest.V) string {
	owner.World.T.Helper()
	return CreateRole(owner, root, name, position, inherits, permissions...).Str("it.id")
}

// UpdateRole calls updateRole.
func UpdateRole(by *kithtest.Actor, input kithtest.V) kithtest.Result {
	by.World.T.Helper()
	return by.Mutate("updateRole", "UpdateRoleInput", input, "{ name position color inherits { name } }")
}

// SetPermissions replaces the permissions of a role.
func SetPermissions(actor *kithtest.Actor, role string, permissions ...kithtest.V) kithtest.Result {
	actor.World.T.Helper()
	return actor.Do(`mutation($id: ID!, $permissions: [PermissionInput!]!) { it: updatePermissions(roleID: $id, permissions: $permissions) { id } }`,
		kithtest.V{"id": role, "permissions": append([]kithtest.V{}, permissions...)})
}

// DeleteRole deletes a role.
func DeleteRole(actor *kithtest.Actor, role string) kithtest.Result {
	actor.World.T.Helper()
	return actor.Do(`mutation($id: ID!) { it: deleteRole(id: $id) }`, kithtest.V{"id": role})
}

// AssignRole gives a member the role with a name.
func AssignRole(actor *kithtest.Actor, community, contributor, role string) kithtest.Result {
	actor.World.T.Helper()
	input := kithtest.V{"communityID": community, "contributorID": contributor, "roleID": actor.World.Admin().Role(community, role)}
	return actor.Mutate("assignRole", "MemberRoleInput", input, "{ roles { name } }")
}

// HeldRoles selects a membership's roles with their ends, as EndOfRole reads them.
const HeldRoles = "{ id heldRoles { role { id } expiresAt } }"

// AssignUntil gives a member the role with an ID until a time, or with nil for good.
func AssignUntil(by *kithtest.Actor, community, contributor, role string, expiry any) kithtest.Result {
	by.World.T.Helper()
	input := kithtest.V{"communityID": community, "contributorID": contributor, "roleID": role, "expiresAt": expiry}
	return by.Mutate("assignRole", "MemberRoleInput", input, HeldRoles)
}

// DropRole takes the role with a name from a member.
func DropRole(by *kithtest.Actor, community, contributor, role string) kithtest.Result {
	by.World.T.Helper()
	input := kithtest.V{"communityID": community, "contributorID": contributor, "roleID": by.World.Admin().Role(community, role)}
	return by.Mutate("removeRole", "MemberRoleInput", input, "{ roles { name } }")
}

// HasRoles fails the test unless these are the contributor's roles there. With none, they must not be a member.
func HasRoles(w *kithtest.World, community, contributor string, roles ...string) {
	w.T.Helper()
	var held []string
	members := w.Admin().Community(community, "members { nodes { contributor { id } roles { name } } }").OK()
	for _, name := range members.Get(`community.members.nodes.#(contributor.id=="` + contributor + `").roles.#.name`).Array() {
		held = append(held, name.String())
	}
	kithtest.Same(w.T, held, roles...)
}

// EndOfRole returns when a role ends, from a membership that was read with HeldRoles.
func EndOfRole(membership kithtest.Result, role string) gjson.Result {
	return membership.Get(fmt.Sprintf("it.heldRoles.#(role.id==%q).expiresAt", role))
}

// RoleEnds fails the test unless the membership holds the role until then, or for "" for good.
func RoleEnds(t *testing.T, membership kithtest.Result, role, want string) {
	t.Helper()
	if got := EndOfRole(membership.OK(), role); !got.Exists() || got.String() != want {
		t.Errorf("the role should end at %q: %s", want, membership.Body)
	}
}
