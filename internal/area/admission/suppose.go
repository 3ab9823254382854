package admission

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
)

// What admins are told about who gets in is worked out for a supposed newcomer, by the
// code that admits real ones. No account is looked up, so nothing is learnt about anyone.

// suppose returns the standing of someone new, who is to the place's gate what the candidate is.
func suppose(v *engine.View, place *facts.Place, c verdict.Candidate) (*decide.Standing, error) {
	c.Link = nil
	return decide.Ask(v).On(decide.Terms{Actor: facts.Newcomer(c)}).At(place).Standing()
}

// supposedLink returns a link with no limits and no maker, which names no role.
func supposedLink(g *verdict.Gate) *store.InviteLink {
	return &store.InviteLink{CommunityID: g.CommunityID, RoleID: g.DefaultRole().ID}
}

func isSupposed(link *store.InviteLink) bool { return link.ID == "" }

// supposedEntry says what happens to someone new. They use their link if they have
// one. Otherwise they join if they may, and else apply.
func supposedEntry(v *engine.View, place *facts.Place, c verdict.Candidate) (*membership.Forecast, error) {
	who, err := suppose(v, place, c)
	if err != nil {
		return nil, err
	}
	if c.Link != nil {
		a, err := arrive(v, c.Link, who)
		if err != nil {
			return nil, err
		}
		if !a.admitted {
			a.offer.Refusal = decide.Forbidden(authz.Join, "The settings do not admit this address with a link.")
		}
		return a.forecast(v)
	}
	joining, err := forecast(v, who, membership.Joining)
	if err != nil {
		return nil, err
	}
	if joining.Outcome.Enters() {
		if !who.Admission.Admitted {
			joining.Note(authz.Allow, "preferences", "Anyone may join here, whatever the admission settings say.")
		}
		return joining, nil
	}
	applying, err := forecast(v, who, membership.Applying)
	if err != nil || applying.Outcome.Enters() {
		return applying, err
	}
	return joining, nil
}

func forecast(v *engine.View, who *decide.Standing, way membership.Way) (*membership.Forecast, error) {
	prospect, err := membership.Foresee(v, membership.Approach{Who: who, Way: way})
	if err != nil {
		return nil, err
	}
	return prospect.Forecast(v)
}

// A Case is one row of the table of who gets in.
type Case struct {
	// Matched are the methods that someone matches by themselves.
	Matched []store.Route
	// Domains names those that the row is for, where domains differ.
	Domains []string
	// PassTypes names those that a row with a pass is for.
	PassTypes []string
	Entry     *membership.Forecast
}

// Cases says what happens to someone new, for each set of the enabled methods
// that they could match. Any unsaved changes count. It needs UPDATE.
func (p *Panel) Cases(unsaved *UpdateInput) ([]*Case, error) {
	if p.refusal != nil {
		return nil, p.refusal
	}
	place, err := underUnsaved(p.v, p.place, unsaved)
	if err != nil {
		return nil, err
	}
	g := place.Tree.Gate(place.ID)
	candidates := g.Sorts()
	if g.Settings.Invites.Enabled {
		for _, c := range g.Sorts() {
			c.Link = supposedLink(g)
			candidates = append(candidates, c)
		}
	}
	var cases []*Case
	for _, c := range candidates {
		entry, err := supposedEntry(p.v, place, c)
		if err != nil {
			return nil, err
		}
		cases = append(cases, &Case{Matched: c.Methods().List(), Domains: domainsLike(g, c.Domain), PassTypes: passTypesLike(g, c.Passes), Entry: entry})
	}
	slices.SortStableFunc(cases, func(a, b *Case) int { return len(a.Matched) - len(b.Matched) })
	return cases, nil
}

// domainsLike names the domains that do the same as one, or none if they all do.
func domainsLike(g *verdict.Gate, one *store.Domain) (names []string) {
	if one == nil {
		return nil
	}
	for _, d := range g.Domains {
		if g.Alike(d, one) {
			names = append(names, address.Display(d.Name))
		}
	}
	if len(names) == len(g.Domains) {
		return nil
	}
	slices.Sort(names)
	return names
}

// passTypesLike names the types that give the same role as one of some passes.
func passTypesLike(g *verdict.Gate, passes []verdict.Pass) (names []string) {
	for _, t := range g.PassTypes {
		if slices.ContainsFunc(passes, func(p verdict.Pass) bool { return g.PassType(p.TypeID).RoleID == t.RoleID }) {
			names = append(names, t.Name)
		}
	}
	return names
}

// AutoJoinEntry says what auto-join does with someone new in a domain that the caller
// has in hand. It is nil unless the domain is set to add people.
func AutoJoinEntry(v *engine.View, d *store.Domain) (*membership.Forecast, error) {
	if !d.AutoJoin {
		return nil, nil
	}
	place, err := v.Facts.Place(d.CommunityID)
	if err != nil {
		return nil, err
	}
	try := func(listed bool) (*membership.Forecast, error) {
		who, err := suppose(v, place, verdict.Candidate{Domain: d, Listed: listed})
		if err != nil {
			return nil, err
		}
		return forecast(v, who, membership.AutoJoining)
	}
	entry, err := try(false)
	if err != nil || !place.Tree.Gate(place.ID).ReadsList() {
		return entry, err
	}
	listed, err := try(true)
	switch {
	case err != nil:
		return nil, err
	case listed.Outcome == entry.Outcome:
	case listed.Outcome.Enters():
		entry = listed
		entry.Note(authz.Deny, "address", "Only those who are on the email list too.")
	default:
		entry.Note(authz.Deny, "address", "Only those who are not on the email list.")
	}
	return entry, nil
}
