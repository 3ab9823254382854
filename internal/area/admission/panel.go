package admission

import (
	"context"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/nullable"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
)

// A Panel shows one community's admission to one caller. What concerns links is
// for holders of UPDATE or COMMUNITY_INVITE; the rest is FORBIDDEN without UPDATE.
type Panel struct {
	v         *engine.View
	place     *facts.Place
	gate      *verdict.Gate
	publicURL string
	// refusal is nil for a holder of UPDATE.
	refusal error
}

// Panel opens a community's admission. It needs UPDATE or COMMUNITY_INVITE.
func (s *Service) Panel(ctx context.Context, community *store.Community) (*Panel, error) {
	v := engine.From(ctx)
	caller, err := decide.Ask(v).AtCard(community).Require()
	if err != nil {
		return nil, err
	}
	refusal := caller.Require(authz.Update)
	if refusal != nil && !caller.Can(authz.Invite) {
		return nil, refusal
	}
	return &Panel{v: v, place: caller.Place, gate: caller.Place.Tree.Gate(community.ID), publicURL: s.PublicURL, refusal: refusal}, nil
}

// ListOwner implements paging.Holder.
func (p *Panel) ListOwner() string { return string(p.gate.CommunityID) }

// forUpdaters returns the value to a holder of UPDATE, and the panel's refusal to anyone else.
func forUpdaters[T any](p *Panel, value T) (T, error) {
	if p.refusal != nil {
		var none T
		return none, p.refusal
	}
	return value, nil
}

// Name returns the name of the settings.
func (p *Panel) Name() (string, error) { return forUpdaters(p, p.gate.Settings.Name) }

// Description says what they are for.
func (p *Panel) Description() (string, error) { return forUpdaters(p, p.gate.Settings.Description) }

// CombineMethod says how the methods combine.
func (p *Panel) CombineMethod() (store.CombineMethod, error) {
	return forUpdaters(p, p.gate.Settings.Combine)
}

// CustomLogic returns the expression as it was typed, or nil.
func (p *Panel) CustomLogic() (*string, error) {
	return forUpdaters(p, nullable.Text(p.gate.Settings.Logic))
}

// Priority returns the methods, the foremost first.
func (p *Panel) Priority() ([]store.Route, error) {
	return forUpdaters(p, p.gate.Priority(p.gate.Settings.Priority))
}

// ConflictResolution says which of the methods' own roles wins.
func (p *Panel) ConflictResolution() (store.ConflictResolution, error) {
	return forUpdaters(p, p.gate.Settings.Conflicts)
}

// DefaultRole returns the role for when nothing else names one.
func (p *Panel) DefaultRole() (*store.Role, error) { return forUpdaters(p, p.gate.DefaultRole()) }

// CleanupEnabled reports whether the cleanup rules run.
func (p *Panel) CleanupEnabled() (bool, error) { return forUpdaters(p, p.gate.Settings.CleanupEnabled) }

// CleanupRules returns the cleanup rules.
func (p *Panel) CleanupRules() ([]*store.CleanupRule, error) {
	return forUpdaters(p, p.gate.Settings.CleanupRules)
}

// DomainSettings returns what the domains share.
func (p *Panel) DomainSettings() (*store.DomainSettings, error) {
	return forUpdaters(p, &p.gate.Settings.Domains)
}

// A RoleRule is a rule with its role.
type RoleRule struct {
	store.RoleRule
	Role *store.Role
}

// RoleRules returns the role rules, highest priority first.
func (p *Panel) RoleRules() ([]*RoleRule, error) {
	var rules []*RoleRule
	for _, stored := range p.gate.Settings.RoleRules {
		rule := &RoleRule{*stored, p.gate.Role(stored.RoleID)}
		if rule.EmailPattern != nil {
			rule.EmailPattern = new(address.Display(*rule.EmailPattern))
		}
		rules = append(rules, rule)
	}
	return forUpdaters(p, rules)
}

// ListSettings are the list's settings as people read them.
type ListSettings struct {
	store.ListSettings
	Patterns []string
	AutoRole *store.Role
}

// EmailList returns the list's settings.
func (p *Panel) EmailList() (*ListSettings, error) {
	list := &ListSettings{ListSettings: p.gate.Settings.List, AutoRole: p.gate.Role(p.gate.Settings.List.RoleID)}
	for _, key := range list.PatternKeys {
		list.Patterns = append(list.Patterns, address.Display(key))
	}
	return forUpdaters(p, list)
}

// InviteSettings are the limits on links, with the roles that they allow.
type InviteSettings struct {
	store.InviteSettings
	AllowedRoles []*store.Role
}

// InviteSettings returns the limits on links.
func (p *Panel) InviteSettings() *InviteSettings {
	invites := &InviteSettings{InviteSettings: p.gate.Settings.Invites}
	for _, id := range invites.AllowedRoleIDs {
		invites.AllowedRoles = append(invites.AllowedRoles, p.gate.Role(id))
	}
	return invites
}

// A MethodState is where a method stands.
type MethodState string

// The states of a method.
const (
	MethodActive   MethodState = "ACTIVE"
	MethodDisabled MethodState = "DISABLED"
	MethodEmpty    MethodState = "EMPTY"
	MethodExpired  MethodState = "EXPIRED"
	MethodUnproven MethodState = "UNPROVEN"
)

// A MethodStatus is one method's state, and how many entries it has.
type MethodStatus struct {
	Method store.Route
	State  MethodState
	Count  int
}

// Methods says where each method stands.
func (p *Panel) Methods() ([]*MethodStatus, error) {
	if p.refusal != nil {
		return nil, p.refusal
	}
	g := p.gate
	now := p.v.Now()
	var links int64
	if err := p.links().Where(linkIsOpen, now).Count(&links).Error; err != nil {
		return nil, err
	}
	statuses := []*MethodStatus{
		{Method: store.ByEmailList, Count: g.Listed + len(g.Settings.List.PatternKeys)},
		{Method: store.ByDomain, Count: len(g.Domains)},
		{Method: store.ByInviteLink, Count: int(links)},
	}
	if g.TakesPasses() {
		statuses = append(statuses, &MethodStatus{Method: store.ByPass, Count: len(g.PassTypes)})
	}
	for _, s := range statuses {
		switch {
		case !g.Enabled().Has(s.Method):
			s.State = MethodDisabled
		case g.Closed(s.Method, now), s.Method == store.ByEmailList && g.Settings.List.ExpiresAt.Passed(now):
			s.State = MethodExpired
		case s.Count == 0:
			s.State = MethodEmpty
		case s.Method == store.ByDomain && !slices.ContainsFunc(g.Domains, g.Counts):
			s.State = MethodUnproven
		default:
			s.State = MethodActive
		}
	}
	return statuses, nil
}
