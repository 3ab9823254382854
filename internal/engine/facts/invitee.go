package facts

import (
	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/store"
)

// OwnRequests is the condition that a row of requests is the actor's to see. An
// invitation to their address is not while a ban closes its community to them.
// It stays open all the same, or its sender would learn whose the address is.
func (a *Actor) OwnRequests() clause.Expression {
	return gorm.Expr("(? AND (requests.contributor_id IS NOT NULL OR NOT ?))", store.AddressedTo(a.ID, a.Address()), a.BarredRequests())
}

// BarredRequests is BannedAt as a condition on rows of requests.
func (a *Actor) BarredRequests() clause.Expression {
	return gorm.Expr("(? OR ? OR ?)", store.In("requests.community_id", a.Bans),
		store.In("COALESCE(requests.branch_id, '')", a.Bans), store.In("requests.root_id", a.Bans))
}
