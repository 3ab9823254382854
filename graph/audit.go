package graph

import (
	"context"

	"github.com/kith-server/kith/internal/area/audit"
	"github.com/kith-server/kith/internal/store"
)

func (r communityResolver) AuditLogCSV(ctx context.Context, c *store.Community, filter *audit.Filter, after *string) (*audit.Export, error) {
	return audit.CSV(ctx, c, filter, after)
}

func (r communityResolver) AuditLogPeople(ctx context.Context, c *store.Community, search string, first *int) ([]store.Contributor, error) {
	return audit.People(ctx, c, search, page(first, nil))
}
