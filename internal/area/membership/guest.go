package membership

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A grant of Guest that has expired may still await the sweep, hence the conflict.
const giveGuest = `INSERT INTO role_grants (membership_id, role_id, granted_at)
	SELECT m.id, guest.id, CAST(? AS BIGINT) FROM memberships m CROSS JOIN roles guest
	 WHERE ? AND EXISTS (SELECT 1 FROM role_grants g WHERE g.membership_id = m.id AND ? AND NOT (?))
	   AND NOT EXISTS (SELECT 1 FROM role_grants g WHERE g.membership_id = m.id AND ?)
	   AND guest.root_id = m.root_id AND guest.position = ? AND NOT guest.is_custom
	ON CONFLICT (membership_id, role_id) DO UPDATE SET expires_at = NULL`

// ReplaceDeletedRoles gives Guest to those of the memberships that hold nothing but
// deleted roles. They count as Guests already, as any member with no role does, so it
// needs no event. It makes them stay Guests when they get another role.
func ReplaceDeletedRoles(tx *write.Tx, memberships ...store.ID) error {
	now := tx.Now()
	return tx.DB().Exec(giveGuest, now, store.In("m.id", memberships), store.UnexpiredGrants(now), store.NotDeleted("g.role_id"),
		store.LiveGrants(now), authz.GuestPosition).Error
}
