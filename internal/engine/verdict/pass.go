package verdict

import (
	"slices"

	"github.com/kith-server/kith/internal/store"
)

// A Pass is what a gate needs to know of a store.Pass. It may have expired, or be another community's.
type Pass struct {
	TypeID                           store.ID
	ExpiresAt, RenewsAt, PowersUntil store.Instant
	// ByAddress says that its issuer named an address, and may not know whose that is.
	ByAddress bool
}

// TakesPasses reports whether the community has a type of pass.
func (g *Gate) TakesPasses() bool { return len(g.PassTypes) > 0 }

// withoutPasses returns the gate as it would be with no type of pass.
func (g *Gate) withoutPasses() *Gate { return New(g.Admission, g.Domains, nil, g.roles) }

// PassType returns one of the community's types of pass, or nil.
func (g *Gate) PassType(id store.ID) *store.PassType {
	for _, t := range g.PassTypes {
		if t.ID == id {
			return t
		}
	}
	return nil
}

// InForce returns the type of a pass that counts here now, and else nil.
func (g *Gate) InForce(p Pass, now store.Instant) *store.PassType {
	if p.ExpiresAt.Passed(now) {
		return nil
	}
	return g.PassType(p.TypeID)
}

// AnyGoesByWallet reports whether a wallet has earned one of some passes here.
func (g *Gate) AnyGoesByWallet(passes []Pass) bool {
	return slices.ContainsFunc(passes, func(p Pass) bool {
		t := g.PassType(p.TypeID)
		return t != nil && t.Source.GoesByWallet()
	})
}

// matchPasses returns, of the types of a candidate's passes, the one with the highest role.
func (g *Gate) matchPasses(c Candidate, now store.Instant) (best *store.PassType) {
	for _, p := range c.Passes {
		if t := g.InForce(p, now); t != nil && (best == nil || g.Role(t.RoleID).Position > g.Role(best.RoleID).Position) {
			best = t
		}
	}
	return best
}

// A Holding is what someone's passes give them in one community.
type Holding struct {
	// EndsAt is when the last of them ends, and PowersUntil the most that their issuers
	// could answer for. Both are store.LongAgo for someone who has none.
	EndsAt, PowersUntil store.Instant
	// Roles has the end of each role that they give: their types', and that of a role rule for passes.
	Roles map[*store.Role]store.Instant
}

// Holding sums up a candidate's passes.
func (g *Gate) Holding(c Candidate, now store.Instant) Holding {
	h := Holding{EndsAt: store.LongAgo, PowersUntil: store.LongAgo, Roles: map[*store.Role]store.Instant{}}
	give := func(id store.ID, end store.Instant) {
		role := g.Role(id)
		if earlier, given := h.Roles[role]; given {
			end = end.ExtendTo(earlier)
		}
		h.Roles[role] = end
	}
	rule := g.firstRoleRule(c, &Verdict{Matched: Methods{pass: true}, Route: store.ByPass})
	for _, p := range c.Passes {
		t := g.InForce(p, now)
		if t == nil {
			continue
		}
		h.EndsAt = h.EndsAt.ExtendTo(p.ExpiresAt)
		h.PowersUntil = h.PowersUntil.ExtendTo(p.ExpiresAt.CutTo(p.PowersUntil))
		give(t.RoleID, p.ExpiresAt)
		if rule != nil {
			give(rule.RoleID, p.ExpiresAt)
		}
	}
	return h
}

// GivesByPass lists the roles that a pass of a type may bring its holder. Where
// a pass is only one of the things asked for, that is any role of the settings.
func (g *Gate) GivesByPass(t *store.PassType) []*store.Role {
	roles := []*store.Role{g.Role(t.RoleID)}
	for _, rule := range g.Settings.RoleRules {
		if role := g.Role(rule.RoleID); role != nil && rule.Method == store.ByPass {
			roles = append(roles, role)
		}
	}
	if g.Settings.Combine != store.CombineAny {
		roles = append(roles, g.withoutPasses().Gives()...)
	}
	return roles
}

// NamesPasses reports whether the logic or a rule speaks of passes.
func (g *Gate) NamesPasses() bool {
	_, err := g.withoutPasses().ParseLogic(g.Settings.Logic)
	return g.Settings.Logic != "" && err != nil ||
		slices.ContainsFunc(g.Settings.RoleRules, func(rule *store.RoleRule) bool { return rule.Method == store.ByPass }) ||
		slices.ContainsFunc(g.Settings.CleanupRules, func(rule *store.CleanupRule) bool { return rule.Method == store.ByPass })
}

// RenewsAt returns when a pass that ends at some time is expected to be renewed, or zero if none is.
func (g *Gate) RenewsAt(passes []Pass, end, now store.Instant) store.Instant {
	for _, p := range passes {
		if p.RenewsAt != 0 && p.ExpiresAt == end && g.InForce(p, now) != nil {
			return p.RenewsAt
		}
	}
	return 0
}
