package admission

import (
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// NoteDeparture is the reaction to the end of a membership. It records the departure,
// so that auto-join does not bring the contributor back.
func NoteDeparture(tx *write.Tx, event store.Event) error {
	departure := &store.Departure{ContributorID: event.SubjectID, CommunityID: event.CommunityID}
	switch membership.Cause(event.Details.String("cause")) {
	case membership.Deleted:
		return nil
	case membership.AddressLost: // They did not want to go, so the address brings them back.
		return tx.DB().Delete(departure).Error
	}
	// The write may have gone on to delete the community, or the contributor.
	return tx.DB().Exec(`INSERT INTO departures (contributor_id, community_id, unconfirmed)
		SELECT who.id, c.id, CAST(? AS BOOLEAN) FROM contributors who, communities c WHERE who.id = ? AND c.id = ?
		ON CONFLICT (contributor_id, community_id) DO UPDATE SET never_member = FALSE, unconfirmed = departures.unconfirmed AND excluded.unconfirmed`,
		event.Details["unconfirmed"] == true, departure.ContributorID, departure.CommunityID).Error
}

// EraseUser is the eraser for a user who is being deleted. It forgets their departures.
func EraseUser(tx *write.Tx, user *store.User) error {
	return tx.DB().Where("contributor_id = ?", user.ID).Delete(&store.Departure{}).Error
}
