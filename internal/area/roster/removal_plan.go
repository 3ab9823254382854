package roster

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// planRemoval finds the people whom the list has neither in a community nor below it, and the
// invitations that earlier lists sent to such people. It passes over whom no row could have named:
// bots, organizations, and members whose address the caller cannot see.
func planRemoval(v *engine.View, p *part, tree []*part, unfinished *person) (*removal, error) {
	listed, here := map[string]bool{}, map[store.ID]bool{}
	for _, e := range p.entries {
		here[e.who.userID] = true
	}
	for _, other := range tree {
		if other.at.Within(p.at.CommunityID) {
			for _, e := range other.entries {
				listed[string(e.who.userID)], listed[string(e.who.address)] = true, true
			}
		}
	}
	delete(listed, "")
	nameable, err := membership.KnownByAddress(v, p.at.CommunityID)
	if err != nil {
		return nil, err
	}
	var others []store.ID
	var id, invitee store.ID
	members := v.DB().Table("memberships").Select("contributor_id").Where("community_id = ?", p.at.CommunityID).Where(store.LiveMemberships(v.Now())).Where(nameable).Order("id")
	err = store.Each(members, func() {
		if !here[id] {
			others = append(others, id)
		}
	}, &id)
	if err != nil {
		return nil, err
	}
	plan := &removal{}
	invitations := v.DB().Table("requests").Select("id, COALESCE(contributor_id, address)").
		Where("community_id = ? AND kind = ? AND route = ?", p.at.CommunityID, store.Invitation, store.ByImport).Where(store.WithStatus(store.Open, v.Now()))
	err = store.Each(invitations, func() {
		if !listed[string(invitee)] {
			plan.Invitations = append(plan.Invitations, id)
		}
	}, &id, &invitee)
	if err != nil {
		return nil, err
	}
	return plan, plan.keepRemovable(v, p.at.CommunityID, others, listed, unfinished)
}

func (plan *removal) keepRemovable(v *engine.View, community store.ID, members []store.ID, listed map[string]bool, unfinished *person) error {
	for some := range slices.Chunk(members, batchRows) {
		v.Facts.ExpectActors(some...)
		for _, id := range some {
			spared, outranks, err := judge(v, community, id)
			switch {
			case err != nil:
				return err
			case spared:
			case listed[string(id)]:
				plan.OnlyBelow++
			case outranks:
				plan.Outranking++
			default:
				user, err := v.Facts.User(id)
				if err != nil {
					return err
				}
				plan.Members = append(plan.Members, id)
				plan.CutShort = plan.CutShort || unfinished != nil && user != nil && unfinished.begins(user)
			}
		}
	}
	return nil
}

// judge reports whether a list never removes a member, or else whether this caller cannot.
func judge(v *engine.View, community, id store.ID) (spared, outranks bool, err error) {
	caller, err := decide.Ask(v).In(community).Require(authz.Grant)
	if err != nil {
		return false, false, err
	}
	member, err := fault.Optional(decide.Ask(v).About(id).At(caller.Place).Standing())
	if member == nil || member.Seat == nil || !member.Actor.IsPerson() || member.IsOwner() || id == caller.Actor.ID {
		return true, false, err
	}
	return false, ceiling.MayActOn(caller, member) != nil, nil
}
