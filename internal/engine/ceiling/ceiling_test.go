package ceiling_test

import (
	"testing"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

func TestMayGive(t *testing.T) {
	h := newHub(t)
	holderOf := func(name string, all ...*store.Permission) store.ID {
		return h.Holder(h.root, h.Role(h.root, name, 50, h.member, all...))
	}
	var (
		owner     = h.Holder(h.root, h.owner)
		writer    = holderOf("Writer", allow(publish))
		scoped    = holderOf("Scoped", only(h.public, allow(publish)))
		denied    = holderOf("Denied", allow(publish), only(h.public, deny(publish)))
		sometimes = holderOf("Sometimes", when(`user.id != ""`, allow(publish)))
		notAtHome = holderOf("Not at home", allow(publish), when(`environment.?site.orValue("") == "home"`, deny(publish)))
		notEve    = holderOf("Not Eve", allow(publish), when(`user.id == "eve"`, deny(publish)))

		deleter       = h.Role(h.root, "Deleter", 30, nil, allow(authz.Delete))
		publicEditor  = h.Role(h.root, "Public editor", 30, nil, only(h.public, allow(publish)))
		privateEditor = h.Role(h.root, "Private editor", 30, nil, only(h.private, allow(publish)))
		finance       = h.Role(h.root, "Finance", 30, nil)
	)
	h.Policy(h.root, store.Policy{
		MemberOfIDs: []store.ID{h.root.ID}, OwnPermissions: permissions(when(`"Finance" in user.roles`, allow(authz.Delete))),
	})
	for _, c := range []struct {
		name  string
		giver store.ID
		in    *store.Community
		role  *store.Role
		want  outcome
	}{
		{"a lower role with actions that they hold", h.lu, h.root, h.editor, allowed},
		{"their own role", h.lu, h.root, h.steward, allowed},
		{"a role just above theirs, with no action", h.lu, h.root, h.Role(h.root, "Title", 51, nil), forbidden},

		{"an action that they lack", h.lu, h.root, deleter, lacks(authz.Delete)},
		{"the same by inheritance", h.lu, h.root, h.Role(h.root, "Heir", 30, deleter), lacks(authz.Delete)},
		{"the same under a condition", h.lu, h.root, h.Role(h.root, "Rare", 30, nil, when("false", allow(authz.Delete))), lacks(authz.Delete)},
		{"a role that a condition on it looks for", h.lu, h.root, finance, lacks(authz.Delete)},
		{"DELETE on the hub, by an Admin", h.ada, h.root, deleter, lacks(authz.Delete)},
		{"DELETE on a challenge, by an Admin", h.ada, h.public, deleter, allowed},

		{"everywhere, what they hold in one challenge", scoped, h.root, h.editor, lacks(publish)},
		{"the same role in that challenge", scoped, h.public, h.editor, allowed},
		{"a role scoped to that challenge", scoped, h.root, publicEditor, allowed},
		{"what they are denied in one challenge", denied, h.root, h.editor, lacks(publish)},

		{"what stops at a private challenge, as theirs does", writer, h.root, h.editor, allowed},
		{"what names a private challenge, where theirs stops", writer, h.root, privateEditor, lacks(publish)},
		{"the same, by one whom GRANT takes in", h.lu, h.root, privateEditor, allowed},

		{"what they hold only under a condition", sometimes, h.root, h.editor, lacks(publish)},
		{"past a deny that might apply to them", notAtHome, h.root, h.editor, lacks(publish)},
		{"past a deny that is for somebody else", notEve, h.root, h.editor, allowed},

		{"an Owner gives any action", owner, h.root, deleter, allowed},
		{"an Owner gives Owner", owner, h.root, h.owner, allowed},
		{"an Admin gives Owner", h.ada, h.root, h.owner, forbidden},
		{"Owner below the root", owner, h.public, h.owner, outcome{code: fault.BadUserInput}},
	} {
		t.Run(c.name, func(t *testing.T) {
			v, giver := h.as(c.giver, c.in)
			c.want.check(t, ceiling.MayGive(v, giver, c.role))
		})
	}
}

func TestRoleToGive(t *testing.T) {
	h := newHub(t)
	v, lu := h.as(h.lu, h.root)

	role, err := ceiling.RoleToGive(v, lu, "")
	if err != nil || role.ID != h.member.ID {
		t.Errorf("with no ID: got %v and %v, want Member", role, err)
	}
	_, err = ceiling.RoleToGive(v, lu, h.admin.ID)
	forbidden.check(t, err)

	ofAnotherHub := h.BuiltIn(h.Root(store.Hub), authz.MemberPosition)
	_, err = ceiling.RoleToGive(v, lu, ofAnotherHub.ID)
	outcome{code: fault.NotFound}.check(t, err)
}

func TestMayHandOut(t *testing.T) {
	h := newHub(t)
	for _, c := range []struct {
		name   string
		giver  store.ID
		action authz.Action
		end    store.Instant
		want   outcome
	}{
		{"a lasting power", h.lu, authz.Update, forGood, allowed},
		{"a power that they lack, however briefly", h.lu, authz.Delete, wednesday, lacks(authz.Delete)},
		{"a lent power for as long", h.ana, authz.Update, friday, allowed},
		{"a lent power for an instant longer", h.ana, authz.Update, friday + 1, lacks(authz.Update)},
		{"GRANT for good", h.ana, authz.Grant, forGood, lacks(authz.Grant)},
		{"UPDATE for good", h.ana, authz.Update, forGood, lacks(authz.Update)},
		{"DELETE for good", h.ana, authz.Delete, forGood, lacks(authz.Delete)},
		{"MANAGE_ROLES for good", h.ana, authz.ManageRoles, forGood, lacks(authz.ManageRoles)},
		{"COMMUNITY_INVITE for good", h.ana, authz.Invite, forGood, lacks(authz.Invite)},
		{"a privilege that is no power, for good", h.ana, authz.ManageMessages, forGood, allowed},
		{"an application's action for good", h.ana, publish, forGood, allowed},
	} {
		t.Run(c.name, func(t *testing.T) {
			in := h.root
			if c.action == authz.Delete { // An Admin holds it only below the root.
				in = h.public
			}
			v, giver := h.as(c.giver, in)
			rules := facts.OwnRules(&store.Role{IsCustom: true, OwnPermissions: permissions(allow(c.action))})
			c.want.check(t, ceiling.MayHandOut(v, giver, rules, c.end))
		})
	}
}

func TestMayActOn(t *testing.T) {
	h := newHub(t)
	owner := h.Holder(h.root, h.owner)
	member := h.Holder(h.root, h.member)
	localAdmin := h.Holder(h.root, h.member)
	h.Grant(localAdmin, h.public, h.admin, forGood)
	for _, c := range []struct {
		name          string
		actor, target store.ID
		in            *store.Community
		want          outcome
	}{
		{"someone lower", h.lu, member, h.root, allowed},
		{"someone who is no member", h.lu, h.User(), h.root, allowed},
		{"a peer", h.ada, h.ana, h.root, forbidden},
		{"someone higher", h.lu, h.ada, h.root, forbidden},
		{"someone higher by a role above", h.lu, h.ada, h.public, forbidden},
		{"someone higher in that challenge", h.lu, localAdmin, h.public, forbidden},
		{"the same person on the hub", h.lu, localAdmin, h.root, allowed},
		{"someone lower, without GRANT", h.Holder(h.root, h.editor), member, h.root, lacks(authz.Grant)},
		{"an Owner, by an Owner", owner, h.Holder(h.root, h.owner), h.root, allowed},
	} {
		t.Run(c.name, func(t *testing.T) {
			_, actor := h.as(c.actor, c.in)
			_, target := h.as(c.target, c.in)
			c.want.check(t, ceiling.MayActOn(actor, target))
		})
	}
}
