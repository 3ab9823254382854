package audit

import (
	"context"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// People searches the names of the users and organizations that some event of a community's
// log is by or about, members or not. It needs UPDATE. An empty search finds nobody.
func People(ctx context.Context, community *store.Community, search string, args paging.Args) ([]store.Contributor, error) {
	v := engine.From(ctx)
	events, owner, err := eventsOf(v, community)
	if err != nil {
		return nil, err
	}
	if search == "" {
		return []store.Contributor{}, nil
	}
	events = events.Where(owner.Column+" = ?", owner.Value).Session(&gorm.Session{})
	query := v.DB().Model(&store.ContributorRow{}).
		Where("contributors.id IN (? UNION ?)", events.Select("actor_id"), events.Select("subject_id")).
		Where(`(EXISTS (SELECT 1 FROM users u WHERE u.id = contributors.id AND u.deleted_at IS NULL AND ?)
			OR EXISTS (SELECT 1 FROM communities o WHERE o.id = contributors.id AND ?))`,
			store.Search(search, store.Names("u")), store.Search(search, store.Names("o")))
	page, err := paging.Query(query, args, paging.Order[*store.ContributorRow]{
		Column: "contributors.id", Key: func(c *store.ContributorRow) string { return string(c.ID) },
	})
	if err != nil {
		return nil, err
	}
	ids := make([]store.ID, len(page.Nodes))
	for i, row := range page.Nodes {
		ids[i] = row.ID
	}
	return v.Facts.Contributors(ids)
}
