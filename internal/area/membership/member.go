package membership

import (
	"context"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/nullable"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// Row returns a contributor's membership of a community, or NOT_A_MEMBER.
func Row(v *engine.View, contributor, community store.ID) (*store.Membership, error) {
	m, err := store.First[store.Membership](v.DB().
		Where("contributor_id = ? AND community_id = ?", contributor, community).Where(store.LiveMemberships(v.Now())))
	if err != nil {
		return nil, err
	}
	if m == nil {
		return nil, notAMember()
	}
	return m, nil
}

func notAMember() error {
	return fault.New(fault.NotAMember, "There is no such membership here. It may have just ended.")
}

func alreadyMember(place *facts.Place) error {
	return fault.New(fault.AlreadyMember, "They are already a member of this %s.", place.Kind.Noun())
}

// Own returns the membership of the caller, or of someone they act for, or nil.
func (s *Service) Own(ctx context.Context, community *store.Community, contributor store.ID) (*store.Membership, error) {
	v := engine.From(ctx)
	standing, err := decide.Ask(v).For(contributor).AtCard(community).Standing()
	if err != nil || standing.Seat == nil {
		return nil, err
	}
	m, err := Row(v, standing.Actor.ID, community.ID)
	if fault.Is(err, fault.NotAMember) {
		return nil, nil
	}
	return m, err
}

// Discloses reports whether the caller may see a detail of a membership: by
// acting for the member, or by holding the privilege in its community.
func Discloses(v *engine.View, m *store.Membership, privilege authz.Action) (bool, error) {
	if can, err := decide.Ask(v).In(m.CommunityID).Can(privilege); can || err != nil {
		return can, err
	}
	actor, err := fault.Optional(v.Facts.Actor(m.ContributorID))
	if actor == nil {
		return false, err
	}
	return decide.ActsFor(v, actor, false)
}

// Email returns a member's verified address to them and to holders of GRANT, or nil.
// An unconfirmed membership shows it only to those who see it elsewhere.
func (s *Service) Email(ctx context.Context, m *store.Membership) (*string, error) {
	v := engine.From(ctx)
	if shown, err := Discloses(v, m, authz.Grant); !shown {
		return nil, err
	}
	actor, err := fault.Optional(v.Facts.Actor(m.ContributorID))
	if actor == nil || actor.User == nil {
		return nil, err
	}
	if m.Unconfirmed {
		if shown, err := decide.SeesAddress(v, actor); !shown {
			return nil, err
		}
	}
	return nullable.Text(actor.User.AddressText), nil
}

// A HeldRole is a role on a membership, with its end if it is temporary.
type HeldRole struct {
	Role      *store.Role
	ExpiresAt store.Instant
	ByPass    bool
}

// Roles returns the roles that a membership holds now, highest first. They are
// for the member and for holders of READ; anyone else gets none.
func (s *Service) Roles(ctx context.Context, m *store.Membership) ([]*HeldRole, error) {
	v := engine.From(ctx)
	if shown, err := Discloses(v, m, authz.Read); !shown {
		return nil, err
	}
	actor, err := fault.Optional(v.Facts.Actor(m.ContributorID))
	if actor == nil {
		return nil, err
	}
	tree, err := fault.Optional(v.Facts.Tree(m.RootID))
	if err != nil {
		return nil, err
	}
	seat := actor.Seat(m.CommunityID, v.Now())
	if tree == nil || seat == nil {
		return nil, nil
	}
	var held []*HeldRole
	for _, role := range tree.RolesOn(nil, seat, v.Now()) {
		end, _ := seat.GrantEnd(role, v.Now())
		held = append(held, &HeldRole{Role: role, ExpiresAt: end, ByPass: seat.OnlyByPass(role, v.Now())})
	}
	slices.SortFunc(held, func(a, b *HeldRole) int { return b.Role.Position - a.Role.Position })
	return held, nil
}
