package directory

import (
	"cmp"
	"context"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A Panel is a directory as the organization's admins see it.
type Panel struct {
	URL string

	directory *Directory
}

// Panel returns that of an organization. It needs UPDATE.
func (s *Service) Panel(ctx context.Context, organization *store.Community) (*Panel, error) {
	if _, err := decide.Ask(engine.From(ctx)).AtCard(organization).Require(authz.Update); err != nil {
		return nil, err
	}
	return &Panel{URL: s.URL(organization.ID), directory: &Directory{OrganizationID: organization.ID, service: s}}, nil
}

// ListOwner implements paging.Holder.
func (p *Panel) ListOwner() string { return string(p.directory.OrganizationID) }

// ActiveCount counts the people who are active.
func (p *Panel) ActiveCount(ctx context.Context) (int, error) {
	return count(p.directory.users(engine.From(ctx)).Where("active"))
}

// DeactivatedCount counts the others.
func (p *Panel) DeactivatedCount(ctx context.Context) (int, error) {
	return count(p.directory.users(engine.From(ctx)).Where("NOT active"))
}

// Groups pages through the groups whose names a search finds, oldest first.
func (p *Panel) Groups(v *engine.View, search string, args paging.Args) (*paging.Page[*store.DirectoryGroup], error) {
	query := p.directory.groups(v).Where(store.Search(search, store.Text("directory_groups", "name_key")))
	return paging.Query(query, args, paging.Order[*store.DirectoryGroup]{Column: "id", Key: func(g *store.DirectoryGroup) string { return string(g.ID) }})
}

// MemberCount counts a group's members, active or not.
func MemberCount(v *engine.View, group *store.DirectoryGroup) (int, error) {
	return count(membersOf(v, group.ID))
}

// A Use is a type of pass that follows a group, as the group's organization may know of it.
type Use struct {
	PassTypeID store.ID
	// Community is nil if the caller cannot see it.
	Community *store.Community
}

// Uses lists the types that follow a group.
func Uses(v *engine.View, group *store.DirectoryGroup) ([]*Use, error) {
	types, err := store.All[store.PassType](v.DB().Where("id IN (SELECT id FROM group_bindings WHERE group_id = ?)", group.ID).Order("id"))
	if err != nil {
		return nil, err
	}
	uses := make([]*Use, len(types))
	for i, t := range types {
		there, err := fault.Optional(decide.Ask(v).In(t.CommunityID).Standing())
		if err != nil {
			return nil, err
		}
		uses[i] = &Use{PassTypeID: t.ID}
		if there != nil {
			uses[i].Community = there.Place.Community
		}
	}
	return uses, nil
}

// GroupName returns the name of the group that a type follows, or nil if it has none. That is for
// holders of UPDATE where the type is, one of whom has chosen the group.
func GroupName(v *engine.View, t *store.PassType) (*string, error) {
	if manages, err := decide.Ask(v).In(t.CommunityID).Can(authz.Update); !manages || t.Source != store.FromDirectory {
		return nil, err
	}
	group, err := store.First[store.DirectoryGroup](v.DB().Where("id IN (SELECT group_id FROM group_bindings WHERE id = ?)", t.ID))
	if group == nil {
		return nil, err
	}
	return &group.Name, nil
}

// Withdraw stops a type from following a group, and so ends its passes. It needs UPDATE on the
// group's organization, and nothing where the type is: whoever made it may have left since.
func (s *Service) Withdraw(ctx context.Context, passType store.ID) error {
	return s.writer.Unlocked().Write(ctx, func(tx *write.Tx) error {
		binding, err := store.Find[store.GroupBinding](tx.DB(), passType)
		if err != nil {
			return err
		}
		group, manager, err := managedGroup(tx.View, cmp.Or(binding, &store.GroupBinding{}).GroupID)
		if err != nil {
			return err
		}
		if group == nil {
			return fault.Missing("use of a group")
		}
		tx.Lock(binding.Root())
		tx.Emit(Withdrawn, manager.Place.Location(), "", store.Data{"passTypeID": passType})
		return unbind(tx, gorm.Expr("id = ?", passType))
	})
}
