package asking

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/resources"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

var attachments = cache.ForRequest(loadAttachments, func(holders []store.Location) (keys []cache.Key) {
	for _, at := range holders {
		place := facts.PlaceKeys(at)
		keys = append(keys, place[:]...)
	}
	return keys
})

func loadAttachments(_ context.Context, db *gorm.DB, ids []store.ID) (map[store.ID][]store.Location, error) {
	rows, err := store.All[store.Attachment](db.Where(store.In("resource_id", ids)))
	if err != nil {
		return nil, err
	}
	found := map[store.ID][]store.Location{}
	for _, row := range rows {
		found[row.ResourceID] = append(found[row.ResourceID], row.Location)
	}
	return found, nil
}

// AttachedTo returns every community that has a resource. It checks no privilege.
func AttachedTo(v *engine.View, resource store.ID) ([]store.ID, error) {
	holders, err := attachments.Get(v.Cache, resource)
	if err != nil {
		return nil, err
	}
	ids := make([]store.ID, len(holders))
	for i, at := range holders {
		ids[i] = at.CommunityID
	}
	return ids, nil
}

// ExpectResources says that questions about a page of resources are coming. Saying so again costs nothing.
func ExpectResources(v *engine.View, page *paging.Page[*store.Resource]) {
	// Remember runs this once for each page. It has no result, and cannot fail.
	_, _ = cache.Remember(v.Cache, page, func() (bool, error) {
		for _, resource := range page.Nodes {
			expectResource(v, resource.ID)
		}
		return true, nil
	})
}

func expectResource(v *engine.View, id store.ID) {
	attachments.Expect(v.Cache, id)
	resources.Rows.Expect(v.Cache, id)
}

// attachedAt returns a resource if this very community has it, and otherwise nil.
func attachedAt(v *engine.View, community, id store.ID) (*store.Resource, error) {
	holders, err := AttachedTo(v, id)
	if err != nil || !slices.Contains(holders, community) {
		return nil, err
	}
	return resources.Rows.Get(v.Cache, id)
}

// ResourceName returns the ID by which a host application knows a resource.
func ResourceName(resource *store.Resource) string {
	return cmp.Or(string(resource.ExternalRef), string(resource.ID))
}

// Describe returns a resource as conditions see it, with its stored properties
// under any that a request gives.
func Describe(resource *store.Resource, given map[string]any) map[string]any {
	properties := map[string]any{}
	maps.Copy(properties, resource.Properties)
	maps.Copy(properties, given)
	return map[string]any{"type": resource.Type, "id": ResourceName(resource), "properties": properties}
}

// mayUseResources reports whether a standing has READ, or any application-defined action.
func mayUseResources(standing *decide.Standing) bool {
	actions := append(NamedActions(standing.Place.Tree), authz.Read, authz.All)
	return slices.ContainsFunc(actions, standing.CanUnrecorded)
}

// Resources lists, oldest first, the resources of the context's community that
// its user may read or use. It lists none unless the caller may READ there.
func (s *Service) Resources(ctx context.Context, c *UserContext, args paging.Args) (*paging.Page[*store.Resource], error) {
	v := engine.From(ctx)
	readable, err := decide.LooksInto(v, c.place.ID)
	if err != nil {
		return nil, err
	}
	if !readable {
		return paging.Slice(nil, args, resourceKey)
	}
	return Which(v, v.DB().Where(resources.In(c.place.ID)), args, func(resource *store.Resource) (bool, error) {
		standing, err := c.subject.At(v, c.place, decide.Circumstances{Environment: c.Environment, Resource: Describe(resource, nil)})
		if err != nil {
			return false, err
		}
		return mayUseResources(standing), nil
	})
}

// Which pages through the resources that a query selects and a test passes.
func Which(v *engine.View, query *gorm.DB, args paging.Args, test func(*store.Resource) (bool, error)) (*paging.Page[*store.Resource], error) {
	query = query.Session(&gorm.Session{})
	return paging.Sift(func(after string, most int) ([]*store.Resource, error) {
		rows, err := store.All[store.Resource](query.Where("id > ?", after).Order("id").Limit(most))
		if err != nil {
			return nil, err
		}
		for _, row := range rows {
			attachments.Expect(v.Cache, row.ID)
		}
		return rows, nil
	}, args, resourceKey, test)
}

func resourceKey(resource *store.Resource) string { return string(resource.ID) }
