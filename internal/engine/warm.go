package engine

import (
	"context"

	"github.com/kith-server/kith/internal/store"
)

const (
	warmPage = 250
	// warmShare is how much of the cache is filled before anyone has asked.
	warmShare = 0.25
)

// Warm loads communities and their trees into the cache, newest first, until there are no
// more or a quarter of it is in use. Many to a statement, they cost a fraction of what they
// would as requests came to miss them. A server calls it once, and serves meanwhile.
func (e *Engine) Warm(ctx context.Context) error {
	var last store.ID
	for e.Cache.Filled() < warmShare {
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
		if err := v.Facts.Preload(ids); err != nil {
			return err
		}
	}
	return nil
}
