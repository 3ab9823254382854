package membership

import (
	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// keepRestrictions records the restrictions of memberships that are ending, so
// that coming back sheds none. Package admission puts them on the next membership.
func keepRestrictions(tx *write.Tx, memberships []*store.Membership) error {
	var kept []*store.Restriction
	for _, m := range memberships {
		if m.RestrictedAt == 0 {
			continue
		}
		tree, err := tx.Facts.Tree(m.RootID)
		if err != nil {
			return err
		}
		if start := tree.Gate(m.CommunityID).LastingRestriction(m, tx.Now()); start != 0 {
			kept = append(kept, &store.Restriction{ContributorID: m.ContributorID, CommunityID: m.CommunityID, Method: m.Route, StartsAt: start})
		}
	}
	return storeRestrictions(tx, kept...)
}

// storeRestrictions stores each of some distinct restrictions, unless the same one is there with an earlier start.
func storeRestrictions(tx *write.Tx, restrictions ...*store.Restriction) error {
	if len(restrictions) == 0 {
		return nil
	}
	return tx.DB().Clauses(clause.OnConflict{
		Columns:   []clause.Column{{Name: "contributor_id"}, {Name: "community_id"}, {Name: "method"}, {Name: "fingerprint"}},
		DoUpdates: clause.AssignmentColumns([]string{"starts_at"}),
		Where:     clause.Where{Exprs: []clause.Expression{gorm.Expr("excluded.starts_at < restrictions.starts_at")}},
	}).Create(restrictions).Error
}

// RestrictionFollower makes a restriction follow a person to their next account.
// It calls resume for each tree where that account gets one.
func RestrictionFollower(resume func(tx *write.Tx, user, root store.ID) error) identity.Follower {
	inherit := func(tx *write.Tx, heir store.ID, which clause.Expression) error {
		var roots []store.ID
		err := tx.DB().Raw(`SELECT DISTINCT c.root_id FROM restrictions JOIN communities c ON c.id = community_id
			WHERE ? AND contributor_id <> ? ORDER BY 1`, which, heir).Scan(&roots).Error
		if err != nil || len(roots) == 0 {
			return err
		}
		if err := copyRestrictions(tx, tx.DB().Where(which), heir, ""); err != nil {
			return err
		}
		for _, root := range roots {
			if err := resume(tx, heir, root); err != nil {
				return err
			}
		}
		return nil
	}
	return identity.Follower{
		GaveUp: func(tx *write.Tx, user store.ID, address store.Fingerprint) error {
			present, err := store.All[store.Membership](tx.DB().Where("contributor_id = ? AND restricted_at IS NOT NULL", user))
			if err != nil {
				return err
			}
			if err := keepRestrictions(tx, present); err != nil {
				return err
			}
			return copyRestrictions(tx, tx.DB().Where("contributor_id = ? AND fingerprint = ''", user), user, address)
		},
		Proved: func(tx *write.Tx, user store.ID, address store.Fingerprint) error {
			if err := inherit(tx, user, gorm.Expr("fingerprint = ?", address)); err != nil {
				return err
			}
			// They are this user's from here on, so lifting them for this user is enough.
			return tx.DB().Where("fingerprint = ?", address).Delete(&store.Restriction{}).Error
		},
		Returned: func(tx *write.Tx, user, deleted store.ID) error {
			return inherit(tx, user, gorm.Expr("contributor_id = ? AND fingerprint = ''", deleted))
		},
	}
}

// copyRestrictions stores a copy of each restriction that a query selects, under the given user and fingerprint.
func copyRestrictions(tx *write.Tx, query *gorm.DB, user store.ID, address store.Fingerprint) error {
	restrictions, err := store.All[store.Restriction](query)
	if err != nil {
		return err
	}
	for _, restriction := range restrictions {
		restriction.ContributorID = user
		restriction.Fingerprint = address
		if err := storeRestrictions(tx, restriction); err != nil {
			return err
		}
	}
	return nil
}
