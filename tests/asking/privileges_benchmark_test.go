package asking

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

// BenchmarkWarmPrivilegesOverHTTP reports myPrivileges as a share of the same
// server's rate for {__typename}.
func BenchmarkWarmPrivilegesOverHTTP(b *testing.B) {
	kithtest.RunBenchmark(b, func(b *testing.B, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		challenge := hana.Challenge(hub, "power", false)
		hana.Bring(hub, ana, "Member")
		var bare float64
		b.Run("typename", func(b *testing.B) {
			bare = kithtest.PostRate(b, ana, `{__typename}`, nil)
			b.ReportMetric(bare, "requests/s")
		})
		b.Run("myPrivileges", func(b *testing.B) {
			rate := kithtest.PostRate(b, ana, `query($id: ID!) { community(id: $id) { authorization { myPrivileges } } }`, kithtest.V{"id": challenge})
			b.ReportMetric(rate, "requests/s")
			if bare > 0 {
				b.ReportMetric(rate/bare, "of-typename")
			}
		})
	})
}
