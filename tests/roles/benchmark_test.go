package roles

import (
	"fmt"
	"testing"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// BenchmarkCheckAmongRolesAndPolicies works out a member's credentials and
// decides, in a hub with 50 custom roles and 200 unconditional policies. These
// bind roles, users and groups in turn; or a group each; or all the one member.
func BenchmarkCheckAmongRolesAndPolicies(b *testing.B) {
	for _, shape := range []string{"mixed", "groups", "one member"} {
		b.Run(shape, func(b *testing.B) {
			w := kithtest.New(b, kithtest.SQLiteFile(b))
			hana, ana, ben := w.User("hana"), w.User("ana"), w.User("ben")
			hub := hana.Hub("grove")
			challenge := hana.Challenge(hub, "power", false)
			roles := make([]string, 50)
			for i := range roles {
				roles[i] = steps.CreateRole(hana, hub, fmt.Sprint("Role ", i), 21+i, "Member", kithtest.Allow(fmt.Sprint("use-", i), "edit")).Str("it.id")
			}
			hana.Bring(hub, ana, "Role 0")
			steps.AssignRole(hana, hub, ana.ID, "Role 3").OK()
			for i := range 200 {
				terms := kithtest.V{"userIDs": []string{ana.ID}}
				switch {
				case shape == "groups", shape == "mixed" && i%3 == 2:
					group := hana.Organization(fmt.Sprint("team-", i))
					terms = kithtest.V{"memberOf": []string{group}}
					if i%50 == 2 {
						hana.Bring(group, ana, "Member")
					}
				case shape == "mixed" && i%3 == 0:
					terms = kithtest.V{"roleIDs": []string{roles[i%50]}}
				case shape == "mixed" && i%10 != 0:
					terms = kithtest.V{"userIDs": []string{ben.ID}}
				}
				steps.CreatePolicy(hana, hub, terms, kithtest.Allow(fmt.Sprint("open-", i), "export")).OK()
			}
			v := engine.From(w.System())
			place, err := v.Facts.Place(store.ID(challenge))
			if err != nil {
				b.Fatal(err)
			}
			for _, action := range []authz.Action{authz.Read, "export", "missing"} {
				b.Run(string(action), func(b *testing.B) {
					b.ReportAllocs()
					for b.Loop() {
						if standing, err := decide.Ask(v).About(store.ID(ana.ID)).At(place).Standing(); err != nil || standing.Can(action) == (action == "missing") {
							b.Fatal("the wrong answer", err)
						}
					}
				})
			}
		})
	}
}
