package membership

import (
	"cmp"
	"context"
	"strings"
	"time"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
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
	// Invitees are contributors' IDs and email addresses.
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
		return nil, fault.Limit("invitees", "One call invites at most %d. Send the rest in another.", MaxInvitees)
	}
	results := make([]*InviteResult, len(in.Invitees))
	for i, invitee := range in.Invitees {
		results[i] = parseInvitee(invitee)
	}
	return write.Change(ctx, s.writer, func(tx *write.Tx) ([]*InviteResult, error) {
		caller, err := decide.Ask(tx.View).In(in.CommunityID).Require(authz.Invite)
		if err != nil {
			return nil, err
		}
		role, err := ceiling.RoleToGive(tx.View, caller, in.RoleID)
		if err != nil {
			return nil, err
		}
		end, err := ceiling.Lend(tx.View, caller, role, nil, in.MembershipExpiresAt)
		if err != nil {
			return nil, err
		}
		var form validation.Form
		note := form.Optional("message", in.Message, validation.MaxMessage)
		if form.Err != nil {
			return nil, form.Err
		}
		if err := tx.RequireFuture("expiresAt", in.ExpiresAt); err != nil {
			return nil, err
		}
		if err := tx.RequireFuture("membershipExpiresAt", in.MembershipExpiresAt); err != nil {
			return nil, err
		}
		if err := MayHold(nil, role, in.MembershipExpiresAt); err != nil {
			return nil, err
		}
		round := &inviteRound{tx: tx, place: caller.Place, role: role}
		round.template = newInvitation(tx, caller.Place, role, in.ExpiresAt, end)
		round.template.Note = note
		return results, round.run(results)
	})
}

func parseInvitee(invitee string) *InviteResult {
	result := &InviteResult{Invitee: invitee}
	if trimmed := strings.TrimSpace(invitee); validation.IsID(trimmed) {
		result.id = store.ID(trimmed)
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

// An inviteRound looks up all the invitees of one call together, to keep the write short.
type inviteRound struct {
	tx       *write.Tx
	place    *facts.Place
	role     *store.Role
	template store.Request
	// accounts are the users who have verified the invited addresses.
	accounts map[store.Key]store.ID
	// open holds each open request under its contributor's ID, or its address.
	open map[string]*store.Request
}

func (r *inviteRound) run(results []*InviteResult) error {
	if err := r.load(results); err != nil {
		return err
	}
	var invitations []*store.Request
	for _, result := range results {
		if result.Outcome == "" {
			if err := r.judge(result); err != nil {
				return err
			}
		}
		if result.Outcome == Invited {
			invitations = append(invitations, result.Request)
		}
	}
	return consent.Open(r.tx, invitations...)
}

// load finds the invitees' accounts and open requests, and settles their expired memberships.
func (r *inviteRound) load(results []*InviteResult) error {
	var ids []store.ID
	var addresses []store.Key
	for _, result := range results {
		if result.id != "" {
			ids = append(ids, result.id)
		} else if result.address != "" {
			addresses = append(addresses, result.address)
		}
	}
	users, err := store.All[store.User](r.tx.DB().Select("id", "address").Where(store.In("address", addresses)))
	if err != nil {
		return err
	}
	everyone := append([]store.ID{}, ids...)
	r.accounts = make(map[store.Key]store.ID, len(users))
	for _, user := range users {
		r.accounts[user.Address] = user.ID
		everyone = append(everyone, user.ID)
	}
	r.tx.Facts.ExpectActors(everyone...)
	for _, id := range everyone {
		actor, err := fault.Optional(r.tx.Facts.Actor(id))
		if err != nil {
			return err
		}
		if actor == nil {
			continue
		}
		if err := Settle(r.tx, actor, r.place.RootID); err != nil {
			return err
		}
	}
	open, err := consent.StillOpen(r.tx, r.tx.DB().Where("community_id = ?", r.place.ID).
		Where("(? OR ?)", store.In("contributor_id", ids), store.In("address", addresses)))
	if err != nil {
		return err
	}
	open, err = cancelUngrantable(r.tx, open)
	if err != nil {
		return err
	}
	r.open = make(map[string]*store.Request, len(open))
	for _, request := range open {
		r.open[cmp.Or(string(request.ContributorID), string(request.Address))] = request
	}
	return nil
}

// judge sets one invitee's outcome and, if that is INVITED, makes the invitation for run to store.
func (r *inviteRound) judge(result *InviteResult) (err error) {
	var actor *facts.Actor
	if id := cmp.Or(result.id, r.accounts[result.address]); id != "" {
		actor, err = fault.Optional(r.tx.Facts.Actor(id))
		if err != nil {
			return err
		}
	}
	name := cmp.Or(string(result.id), string(result.address))
	open := r.open[name]
	byID := result.id != ""
	banned := byID && actor != nil && actor.BannedAt(r.place.Location())
	member := actor != nil && actor.Seat(r.place.ID, r.tx.Now()) != nil
	if !byID { // The outcome must not tell the caller whose address this is.
		banned, err = knownAsBanned(r.tx.View, actor, r.place.Location())
		if err != nil {
			return err
		}
		member, err = knownAsMember(r.tx.View, actor, r.place.ID)
		if err != nil {
			return err
		}
	}
	switch {
	case byID && actor == nil:
		result.invalid("No user or organization has this ID.")
	case member:
		result.Outcome = AlreadyMember
	case banned:
		result.Outcome = InviteeBanned
	case byID && actor.ID == r.place.ID:
		result.invalid("An organization cannot be a member of itself.")
	case byID && MayHold(actor, r.role, 0) != nil:
		result.invalid("A bot cannot be an Owner.")
	case open != nil && open.Kind == store.Application:
		result.Outcome = ApplicationPending
	case open != nil:
		result.Outcome = AlreadyInvited
		result.Request = open
	default:
		invitation := r.template
		if byID {
			invitation.ContributorID = result.id
		} else {
			invitation.Address, invitation.AddressText = result.address, strings.TrimSpace(result.Invitee)
		}
		result.Outcome = Invited
		result.Request = &invitation
		r.open[name] = &invitation // The same invitee may be named again further down.
	}
	return nil
}
