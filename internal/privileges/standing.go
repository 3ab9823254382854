package privileges

import (
	"errors"
	"maps"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/condition"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
)

// A Standing is one actor before one community at one instant. It is worked out
// for each question and never cached, so time limits and conditions are exact.
type Standing struct {
	Inquiry
	// Seat is the actor's membership of this very community, or nil.
	Seat *Seat
	// Roles are those held here or above, and Position is that of the highest.
	Roles    []*store.Role
	Position int
	// Banned, Restricted and, for a bot, Silenced may come from a community above.
	Banned, Restricted, Silenced bool
	// Admission is what the place's settings say to the actor's address, with no
	// link. It is zero where nothing is set, and for a discreet inquiry.
	Admission verdict.Verdict

	engine   *Engine
	question authz.Question
	// room spares the usual standing any allocation but its own.
	room struct {
		holdings [8]authz.Holding
		path     [3]authz.Level
		roles    [4]*store.Role
	}
}

// Insider reports whether the actor has a membership anywhere in the tree.
func (s *Standing) Insider() bool { return s.question.Insider }

// IsOwner reports whether the actor owns the tree, or acts as platform admin.
func (s *Standing) IsOwner() bool {
	return s.Admin || slices.ContainsFunc(s.Roles, (*store.Role).IsOwner)
}

// Question returns the question that the standing puts to the evaluator.
func (s *Standing) Question() authz.Question { return s.question }

// Decide answers for one action, with the reason.
func (s *Standing) Decide(action authz.Action) authz.Decision {
	decision := s.question.Decide(action)
	if decision.Allowed {
		s.engine.Stats.Allowed.Add(1)
	} else {
		s.engine.Stats.Denied.Add(1)
	}
	if log := s.engine.decisionLog; log != nil {
		var source authz.Source
		if decision.Rule != nil {
			source = decision.Rule.Source
		}
		log.Info("decision", "actor", s.Actor.ID, "community", s.Place.ID, "action", action,
			"allowed", decision.Allowed, "source", source.Kind, "sourceID", source.ID)
	}
	return decision
}

// Can reports whether the action is allowed.
func (s *Standing) Can(action authz.Action) bool { return s.Decide(action).Allowed }

// Privileges lists the privileges that are allowed.
func (s *Standing) Privileges() []authz.Action {
	privileges := s.question.Allowed().Privileges()
	s.engine.Stats.Listed.Add(1)
	if log := s.engine.decisionLog; log != nil {
		log.Info("decision", "actor", s.Actor.ID, "community", s.Place.ID, "privileges", privileges)
	}
	return privileges
}

// Require returns FORBIDDEN, naming the first of the actions that is not allowed.
func (s *Standing) Require(actions ...authz.Action) error {
	for _, action := range actions {
		decision := s.Decide(action)
		if decision.Allowed {
			continue
		}
		advice := "Ask one of its admins."
		switch {
		case decision.Archived:
			advice = "It is archived, and so read-only."
		case s.Actor.ID == "":
			advice = "Sign in first."
		case s.Banned:
			advice = "A ban applies there, which only its admins can lift."
		case s.Silenced:
			advice = "The bot's own rules switch it off there. Wait for its next SPAWN."
		}
		return Forbidden(action, "This needs the %s privilege on the %s. %s", action, s.Place.Kind.Noun(), advice)
	}
	return nil
}

// Forbidden returns FORBIDDEN with the privilege that was missing.
func Forbidden(missing authz.Action, format string, args ...any) error {
	return fault.New(fault.Forbidden, format, args...).With("privilege", string(missing))
}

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

func (s *Standing) evaluate(source string) (bool, error) {
	program := s.Place.Tree.conditions[source]
	if program == nil {
		return false, errors.New("the condition does not compile")
	}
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
	return program.Eval(&condition.Input{
		User: user, Variables: s.Variables(), Now: s.At.Time(),
		Environment: s.Environment, Subject: s.Subject, Resource: s.Resource, Action: s.Action,
	})
}
