package membership

import (
	"context"
	"slices"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/preferences"
)

// A hub can let in the members of some organizations, and can have their membership end when they
// are in none of those any more. One person's leaving takes effect in the same write. A change to
// the hub's preferences, or the deletion of an organization, may reach thousands, and goes by a chore.

// An OrganizationRule is what a hub's preferences say of organizations.
type OrganizationRule struct {
	Named []string
	// Ends says that a membership which came through one needs one to go on.
	Ends bool
}

// OrganizationRuleOf reads the rule from some preferences.
func OrganizationRuleOf(values preferences.Values) OrganizationRule {
	return OrganizationRule{
		Named: values.Get(preferences.Find(preferences.JoinFromOrganizations)).IDs(),
		Ends:  values.Get(preferences.Find(preferences.EndsWithOrganization)).On(),
	}
}

func (r OrganizationRule) keeps(actor *facts.Actor, now store.Instant) bool {
	return slices.ContainsFunc(r.Named, func(id string) bool { return actor.Seat(store.ID(id), now) != nil })
}

// joinsByOrganization reports whether a joiner owes their right to an organization that the hub names.
func joinsByOrganization(v *engine.View, who *decide.Standing) (bool, error) {
	rule := OrganizationRuleOf(who.Place.Tree.Preferences)
	if !who.Place.IsRoot() || !rule.keeps(who.Actor, v.Now()) {
		return false, nil
	}
	without, err := who.WithoutSeatsIn(v, rule.Named)
	return err == nil && !without.CanUnrecorded(authz.Join), err
}

// Stranded selects the memberships of a hub that a rule would end. An Owner's is not among them.
func Stranded(v *engine.View, hub *facts.Place, rule OrganizationRule) *gorm.DB {
	inForce := gorm.Expr("COALESCE(kept.expires_at > ?, TRUE) AND ?", v.Now(), store.NotDeleted("kept.community_id"))
	return v.DB().Model(&store.Membership{}).
		Where("community_id = ? AND by_organization AND route <> ? AND ?", hub.ID, store.ByPass, rule.Ends).Where(store.LiveMemberships(v.Now())).
		Where("NOT EXISTS (SELECT 1 FROM memberships kept WHERE kept.contributor_id = memberships.contributor_id AND ? AND ?)",
			store.In("kept.community_id", rule.Named), inForce).
		Where("NOT EXISTS (SELECT 1 FROM role_grants g WHERE g.membership_id = memberships.id AND g.role_id = ? AND ?)",
			hub.Tree.BuiltIn(authz.OwnerPosition).ID, store.UnexpiredGrants(v.Now()))
}

// CountStranded counts those whom a rule would put out. It leaves out the holders of a pass, who stay by that.
func CountStranded(v *engine.View, hub *facts.Place, rule OrganizationRule) (int, error) {
	if !rule.Ends {
		return 0, nil
	}
	var count int64
	err := Stranded(v, hub, rule).
		Where("NOT EXISTS (SELECT 1 FROM passes WHERE holder_id = memberships.contributor_id AND passes.community_id = ? AND ?)", hub.ID, store.LivePasses(v.Now())).
		Count(&count).Error
	return int(count), err
}

// FollowOrganizations is the reaction to the end of memberships. Where those were of
// organizations, it ends the memberships of hubs that depended on them.
func FollowOrganizations(tx *write.Tx, events []store.Event) error {
	var leavers []store.ID
	for _, event := range events {
		left, err := tx.Facts.Community(event.CommunityID)
		if err != nil {
			return err
		}
		if left != nil && left.Kind == store.Organization {
			leavers = append(leavers, event.SubjectID)
		}
	}
	if len(leavers) == 0 {
		return nil
	}
	var hubs []store.ID
	theirs := store.In("contributor_id", leavers)
	if err := tx.DB().Model(&store.Membership{}).Where(theirs).Where("by_organization").Distinct().Pluck("community_id", &hubs).Error; err != nil {
		return err
	}
	for _, hub := range hubs {
		if _, err := endStranded(tx, hub, theirs); err != nil {
			return err
		}
	}
	return nil
}

// endStranded ends a batch of the memberships that a hub's rule no longer keeps, and returns how many.
func endStranded(tx *write.Tx, hub store.ID, only ...clause.Expression) (int, error) {
	place, err := fault.Optional(tx.Facts.Place(hub))
	if place == nil {
		return 0, err
	}
	rule := OrganizationRuleOf(place.Tree.Preferences)
	if !rule.Ends {
		return 0, nil
	}
	tx.Share(hub)
	stranded, err := store.All[store.Membership](Stranded(tx.View, place, rule).Clauses(only...).Limit(write.Batch))
	if err != nil {
		return 0, err
	}
	for _, m := range stranded {
		tx.Facts.ExpectActors(m.ContributorID)
	}
	for _, m := range stranded {
		if err := endWithOrganization(tx, place, m); err != nil {
			return 0, err
		}
	}
	return len(stranded), nil
}

// endWithOrganization ends a membership, unless a pass admits its member. Then it goes on as long as that.
func endWithOrganization(tx *write.Tx, hub *facts.Place, m *store.Membership) error {
	member, err := decide.Ask(tx.View).About(m.ContributorID).At(hub).Standing()
	if err != nil {
		return err
	}
	if !member.Admission.Admitted || member.Admission.PassType == nil {
		return End(tx, member.Actor, m.Location, OrganizationLost)
	}
	if err := tx.DB().Model(m).Updates(map[string]any{"route": store.ByPass, "extended": false}).Error; err != nil {
		return err
	}
	_, err = ApplyPasses(tx, m.ContributorID, hub.ID)
	return err
}

// QueueOrganizationReview is the reaction to a change of a hub's preferences, and to the loss of a role, which may have been Owner.
func QueueOrganizationReview(tx *write.Tx, event store.Event) error {
	tree, err := fault.Optional(tx.Facts.Tree(event.RootID))
	if tree == nil || !OrganizationRuleOf(tree.Preferences).Ends {
		return err
	}
	return tx.DB().Clauses(clause.OnConflict{DoNothing: true}).Create(&store.OrganizationReview{CommunityID: event.RootID}).Error
}

// FollowDeletedOrganization is the reaction to a community's deletion. It queues a review of each hub that names it.
func FollowDeletedOrganization(tx *write.Tx, event store.Event) error {
	if event.Details.String("kind") != string(store.Organization) {
		return nil
	}
	return tx.DB().Exec("INSERT INTO organization_reviews (community_id) SELECT hub_id FROM preferences WHERE type = ? AND value LIKE ? ON CONFLICT DO NOTHING",
		preferences.JoinFromOrganizations, "%"+event.CommunityID+"%").Error
}

// ReviewOrganizations is the chore that carries out the reviews.
func (s *Service) ReviewOrganizations(ctx context.Context) error {
	next := func(v *engine.View) *gorm.DB { return v.DB().Limit(1) }
	return write.Drain(ctx, s.writer, next, func(tx *write.Tx, review *store.OrganizationReview) error {
		if ended, err := endStranded(tx, review.CommunityID); err != nil || ended == write.Batch {
			return err
		}
		return tx.DB().Delete(review).Error
	})
}
