package asking

import (
	"context"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// A UserContext is a user as one community's rules see them.
type UserContext struct {
	User *store.User
	// Named is how the question named them: empty for the caller.
	Named string
	// Groups are the communities they are in, of this tree or named by its policies.
	Groups                 []*store.Community
	Roles                  []*store.Role
	Policies               []*store.Policy
	PermittedActions       []string
	Environment, Variables map[string]any

	subject Subject
	place   *facts.Place
}

// ListOwner implements paging.Holder.
func (c *UserContext) ListOwner() string { return string(c.User.ID + c.place.ID) }

// UserContext returns what bears on a user's actions in a community that the
// caller can see. It needs a signed-in caller, and GRANT for anyone else.
func (s *Service) UserContext(ctx context.Context, in AccessQuery) (*UserContext, error) {
	v := engine.From(ctx)
	if err := v.Caller().RequireSignIn(); err != nil {
		return nil, err
	}
	if _, err := decide.Ask(v).In(in.CommunityID).Standing(); err != nil {
		return nil, err
	}
	subject, place, err := resolve(v, in.CommunityID, in.User)
	switch {
	case err != nil:
		return nil, err
	case place == nil:
		return nil, fault.Missing("community")
	case subject.User == nil:
		return nil, noSuchUser()
	}
	standing, err := subject.At(v, place, in.circumstances())
	if err != nil {
		return nil, err
	}
	groups, err := groupsOf(v, standing)
	if err != nil {
		return nil, err
	}
	roles := slices.DeleteFunc(slices.Clone(place.Tree.Roles), func(r *store.Role) bool { return !slices.Contains(standing.Roles, r) })
	slices.Reverse(roles)
	if in.Environment == nil {
		in.Environment = map[string]any{}
	}
	return &UserContext{
		User: subject.User, Named: in.User, Groups: groups, Roles: roles, Policies: standing.Policies(), PermittedActions: Actions(standing),
		Environment: in.Environment, Variables: standing.Variables(), subject: subject, place: place,
	}, nil
}

// groupsOf lists the actor's communities, oldest first: those that a policy
// names and the assessment counted, and those of the tree that a profile would show.
func groupsOf(v *engine.View, standing *decide.Standing) ([]*store.Community, error) {
	seats, holdings := standing.Actor.Seats(standing.At), standing.Question().Holdings
	named := func(seat *facts.Seat) bool {
		return slices.Contains(holdings, heldAt(authz.CommunityMember, seat.CommunityID, ""))
	}
	seats = slices.DeleteFunc(seats, func(seat *facts.Seat) bool { return seat.RootID != standing.Place.RootID && !named(seat) })
	for _, seat := range seats {
		v.Facts.ExpectPlaces(seat.Location)
	}
	var groups []*store.Community
	for _, seat := range seats {
		caller, err := fault.Optional(decide.Ask(v).In(seat.CommunityID).Standing())
		if err != nil {
			return nil, err
		}
		if caller != nil && (named(seat) || caller.Place.IsRoot() || caller.Actor.ID == standing.Actor.ID || readsForAnswers(caller)) {
			groups = append(groups, caller.Place.Community)
		}
	}
	return groups, nil
}
