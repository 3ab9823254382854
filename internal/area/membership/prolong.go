package membership

import (
	"cmp"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Prolong applies the ceiling to keeping some members of the giver's community
// for longer, and returns how long that may be. It hands out every role that
// they hold, there and below, and what policies give to those members.
func Prolong(tx *write.Tx, giver *decide.Standing, members *gorm.DB) (loan ceiling.Loan, err error) {
	if giver.OwnsForGood() {
		return loan, nil
	}
	var ids []store.ID
	if err := members.Model(&store.Membership{}).Pluck("contributor_id", &ids).Error; err != nil {
		return loan, err
	}
	// Each row is a role in a community, and the last of its ends. Guest is what a membership holds after its roles.
	var held []struct {
		CommunityID, RoleID store.ID
		ExpiresAt           store.Instant
	}
	guest := giver.Place.Tree.BuiltIn(authz.GuestPosition)
	err = tx.DB().Raw(`SELECT memberships.community_id, COALESCE(g.role_id, ?) AS role_id,
		CASE WHEN COUNT(g.expires_at) = COUNT(*) THEN MAX(g.expires_at) END AS expires_at FROM memberships
		LEFT JOIN role_grants g ON g.membership_id = memberships.id AND ?
		WHERE ? AND ? AND ? GROUP BY 1, 2 ORDER BY 1, 2`,
		guest.ID, store.LiveGrants(tx.Now()), giver.Place.Location().AndBelow("memberships"),
		store.LiveMemberships(tx.Now()), store.In("memberships.contributor_id", ids)).Scan(&held).Error
	for _, h := range held {
		place, err := tx.Facts.Place(h.CommunityID)
		if err != nil {
			return loan, err
		}
		there, err := decide.Ask(tx.View).About(giver.Actor.ID).At(place).Standing()
		if err != nil {
			return loan, err
		}
		role := place.Tree.Role(h.RoleID)
		ofRole, roleErr := ceiling.LoanOfRole(tx.View, there, role)
		if h.ExpiresAt != 0 && roleErr == nil && !h.ExpiresAt.Outlasts(ofRole.Until) { // It ends in time, and leaves a Guest.
			ofRole, roleErr = ceiling.LoanOfRole(tx.View, there, guest)
		}
		asMember, err := ceiling.LoanOfMembership(tx.View, there, ids...)
		if err = cmp.Or(err, roleErr, ceiling.MayGive(tx.View, there, role)); err != nil {
			return loan, err
		}
		loan = loan.Sooner(ofRole).Sooner(asMember)
	}
	return loan, err
}
