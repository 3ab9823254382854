// Package verdict decides whom a community's admission settings let in, with what
// role and for how long. It is pure: it reads no clock and no database.
//
// A [Gate] holds one community's settings. Start at [Gate.Judge], which gives a
// [Candidate] a [Verdict]. [Gate.Explain] says why, and [Gate.Schedule] applies the
// cleanup rules to a membership. Package admission stores and changes the settings.
package verdict

import (
	"cmp"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/boolexpr"
	"github.com/kith-server/kith/internal/store"
)

var methods = [...]store.Route{store.ByEmailList, store.ByDomain, store.ByInviteLink, store.ByPass}

// Methods is a set of the methods of admission.
type Methods [len(methods)]bool

// The index of each method in a Methods.
const (
	list = iota
	domain
	invite
	pass
)

// AllMethods returns every method that a community can have.
func AllMethods() []store.Route { return slices.Clone(methods[:]) }

// IsMethod reports whether a route is one of the methods of admission.
func IsMethod(route store.Route) bool { return slices.Contains(methods[:], route) }

// Has reports whether the set holds a method.
func (m Methods) Has(method store.Route) bool {
	i := slices.Index(methods[:], method)
	return i >= 0 && m[i]
}

// List returns the methods in the set.
func (m Methods) List() []store.Route {
	return slices.DeleteFunc(slices.Clone(methods[:]), func(method store.Route) bool { return !m.Has(method) })
}

// Defaults returns the settings of a community that has set nothing.
func Defaults() store.AdmissionSettings {
	return store.AdmissionSettings{
		List:    store.ListSettings{Enabled: true},
		Domains: store.DomainSettings{Enabled: true, RequireVerification: true},
		Invites: store.InviteSettings{
			Enabled: true, Types: []store.LinkType{store.OneTimeLink, store.LimitedLink, store.TimedLink, store.PermanentLink},
		},
		Combine: store.CombineAny, Priority: slices.Clone(methods[:pass]), Conflicts: store.MostPermissive, CleanupEnabled: true,
	}
}

// ParseLogic reads an expression over the names of the gate's methods. Its error is a *boolexpr.Error.
func (g *Gate) ParseLogic(source string) (boolexpr.Expr, error) {
	var names []string
	for _, method := range g.Methods() {
		names = append(names, string(method))
	}
	return boolexpr.Parse(source, names)
}

// A Gate is one community's admission settings, ready to judge. It never
// changes, and may be shared.
type Gate struct {
	store.Admission
	// Domains has each subdomain ahead of the domains above it.
	Domains []*store.Domain
	// PassTypes are sorted by age.
	PassTypes []*store.PassType

	roles    []*store.Role
	logic    boolexpr.Expr
	priority []store.Route
}

// New returns the gate of a community, in a tree with the given roles.
func New(admission store.Admission, domains []*store.Domain, passTypes []*store.PassType, roles []*store.Role) *Gate {
	g := &Gate{Admission: admission, Domains: slices.Clone(domains), PassTypes: passTypes, roles: roles}
	slices.SortFunc(g.Domains, func(a, b *store.Domain) int { return cmp.Or(len(b.Name)-len(a.Name), cmp.Compare(a.Name, b.Name)) })
	g.priority = g.Priority(g.Settings.Priority)
	if g.Settings.Combine == store.CombineCustom {
		g.logic, _ = g.ParseLogic(g.Settings.Logic) // Logic that does not parse admits nobody.
	}
	return g
}

// With returns the same gate under other settings.
func (g *Gate) With(settings store.AdmissionSettings) *Gate {
	admission := g.Admission
	admission.Settings = settings
	return New(admission, g.Domains, g.PassTypes, g.roles)
}

// Methods returns those that the community has. Passes are one only once it has a type of them.
func (g *Gate) Methods() []store.Route {
	if g.TakesPasses() {
		return methods[:]
	}
	return methods[:pass:pass]
}

// Priority returns the community's methods in an order, with those that it leaves out at the end.
func (g *Gate) Priority(order []store.Route) (full []store.Route) {
	for _, method := range slices.Concat(order, g.Methods()) {
		if slices.Contains(g.Methods(), method) && !slices.Contains(full, method) {
			full = append(full, method)
		}
	}
	return full
}

// Enabled returns the methods that are switched on.
func (g *Gate) Enabled() Methods {
	return Methods{list: g.Settings.List.Enabled, domain: g.Settings.Domains.Enabled, invite: g.Settings.Invites.Enabled, pass: g.TakesPasses()}
}

// Counts reports whether a domain admits anyone: it is proven, or the settings ask
// for no proof. A public suffix must always be proven.
func (g *Gate) Counts(d *store.Domain) bool {
	return d.Verified() || !g.Settings.Domains.RequireVerification && !address.IsPublicSuffix(d.Name)
}

// ReadsAddresses reports whether the list or the domains hold anything that an address could match.
func (g *Gate) ReadsAddresses() bool { return g.ReadsList() || g.readsDomains() }

// ReadsList reports whether the list is switched on and holds anything.
func (g *Gate) ReadsList() bool {
	return g.Settings.List.Enabled && g.Listed+len(g.Settings.List.PatternKeys) > 0
}

func (g *Gate) readsDomains() bool {
	return g.Settings.Domains.Enabled && slices.ContainsFunc(g.Domains, g.Counts)
}

// Covers reports whether an address is in one of the domains, whether or not that admits it.
func (g *Gate) Covers(key store.Key) bool {
	return g.domainFor(key, func(*store.Domain) bool { return true }) != nil
}

// ProvenFor returns the nearest proven domain that an address is in, or nil.
func (g *Gate) ProvenFor(key store.Key) *store.Domain {
	return g.domainFor(key, (*store.Domain).Verified)
}

// LapsedFor is ProvenFor for a domain whose proof has gone.
func (g *Gate) LapsedFor(key store.Key) *store.Domain {
	return g.domainFor(key, (*store.Domain).Lapsed)
}

func (g *Gate) domainFor(key store.Key, counts func(*store.Domain) bool) *store.Domain {
	_, host := address.Split(string(key))
	for _, d := range g.Domains {
		if counts(d) && address.WithinDomain(host, d.Name, d.AllowSubdomains) {
			return d
		}
	}
	return nil
}

// Proven returns the domain with a name if it is proven, and else nil.
func (g *Gate) Proven(name string) *store.Domain {
	for _, d := range g.Domains {
		if d.Name == name && d.Verified() {
			return d
		}
	}
	return nil
}

// Role returns one of the tree's roles, or nil.
func (g *Gate) Role(id store.ID) *store.Role {
	for _, role := range g.roles {
		if role.ID == id {
			return role
		}
	}
	return nil
}

// DefaultRole returns the role for when nothing else names one.
func (g *Gate) DefaultRole() *store.Role {
	if role := g.Role(g.Settings.DefaultRoleID); role != nil {
		return role
	}
	return g.roles[slices.IndexFunc(g.roles, func(r *store.Role) bool { return !r.IsCustom && r.Position == authz.MemberPosition })]
}

// Gives lists every role that the settings can hand out. A link may name another.
func (g *Gate) Gives() []*store.Role {
	ids := []store.ID{g.DefaultRole().ID, g.Settings.List.RoleID}
	for _, rule := range g.Settings.RoleRules {
		ids = append(ids, rule.RoleID)
	}
	for _, d := range g.Domains {
		ids = append(ids, d.RoleID)
	}
	for _, t := range g.PassTypes {
		ids = append(ids, t.RoleID)
	}
	return slices.DeleteFunc(slices.Clone(g.roles), func(r *store.Role) bool { return !slices.Contains(ids, r.ID) })
}

// GivesByAddress is Gives for only the list and the domains, as far as they are in force.
func (g *Gate) GivesByAddress(now store.Instant) []*store.Role {
	byList := g.ReadsList() && g.listOpen(now)
	if !byList && !g.readsDomains() {
		return nil
	}
	settings := g.Settings
	inForce := Methods{
		list:   byList || g.listOpen(now) && settings.List.AllowDomainOverride,
		domain: g.readsDomains() || settings.Domains.Enabled && settings.Domains.AllowEmailOverride,
	}
	settings.RoleRules = slices.DeleteFunc(slices.Clone(settings.RoleRules), func(rule *store.RoleRule) bool { return !inForce.Has(rule.Method) })
	if !inForce[list] {
		settings.List.RoleID = ""
	}
	narrowed := g.With(settings).withoutPasses()
	narrowed.Domains = slices.DeleteFunc(narrowed.Domains, func(d *store.Domain) bool { return !inForce[domain] || !g.Counts(d) })
	return narrowed.Gives()
}

// Bytes estimates the gate's size in memory.
func (g *Gate) Bytes() int {
	texts := len(g.Settings.List.PatternKeys) + len(g.Settings.RoleRules) + len(g.Settings.CleanupRules) + 8*len(g.PassTypes)
	for _, d := range g.Domains {
		texts += 4 + len(d.AllowedPaths) + len(d.DeniedPaths)
	}
	return 1000 + len(g.Settings.Description) + 100*texts
}
