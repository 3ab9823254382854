package admission

import (
	"cmp"
	"slices"

	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/conflict"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
)

func (in *UpdateInput) checkConflict(g *verdict.Gate) error {
	began, stored := in.Replaces, g.Settings
	if began == nil {
		return nil
	}
	// No default role, and the role that then applies, are one and the same to a reader.
	applied := func(id store.ID) store.ID {
		if id == "" && stored.DefaultRoleID == "" {
			return g.DefaultRole().ID
		}
		return id
	}
	return conflict.Check(slices.Concat(
		compareList(stored.List, orEmpty(began.EmailList), orEmpty(in.EmailList)),
		compareDomainSettings(stored.Domains, orEmpty(began.Domains), orEmpty(in.Domains)),
		compareInvites(stored.Invites, orEmpty(began.Invites), orEmpty(in.Invites)),
		[]conflict.Part{
			conflict.Text("name", stored.Name, began.Name, in.Name),
			conflict.Text("description", stored.Description, began.Description, in.Description),
			conflict.Value("combineMethod", stored.Combine, began.CombineMethod, in.CombineMethod),
			conflict.Text("customLogic", stored.Logic, began.CustomLogic, in.CustomLogic),
			conflict.List("priority", g.Priority(stored.Priority), fullPriority(g, began.Priority), fullPriority(g, in.Priority)),
			conflict.Value("conflictResolution", stored.Conflicts, began.ConflictResolution, in.ConflictResolution),
			conflict.Value("defaultRoleID", g.DefaultRole().ID, conflict.Tidied(began.DefaultRoleID, applied), conflict.Tidied(in.DefaultRoleID, applied)),
			conflict.List("roleRules", stored.RoleRules, tidyRoleRules(g, began.RoleRules), tidyRoleRules(g, in.RoleRules)),
			conflict.Value("cleanupEnabled", stored.CleanupEnabled, began.CleanupEnabled, in.CleanupEnabled),
			conflict.List("cleanupRules", stored.CleanupRules, began.CleanupRules, in.CleanupRules),
		},
	)...)
}

func compareList(stored store.ListSettings, began, wanted *ListInput) []conflict.Part {
	return []conflict.Part{
		conflict.Value("emailList.enabled", stored.Enabled, began.Enabled, wanted.Enabled),
		conflict.Set("emailList.patterns", stored.PatternKeys,
			conflict.Keys(began.Patterns, address.NormalizePattern), conflict.Keys(wanted.Patterns, address.NormalizePattern)),
		conflict.Value("emailList.expiresAt", stored.ExpiresAt, began.ExpiresAt, wanted.ExpiresAt),
		conflict.Value("emailList.allowDomainOverride", stored.AllowDomainOverride, began.AllowDomainOverride, wanted.AllowDomainOverride),
		conflict.Value("emailList.autoRoleID", stored.RoleID, began.AutoRoleID, wanted.AutoRoleID),
	}
}

func compareDomainSettings(stored store.DomainSettings, began, wanted *DomainSettingsInput) []conflict.Part {
	return []conflict.Part{
		conflict.Value("domains.enabled", stored.Enabled, began.Enabled, wanted.Enabled),
		conflict.Value("domains.requireVerification", stored.RequireVerification, began.RequireVerification, wanted.RequireVerification),
		conflict.Value("domains.allowEmailOverride", stored.AllowEmailOverride, began.AllowEmailOverride, wanted.AllowEmailOverride),
	}
}

func compareInvites(stored store.InviteSettings, began, wanted *InviteSettingsInput) []conflict.Part {
	return []conflict.Part{
		conflict.Value("invites.enabled", stored.Enabled, began.Enabled, wanted.Enabled),
		conflict.Set("invites.types", stored.Types, began.Types, wanted.Types),
		conflict.Value("invites.maxUses", stored.MaxUses, began.MaxUses, wanted.MaxUses),
		conflict.Value("invites.maxDurationSeconds", stored.MaxDurationSeconds, began.MaxDurationSeconds, wanted.MaxDurationSeconds),
		conflict.Value("invites.requireEmailMatch", stored.RequireEmailMatch, began.RequireEmailMatch, wanted.RequireEmailMatch),
		conflict.Value("invites.requireApproval", stored.RequireApproval, began.RequireApproval, wanted.RequireApproval),
		conflict.Set("invites.allowedRoleIDs", stored.AllowedRoleIDs, began.AllowedRoleIDs, wanted.AllowedRoleIDs),
	}
}

// tidyRoleRules returns rules as they would be stored, whatever their mistakes.
func tidyRoleRules(g *verdict.Gate, given []*store.RoleRule) []*store.RoleRule {
	if len(given) == 0 || len(given) > maxRoleRules {
		return given
	}
	return (&form{gate: g}).roleRules(given)
}

// Expected says what a caller takes to be stored under the name that they save to.
// With neither field set, they replace whatever is there.
type Expected[T any] struct {
	// Replaces is the whole of what the edit began from.
	Replaces *T
	// OnlyNew says that there is nothing of that name.
	OnlyNew bool
}

// checkPresence refuses if the row with this ID, which is empty for none, should not or should be there.
func (e Expected[T]) checkPresence(noun, field string, id store.ID) error {
	switch {
	case e.OnlyNew && e.Replaces != nil:
		return fault.Input("onlyNew", "Give either replaces or onlyNew, not both.")
	case e.OnlyNew && id != "":
		return fault.New(fault.AlreadyExists, "That %s is there already. Edit it instead.", noun).With("field", field).With("id", id)
	case e.Replaces != nil && id == "":
		return fault.New(fault.Conflict, "That %s has been removed since you read it, so nothing was saved. Add it again if you want it.", noun).
			With("field", field).With("fields", []string{field})
	}
	return nil
}

func (in DomainInput) checkConflict(stored *store.Domain) error {
	if err := in.checkPresence("domain", "domain", stored.ID); err != nil || in.Replaces == nil {
		return err
	}
	began := in.Replaces
	paths := func(typed []string) []string {
		return conflict.Keys(append([]string{}, typed...), address.NormalizePathPattern)
	}
	return conflict.Check(
		conflict.Value("allowSubdomains", stored.AllowSubdomains, &began.AllowSubdomains, &in.AllowSubdomains),
		conflict.Value("autoJoin", stored.AutoJoin, &began.AutoJoin, &in.AutoJoin),
		conflict.Set("allowedPaths", stored.AllowedPaths, paths(began.AllowedPaths), paths(in.AllowedPaths)),
		conflict.Set("deniedPaths", stored.DeniedPaths, paths(began.DeniedPaths), paths(in.DeniedPaths)),
		conflict.Value("autoRoleID", stored.RoleID, &began.AutoRoleID, &in.AutoRoleID),
	)
}

func (in TemplateInput) checkConflict(g *verdict.Gate, stored *store.LinkTemplate) error {
	if err := in.checkPresence("template", "name", stored.ID); err != nil || in.Replaces == nil {
		return err
	}
	began := in.Replaces

	return conflict.Check(
		conflict.Value("roleID", orEmpty(g.Role(stored.RoleID)).ID, &began.RoleID, &in.RoleID),
		conflict.Value("maxUses", stored.MaxUses, &began.MaxUses, &in.MaxUses),
		conflict.Value("validSeconds", stored.ValidSeconds, &began.ValidSeconds, &in.ValidSeconds),
		conflict.Value("membershipSeconds", stored.MembershipSeconds, &began.MembershipSeconds, &in.MembershipSeconds),
		conflict.Text("note", *orEmpty(stored.Note), orEmpty(began.Note), orEmpty(in.Note)),
	)
}

func orEmpty[T any](value *T) *T { return cmp.Or(value, new(T)) }
