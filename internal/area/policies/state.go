package policies

import (
	"context"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// A State says that a policy applies to somebody now, or why it does not.
type State string

// The states of a policy.
const (
	InForce   State = "IN_FORCE"
	ForNobody State = "FOR_NOBODY"
	Empty     State = "EMPTY"
	NotNow    State = "NOT_NOW"
	Ended     State = "ENDED"
)

// State returns a policy's state to a caller who manages it, and nil to anyone else.
func (s *Service) State(ctx context.Context, policy *store.Policy) (*State, error) {
	v := engine.From(ctx)
	if shown, err := roles.ManagesPolicy(v, policy); !shown {
		return nil, err
	}
	place, err := v.Facts.Place(policy.CommunityID)
	if err != nil {
		return nil, err
	}
	state, err := stateOf(v, policy, place)
	return &state, err
}

func stateOf(v *engine.View, policy *store.Policy, place *facts.Place) (State, error) {
	if policy.ExpiresAt.Passed(v.Now()) {
		return Ended, nil
	}
	if binds, err := bindsSomebody(v, policy, place); !binds {
		return ForNobody, err
	}
	switch {
	case len(policy.Variables) > 0: // The conditions of roles and of other policies may read them.
		return InForce, nil
	case len(policy.OwnPermissions) == 0:
		return Empty, nil
	}
	caller, err := decide.Ask(v).At(place).Standing()
	if err != nil {
		return "", err
	}
	if slices.ContainsFunc(policy.OwnPermissions, func(p *store.Permission) bool { return mayHoldNow(caller, p.When) }) {
		return InForce, nil
	}
	return NotNow, nil
}

// mayHoldNow is false for a condition that the time alone rules out.
func mayHoldNow(caller *decide.Standing, when string) bool {
	if program := caller.Place.Tree.Conditions[when]; program == nil || !program.ReadsOnlyTheClock() {
		return true
	}
	holds, err := caller.Evaluate(when)
	return holds || err != nil
}

func bindsSomebody(v *engine.View, policy *store.Policy, place *facts.Place) (bool, error) {
	v.Facts.ExpectActors(policy.UserIDs...)
	for _, id := range policy.UserIDs {
		if actor, err := fault.Optional(v.Facts.Actor(id)); actor != nil || err != nil {
			return actor != nil, err
		}
	}
	if some, err := mayHaveMembers(v, policy.MemberOfIDs); some || err != nil {
		return some, err
	}
	return mayHaveHolders(v, policy.RoleIDs, place)
}

// mayHaveMembers takes a community that the caller may not look into to have some.
func mayHaveMembers(v *engine.View, ids []store.ID) (bool, error) {
	communities, err := v.Facts.Communities(ids)
	if err != nil || len(communities) == 0 {
		return false, err
	}
	for _, community := range communities {
		err := mayBindMembersOf(v, community.ID)
		if fault.Is(err, fault.NotFound) || fault.Is(err, fault.Forbidden) {
			return true, nil
		}
		if err != nil {
			return false, err
		}
	}
	return store.Exists(v.DB().Model(&store.Membership{}).Where(store.In("community_id", ids)).Where(store.LiveMemberships(v.Now())))
}

// mayHaveHolders looks at the place, above it and below it. One of the first two that the
// caller may not READ is taken to have some. One below is left out, since it may be hidden.
func mayHaveHolders(v *engine.View, ids []store.ID, place *facts.Place) (bool, error) {
	if !slices.ContainsFunc(ids, func(id store.ID) bool { return place.Tree.Role(id) != nil }) {
		return false, nil
	}
	for _, community := range place.Path {
		readable, err := decide.Ask(v).In(community.ID).Can(authz.Read)
		if !readable {
			return err == nil, err
		}
	}
	held, err := roles.SeenHeldIn(v, place.Tree, ids...)
	if err != nil {
		return false, err
	}
	communities, err := v.Facts.Communities(held)
	return slices.ContainsFunc(communities, func(c *store.Community) bool {
		return c.Location().Within(place.ID) || place.Location().Within(c.ID)
	}), err
}
