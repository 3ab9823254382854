package membership

import (
	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Prolong applies the ceiling to keeping some members of the giver's community for
// longer, and returns how long that may be. Keeping them counts as handing out every
// role that they hold, there and below, and whatever policies give to those members.
func Prolong(tx *write.Tx, giver *decide.Standing, members *gorm.DB) (loan ceiling.Loan, err error) {
	if giver.OwnsForGood() {
		return loan, nil
	}
	var ids []store.ID
	if err := members.Model(&store.Membership{}).Pluck("contributor_id", &ids).Error; err != nil {
		return loan, err
	}
	// Each row is a role in a community, with the latest time until which any of the
	// members holds it. A membership whose roles have all ended counts as Guest.
	var held []struct {
		CommunityID, RoleID store.ID
		ExpiresAt           store.Instant
	}
	guest := giver.Place.Tree.BuiltIn(authz.GuestPosition)
	err = tx.DB().Raw(`SELECT memberships.community_id, COALESCE(g.role_id, ?) AS role_id,
		CASE WHEN COUNT(g.expires_at) = COUNT(*) THEN MAX(g.expires_at) END AS expires_at FROM memberships
		LEFT JOIN role_grants g ON g.membership_id = memberships.id AND ?
		WHERE ? AND ? AND ? AND ? GROUP BY 1, 2 ORDER BY 1, 2`,
		guest.ID, store.LiveGrants(tx.Now()), giver.Place.Location().AndBelow("memberships"),
		store.LiveMemberships(tx.Now()), store.NotInDeleted("memberships"), store.In("memberships.contributor_id", ids)).Scan(&held).Error
	if err != nil {
		return loan, err
	}
	for _, h := range held {
		place, err := tx.Facts.Place(h.CommunityID)
		if err != nil {
			return loan, err
		}
		there, err := decide.Ask(tx.View).On(decide.Terms{Actor: giver.Actor}).At(place).Standing()
		if err != nil {
			return loan, err
		}
		asMember, err := ceiling.LoanOfMembership(tx.View, there, ids...)
		if err != nil {
			return loan, err
		}
		role := place.Tree.Role(h.RoleID)
		ofRole, err := ceiling.LoanOfRole(tx.View, there, role)
		if err != nil {
			return loan, err
		}
		if h.ExpiresAt != 0 && !h.ExpiresAt.Outlasts(ofRole.Until) {
			// The role ends before the giver's power does, so only Guest is being prolonged.
			ofRole, err = ceiling.LoanOfRole(tx.View, there, guest)
			if err != nil {
				return loan, err
			}
		}
		if err := ceiling.MayGive(tx.View, there, role); err != nil {
			return loan, err
		}
		loan = loan.Sooner(ofRole).Sooner(asMember)
	}
	return loan, nil
}
