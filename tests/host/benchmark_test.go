package host

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// BenchmarkCheck asks one question about a member: as that member, and as each kind of service account.
func BenchmarkCheck(b *testing.B) {
	kithtest.RunBenchmark(b, func(b *testing.B, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		hana.Bring(hub, ana, "Member")
		reference, installation := steps.NameExternally(ana, "1"), w.Service("CHECK")
		for _, asker := range []struct {
			name   string
			caller *kithtest.Actor
			user   string
		}{
			{"herself", ana, ana.ID}, {"admin", hana, ana.ID}, {"root-service", hana.Service(hub, "CHECK"), ana.ID},
			{"service", installation, ana.ID}, {"service-by-ext", installation, reference},
		} {
			b.Run(asker.name, func(b *testing.B) {
				question := V{"input": V{"communityID": hub, "action": "READ", "user": asker.user}}
				b.ReportMetric(kithtest.PostRate(b, asker.caller, `query($input: PermissionQuestion!) { checkPermission(input: $input) }`, question), "req/s")
			})
		}
	})
}
