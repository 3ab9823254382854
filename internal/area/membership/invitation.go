package membership

import (
	"context"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// invitationSides says whether the caller may answer an invitation, and whether they may cancel it.
func invitationSides(v *engine.View, request *store.Request) (consent.Sides, error) {
	invited, err := isOrActsFor(v, request)
	if err != nil {
		return consent.Sides{}, err
	}
	place, err := v.Facts.Place(request.CommunityID)
	if err != nil {
		return consent.Sides{}, err
	}
	caller, err := decide.Ask(v).At(place).Standing()
	if err != nil {
		return consent.Sides{}, err
	}
	return consent.Sides{Asked: invited, Asking: mayInvite(caller)}, nil
}

// mayInvite counts GRANT too, since assigning a stranger invites them.
func mayInvite(s *decide.Standing) bool { return s.Can(authz.Invite) || s.Can(authz.Grant) }

func acceptInvitation(tx *write.Tx, invitation *store.Request, acceptRules []store.ID) error {
	place, err := tx.Facts.Place(invitation.CommunityID)
	if err != nil {
		return err
	}
	invitee, err := decide.Ask(tx.View).For(invitation.ContributorID).At(place).Standing()
	if err != nil {
		return err
	}
	if err := requireNotLapsed(tx, invitee.Actor, invitation); err != nil {
		return err
	}
	entry, err := offerOf(tx.View, invitation, invitee)
	if err != nil {
		return err
	}
	if invitee.Seat == nil {
		err = RequireRules(tx, invitee.Actor, place, acceptRules)
	} else {
		_, err = recordAcceptances(tx, invitee.Actor, place, acceptRules)
	}
	if err != nil {
		return err
	}
	_, err = Admit(tx, entry)
	return err
}

// offerOf returns the entry that an invitation brings today: its role, until its
// end or its sender's, whichever comes first. It refuses one that cannot be used.
func offerOf(v *engine.View, invitation *store.Request, invitee *decide.Standing) (Entry, error) {
	entry := Entry{
		Actor: invitee.Actor, Place: invitee.Place, Role: invitee.Place.Tree.Role(invitation.RoleID), Route: invitation.Route,
		SponsorID: invitation.SenderID, Request: invitation,
	}
	if err := entry.check(v); err != nil {
		return Entry{}, err
	}
	giver, err := Inviter(v, invitation.SenderID, invitation.SentAsAdmin, entry.Place, entry.Role)
	if err != nil {
		return Entry{}, err
	}
	if giver == nil {
		return Entry{}, fault.New(fault.RequestClosed, "Whoever sent this invitation can no longer grant its role. Ask an admin for a new one.")
	}
	entry.Giver = giver
	if err := entry.Lend(v, invitation.MembershipExpiresAt); err != nil {
		return Entry{}, err
	}
	return entry, nil
}

// Inviter returns the standing of the sender of an invitation or link, or nil
// unless they could hand out its role today. The role is nil if it has been deleted.
func Inviter(v *engine.View, sender store.ID, sentAsAdmin bool, place *facts.Place, role *store.Role) (*decide.Standing, error) {
	actor, err := fault.Optional(v.Facts.Actor(sender))
	if actor == nil || role == nil {
		return nil, err
	}
	standing, err := decide.Ask(v).On(decide.Terms{Actor: actor, Admin: sentAsAdmin && actor.User.PlatformAdmin}).At(place).Standing()
	if err != nil {
		return nil, err
	}
	// Archiving pauses an invitation; it does not end it.
	holds := func(action authz.Action) bool {
		decision := standing.Decide(action)
		return decision.Allowed || decision.Archived
	}
	if !holds(authz.Invite) && !holds(authz.Grant) {
		return nil, nil
	}
	err = ceiling.MayGive(v, standing, role)
	if fault.As(err) != nil { // The ceiling refuses them.
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	return standing, nil
}

// StillGrants reports whether the sender of an invitation or link could hand out its role today.
func StillGrants(v *engine.View, sender store.ID, sentAsAdmin bool, place *facts.Place, role *store.Role) (bool, error) {
	inviter, err := Inviter(v, sender, sentAsAdmin, place, role)
	return inviter != nil, err
}

// AwaitsAnswer reports whether an actor has an invitation to a place that they could accept.
func AwaitsAnswer(tx *write.Tx, actor *facts.Actor, place *facts.Place) (bool, error) {
	open, err := usableRequests(tx, actor, place)
	if err != nil {
		return false, err
	}
	return slices.ContainsFunc(open, func(r *store.Request) bool { return r.Kind == store.Invitation }), nil
}

// usableRequests is OpenRequests, after cancelling the invitations that could not be accepted.
func usableRequests(tx *write.Tx, actor *facts.Actor, place *facts.Place) ([]*store.Request, error) {
	open, err := OpenRequests(tx, actor, place)
	if err != nil {
		return nil, err
	}
	return cancelUngrantable(tx, open)
}

// cancelUngrantable cancels the invitations whose senders can no longer grant their
// role, and returns the other requests.
func cancelUngrantable(tx *write.Tx, open []*store.Request) ([]*store.Request, error) {
	type offer struct {
		sender, community, role store.ID
		asAdmin                 bool
	}
	works := map[offer]bool{}
	var dead []*store.Request
	for _, request := range open {
		if request.Kind != store.Invitation {
			continue
		}
		o := offer{request.SenderID, request.CommunityID, request.RoleID, request.SentAsAdmin}
		if _, known := works[o]; !known {
			place, err := tx.Facts.Place(o.community)
			if err != nil {
				return nil, err
			}
			works[o], err = StillGrants(tx.View, o.sender, o.asAdmin, place, place.Tree.Role(o.role))
			if err != nil {
				return nil, err
			}
		}
		if !works[o] {
			dead = append(dead, request)
		}
	}
	if err := consent.Close(tx, store.Cancelled, dead...); err != nil {
		return nil, err
	}
	return slices.DeleteFunc(open, func(r *store.Request) bool { return r.State != store.Open }), nil
}

// WithdrawInvitations is the reaction to an event that may have taken rights
// from its subject, or with no subject from anyone in its tree. It cancels the
// invitations that their senders could no longer send.
func WithdrawInvitations(tx *write.Tx, event store.Event) error {
	query := tx.DB().Where("kind = ? AND root_id = ?", store.Invitation, event.RootID)
	if event.SubjectID != "" {
		query = query.Where("sender_id = ?", event.SubjectID)
	}
	open, err := consent.StillOpen(tx, query)
	if err != nil {
		return err
	}
	_, err = cancelUngrantable(tx, open)
	return err
}

// Resend gives an open invitation at least another 14 days, and has it sent
// again. It needs COMMUNITY_INVITE and the right to hand out its role, and makes
// the caller its sender, so that a power in it ends no later than theirs.
func (s *Service) Resend(ctx context.Context, id store.ID) (*store.Request, error) {
	return write.Change(ctx, s.writer, func(tx *write.Tx) (*store.Request, error) {
		invitation, _, err := s.requests.See(tx.View, id)
		if err != nil {
			return nil, err
		}
		if invitation.Kind != store.Invitation {
			return nil, fault.Input("id", "Only an invitation can be sent again.")
		}
		caller, err := decide.Ask(tx.View).In(invitation.CommunityID).Require(authz.Invite)
		if err != nil {
			return nil, err
		}
		if err := consent.RequireOpen(tx.View, invitation); err != nil {
			return nil, err
		}
		role, err := ceiling.RoleToGive(tx.View, caller, invitation.RoleID)
		if err != nil {
			return nil, err
		}
		end, err := ceiling.Lend(tx.View, caller, role, nil, invitation.MembershipExpiresAt)
		if err != nil {
			return nil, err
		}
		renewed := newInvitation(tx, caller.Place, role, 0, end)
		invitation.ExpiresAt = max(invitation.ExpiresAt, renewed.ExpiresAt).CutTo(end)
		invitation.MembershipExpiresAt = end
		invitation.SenderID, invitation.SentAsAdmin = caller.Actor.ID, caller.Admin
		consent.Emit(tx, InvitationResent, invitation)
		return invitation, store.Update(tx.DB(), invitation)
	})
}
