package membership

import (
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// RequestsIn lists a community's applications or invitations, newest first. It
// needs GRANT, or for invitations COMMUNITY_INVITE.
func (s *Service) RequestsIn(ctx context.Context, community *store.Community, kind store.RequestKind, status *store.RequestStatus, args paging.Args) (*paging.Page[*store.Request], error) {
	v := engine.From(ctx)
	_, err := decide.Ask(v).AtCard(community).Require(authz.Grant)
	if kind == store.Invitation && fault.Is(err, fault.Forbidden) {
		_, err = decide.Ask(v).AtCard(community).Require(authz.Invite)
	}
	if err != nil {
		return nil, err
	}
	return consent.List(v, v.DB().Where("community_id = ? AND kind = ?", community.ID, kind), status, args)
}

// RequestsOf lists a contributor's own applications or invitations, newest
// first, to whoever acts for it and to acting admins.
func (s *Service) RequestsOf(ctx context.Context, contributor store.ID, kind store.RequestKind, status *store.RequestStatus, args paging.Args) (*paging.Page[*store.Request], error) {
	v := engine.From(ctx)
	actor, err := fault.Optional(v.Facts.Actor(contributor))
	if err != nil {
		return nil, err
	}
	own := actor != nil && v.Caller().Admin
	if actor != nil && !own {
		own, err = decide.ActsFor(v, actor, false)
		if err != nil {
			return nil, err
		}
	}
	if !own {
		return nil, fault.New(fault.Forbidden, "A contributor's requests are its own. Ask for yours under me.")
	}
	return consent.List(v, v.DB().Where(actor.OwnRequests()).Where("kind = ?", kind), status, args)
}
