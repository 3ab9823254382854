package payments

import (
	"slices"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/area/bans"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// renewing are the states of a subscription that would be charged again if nobody did anything.
var renewing = []store.PaymentState{store.PaymentRenewing, store.PaymentOverdue}

// StopForThoseOut is the reaction to leaving, removal and bans. It stops whatever the subject pays for there and below.
func StopForThoseOut(tx *write.Tx, events []store.Event) error {
	var selling []store.Event
	for _, event := range events {
		tree, err := fault.Optional(tx.Facts.Tree(event.RootID))
		if err != nil {
			return err
		}
		if tree != nil && sells(tree) && statesToStop(event) != nil {
			selling = append(selling, event)
		}
	}
	for _, event := range selling {
		theirs := tx.DB().Where("(holder_id = ? OR holder_id IN (SELECT id FROM users WHERE bot_owner_id = ? AND ?))", event.SubjectID, event.SubjectID, event.Type == bans.Banned).
			Where("root_id = ?", event.RootID).Where(event.AndBelow("payments")).Where(store.In("state", statesToStop(event)))
		if err := stopEach(tx, theirs); err != nil {
			return err
		}
	}
	return nil
}

func sells(tree *facts.Tree) bool {
	for _, g := range tree.Gates {
		if slices.ContainsFunc(g.PassTypes, func(t *store.PassType) bool { return t.Source == store.FromStripe }) {
			return true
		}
	}
	return false
}

// statesToStop returns those of the payments that an event stops.
func statesToStop(event store.Event) []store.PaymentState {
	leaving, _ := event.Aside.(membership.Leaving)
	switch cause := membership.Cause(event.Details.String("cause")); {
	case cause == membership.Merged:
		return nil
	case event.Details["withPass"] == true && !leaving.WithAbove: // A payment that comes late brings them back.
		return nil
	case cause == membership.Expired: // Someone whose trial runs out while they pay is not turned away.
		return renewing
	}
	return store.ChargingStates
}

// stopEach has the payments that a query selects stopped, each with an event if it is a subscription.
func stopEach(tx *write.Tx, query *gorm.DB) error {
	found, err := store.All[store.Payment](query.Where("NOT stopping").Order("id"))
	if err != nil {
		return err
	}
	for _, p := range found {
		tx.Lock(p.HolderID)
		tx.Share(p.RootID)
		p.Dismissed, p.Stopping, p.CheckDueAt = true, true, tx.Now()
		if err := save(tx, p); err != nil {
			return err
		}
		if slices.Contains(renewing, p.State) {
			tx.Emit(Stopped, p.Location, p.HolderID, store.Data{"paymentID": p.ID, "passTypeID": p.TypeID})
		}
	}
	return nil
}

// StopInDeleted is the reaction to a community's deletion. It stops what is paid for there and below, and what an organization paid.
func StopInDeleted(tx *write.Tx, event store.Event) error {
	if event.SubjectID != "" {
		if err := forget(tx, event.SubjectID); err != nil {
			return err
		}
	}
	return stopAtAndBelow(tx, event.Location, store.ChargingStates...)
}

// stopAtAndBelow has the payments in some states stopped, with no event.
func stopAtAndBelow(tx *write.Tx, at store.Location, states ...store.PaymentState) error {
	return tx.DB().Model(&store.Payment{}).Where("root_id = ?", at.RootID).Where(at.AndBelow("payments")).Where(store.In("state", states)).
		Updates(map[string]any{"stopping": true, "check_due_at": tx.Now(), "turn": gorm.Expr("turn + 1")}).Error
}

// StopForSuspended is the reaction to a suspension. Neither they nor their bots could use or cancel what is paid for them.
func StopForSuspended(tx *write.Tx, event store.Event) error {
	return stopEach(tx, charging(tx.View).Where("(holder_id = ? OR holder_id IN (SELECT id FROM users WHERE bot_owner_id = ?))", event.SubjectID, event.SubjectID))
}

// CloseInArchived is the reaction to a community's update. One that is archived takes nobody in, so its Checkouts are closed.
func CloseInArchived(tx *write.Tx, event store.Event) error {
	place, err := fault.Optional(tx.Facts.Place(event.CommunityID))
	if place == nil || !place.Archived(tx.Now()) {
		return err
	}
	return stopAtAndBelow(tx, event.Location, store.PaymentOpen)
}

// EraseUser is the eraser for a user who is being deleted. It stops what is paid for them, and
// takes their name from all payments. What they pay for an organization goes on.
func EraseUser(tx *write.Tx, user *store.User) error {
	if err := forget(tx, user.ID); err != nil {
		return err
	}
	return tx.DB().Model(&store.Payment{}).Where("payer_id = ?", user.ID).Updates(map[string]any{"payer_id": nil, "return_url": ""}).Error
}

func forget(tx *write.Tx, holder store.ID) error {
	if err := stopEach(tx, charging(tx.View).Where("holder_id = ?", holder)); err != nil {
		return err
	}
	return tx.DB().Model(&store.Payment{}).Where("holder_id = ?", holder).Updates(map[string]any{"holder_id": nil, "return_url": ""}).Error
}

// MergeUser is the identity.Merger for payments, which go on.
func MergeUser(tx *write.Tx, from, into *store.User) error {
	for _, column := range []string{"holder_id", "payer_id"} {
		if err := tx.DB().Model(&store.Payment{}).Where(column+" = ?", from.ID).Update(column, into.ID).Error; err != nil {
			return err
		}
	}
	return stopWhereBanned(tx, into.ID)
}

// FollowBans is the reaction to bans that have followed someone from another account.
func FollowBans(tx *write.Tx, event store.Event) error { return stopWhereBanned(tx, event.SubjectID) }

func stopWhereBanned(tx *write.Tx, holder store.ID) error {
	return stopEach(tx, charging(tx.View).Where("holder_id = ?", holder).
		Where("EXISTS (SELECT 1 FROM bans WHERE contributor_id = holder_id AND bans.community_id IN (payments.community_id, payments.branch_id, payments.root_id))"))
}
