package feed

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/passes"
	"github.com/kith-server/kith/internal/area/payments"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// TellOfPass tells someone who is no member that a pass has been issued to them, by hand or by a
// directory. It sends no mail: whoever sold or gave it does that, and anyone can name any address.
func (s *Service) TellOfPass(tx *write.Tx, event store.Event) error {
	pass, _ := event.Aside.(*store.Pass)
	t, err := passes.TypeAt(tx.View, event.Location, pass.TypeID)
	if t == nil || t.Source != store.Manual && t.Source != store.FromDirectory {
		return err
	}
	holder, err := fault.Optional(tx.Facts.Actor(pass.HolderID))
	if holder == nil || holder.Seat(pass.CommunityID, tx.Now()) != nil {
		return err
	}
	return s.tellHolder(tx, holder, Notice{Type: string(passes.Issued), CommunityID: pass.CommunityID, Needs: authz.Join},
		"You have been given a pass to {community}, and can join it.", "{subject} has been given a pass to {community}.")
}

// TellOfPayment tells the holder of a subscription that a renewal has failed.
func (s *Service) TellOfPayment(tx *write.Tx, event store.Event) error {
	holder, err := fault.Optional(tx.Facts.Actor(event.SubjectID))
	if holder == nil || event.Details.String("state") != string(store.PaymentOverdue) {
		return err
	}
	const advice = " Open its page to pay another way, or the pass will end."
	return s.tellHolder(tx, holder, Notice{Type: "payment.overdue", CommunityID: event.CommunityID, Mail: true},
		"Your payment to {community} has failed."+advice, "The payment for {subject} to {community} has failed."+advice)
}

// tellHolder gives a person a notice in one sentence, or an organization's admins the same in another.
func (s *Service) tellHolder(tx *write.Tx, holder *facts.Actor, notice Notice, toPerson, toAdmins string) error {
	notice.SubjectID, notice.Sentence = holder.ID, toPerson
	if holder.User != nil {
		return s.Notify(tx, notice, holder.ID)
	}
	admins, err := holdersOf(tx.View, holder.ID, authz.Update)
	if err != nil {
		return err
	}
	notice.Sentence, notice.Needs = toAdmins, ""
	return s.Notify(tx, notice, admins...)
}

// TellOfStripeRefusing tells a root's admins that its payments cannot be taken or read.
func (s *Service) TellOfStripeRefusing(tx *write.Tx, event store.Event) error {
	admins, err := Deciders(tx.View, event.CommunityID, authz.Update)
	if err != nil {
		return err
	}
	return s.Notify(tx, Notice{
		Type: string(payments.Refusing), CommunityID: event.CommunityID, Needs: authz.Update,
		Mail: true, Path: communityPage(event.CommunityID) + "/admin/passes",
		Sentence: "Stripe is refusing the calls of {community}. Until that is mended, people may be unable to pay, and passes may not be renewed.",
	}, admins...)
}
