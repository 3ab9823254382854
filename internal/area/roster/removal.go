package roster

import (
	"context"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/phrase"
	"github.com/kith-server/kith/internal/engine"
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
		withheld := map[store.ID][]store.Location{}
		for _, p := range slices.Backward(tree) { // Leaving a community ends the memberships below it.
			if err := r.removeFrom(ctx, p, tree, sizes[p.at.CommunityID], withheld); err != nil {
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
	// OnlyBelow counts those who stay because the list has them in a community below.
	OnlyBelow int
	// CutShort says that the file's last line, which has no end, names the beginning of one of the Members.
	CutShort bool
}

// removeFrom adds to withheld where each person's removal is held back.
func (r *run) removeFrom(ctx context.Context, p *part, tree []*part, size int, withheld map[store.ID][]store.Location) error {
	found, err := planRemoval(engine.From(ctx), p, tree, r.unfinished)
	if err != nil {
		return err
	}
	found.Size = size
	// This writes nothing but a receipt, by which a request that comes again has the same plan.
	plan, err := write.Change(ctx, r.writer.Unlocked(), func(*write.Tx) (*removal, error) { return found, nil })
	if err != nil {
		return err
	}
	if !r.approve(plan, p, withheld) {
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

// approve warns of whoever stays though the list lacks them, takes those out of the plan, and reports whether the rest goes ahead.
func (r *run) approve(plan *removal, p *part, withheld map[store.ID][]store.Location) bool {
	members := func(n int) string { return phrase.Count(n, "member", "members") }
	if plan.Outranking > 0 {
		r.warn("%s of %q whom the list lacks cannot be removed by you, since their role is as high as yours.", members(plan.Outranking), p.name)
	}
	if plan.OnlyBelow > 0 {
		r.warn("The list has %s of %q only in a community below it, so they stay, with their roles. Give each a row here.", members(plan.OnlyBelow), p.name)
	}
	lacking := len(plan.Members)
	if tooMany := plan.Size >= guardedSize && lacking*guardedShare > plan.Size; !r.ConfirmRemovals && (tooMany || plan.CutShort) {
		for _, id := range plan.Members {
			withheld[id] = append(withheld[id], p.at)
		}
		r.report.RemovalsWithheld += lacking
		if plan.CutShort {
			r.warn("The file seems to be cut off in its last line, which names only the beginning of a member of %q. Nobody there is removed unless that is confirmed.", p.name)
		} else {
			r.warn("The list lacks %d of the %d members of %q, so it may be incomplete. None of them is removed unless that is confirmed.", lacking, plan.Size, p.name)
		}
		return false
	}
	plan.Members = slices.DeleteFunc(plan.Members, func(id store.ID) bool {
		return slices.ContainsFunc(withheld[id], func(below store.Location) bool { return below.Within(p.at.CommunityID) })
	})
	if kept := lacking - len(plan.Members); kept > 0 {
		r.report.RemovalsWithheld += kept
		r.warn("Until then, %q also keeps %s whose removal from there would end those memberships.", p.name, members(kept))
	}
	return true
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
