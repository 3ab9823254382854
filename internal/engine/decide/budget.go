package decide

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
)

// A view has a budget for conditions. Once a condition goes unanswered, the field
// or the write that asked is refused with LIMIT_EXCEEDED, whatever it made of the
// answer. This file has the ways to do without conditions, and without that refusal.

// IfTooCostly returns what ask does, or the fallback if the budget for conditions
// could not pay for it. It is for work that one tree's costly rules must not stop:
// a chore, a reaction, or a list that spans trees. Choose the fallback that gives
// nothing away and leaves things as they are. Ask must change nothing.
func IfTooCostly[T any](v *engine.View, fallback T, ask func() (T, error)) (answer T, err error) {
	refusal := v.Conditions.Apart(func() { answer, err = ask() })
	switch {
	case refusal == nil, err != nil && fault.As(err) == nil:
		return answer, err
	case fault.Is(refusal, fault.LimitExceeded):
		return fallback, nil
	}
	return fallback, refusal
}

// canSurely is Can, or the budget's refusal.
func (s *Standing) canSurely(action authz.Action) (bool, error) {
	allowed := s.Can(action)
	if err := s.budget.Check(nil); err != nil {
		return false, err
	}
	return allowed, nil
}

// decide runs no condition for what is allowed even if all of them go against the
// actor. That is why an Owner can always mend a costly role.
func (s *Standing) decide(action authz.Action) authz.Decision {
	if s.question.Evaluate != nil {
		atWorst := s.question
		atWorst.Evaluate = nil
		if decision := atWorst.Decide(action); decision.Allowed && !decision.ViaGrant {
			return decision
		}
	}
	return s.question.Decide(action)
}

// allowed is decide for every privilege. Only an Owner is worth asking about one
// by one, since most of theirs need no condition.
func (s *Standing) allowed() authz.Actions {
	if s.question.Evaluate == nil || !s.IsOwner() {
		return s.question.Allowed()
	}
	var held []authz.Action
	for _, privilege := range authz.Privileges() {
		if s.decide(privilege).Allowed {
			held = append(held, privilege)
		}
	}
	return authz.Of(held...)
}

// holdsAnythingRegardless reports whether conditions have a say here, but cannot take every privilege away.
func (s *Standing) holdsAnythingRegardless() bool {
	if s.question.Evaluate == nil {
		return false
	}
	atWorst := s.question
	atWorst.Evaluate = nil
	return !atWorst.Allowed().Without(authz.SeeCard).Empty()
}
