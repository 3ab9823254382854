package membership

import (
	"cmp"
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/requests"
	"github.com/kith-server/kith/internal/store"
)

// AssignInput says who is to be put into which community.
type AssignInput struct {
	CommunityID, ContributorID store.ID
	// RoleID and ExpiresAt default to those of an open application, and else to Member and never.
	RoleID      store.ID
	ExpiresAt   store.Instant
	AcceptRules []store.ID
}

// An Assignment has either the membership, or the invitation that stands in for it.
type Assignment struct {
	Membership *store.Membership
	Invitation *store.Request
	// AlreadyMember says that nothing changed.
	AlreadyMember bool
}

// Assign puts a contributor into a community. It needs COMMUNITY_JOIN, and GRANT
// too for someone else or a chosen role. It approves an open application. Else
// someone else is added at once only if they owe no rules and are already in the
// tree, or the caller acts for them or as admin; otherwise they are invited.
// Assigning a member again changes nothing, and is ALREADY_MEMBER if it names a
// role or an expiry.
func (s *Service) Assign(ctx context.Context, in AssignInput) (Assignment, error) {
	return privileges.Change(ctx, s.engine, func(tx *privileges.Tx) (Assignment, error) {
		caller, err := tx.See(in.CommunityID)
		if err != nil {
			return Assignment{}, err
		}
		if err := tx.Future("expiresAt", in.ExpiresAt); err != nil {
			return Assignment{}, err
		}
		if in.ContributorID != caller.Actor.ID && caller.Can(authz.Grant) {
			return assignOther(tx, caller, in)
		}
		return assignSelf(tx, caller, in)
	})
}

// assignSelf is for the caller, or for someone they act for where they hold no GRANT.
func assignSelf(tx *privileges.Tx, caller *privileges.Standing, in AssignInput) (Assignment, error) {
	joiner, err := tx.ActFor(in.ContributorID, caller.Place)
	if err != nil {
		return Assignment{}, cmp.Or(caller.Require(authz.Grant), err)
	}
	if err := joiner.Require(authz.Join); err != nil {
		return Assignment{}, err
	}
	entry := Entry{ExpiresAt: in.ExpiresAt}
	if in.RoleID != "" {
		if err := caller.Require(authz.Grant); err != nil {
			return Assignment{}, err
		}
		if entry.Role, err = tx.RoleToGive(caller, in.RoleID); err != nil {
			return Assignment{}, err
		}
		if err := MayKeep(tx.View, caller, entry.Role, in.ExpiresAt); err != nil {
			return Assignment{}, err
		}
	}
	if joiner.Seat != nil && (in.RoleID != "" || in.ExpiresAt != 0) {
		return Assignment{}, alreadyMember(caller.Place)
	}
	m, err := join(tx, joiner, entry, in.AcceptRules)
	return Assignment{Membership: m, AlreadyMember: joiner.Seat != nil}, err
}

// MayKeep refuses a role that someone gives themselves for longer than they
// could go on giving it.
func MayKeep(v *privileges.View, giver *privileges.Standing, role *store.Role, until store.Instant) error {
	if root := giver.Actor.Seat(giver.Place.RootID, v.Now()); root != nil && until.Outlasts(root.ExpiresAt) {
		until = root.ExpiresAt // Everything in the tree ends then anyway.
	}
	later, err := v.AtTheEnd(giver, until)
	if err != nil {
		return err
	}
	if v.MayGive(later, role) != nil {
		return privileges.Forbidden(authz.Grant, "That would outlast your own access, which you cannot lengthen. Give an earlier expiry, or ask another admin.")
	}
	return nil
}

func assignOther(tx *privileges.Tx, caller *privileges.Standing, in AssignInput) (Assignment, error) {
	if err := caller.Require(authz.Join); err != nil {
		return Assignment{}, err
	}
	target, err := tx.StandingOf(in.ContributorID, caller.Place)
	if err != nil {
		return Assignment{}, err
	}
	if err := Settle(tx, target.Actor, caller.Place.RootID); err != nil {
		return Assignment{}, err
	}
	// By ID alone: an invitation by address must not be seen to be theirs.
	open, err := requests.StillOpen(tx, tx.DB().Where("contributor_id = ? AND community_id = ?", target.Actor.ID, caller.Place.ID))
	if err != nil {
		return Assignment{}, err
	}
	entry := Entry{Actor: target.Actor, Place: caller.Place, Route: store.ByAssignment, SponsorID: caller.Actor.ID}
	var roleID store.ID
	if len(open) > 0 && open[0].Kind == store.Application {
		entry.Applied, entry.Route, entry.Via = true, open[0].Route, open[0].Via
		roleID, entry.ExpiresAt = termsOf(open[0], caller.Place.Tree, tx.Now())
	}
	entry.ExpiresAt = cmp.Or(in.ExpiresAt, entry.ExpiresAt)
	if entry.Role, err = tx.RoleToGive(caller, cmp.Or(in.RoleID, roleID)); err != nil {
		return Assignment{}, err
	}
	if target.Seat != nil && (in.RoleID != "" || in.ExpiresAt != 0) {
		return Assignment{}, alreadyMember(caller.Place)
	}
	if err := cmp.Or(entry.check(tx), MayDeny(caller, target, entry.Role)); err != nil {
		return Assignment{}, err
	}
	atOnce := target.Seat != nil || entry.Applied
	if !atOnce {
		if atOnce, err = needsNoConsent(tx, target, in.AcceptRules); err != nil {
			return Assignment{}, err
		}
	}
	if atOnce {
		m, err := Admit(tx, entry)
		return Assignment{Membership: m, AlreadyMember: target.Seat != nil}, err
	}
	invitation, err := inviteInstead(tx, entry, open)
	return Assignment{Invitation: invitation}, err
}

// MayDeny refuses to give someone else a role with denies, unless the giver
// stands above them.
func MayDeny(giver, target *privileges.Standing, role *store.Role) error {
	tree := giver.Place.Tree
	if giver.Actor.ID == target.Actor.ID || len(privileges.Lifted(append(tree.KeyedTo(role), tree.RulesOf(role)...))) == 0 {
		return nil
	}
	return giver.MayActOn(target)
}

func needsNoConsent(tx *privileges.Tx, target *privileges.Standing, acceptRules []store.ID) (bool, error) {
	consents, err := tx.ActsFor(target.Actor, true)
	if err != nil {
		return false, err
	}
	if consents && len(acceptRules) > 0 {
		return true, RequireRules(tx, target.Actor, target.Place, acceptRules)
	}
	owed, err := owedRules(tx.View, target.Actor, target.Place)
	return len(owed) == 0 && (target.Insider() || consents || tx.Caller().Admin), err
}

// inviteInstead returns the open invitation if it offers the same, and replaces it if not.
func inviteInstead(tx *privileges.Tx, entry Entry, open []*store.Request) (*store.Request, error) {
	open, err := dropUnworkable(tx, open)
	if err != nil {
		return nil, err
	}
	if len(open) > 0 && open[0].RoleID == entry.Role.ID && open[0].MembershipExpiresAt == entry.ExpiresAt {
		return open[0], nil
	}
	if err := requests.Close(tx, store.Cancelled, open...); err != nil {
		return nil, err
	}
	invitation := newInvitation(tx, entry.Place, entry.Role, 0, entry.ExpiresAt)
	invitation.ContributorID = entry.Actor.ID
	return &invitation, requests.Open(tx, &invitation)
}
