package bans

import (
	"context"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// List lists the bans imposed on a community, newest first. It needs GRANT.
func (s *Service) List(ctx context.Context, community *store.Community, args paging.Args) (*paging.Page[*store.Ban], error) {
	v := engine.From(ctx)
	if _, err := decide.Ask(v).AtCard(community).Require(authz.Grant); err != nil {
		return nil, err
	}
	return list(v, v.DB().Where("community_id = ?", community.ID), args)
}

// Inherited lists the bans imposed above a community, newest first. It needs GRANT
// there, and leaves out those that List would not show the caller where they were imposed.
func (s *Service) Inherited(ctx context.Context, community *store.Community, args paging.Args) (*paging.Page[*store.Ban], error) {
	v := engine.From(ctx)
	caller, err := decide.Ask(v).AtCard(community).Require(authz.Grant)
	if err != nil {
		return nil, err
	}
	at := caller.Place.Location()
	var listed []store.ID
	for _, above := range []store.ID{at.RootID, at.BranchID} {
		if above == "" || above == community.ID {
			continue
		}
		lists, err := decide.Ask(v).In(above).Can(authz.Grant)
		if err != nil {
			return nil, err
		}
		if lists {
			listed = append(listed, above)
		}
	}
	return list(v, v.DB().Where(store.In("community_id", listed)), args)
}

// list leaves out the copies of bans, which would tie accounts together.
func list(v *engine.View, query *gorm.DB, args paging.Args) (*paging.Page[*store.Ban], error) {
	page, err := paging.Query(query.Model(&store.Ban{}).Where("origin_id IS NULL"), args, paging.Order[*store.Ban]{
		Column: "id", Descending: true, Key: func(ban *store.Ban) string { return string(ban.ID) },
	})
	if err != nil {
		return nil, err
	}
	for _, ban := range page.Nodes {
		v.Facts.ExpectActors(ban.ContributorID, ban.CreatorID)
	}
	return page, nil
}
