package admission

import (
	"cmp"
	"context"
	"math"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
)

// A Preview is what a link shows to whoever has its code.
type Preview struct {
	Community        *store.Community
	Usable           bool
	Status           LinkStatus
	RequiresApproval bool
	// Entry is what would come of the caller's using it. It is nil if nobody is signed in.
	Entry *membership.Forecast
	// NewcomerEntry is the same for someone new, whose address is not known.
	NewcomerEntry *membership.Forecast
	// The rest is set while the link is usable.
	Note              *string
	Role              *store.Role
	MembershipSeconds *int
	// Gain is what using it would add, for a member who may use it.
	Gain *membership.Gain
}

// Preview shows a link to anyone, and changes nothing. It is nil for an unknown
// code, and for an unusable link to a community that the caller cannot see.
func (s *Service) Preview(ctx context.Context, code string) (*Preview, error) {
	v := engine.From(ctx)
	a, err := arriveWithCode(v, code)
	if a == nil || err != nil {
		return nil, err
	}
	status := a.status
	if a.offer.UsedBefore && status == StatusActive && a.who.Seat == nil {
		status = StatusUsedUp
	}
	place := a.who.Place
	preview := &Preview{Community: place.Community, Status: status, Usable: status == StatusActive, RequiresApproval: a.offer.NeedsApproval}
	if !preview.Usable {
		if visible, err := decide.Visible(v, place); !visible {
			return nil, err
		}
	}
	preview.NewcomerEntry, err = newcomerEntry(v, a.link, place)
	if err != nil {
		return nil, err
	}
	if a.who.Actor.ID != "" {
		preview.Entry, err = a.forecast(v)
		if err != nil {
			return nil, err
		}
	}
	if preview.Usable {
		preview.describe(v, a)
	}
	return preview, nil
}

// describe sets the terms of a usable link. For someone whom it gives nothing, they are the link's own.
func (p *Preview) describe(v *engine.View, a *arrival) {
	p.Note, p.Role = a.link.Note, a.offer.Entry.Role
	end := a.offer.Entry.ExpiresAt
	switch entry := cmp.Or(p.Entry, p.NewcomerEntry); {
	case entry.Outcome == membership.EntryRefused:
	case a.who.Seat != nil:
		p.Gain = a.offer.Gain
	default:
		end = entry.EndsAt
	}
	if end != 0 {
		p.MembershipSeconds = new(int(min(end.Time().Unix()-v.Now().Time().Unix(), math.MaxInt32)))
	}
}

// forecast says what would come of using the link.
func (a *arrival) forecast(v *engine.View) (*membership.Forecast, error) {
	open, err := membership.PendingRequests(v, a.who)
	if err != nil {
		return nil, err
	}
	prospect, err := a.foresee(v, open)
	if err != nil {
		return nil, err
	}
	return prospect.Forecast(v)
}

// LinkEntry says what a link that the caller has in hand gives now to someone new.
func (s *Service) LinkEntry(ctx context.Context, link *store.InviteLink) (*membership.Forecast, error) {
	v := engine.From(ctx)
	place, err := v.Facts.Place(link.CommunityID)
	if err != nil {
		return nil, err
	}
	return newcomerEntry(v, link, place)
}

// newcomerEntry says what a link gives to someone new, whose address is not known. Where
// the settings want a certain address too, it supposes that they have one, and says so.
func newcomerEntry(v *engine.View, link *store.InviteLink, place *facts.Place) (*membership.Forecast, error) {
	who, err := suppose(v, place, verdict.Candidate{})
	if err != nil {
		return nil, err
	}
	a, err := arrive(v, link, who)
	if err != nil {
		return nil, err
	}
	if a.status != StatusActive {
		return a.forecast(v)
	}
	reach := a.gate.ReachOf(link, v.Now())
	switch {
	case !reach.Someone:
		a.offer.Refusal = decide.Forbidden(authz.Join, "The settings let nobody in by a link at present.")
	case !a.admitted:
		a.offer.Refusal = nil
	}
	entry, err := a.forecast(v)
	if err != nil || !entry.Outcome.Enters() {
		return entry, err
	}
	switch {
	case reach.NeedsPass:
		entry.Note(authz.Deny, "pass", "It works only for those who hold a pass, and lets them in for as long as that lasts.")
	case !reach.Anyone:
		entry.Note(authz.Deny, "address", "It works only with certain addresses.")
	}
	if reach.RoleVaries {
		entry.Note(authz.Allow, "role", "Some addresses get another role.")
	}
	return entry, nil
}
