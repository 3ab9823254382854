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
	// Link is a usable link, if they bring one.
	Link *store.InviteLink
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
	// Route and Role are set for someone admitted.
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
	if g.barred(&v) || !g.combine(v.Matched) {
		return v
	}
	if v.Route = g.route(&v, now); v.Route == "" {
		return v
	}
	v.Admitted, v.Role = true, g.role(c, &v)
	return v
}

func (g *Gate) listOpen(now store.Instant) bool {
	return g.Settings.List.Enabled && !g.Settings.List.ExpiresAt.Passed(now)
}

func (g *Gate) match(c Candidate, now store.Instant) (v Verdict) {
	s := &g.Settings
	if c.Address != "" {
		v.onList = g.listOpen(now) && (c.Listed || fitsAny(s.List.PatternKeys, string(c.Address)))
		if s.Domains.Enabled {
			g.matchDomains(c.Address, &v)
		}
	}
	v.Matched[list] = v.onList || v.Domain != nil && g.listOpen(now) && s.List.AllowDomainOverride
	v.Matched[domain] = v.Domain != nil || v.onList && s.Domains.Enabled && s.Domains.AllowEmailOverride
	v.Matched[invite] = c.Link != nil && s.Invites.Enabled && (!s.Invites.RequireEmailMatch || v.onList || v.Domain != nil)
	return v
}

func (g *Gate) matchDomains(key store.Key, v *Verdict) {
	path, host := address.Split(string(key))
	for _, d := range g.Domains {
		switch {
		case !address.WithinDomain(host, d.Name, d.AllowSubdomains):
		case fitsAny(d.DeniedPaths, path): // Proven or not, so that a lapsed proof lets nobody in.
			v.DeniedPath, v.Domain, v.AutoJoin = true, nil, false
			return
		case g.Counts(d) && (len(d.AllowedPaths) == 0 || fitsAny(d.AllowedPaths, path)):
			v.Domain = cmp.Or(v.Domain, d)
			v.AutoJoin = v.AutoJoin || d.AutoJoin && d.Verified()
		}
	}
}

func fitsAny(patterns []string, text string) bool {
	for _, pattern := range patterns {
		if address.Match(pattern, text) {
			return true
		}
	}
	return false
}

func (g *Gate) barred(v *Verdict) bool {
	return v.DeniedPath && (!v.onList || !g.Settings.Domains.AllowEmailOverride)
}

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

// route names the method that cleanup rules will know them by: the link if they
// brought one, or else the foremost that matches without an override.
func (g *Gate) route(v *Verdict, now store.Instant) store.Route {
	if v.Matched[invite] {
		return store.ByInviteLink
	}
	own := Methods{list: v.onList, domain: v.Domain != nil}
	for _, method := range g.Settings.Priority {
		if own.Has(method) && !g.Closed(method, now) {
			return method
		}
	}
	return ""
}

func (g *Gate) role(c Candidate, v *Verdict) *store.Role {
	if rule := g.rule(c, v); rule != nil {
		return g.Role(rule.RoleID)
	}
	if role := g.ownRole(c, v); role != nil {
		return role
	}
	if v.Matched[invite] {
		return cmp.Or(g.Role(c.Link.RoleID), g.DefaultRole())
	}
	return g.DefaultRole()
}

func (g *Gate) rule(c Candidate, v *Verdict) *store.RoleRule {
	for _, rule := range g.Settings.RoleRules {
		if v.Matched.Has(rule.Method) && (rule.EmailPattern == nil || fits(*rule.EmailPattern, c.Address)) && g.Role(rule.RoleID) != nil {
			return rule
		}
	}
	return nil
}

// fits takes a pattern with no @ to be for the part before it.
func fits(pattern string, key store.Key) bool {
	text := string(key)
	if !strings.Contains(pattern, "@") {
		text, _ = address.Split(text)
	}
	return key != "" && address.Match(pattern, text)
}

func (g *Gate) ownRole(c Candidate, v *Verdict) (best *store.Role) {
	for _, method := range g.Settings.Priority {
		var role *store.Role
		switch {
		case !v.Matched.Has(method):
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
