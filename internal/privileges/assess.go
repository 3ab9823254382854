package privileges

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/store"
)

// An Inquiry names an actor and a place, and the terms on which to assess them.
type Inquiry struct {
	Actor *Actor
	Place *Place
	// At defaults to the view's present.
	At store.Instant
	// Admin adds the credential of an acting platform admin.
	Admin bool
	// Discreet uses nothing that the caller could not see about someone who is not
	// Known: neither their address, nor their being in a community the caller may not READ.
	Discreet bool
	// Unsilenced asks what a bot could do if its own rules did not switch it off.
	Unsilenced bool
	// Circumstances are for conditions. A check that guards a change leaves them empty.
	Circumstances
}

// Circumstances are what a host application tells conditions about a request.
type Circumstances struct {
	Environment, Subject, Resource, Action map[string]any
}

// Standing assesses the caller at a place.
func (v *View) Standing(place *Place) (*Standing, error) {
	viewer, err := v.Viewer()
	if err != nil {
		return nil, err
	}
	return v.Assess(Inquiry{Actor: viewer, Place: place, Admin: v.caller.Admin})
}

// StandingIn is Standing for a row that this request has just read.
func (v *View) StandingIn(community *store.Community) (*Standing, error) {
	place, err := v.PlaceOf(community)
	if err != nil {
		return nil, err
	}
	return v.Standing(place)
}

// StandingOf assesses a contributor at a place, by its own credentials.
func (v *View) StandingOf(contributor store.ID, place *Place) (*Standing, error) {
	actor, err := v.Actor(contributor)
	if err != nil {
		return nil, err
	}
	return v.Assess(Inquiry{Actor: actor, Place: place})
}

// Assess works out the credentials that an actor holds at a place.
func (v *View) Assess(inquiry Inquiry) (*Standing, error) {
	if inquiry.At == 0 {
		inquiry.At = v.Now()
	}
	if inquiry.Discreet {
		var err error
		if inquiry, err = v.asSeen(inquiry); err != nil {
			return nil, err
		}
	}
	s := &Standing{Inquiry: inquiry, engine: v.engine}
	s.Roles = s.room.roles[:0]
	s.question = authz.Question{
		Rules: s.Place.Tree.Rules, Now: s.At.Time(), Holdings: s.room.holdings[:0], Path: s.room.path[:0],
	}
	if s.Place.Tree.conditions != nil {
		s.question.Evaluate = s.evaluate
	}
	for _, c := range s.Place.Path {
		s.question.Path = append(s.question.Path, authz.Level{ID: string(c.ID), Private: c.Private, Archived: c.ArchivedAt.Passed(s.At)})
	}
	s.hold(authz.Anyone, "", "")
	if s.Admin {
		s.hold(authz.PlatformAdmin, "", s.Place.RootID)
		s.Position = authz.OwnerPosition
	}
	if s.Actor.ID == "" {
		return s, nil
	}
	s.question.Insider = s.Actor.Inside(s.Place.RootID, s.At)
	s.hold(authz.RegisteredUser, "", "")
	if len(s.Place.Tree.Policies) > 0 {
		s.hold(authz.Individual, s.Actor.ID, "")
	}
	s.holdAlongPath()
	if s.Place.Tree.Gates != nil && !s.Discreet {
		if err := v.holdAdmission(s); err != nil {
			return nil, err
		}
	}
	return s, v.holdMemberships(s)
}

func (s *Standing) hold(kind authz.Kind, id, at store.ID) {
	s.question.Holdings = append(s.question.Holdings, authz.Holding{Credential: authz.Credential{Kind: kind, ID: string(id)}, At: string(at)})
}

// holdAlongPath adds what the actor holds at the place and above it.
func (s *Standing) holdAlongPath() {
	// A bot answers to the room it is in, or else to the nearest one above and
	// to any outsider on the way down from there.
	var silencedAt store.ID
	for _, community := range s.Place.Path {
		if slices.Contains(s.Actor.bans, community.ID) {
			s.hold(authz.Banned, "", community.ID)
			s.Banned = true
		}
		if s.Seat = s.Actor.Seat(community.ID, s.At); s.Seat == nil {
			if s.Actor.deafUntil[community.ID] > s.At {
				silencedAt = community.ID
			}
			continue
		}
		if silencedAt = ""; s.Seat.Silenced(s.At) {
			silencedAt = community.ID
		}
		above := len(s.Roles)
		s.Roles = s.Place.Tree.RolesOn(s.Roles, s.Seat, s.At)
		for _, role := range s.Roles[above:] {
			s.hold(authz.RoleHolder, role.ID, community.ID)
			s.Position = max(s.Position, role.Position)
		}
		if s.Seat.RestrictedAt.Passed(s.At) && !slices.ContainsFunc(s.Roles, (*store.Role).IsOwner) {
			s.hold(authz.Restricted, "", community.ID)
			s.Restricted = true
		}
	}
	if s.Seat != nil {
		s.hold(authz.Belonging, "", s.Place.ID)
	}
	if s.Silenced = silencedAt != "" && !s.Unsilenced; s.Silenced {
		s.hold(authz.Silenced, "", silencedAt)
	}
}

// holdMemberships adds the credentials, from being in some community, that the
// tree's rules ask about. It walks the shorter of the two lists.
func (v *View) holdMemberships(s *Standing) error {
	tree := s.Place.Tree
	if len(tree.Memberships) <= len(s.Actor.seats) {
		for _, credential := range tree.Memberships {
			if err := v.holdMembership(s, store.ID(credential.ID), credential.Kind); err != nil {
				return err
			}
		}
		return nil
	}
	for _, seat := range s.Actor.seats {
		for _, kind := range tree.membershipsOf[seat.CommunityID] {
			if err := v.holdMembership(s, seat.CommunityID, kind); err != nil {
				return err
			}
		}
	}
	return nil
}

func (v *View) holdMembership(s *Standing, community store.ID, kind authz.Kind) error {
	seat := s.Actor.Seat(community, s.At)
	if seat == nil {
		return nil
	}
	holds, err := v.counts(s, seat, kind)
	if holds {
		s.hold(kind, community, "")
	}
	return err
}

func (v *View) counts(s *Standing, seat *Seat, kind authz.Kind) (bool, error) {
	if s.Discreet {
		if readable, err := v.Can(seat.CommunityID, authz.Read); !readable {
			return false, err
		}
	}
	if kind == authz.CommunityMember {
		return true, nil
	}
	tree := s.Place.Tree
	if seat.RootID != tree.RootID {
		// Read-only access to an organization opens no door elsewhere.
		if seat.RestrictedAt.Passed(s.At) {
			return false, nil
		}
		var err error
		if tree, err = fault.Optional(v.Tree(seat.RootID)); tree == nil {
			return false, err
		}
	}
	var room [4]*store.Role
	return slices.ContainsFunc(tree.RolesOn(room[:0], seat, s.At), tree.IncludesMember), nil
}
