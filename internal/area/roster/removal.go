package roster

import (
	"context"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/phrase"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A run that would remove over one in guardedShare of a community of guardedSize or more must be
// confirmed. Its list is more likely to have been cut short than to be right.
const guardedShare, guardedSize = 5, 20

// sizesBefore counts the members of each community, for a run that may remove some.
func (r *run) sizesBefore(v *engine.View, trees [][]*part) (map[store.ID]int, error) {
	if !r.RemoveOthers {
		return nil, nil
	}
	var ids []store.ID
	for _, p := range slices.Concat(trees...) {
		ids = append(ids, p.at.CommunityID)
	}
	sizes := map[store.ID]int{}
	var id store.ID
	var size int
	query := v.DB().Table("memberships").Select("community_id, COUNT(*)").Where(store.In("community_id", ids)).Where(store.LiveMemberships(v.Now())).Group("community_id")
	return sizes, store.Each(query, func() { sizes[id] = size }, &id, &size)
}

// removeOthers removes the people whom the list lacks, unless there is reason to doubt the list.
func (r *run) removeOthers(ctx context.Context, trees [][]*part, sizes map[store.ID]int) error {
	switch {
	case !r.RemoveOthers:
		return nil
	case len(r.report.Skipped) > 0:
		r.warn("Nobody is removed while the list has rows that are skipped.")
		return nil
	case len(trees) == 0:
		r.warn("Nobody is removed for an empty list.")
		return nil
	}
	for _, tree := range trees {
		for _, p := range slices.Backward(tree) { // Leaving a community ends the memberships below it.
			if err := r.removeFrom(ctx, p, tree, sizes[p.at.CommunityID]); err != nil {
				return err
			}
		}
	}
	return nil
}

// A removal is what a list would end in one community.
type removal struct {
	Members, Invitations []store.ID
	// Size is how many members it had before the run, and Outranking how many stay because the caller is not above them.
	Size, Outranking int
}

func (r *run) removeFrom(ctx context.Context, p *part, tree []*part, size int) error {
	found, err := planRemoval(engine.From(ctx), p, tree)
	if err != nil {
		return err
	}
	found.Size = size
	// This writes nothing but a receipt, by which a request that comes again has the same plan.
	plan, err := write.Change(ctx, r.writer.Unlocked(), func(*write.Tx) (*removal, error) { return found, nil })
	if err != nil {
		return err
	}
	if plan.Outranking > 0 {
		r.warn("%s of %q whom the list lacks cannot be removed by you, since their role is as high as yours.", phrase.Count(plan.Outranking, "member", "members"), p.name)
	}
	if !r.ConfirmRemovals && plan.Size >= guardedSize && len(plan.Members)*guardedShare > plan.Size {
		r.report.RemovalsWithheld += len(plan.Members)
		r.warn("The list lacks %d of the %d members of %q, so it may be incomplete. None of them is removed unless that is confirmed.", len(plan.Members), plan.Size, p.name)
		return nil
	}
	for members := range slices.Chunk(plan.Members, batchChanges) {
		removed, err := write.Change(ctx, r.writer.InRoot(p.at.RootID), func(tx *write.Tx) (int, error) { return remove(tx, p.at.CommunityID, members) })
		if err != nil {
			return err
		}
		r.report.Removed += removed
		r.advance(0)
	}
	for ids := range slices.Chunk(plan.Invitations, write.Batch) {
		err := r.writer.InRoot(p.at.RootID).Write(ctx, func(tx *write.Tx) error {
			if _, err := decide.Ask(tx.View).In(p.at.CommunityID).Require(authz.Grant); err != nil {
				return err
			}
			return consent.CancelAll(tx, tx.DB().Where(store.In("id", ids)))
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// planRemoval finds the people whom the list has neither in a community nor below it, and the
// invitations that earlier lists sent to such people. It passes over whom no row could have named:
// bots, organizations, and members whose address the caller cannot see.
func planRemoval(v *engine.View, p *part, tree []*part) (*removal, error) {
	listed := map[string]bool{}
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
		if !listed[string(id)] {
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
	return plan, plan.keepRemovable(v, p.at.CommunityID, others)
}

func (plan *removal) keepRemovable(v *engine.View, community store.ID, members []store.ID) error {
	for some := range slices.Chunk(members, batchRows) {
		v.Facts.ExpectActors(some...)
		for _, id := range some {
			spared, outranks, err := judge(v, community, id)
			switch {
			case err != nil:
				return err
			case outranks:
				plan.Outranking++
			case !spared:
				plan.Members = append(plan.Members, id)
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

// remove judges each member again, since they may have left or risen meanwhile, and returns how many it removed.
func remove(tx *write.Tx, community store.ID, members []store.ID) (removed int, err error) {
	tx.Facts.ExpectActors(members...)
	for _, id := range members {
		spared, outranks, err := judge(tx.View, community, id)
		if err != nil {
			return 0, err
		}
		if spared || outranks {
			continue
		}
		if err := membership.Remove(tx, membership.MemberInput{CommunityID: community, ContributorID: id}); err != nil {
			return 0, err
		}
		removed++
	}
	return removed, nil
}
