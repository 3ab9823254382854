package admission

import (
	"fmt"
	"runtime/debug"
	"runtime/metrics"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// memoryInUse is what the Go runtime holds of the system's memory. The client is in the same process.
func memoryInUse() uint64 {
	samples := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
	metrics.Read(samples)
	return samples[0].Value.Uint64() - samples[1].Value.Uint64()
}

// BenchmarkUploadEmailList loads a list into an empty hub, while someone asks
// for their privileges there a hundred times a second.
func BenchmarkUploadEmailList(b *testing.B) {
	for _, size := range []int{10_000, 100_000} {
		file := fixture.NumberedAddresses(size)
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			kithtest.RunBenchmark(b, func(b *testing.B, w *kithtest.World) {
				hana, ana := w.User("hana"), w.User("ana")
				hub := hana.Hub("harbour")
				var peak uint64
				var slowest time.Duration
				var answers int
				debug.FreeOSMemory()
				for b.Loop() {
					done := make(chan struct{})
					var asking sync.WaitGroup
					asking.Go(func() {
						for tick := time.Tick(10 * time.Millisecond); ; answers++ {
							start := time.Now()
							ana.Community(hub, "authorization { myPrivileges }").Is("community.authorization.myPrivileges", []string{"COMMUNITY_APPLY"})
							slowest, peak = max(slowest, time.Since(start)), max(peak, memoryInUse())
							select {
							case <-done:
								return
							case <-tick:
							}
						}
					})
					steps.UploadEmails(hana, hub, file, "").Is("it.added", size)
					b.StopTimer()
					close(done)
					asking.Wait()
					clearEmails(hana, hub)
					b.StartTimer()
				}
				b.ReportMetric(float64(peak)/1e6, "peak-MB")
				b.ReportMetric(float64(answers)/float64(b.N), "answers/op")
				b.ReportMetric(slowest.Seconds()*1000, "slowest-answer-ms")
			})
		})
	}
}

// BenchmarkShrinkEmailList takes 10,000 addresses off a list of 100,000 that has
// just been loaded, and so has no statistics, and then clears it.
func BenchmarkShrinkEmailList(b *testing.B) {
	file := fixture.NumberedAddresses(100_000)
	kithtest.RunBenchmark(b, func(b *testing.B, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		for b.Loop() {
			b.StopTimer()
			steps.UploadEmails(hana, hub, file, "").OK()
			b.StartTimer()
			hana.Do(`mutation($id: ID!, $emails: [String!]!) { it: removeEmailsFromList(communityID: $id, emails: $emails) }`,
				kithtest.V{"id": hub, "emails": strings.Fields(file)[:10_000]}).Is("it", 10_000)
			clearEmails(hana, hub).Is("it", 90_000)
		}
	})
}

// BenchmarkPrivilegesBesideAList asks in a hub with no list, and in one that lists the caller among 100,000.
func BenchmarkPrivilegesBesideAList(b *testing.B) {
	kithtest.RunBenchmark(b, func(b *testing.B, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		none, listed := hana.Hub("none"), hana.Hub("listed")
		hana.Prefer(none, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK() // So that the two answers are the same.
		steps.UploadEmails(hana, listed, fixture.NumberedAddresses(99_999)+ana.Email, "").Is("it.added", 100_000)
		for _, hub := range []struct{ name, id string }{{"none", none}, {"100000", listed}} {
			steps.Holds(ana, hub.id, "COMMUNITY_JOIN", true)
			b.Run(hub.name, func(b *testing.B) {
				b.ReportAllocs()
				b.ReportMetric(kithtest.PostRate(b, ana, `query($id: ID!) { community(id: $id) { authorization { myPrivileges } } }`, kithtest.V{"id": hub.id}), "requests/s")
			})
		}
	})
}
