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
	"github.com/kith-server/kith/internal/batch"
	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/store"
)

var attachments = &batch.Loader[[]store.ID]{Load: func(v *privileges.View, ids []store.ID) (map[store.ID][]store.ID, error) {
	rows, err := store.All[store.Attachment](v.DB().Where(store.In("resource_id", ids)))
	found := map[store.ID][]store.ID{}
	for _, row := range rows {
		found[row.ResourceID] = append(found[row.ResourceID], row.CommunityID)
		v.ExpectPlaces(row.Location)
	}
	return found, err
}}

// AttachedTo returns every community that has a resource. It checks no privilege.
func AttachedTo(v *privileges.View, resource store.ID) ([]store.ID, error) {
	return attachments.Get(v, resource)
}

// ExpectResources says that questions about a page of resources are coming. Saying so again costs nothing.
func ExpectResources(v *privileges.View, page *paging.Page[*store.Resource]) {
	_, _ = privileges.Remember(v, page, func() (bool, error) {
		for _, resource := range page.Nodes {
			expectResource(v, resource.ID)
		}
		return true, nil
	})
}

func expectResource(v *privileges.View, id store.ID) {
	attachments.Expect(v, id)
	resources.Rows.Expect(v, id)
}

// attachedAt returns a resource if this very community has it, and otherwise nil.
func attachedAt(v *privileges.View, community, id store.ID) (*store.Resource, error) {
	holders, err := AttachedTo(v, id)
	if !slices.Contains(holders, community) {
		return nil, err
	}
	return resources.Rows.Get(v, id)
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

// uses reports whether a standing has READ, or any application-defined action.
func uses(standing *privileges.Standing) bool {
	actions := append(NamedActions(standing.Place.Tree), authz.Read, authz.All)
	return slices.ContainsFunc(actions, func(action authz.Action) bool { return Allows(standing, action) })
}

// Resources lists, oldest first, the resources of the context's community that
// its user may read or use. It lists none unless the caller may READ there.
func (s *Service) Resources(ctx context.Context, c *UserContext, args paging.Args) (*paging.Page[*store.Resource], error) {
	v := privileges.From(ctx)
	readable, err := v.Can(c.place.ID, authz.Read)
	if err != nil {
		return nil, err
	}
	if !readable {
		return paging.Slice(nil, args, resourceKey)
	}
	return Which(v, v.DB().Where(resources.In(c.place.ID)), args, func(resource *store.Resource) (bool, error) {
		standing, err := c.subject.At(v, c.place, privileges.Circumstances{Environment: c.Environment, Resource: Describe(resource, nil)})
		return err == nil && uses(standing), err
	})
}

// Which pages through the resources that a query selects and a test passes.
func Which(v *privileges.View, query *gorm.DB, args paging.Args, test func(*store.Resource) (bool, error)) (*paging.Page[*store.Resource], error) {
	query = query.Session(&gorm.Session{})
	return paging.Sift(func(after string, most int) ([]*store.Resource, error) {
		rows, err := store.All[store.Resource](query.Where("id > ?", after).Order("id").Limit(most))
		for _, row := range rows {
			attachments.Expect(v, row.ID)
		}
		return rows, err
	}, args, resourceKey, test)
}

func resourceKey(resource *store.Resource) string { return string(resource.ID) }
