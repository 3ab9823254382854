// Package endings says beforehand what leaving, removing, banning or changing a
// member's role would end.
//
// It works nothing out by itself. It lists what the members have at stake (stakes.go),
// rehearses the real write, and sees which stakes are gone and what the events tell
// (events.go). Whether the caller may learn of each is judged as things stood before.
package endings

import (
	"context"

	"github.com/kith-server/kith/internal/area/bans"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A Service previews the changes of these areas.
type Service struct {
	Memberships *membership.Service
	Roles       *roles.Service
	Bans        *bans.Service
}

// Input is one change to try. Exactly one field is set.
type Input struct {
	Leave, Remove, Ban *membership.MemberInput
	RemoveRole         *roles.GrantInput
	AssignRole         *roles.GrantManyInput
}

// A change is a write to rehearse, with where it happens and to whom.
type change struct {
	community store.ID
	members   []store.ID
	// takesAway is false for giving a role, which ends no membership and no other role.
	takesAway bool
	run       func(context.Context) error
}

// Preview says what a change would end. It needs what the change needs, and returns its refusal.
func (s *Service) Preview(ctx context.Context, in Input) (*Ending, error) {
	v := engine.From(ctx)
	if err := v.Caller().RequireSignIn(); err != nil {
		return nil, err
	}
	c, err := s.changeOf(in)
	if err != nil {
		return nil, err
	}
	// The counting is done first, so that nobody waits for it behind the write's locks.
	stakes, err := stakesIn(v, c)
	if err != nil {
		return nil, err
	}
	var lost []item
	var events []*store.Event
	err = write.Rehearse(ctx, c.run, func(tx *write.Tx, emitted []*store.Event) (err error) {
		events = emitted
		lost, err = lostAmong(tx.View, stakes)
		return err
	})
	if err != nil {
		return nil, err
	}
	told, err := lostInEvents(v, events, c.members)
	if err != nil {
		return nil, err
	}
	ending := &Ending{Losses: sumUp(append(lost, told...))}
	return ending, ending.noteRoles(v, events)
}

func (s *Service) changeOf(in Input) (change, error) {
	var asked []change
	add := func(community, member store.ID, run func(context.Context) error) {
		asked = append(asked, change{community: community, members: []store.ID{member}, takesAway: true, run: run})
	}
	if m := in.Leave; m != nil {
		add(m.CommunityID, m.ContributorID, func(ctx context.Context) error { return s.Memberships.Leave(ctx, *m) })
	}
	if m := in.Remove; m != nil {
		add(m.CommunityID, m.ContributorID, func(ctx context.Context) error { return s.Memberships.Remove(ctx, *m) })
	}
	if m := in.Ban; m != nil {
		add(m.CommunityID, m.ContributorID, func(ctx context.Context) error { return s.Bans.Ban(ctx, *m, "") })
	}
	if grant := in.RemoveRole; grant != nil {
		add(grant.CommunityID, grant.ContributorID, func(ctx context.Context) error {
			_, err := s.Roles.Remove(ctx, *grant)
			return err
		})
	}
	if grants := in.AssignRole; grants != nil {
		// The write refuses a longer list.
		members := grants.ContributorIDs[:min(len(grants.ContributorIDs), roles.MaxAssignedAtOnce)]
		asked = append(asked, change{community: grants.CommunityID, members: members, run: func(ctx context.Context) error {
			_, err := s.Roles.AssignMany(ctx, *grants)
			return err
		}})
	}
	if len(asked) != 1 {
		return change{}, fault.Input("input", "Give exactly one change to try.")
	}
	return asked[0], nil
}
