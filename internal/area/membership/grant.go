package membership

import (
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Grant has a member hold a role until some time, or with none for as long as
// they are a member, once the giver has been found to have the right.
func Grant(tx *write.Tx, m *store.Membership, seat *facts.Seat, role *store.Role, until store.Instant) error {
	data := store.Data{"roleID": role.ID, "expiresAt": until}
	if end, granted := seat.GrantEnd(role, tx.Now()); granted && end == until {
		return nil
	} else if granted {
		data["before"] = store.Data{"expiresAt": end}
	}
	tx.Emit(RoleAssigned, m.Location, m.ContributorID, data)
	return Hold(tx, m, role, until)
}

// Hold stores a grant, for a caller whose own event tells of it.
func Hold(tx *write.Tx, m *store.Membership, role *store.Role, until store.Instant) error {
	return tx.DB().Clauses(clause.OnConflict{UpdateAll: true}).
		Create(&store.RoleGrant{MembershipID: m.ID, RoleID: role.ID, GrantedAt: tx.Now(), ExpiresAt: until}).Error
}
