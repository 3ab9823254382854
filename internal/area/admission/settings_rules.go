package admission

import (
	"cmp"
	"slices"
	"strings"

	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/store"
)

func (f *form) roleRules(given []*store.RoleRule) (rules []*store.RoleRule) {
	f.atMost("roleRules", len(given), maxRoleRules)
	for i, rule := range given {
		f.Item(i, func() { rules = append(rules, f.roleRule(*rule)) })
	}
	slices.SortStableFunc(rules, func(a, b *store.RoleRule) int { return cmp.Compare(b.Priority, a.Priority) })
	return rules
}

func (f *form) roleRule(rule store.RoleRule) *store.RoleRule {
	f.method("roleRules", rule.Method)
	f.role("roleRules", rule.RoleID)
	switch typed := *orEmpty(rule.EmailPattern); {
	case typed == "":
		rule.EmailPattern = nil
	case strings.Contains(typed, "@"):
		rule.EmailPattern = new(f.pattern("emailPattern", typed, address.NormalizePattern))
	default:
		rule.EmailPattern = new(f.pattern("emailPattern", typed, address.NormalizePathPattern))
	}
	return &rule
}

func (f *form) cleanupRules(given []*store.CleanupRule) (rules []*store.CleanupRule) {
	f.atMost("cleanupRules", len(given), maxCleanupRules)
	for i, rule := range given {
		f.Item(i, func() { f.cleanupRule(rule) })
		rules = append(rules, rule)
	}
	return rules
}

func (f *form) cleanupRule(rule *store.CleanupRule) {
	f.method("cleanupRules", rule.Method)
	timings := 0
	for _, isSet := range []bool{rule.AfterSeconds != nil, rule.AtDate != 0, rule.AfterInactiveSeconds != nil} {
		if isSet {
			timings++
		}
	}
	if timings != 1 {
		f.Fail(fault.Input("cleanupRules", "A cleanup rule takes exactly one timing: a time after joining, a date, or a time of inactivity."))
	}
	f.positive("afterSeconds", rule.AfterSeconds)
	f.positive("afterInactiveSeconds", rule.AfterInactiveSeconds)
	// A rule whose date has come may be sent back as it is.
	if !slices.ContainsFunc(f.gate.Settings.CleanupRules, func(old *store.CleanupRule) bool { return *old == *rule }) {
		f.Fail(f.v.RequireFuture("atDate", rule.AtDate))
	}
}
