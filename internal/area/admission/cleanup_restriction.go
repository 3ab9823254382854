package admission

import (
	"slices"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A restriction outlives its membership as a store.Restriction, and is carried
// onto the contributor's next one, by whichever route they come. Once it has
// begun, it goes only when an admin extends their membership, eases the rule, or
// makes them Owner.

// RestrictionFollower makes a restriction follow a person to their next account.
func RestrictionFollower() identity.Follower {
	return membership.RestrictionFollower(resumeRestrictions)
}

// ResumeRestrictions is the reaction to new memberships, or to new terms for them.
// It puts on each the restrictions that are kept for its member.
func ResumeRestrictions(tx *write.Tx, events []store.Event) error {
	if len(events) > 1 { // One question spares many, since few have any.
		members := make([]store.ID, len(events))
		for i, event := range events {
			members[i] = event.SubjectID
		}
		if kept, err := tx.Rarely("SELECT 1 FROM restrictions WHERE ?", store.In("contributor_id", members)); !kept {
			return err
		}
	}
	for _, event := range events {
		if err := resumeRestrictions(tx, event.SubjectID, event.RootID); err != nil {
			return err
		}
	}
	return nil
}

// inTree is the condition that a restriction is a given contributor's, in the tree of a given root.
const inTree = "contributor_id = ? AND EXISTS (SELECT 1 FROM communities c WHERE c.id = community_id AND c.root_id = ?)"

// restrictionsIn selects a contributor's restrictions throughout a tree.
func restrictionsIn(tx *write.Tx, contributor, root store.ID) *gorm.DB {
	return tx.DB().Model(&store.Restriction{}).Where(inTree, contributor, root)
}

// resumeRestrictions drops the kept restrictions that a contributor is now spared in a
// tree, and carries the rest onto their memberships there.
func resumeRestrictions(tx *write.Tx, contributor, root store.ID) error {
	tx.Share(root)
	if kept, err := tx.Rarely("SELECT 1 FROM restrictions WHERE "+inTree, contributor, root); !kept {
		return err
	}
	member, err := standingIn(tx.View, contributor, root)
	if err != nil {
		return err
	}
	// An Owner is spared them all. No rule acts on someone who was invited, assigned
	// or imported, so they are spared those that have yet to begin.
	spared := restrictionsIn(tx, contributor, root)
	if !member.IsOwner() {
		spared = spared.Where("starts_at > ? AND community_id IN (SELECT community_id FROM memberships WHERE contributor_id = ? AND ?)",
			tx.Now(), contributor, store.In("route", []store.Route{store.ByInvitation, store.ByAssignment, store.ByImport, store.ByDirectory}))
	}
	if err := spared.Delete(&store.Restriction{}).Error; err != nil {
		return err
	}
	return carryRestrictions(tx, contributor, root)
}

// LiftOnExtension is the reaction to a membership's being extended. It drops the
// restrictions that are kept for the member in that community.
func LiftOnExtension(tx *write.Tx, event store.Event) error {
	kept := tx.DB().Where("contributor_id = ? AND community_id = ?", event.SubjectID, event.CommunityID)
	lifted, err := store.Count(kept, func(db *gorm.DB) *gorm.DB { return db.Delete(&store.Restriction{}) })
	if lifted == 0 {
		return err
	}
	return carryRestrictions(tx, event.SubjectID, event.RootID)
}

// liftEased lifts the restrictions whose rule an edit has eased or taken away.
// For those who have come back with one, it needs what extending them would.
func (e *edit) liftEased() error {
	tx := e.tx
	eased := e.gate.With(e.row.Settings).EasesRestrictions(e.gate)
	if len(eased) == 0 {
		return nil
	}
	lifted := func() *gorm.DB {
		return tx.DB().Model(&store.Restriction{}).Where("community_id = ?", e.row.CommunityID).Where(store.In("method", eased))
	}
	bearing := func() *gorm.DB {
		return tx.DB().Model(&store.Membership{}).Where(e.caller.Place.Location().AndBelow("memberships")).
			Where("carried_restriction IS NOT NULL AND contributor_id IN (?)", lifted().Select("contributor_id"))
	}
	var returned []store.ID
	if err := bearing().Distinct().Order("contributor_id").Pluck("contributor_id", &returned).Error; err != nil {
		return err
	}
	loan, err := membership.Prolong(tx, e.caller, bearing())
	if err != nil {
		return err
	}
	if err := loan.Covers(0); err != nil {
		return err
	}
	if err := lifted().Delete(&store.Restriction{}).Error; err != nil {
		return err
	}
	tx.Facts.ExpectActors(returned...)
	for _, id := range returned {
		member, err := decide.Ask(tx.View).About(id).At(e.caller.Place).Standing()
		if err != nil {
			return err
		}
		if err := ceiling.MayActOn(e.caller, member); err != nil {
			return err
		}
		if err := carryRestrictions(tx, id, e.row.RootID); err != nil {
			return err
		}
	}
	return nil
}

// carryRestrictions brings a contributor's memberships in a tree into line with the
// restrictions that are kept for them.
func carryRestrictions(tx *write.Tx, contributor, root store.ID) error {
	kept, err := store.All[store.Restriction](restrictionsIn(tx, contributor, root).Where("fingerprint = ''"))
	if err != nil {
		return err
	}
	memberships, err := store.All[store.Membership](tx.DB().Where("contributor_id = ? AND root_id = ? AND NOT extended", contributor, root).
		Where(store.LiveMemberships(tx.Now())).Order("community_id"))
	if err != nil {
		return err
	}
	for _, m := range memberships {
		start := carriedOnto(m, kept, memberships)
		if start == m.CarriedRestriction {
			continue
		}
		if m.RestrictedAt == m.CarriedRestriction || m.RestrictedAt.Outlasts(start) {
			m.RestrictedAt = start
		}
		m.CarriedRestriction = start
		member, err := standingIn(tx.View, contributor, m.CommunityID)
		if err != nil {
			return err
		}
		membership.Schedule(m, member.Actor, member.Place.Tree.Gate(m.CommunityID), tx.Now())
		if _, err := saveTimes(tx, Rescheduled, m); err != nil {
			return err
		}
	}
	return nil
}

// carriedOnto returns the first start among the restrictions that a membership
// must bear. One from a community above holds below too, so it falls on this
// membership unless the contributor has one up there to bear it.
func carriedOnto(m *store.Membership, kept []*store.Restriction, all []*store.Membership) (first store.Instant) {
	for _, restriction := range kept {
		borneAbove := slices.ContainsFunc(all, func(other *store.Membership) bool {
			return other != m && other.CommunityID == restriction.CommunityID
		})
		if m.Within(restriction.CommunityID) && !borneAbove {
			first = first.CutTo(restriction.StartsAt)
		}
	}
	return first
}
