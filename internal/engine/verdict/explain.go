package verdict

import (
	"fmt"

	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/store"
)

// A Finding is one step towards a verdict, in words that an admin knows.
type Finding struct {
	// For says that it speaks for letting the candidate in.
	For     bool
	Subject string
	Text    string
}

var methodWords = map[store.Route]string{
	store.ByEmailList: "the email list", store.ByDomain: "domains", store.ByInviteLink: "invite links", store.ByPass: "passes",
}

var conflictWords = map[store.ConflictResolution]string{
	store.MostPermissive: "the highest", store.LeastPermissive: "the lowest", store.PriorityOrder: "that of the foremost method",
}

// Explain gives the verdict with its findings: the outcome, then each method,
// then the role of someone admitted.
func (g *Gate) Explain(c Candidate, now store.Instant) (Verdict, []Finding) {
	v := g.Judge(c, now)
	findings := []Finding{
		{v.Admitted, "logic", g.explainOutcome(c, &v)},
		{v.Matched[list], "email list", g.explainList(c, &v, now)},
		{v.Matched[domain], "domains", g.explainDomains(c, &v)},
		{v.Matched[invite], "invite links", g.explainLink(c, &v)},
	}
	if g.TakesPasses() {
		findings = append(findings, Finding{v.Matched[pass], "passes", g.explainPass(&v)})
	}
	if v.Admitted {
		findings = append(findings, Finding{true, "role", g.explainRole(c, &v)})
	}
	return v, findings
}

func (g *Gate) explainOutcome(c Candidate, v *Verdict) string {
	holds := g.combine(v.Matched)
	switch {
	case c.Deactivated:
		return "The organization's directory has deactivated this person, so no method admits them."
	case g.refusedByPath(v):
		return "A denied path refuses this address under every method, unless it is listed and the list may stand in for a domain."
	case holds && !v.Admitted:
		return "The date has passed at which a cleanup rule removes those who come this way. Change that rule to admit them again."
	case v.Matched == Methods{}:
		return "No method matches."
	case g.Settings.Combine == store.CombineCustom && holds:
		return "Your own logic holds for the methods that match."
	case g.Settings.Combine == store.CombineCustom:
		return "Your own logic does not hold for the methods that match."
	case g.Settings.Combine == store.CombineAny:
		return "One matching method is enough."
	case holds:
		return "Every enabled method matches."
	default:
		return "Every enabled method must match, and one does not."
	}
}

func (g *Gate) explainList(c Candidate, v *Verdict, now store.Instant) string {
	switch {
	case !g.Settings.List.Enabled:
		return "The email list is switched off."
	case !g.listOpen(now):
		return "The email list has expired."
	case c.Listed:
		return "The address is on the list."
	case v.Matched[list] && !v.onList:
		return "The domain match counts as being on the list."
	}
	for _, pattern := range g.Settings.List.PatternKeys {
		if address.Match(pattern, string(c.Address)) {
			return fmt.Sprintf("The address fits the pattern %s.", address.Display(pattern))
		}
	}
	return "The address is not on the list, and fits none of its patterns."
}

func (g *Gate) explainDomains(c Candidate, v *Verdict) string {
	switch {
	case !g.Settings.Domains.Enabled:
		return "Domains are switched off."
	case v.Domain != nil:
		return fmt.Sprintf("The address is in %s.", address.Display(v.Domain.Name))
	case v.Matched[domain]:
		return "Being on the list counts as a domain match."
	case v.DeniedPath:
		return "The part before the @ fits a denied path."
	}
	_, host := address.Split(string(c.Address))
	for _, d := range g.Domains {
		switch name := address.Display(d.Name); {
		case !address.WithinDomain(host, d.Name, true):
		case !address.WithinDomain(host, d.Name, d.AllowSubdomains):
			return fmt.Sprintf("The address is at a subdomain of %s, which does not allow subdomains.", name)
		case !g.Counts(d):
			return fmt.Sprintf("The address is in %s, which is not proven yet.", name)
		default:
			return fmt.Sprintf("The address is in %s, but fits none of its allowed paths.", name)
		}
	}
	return "The address is in none of the domains."
}

func (g *Gate) explainLink(c Candidate, v *Verdict) string {
	switch {
	case !g.Settings.Invites.Enabled:
		return "Invite links are switched off."
	case c.Link == nil:
		return "They bring no link."
	case !v.Matched[invite]:
		return "A link works only with an address on the list or in a domain."
	case g.Settings.Invites.RequireApproval:
		return "They bring a usable link, which makes an application for an admin to approve."
	default:
		return "They bring a usable link."
	}
}

func (g *Gate) explainPass(v *Verdict) string {
	if v.PassType == nil {
		return "They hold no pass."
	}
	return fmt.Sprintf("They hold the pass %s, which gives %s for as long as it lasts.", v.PassType.Name, g.Role(v.PassType.RoleID).Name)
}

func (g *Gate) explainRole(c Candidate, v *Verdict) string {
	if rule := g.firstRoleRule(c, v); rule != nil {
		return fmt.Sprintf("The role rule for %s with priority %d gives %s.", methodWords[rule.Method], rule.Priority, v.Role.Name)
	}
	if g.roleOfMethods(c, v) != nil {
		return fmt.Sprintf("Of the matching methods' own roles, %s is %s.", conflictWords[g.Settings.Conflicts], v.Role.Name)
	}
	return fmt.Sprintf("Nothing names a role, so they get the default, %s.", v.Role.Name)
}
