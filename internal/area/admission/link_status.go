package admission

import (
	"context"
	"slices"

	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// A LinkStatus says that a link works, or why it does not.
type LinkStatus string

// The statuses of a link.
const (
	StatusActive   LinkStatus = "ACTIVE"
	StatusRevoked  LinkStatus = "REVOKED"
	StatusExpired  LinkStatus = "EXPIRED"
	StatusUsedUp   LinkStatus = "USED_UP"
	StatusPaused   LinkStatus = "PAUSED"
	StatusOrphaned LinkStatus = "ORPHANED"
)

var linkProblems = map[LinkStatus]string{
	StatusRevoked:  "This link was revoked.",
	StatusExpired:  "This link has expired.",
	StatusUsedUp:   "This link has been used up.",
	StatusPaused:   "This community takes nobody in by link at present.",
	StatusOrphaned: "Whoever made this link cannot grant the role that it would give.",
}

// problemOf says why a link with some other status than ACTIVE does not work.
func problemOf(status LinkStatus, link *store.InviteLink, place *facts.Place) string {
	if status == StatusOrphaned && place.Tree.Role(link.RoleID) == nil {
		return "The role that this link gave has been deleted."
	}
	return linkProblems[status]
}

func unusable(problem string) error {
	return fault.New(fault.LinkUnusable, "%s Ask an admin for a new link.", problem)
}

// LinkStatus says where a link that the caller has in hand stands.
func (s *Service) LinkStatus(ctx context.Context, link *store.InviteLink) (LinkStatus, error) {
	v := engine.From(ctx)
	place, err := v.Facts.Place(link.CommunityID)
	if err != nil {
		return "", err
	}
	return statusOf(v, link, place)
}

func statusOf(v *engine.View, link *store.InviteLink, place *facts.Place) (LinkStatus, error) {
	switch {
	case link.IsRevoked():
		return StatusRevoked, nil
	case link.ExpiresAt.Passed(v.Now()):
		return StatusExpired, nil
	case link.MaxUses != nil && link.UseCount >= *link.MaxUses:
		return StatusUsedUp, nil
	case place.Archived(v.Now()) || !place.Tree.Gate(place.ID).Settings.Invites.Enabled:
		return StatusPaused, nil
	case isSupposed(link):
		return StatusActive, nil
	}
	// The creator must still be able to hand out the link's own role, and any that a role rule puts in its place.
	roles := []*store.Role{place.Tree.Role(link.RoleID), linkRole(place.Tree.Gate(place.ID), link)}
	for _, role := range slices.Compact(roles) {
		grants, err := membership.StillGrants(v, link.CreatorID, link.CreatedAsAdmin, place, role)
		if err != nil {
			return "", err
		}
		if !grants {
			return StatusOrphaned, nil
		}
	}
	return StatusActive, nil
}
