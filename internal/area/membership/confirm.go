package membership

import (
	"slices"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Confirm is the reaction to events that show the caller to take part where they
// happened. It confirms the memberships, there and above, that another made for them.
func Confirm(tx *write.Tx, events []store.Event) error {
	return confirmWhere(tx, func(community store.ID) bool {
		return slices.ContainsFunc(events, func(event store.Event) bool { return event.Within(community) && !byAutoJoin(event) })
	})
}

// byAutoJoin reports whether an event may be auto-join's doing. Auto-join can run at
// the end of anybody's write, so such an event does not show that the caller took part.
func byAutoJoin(event store.Event) bool {
	return event.Details.String("route") == string(store.ByDomain) || event.Details[consent.MetAnotherWay] == true
}

// confirmAt is Confirm for an act at a location that may emit no event, such as a member's joining again.
func confirmAt(tx *write.Tx, at store.Location) error { return confirmWhere(tx, at.Within) }

func confirmWhere(tx *write.Tx, tookPart func(community store.ID) bool) error {
	caller := tx.ViewerAtStart()
	for _, seat := range caller.Seats(tx.Now()) {
		if !seat.Unconfirmed || !tookPart(seat.CommunityID) {
			continue
		}
		row := tx.DB().Model(&store.Membership{}).Where("contributor_id = ? AND community_id = ? AND unconfirmed", caller.ID, seat.CommunityID)
		changed, err := store.Count(row, func(db *gorm.DB) *gorm.DB { return db.Update("unconfirmed", false) })
		if err != nil {
			return err
		}
		if changed > 0 {
			tx.Emit(Confirmed, seat.Location, caller.ID, nil)
		}
	}
	return nil
}
