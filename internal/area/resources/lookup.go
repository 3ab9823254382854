package resources

import (
	"context"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// Rows loads resources by ID, whoever is asking.
var Rows = cache.Rows(func(r *store.Resource) store.ID { return r.ID })

// In is the condition that a row of resources is attached to this very community.
func In(community store.ID) clause.Expression {
	return gorm.Expr("resources.id IN (SELECT resource_id FROM attachments WHERE community_id = ?)", community)
}

// InTree is the condition that a row of resources is attached anywhere in a root's tree.
func InTree(root store.ID) clause.Expression {
	return gorm.Expr("resources.id IN (SELECT resource_id FROM attachments WHERE root_id = ? AND ?)", root, store.NotInDeleted("attachments"))
}

// List pages through the resources that a query selects, oldest first. The
// caller must already have been found to have the right to see them.
func List(v *engine.View, query *gorm.DB, args paging.Args) (*paging.Page[*store.Resource], error) {
	page, err := paging.Query(query.Model(&store.Resource{}), args,
		paging.Order[*store.Resource]{Column: "resources.id", Key: func(r *store.Resource) string { return string(r.ID) }})
	if err != nil {
		return nil, err
	}
	for _, resource := range page.Nodes {
		ownGrants.Expect(v.Cache, resource.ID)
	}
	return page, nil
}

// AttachedTo lists a community's resources. It needs READ and a signed-in viewer.
func (s *Service) AttachedTo(ctx context.Context, c *store.Community, args paging.Args) (*paging.Page[*store.Resource], error) {
	v := engine.From(ctx)
	if _, err := decide.Ask(v).AtCard(c).Require(authz.Read); err != nil {
		return nil, err
	}
	return List(v, v.DB().Where(In(c.ID)), args)
}

// Of lists the resources that a user administers or reads, to them and to acting admins.
func (s *Service) Of(ctx context.Context, user *store.User, search string, args paging.Args) (*paging.Page[*store.Resource], error) {
	v := engine.From(ctx)
	if err := requireOwn(v, user); err != nil {
		return nil, err
	}
	query := v.DB().Where("id IN (SELECT resource_id FROM resource_grants WHERE user_id = ?)", user.ID)
	if search != "" {
		query = query.Where(store.Search(search, store.Names("resources")))
	}
	return List(v, query, args)
}

func requireOwn(v *engine.View, user *store.User) error {
	if caller := v.Caller(); caller.UserID != user.ID && !caller.Admin {
		return fault.New(fault.Forbidden, "A user's resources and requests are their own. Ask for yours under me.")
	}
	return nil
}

// Find returns a resource to those with access to it, and to signed-in holders
// of READ on a community that has it. To anyone else it is nil.
func (s *Service) Find(ctx context.Context, id store.ID) (*store.Resource, error) {
	resource, _, err := findWithAccess(engine.From(ctx), id)
	return fault.Optional(resource, err)
}

// findWithAccess returns a resource with the caller's access to it, or NOT_FOUND where Find returns nil.
func findWithAccess(v *engine.View, id store.ID) (*store.Resource, store.ResourceAccess, error) {
	resource, err := Rows.Get(v.Cache, id)
	if err != nil {
		return nil, "", err
	}
	if resource == nil || v.Caller().Anonymous() {
		return nil, "", fault.Missing("resource")
	}
	access, err := Access(v, id)
	if err != nil || access != store.NoAccess {
		return resource, access, err
	}
	attachments, err := attachmentsOf(v, id)
	if err != nil {
		return nil, "", err
	}
	for _, attachment := range attachments {
		if can, err := decide.LooksInto(v, attachment.CommunityID); can || err != nil {
			return resource, access, err
		}
	}
	return nil, "", fault.Missing("resource")
}

func attachmentsOf(v *engine.View, resource store.ID) ([]*store.Attachment, error) {
	attachments, err := store.All[store.Attachment](v.DB().Where("resource_id = ?", resource).Order("community_id"))
	for _, attachment := range attachments {
		v.Facts.ExpectPlaces(attachment.Location)
	}
	return attachments, err
}

// Holders returns the communities that have a resource, as far as the caller
// may know: for its admins all whose card they may see, and for anyone else
// those they are in and may READ.
func Holders(v *engine.View, resource store.ID) (ids []store.ID, err error) {
	access, err := Access(v, resource)
	if err != nil {
		return nil, err
	}
	attachments, err := attachmentsOf(v, resource)
	if err != nil {
		return nil, err
	}
	for _, attachment := range attachments {
		caller, err := fault.Optional(decide.Ask(v).In(attachment.CommunityID).Standing())
		if err != nil {
			return nil, err
		}
		if caller != nil && (access == store.AdminAccess || caller.Seat != nil && caller.Can(authz.Read)) {
			ids = append(ids, attachment.CommunityID)
		}
	}
	return ids, nil
}

// Communities pages through Holders, oldest first.
func (s *Service) Communities(ctx context.Context, resource *store.Resource, args paging.Args) (*paging.Page[*store.Community], error) {
	v := engine.From(ctx)
	ids, err := Holders(v, resource.ID)
	if err != nil {
		return nil, err
	}
	return community.List(v, v.DB().Where(store.In("id", ids)), args)
}
