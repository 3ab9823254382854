package payments

import (
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
)

// RequireNotPaying refuses a paid type to someone for whom another payment buys the same role.
func RequireNotPaying(v *engine.View, holder *decide.Standing, t *store.PassType) error {
	if t.Source != store.FromStripe {
		return nil
	}
	sameRole := v.DB().Model(&store.PassType{}).Select("id").Where("community_id = ? AND role_id = ?", t.CommunityID, t.RoleID)
	earlier, err := store.All[store.Payment](v.DB().Where("holder_id = ? AND root_id = ? AND type_id IN (?)", holder.Actor.ID, t.RootID, sameRole).Order("id"))
	for _, p := range earlier {
		if problem := whyNotAgain(p, v.Now()); problem != "" {
			return fault.New(fault.AlreadyExists, "%s", problem).With("id", p.ID)
		}
	}
	return err
}

// whyNotAgain is empty if what a payment buys may be bought again.
func whyNotAgain(p *store.Payment, now store.Instant) string {
	switch p.State {
	case store.PaymentPending:
		return "A payment for this is still on its way. Wait until it has arrived, or failed."
	case store.PaymentRenewing, store.PaymentOverdue:
		return "There is a subscription for this already. Manage that one instead."
	case store.PaymentEnding, store.PaymentPaid:
		if p.PaidUntil > now.Add(verdict.Notice) {
			return "This is paid for until " + p.PaidUntil.Time().Format(store.SentenceLayout) + ". It can be bought again in its last week."
		}
	}
	return ""
}
