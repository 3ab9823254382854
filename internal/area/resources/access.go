package resources

import (
	"context"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

var ownGrants = cache.ForRequest(func(ctx context.Context, db *gorm.DB, ids []store.ID) (map[store.ID]*store.ResourceGrant, error) {
	query := db.Where("user_id = ?", engine.From(ctx).Caller().UserID).Where(store.In("resource_id", ids))
	return store.Index(query, func(g *store.ResourceGrant) store.ID { return g.ResourceID })
}, nil)

// Access returns the caller's access to a resource. An acting admin is an admin of all, as is the installation's MANAGE.
func Access(v *engine.View, resource store.ID) (store.ResourceAccess, error) {
	if v.Caller().Operates() {
		return store.AdminAccess, nil
	}
	grant, err := ownGrants.Get(v.Cache, resource)
	if grant == nil {
		return store.NoAccess, err
	}
	return grant.Access, nil
}

func accessOf(v *engine.View, user, resource store.ID) (store.ResourceAccess, error) {
	grant, err := store.First[store.ResourceGrant](v.DB().Where("resource_id = ? AND user_id = ?", resource, user))
	if grant == nil {
		return store.NoAccess, err
	}
	return grant.Access, nil
}

func notAdmin() error {
	return fault.New(fault.Forbidden, "Only the resource's admins may do this. Ask one of them.")
}

// findAsAdmin returns a resource to its admins. It is FORBIDDEN to others who may see it.
func findAsAdmin(v *engine.View, id store.ID) (*store.Resource, error) {
	resource, access, err := findWithAccess(v, id)
	if err != nil {
		return nil, err
	}
	if access != store.AdminAccess {
		return nil, notAdmin()
	}
	return resource, nil
}

func admins(v *engine.View, resource store.ID) *gorm.DB {
	return v.DB().Model(&store.ResourceGrant{}).Where("resource_id = ? AND access = ?", resource, store.AdminAccess)
}

// Admins returns the IDs of a resource's admins, whoever is asking.
func Admins(v *engine.View, resource store.ID) (ids []store.ID, err error) {
	err = admins(v, resource).Pluck("user_id", &ids).Error
	return ids, err
}

// AdminsIn is Admins for those who are members of a community.
func AdminsIn(v *engine.View, resource, community store.ID) (ids []store.ID, err error) {
	err = admins(v, resource).Where("EXISTS (SELECT 1 FROM memberships WHERE contributor_id = user_id AND community_id = ? AND ?)",
		community, store.LiveMemberships(v.Now())).Pluck("user_id", &ids).Error
	return ids, err
}

// SetAccess sets a user's access, for the resource's admins and for a user who
// gives up their own. It is LAST_OWNER if no admin would be left, and
// FORBIDDEN to make a bot one.
func (s *Service) SetAccess(ctx context.Context, id, userID store.ID, access store.ResourceAccess) (*store.Resource, error) {
	return write.Change(ctx, s.writer.On(lockOf(id)), func(tx *write.Tx) (*store.Resource, error) {
		resource, own, err := findWithAccess(tx.View, id)
		if err != nil {
			return nil, err
		}
		givingUp := userID == tx.Caller().UserID && access == store.NoAccess
		if own != store.AdminAccess && !givingUp {
			return nil, notAdmin()
		}
		switch user, err := tx.Facts.User(userID); {
		case err != nil:
			return nil, err
		case user == nil:
			return nil, fault.Missing("user")
		case user.IsBot() && access == store.AdminAccess:
			return nil, fault.New(fault.Forbidden, "A bot cannot own anything, and so cannot be a resource's admin. Let it only read.")
		}
		before, err := accessOf(tx.View, userID, id)
		if err != nil || before == access {
			return resource, err
		}
		if before == store.AdminAccess {
			hasOtherAdmin, err := store.Exists(admins(tx.View, id).Where("user_id <> ?", userID))
			if err != nil {
				return nil, err
			}
			if !hasOtherAdmin {
				return nil, fault.New(fault.LastOwner, "The resource would be left without an admin. Make someone else its admin first, or delete it.")
			}
		}
		return resource, grant(tx, &store.ResourceGrant{ResourceID: id, UserID: userID, Access: access})
	})
}

func grant(tx *write.Tx, g *store.ResourceGrant) (err error) {
	tx.Lock(lockOf(g.ResourceID))
	tx.Emit(AccessChanged, store.Location{}, g.UserID, store.Data{"resourceID": g.ResourceID, "access": g.Access})
	if g.Access == store.NoAccess {
		err = tx.DB().Delete(g).Error
	} else {
		err = tx.DB().Clauses(clause.OnConflict{UpdateAll: true}).Create(g).Error
	}
	if err != nil {
		return err
	}
	return cancelInvalid(tx, tx.DB().Where("resource_id = ?", g.ResourceID))
}

// AccessList pages through a resource's admins and readers, for its admins.
func (s *Service) AccessList(ctx context.Context, resource *store.Resource, args paging.Args) (*paging.Page[*store.ResourceGrant], error) {
	v := engine.From(ctx)
	access, err := Access(v, resource.ID)
	if err != nil {
		return nil, err
	}
	if access != store.AdminAccess {
		return nil, notAdmin()
	}
	page, err := paging.Query(v.DB().Model(&store.ResourceGrant{}).Where("resource_id = ?", resource.ID), args,
		paging.Order[*store.ResourceGrant]{Column: "user_id", Key: func(g *store.ResourceGrant) string { return string(g.UserID) }})
	if err != nil {
		return nil, err
	}
	for _, g := range page.Nodes {
		v.Facts.ExpectActors(g.UserID)
	}
	return page, nil
}

// EraseUser ends a user's access. A resource that was theirs alone goes with them.
func EraseUser(tx *write.Tx, user *store.User) error {
	if err := consent.CancelAll(tx, tx.DB().Where("sender_id = ? AND resource_id IS NOT NULL", user.ID)); err != nil {
		return err
	}
	grants, err := store.All[store.ResourceGrant](tx.DB().Where("user_id = ?", user.ID))
	if err != nil {
		return err
	}
	for _, g := range grants {
		g.Access = store.NoAccess
		if err := grant(tx, g); err != nil {
			return err
		}
		abandoned, err := store.Exists(tx.DB().Model(&store.Resource{}).Where(`id = ? AND external_ref IS NULL
			AND NOT EXISTS (SELECT 1 FROM resource_grants WHERE resource_id = resources.id)
			AND NOT EXISTS (SELECT 1 FROM attachments WHERE resource_id = resources.id AND ?)`, g.ResourceID, store.NotInDeleted("attachments")))
		if err != nil {
			return err
		}
		if abandoned {
			if err := remove(tx, g.ResourceID); err != nil {
				return err
			}
		}
	}
	return nil
}

// MergeUser gives the user who remains the better of the two accesses to each resource.
func MergeUser(tx *write.Tx, from, into *store.User) error {
	grants, err := store.All[store.ResourceGrant](tx.DB().Where("user_id = ?", from.ID))
	if err != nil {
		return err
	}
	for _, g := range grants {
		had, err := accessOf(tx.View, into.ID, g.ResourceID)
		if err != nil {
			return err
		}
		if had == store.AdminAccess || had == g.Access {
			continue
		}
		g.UserID = into.ID
		if err := grant(tx, g); err != nil {
			return err
		}
	}
	return nil
}
