package facts

import (
	"context"
	"slices"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/preferences"
)

// Tree returns the settings and rules of a root, or NOT_FOUND.
func (f Reader) Tree(root store.ID) (*Tree, error) {
	tree, err := trees.Get(f.cache, root)
	if err != nil {
		return nil, err
	}
	if tree == nil {
		return nil, fault.Missing("community")
	}
	return tree.compiled(), nil
}

var trees = cache.Loader[*Tree]{
	Topic: cache.Trees,
	Load:  loadTrees,
	Bytes: treeBytes,
}

// treeBytes estimates the size that a tree will have once it is compiled. A permission
// becomes a rule or two, which each credential that has them only points to.
func treeBytes(t *Tree) int {
	const permissionBytes, attachmentBytes, idBytes, membershipBytes = 700, 40, 56, 100
	total := 1000 + 400*(len(t.Roles)+len(t.Policies))
	for _, role := range t.Roles {
		total += permissionBytes*len(role.OwnPermissions) + attachmentBytes*len(t.Lineage(role))
	}
	for _, policy := range t.Policies {
		bound := len(policy.UserIDs) + len(policy.RoleIDs) + len(policy.MemberOfIDs)
		total += permissionBytes*len(policy.OwnPermissions) + (attachmentBytes+idBytes)*bound + membershipBytes*len(policy.MemberOfIDs)
	}
	for _, value := range t.Preferences {
		total += 400 + 500*len(value.IDs())
	}
	for _, g := range t.Gates {
		total += g.Bytes()
	}
	return total
}

// packIDs is cache.Pack for a list, which it also cuts to size.
func packIDs(ids *[]store.ID) {
	*ids = slices.Clone(*ids)
	fields := make([]*string, len(*ids))
	for i := range *ids {
		fields[i] = (*string)(&(*ids)[i])
	}
	cache.Pack(fields...)
}

func loadTrees(_ context.Context, db *gorm.DB, roots []store.ID) (map[store.ID]*Tree, error) {
	settings := make(map[store.ID]*Settings, len(roots))
	for _, root := range roots {
		settings[root] = &Settings{RootID: root, Preferences: preferences.Values{}}
	}
	var id store.ID
	var kind store.CommunityKind
	kinds := db.Table("communities").Select("id", "kind").Where(store.In("id", roots))
	if err := store.Each(kinds, func() { settings[id].Kind = kind }, &id, &kind); err != nil {
		return nil, err
	}
	roles, err := store.Scan[store.Role](db.Where(store.In("root_id", roots)).Order("position, id"))
	if err != nil {
		return nil, err
	}
	for _, role := range roles {
		cache.Pack((*string)(&role.ID), (*string)(&role.RootID), (*string)(&role.InheritsID), &role.Name, &role.NameKey, &role.Colour)
		settings[role.RootID].Roles = append(settings[role.RootID].Roles, role)
	}
	values, err := store.Scan[store.Preference](db.Where(store.In("hub_id", roots)))
	if err != nil {
		return nil, err
	}
	for _, value := range values {
		settings[value.HubID].Preferences[value.Type] = value.Value
	}
	policies, err := store.Scan[store.Policy](db.Where(store.In("root_id", roots)).Order("id"))
	if err != nil {
		return nil, err
	}
	for _, policy := range policies {
		packIDs(&policy.UserIDs)
		settings[policy.RootID].Policies = append(settings[policy.RootID].Policies, policy)
	}
	if err := loadGates(db, roots, settings); err != nil {
		return nil, err
	}
	found := make(map[store.ID]*Tree, len(roots))
	for root, s := range settings {
		exists := s.Kind != "" && len(s.Roles) > 0
		if exists {
			found[root] = newTree(*s)
		}
	}
	return found, nil
}
