package passes

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/store"
)

// BenchmarkPrivilegesBesidePasses asks for a member's privileges in a hub with no pass, and in
// one of another database that has 100,000. There it also asks for those of a holder.
func BenchmarkPrivilegesBesidePasses(b *testing.B) {
	for _, database := range kithtest.Databases {
		for _, count := range []int{0, 100_000} {
			c := newClub(kithtest.New(b, database.Open(b)), fixture.Peers{}, "club")
			c.owner.Bring(c.hub, c.ana, "Member")
			callers := map[string]*actor{"member": c.ana}
			if count > 0 {
				patrons, mass := c.patrons(), fixture.MassIn(c.World, c.hub)
				for range count / 1000 {
					mass.Passes(patrons, mass.People(1000, "elm.example"), store.At(c.Now().Add(30*day)))
				}
				callers["holder"] = c.User("holder")
				c.issue(patrons, callers["holder"], 30*day)
				callers["holder"].Join(c.hub).OK()
			}
			for _, name := range slices.Sorted(maps.Keys(callers)) {
				b.Run(fmt.Sprintf("%s/%d/%s", database.Name, count, name), func(b *testing.B) {
					query := `query($id: ID!) { community(id: $id) { authorization { myPrivileges } } }`
					b.ReportMetric(kithtest.PostRate(b, callers[name], query, V{"id": c.hub}), "requests/s")
				})
			}
			c.Stop()
		}
	}
}
