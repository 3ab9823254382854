package admission

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestTheTableOfWhoGetsInKnowsTheDefaultsAndWhichDomainsCount(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		byOneWay := func(want ...string) {
			t.Helper()
			var got []string
			for _, row := range steps.Admission(hana, hub, "whoGetsIn { matched domains entry { outcome } }").OK().Get("community.it.whoGetsIn").Array() {
				if row.Get("matched.#").Int() == 1 {
					got = append(got, row.Get("matched.0").String()+" "+row.Get("domains").Raw+" "+row.Get("entry.outcome").String())
				}
			}
			kithtest.Same(t, got, append(want, "EMAIL_LIST [] JOINS", "INVITE [] JOINS")...)
		}
		byOneWay("DOMAIN [] JOINS")
		steps.AddDomain(hana, hub, "kelp.example").OK()
		byOneWay("DOMAIN [] APPLIES")
		steps.AttestedDomain(hana, hub, "oak.example")
		byOneWay(`DOMAIN ["kelp.example"] APPLIES`, `DOMAIN ["oak.example"] JOINS`)
		steps.SetAdmission(hana, hub, kithtest.V{"domains": kithtest.V{"requireVerification": false}}).OK()
		byOneWay("DOMAIN [] JOINS")
	})
}
