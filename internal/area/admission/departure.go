package admission

import (
	"strconv"

	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// NoteDepartures is the reaction to the end of memberships. It records each departure,
// so that auto-join does not bring the contributor back.
func NoteDepartures(tx *write.Tx, events []store.Event) error {
	type seat struct{ contributor, community store.ID }
	var lost, left [][]any
	noted := map[seat]bool{}
	for _, event := range events {
		// One statement cannot change a row twice, and the order of two departures matters.
		if s := (seat{event.SubjectID, event.CommunityID}); noted[s] || len(noted) == write.Batch {
			if err := storeDepartures(tx, lost, left); err != nil {
				return err
			}
			lost, left, noted = nil, nil, map[seat]bool{s: true}
		} else {
			noted[s] = true
		}
		switch cause := membership.Cause(event.Details.String("cause")); {
		case cause == membership.Deleted, cause == membership.Merged:
		case cause == membership.AddressLost, cause == membership.OrganizationLost, event.Details["withPass"] == true:
			// They did not want to go, so an address or a pass brings them back.
			lost = append(lost, []any{event.SubjectID, event.CommunityID})
		default:
			left = append(left, []any{event.SubjectID, event.CommunityID, strconv.FormatBool(event.Details["unconfirmed"] == true)})
		}
	}
	return storeDepartures(tx, lost, left)
}

// storeDepartures deletes the departures of those who lost their address or their pass, and stores those of the others.
func storeDepartures(tx *write.Tx, lost, left [][]any) error {
	if len(lost) > 0 {
		err := tx.DB().Exec("DELETE FROM departures WHERE (contributor_id, community_id) IN (SELECT column1, column2 FROM (?) v)", store.Values(lost)).Error
		if err != nil {
			return err
		}
	}
	if len(left) == 0 {
		return nil
	}
	// The community, or the contributor, may have been deleted since.
	return tx.DB().Exec(`INSERT INTO departures (contributor_id, community_id, unconfirmed)
		SELECT who.id, c.id, v.column3 = 'true' FROM (?) v CROSS JOIN contributors who CROSS JOIN communities c
		WHERE who.id = v.column1 AND c.id = v.column2 AND (SELECT deleted_at FROM users WHERE id = who.id) IS NULL
		ON CONFLICT (contributor_id, community_id) DO UPDATE SET never_member = FALSE, unconfirmed = departures.unconfirmed AND excluded.unconfirmed`,
		store.Values(left)).Error
}

// EraseUser is the eraser for a user who is being deleted. It forgets their departures.
func EraseUser(tx *write.Tx, user *store.User) error {
	return tx.DB().Where("contributor_id = ?", user.ID).Delete(&store.Departure{}).Error
}
