package membership

import (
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
	return consent.Sides{Asked: invited, Asking: MayInvite(caller.Can)}, nil
}

func acceptInvitation(tx *write.Tx, invitation *store.Request, acceptRules []store.ID) error {
	place, err := tx.Facts.Place(invitation.CommunityID)
	if err != nil {
		return err
	}
	invitee, err := decide.Ask(tx.View).For(invitation.ContributorID).At(place).Standing()
	if err != nil {
		return err
	}
	if err := requireNotLapsed(tx.View, invitee.Actor, invitation); err != nil {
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

// Resend gives an open invitation at least another 14 days, and has it sent
// again. It needs COMMUNITY_INVITE and the right to hand out its role, and makes
// the caller its sender, so that a power in it ends no later than theirs.
func (s *Service) Resend(ctx context.Context, id store.ID) (*store.Request, error) {
	return write.Change(ctx, s.writer.InRootOf("requests", "community_id", id), func(tx *write.Tx) (*store.Request, error) {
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
		if invitation.Round, err = consent.NextRound(tx); err != nil {
			return nil, err
		}
		consent.Emit(tx, InvitationResent, invitation)
		return invitation, store.Update(tx.DB(), invitation)
	})
}
