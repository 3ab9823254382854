package admission

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/boolexpr"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
)

const (
	maxPatterns     = 200
	maxRoleRules    = 100
	maxCleanupRules = 20
)

// UpdateInput changes admission settings. A field that is nil is left as it is,
// and one that points to a zero value is cleared.
type UpdateInput struct {
	CommunityID        store.ID
	Name, Description  *string
	EmailList          *ListInput
	Domains            *DomainSettingsInput
	Invites            *InviteSettingsInput
	CombineMethod      *store.CombineMethod
	CustomLogic        *string
	Priority           []store.Route
	ConflictResolution *store.ConflictResolution
	DefaultRoleID      *store.ID
	RoleRules          []*store.RoleRule
	CleanupEnabled     *bool
	CleanupRules       []*store.CleanupRule
	// Replaces, if set, has the values that the edit began from.
	Replaces *UpdateInput
}

// ListInput changes the settings of the email list.
type ListInput struct {
	Enabled, AllowDomainOverride *bool
	Patterns                     []string
	AutoRoleID                   *store.ID
	ExpiresAt                    *store.Instant
}

// DomainSettingsInput changes what a community's domains share.
type DomainSettingsInput struct{ Enabled, RequireVerification, AllowEmailOverride *bool }

// InviteSettingsInput changes the limits on links. A limit that points to nil is lifted.
type InviteSettingsInput struct {
	Enabled, RequireEmailMatch, RequireApproval *bool
	Types                                       []store.LinkType
	MaxUses, MaxDurationSeconds                 **int
	AllowedRoleIDs                              []store.ID
}

func set[T any](field, given *T) {
	if given != nil {
		*field = *given
	}
}

// A form checks settings against their gate, and keeps the first mistake.
type form struct {
	validation.Form
	v    *engine.View
	gate *verdict.Gate
}

func (f *form) role(field string, id store.ID) { f.Fail(CheckAutomaticRole(f.gate, field, id)) }

func (f *form) method(field string, method store.Route) {
	if !slices.Contains(f.gate.Methods(), method) {
		f.Fail(fault.Input(field, "%s names passes, and there is no type of pass here. Make one first.", field))
	}
}

func (f *form) positive(field string, n *int) {
	if n != nil && *n < 1 {
		f.Fail(fault.Input(field, "%s must be more than zero.", field))
	}
}

func (f *form) atMost(field string, count, limit int) {
	if count > limit {
		f.Fail(fault.Limit(field, "%s takes at most %d entries.", field, limit))
	}
}

func (f *form) pattern(field, typed string, normalize func(string) (string, error)) string {
	key, err := normalize(typed)
	if err != nil {
		f.Fail(fault.Input(field, "%.80q in %s is not a usable pattern: %v.", typed, field, err))
	}
	return key
}

func (f *form) patterns(field string, typed []string, limit int, normalize func(string) (string, error)) (keys []string) {
	f.atMost(field, len(typed), limit)
	for i, pattern := range typed {
		if f.Err != nil {
			break
		}
		f.Item(i, func() { keys = append(keys, f.pattern(field, pattern, normalize)) })
	}
	return distinct(keys)
}

// distinct returns each item once, in order, and nil for none.
func distinct[T comparable](items []T) (kept []T) {
	seen := make(map[T]bool, len(items))
	for _, item := range items {
		if !seen[item] {
			seen[item] = true
			kept = append(kept, item)
		}
	}
	return kept
}

// apply returns the gate's settings with the changes made.
func (in *UpdateInput) apply(v *engine.View, g *verdict.Gate) (store.AdmissionSettings, error) {
	f := &form{v: v, gate: g}
	s := g.Settings
	s.Name = f.Optional("name", *cmp.Or(in.Name, &s.Name), validation.MaxName)
	s.Description = f.Optional("description", *cmp.Or(in.Description, &s.Description), validation.MaxLong)
	if in.EmailList != nil {
		in.EmailList.apply(f, &s.List)
	}
	if d := in.Domains; d != nil {
		set(&s.Domains.Enabled, d.Enabled)
		set(&s.Domains.RequireVerification, d.RequireVerification)
		set(&s.Domains.AllowEmailOverride, d.AllowEmailOverride)
	}
	if in.Invites != nil {
		in.Invites.apply(f, &s.Invites)
	}
	set(&s.Combine, in.CombineMethod)
	set(&s.Logic, in.CustomLogic)
	s.Logic = f.logic(s.Logic, s.Combine)
	if in.Priority != nil {
		for _, method := range in.Priority {
			f.method("priority", method)
		}
		s.Priority = fullPriority(g, in.Priority)
	}
	set(&s.Conflicts, in.ConflictResolution)
	set(&s.DefaultRoleID, in.DefaultRoleID)
	f.role("defaultRoleID", s.DefaultRoleID)
	if in.RoleRules != nil {
		s.RoleRules = f.roleRules(in.RoleRules)
	}
	set(&s.CleanupEnabled, in.CleanupEnabled)
	if in.CleanupRules != nil {
		s.CleanupRules = f.cleanupRules(in.CleanupRules)
	}
	return s, f.Err
}

// fullPriority puts the methods that a priority leaves out at its end. One that is not given stays nil.
func fullPriority(g *verdict.Gate, given []store.Route) []store.Route {
	if given == nil {
		return nil
	}
	return g.Priority(given)
}

func (in *ListInput) apply(f *form, s *store.ListSettings) {
	set(&s.Enabled, in.Enabled)
	set(&s.AllowDomainOverride, in.AllowDomainOverride)
	if in.Patterns != nil {
		s.PatternKeys = f.patterns("patterns", in.Patterns, maxPatterns, address.NormalizePattern)
	}
	set(&s.RoleID, in.AutoRoleID)
	f.role("autoRoleID", s.RoleID)
	if in.ExpiresAt != nil && *in.ExpiresAt != s.ExpiresAt {
		f.Fail(f.v.RequireFuture("expiresAt", *in.ExpiresAt))
	}
	set(&s.ExpiresAt, in.ExpiresAt)
}

func (in *InviteSettingsInput) apply(f *form, s *store.InviteSettings) {
	set(&s.Enabled, in.Enabled)
	set(&s.RequireEmailMatch, in.RequireEmailMatch)
	set(&s.RequireApproval, in.RequireApproval)
	if in.Types != nil {
		s.Types = distinct(in.Types)
		if s.Types == nil {
			f.Fail(fault.Input("types", "Allow at least one sort of link, or switch links off."))
		}
	}
	set(&s.MaxUses, in.MaxUses)
	set(&s.MaxDurationSeconds, in.MaxDurationSeconds)
	f.positive("maxUses", s.MaxUses)
	f.positive("maxDurationSeconds", s.MaxDurationSeconds)
	if in.AllowedRoleIDs != nil {
		s.AllowedRoleIDs = distinct(in.AllowedRoleIDs)
	}
	for _, id := range s.AllowedRoleIDs {
		f.role("allowedRoleIDs", id)
	}
}

func (f *form) logic(source string, combine store.CombineMethod) string {
	if strings.TrimSpace(source) == "" {
		if combine == store.CombineCustom {
			f.Fail(fault.Input("customLogic", "customLogic must not be empty. Write some logic, or choose another way to combine the methods."))
		}
		return ""
	}
	expr, err := f.gate.ParseLogic(source)
	if mistake, ok := errors.AsType[*boolexpr.Error](err); ok {
		refuse := fault.Input
		if mistake.Position > boolexpr.MaxLength {
			refuse = fault.Limit
		}
		f.Fail(refuse("customLogic", "customLogic has a mistake %v.", mistake).With("position", mistake.Position))
	} else if expr.Eval(func(string) bool { return false }) {
		f.Fail(fault.Input("customLogic", "customLogic would admit someone who matches no method. Make it ask for at least one."))
	}
	return source
}
