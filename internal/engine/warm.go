package engine

import (
	"context"
	"slices"
	"time"

	"github.com/kith-server/kith/internal/engine/callers"
	"github.com/kith-server/kith/internal/store"
)

const (
	warmPage = 500
	// These are the shares of the cache at which Warm stops loading communities, and then callers.
	communitiesShare, callersShare = 0.25, 0.75
	// Callers are loaded if they came within recently, up to maxWarmCallers of them.
	recently       = 24 * time.Hour
	maxWarmCallers = 500_000
)

// Warm loads into the cache what requests are likely to need: the newest communities, and
// then those who called last. Many to a statement, they cost a fraction of what they would
// as requests came to miss them. A server calls it once, and serves meanwhile.
func (e *Engine) Warm(ctx context.Context) error {
	if err := e.warmCommunities(ctx); err != nil {
		return err
	}
	return e.warmCallers(ctx)
}

func (e *Engine) warmCommunities(ctx context.Context) error {
	var last store.ID
	for e.Cache.Filled() < communitiesShare {
		system, err := e.System(ctx)
		if err != nil {
			return err
		}
		v := From(system)
		query := v.DB().Table("communities").Order("id DESC").Limit(warmPage)
		if last != "" {
			query = query.Where("id < ?", last)
		}
		var ids []store.ID
		if err := store.Each(query.Select("id"), func() { ids = append(ids, last) }, &last); err != nil || len(ids) == 0 {
			return err
		}
		if err := v.Facts.PreloadPlaces(ids); err != nil {
			return err
		}
	}
	return nil
}

func (e *Engine) warmCallers(ctx context.Context) error {
	var hashes []store.ID
	var hash store.ID
	query := e.store.Read(ctx).Table("access_tokens").Select("hash").
		Where("used_at > ?", e.Now().Add(-recently)).Order("used_at DESC").Limit(maxWarmCallers)
	if err := store.Each(query, func() { hashes = append(hashes, hash) }, &hash); err != nil {
		return err
	}
	for page := range slices.Chunk(hashes, warmPage) {
		if e.Cache.Filled() >= callersShare {
			break
		}
		if err := e.preloadCallers(ctx, page); err != nil {
			return err
		}
	}
	return nil
}

func (e *Engine) preloadCallers(ctx context.Context, tokenHashes []store.ID) error {
	system, err := e.System(ctx)
	if err != nil {
		return err
	}
	v := From(system)
	users, err := callers.Preload(v.Cache, tokenHashes)
	if err != nil {
		return err
	}
	return v.Facts.PreloadActors(users)
}
