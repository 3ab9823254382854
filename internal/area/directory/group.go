package directory

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A GroupChange creates or changes a group.
type GroupChange struct {
	// ID is empty for a new one. A field that is nil is left as it is.
	ID               store.ID
	Name, ExternalID *string
	// Members says of some people whether they are to be in it. With Only, nobody else is.
	Members map[store.ID]bool
	Only    bool
}

// SaveGroup stores a group, and gives and ends its members' passes. A name that another group has is
// ALREADY_EXISTS. It refuses before it changes anything, and then goes by batches, those who leave first.
func (d *Directory) SaveGroup(ctx context.Context, in GroupChange) (*store.DirectoryGroup, error) {
	var joining, leaving []store.ID
	for _, person := range slices.Sorted(maps.Keys(in.Members)) {
		if in.Members[person] {
			joining = append(joining, person)
		} else {
			leaving = append(leaving, person)
		}
	}
	if err := d.requireKnown(engine.From(ctx), joining); err != nil {
		return nil, err
	}
	group, err := change(ctx, d, func(tx *write.Tx) (*store.DirectoryGroup, error) { return d.storeGroup(tx, in) })
	if err != nil {
		return nil, err
	}
	if in.Only {
		if leaving, err = membersAmong(engine.From(ctx), group.ID, nil); err != nil {
			return nil, err
		}
		leaving = slices.DeleteFunc(leaving, func(person store.ID) bool { return in.Members[person] })
	}
	if err := d.move(ctx, group.ID, leaving, false); err != nil {
		return nil, err
	}
	return group, d.move(ctx, group.ID, joining, true)
}

// requireKnown refuses anyone whom this directory has never had. Someone it has deleted
// passes, and is then left out, so that a stale list still takes others out.
func (d *Directory) requireKnown(v *engine.View, people []store.ID) error {
	known := map[store.ID]bool{}
	var id, organization store.ID
	rows := v.DB().Table("directory_users").Select("id", "community_id").Where(store.In("id", people))
	if err := store.Each(rows, func() { known[id] = organization == d.OrganizationID }, &id, &organization); err != nil {
		return err
	}
	for _, person := range people {
		if !known[person] {
			return fault.Input("members", "This directory has no user with the id %.100q. A group holds users, and no other groups.", person)
		}
	}
	return nil
}

func (d *Directory) findGroup(v *engine.View, id store.ID) (*store.DirectoryGroup, error) {
	group, err := store.Find[store.DirectoryGroup](d.groups(v), id)
	if group == nil && err == nil {
		return nil, fault.Missing("group")
	}
	return group, err
}

func (d *Directory) storeGroup(tx *write.Tx, in GroupChange) (group *store.DirectoryGroup, err error) {
	group = &store.DirectoryGroup{ID: store.NewID(), CommunityID: d.OrganizationID, CreatedAt: tx.Now()}
	if in.ID != "" {
		if group, err = d.findGroup(tx.View, in.ID); err != nil {
			return nil, err
		}
	}
	var form validation.Form
	group.Name = form.Required("displayName", *cmp.Or(in.Name, &group.Name), maxKey)
	group.NameKey, group.ModifiedAt = Fold(group.Name), tx.Now()
	if in.ExternalID != nil {
		group.ExternalRef = store.Key(form.Optional("externalId", *in.ExternalID, maxKey))
	}
	if form.Err != nil {
		return nil, form.Err
	}
	taken, err := store.Exists(d.groups(tx.View).Where("name_key = ? AND id <> ?", group.NameKey, group.ID))
	if err != nil {
		return nil, err
	}
	if taken {
		return nil, fault.New(fault.AlreadyExists, "Another group in this directory has that displayName.").With("field", "displayName")
	}
	return group, tx.DB().Clauses(clause.OnConflict{UpdateAll: true}).Create(group).Error
}

// move puts some people in a group, or takes them out.
func (d *Directory) move(ctx context.Context, group store.ID, people []store.ID, in bool) error {
	for len(people) > 0 {
		done, err := change(ctx, d, func(tx *write.Tx) (int, error) { return d.moveSome(tx, group, people, in) })
		if err != nil {
			return err
		}
		people = people[done:]
	}
	return nil
}

// moveSome moves the first of some people, as many as one write has time for, and returns how many that was.
func (d *Directory) moveSome(tx *write.Tx, group store.ID, people []store.ID, in bool) (int, error) {
	if _, err := d.findGroup(tx.View, group); err != nil {
		return 0, err
	}
	types, err := boundTypes(tx, gorm.Expr("group_id = ?", group))
	if err != nil {
		return 0, err
	}
	people = people[:min(len(people), write.Batch/max(1, len(types)))]
	rows, err := peopleByID(tx, people)
	if err != nil {
		return 0, err
	}
	var members []*store.DirectoryMember
	rows = slices.DeleteFunc(rows, func(row *store.DirectoryUser) bool { return row.CommunityID != d.OrganizationID || row.Deleted })
	for _, row := range rows {
		members = append(members, &store.DirectoryMember{GroupID: group, PersonID: row.ID})
	}
	if err := membersOf(tx.View, group).Where(store.In("person_id", people)).Delete(&store.DirectoryMember{}).Error; err != nil {
		return 0, err
	}
	if in {
		if err := store.InsertAll(tx.DB(), members); err != nil {
			return 0, err
		}
	}
	return len(people), align(tx, types, rows, in)
}

func peopleByID(tx *write.Tx, ids []store.ID) ([]*store.DirectoryUser, error) {
	return store.All[store.DirectoryUser](tx.DB().Omit("attributes").Where(store.In("id", ids)).Order("id"))
}

// DeleteGroup takes everyone out of a group, and deletes it. The types of pass that named it stay, with no group.
func (d *Directory) DeleteGroup(ctx context.Context, id store.ID) error {
	if _, err := d.SaveGroup(ctx, GroupChange{ID: id, Only: true}); err != nil {
		return err
	}
	_, err := change(ctx, d, func(tx *write.Tx) (any, error) {
		if err := unbind(tx, gorm.Expr("group_id = ?", id)); err != nil {
			return nil, err
		}
		return nil, tx.DB().Delete(&store.DirectoryGroup{ID: id}).Error
	})
	return err
}
