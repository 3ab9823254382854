package ceiling_test

import (
	"testing"
	"time"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/dev/enginetest"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// What these tests expect is from "The ceiling" in docs/concepts.md, and from docs/roles.md.

const (
	publish authz.Action  = "publish"
	forGood store.Instant = 0
	day                   = 24 * time.Hour
)

var (
	wednesday = enginetest.Start.Add(2 * day)
	friday    = enginetest.Start.Add(4 * day)
	sunday    = enginetest.Start.Add(6 * day)

	allow = enginetest.Allow
	deny  = enginetest.Deny
)

// A hub has a public challenge, a private one, and the people of the docs' examples.
type hub struct {
	*enginetest.World
	root, public, private *store.Community

	member, moderator, admin, owner *store.Role
	// An editor, at position 30, may publish.
	editor *store.Role
	// A steward is a Member at position 50, with MANAGE_ROLES, UPDATE, GRANT and publish.
	steward *store.Role

	// Ana is Admin until Friday, Lu is a steward, and Ada is Admin for good.
	ana, lu, ada store.ID
}

func newHub(t *testing.T) *hub {
	t.Parallel()
	h := &hub{World: enginetest.New(t)}
	h.root = h.Root(store.Hub)
	h.public = h.Below(h.root)
	h.private = h.PrivateBelow(h.root)
	h.member = h.BuiltIn(h.root, authz.MemberPosition)
	h.moderator = h.BuiltIn(h.root, authz.ModeratorPosition)
	h.admin = h.BuiltIn(h.root, authz.AdminPosition)
	h.owner = h.BuiltIn(h.root, authz.OwnerPosition)
	h.editor = h.Role(h.root, "Editor", 30, nil, allow(publish))
	h.steward = h.Role(h.root, "Steward", 50, h.member, allow(authz.ManageRoles, authz.Update, authz.Grant, publish))
	h.ana = h.memberWith(h.admin, friday)
	h.lu = h.Holder(h.root, h.steward)
	h.ada = h.Holder(h.root, h.admin)
	return h
}

// memberWith adds a lasting Member of the hub who holds another role until an end.
func (h *hub) memberWith(role *store.Role, end store.Instant) store.ID {
	user := h.Holder(h.root, h.member)
	h.Grant(user, h.root, role, end)
	return user
}

// as begins a request by a user, and returns their standing in a community.
func (h *hub) as(user store.ID, in *store.Community) (*engine.View, *decide.Standing) {
	v := h.View(user)
	return v, enginetest.Must(decide.Ask(v).AtCard(in).Standing())
}

func only(in *store.Community, p *store.Permission) *store.Permission {
	p.Scope = []store.ID{in.ID}
	return p
}

func when(condition string, p *store.Permission) *store.Permission {
	p.When = condition
	return p
}

func permissions(all ...*store.Permission) []*store.Permission { return all }

// An outcome is what the ceiling should say.
type outcome struct {
	code fault.Code
	// privilege, if set, is the one that the refusal must name.
	privilege authz.Action
}

var (
	allowed   = outcome{}
	forbidden = outcome{code: fault.Forbidden}
)

func lacks(privilege authz.Action) outcome { return outcome{fault.Forbidden, privilege} }

func (want outcome) check(t *testing.T, err error) {
	t.Helper()
	enginetest.WantCode(t, err, want.code)
	refusal := fault.As(err)
	if refusal != nil && want.privilege != "" && refusal.Details["privilege"] != string(want.privilege) {
		t.Errorf("the refusal %q names %v, want %s", refusal, refusal.Details["privilege"], want.privilege)
	}
}
