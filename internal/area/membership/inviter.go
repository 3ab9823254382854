package membership

import (
	"maps"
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

// MayInvite reports whether someone may invite, given what they hold. GRANT
// counts too, since assigning a stranger invites them.
func MayInvite(holds func(authz.Action) bool) bool { return holds(authz.Invite) || holds(authz.Grant) }

// Inviter returns the standing of the sender of an invitation or link, or nil
// unless they could hand out its role today. The role is nil if it has been deleted.
func Inviter(v *engine.View, sender store.ID, sentAsAdmin bool, place *facts.Place, role *store.Role) (*decide.Standing, error) {
	terms, err := fault.Optional(termsOfSender(v, sender, sentAsAdmin))
	if terms.Actor == nil || role == nil {
		return nil, err
	}
	standing, err := decide.Ask(v).On(terms).At(place).Standing()
	if err != nil {
		return nil, err
	}
	// Archiving pauses an invitation; it does not end it.
	holds := func(action authz.Action) bool {
		decision := standing.Decide(action)
		return decision.Allowed || decision.Archived
	}
	if !MayInvite(holds) {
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

// termsOfSender says how a sender is to be judged today. An admin with no ID is Kith itself, as on the command line.
func termsOfSender(v *engine.View, sender store.ID, sentAsAdmin bool) (decide.Terms, error) {
	if sender == "" && sentAsAdmin {
		return decide.Terms{Actor: facts.Anonymous, Admin: true}, nil
	}
	actor, err := v.Facts.Agent(sender)
	if err != nil {
		return decide.Terms{}, err
	}
	return decide.Terms{Actor: actor, Admin: sentAsAdmin && actor.User.PlatformAdmin}, nil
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

// SettledRequests returns the usable requests that someone has open at their place, for
// an Approach. It first clears what has lapsed.
func SettledRequests(tx *write.Tx, who *decide.Standing) ([]*store.Request, error) {
	if err := Settle(tx, who.Actor, who.Place.RootID); err != nil {
		return nil, err
	}
	return usableRequests(tx, who.Actor, who.Place)
}

// PendingRequests is SettledRequests for a preview. It passes over what that would clear.
func PendingRequests(v *engine.View, who *decide.Standing) (usable []*store.Request, err error) {
	actor := who.Actor
	if actor.Supposed != nil {
		return nil, nil
	}
	open, err := store.All[store.Request](v.DB().Where(store.AddressedTo(actor.ID, actor.Address())).
		Where("community_id = ?", who.Place.ID).Where(store.WithStatus(store.Open, v.Now())).Order("id"))
	if err != nil {
		return nil, err
	}
	for _, request := range open {
		works := requireNotLapsed(v, actor, request) == nil
		if works && request.Kind == store.Invitation {
			works, err = stands(v, offerIn(request))
			if err != nil {
				return nil, err
			}
		}
		if works {
			usable = append(usable, request)
		}
	}
	return usable, nil
}

func offerIn(invitation *store.Request) store.Offer {
	return store.Offer{SenderID: invitation.SenderID, CommunityID: invitation.CommunityID, RoleID: invitation.RoleID, SentAsAdmin: invitation.SentAsAdmin}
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
	works := map[store.Offer]bool{}
	var dead []*store.Request
	for _, request := range open {
		if request.Kind != store.Invitation {
			continue
		}
		o := offerIn(request)
		if _, known := works[o]; !known {
			var err error
			if works[o], err = stands(tx.View, o); err != nil {
				return nil, err
			}
		}
		if !works[o] {
			dead = append(dead, request)
		}
	}
	if err := consent.Cancel(tx, dead); err != nil {
		return nil, err
	}
	return slices.DeleteFunc(open, func(r *store.Request) bool { return r.State != store.Open }), nil
}

// stands reports whether the sender of an offer could make it today.
func stands(v *engine.View, o store.Offer) (bool, error) {
	place, err := fault.Optional(v.Facts.Place(o.CommunityID))
	if place == nil {
		return false, err
	}
	// One that cannot be judged stands. It is judged again when it is accepted.
	return decide.IfTooCostly(v, true, func() (bool, error) {
		return StillGrants(v, o.SenderID, o.SentAsAdmin, place, place.Tree.Role(o.RoleID))
	})
}

// WithdrawInvitations is the reaction to events that may have taken rights from
// their subjects, or with no subject from anyone in their tree. It cancels the
// invitations that their senders could no longer send.
func WithdrawInvitations(tx *write.Tx, events []store.Event) error {
	senders := map[store.ID][]store.ID{}
	for _, event := range events {
		senders[event.RootID] = append(senders[event.RootID], event.SubjectID)
	}
	var dead []*store.Withdrawal
	for _, root := range slices.Sorted(maps.Keys(senders)) {
		query := tx.DB().Where("root_id = ? AND sender_id IS NOT NULL", root) // Kith's own are judged when they are accepted.
		if !slices.Contains(senders[root], "") {
			query = query.Where(store.In("sender_id", slices.Compact(senders[root])))
		}
		offers, err := consent.Offers(tx, query)
		if err != nil {
			return err
		}
		for _, o := range offers {
			tx.Facts.ExpectActors(o.SenderID)
			tx.Facts.ExpectPlaces(store.Location{CommunityID: o.CommunityID})
		}
		for _, o := range offers {
			works, err := stands(tx.View, o.Offer)
			if err != nil {
				return err
			}
			if !works {
				dead = append(dead, o)
			}
		}
	}
	return consent.Withdraw(tx, dead)
}

// WithdrawSentBy is the reaction to the suspension of a user, or the end of a service
// account. It cancels the invitations that the subject, or one of their bots, has sent.
func WithdrawSentBy(tx *write.Tx, event store.Event) error {
	var bots []store.ID
	if err := tx.DB().Model(&store.User{}).Where("bot_owner_id = ?", event.SubjectID).Pluck("id", &bots).Error; err != nil {
		return err
	}
	return withdrawSentBy(tx, append(bots, event.SubjectID)...)
}

func withdrawSentBy(tx *write.Tx, senders ...store.ID) error {
	theirs := store.In("sender_id", senders)
	var roots []store.ID
	if err := tx.DB().Raw("SELECT DISTINCT root_id FROM requests WHERE ? AND state = 'OPEN'", theirs).Scan(&roots).Error; err != nil {
		return err
	}
	offers, err := consent.Offers(tx, tx.DB().Where(theirs).Where(store.In("root_id", roots)))
	if err != nil {
		return err
	}
	return consent.Withdraw(tx, offers)
}
