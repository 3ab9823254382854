package asking

import (
	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/store"
)

// A circle is some of the members of one tree.
type circle struct {
	root store.ID
	// community, if set, keeps the members of that one.
	community store.ID
	// role, if set, keeps its holders.
	role store.ID
	// alsoIn, if set, keeps those who are in that other tree too.
	alsoIn store.ID
}

func (c circle) whole() circle { return circle{root: c.root} }

// sample selects the circle by its narrowest index, in no order.
func (c circle) sample(db *gorm.DB, roleIsRare bool) *gorm.DB {
	query := db.Table("memberships m")
	switch {
	case c.role != "" && (roleIsRare || c.community == "" || c.community == c.root):
		// A cross join keeps SQLite from starting with all the members.
		query = db.Table("role_grants g CROSS JOIN memberships m").Where("g.role_id = ? AND m.id = g.membership_id", c.role)
		c.role = ""
	case c.community == "":
		query = query.Where("m.root_id = ?", c.root)
	}
	if c.community != "" {
		query = query.Where("m.community_id = ?", c.community)
	}
	return c.narrow(query.Select("m.contributor_id"))
}

// inOrder selects the circle along the index of its tree's members.
func (c circle) inOrder(db *gorm.DB, after string) *gorm.DB {
	query := db.Table("memberships m").Select("DISTINCT m.contributor_id").
		Where("m.root_id = ? AND m.contributor_id > ?", c.root, after).Order("m.contributor_id")
	if c.community != "" {
		query = query.Where("m.community_id = ?", c.community)
	}
	return c.narrow(query)
}

func (c circle) narrow(query *gorm.DB) *gorm.DB {
	if c.role != "" {
		query = query.Where("EXISTS (SELECT 1 FROM role_grants g WHERE g.membership_id = m.id AND g.role_id = ?)", c.role)
	}
	if c.alsoIn != "" {
		query = query.Where("EXISTS (SELECT 1 FROM memberships o WHERE o.root_id = ? AND o.contributor_id = m.contributor_id)", c.alsoIn)
	}
	return query
}
