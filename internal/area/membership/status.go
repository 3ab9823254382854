package membership

import (
	"context"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// A Status is where someone stands with a community.
type Status string

// The statuses that myMembershipStatus gives.
const (
	StatusNotMember          Status = "NOT_MEMBER"
	StatusApplicationPending Status = "APPLICATION_PENDING"
	StatusInvitationPending  Status = "INVITATION_PENDING"
	StatusMember             Status = "MEMBER"
	StatusRestricted         Status = "RESTRICTED"
	StatusBanned             Status = "BANNED"
)

// Status says where the caller, or someone they act for, stands with a community.
func (s *Service) Status(ctx context.Context, community *store.Community, contributor store.ID) (Status, error) {
	v := engine.From(ctx)
	standing, err := decide.Ask(v).For(contributor).AtCard(community).Standing()
	switch {
	case err != nil:
		return "", err
	case standing.Banned:
		return StatusBanned, nil
	case standing.Seat != nil && standing.Restricted:
		return StatusRestricted, nil
	case standing.Seat != nil:
		return StatusMember, nil
	}
	request, err := openRequest(v, standing)
	switch {
	case err != nil:
		return "", err
	case request == nil:
		return StatusNotMember, nil
	case request.Kind == store.Invitation:
		return StatusInvitationPending, nil
	default:
		return StatusApplicationPending, nil
	}
}

// OwnRequest returns the open invitation or application, in a community, of the
// caller or someone they act for. It is nil if there is none.
func (s *Service) OwnRequest(ctx context.Context, community *store.Community, contributor store.ID) (*store.Request, error) {
	v := engine.From(ctx)
	standing, err := decide.Ask(v).For(contributor).AtCard(community).Standing()
	if err != nil {
		return nil, err
	}
	return openRequest(v, standing)
}

// DeniedApplication returns the last request that would have let the caller, or someone
// they act for, into a community, if it is an application that was denied. It is nil for a member.
func (s *Service) DeniedApplication(ctx context.Context, community *store.Community, contributor store.ID) (*store.Request, error) {
	v := engine.From(ctx)
	standing, err := decide.Ask(v).For(contributor).AtCard(community).Standing()
	if err != nil || standing.Actor.ID == "" || standing.Seat != nil {
		return nil, err
	}
	last, err := store.First[store.Request](v.DB().Where(standing.Actor.OwnRequests()).Where("community_id = ?", community.ID).Order("id DESC"))
	if last == nil || last.Kind != store.Application || last.State != store.Denied {
		return nil, err
	}
	return last, nil
}

// RepresentedInvitations returns the open invitations to a community of the organizations
// and bots that the caller acts for, oldest first. Someone banned there acts for nobody.
func (s *Service) RepresentedInvitations(ctx context.Context, community *store.Community) ([]*store.Request, error) {
	v := engine.From(ctx)
	caller, err := decide.Ask(v).AtCard(community).Standing()
	if err != nil || caller.Banned {
		return nil, err
	}
	represented, err := decide.Represented(v)
	if len(represented) == 0 {
		return nil, err
	}
	ids := make([]store.ID, len(represented))
	for i, actor := range represented {
		ids[i] = actor.ID
	}
	return store.All[store.Request](v.DB().Where("community_id = ? AND kind = ?", community.ID, store.Invitation).
		Where(store.In("contributor_id", ids)).Where(store.WithStatus(store.Open, v.Now())).Order("id"))
}

// openRequestsKey is what a view remembers a contributor's open requests under.
type openRequestsKey store.ID

// openRequest returns the actor's open request at the standing's place, or nil. It
// prefers an invitation, since the actor can act on that.
func openRequest(v *engine.View, standing *decide.Standing) (found *store.Request, err error) {
	if standing.Actor.ID == "" {
		return nil, nil
	}
	actor := standing.Actor
	open, err := cache.Remember(v.Cache, openRequestsKey(actor.ID), func() ([]*store.Request, error) {
		return store.All[store.Request](v.DB().Where(actor.OwnRequests()).Where(store.WithStatus(store.Open, v.Now())))
	})
	if err != nil {
		return nil, err
	}
	for _, request := range open {
		if request.CommunityID == standing.Place.ID && (found == nil || request.Kind == store.Invitation) {
			found = request
		}
	}
	return found, nil
}
