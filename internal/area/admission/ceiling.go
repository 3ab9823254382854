package admission

import (
	"maps"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
)

// checkCeiling applies the ceiling to an edit that has been written.
func (e *edit) checkCeiling() error {
	if e.caller.OwnsForGood() {
		return nil
	}
	place, err := e.tx.Facts.Place(e.caller.Place.ID)
	if err != nil {
		return err
	}
	if err := e.mayGiveRoles(place.Tree.Gate(place.ID)); err != nil {
		return err
	}
	if place.IsRoot() && !coverSameAddresses(e.gate, place.Tree.Gate(place.ID)) {
		if err := ceiling.MayHandOut(e.tx.View, e.caller, ceiling.KeyedToFields(place.Tree, "user", "external"), 0); err != nil {
			return err
		}
	}
	after, err := decide.Ask(e.tx.View).At(place).Standing()
	if err != nil {
		return err
	}
	role := after.Admission.Role
	had := e.caller.Admission.Role
	prolonged := after.Admission.Matched.Has(store.ByEmailList) && e.row.Settings.List.ExpiresAt.Outlasts(e.gate.Settings.List.ExpiresAt)
	if role == nil || had != nil && had.ID == role.ID && !prolonged {
		return nil
	}
	// The settings now admit the caller's own address, so they could come back in with that role at any time.
	return ceiling.MayKeep(e.tx.View, e.caller, role, 0)
}

// mayGiveRoles refuses a caller who could not hand out every role that the settings
// name. Those that the edit may bring to someone, they must be able to give for good.
// An address that is taken off the list can gain only a domain's role.
func (e *edit) mayGiveRoles(after *verdict.Gate) error {
	brought := after.Gives()
	if e.onlyUnlists {
		unlisted := after.Settings
		unlisted.List.Enabled = false
		brought = after.With(unlisted).GivesByAddress(e.tx.Now())
	}
	for _, role := range after.Gives() {
		if err := ceiling.MayGive(e.tx.View, e.caller, role); err != nil {
			return err
		}
		if !slices.Contains(brought, role) {
			continue
		}
		if err := ceiling.MayLend(e.tx.View, e.caller, role, 0); err != nil {
			return err
		}
	}
	return nil
}

// coverSameAddresses reports whether the same addresses are in the domains of both gates.
func coverSameAddresses(a, b *verdict.Gate) bool {
	reach := func(g *verdict.Gate) map[string]bool {
		subdomains := map[string]bool{}
		for _, d := range g.Domains {
			subdomains[d.Name] = d.AllowSubdomains
		}
		return subdomains
	}
	return maps.Equal(reach(a), reach(b))
}

// mayReschedule applies the ceiling to new cleanup rules: they must not change
// the times of anyone as high as the caller, nor lengthen the caller's own, nor
// keep anyone in a role that the caller could not hand out.
func (e *edit) mayReschedule() error {
	if err := e.caller.Require(authz.Grant); err != nil || e.caller.OwnsForGood() {
		return err
	}
	tx := e.tx
	g := e.gate.With(e.row.Settings)
	peers, err := store.All[store.Membership](underCleanupRules(tx.View, g.CommunityID).Where(`(contributor_id = ? OR contributor_id IN (
		SELECT held.contributor_id FROM roles r JOIN role_grants g ON g.role_id = r.id JOIN memberships held ON held.id = g.membership_id
		WHERE r.root_id = ? AND r.position >= ?))`, e.caller.Actor.ID, g.RootID, e.caller.Position))
	if err != nil {
		return err
	}
	for _, m := range peers {
		member, err := decide.Ask(tx.View).About(m.ContributorID).At(e.caller.Place).Standing()
		if err != nil {
			return err
		}
		after := *m
		membership.Schedule(&after, member.Actor, g, tx.Now())
		switch {
		case after.ExpiresAt == m.ExpiresAt && after.RestrictedAt == m.RestrictedAt, member.Position < e.caller.Position:
			// Nothing changes for them, or they stand below the caller.
		case m.ContributorID != e.caller.Actor.ID && e.caller.IsOwner():
			// An Owner may act on anyone else.
		case m.ContributorID != e.caller.Actor.ID:
			return decide.Forbidden(authz.Grant, "These cleanup rules would change the access of someone whose role is as high as yours. Ask an Owner.")
		case after.ExpiresAt.Outlasts(m.ExpiresAt) || after.RestrictedAt.Outlasts(m.RestrictedAt):
			return decide.Forbidden(authz.Grant, "These cleanup rules would lengthen your own access. Ask an Owner.")
		}
	}
	eased := g.Eases(e.gate)
	if len(eased) == 0 {
		return nil
	}
	loan, err := membership.Prolong(tx, e.caller, underCleanupRules(tx.View, g.CommunityID).Where(store.In("route", eased)).
		Where("(expires_at IS NOT NULL OR restricted_at IS NOT NULL)"))
	if err != nil {
		return err
	}
	return loan.Covers(0)
}
