package admission

import (
	"context"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const rescheduleBatch = 200

// underCleanupRules selects the members of a community that its cleanup rules act on.
func underCleanupRules(v *engine.View, community store.ID) *gorm.DB {
	return v.DB().Where("community_id = ? AND NOT extended", community).
		Where(store.In("route", verdict.AllMethods())).Where(store.LiveMemberships(v.Now()))
}

// Reschedule finishes carrying new cleanup rules to present members, where the
// request that changed them was cut short.
func (s *Service) Reschedule(ctx context.Context) error { return s.reschedule(ctx, "") }

func (s *Service) reschedule(ctx context.Context, only store.ID) error {
	return write.Drain(ctx, s.Writer, func(v *engine.View) *gorm.DB {
		return v.DB().Where("reschedule_after IS NOT NULL").Where(&store.Admission{CommunityID: only}).Limit(1)
	}, rescheduleSome)
}

// rescheduleSome applies the cleanup rules to the next batch of members, and notes how
// far it got. After the last batch it notes no ID, which ends the chore.
func rescheduleSome(tx *write.Tx, row *store.Admission) error {
	tree, err := tx.Facts.Tree(row.RootID)
	if err != nil {
		return err
	}
	members, err := store.All[store.Membership](underCleanupRules(tx.View, row.CommunityID).Where("id > ?", row.RescheduleAfter).Order("id").Limit(rescheduleBatch))
	if err != nil {
		return err
	}
	var reached store.ID
	for _, m := range members {
		tx.Facts.ExpectActors(m.ContributorID)
	}
	for _, m := range members {
		member, err := tx.Facts.Actor(m.ContributorID)
		if err != nil {
			return err
		}
		before := timesOf(m)
		membership.Schedule(m, member, tree.Gate(row.CommunityID), tx.Now())
		if timesOf(m) != before {
			if _, err := saveTimes(tx, Rescheduled, m); err != nil {
				return err
			}
		}
		if len(members) == rescheduleBatch {
			reached = m.ID
		}
	}
	return tx.DB().Model(row).Update("reschedule_after", reached).Error
}

func timesOf(m *store.Membership) [4]store.Instant {
	return [...]store.Instant{m.ExpiresAt, m.RestrictedAt, m.ReviewAt, m.ActiveAt}
}

// saveTimes stores a membership, and emits an event of the given type with its new times.
func saveTimes(tx *write.Tx, t store.EventType, m *store.Membership) (*store.Event, error) {
	event := tx.Emit(t, m.Location, m.ContributorID, store.Data{"membershipID": m.ID, "expiresAt": m.ExpiresAt, "restrictsAt": m.RestrictedAt})
	return event, store.Update(tx.DB(), m)
}
