package membership

import (
	"fmt"
	"maps"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// saveRoles gives a member the roles of their passes, and takes those that only a pass gave and none gives now.
func (h holding) saveRoles(tx *write.Tx, m *store.Membership) error {
	member, err := tx.Facts.Actor(m.ContributorID) // Read again, since the term may have cut some roles.
	if err != nil {
		return err
	}
	seat := member.Seat(m.CommunityID, tx.Now())
	for _, role := range h.who.Place.Tree.Roles {
		had := seat.Grant(role, tx.Now())
		if grant := h.grantOf(role, had); grant != had {
			if err := saveGrant(tx, m, had, grant); err != nil {
				return err
			}
		}
	}
	return nil
}

// grantOf returns what a grant becomes with the passes.
func (h holding) grantOf(role *store.Role, had facts.Grant) facts.Grant {
	end, given := h.Roles[role]
	if !given || !end.Outlasts(had.OwnEnd()) || h.wouldCurbAdmin(role) {
		return facts.Grant{RoleID: role.ID, ExpiresAt: had.OwnEnd()}
	}
	return facts.Grant{RoleID: role.ID, ExpiresAt: end, WithoutPass: had.OwnEnd()}
}

// wouldCurbAdmin reports whether a role would put denies on a holder of GRANT. Only
// someone above them may do that, and a token in their wallet is nobody's act.
func (h holding) wouldCurbAdmin(role *store.Role) bool {
	return h.who.Seat != nil && h.who.CanUnrecorded(authz.Grant) && hasDenies(h.who, role)
}

func saveGrant(tx *write.Tx, m *store.Membership, had, grant facts.Grant) error {
	row := &store.RoleGrant{MembershipID: m.ID, RoleID: grant.RoleID, GrantedAt: tx.Now(), ExpiresAt: grant.ExpiresAt, WithoutPass: grant.WithoutPass}
	data := store.Data{"roleID": grant.RoleID, "withPass": true}
	if grant.ExpiresAt.Passed(tx.Now()) {
		tx.Emit(RoleExpired, m.Location, m.ContributorID, data)
		return tx.DB().Delete(row).Error
	}
	data["expiresAt"] = grant.ExpiresAt
	if !had.ExpiresAt.Passed(tx.Now()) {
		data["before"] = store.Data{"expiresAt": had.ExpiresAt}
	}
	tx.Emit(RoleAssigned, m.Location, m.ContributorID, data)
	return storeGrant(tx, row)
}

// ReleaseFromPasses is for a membership that is given an end by hand. That cannot be sooner than
// the end of a pass which lets its member in. One who came by a pass stays a Member once it is over.
func ReleaseFromPasses(tx *write.Tx, member *decide.Standing, m *store.Membership, end store.Instant) error {
	h := holdingOf(member)
	if member.Admission.Admitted && h.EndsAt.Outlasts(end) {
		return fault.Input("expiresAt", "They hold a pass that lets them in for longer. Revoke the pass, or remove them.")
	}
	m.HeldUntil = 0
	tree := member.Place.Tree
	if !m.FollowsPasses() || !slices.ContainsFunc(slices.Collect(maps.Keys(h.Roles)), tree.IncludesMember) {
		return nil
	}
	return Grant(tx, m, member.Seat, tree.BuiltIn(authz.MemberPosition), 0)
}

// holding returns what a newcomer's passes give them, by the entry's actor.
func (e *Entry) holding(now store.Instant) verdict.Holding {
	return e.Place.Tree.Gate(e.Place.ID).Holding(verdict.Candidate{Address: e.Actor.Address(), Passes: e.Actor.Passes}, now)
}

// requirePassWithLink is for an application by link, which the settings may have taken only
// with a pass. Its membership then follows the passes, and there must still be one.
func (e *Entry) requirePassWithLink(v *engine.View) error {
	g := e.Place.Tree.Gate(e.Place.ID)
	if e.Route != store.ByInviteLink || !g.TakesPasses() {
		return nil
	}
	c, err := v.Facts.Candidate(e.Actor, g)
	if err != nil {
		return err
	}
	c.Link = &store.InviteLink{}
	held := g.Judge(c, v.Now())
	if held.Route == store.ByPass {
		e.Route = store.ByPass
	}
	c.Passes = []verdict.Pass{{TypeID: g.PassTypes[0].ID}}
	if !held.Admitted && g.Judge(c, v.Now()).Admitted {
		return decide.Forbidden(authz.Join, "A link lets in only those who hold a pass, and they hold none now.")
	}
	return nil
}

// notePasses adds to a newcomer's forecast what ApplyPasses will do once they are in.
func (f *Forecast) notePasses(who *decide.Standing, m *store.Membership) {
	h := holdingOf(who)
	*m = h.reschedule(*m)
	for _, role := range who.Place.Tree.Roles {
		if _, given := h.Roles[role]; !given {
			continue
		}
		f.Note(authz.Allow, "pass", fmt.Sprintf("The role %s lasts as long as the pass.", role.Name))
		if f.Role != nil && role.Position > f.Role.Position {
			f.Role = role
		}
	}
	if m.FollowsPasses() {
		f.Note(authz.Allow, "end", "The membership lasts as long as the pass.")
	}
}
