package enginetest

import (
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/store"
)

// User adds a person with a verified address.
func (w *World) User() store.ID {
	id := w.contributor()
	w.Insert(&store.User{ID: id, NameID: string(id), Address: store.Key(id + "@oak.example"), CreatedAt: w.Now})
	return id
}

// Bot adds a bot.
func (w *World) Bot(owner store.ID) store.ID {
	id := w.contributor()
	w.Insert(&store.User{ID: id, NameID: string(id), BotOwnerID: owner, CreatedAt: w.Now})
	return id
}

func (w *World) contributor() store.ID {
	id := store.NewID()
	w.Exec("INSERT INTO contributors (id) VALUES (?)", id)
	return id
}

// Root adds a hub, an organization or a group, with the built-in roles and no member.
func (w *World) Root(kind store.CommunityKind) *store.Community {
	id := store.NewID()
	if kind == store.Organization {
		id = w.contributor()
	}
	root := &store.Community{ID: id, Kind: kind, RootID: id, NameID: string(id), CreatedAt: w.Now}
	rows := []any{root}
	var lower store.ID
	for _, builtIn := range authz.BuiltInRoles() {
		role := w.newRole(root, builtIn.Name)
		role.Position = builtIn.Position
		role.InheritsID = lower
		rows = append(rows, role)
		lower = role.ID
	}
	w.Insert(rows...)
	return root
}

// Below adds a public challenge to a hub, or a public opportunity to a challenge.
func (w *World) Below(parent *store.Community) *store.Community { return w.child(parent, false) }

// PrivateBelow is Below for a private one.
func (w *World) PrivateBelow(parent *store.Community) *store.Community { return w.child(parent, true) }

func (w *World) child(parent *store.Community, private bool) *store.Community {
	id := store.NewID()
	child := &store.Community{
		ID: id, Kind: parent.Kind.Child(), ParentID: parent.ID, RootID: parent.RootID,
		NameID: string(id), Private: private, CreatedAt: w.Now,
	}
	w.Insert(child)
	return child
}

// BuiltIn returns the built-in role at a position, in a community's tree.
func (w *World) BuiltIn(in *store.Community, position int) *store.Role {
	query := w.Store.Read(context.Background()).Where("root_id = ? AND position = ? AND NOT is_custom", in.RootID, position)
	return Must(store.First[store.Role](query))
}

// Role adds a custom role, which may inherit another.
func (w *World) Role(root *store.Community, name string, position int, inherits *store.Role, permissions ...*store.Permission) *store.Role {
	role := w.newRole(root, name)
	role.Position = position
	role.IsCustom = true
	role.OwnPermissions = permissions
	if inherits != nil {
		role.InheritsID = inherits.ID
	}
	w.Insert(role)
	return role
}

func (w *World) newRole(root *store.Community, name string) *store.Role {
	return &store.Role{ID: store.NewID(), RootID: root.ID, Name: name, NameKey: name, CreatedAt: w.Now, UpdatedAt: w.Now}
}

// Holder adds a person who holds a role in a community for good.
func (w *World) Holder(in *store.Community, role *store.Role) store.ID {
	user := w.User()
	w.Grant(user, in, role, 0)
	return user
}

// Grant gives a role until an end, or for good. One who is not yet a member there becomes one for good.
func (w *World) Grant(contributor store.ID, in *store.Community, role *store.Role, end store.Instant) {
	query := w.Store.Read(context.Background()).Where("contributor_id = ? AND community_id = ?", contributor, in.ID)
	membership := Must(store.First[store.Membership](query))
	if membership == nil {
		membership = &store.Membership{
			ID: store.NewID(), ContributorID: contributor, Location: in.Location(), Route: store.ByJoining, JoinedAt: w.Now,
		}
		w.Insert(membership)
	}
	w.Insert(&store.RoleGrant{MembershipID: membership.ID, RoleID: role.ID, GrantedAt: w.Now, ExpiresAt: end})
}

// Policy adds a policy to a community. The caller fills in whom it binds, and what it says.
func (w *World) Policy(on *store.Community, policy store.Policy) {
	policy.ID = store.NewID()
	policy.CommunityID = on.ID
	policy.RootID = on.RootID
	policy.CreatedAt = w.Now
	w.Insert(&policy)
}

// Ban closes a community to a contributor.
func (w *World) Ban(contributor store.ID, from *store.Community) {
	w.Insert(&store.Ban{ID: store.NewID(), ContributorID: contributor, CommunityID: from.ID, CreatedAt: w.Now})
}

// Allow returns a permission with no scope and no condition.
func Allow(actions ...authz.Action) *store.Permission { return permission(authz.Allow, actions) }

// Deny is Allow for the other effect.
func Deny(actions ...authz.Action) *store.Permission { return permission(authz.Deny, actions) }

func permission(effect authz.Effect, actions []authz.Action) *store.Permission {
	p := &store.Permission{Effect: effect}
	for _, action := range actions {
		p.Actions = append(p.Actions, string(action))
	}
	return p
}
