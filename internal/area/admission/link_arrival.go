package admission

import (
	"cmp"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/signin"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
)

// An arrival is someone with a link in hand, and what it holds out to them.
type arrival struct {
	link   *store.InviteLink
	who    *decide.Standing
	gate   *verdict.Gate
	status LinkStatus
	// admitted says that the settings let them in with the link.
	admitted bool
	offer    membership.LinkOffer
}

// arrive works out what a link holds out to someone. It changes nothing.
func arrive(v *engine.View, link *store.InviteLink, who *decide.Standing) (*arrival, error) {
	a := &arrival{link: link, who: who, gate: who.Place.Tree.Gate(who.Place.ID)}
	a.offer = membership.LinkOffer{LinkID: link.ID, NeedsApproval: a.gate.Settings.Invites.RequireApproval}
	var err error
	a.status, err = statusOf(v, link, who.Place)
	if err != nil {
		return nil, err
	}
	if who.Actor.Supposed == nil {
		a.offer.UsedBefore, err = store.Exists(v.DB().Model(&store.LinkUse{}).Where("link_id = ? AND user_id = ?", link.ID, who.Actor.ID))
		if err != nil {
			return nil, err
		}
	}
	if a.status == StatusActive {
		if err := a.workOutOffer(v); err != nil {
			return nil, err
		}
	}
	if a.status != StatusActive {
		a.offer.Unusable = unusable(problemOf(a.status, link, who.Place))
	}
	return a, nil
}

// foresee works out what comes of using the link, for someone with the given open requests.
func (a *arrival) foresee(v *engine.View, open []*store.Request) (*membership.Prospect, error) {
	return membership.Foresee(v, membership.Approach{Who: a.who, Way: membership.UsingLink, Link: &a.offer, Open: open})
}

// workOutOffer works out what an active link gives them, and whether they may have it.
func (a *arrival) workOutOffer(v *engine.View) error {
	who, link, offer := a.who, a.link, &a.offer
	candidate, err := v.Facts.Candidate(who.Actor, a.gate)
	if err != nil {
		return err
	}
	candidate.Link = link
	judged := a.gate.Judge(candidate, v.Now())
	offer.Entry = membership.Entry{
		Actor: who.Actor, Place: who.Place, Role: cmp.Or(judged.Role, linkRole(a.gate, link)),
		Route: store.ByInviteLink, Via: string(link.ID), SponsorID: link.CreatorID,
	}
	if judged.Route == store.ByPass && !offer.NeedsApproval { // An application is judged again when it is approved.
		offer.Entry.Route = store.ByPass
	}
	if link.MembershipSeconds != nil {
		offer.Entry.ExpiresAt = v.Now().Add(verdict.Seconds(*link.MembershipSeconds))
	}
	creatorGrants, err := a.applyCreatorsCeiling(v, a.gate.Holding(candidate, v.Now()))
	if err != nil {
		return err
	}
	if who.Seat != nil && !offer.UsedBefore {
		offer.Gain, err = membership.GainOf(v, offer.Entry)
		if err != nil {
			return err
		}
	}
	if !creatorGrants && (who.Seat == nil || offer.Gain != nil) {
		a.status = StatusOrphaned
	}
	a.admitted = judged.Admitted
	if candidate.Deactivated {
		offer.Refusal = decide.Forbidden(authz.Join, "The organization's directory has deactivated you, and a link does not undo that. Ask its admins.")
	} else if !a.admitted {
		offer.Refusal = notByLinkAlone(who.Place)
	}
	return nil
}

func notByLinkAlone(place *facts.Place) error {
	if place.Tree.TakesPasses(place.ID) {
		return decide.Forbidden(authz.Join, "This link is not enough by itself: the %s also asks for a pass, or for a certain address. Ask its admins.", place.Kind.Noun())
	}
	return decide.Forbidden(authz.Join,
		"This link is not enough by itself: the %s also looks at your verified address, and does not admit it. Sign in with the address that its admins expect, or ask them.",
		place.Kind.Noun())
}

// applyCreatorsCeiling reports whether the link's creator can hand out the entry's role,
// and cuts the entry's end to theirs. The settings may give another role than the
// link's. If the address or a pass would bring that role, it is not the creator's gift,
// and they answer only for the link's own.
func (a *arrival) applyCreatorsCeiling(v *engine.View, passes verdict.Holding) (creatorGrants bool, err error) {
	if isSupposed(a.link) {
		return true, nil
	}
	entry := &a.offer.Entry
	given := entry.Role
	withoutLink := a.who.Admission.Role
	_, byPass := passes.Roles[given]
	byAddress := given.ID != a.link.RoleID && (byPass || withoutLink != nil && withoutLink.ID == given.ID)
	if byAddress {
		given = entry.Place.Tree.Role(a.link.RoleID)
	}
	if byAddress && byPass && a.who.Seat != nil { // They hold that one already, and only while the pass lasts.
		entry.Role, byAddress = cmp.Or(given, entry.Role), false
	}
	entry.Giver, err = membership.Inviter(v, a.link.CreatorID, a.link.CreatedAsAdmin, entry.Place, given)
	if err != nil || entry.Giver == nil {
		return false, err
	}
	if byAddress {
		return true, nil
	}
	asked := entry.ExpiresAt
	err = entry.Lend(v, asked)
	if fault.As(err) != nil { // The link works, but the ceiling refuses it to this person.
		a.offer.Refusal = err
		return true, nil
	}
	a.offer.Lent = entry.ExpiresAt != asked
	return true, err
}

// linkWithCode returns the link that has a code and its place, or nil for both.
func linkWithCode(v *engine.View, code string) (*store.InviteLink, *facts.Place, error) {
	hash, err := signin.InviteHash(v, code)
	if err != nil {
		return nil, nil, err
	}
	link, err := store.First[store.InviteLink](v.DB().Where("hash = ?", hash))
	if link == nil {
		return nil, nil, err
	}
	place, err := fault.Optional(v.Facts.Place(link.CommunityID))
	if place == nil {
		return nil, nil, err
	}
	return link, place, nil
}
