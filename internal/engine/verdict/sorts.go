package verdict

import (
	"slices"

	"github.com/kith-server/kith/internal/store"
)

// Sorts returns a candidate, with no address and no link, for each sort of person that the
// settings tell apart: each sort of address, with no pass or with one for each role that passes give.
func (g *Gate) Sorts() []Candidate {
	addresses := g.sortsOfAddress()
	sorts := slices.Clone(addresses)
	var roles []store.ID
	for _, t := range g.PassTypes {
		if slices.Contains(roles, t.RoleID) {
			continue
		}
		roles = append(roles, t.RoleID)
		for _, c := range addresses {
			c.Passes = []Pass{{TypeID: t.ID}}
			sorts = append(sorts, c)
		}
	}
	return sorts
}

// sortsOfAddress are listed or not, and in no domain or in one of each kind.
// Where there is no domain yet, a proven one is supposed.
func (g *Gate) sortsOfAddress() []Candidate {
	sorts := []Candidate{{}}
	if g.Settings.List.Enabled {
		sorts = append(sorts, Candidate{Listed: true})
	}
	if !g.Settings.Domains.Enabled {
		return sorts
	}
	var domains []*store.Domain
	for _, d := range g.Domains {
		if !slices.ContainsFunc(domains, func(other *store.Domain) bool { return g.Alike(d, other) }) {
			domains = append(domains, d)
		}
	}
	if len(domains) == 0 {
		domains = []*store.Domain{{ProvenBy: store.Attested}}
	}
	for _, c := range slices.Clone(sorts) {
		for _, d := range domains {
			c.Domain = d
			sorts = append(sorts, c)
		}
	}
	return sorts
}

// Alike reports whether two domains do the same for their people: nothing, or give the same role.
func (g *Gate) Alike(a, b *store.Domain) bool {
	return g.Counts(a) == g.Counts(b) && (!g.Counts(a) || a.RoleID == b.RoleID)
}

// Methods returns those that a candidate with no address stands for.
func (c Candidate) Methods() Methods {
	return Methods{list: c.Listed, domain: c.Domain != nil, invite: c.Link != nil, pass: c.Passes != nil}
}

// A Reach says which addresses a link works with.
type Reach struct {
	// Someone says that it works with some address, and Anyone that it asks nothing of one.
	Someone, Anyone bool
	// NeedsPass says that it works for nobody who holds none.
	NeedsPass bool
	// RoleVaries says that the role depends on the address.
	RoleVaries bool
}

// ReachOf judges a usable link for each sort of address that someone could have now.
func (g *Gate) ReachOf(link *store.InviteLink, now store.Instant) Reach {
	reach := Reach{Anyone: true, NeedsPass: true}
	unmatched := g.chooseRole(Candidate{Link: link}, &Verdict{Matched: Methods{invite: true}})
	for _, c := range g.Sorts() {
		if c.Listed && !g.ReadsList() || c.Domain != nil && !g.readsDomains() {
			continue
		}
		c.Link = link
		v := g.Judge(c, now)
		reach.Someone = reach.Someone || v.Admitted
		reach.Anyone = reach.Anyone && v.Admitted
		reach.NeedsPass = reach.NeedsPass && (!v.Admitted || c.Passes != nil)
		reach.RoleVaries = reach.RoleVaries || v.Admitted && v.Role != unmatched
	}
	byPattern := slices.ContainsFunc(g.Settings.RoleRules, func(rule *store.RoleRule) bool { return rule.EmailPattern != nil })
	reach.RoleVaries = reach.RoleVaries || byPattern
	return reach
}
