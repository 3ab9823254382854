package directory

import (
	"context"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// A Key is something by which an index finds people or groups.
type Key string

// The keys. A name is a userName, or a group's displayName.
const (
	ByID         Key = "id"
	ByName       Key = "name_key"
	ByExternalID Key = "external_ref"
	ByEmail      Key = "email_key"
)

// A Query picks some of a directory's people or groups. They come oldest first.
type Query struct {
	// Key, if set, must have the Value.
	Key   Key
	Value string
	// After is the ID to go on from, and Skip how many to pass over.
	After       store.ID
	Skip, Limit int
}

// narrow lets the key's index choose the rows, whatever the planner believes of the organization's size.
func (q Query) narrow(rows *gorm.DB, d *Directory, table string) *gorm.DB {
	switch q.Key {
	case ByID:
		return rows.Where("id = ?", q.Value)
	case ByEmail:
		return rows.Where("id IN (SELECT person_id FROM directory_emails WHERE email_key = ?)", Fold(q.Value))
	case ByName:
		q.Value = string(Fold(q.Value))
	case "":
		return rows
	}
	return rows.Where("id IN (SELECT id FROM "+table+" WHERE "+string(q.Key)+" = ? AND community_id = ?)", q.Value, d.OrganizationID)
}

func (q Query) page(rows *gorm.DB) *gorm.DB {
	if q.After != "" {
		rows = rows.Where("id > ?", q.After)
	}
	return rows.Order("id").Offset(q.Skip).Limit(q.Limit)
}

// Users returns the people whom a query picks, active or not.
func (d *Directory) Users(ctx context.Context, q Query) ([]*store.DirectoryUser, error) {
	return store.All[store.DirectoryUser](q.page(q.narrow(d.users(engine.From(ctx)), d, "directory_users")))
}

// Groups returns the groups that a query picks.
func (d *Directory) Groups(ctx context.Context, q Query) ([]*store.DirectoryGroup, error) {
	return store.All[store.DirectoryGroup](q.page(q.narrow(d.groups(engine.From(ctx)), d, "directory_groups")))
}

// CountUsers counts all the people.
func (d *Directory) CountUsers(ctx context.Context) (int, error) {
	return count(d.users(engine.From(ctx)))
}

// CountGroups counts all the groups.
func (d *Directory) CountGroups(ctx context.Context) (int, error) {
	return count(d.groups(engine.From(ctx)))
}

func count(rows *gorm.DB) (int, error) {
	var n int64
	err := rows.Count(&n).Error
	return int(n), err
}

// GroupsOf returns the groups that each of some people is in, with their IDs and names alone.
func (d *Directory) GroupsOf(ctx context.Context, people []store.ID) (map[store.ID][]store.DirectoryGroup, error) {
	found := map[store.ID][]store.DirectoryGroup{}
	var person store.ID
	var group store.DirectoryGroup
	query := engine.From(ctx).DB().Raw(`SELECT m.person_id, g.id, g.name FROM directory_members m CROSS JOIN directory_groups g
		WHERE ? AND g.id = m.group_id AND g.community_id = ? ORDER BY g.id`, store.In("m.person_id", people), d.OrganizationID)
	return found, store.Each(query, func() { found[person] = append(found[person], group) }, &person, &group.ID, &group.Name)
}

// Members returns the IDs of the members of a group that Groups has returned. With among, it looks only at those people.
func (d *Directory) Members(ctx context.Context, group store.ID, among []store.ID) ([]store.ID, error) {
	return membersAmong(engine.From(ctx), group, among)
}

func membersAmong(v *engine.View, group store.ID, among []store.ID) (ids []store.ID, err error) {
	query := membersOf(v, group)
	if among != nil {
		query = query.Where(store.In("person_id", among))
	}
	return ids, query.Order("person_id").Pluck("person_id", &ids).Error
}

func membersOf(v *engine.View, group store.ID) *gorm.DB {
	return v.DB().Model(&store.DirectoryMember{}).Where("group_id = ?", group)
}
