package store

import (
	"fmt"
	"slices"

	"gorm.io/gorm"
)

// ClearBatch is the most rows that one call of ClearSome removes or changes.
const ClearBatch = 500

// ClearSome removes a batch of a deletion's rows, and with the last of them the deletion
// itself. No row goes before those that refer to it, so the database has nothing to cascade to.
func (tx *Tx) ClearSome(d *Deletion) error {
	if t := tx.store.table(d.Table); t == nil || !slices.Contains(t.Columns, d.Column) {
		return fmt.Errorf("a deletion names the column %s.%s, which there is not", d.Table, d.Column)
	}
	c := &clearing{store: tx.store, db: tx.DB, room: ClearBatch}
	if err := c.clear(reference{Column: Column{d.Table, d.Column}, onDelete: cascade}, []ID{d.ID}); err != nil || c.room == 0 {
		return err
	}
	return tx.DB.Delete(d).Error
}

// A clearing is one batch. While it has room for more rows, it has left none behind.
type clearing struct {
	store *Store
	db    *gorm.DB
	room  int
}

// clear does to the rows that refer to some IDs what deleting those would, as far as there is room.
func (c *clearing) clear(r reference, ids []ID) error {
	referrers := c.store.referrers(r.Table)
	if r.onDelete == setNull || len(referrers) == 0 {
		return c.clearLeaves(r, ids)
	}
	var found []ID
	query := c.db.Raw("SELECT id FROM "+r.Table+" WHERE ? LIMIT ?", In(r.Name, ids), c.room)
	if err := query.Scan(&found).Error; err != nil || len(found) == 0 {
		return err
	}
	for _, referrer := range referrers {
		if err := c.clear(referrer, found); err != nil || c.room == 0 {
			return err
		}
	}
	found = found[:min(len(found), c.room)]
	c.room -= len(found)
	return c.db.Exec("DELETE FROM "+r.Table+" WHERE ?", In("id", found)).Error
}

// clearLeaves is clear for rows that take no others with them.
func (c *clearing) clearLeaves(r reference, ids []ID) error {
	key := Quote(c.store.table(r.Table).Key...)
	some := gorm.Expr("SELECT "+key+" FROM "+r.Table+" WHERE ? LIMIT ?", In(r.Name, ids), c.room)
	var count int
	if err := c.db.Raw("SELECT COUNT(*) FROM (?) AS batch", some).Scan(&count).Error; err != nil || count == 0 {
		return err
	}
	c.room -= count
	change := "DELETE FROM " + r.Table
	if r.onDelete == setNull {
		change = "UPDATE " + r.Table + " SET " + r.Name + " = NULL"
	}
	return c.db.Exec(change+" WHERE ("+key+") IN (?)", some).Error
}

// referrers lists the references that deleting a table's rows would act on. The table's
// own come first, and the others each before those of the tables that its own refers to.
// So a row is seldom changed, only to be removed later.
func (s *Store) referrers(table string) []reference {
	var own, others []reference
	for _, t := range slices.Backward(s.tables) {
		for _, r := range t.references {
			switch {
			case r.target != table || r.onDelete != cascade && r.onDelete != setNull:
			case t.Name == table:
				own = append(own, r)
			default:
				others = append(others, r)
			}
		}
	}
	return append(own, others...)
}
