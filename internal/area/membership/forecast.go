package membership

import (
	"cmp"
	"fmt"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// A Forecast is a prospect as people read it. It names no setting, since anyone with a link may see one.
type Forecast struct {
	Outcome EntryOutcome
	// Role is what they would be given, and is nil for someone who gets nothing.
	Role *store.Role
	// EndsAt and RestrictsAt are those of the membership. For an application, they suppose that it is approved now.
	EndsAt, RestrictsAt store.Instant
	Reasons             []*decide.Reason
}

// Note adds a reason.
func (f *Forecast) Note(effect authz.Effect, subject, text string) {
	f.Reasons = append(f.Reasons, &decide.Reason{Effect: effect, Source: "entry: " + subject, Text: text})
}

// Forecast says what Enter would do, with the times that the membership would have.
func (p *Prospect) Forecast(v *engine.View) (*Forecast, error) {
	who := p.approach.Who
	f := &Forecast{Outcome: p.Outcome}
	switch p.Outcome {
	case EntryRefused:
		f.Note(authz.Deny, "refusal", p.whyNot())
		return f, nil
	case EntryAlreadyMember:
		f.EndsAt, f.RestrictsAt = who.Seat.ExpiresAt, who.Seat.RestrictedAt
	default:
		if err := p.forecastTerms(v, f); err != nil {
			return nil, err
		}
	}
	return f, f.cutToWhatTheyBring(v, who)
}

func (p *Prospect) whyNot() string {
	who := p.approach.Who
	switch coded := fault.As(p.Refusal); {
	case who.Banned:
		return fmt.Sprintf("A ban applies in this %s, which only its admins can lift.", who.Place.Kind.Noun())
	case p.plainly != "" || coded == nil:
		return cmp.Or(p.plainly, "It could not be worked out. Try again.")
	default:
		return coded.Message
	}
}

// forecastTerms sets the role and the times, by the code that Admit stores them with.
func (p *Prospect) forecastTerms(v *engine.View, f *Forecast) error {
	who, entry := p.approach.Who, p.entry
	tree := who.Place.Tree
	if application := p.application; application != nil {
		roleID, end := termsIfApproved(application, tree, v.Now())
		entry = Entry{Actor: who.Actor, Place: who.Place, Role: tree.Role(roleID), Route: application.Route, ExpiresAt: end}
	}
	entry.Role = cmp.Or(entry.Role, tree.BuiltIn(authz.MemberPosition))
	if err := entry.requirePassWithLink(v); err != nil && fault.As(err) == nil { // A refusal is for the approval to give.
		return err
	}
	f.Role = entry.Role

	var m *store.Membership
	if who.Seat == nil {
		m = entry.newMembership(v.Now())
	} else {
		w, err := planWidening(v, entry)
		if err != nil {
			return err
		}
		m = &w.after
		if !w.grantsRole() {
			f.Role = nil
		}
	}
	if err := p.meetInvitations(v, m, f); err != nil {
		return err
	}
	if who.Seat == nil {
		f.notePasses(who, m)
	}
	f.EndsAt, f.RestrictsAt = m.ExpiresAt, m.RestrictedAt
	switch {
	case underCleanupRules(m) && m.ExpiresAt != m.TermEndsAt:
		f.Note(authz.Allow, "end", "A cleanup rule sets the end.")
	case p.lent && m.ExpiresAt == entry.ExpiresAt:
		f.Note(authz.Allow, "end", "It ends when the access that it is given by does.")
	}
	if m.ActiveAt != 0 && cmp.Or(m.ExpiresAt, m.RestrictedAt) != 0 {
		f.Note(authz.Allow, "end", "A cleanup rule counts time without a visit, so taking part may put that off.")
	}
	return nil
}

// meetInvitations moves a membership's times as meetRequests will, for each invitation that is open.
func (p *Prospect) meetInvitations(v *engine.View, m *store.Membership, f *Forecast) error {
	who := p.approach.Who
	for _, request := range p.approach.Open {
		if request.Kind != store.Invitation {
			continue
		}
		offer, err := offerOf(v, request, who)
		if fault.As(err) != nil {
			continue
		}
		if err != nil {
			return err
		}
		if MayDeny(offer.Giver, who, offer.Role) != nil {
			continue
		}
		w := &widening{Entry: offer, now: v.Now(), seat: cmp.Or(who.Seat, &facts.Seat{}), before: *m, after: *m}
		w.moveEnd(who.Place.Tree.Gate(who.Place.ID))
		*m = w.after
		f.Note(authz.Allow, "invitation", fmt.Sprintf("An open invitation is accepted with it, which gives the role %s.", offer.Role.Name))
	}
	return nil
}

// cutToWhatTheyBring applies the times of their memberships above, and any restriction
// that is kept from an earlier membership.
func (f *Forecast) cutToWhatTheyBring(v *engine.View, who *decide.Standing) error {
	var path []store.ID
	for _, community := range who.Place.Path {
		path = append(path, community.ID)
		seat := who.Actor.Seat(community.ID, v.Now())
		if seat == nil || seat == who.Seat {
			continue
		}
		f.RestrictsAt = f.RestrictsAt.CutTo(seat.RestrictedAt)
		if f.EndsAt.Outlasts(seat.ExpiresAt) {
			f.EndsAt = seat.ExpiresAt
			f.Note(authz.Allow, "end", fmt.Sprintf("It ends with the membership of the %s above.", community.Kind.Noun()))
		}
	}
	if who.Seat == nil && who.Actor.Supposed == nil {
		kept, err := store.All[store.Restriction](v.DB().Where("contributor_id = ? AND fingerprint = ''", who.Actor.ID).Where(store.In("community_id", path)))
		if err != nil {
			return err
		}
		for _, restriction := range kept {
			f.RestrictsAt = f.RestrictsAt.CutTo(restriction.StartsAt)
		}
	}
	if !f.EndsAt.Outlasts(f.RestrictsAt) { // The membership would be over by then.
		f.RestrictsAt = 0
	}
	return nil
}
