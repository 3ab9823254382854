package store

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"
)

// A Deletion says that the rows of Table which have ID in Column are deleted, with every
// row that would cascade from them. There may be too many for one write, so they stay
// for a while: this file hides them from queries, and [Tx.ClearSome] removes them in batches.
type Deletion struct {
	ID     ID     `gorm:"primaryKey"`
	Table  string `gorm:"primaryKey;column:table_name"`
	Column string `gorm:"column:column_name"`
	// RootID is the tree that the rows lie in, or the user whose they are.
	RootID ID
}

// Root names the lock that clearing needs.
func (d *Deletion) Root() ID { return d.RootID }

// Deletion returns the deletion of a table's rows that lie here or below.
func (l Location) Deletion(table string) *Deletion {
	d := &Deletion{ID: l.CommunityID, Table: table, Column: "community_id", RootID: l.RootID}
	switch l.CommunityID {
	case l.RootID:
		d.Column = "root_id"
	case l.BranchID:
		d.Column = "branch_id"
	}
	return d
}

// hiddenByID are the tables whose rows are hidden by a Deletion of their ID.
var hiddenByID = []string{"communities", "roles", "posts", "webhooks", "pass_types"}

// NotDeleted is the condition that none of the columns names something that is deleted.
//
// A query that GORM builds on one of Kith's tables, by a model or by the table's own name,
// leaves out deleted rows by itself, unless it is Unscoped. This is for a query in raw SQL,
// or on an alias, which can meet rows of a community that it has not looked up.
func NotDeleted(columns ...string) clause.Expression { return noneOf(namedByDeletion(columns...)) }

// NotInDeleted is NotDeleted for a table that has a Location.
func NotInDeleted(table string) clause.Expression {
	return NotDeleted(table+".root_id", table+".branch_id", table+".community_id")
}

func namedByDeletion(columns ...string) (signs []string) {
	for _, column := range columns {
		signs = append(signs, column+" IN (SELECT id FROM deletions)")
	}
	return signs
}

// noneOf first asks whether anything is being deleted. Both databases ask that once for
// a statement, so the usual answer makes the condition free for each row.
func noneOf(signs []string) clause.Expression {
	return gorm.Expr("(EXISTS (SELECT 1 FROM deletions) AND (" + strings.Join(signs, " OR ") + ")) IS NOT TRUE")
}

// signsOfDeletion returns the conditions by any of which a row of a table is deleted.
// They follow from the foreign keys, so a later table needs nothing here.
func (s *Store) signsOfDeletion(t *Table) []string {
	switch t.Name {
	case "communities":
		return namedByDeletion("communities.id", "communities.parent_id", "communities.root_id")
	case "bot_rooms": // A room has no foreign key to its community, so that its bot can be told of the deletion.
		return namedByDeletion("bot_rooms.root_id", "bot_rooms.branch_id", "bot_rooms.community_id")
	}
	var signs []string
	if slices.Contains(hiddenByID, t.Name) {
		signs = namedByDeletion(t.Name + ".id")
	}
	inCommunity := slices.ContainsFunc(t.references, func(r reference) bool { return r.target == "communities" && r.onDelete == cascade })
	for _, r := range t.references {
		column := t.Name + "." + r.Name
		switch {
		case r.onDelete != cascade:
		case r.target == "communities" && slices.Contains(t.Columns, "branch_id"):
			signs = append(signs, namedByDeletion(t.Name+".root_id", t.Name+".branch_id", column)...)
		case r.target == "communities" || !inCommunity && r.target != t.Name:
			if above := s.signsOfDeletion(s.table(r.target)); above != nil {
				signs = append(signs, fmt.Sprintf("EXISTS (SELECT 1 FROM %[1]s WHERE %[1]s.id = %[2]s AND (%[3]s))", r.target, column, strings.Join(above, " OR ")))
			}
		case slices.Contains(hiddenByID, r.target): // Its target's community is its own, which is looked at anyway.
			signs = append(signs, namedByDeletion(column)...)
		}
	}
	return signs
}

// table returns the table with a name, or nil.
func (s *Store) table(name string) *Table {
	if i := slices.IndexFunc(s.tables, func(t *Table) bool { return t.Name == name }); i >= 0 {
		return s.tables[i]
	}
	return nil
}

// hideDeleted reads the catalog, and has every later query leave out the deleted rows.
func (s *Store) hideDeleted(ctx context.Context, handles ...*gorm.DB) (err error) {
	s.tables, err = s.Tables(ctx)
	if err != nil || s.table("deletions") == nil { // An older format is open, to be exported or filled.
		return err
	}
	kept := map[string]clause.Expression{}
	for _, t := range s.tables {
		if signs := s.signsOfDeletion(t); signs != nil {
			kept[t.Name] = noneOf(signs)
		}
	}
	hide := func(db *gorm.DB) {
		query := db.Statement
		if condition := kept[query.Table]; condition != nil && !query.Unscoped && query.SQL.Len() == 0 {
			narrow(query, condition)
		}
	}
	for _, db := range handles {
		if err := db.Callback().Query().Before("gorm:query").Register("hide", hide); err != nil {
			return err
		}
		if err := db.Callback().Row().Before("gorm:row").Register("hide", hide); err != nil {
			return err
		}
	}
	return nil
}

// narrow adds a condition to a query. Those that it has go in brackets, since they may hold an OR.
func narrow(query *gorm.Statement, condition clause.Expression) {
	if where, ok := query.Clauses["WHERE"].Expression.(clause.Where); ok && len(where.Exprs) > 0 {
		condition = gorm.Expr("(?) AND ?", clause.And(where.Exprs...), condition)
	}
	delete(query.Clauses, "WHERE")
	query.AddClause(clause.Where{Exprs: []clause.Expression{condition}})
}
