package membership

import (
	"cmp"
	"strings"

	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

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
	var actors []*facts.Actor
	for _, id := range everyone {
		actor, err := fault.Optional(r.tx.Facts.Actor(id))
		if err != nil {
			return err
		}
		if actor != nil {
			actors = append(actors, actor)
		}
	}
	if err := settleAll(r.tx, actors, r.place.RootID); err != nil {
		return err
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
