package admission

import (
	"cmp"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/signin"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
)

// An arrival is the caller with a link in hand.
type arrival struct {
	link   *store.InviteLink
	caller *decide.Standing
	gate   *verdict.Gate
	status LinkStatus
	// usedBefore says that the caller has had their one use of the link.
	usedBefore bool
	verdict    verdict.Verdict
	// entry is what the link gives them, and is set while it is active. If refusal
	// is set, they cannot have it.
	entry   membership.Entry
	refusal error
	// gain is what that entry adds for a member, or nil.
	gain *membership.Gain
}

// arrive works out what the link with a code means for the caller. It changes
// nothing, and returns nil for a code that names no link.
func arrive(v *engine.View, code string) (*arrival, error) {
	link, err := linkWithCode(v, code)
	if link == nil {
		return nil, err
	}
	place, err := fault.Optional(v.Facts.Place(link.CommunityID))
	if place == nil {
		return nil, err
	}
	a := &arrival{link: link, gate: place.Tree.Gate(place.ID)}
	a.caller, err = decide.Ask(v).At(place).Standing()
	if err != nil {
		return nil, err
	}
	a.status, err = statusOf(v, link, place)
	if err != nil {
		return nil, err
	}
	a.usedBefore, err = store.Exists(v.DB().Model(&store.LinkUse{}).Where("link_id = ? AND user_id = ?", link.ID, a.caller.Actor.ID))
	if err != nil {
		return nil, err
	}
	candidate, err := v.Facts.Candidate(a.caller.Actor, a.gate)
	if err != nil {
		return nil, err
	}
	candidate.Link = link
	a.verdict = a.gate.Judge(candidate, v.Now())
	if a.status == StatusActive {
		if err := a.workOutEntry(v); err != nil {
			return nil, err
		}
	}
	return a, nil
}

// workOutEntry works out what an active link gives the caller, and whether they may have it.
func (a *arrival) workOutEntry(v *engine.View) error {
	caller, link := a.caller, a.link
	a.entry = membership.Entry{
		Actor: caller.Actor, Place: caller.Place, Role: cmp.Or(a.verdict.Role, caller.Place.Tree.Role(link.RoleID)),
		Route: store.ByInviteLink, Via: string(link.ID), SponsorID: link.CreatorID,
	}
	if link.MembershipSeconds != nil {
		a.entry.ExpiresAt = v.Now().Add(verdict.Seconds(*link.MembershipSeconds))
	}
	creatorGrants, err := a.applyCreatorsCeiling(v)
	if err != nil {
		return err
	}
	if caller.Seat != nil && !a.usedBefore {
		a.gain, err = membership.GainOf(v, a.entry)
		if err != nil {
			return err
		}
	}
	if !creatorGrants && (caller.Seat == nil || a.gain != nil) {
		a.status = StatusOrphaned
	}
	// A link stands in for an allow, and so does not beat a deny.
	if decision := caller.Decide(authz.Join); !decision.Allowed && decision.Rule != nil {
		a.refusal = caller.Require(authz.Join)
	} else if !a.verdict.Admitted {
		a.refusal = decide.Forbidden(authz.Join,
			"This link is not enough by itself: the %s also looks at your verified address, and does not admit it. Sign in with the address that its admins expect, or ask them.",
			caller.Place.Kind.Noun())
	}
	return nil
}

// applyCreatorsCeiling reports whether the link's creator can hand out the entry's role,
// and cuts the entry's end to theirs. The settings may give another role than the
// link's. If the address alone would bring that role, it is not the creator's gift,
// and they answer only for the link's own.
func (a *arrival) applyCreatorsCeiling(v *engine.View) (creatorGrants bool, err error) {
	entry := &a.entry
	given := entry.Role
	withoutLink := a.caller.Admission.Role
	byAddress := given.ID != a.link.RoleID && withoutLink != nil && withoutLink.ID == given.ID
	if byAddress {
		given = entry.Place.Tree.Role(a.link.RoleID)
	}
	entry.Giver, err = membership.Inviter(v, a.link.CreatorID, a.link.CreatedAsAdmin, entry.Place, given)
	if err != nil || entry.Giver == nil {
		return false, err
	}
	if byAddress {
		return true, nil
	}
	err = entry.Lend(v, entry.ExpiresAt)
	if fault.As(err) != nil { // The link works, but the ceiling refuses it to this caller.
		a.refusal = err
		return true, nil
	}
	return true, err
}

// linkWithCode returns the link that has a code, or nil.
func linkWithCode(v *engine.View, code string) (*store.InviteLink, error) {
	hash, err := signin.InviteHash(v, code)
	if err != nil {
		return nil, err
	}
	return store.First[store.InviteLink](v.DB().Where("hash = ?", hash))
}
