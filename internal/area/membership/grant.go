package membership

import (
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Grant gives a member a role, once the giver has been found to have the right. The
// role lasts until the given time or, if that is zero, as long as the membership.
func Grant(tx *write.Tx, m *store.Membership, seat *facts.Seat, role *store.Role, until store.Instant) error {
	end, granted := seat.OwnGrantEnd(role, tx.Now())
	if granted && end == until {
		return nil
	}
	data := store.Data{"roleID": role.ID, "expiresAt": until}
	if granted {
		data["before"] = store.Data{"expiresAt": end}
	}
	tx.Emit(RoleAssigned, m.Location, m.ContributorID, data)
	return Hold(tx, m, role, until)
}

// Hold is Grant without the event, for a caller that emits one of its own.
func Hold(tx *write.Tx, m *store.Membership, role *store.Role, until store.Instant) error {
	return storeGrant(tx, &store.RoleGrant{MembershipID: m.ID, RoleID: role.ID, GrantedAt: tx.Now(), ExpiresAt: until})
}

func storeGrant(tx *write.Tx, grant *store.RoleGrant) error {
	if err := ReplaceDeletedRoles(tx, grant.MembershipID); err != nil {
		return err
	}
	return tx.DB().Clauses(clause.OnConflict{UpdateAll: true}).Create(grant).Error
}
