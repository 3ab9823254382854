package asking

import (
	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/store"
)

// A memberSet describes some of the members of one tree, as a query would select them.
type memberSet struct {
	root store.ID
	// community, if set, keeps the members of that one.
	community store.ID
	// role, if set, keeps its holders.
	role store.ID
	// alsoIn, if set, keeps those who are in that other tree too.
	alsoIn store.ID
}

// whole returns the set of all the members of the same tree.
func (s memberSet) whole() memberSet { return memberSet{root: s.root} }

// unordered selects the set by its narrowest index, in no order.
func (s memberSet) unordered(db *gorm.DB, roleIsRare bool) *gorm.DB {
	query := db.Table("memberships m")
	switch {
	case s.role != "" && (roleIsRare || s.community == "" || s.community == s.root):
		// A cross join keeps SQLite from starting with all the members.
		query = db.Table("role_grants g CROSS JOIN memberships m").Where("g.role_id = ? AND m.id = g.membership_id", s.role)
		s.role = ""
	case s.community == "":
		query = query.Where("m.root_id = ?", s.root)
	}
	if s.community != "" {
		query = query.Where("m.community_id = ?", s.community)
	}
	return s.narrow(query.Select("m.contributor_id"))
}

// inOrder selects the set along the index of its tree's members.
func (s memberSet) inOrder(db *gorm.DB, after string) *gorm.DB {
	query := db.Table("memberships m").Select("DISTINCT m.contributor_id").
		Where("m.root_id = ? AND m.contributor_id > ?", s.root, after).Order("m.contributor_id")
	if s.community != "" {
		query = query.Where("m.community_id = ?", s.community)
	}
	return s.narrow(query)
}

func (s memberSet) narrow(query *gorm.DB) *gorm.DB {
	query = query.Where(store.NotInDeleted("m"))
	if s.role != "" {
		query = query.Where("EXISTS (SELECT 1 FROM role_grants g WHERE g.membership_id = m.id AND g.role_id = ?)", s.role)
	}
	if s.alsoIn != "" {
		query = query.Where("EXISTS (SELECT 1 FROM memberships o WHERE o.root_id = ? AND o.contributor_id = m.contributor_id AND ?)", s.alsoIn, store.NotInDeleted("o"))
	}
	return query
}
