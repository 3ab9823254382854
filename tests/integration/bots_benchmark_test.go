package integration

import (
	"fmt"
	"testing"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// BenchmarkJoinBesideABot has an outsider join and leave a hub whose bot has
// both rules. Among insiders that switches the bot twice; among outsiders never.
func BenchmarkJoinBesideABot(b *testing.B) {
	for _, database := range kithtest.Databases {
		for _, crowd := range []string{"oak.example", "elm.example"} {
			for _, size := range []int{100, 100_000} {
				b.Run(fmt.Sprintf("%s/%s/%d", database.Name, crowd, size), func(b *testing.B) {
					w := kithtest.New(b, database.Open(b))
					hana, cy := w.User("hana"), w.User("cy@elm.example")
					hub := hana.Hub("harbour")
					hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
					fixture.CrowdHub(w, hub, crowd, size)
					steps.NewBot(hana, "scribe", kithtest.V{"restrictedToEmailDomains": oakOnly, "guideEmails": []string{hana.Email}}).Join(hub).OK()
					for b.Loop() {
						cy.Join(hub).OK()
						cy.Leave(hub).OK()
					}
				})
			}
		}
	}
}
