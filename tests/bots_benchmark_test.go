package tests

import (
	"fmt"
	"testing"

	"github.com/kith-server/kith/internal/kithtest"
	"github.com/kith-server/kith/internal/pgtest"
	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/store"
)

// BenchmarkJoinBesideABot has an outsider join and leave a hub whose bot has
// both rules. Among insiders that switches the bot twice; among outsiders never.
func BenchmarkJoinBesideABot(b *testing.B) {
	for _, database := range []struct {
		name string
		open func(testing.TB) string
	}{{"sqlite", kithtest.SQLiteFile}, {"postgres", pgtest.URL}} {
		for _, crowd := range []string{"oak.example", "elm.example"} {
			for _, size := range []int{100, 100_000} {
				b.Run(fmt.Sprintf("%s/%s/%d", database.name, crowd, size), func(b *testing.B) {
					w := kithtest.New(b, database.open(b))
					hana, cy := w.User("hana"), w.User("cy@elm.example")
					hub := hana.Hub("harbour")
					hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
					crowdHub(w, store.ID(hub), crowd, size)
					hana.Bot("scribe", kithtest.V{"restrictedToEmailDomains": oakOnly, "guideEmails": []string{hana.Email}}).Join(hub).OK()
					for b.Loop() {
						cy.Join(hub).OK()
						cy.Leave(hub).OK()
					}
				})
			}
		}
	}
}

// crowdHub writes members' rows directly, which is quick, and sound before any bot is there.
func crowdHub(w *kithtest.World, hub store.ID, domain string, size int) {
	err := w.App.Engine.Write(w.System(), func(tx *privileges.Tx) error {
		for _, statement := range []string{
			`WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < %[1]d) INSERT INTO contributors SELECT 'crowd-' || i FROM n`,
			`INSERT INTO users (id, name_id, display_name, search_text, address, address_text, unproven_address, platform_admin, created_at)
			 SELECT id, id, id, id, id || '@%[2]s', '', '', false, 1 FROM contributors WHERE id LIKE 'crowd-%%'`,
			`INSERT INTO memberships (id, contributor_id, community_id, root_id, route, via, settings, joined_at)
			 SELECT id, id, '%[3]s', '%[3]s', 'JOINED', '', 'null', 1 FROM contributors WHERE id LIKE 'crowd-%%'`,
		} {
			if err := tx.DB().Exec(fmt.Sprintf(statement, size, domain, hub)).Error; err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		w.T.Fatal(err)
	}
}
