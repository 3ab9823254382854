package endings

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/admission"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/webhooks"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// A stake is something that is in force now, and that the caller may know of.
type stake struct {
	item
	// stands says whether it is in force in a view. It reads facts alone, since it also runs inside the write.
	stands func(*engine.View) (bool, error)
}

// lostAmong returns the stakes that are no longer in force.
func lostAmong(v *engine.View, stakes []stake) (lost []item, err error) {
	for _, s := range stakes {
		stands, err := s.stands(v)
		if err != nil {
			return nil, err
		}
		if !stands {
			lost = append(lost, s.item)
		}
	}
	return lost, nil
}

// A survey gathers what some members have at stake in one tree.
type survey struct {
	v       *engine.View
	root    store.ID
	members []store.ID
	stakes  []stake
}

// stakesIn lists what a change could end. It refuses nothing, which is left to the write.
func stakesIn(v *engine.View, c change) ([]stake, error) {
	place, err := fault.Optional(v.Facts.Place(c.community))
	if place == nil {
		return nil, err
	}
	s := &survey{v: v, root: place.RootID, members: slices.Compact(slices.Sorted(slices.Values(c.members)))}
	v.Facts.ExpectActors(s.members...)
	steps := []func() error{s.addInvitations, s.addLinks, s.addWebhooks}
	if c.takesAway {
		steps = append(steps, s.addSeats)
	}
	for _, step := range steps {
		if err := step(); err != nil {
			return nil, err
		}
	}
	return s.stakes, nil
}

// add notes things in a community, if they are in force and the caller holds one of the privileges that list them.
func (s *survey) add(kind Kind, count int, community store.ID, listedBy []authz.Action, stands func(*engine.View) (bool, error)) error {
	place, err := placeIfKnown(s.v, community, false, listedBy...)
	if place == nil {
		return err
	}
	inForce, err := stands(s.v)
	if inForce && err == nil {
		s.stakes = append(s.stakes, stake{itemIn(place, kind, count), stands})
	}
	return err
}

func (s *survey) addInvitations() error {
	offers, err := membership.OffersBy(s.v, s.root, s.members)
	if err != nil {
		return err
	}
	for _, offer := range offers {
		s.v.Facts.ExpectPlaces(store.Location{CommunityID: offer.CommunityID})
	}
	for _, offer := range offers {
		if err := s.add(Invitations, offer.Count, offer.CommunityID, []authz.Action{authz.Invite, authz.Grant}, offer.Stands); err != nil {
			return err
		}
	}
	return nil
}

// addLinks looks in every tree, as addWebhooks does, since a policy may give the members of this one rights in another.
func (s *survey) addLinks() error {
	groups, err := admission.OpenLinksBy(s.v, s.members)
	if err != nil {
		return err
	}
	for _, group := range groups {
		s.v.Facts.ExpectPlaces(store.Location{CommunityID: group.CommunityID})
	}
	for _, group := range groups {
		if err := s.add(Links, group.Count, group.CommunityID, []authz.Action{authz.Invite, authz.Update}, group.Works); err != nil {
			return err
		}
	}
	return nil
}

func (s *survey) addWebhooks() error {
	hooks, err := store.All[store.Webhook](s.v.DB().Where(store.In("creator_id", s.members)).Where("bot_id IS NULL").Order("id"))
	if err != nil {
		return err
	}
	for _, hook := range hooks {
		s.v.Facts.ExpectPlaces(hook.Location)
	}
	for _, hook := range hooks {
		hasItsCreator := func(v *engine.View) (bool, error) {
			state, err := webhooks.StateOf(v, hook)
			return state != webhooks.StatePaused, err
		}
		if err := s.add(Webhooks, 1, hook.CommunityID, []authz.Action{authz.Update}, hasItsCreator); err != nil {
			return err
		}
	}
	return nil
}

// addSeats notes the memberships that the caller may learn of, and their roles.
func (s *survey) addSeats() error {
	for _, id := range s.members {
		member, err := fault.Optional(s.v.Facts.Actor(id))
		if member == nil {
			return err
		}
		own, err := decide.ActsFor(s.v, member, false)
		if err != nil {
			return err
		}
		seats := slices.DeleteFunc(member.Seats(s.v.Now()), func(seat *facts.Seat) bool { return seat.RootID != s.root })
		for _, seat := range seats {
			s.v.Facts.ExpectPlaces(seat.Location)
		}
		for _, seat := range seats {
			place, err := placeIfKnown(s.v, seat.CommunityID, own, authz.Read, authz.Grant)
			if err != nil {
				return err
			}
			if place != nil {
				s.addSeat(id, seat, place)
			}
		}
	}
	return nil
}

func (s *survey) addSeat(member store.ID, seat *facts.Seat, place *facts.Place) {
	// whileSeat makes a stake's test out of one on the seat, which is nil once the membership has ended.
	whileSeat := func(test func(*facts.Seat, store.Instant) bool) func(*engine.View) (bool, error) {
		return func(v *engine.View) (bool, error) {
			actor, err := v.Facts.Actor(member)
			if err != nil {
				return false, err
			}
			return test(actor.Seat(place.ID, v.Now()), v.Now()), nil
		}
	}
	seated := whileSeat(func(seat *facts.Seat, _ store.Instant) bool { return seat != nil })
	s.stakes = append(s.stakes, stake{itemIn(place, Memberships, 1), seated})

	for _, role := range place.Tree.RolesOn(nil, seat, s.v.Now()) {
		held := item{kind: Roles, count: 1, named: role.ID, name: role.Name}
		if role.IsOwner() {
			held = itemIn(place, Ownership, 1)
		}
		s.stakes = append(s.stakes, stake{held, whileSeat(func(seat *facts.Seat, now store.Instant) bool {
			if seat == nil { // That the membership ends says all there is to say of Member and Guest.
				return role.IsPlain()
			}
			return slices.Contains(place.Tree.RolesOn(nil, seat, now), role)
		})})
	}
}

func itemIn(place *facts.Place, kind Kind, count int) item {
	return item{kind: kind, count: count, named: place.ID, name: place.DisplayName}
}

// placeIfKnown returns the place of something that the caller may know of: it is their
// own affair, or they hold one of the privileges that list it there. Otherwise it is nil.
func placeIfKnown(v *engine.View, community store.ID, own bool, listedBy ...authz.Action) (*facts.Place, error) {
	place, err := fault.Optional(v.Facts.Place(community))
	if place == nil || own {
		return place, err
	}
	holds, err := decide.IfTooCostly(v, false, func() (bool, error) {
		caller, err := decide.Ask(v).At(place).Standing()
		return err == nil && slices.ContainsFunc(listedBy, caller.CanUnlessArchived), err
	})
	if !holds || err != nil {
		return nil, err
	}
	return place, nil
}
