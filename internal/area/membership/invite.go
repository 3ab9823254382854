package membership

import (
	"cmp"
	"context"
	"strings"
	"time"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/references"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// MaxInvitees is the most that one call may invite.
const MaxInvitees = 1000

const invitationLife = 14 * 24 * time.Hour

// InviteInput says who is invited to what.
type InviteInput struct {
	CommunityID store.ID
	// Invitees are contributors' IDs, external IDs and email addresses.
	Invitees []string
	// RoleID defaults to Member.
	RoleID  store.ID
	Message string
	// ExpiresAt ends the invitation, and defaults to 14 days from now.
	ExpiresAt           store.Instant
	MembershipExpiresAt store.Instant
}

// An Outcome is what became of one invitee.
type Outcome string

// The outcomes of inviting someone.
const (
	Invited            Outcome = "INVITED"
	AlreadyMember      Outcome = "ALREADY_MEMBER"
	AlreadyInvited     Outcome = "ALREADY_INVITED"
	ApplicationPending Outcome = "APPLICATION_PENDING"
	InviteeBanned      Outcome = "BANNED"
	Invalid            Outcome = "INVALID"
)

// An InviteResult is the outcome for one invitee.
type InviteResult struct {
	Invitee string
	Outcome Outcome
	// Problem says why an invitee is INVALID.
	Problem *string
	// Request is the new invitation, or the one that was already open.
	Request *store.Request

	id      store.ID  // if named by ID
	address store.Key // if named by address
}

// Invite invites each invitee, and gives an outcome for each, in order. It needs
// COMMUNITY_INVITE and the right to hand out the role. An invitation by address is
// not linked to any account, so no outcome tells whose an address is, unless its
// holder is or was a confirmed member.
func (s *Service) Invite(ctx context.Context, in InviteInput) ([]*InviteResult, error) {
	if len(in.Invitees) > MaxInvitees {
		return nil, fault.Limit("invitees", "At most %d are invited at once. Invite the rest afterwards.", MaxInvitees)
	}
	parsed := make([]*InviteResult, len(in.Invitees))
	v := engine.From(ctx)
	for _, invitee := range in.Invitees {
		references.Expect(v, references.Contributor, strings.TrimSpace(invitee))
	}
	for i, invitee := range in.Invitees {
		// Each result repeats its invitee as they were typed, so the API leaves these references to us.
		named, err := references.Resolve(v, references.Contributor, strings.TrimSpace(invitee))
		if err != nil {
			return nil, err
		}
		parsed[i] = parseInvitee(named)
		parsed[i].Invitee = invitee
	}
	return write.Change(ctx, s.writer.InRoot(in.CommunityID), func(tx *write.Tx) ([]*InviteResult, error) {
		caller, err := decide.Ask(tx.View).In(in.CommunityID).Require(authz.Invite)
		if err != nil {
			return nil, err
		}
		results := make([]*InviteResult, len(parsed))
		for i, result := range parsed {
			results[i] = new(*result) // The write may run again, and must then begin afresh.
		}
		return results, invite(tx, caller, in, store.ByInvitation, results)
	})
}

// InviteListed is Invite for the people on a list that is being imported, and for a caller who has been found to have the right.
func InviteListed(tx *write.Tx, caller *decide.Standing, in InviteInput) ([]*InviteResult, error) {
	results := make([]*InviteResult, len(in.Invitees))
	for i, invitee := range in.Invitees {
		results[i] = parseInvitee(invitee)
	}
	return results, invite(tx, caller, in, store.ByImport, results)
}

// InviteOne is Invite for one person as Member, and for a caller who has been found to have the right.
func InviteOne(tx *write.Tx, caller *decide.Standing, invitee string) error {
	return invite(tx, caller, InviteInput{}, store.ByInvitation, []*InviteResult{parseInvitee(invitee)})
}

// invite checks the terms, and fills in the results. The route is that of the memberships to come.
func invite(tx *write.Tx, caller *decide.Standing, in InviteInput, route store.Route, results []*InviteResult) error {
	role, err := ceiling.RoleToGive(tx.View, caller, in.RoleID)
	if err != nil {
		return err
	}
	end, err := ceiling.Lend(tx.View, caller, role, nil, in.MembershipExpiresAt)
	if err != nil {
		return err
	}
	var form validation.Form
	note := form.Optional("message", in.Message, validation.MaxMessage)
	form.Fail(tx.RequireFuture("expiresAt", in.ExpiresAt))
	form.Fail(tx.RequireFuture("membershipExpiresAt", in.MembershipExpiresAt))
	if form.Err != nil {
		return form.Err
	}
	if err := MayHold(nil, role, in.MembershipExpiresAt); err != nil {
		return fault.As(err).With("field", "membershipExpiresAt")
	}
	round := &inviteRound{tx: tx, place: caller.Place, role: role}
	round.template = newInvitation(tx, caller.Place, role, in.ExpiresAt, end)
	round.template.Note, round.template.Route = note, route
	return round.run(results)
}

func parseInvitee(invitee string) *InviteResult {
	result := &InviteResult{Invitee: invitee}
	if trimmed := strings.TrimSpace(invitee); validation.IsID(trimmed) {
		result.id = store.ID(trimmed)
	} else if strings.HasPrefix(trimmed, facts.ExternalPrefix) {
		result.invalid("Nobody whom you know of has this external ID.")
	} else if key, err := address.Normalize(invitee); err == nil {
		result.address = store.Key(key)
	} else {
		result.invalid("This is neither an ID nor a usable address: " + err.Error() + ".")
	}
	return result
}

func (r *InviteResult) invalid(problem string) {
	r.Outcome = Invalid
	r.Problem = &problem
}

func newInvitation(tx *write.Tx, place *facts.Place, role *store.Role, expiry, membershipExpiry store.Instant) store.Request {
	expiry = cmp.Or(expiry, tx.Now().Add(invitationLife)).CutTo(membershipExpiry)
	return store.Request{
		Kind: store.Invitation, Location: place.Location(), RoleID: role.ID, Route: store.ByInvitation,
		ExpiresAt: expiry, MembershipExpiresAt: membershipExpiry,
	}
}
