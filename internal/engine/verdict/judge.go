package verdict

import (
	"cmp"
	"strings"

	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/store"
)

// A Candidate is someone at the gate.
type Candidate struct {
	// Address is their verified address, if they have one.
	Address store.Key
	// Listed says that the address itself is on the list.
	Listed bool
	// Domain supposes that they match it. It is for a candidate with no address, who stands for many.
	Domain *store.Domain
	// Link is a usable link, if they bring one.
	Link   *store.InviteLink
	Passes []Pass
	// Deactivated says that the organization's directory has put them out. No method admits them again.
	Deactivated bool
}

// A Verdict is what a gate says to a candidate.
type Verdict struct {
	Admitted bool
	// Matched are the methods that match, by themselves or by an override.
	Matched Methods
	// DeniedPath says that a domain's denied paths name the address.
	DeniedPath bool
	// AutoJoin says that a proven domain takes them in unasked.
	AutoJoin bool

	// onList says that the list matches without an override.
	onList bool
	// Domain is the nearest one that matches, or nil.
	Domain *store.Domain
	// PassType is that of their pass with the highest role, or nil.
	PassType *store.PassType
	// Route and Role are set for someone admitted. The route is ByPass only if nothing
	// else would let them in. Otherwise both are what they would be with no pass.
	Route store.Route
	Role  *store.Role
}

// Via says which domain admitted them, if one did.
func (v *Verdict) Via() string {
	if v.Route != store.ByDomain || v.Domain == nil {
		return ""
	}
	return v.Domain.Name
}

// Judge decides about a candidate. It does not allocate.
func (g *Gate) Judge(c Candidate, now store.Instant) Verdict {
	v := g.match(c, now)
	if c.Deactivated || g.refusedByPath(&v) || !g.combine(v.Matched) {
		return v
	}
	v.Route = g.chooseRoute(&v, now)
	if v.Route == "" {
		return v
	}
	v.Admitted = true
	v.Role = g.chooseRole(c, &v)
	return v
}

func (g *Gate) listOpen(now store.Instant) bool {
	return g.Settings.List.Enabled && !g.Settings.List.ExpiresAt.Passed(now)
}

// match finds the methods that match a candidate, and leaves the outcome to Judge.
func (g *Gate) match(c Candidate, now store.Instant) (v Verdict) {
	s := &g.Settings
	v.onList = g.listOpen(now) && (c.Listed || c.Address != "" && fitsAny(s.List.PatternKeys, string(c.Address)))
	switch {
	case !s.Domains.Enabled:
	case c.Address != "":
		g.matchDomains(c.Address, &v)
	case c.Domain != nil && g.Counts(c.Domain):
		v.matchDomain(c.Domain)
	}
	v.Matched[list] = v.onList || v.Domain != nil && g.listOpen(now) && s.List.AllowDomainOverride
	v.Matched[domain] = v.Domain != nil || v.onList && s.Domains.Enabled && s.Domains.AllowEmailOverride
	v.Matched[invite] = c.Link != nil && s.Invites.Enabled && (!s.Invites.RequireEmailMatch || v.onList || v.Domain != nil)
	v.PassType = g.matchPasses(c, now)
	v.Matched[pass] = v.PassType != nil
	return v
}

func (g *Gate) matchDomains(key store.Key, v *Verdict) {
	path, host := address.Split(string(key))
	for _, d := range g.Domains {
		switch {
		case !address.WithinDomain(host, d.Name, d.AllowSubdomains):
		case fitsAny(d.DeniedPaths, path):
			// This holds whether or not the domain is proven, so that the lapse of a proof lets nobody in.
			v.DeniedPath = true
			v.Domain = nil
			v.AutoJoin = false
			return
		case g.Counts(d) && (len(d.AllowedPaths) == 0 || fitsAny(d.AllowedPaths, path)):
			v.matchDomain(d)
		}
	}
}

func (v *Verdict) matchDomain(d *store.Domain) {
	v.Domain = cmp.Or(v.Domain, d)
	v.AutoJoin = v.AutoJoin || d.AutoJoin && d.Verified()
}

func fitsAny(patterns []string, text string) bool {
	for _, pattern := range patterns {
		if address.Match(pattern, text) {
			return true
		}
	}
	return false
}

// refusedByPath reports whether a denied path keeps the address out under every method.
// Only being on the list gets past one, and only if the settings allow that.
func (g *Gate) refusedByPath(v *Verdict) bool {
	return v.DeniedPath && (!v.onList || !g.Settings.Domains.AllowEmailOverride)
}

// combine reports whether the methods that match are enough under the settings.
func (g *Gate) combine(matched Methods) bool {
	switch {
	case matched == Methods{}:
		return false
	case g.Settings.Combine == store.CombineAll:
		return matched == g.Enabled()
	case g.Settings.Combine == store.CombineCustom:
		return g.logic.Eval(func(name string) bool { return matched.Has(store.Route(name)) })
	default:
		return true
	}
}

// chooseRoute names the method that cleanup rules will know them by: the link if they
// brought one, or else the foremost that matches without an override, or else their
// pass. It is empty if all of those are closed.
func (g *Gate) chooseRoute(v *Verdict, now store.Instant) store.Route {
	if others := v.Matched.withoutPass(); g.combine(others) {
		if others[invite] {
			return store.ByInviteLink
		}
		own := Methods{list: v.onList, domain: v.Domain != nil}
		for _, method := range g.Settings.Priority {
			if own.Has(method) && !g.Closed(method, now) {
				return method
			}
		}
	}
	if v.Matched[pass] && !g.Closed(store.ByPass, now) {
		return store.ByPass
	}
	return ""
}

func (m Methods) withoutPass() Methods {
	m[pass] = false
	return m
}

// forRole returns the methods that have a say in the role that a verdict gives.
func (v *Verdict) forRole() Methods {
	if v.Route == store.ByPass {
		return v.Matched
	}
	return v.Matched.withoutPass()
}

// chooseRole picks the role of someone admitted: a role rule's, or else one that a
// matching method names, or else the link's or the default.
func (g *Gate) chooseRole(c Candidate, v *Verdict) *store.Role {
	if rule := g.firstRoleRule(c, v); rule != nil {
		return g.Role(rule.RoleID)
	}
	if role := g.roleOfMethods(c, v); role != nil {
		return role
	}
	if v.Matched[invite] {
		return cmp.Or(g.Role(c.Link.RoleID), g.DefaultRole())
	}
	return g.DefaultRole()
}

// firstRoleRule returns the role rule of highest priority that applies, or nil.
func (g *Gate) firstRoleRule(c Candidate, v *Verdict) *store.RoleRule {
	for _, rule := range g.Settings.RoleRules {
		if v.forRole().Has(rule.Method) && (rule.EmailPattern == nil || fits(*rule.EmailPattern, c.Address)) && g.Role(rule.RoleID) != nil {
			return rule
		}
	}
	return nil
}

// fits reports whether an address fits a pattern. A pattern with no @ is matched against
// the part of the address before the @.
func fits(pattern string, key store.Key) bool {
	text := string(key)
	if !strings.Contains(pattern, "@") {
		text, _ = address.Split(text)
	}
	return key != "" && address.Match(pattern, text)
}

// roleOfMethods returns the role that the matching methods name, or nil if none does.
// If they name several, the conflict resolution picks one.
func (g *Gate) roleOfMethods(c Candidate, v *Verdict) (best *store.Role) {
	for _, method := range g.priority {
		var role *store.Role
		switch {
		case !v.forRole().Has(method):
		case method == store.ByPass:
			role = g.Role(v.PassType.RoleID)
		case method == store.ByEmailList:
			role = g.Role(g.Settings.List.RoleID)
		case method == store.ByDomain && v.Domain != nil:
			role = g.Role(v.Domain.RoleID)
		case method == store.ByInviteLink && c.Link.NamesRole:
			role = g.Role(c.Link.RoleID)
		}
		if role != nil && (best == nil ||
			g.Settings.Conflicts == store.MostPermissive && role.Position > best.Position ||
			g.Settings.Conflicts == store.LeastPermissive && role.Position < best.Position) {
			best = role
		}
	}
	return best
}
