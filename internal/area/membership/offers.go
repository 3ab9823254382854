package membership

import (
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// An OpenOffer is the open invitations that stand or fall together.
type OpenOffer struct {
	store.Offer
	Count int
}

// Stands reports whether their sender could make the offer today. If not, WithdrawInvitations cancels them.
func (o *OpenOffer) Stands(v *engine.View) (bool, error) { return stands(v, o.Offer) }

// OffersBy counts the open invitations that some people have sent in a tree. It checks no privilege.
func OffersBy(v *engine.View, root store.ID, senders []store.ID) (offers []*OpenOffer, err error) {
	const offer = "root_id, sender_id, community_id, role_id, sent_as_admin"
	err = v.DB().Table("requests").Select(offer+", COUNT(*) AS count").
		Where("root_id = ?", root).Where(store.In("sender_id", senders)).
		Where(store.OpenInvitation).Where(store.WithStatus(store.Open, v.Now())).Group(offer).Order(offer).Scan(&offers).Error
	return offers, err
}
