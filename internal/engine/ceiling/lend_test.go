package ceiling_test

import (
	"testing"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/dev/enginetest"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// lend calls Lend in a new request. With no ID, the receiver is unknown.
func (h *hub) lend(giver store.ID, in *store.Community, role *store.Role, receiver store.ID, end store.Instant) (store.Instant, error) {
	v, standing := h.as(giver, in)
	var actor *facts.Actor
	if receiver != "" {
		actor = enginetest.Must(v.Facts.Actor(receiver))
	}
	return ceiling.Lend(v, standing, role, actor, end)
}

func wantEnd(t *testing.T, got, want store.Instant) {
	t.Helper()
	if got != want {
		t.Errorf("it ends at %v, want %v (the year 1 is never)", got.Time(), want.Time())
	}
}

func TestLendCutsAPowerToTheGiversEnd(t *testing.T) {
	h := newHub(t)
	ben := h.Holder(h.root, h.member)
	briefOwner := h.memberWith(h.owner, friday)
	lastingModerator := h.memberWith(h.admin, friday)
	h.Grant(lastingModerator, h.root, h.moderator, forGood)
	leaver := h.Holder(h.root, h.admin)
	h.Exec("UPDATE memberships SET expires_at = ? WHERE contributor_id = ?", friday, leaver)
	deputy := h.Holder(h.root, h.Role(h.root, "Deputy", 50, h.member))
	h.Policy(h.root, store.Policy{UserIDs: []store.ID{deputy}, OwnPermissions: permissions(allow(authz.Invite)), ExpiresAt: friday})
	inviter := h.Role(h.root, "Inviter", 30, nil, allow(authz.Invite))

	for _, c := range []struct {
		name        string
		giver       store.ID
		role        *store.Role
		receiver    store.ID
		asked, want store.Instant
	}{
		{"asked for good", h.ana, h.moderator, ben, forGood, friday},
		{"asked for longer", h.ana, h.moderator, ben, sunday, friday},
		{"asked for less", h.ana, h.moderator, ben, wednesday, wednesday},
		{"to a newcomer", h.ana, h.moderator, h.User(), forGood, friday},
		{"to someone unknown", h.ana, h.moderator, "", forGood, friday},
		{"to herself", h.ana, h.admin, h.ana, forGood, friday},

		{"the receiver had it for less", h.ana, h.moderator, h.memberWith(h.moderator, wednesday), forGood, friday},
		{"the receiver had it for longer", h.ana, h.moderator, h.memberWith(h.moderator, sunday), forGood, sunday},
		{"the receiver had it for good", h.ana, h.moderator, h.memberWith(h.moderator, forGood), forGood, forGood},

		{"plain membership", h.ana, h.member, h.User(), forGood, forGood},
		{"an action that is no power", h.ana, h.editor, ben, forGood, forGood},

		{"by a lasting Admin", h.ada, h.moderator, ben, forGood, forGood},
		{"by one whose membership ends", leaver, h.moderator, ben, forGood, friday},
		{"by one whose policy ends", deputy, inviter, ben, forGood, friday},
		{"powers that the giver keeps by another role", lastingModerator, h.moderator, ben, forGood, forGood},
		{"powers that the same giver loses", lastingModerator, h.admin, ben, forGood, friday},
		{"a power, by a temporary Owner", briefOwner, h.moderator, ben, forGood, friday},
		{"Owner, by a temporary Owner", briefOwner, h.owner, ben, forGood, friday},
		{"Owner, by a lasting Owner", h.Holder(h.root, h.owner), h.owner, ben, forGood, forGood},
	} {
		t.Run(c.name, func(t *testing.T) {
			got, err := h.lend(c.giver, h.root, c.role, c.receiver, c.asked)
			allowed.check(t, err)
			wantEnd(t, got, c.want)
		})
	}
}

func TestLendCutsAMembershipThatBringsAPower(t *testing.T) {
	h := newHub(t)
	ben := h.Holder(h.root, h.member)
	named := h.User()
	h.Policy(h.public, store.Policy{MemberOfIDs: []store.ID{h.public.ID}, OwnPermissions: permissions(allow(authz.Update))})
	h.Policy(h.root, store.Policy{UserIDs: []store.ID{named}, OwnPermissions: permissions(allow(authz.Update))})

	for _, c := range []struct {
		name     string
		in       *store.Community
		receiver store.ID
		want     store.Instant
	}{
		{"a policy gives one to the members there", h.public, ben, friday},
		{"in another challenge", h.private, ben, forGood},
		{"a policy names the person", h.root, named, friday},
		{"another person", h.root, h.User(), forGood},
	} {
		t.Run(c.name, func(t *testing.T) {
			got, err := h.lend(h.ana, c.in, h.member, c.receiver, forGood)
			allowed.check(t, err)
			wantEnd(t, got, c.want)
		})
	}

	t.Run("a role that lets its holders join there cannot be cut", func(t *testing.T) {
		joiner := h.Role(h.root, "Joiner", 30, nil, only(h.public, allow(authz.Join)))
		_, err := h.lend(h.ana, h.root, joiner, ben, wednesday)
		lacks(authz.Update).check(t, err)
		_, err = h.lend(h.ada, h.root, joiner, ben, wednesday)
		allowed.check(t, err)
	})
}

func TestLendRefuses(t *testing.T) {
	h := newHub(t)
	for _, c := range []struct {
		name     string
		giver    store.ID
		role     *store.Role
		receiver store.ID
		end      store.Instant
		want     outcome
	}{
		{"a role above the giver, however briefly", h.lu, h.moderator, h.User(), wednesday, forbidden},
		{"an action for herself, for good", h.ana, h.editor, h.ana, forGood, forbidden},
		{"the same past her own role", h.ana, h.editor, h.ana, friday + 1, forbidden},
		{"not while her own role lasts", h.ana, h.editor, h.ana, friday, allowed},
		{"not for one whose role has no end", h.lu, h.editor, h.lu, forGood, allowed},
	} {
		t.Run(c.name, func(t *testing.T) {
			_, err := h.lend(c.giver, h.root, c.role, c.receiver, c.end)
			c.want.check(t, err)
		})
	}
}

// MayLend asks whether anyone may get a role until an end, and MayKeep whether the giver may.
func TestMayLendAndMayKeep(t *testing.T) {
	h := newHub(t)
	for _, c := range []struct {
		name       string
		giver      store.ID
		role       *store.Role
		end        store.Instant
		lend, keep outcome
	}{
		{"a lent power for as long", h.ana, h.moderator, friday, allowed, allowed},
		{"a lent power for longer", h.ana, h.moderator, sunday, forbidden, forbidden},
		{"a lent power for good", h.ana, h.moderator, forGood, forbidden, forbidden},
		{"a lent action that is no power", h.ana, h.editor, forGood, allowed, forbidden},
		{"what the giver holds for good", h.ana, h.member, forGood, allowed, allowed},
		{"a lasting power", h.ada, h.moderator, forGood, allowed, allowed},
		{"a role above the giver", h.lu, h.moderator, wednesday, forbidden, forbidden},
	} {
		t.Run(c.name, func(t *testing.T) {
			v, giver := h.as(c.giver, h.root)
			c.lend.check(t, ceiling.MayLend(v, giver, c.role, c.end))
			c.keep.check(t, ceiling.MayKeep(v, giver, c.role, c.end))
		})
	}
}
