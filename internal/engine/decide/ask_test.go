package decide_test

import (
	"testing"
	"time"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/dev/enginetest"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/preferences"
)

const anonymous store.ID = ""

// A hub has a public challenge and a private one. Ada is its Admin, and Ben a Member.
type hub struct {
	*enginetest.World
	root, public, private *store.Community
	member                *store.Role
	ada, ben              store.ID
}

func newHub(t *testing.T) *hub {
	t.Parallel()
	h := &hub{World: enginetest.New(t)}
	h.root = h.Root(store.Hub)
	h.public = h.Below(h.root)
	h.private = h.PrivateBelow(h.root)
	h.member = h.BuiltIn(h.root, authz.MemberPosition)
	h.ada = h.Holder(h.root, h.BuiltIn(h.root, authz.AdminPosition))
	h.ben = h.Holder(h.root, h.member)
	return h
}

func (h *hub) ask(caller store.ID) decide.Inquiry { return decide.Ask(h.View(caller)) }

func TestWho(t *testing.T) {
	h := newHub(t)
	bot := h.Bot(h.ada)
	oak := h.Root(store.Organization)
	h.Grant(h.ada, oak, h.BuiltIn(oak, authz.AdminPosition), 0)
	h.Grant(h.ben, oak, h.BuiltIn(oak, authz.MemberPosition), 0)
	h.Grant(oak.ID, h.root, h.member, 0)
	banned := h.Holder(oak, h.BuiltIn(oak, authz.AdminPosition))
	h.Ban(banned, h.root)
	ben := enginetest.Must(h.View(h.ada).Facts.Actor(h.ben))
	system := engine.From(enginetest.Must(h.Engine.System(t.Context())))

	for _, c := range []struct {
		name     string
		inquiry  decide.Inquiry
		actor    store.ID
		position int
		code     fault.Code
	}{
		{name: "the caller", inquiry: h.ask(h.ada), actor: h.ada, position: authz.AdminPosition},
		{name: "an anonymous caller", inquiry: h.ask(anonymous)},
		{name: "the system", inquiry: decide.Ask(system), position: authz.OwnerPosition},

		{name: "For with no ID", inquiry: h.ask(h.ada).For(""), actor: h.ada, position: authz.AdminPosition},
		{name: "For themselves", inquiry: h.ask(h.ada).For(h.ada), actor: h.ada, position: authz.AdminPosition},
		{name: "For their bot", inquiry: h.ask(h.ada).For(bot), actor: bot},
		{name: "For their organization", inquiry: h.ask(h.ada).For(oak.ID), actor: oak.ID, position: authz.MemberPosition},
		{name: "For another's bot", inquiry: h.ask(h.ben).For(bot), code: fault.Forbidden},
		{name: "For an organization, without UPDATE", inquiry: h.ask(h.ben).For(oak.ID), code: fault.Forbidden},
		{name: "For an organization, where they are banned", inquiry: h.ask(banned).For(oak.ID), code: fault.Forbidden},
		{name: "For another person", inquiry: h.ask(h.ada).For(h.ben), code: fault.Forbidden},
		{name: "For nobody known", inquiry: h.ask(h.ada).For(store.NewID()), code: fault.NotFound},

		{name: "About another", inquiry: h.ask(h.ada).About(h.ben), actor: h.ben, position: authz.MemberPosition},
		{name: "About another, by the system", inquiry: decide.Ask(system).About(h.ben), actor: h.ben, position: authz.MemberPosition},
		{name: "About nobody known", inquiry: h.ask(h.ada).About(store.NewID()), code: fault.NotFound},
		{name: "About with no ID is never the caller", inquiry: h.ask(h.ada).About(""), code: fault.NotFound},

		{name: "On an actor", inquiry: h.ask(h.ada).On(decide.Terms{Actor: ben}), actor: h.ben, position: authz.MemberPosition},
		{name: "On an admin's terms", inquiry: h.ask(h.ada).On(decide.Terms{Actor: ben, Admin: true}), actor: h.ben, position: authz.OwnerPosition},
	} {
		t.Run(c.name, func(t *testing.T) {
			got, err := c.inquiry.In(h.root.ID).Standing()
			enginetest.WantCode(t, err, c.code)
			if err == nil && (got.Actor.ID != c.actor || got.Position != c.position) {
				t.Errorf("got %q at position %d, want %q at %d", got.Actor.ID, got.Position, c.actor, c.position)
			}
		})
	}
}

func TestWhere(t *testing.T) {
	h := newHub(t)
	place := enginetest.Must(h.View(h.ben).Facts.Place(h.private.ID))
	below := h.Holder(h.Below(h.private), h.member)
	botOwner := h.User()
	h.Grant(h.Bot(botOwner), h.private, h.member, 0)
	invitee := h.User()
	h.Insert(&store.Request{
		ID: store.NewID(), Kind: store.Invitation, State: store.Open, Location: h.private.Location(), ContributorID: invitee, CreatedAt: h.Now,
	})

	for _, c := range []struct {
		name    string
		inquiry decide.Inquiry
		// want is nil for NOT_FOUND.
		want *store.Community
	}{
		{"a root is public", h.ask(anonymous).In(h.root.ID), h.root},
		{"a challenge, for a Member", h.ask(h.ben).In(h.public.ID), h.public},
		{"a challenge, for a stranger", h.ask(h.User()).In(h.public.ID), nil},
		{"a private one, for a Member", h.ask(h.ben).In(h.private.ID), nil},
		{"a private one, for an Admin", h.ask(h.ada).In(h.private.ID), h.private},
		{"a private one, for a member below it", h.ask(below).In(h.private.ID), h.private},
		{"a private one, for an invitee", h.ask(invitee).In(h.private.ID), h.private},
		{"a private one, for the owner of a bot in it", h.ask(botOwner).In(h.private.ID), h.private},
		{"it is the caller who must see it", h.ask(h.ben).About(h.ada).In(h.private.ID), nil},
		{"and not whom they ask about", h.ask(h.ada).About(h.ben).In(h.private.ID), h.private},
		{"a missing one", h.ask(h.ada).In(store.NewID()), nil},
		{"none at all", h.ask(h.ada), nil},
		{"the right kind", h.ask(h.ada).In(h.public.ID).OfKind(store.Challenge), h.public},
		{"another kind", h.ask(h.ada).In(h.public.ID).OfKind(store.Hub), nil},
		{"At a hidden place", h.ask(h.ben).At(place), h.private},
		{"AtCard of a hidden place", h.ask(h.ben).AtCard(h.private), h.private},
	} {
		t.Run(c.name, func(t *testing.T) {
			got, err := c.inquiry.Standing()
			if c.want == nil {
				enginetest.WantCode(t, err, fault.NotFound)
			} else if err != nil || got.Place.ID != c.want.ID {
				t.Errorf("got %v and %v, want a standing in %s", got, err, c.want.ID)
			}
		})
	}

	t.Run("hidden reads just like missing", func(t *testing.T) {
		_, hidden := h.ask(h.ben).In(h.private.ID).Standing()
		_, missing := h.ask(h.ben).In(store.NewID()).Standing()
		if hidden == nil || missing == nil || hidden.Error() != missing.Error() {
			t.Errorf("got %v and %v", hidden, missing)
		}
	})
}

func TestRequireAndCan(t *testing.T) {
	h := newHub(t)
	open := h.Root(store.Hub)
	h.Insert(&store.Preference{HubID: open.ID, Type: preferences.AnonymousReadAccess, Value: preferences.Bool(true)})

	for _, c := range []struct {
		name    string
		inquiry decide.Inquiry
		action  authz.Action
		can     bool
		require fault.Code
	}{
		{"held", h.ask(h.ada).In(h.root.ID), authz.Update, true, ""},
		{"not held", h.ask(h.ben).In(h.root.ID), authz.Update, false, fault.Forbidden},
		{"hidden", h.ask(h.ben).In(h.private.ID), authz.Read, false, fault.NotFound},
		{"hidden, but in hand", h.ask(h.ben).AtCard(h.private), authz.Read, false, fault.Forbidden},
		{"hidden, though held by whom it is about", h.ask(h.ben).About(h.ada).In(h.private.ID), authz.Read, false, fault.NotFound},
		{"missing", h.ask(h.ada).In(store.NewID()), authz.Read, false, fault.NotFound},
		{"of another kind", h.ask(h.ada).In(h.root.ID).OfKind(store.Group), authz.Read, false, fault.NotFound},
		{"about someone who holds less", h.ask(h.ada).About(h.ben).In(h.root.ID), authz.Update, false, fault.Forbidden},
		{"about no ID", h.ask(h.ada).About("").In(h.root.ID), authz.Read, false, fault.NotFound},
		{"held by anyone, for a stranger", h.ask(h.ben).In(open.ID), authz.Read, true, ""},
		{"held by anyone, but not signed in", h.ask(anonymous).In(open.ID), authz.Read, true, fault.Forbidden},
	} {
		t.Run(c.name, func(t *testing.T) {
			if can, err := c.inquiry.Can(c.action); err != nil || can != c.can {
				t.Errorf("Can gives %t and %v, want %t", can, err, c.can)
			}
			standing, err := c.inquiry.Require(c.action)
			enginetest.WantCode(t, err, c.require)
			if (standing == nil) == (err == nil) {
				t.Errorf("Require gives %v and %v, want just one of them", standing, err)
			}
		})
	}

	t.Run("Require names the first action that is missing", func(t *testing.T) {
		_, err := h.ask(h.ben).In(h.root.ID).Require(authz.Read, authz.Grant, authz.Update)
		if refusal := fault.As(err); refusal == nil || refusal.Details["privilege"] != string(authz.Grant) {
			t.Errorf("got %v, want a refusal that names GRANT", err)
		}
	})

	t.Run("Can passes on a refusal to act for someone", func(t *testing.T) {
		_, err := h.ask(h.ben).For(h.ada).In(h.root.ID).Can(authz.Read)
		enginetest.WantCode(t, err, fault.Forbidden)
	})
}

func TestARoleEndsAtTheVeryInstant(t *testing.T) {
	h := newHub(t)
	end := h.Now.Add(time.Hour)
	h.Grant(h.ben, h.root, h.BuiltIn(h.root, authz.AdminPosition), end)
	ben := enginetest.Must(h.View(h.ben).Viewer())
	for when, want := range map[store.Instant]bool{end - 1: true, end: false} {
		h.Now = enginetest.Start
		foreseen := enginetest.Must(h.ask(h.ada).On(decide.Terms{Actor: ben, At: when}).In(h.root.ID).Can(authz.Update))
		h.Now = when
		got := enginetest.Must(h.ask(h.ben).In(h.root.ID).Can(authz.Update))
		if foreseen != want || got != want {
			t.Errorf("at %v: foreseen %t and then %t, want %t", when.Time(), foreseen, got, want)
		}
	}
}

// A membership of another tree is looked into last, when most of the standing is already there.
func TestCanReportsAFactThatFailsToLoad(t *testing.T) {
	h := newHub(t)
	oak := h.Root(store.Organization)
	h.Grant(h.ben, oak, h.BuiltIn(oak, authz.MemberPosition), 0)
	h.Insert(&store.Preference{HubID: h.root.ID, Type: preferences.JoinFromOrganizations, Value: preferences.Organizations(string(oak.ID))})
	h.Exec("UPDATE roles SET permissions = 'not JSON' WHERE root_id = ?", oak.ID)

	if can, err := h.ask(h.ben).In(h.root.ID).Can(authz.Read); can || err == nil {
		t.Errorf("got %t and %v, want an error", can, err)
	}
}

func TestCanReportsACallerWhoIsGone(t *testing.T) {
	h := newHub(t)
	gone := h.User()
	v := h.View(gone)
	h.Exec("DELETE FROM users WHERE id = ?", gone)
	enginetest.WantCode(t, v.Renew(), fault.Unauthenticated)

	_, err := decide.Ask(v).In(h.root.ID).Can(authz.Read)
	enginetest.WantCode(t, err, fault.NotFound)
}
