package decide

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

func assessCaller(v *engine.View, place *facts.Place) (*Standing, error) {
	viewer, err := v.Viewer()
	if err != nil {
		return nil, err
	}
	return assess(v, Terms{Actor: viewer, Admin: v.Caller().Admin}, place)
}

// assess works out the credentials that an actor holds at a place. Every standing comes from here.
func assess(v *engine.View, terms Terms, place *facts.Place) (*Standing, error) {
	if err := v.Conditions.Check(nil); err != nil { // The work will be refused, so it need not go on.
		return nil, err
	}
	if terms.At == 0 {
		terms.At = v.Now()
	}
	if terms.Discreet {
		var err error
		if terms, err = asCallerSees(v, terms, place.RootID); err != nil {
			return nil, err
		}
	}
	s := &Standing{Terms: terms, Place: place, decisions: v.Decisions(), budget: &v.Conditions}
	s.Roles = s.room.roles[:0]
	s.question = authz.Question{
		Rules: s.Place.Tree.Rules, Now: s.At.Time(), Holdings: s.room.holdings[:0], Path: s.room.path[:0],
	}
	if s.Place.Tree.Conditions != nil {
		s.question.Evaluate = s.Evaluate
	}
	for _, c := range s.Place.Path {
		s.question.Path = append(s.question.Path, authz.Level{ID: string(c.ID), Private: c.Private, Archived: c.ArchivedAt.Passed(s.At)})
	}
	if s.Actor.IsService() {
		s.holdAsService()
		return s, nil
	}
	s.question.Insider = s.Actor.Inside(s.Place.RootID, s.At)
	// A secret tree gives nothing to everyone, or to anyone signed in.
	open := s.question.Insider || !s.AsIfSecret && s.Place.RootDiscoverability() != store.Secret
	if open {
		s.hold(authz.Anyone, "", "")
	}
	if s.Admin {
		s.hold(authz.PlatformAdmin, "", s.Place.RootID)
		s.Position = authz.OwnerPosition
	}
	if s.Actor.ID == "" {
		return s, nil
	}

	if open {
		s.hold(authz.RegisteredUser, "", "")
	}
	if len(s.Place.Tree.Policies) > 0 {
		s.hold(authz.Individual, s.Actor.ID, "")
	}
	s.question.Holdings = append(s.question.Holdings, s.Also...)
	s.holdAlongPath()
	if s.Place.Tree.Gates != nil && !s.Discreet {
		if err := holdAdmission(v, s); err != nil {
			return nil, err
		}
	}
	if err := holdMemberships(v, s); err != nil {
		return nil, err
	}
	if s.Actor.Suspended { // They keep their seat and their rank, so that it is known who may act on them.
		s.question.Holdings = s.question.Holdings[:0]
		s.hold(authz.Suspended, "", s.Place.RootID)
	}
	return s, nil
}

// holdAsService adds all that a service account holds: nothing outside its reach, and with MANAGE the role Admin.
func (s *Standing) holdAsService() {
	root := s.Place.RootID
	if s.Actor.Serves(root, store.Check, store.Events, store.Manage) {
		s.hold(authz.ServiceAccount, "", root)
	}
	if s.Actor.Serves(root, store.Manage) {
		admin := s.Place.Tree.BuiltIn(authz.AdminPosition)
		s.hold(authz.RoleHolder, admin.ID, root)
		s.Roles, s.Position, s.question.Insider = append(s.Roles, admin), admin.Position, true
	}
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
		if slices.Contains(s.Actor.Bans, community.ID) {
			s.hold(authz.Banned, "", community.ID)
			s.Banned = true
		}
		s.Seat = s.Actor.Seat(community.ID, s.At)
		if s.Seat == nil {
			if s.Actor.OutsiderPresentUntil[community.ID] > s.At {
				silencedAt = community.ID
			}
			continue
		}
		silencedAt = ""
		if s.Seat.Silenced(s.At) {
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
	s.Silenced = silencedAt != "" && !s.Unsilenced
	if s.Silenced {
		s.hold(authz.Silenced, "", silencedAt)
	}
}

// holdMemberships adds the credentials, from being in some community, that the
// tree's rules ask about. It walks the shorter of the two lists.
func holdMemberships(v *engine.View, s *Standing) error {
	tree := s.Place.Tree
	if len(tree.Memberships) <= len(s.Actor.AllSeats) {
		for _, credential := range tree.Memberships {
			if err := holdMembership(v, s, store.ID(credential.ID), credential.Kind); err != nil {
				return err
			}
		}
		return nil
	}
	for _, seat := range s.Actor.AllSeats {
		for _, kind := range tree.MembershipKinds[seat.CommunityID] {
			if err := holdMembership(v, s, seat.CommunityID, kind); err != nil {
				return err
			}
		}
	}
	return nil
}

func holdMembership(v *engine.View, s *Standing, community store.ID, kind authz.Kind) error {
	seat := s.Actor.Seat(community, s.At)
	if seat == nil {
		return nil
	}
	holds, err := givesCredential(v, s, seat, kind)
	if err != nil {
		return err
	}
	if holds {
		s.hold(kind, community, "")
	}
	return nil
}

// givesCredential reports whether a seat is enough for a kind of credential.
func givesCredential(v *engine.View, s *Standing, seat *facts.Seat, kind authz.Kind) (bool, error) {
	if s.Discreet {
		if readable, err := LooksInto(v, seat.CommunityID); !readable {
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
		if tree, err = fault.Optional(v.Facts.Tree(seat.RootID)); tree == nil {
			return false, err
		}
	}
	var room [4]*store.Role
	return slices.ContainsFunc(tree.RolesOn(room[:0], seat, s.At), tree.IncludesMember), nil
}

func holdAdmission(v *engine.View, s *Standing) error {
	g := s.Place.Tree.Gates[s.Place.ID]
	if g == nil || s.Actor.Address() == "" && len(s.Actor.Passes) == 0 {
		return nil
	}
	candidate, err := v.Facts.Candidate(s.Actor, g)
	if err != nil {
		return err
	}
	s.Admission = g.Judge(candidate, s.At)
	if s.Admission.Admitted {
		s.hold(authz.Admitted, "", s.Place.ID)
	}
	return nil
}
