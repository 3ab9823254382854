package asking

import (
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// WhereCanBan lists the communities where the caller may ban a contributor, oldest
// first. It leaves out those that a ban imposed on that very account has closed already.
func (s *Service) WhereCanBan(ctx context.Context, contributor store.ID, search string, args paging.Args) (*paging.Page[*store.Community], error) {
	v := engine.From(ctx)
	if err := v.Caller().RequireSignIn(); err != nil {
		return nil, err
	}
	roots, err := rootsToAskIn(v, nil)
	if fault.Is(err, fault.Forbidden) || contributor == v.Caller().UserID {
		return paging.Slice(nil, args, func(c *store.Community) string { return string(c.ID) })
	}
	if err != nil {
		return nil, err
	}
	query := v.DB().Where(store.Search(search, store.Names("communities"))).
		Where(`NOT EXISTS (SELECT 1 FROM bans WHERE bans.contributor_id = ? AND bans.origin_id IS NULL
			AND bans.community_id IN (communities.id, communities.parent_id, communities.root_id))`, contributor)
	if roots != nil {
		query = query.Where(store.In("root_id", roots))
	}
	return Where(v, query, args, func(place *facts.Place) (bool, error) {
		caller, err := decide.Ask(v).At(place).Standing()
		if err != nil || !caller.CanUnrecorded(authz.Grant) {
			return false, err
		}
		target, err := decide.Ask(v).About(contributor).At(place).Standing()
		return err == nil && ceiling.MayActOn(caller, target) == nil, err
	})
}
