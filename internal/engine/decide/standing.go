package decide

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/condition"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
)

// A Standing is one actor before one community at one instant. It is worked out
// for each question and never cached, so time limits and conditions are exact.
type Standing struct {
	Terms
	Place *facts.Place
	// Seat is the actor's membership of this very community, or nil.
	Seat *facts.Seat
	// Roles are those held here or above, and Position is that of the highest.
	Roles    []*store.Role
	Position int
	// Banned, Restricted and, for a bot, Silenced may come from a community above.
	Banned, Restricted, Silenced bool
	// Admission is what the place's settings say to the actor's address and passes, with no
	// link. It is zero where nothing is set, and on discreet terms.
	Admission verdict.Verdict

	decisions *engine.Decisions
	question  authz.Question
	budget    *condition.Budget
	// session is nil until a condition is evaluated.
	session *condition.Session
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

// OwnsForGood is IsOwner for a role that does not expire.
func (s *Standing) OwnsForGood() bool {
	return s.Admin || s.Actor.HoldsRoleUntil(s.Place.RootID, s.Place.Tree.BuiltIn(authz.OwnerPosition), s.At) == 0
}

// WithPasses returns the standing as it would be if the actor held other passes.
func (s *Standing) WithPasses(v *engine.View, passes []verdict.Pass) (*Standing, error) {
	terms := s.Terms
	terms.Actor = s.Actor.WithPasses(passes)
	return assess(v, terms, s.Place)
}

// WithoutSeatsIn returns the standing as it would be if the actor were no member of some other roots, and held no pass.
func (s *Standing) WithoutSeatsIn(v *engine.View, roots []string) (*Standing, error) {
	terms := s.Terms
	terms.Actor = s.Actor.WithoutSeatsIn(roots).WithPasses(nil)
	return assess(v, terms, s.Place)
}

// Question returns the question that the standing puts to the evaluator.
func (s *Standing) Question() authz.Question { return s.question }

// Decide answers for one action, with the reason.
func (s *Standing) Decide(action authz.Action) authz.Decision {
	decision := s.decide(action)
	if decision.Allowed {
		s.decisions.Allowed.Add(1)
	} else {
		s.decisions.Denied.Add(1)
	}
	if log := s.decisions.Log; log != nil {
		log.Info("decision", "actor", s.Actor.ID, "community", s.Place.ID, "action", action,
			"allowed", decision.Allowed, "source", decision.Source.Kind, "sourceID", decision.Source.ID)
	}
	return decision
}

// Can reports whether the action is allowed.
func (s *Standing) Can(action authz.Action) bool { return s.Decide(action).Allowed }

// CanUnrecorded is Can for the many answers behind one decision or one list,
// which would drown the counts and the log of decisions.
func (s *Standing) CanUnrecorded(action authz.Action) bool { return s.decide(action).Allowed }

// CanUnlessArchived is CanUnrecorded for what archiving does not take away, since
// it stops changes and hides nothing.
func (s *Standing) CanUnlessArchived(action authz.Action) bool {
	decision := s.decide(action)
	return decision.Allowed || decision.Archived
}

// Unconditional returns the standing with every condition going against the
// actor, and with archiving taking nothing away. The ceiling judges a giver so.
func (s *Standing) Unconditional() *Standing {
	plain := *s
	plain.question = s.UnconditionalQuestion()
	return &plain
}

// UnconditionalQuestion is the Question of Unconditional.
func (s *Standing) UnconditionalQuestion() authz.Question {
	q := s.question
	q.Evaluate = nil
	q.Path = slices.Clone(q.Path)
	for i := range q.Path {
		q.Path[i].Archived = false
	}
	return q
}

// Privileges lists the privileges that are allowed.
func (s *Standing) Privileges() []authz.Action {
	privileges := s.allowed().Privileges()
	s.decisions.Listed.Add(1)
	if log := s.decisions.Log; log != nil {
		log.Info("decision", "actor", s.Actor.ID, "community", s.Place.ID, "privileges", privileges)
	}
	return privileges
}

// Require returns FORBIDDEN, naming the first of the actions that is not allowed.
// It asks about the actions alone: Inquiry.Require also wants a signed-in caller.
func (s *Standing) Require(actions ...authz.Action) error {
	for _, action := range actions {
		decision := s.Decide(action)
		if decision.Allowed {
			continue
		}
		if err := s.budget.Check(nil); err != nil {
			return err
		}
		advice := "Ask one of its admins."
		switch {
		case decision.Archived:
			advice = "It is archived, and so read-only."
		case s.Actor.ID == "":
			advice = "Sign in first."
		case s.Actor.IsService():
			advice = "This service account's scopes do not bring it there."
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
