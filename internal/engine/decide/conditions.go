package decide

import (
	"errors"
	"maps"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine/condition"
	"github.com/kith-server/kith/internal/store"
)

// Policies returns the policies in force that bind the actor here, oldest first.
func (s *Standing) Policies() []*store.Policy {
	at := s.Place.Location()
	var binding []*store.Policy
	for _, policy := range s.Place.Tree.Policies {
		if at.Within(policy.CommunityID) && !policy.ExpiresAt.Passed(s.At) && s.boundBy(policy) {
			binding = append(binding, policy)
		}
	}
	return binding
}

func (s *Standing) boundBy(policy *store.Policy) bool {
	return slices.ContainsFunc(s.question.Holdings, func(held authz.Holding) bool {
		id := store.ID(held.ID)
		return held.Kind == authz.Individual && slices.Contains(policy.UserIDs, id) ||
			held.Kind == authz.RoleHolder && slices.Contains(policy.RoleIDs, id) ||
			held.Kind == authz.CommunityMember && slices.Contains(policy.MemberOfIDs, id)
	})
}

// Variables returns those of the actor's policies, a newer over an older, under
// those of its membership of the root.
func (s *Standing) Variables() map[string]any {
	variables := map[string]any{}
	for _, policy := range s.Policies() {
		maps.Copy(variables, policy.Variables)
	}
	if seat := s.Actor.Seat(s.Place.RootID, s.At); seat != nil {
		maps.Copy(variables, seat.Variables)
	}
	return variables
}

// Evaluate runs one of the tree's conditions for the actor.
func (s *Standing) Evaluate(source string) (bool, error) {
	program := s.Place.Tree.Conditions[source]
	if program == nil {
		return false, errors.New("the condition does not compile")
	}
	if s.session == nil {
		s.session = s.budget.Session(string(s.Place.RootID), s.input())
	}
	return s.session.Eval(program)
}

// AboutNobody returns a session of the standing's tree and budget with an empty
// input, for asking what its conditions look at.
func (s *Standing) AboutNobody() *condition.Session {
	return s.budget.Session(string(s.Place.RootID), condition.Input{})
}

// input is what conditions see of the standing.
func (s *Standing) input() condition.Input {
	user := condition.User{ID: string(s.Actor.ID)}
	if u := s.Actor.User; u != nil {
		user.NameID = u.NameID
		if !s.Discreet {
			user.Email, user.ExternalID = string(u.Address), string(u.ExternalRef)
		}
	}
	user.External = s.Place.Tree.External(store.Key(user.Email))
	for _, role := range s.Roles {
		user.Roles = append(user.Roles, role.Name)
	}
	return condition.Input{
		User: user, Variables: s.Variables(), Now: s.At.Time(),
		Environment: s.Environment, Subject: s.Subject, Resource: s.Resource, Action: s.Action,
	}
}
