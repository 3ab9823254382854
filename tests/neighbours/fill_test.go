package neighbours

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/store"
)

// These are SQL for the ID of the ith copy of each sort of row.
const (
	userID       = "'00000000-0001-7000-8000-' || (100000000000 + i)"
	challengeID  = "'00000000-0002-7000-8000-' || (100000000000 + i)"
	membershipID = "'00000000-0003-7000-8000-' || (100000000000 + i)"
	otherID      = "'00000000-0004-7000-8000-' || (100000000000 + i)"
)

// columns gives SQL for the columns in which copies differ. It may use i, the number of the copy.
type columns map[string]string

// multiply adds n copies of the rows that meet a condition. Copying what the API
// has made is quick, and stays right when a table gains a column.
func (s *scene) multiply(table, where string, n int, differing columns) {
	s.b.Helper()
	rows, err := s.App.Store.Read(s.b.Context()).Table(table).Limit(1).Rows()
	if err != nil {
		s.b.Fatal(err)
	}
	names, err := rows.Columns()
	_ = rows.Close()
	if err != nil {
		s.b.Fatal(err)
	}
	values := make([]string, len(names))
	for i, name := range names {
		values[i] = cmp.Or(differing[name], store.Quote(name))
	}
	s.exec(fmt.Sprintf(`WITH RECURSIVE copies (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM copies WHERE i < %d)
		INSERT INTO %s SELECT %s FROM (SELECT * FROM %[2]s WHERE %[4]s) AS originals, copies`, n, table, strings.Join(values, ", "), where))
}

// exec runs a statement behind the server's back, and fails if it changes nothing.
func (s *scene) exec(statement string) {
	s.b.Helper()
	err := s.App.Store.Fill(s.b.Context(), func(bulk *store.Bulk) error {
		if s.onPostgreSQL() {
			// Checking each row's references would take most of the time.
			if _, err := bulk.SQL.Exec("SET LOCAL session_replication_role = replica"); err != nil {
				return err
			}
		}
		result, err := bulk.SQL.Exec(statement)
		if err != nil {
			return err
		}
		if changed, _ := result.RowsAffected(); changed == 0 {
			return fmt.Errorf("no row was changed by %s", statement)
		}
		return nil
	})
	if err != nil {
		s.b.Fatal(err)
	}
}

func (s *scene) onPostgreSQL() bool { return store.DialectOf(s.database) == store.PostgreSQL }

// tellPostgreSQL runs a statement that SQLite has no use for.
func (s *scene) tellPostgreSQL(statement string) {
	s.b.Helper()
	if !s.onPostgreSQL() {
		return
	}
	err := s.App.Store.Fill(s.b.Context(), func(bulk *store.Bulk) error {
		_, err := bulk.SQL.Exec(statement)
		return err
	})
	if err != nil {
		s.b.Fatal(err)
	}
}

// crowd adds n users who are members of the hub just as the given one is.
func (s *scene) crowd(like *kithtest.Actor, n int) {
	name, address := "'crowd-' || i", "'crowd-' || i || '@oak.example'"
	s.multiply("contributors", is("id", like.ID), n, columns{"id": userID})
	s.multiply("users", is("id", like.ID), n,
		columns{"id": userID, "name_id": name, "display_name": name, "search_text": name, "address": address, "address_text": address})
	s.multiplyMembership(like, s.hub, n, columns{"id": membershipID, "contributor_id": userID})
}

// challenges adds n challenges to the hub, and puts a member in each.
func (s *scene) challenges(member *kithtest.Actor, n int) {
	first := s.hana.Challenge(s.hub, "first", false)
	s.hana.Prefer(s.hub, "MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES", true).OK()
	member.Join(first).OK()
	s.multiply("communities", is("id", first), n, columns{"id": challengeID, "name_id": "'challenge-' || i"})
	s.multiplyMembership(member, first, n, columns{"id": membershipID, "community_id": challengeID, "branch_id": challengeID})
}

// multiplyMembership copies a membership with its roles.
func (s *scene) multiplyMembership(member *kithtest.Actor, community string, n int, differing columns) {
	original := is("contributor_id", member.ID) + " AND " + is("community_id", community)
	s.multiply("memberships", original, n, differing)
	s.multiply("role_grants", "membership_id IN (SELECT id FROM memberships WHERE "+original+")", n, columns{"membership_id": membershipID})
}

func is(column, id string) string { return column + " = '" + id + "'" }
