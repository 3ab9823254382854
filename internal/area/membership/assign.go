package membership

import (
	"cmp"
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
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
// someone else is added at once only if they owe no rules and the caller can see
// them in the tree, acts for them or answers for the installation; otherwise they are invited.
// Assigning a member changes nothing, and is ALREADY_MEMBER if it names a role or
// an end that is not theirs.
func (s *Service) Assign(ctx context.Context, in AssignInput) (Assignment, error) {
	return write.Change(ctx, s.writer.AsMember(in.CommunityID, in.ContributorID), func(tx *write.Tx) (Assignment, error) {
		caller, err := decide.Ask(tx.View).In(in.CommunityID).Standing()
		if err != nil {
			return Assignment{}, err
		}
		if err := tx.RequireFuture("expiresAt", in.ExpiresAt); err != nil {
			return Assignment{}, err
		}
		if in.ContributorID != caller.Actor.ID && caller.Can(authz.Grant) {
			return assignOther(tx, caller, in)
		}
		return assignSelf(tx, caller, in)
	})
}

// assignSelf is for the caller, or for someone they act for where they hold no GRANT.
func assignSelf(tx *write.Tx, caller *decide.Standing, in AssignInput) (Assignment, error) {
	joiner, err := decide.Ask(tx.View).For(in.ContributorID).At(caller.Place).Standing()
	if err != nil {
		return Assignment{}, explainNotActingFor(caller, err)
	}
	if err := joiner.Require(authz.Join); err != nil {
		return Assignment{}, err
	}
	entry := Entry{Actor: joiner.Actor, Place: joiner.Place, ExpiresAt: in.ExpiresAt}
	if in.RoleID != "" {
		if err := caller.Require(authz.Grant); err != nil {
			return Assignment{}, err
		}
		if err := entry.setTerms(tx.View, caller, in.RoleID, in.ExpiresAt); err != nil {
			return Assignment{}, err
		}
	}
	if joiner.Seat != nil {
		entry.ExpiresAt, err = joinsUntil(tx.View, joiner, entry.ExpiresAt)
		if err != nil {
			return Assignment{}, err
		}
		return assignAgain(tx, entry, in)
	}
	m, err := join(tx, joiner, entry, in.AcceptRules)
	return Assignment{Membership: m}, err
}

// explainNotActingFor chooses the error for a caller who named a contributor and
// could not act for them. With GRANT they would not need to, so its lack comes first.
func explainNotActingFor(caller *decide.Standing, cause error) error {
	if err := caller.Require(authz.Grant); err != nil {
		return err
	}
	return cause
}

// setTerms sets the entry's giver, role and end, as far as the giver may hand them out.
func (e *Entry) setTerms(v *engine.View, giver *decide.Standing, roleID store.ID, end store.Instant) error {
	role, err := ceiling.RoleToGive(v, giver, roleID)
	if err != nil {
		return err
	}
	e.Giver = giver
	e.Role = role
	if err := e.Lend(v, end); err != nil {
		return err
	}
	return MayHold(nil, role, end)
}

// assignAgain answers for someone who is a member already. It changes nothing, and
// succeeds if they have what was asked for, as they do when a call is sent twice.
// The entry is what the assignment would have given a newcomer.
func assignAgain(tx *write.Tx, entry Entry, in AssignInput) (Assignment, error) {
	m, err := Row(tx.View, entry.Actor.ID, entry.Place.ID)
	if err != nil {
		return Assignment{}, err
	}
	role := cmp.Or(entry.Role, entry.Place.Tree.BuiltIn(authz.MemberPosition))
	end, granted := entry.Actor.Seat(m.CommunityID, tx.Now()).GrantEnd(role, tx.Now())
	approved, err := approvedByCaller(tx, m)
	if err != nil {
		return Assignment{}, err
	}
	isAskedFor := func(end store.Instant) bool {
		switch {
		case end == in.ExpiresAt, end == entry.ExpiresAt:
			return true
		case approved: // If the first call named no end, they got that of the link by which they applied.
			return in.ExpiresAt == 0 && end == termOf(m)
		}
		// The first call may also have met an open invitation, which gave a later end.
		return m.Route == store.ByAssignment && !m.Extended && m.TermEndsAt == entry.ExpiresAt && end.Outlasts(entry.ExpiresAt)
	}
	hasRole := granted && isAskedFor(end.CutTo(termOf(m)))
	hasEnd := in.ExpiresAt == 0 || isAskedFor(termOf(m))
	if hasRole || in.RoleID == "" && hasEnd {
		return Assignment{Membership: m, AlreadyMember: true}, nil
	}
	return Assignment{}, fault.New(fault.AlreadyMember,
		"They are already a member of this %s, with another role or end. Give them the role, or change their end, instead.", entry.Place.Kind.Noun())
}

// approvedByCaller reports whether a membership came of an application by link that the caller approved.
func approvedByCaller(tx *write.Tx, m *store.Membership) (bool, error) {
	if m.Route != store.ByInviteLink || m.SponsorID != tx.Caller().UserID {
		return false, nil
	}
	return store.Exists(tx.DB().Model(&store.Request{}).
		Where("contributor_id = ? AND community_id = ? AND via = ? AND state = ?", m.ContributorID, m.CommunityID, m.Via, store.Accepted))
}

// assignOther is for a holder of GRANT who assigns someone else.
func assignOther(tx *write.Tx, caller *decide.Standing, in AssignInput) (Assignment, error) {
	if err := caller.Require(authz.Join); err != nil {
		return Assignment{}, err
	}
	target, err := decide.Ask(tx.View).About(in.ContributorID).At(caller.Place).Standing()
	if err != nil {
		return Assignment{}, err
	}
	if err := Settle(tx, target.Actor, caller.Place.RootID); err != nil {
		return Assignment{}, err
	}
	// Requests are found by ID alone. Finding one by address would tell the caller whose address it is.
	open, err := consent.StillOpen(tx, tx.DB().Where("contributor_id = ? AND community_id = ?", target.Actor.ID, caller.Place.ID))
	if err != nil {
		return Assignment{}, err
	}
	entry := Entry{Actor: target.Actor, Place: caller.Place, Route: store.ByAssignment, SponsorID: caller.Actor.ID}
	var roleID store.ID
	var end store.Instant
	if len(open) > 0 && open[0].Kind == store.Application && target.Seat == nil {
		application := open[0]
		entry.Request = application
		entry.Route, entry.Via = application.Route, application.Via
		roleID, end = termsIfApproved(application, caller.Place.Tree, tx.Now())
	}
	if err := entry.setTerms(tx.View, caller, cmp.Or(in.RoleID, roleID), cmp.Or(in.ExpiresAt, end)); err != nil {
		return Assignment{}, err
	}
	if target.Seat != nil {
		return assignAgain(tx, entry, in)
	}
	if err := entry.check(tx.View); err != nil {
		return Assignment{}, err
	}
	if err := MayDeny(caller, target, entry.Role); err != nil {
		return Assignment{}, err
	}
	atOnce := entry.Request != nil
	if !atOnce {
		atOnce, err = needsNoConsent(tx, target, in.AcceptRules)
		if err != nil {
			return Assignment{}, err
		}
	}
	if atOnce {
		m, err := Admit(tx, entry)
		return Assignment{Membership: m}, err
	}
	invitation, err := inviteInstead(tx, entry, open, in.RoleID != "" || in.ExpiresAt != 0)
	return Assignment{Invitation: invitation}, err
}

// MayDeny refuses to give someone else a role with denies, unless the giver
// stands above them.
func MayDeny(giver, target *decide.Standing, role *store.Role) error {
	if giver.Actor.ID == target.Actor.ID {
		return nil
	}
	if !hasDenies(giver, role) {
		return nil
	}
	return ceiling.MayActOn(giver, target)
}

// hasDenies reports whether holding a role at a standing's place brings a deny.
func hasDenies(at *decide.Standing, role *store.Role) bool {
	return len(ceiling.Lifted(append(ceiling.KeyedTo(at, role), at.Place.Tree.RulesOf(role)...))) > 0
}

// needsNoConsent reports whether the target may be added without an invitation. If
// the caller acts for the target, it also records the rules that they accept for it.
func needsNoConsent(tx *write.Tx, target *decide.Standing, acceptRules []store.ID) (bool, error) {
	consents, err := decide.ActsFor(tx.View, target.Actor, true)
	if err != nil {
		return false, err
	}
	if consents && len(acceptRules) > 0 {
		return true, RequireRules(tx, target.Actor, target.Place, acceptRules)
	}
	acquaintance, err := decide.AcquaintanceWith(tx.View, target.Actor, target.Place.RootID)
	if err != nil {
		return false, err
	}
	owed, err := owedRules(tx.View, target.Actor, target.Place)
	if err != nil {
		return false, err
	}
	return len(owed) == 0 && (acquaintance != decide.Stranger || consents || tx.Caller().Operates()), nil
}

// inviteInstead returns the open invitation, or replaces it if the assignment names other terms.
func inviteInstead(tx *write.Tx, entry Entry, open []*store.Request, namesTerms bool) (*store.Request, error) {
	tx.Lock(entry.Place.RootID) // Or its sender might leave meanwhile, and not find it to withdraw.
	open, err := cancelUngrantable(tx, open)
	if err != nil {
		return nil, err
	}
	if len(open) > 0 && (!namesTerms || open[0].RoleID == entry.Role.ID && open[0].MembershipExpiresAt == entry.ExpiresAt) {
		return open[0], nil
	}
	if err := consent.Close(tx, store.Cancelled, open...); err != nil {
		return nil, err
	}
	invitation := newInvitation(tx, entry.Place, entry.Role, 0, entry.ExpiresAt)
	invitation.ContributorID = entry.Actor.ID
	return &invitation, consent.Open(tx, &invitation)
}
