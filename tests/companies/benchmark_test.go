package companies

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// BenchmarkDirectory syncs 50,000 people as Entra does: a look-up, a creation, and then into a group whose
// members are in a hub. It gives the seconds for each 10,000, and then adds one person to that group and to one of 10.
func BenchmarkDirectory(b *testing.B) {
	const size, lap = 50_000, 10_000
	kithtest.RunBenchmark(b, func(b *testing.B, w *kithtest.World) {
		c := newCompany(w, nil, "oak")
		large, _ := c.engineers()
		var people []string
		for began := time.Now(); len(people) < size; {
			email := fmt.Sprint("p", len(people), "@oak.example")
			c.find("/Users", fmt.Sprintf("userName eq %q", email)).Is("totalResults", 0)
			if people = append(people, c.hire(email)); len(people)%100 == 0 {
				c.move("add", large, people[len(people)-100:]...)
			}
			if len(people)%lap == 0 {
				b.ReportMetric(time.Since(began).Seconds(), fmt.Sprint("s/lap-", len(people)/lap))
				began = time.Now()
			}
		}
		small := c.scim(201, "POST", "/Groups", V{"displayName": "Few", "members": values(people[:10]...)}).Str("id")
		steps.NewPassType(c.owner, c.owner.Hub("few"), "Few", steps.FromGroup(small))
		c.RunChores()
		took := map[string][]time.Duration{}
		for i := range 400 {
			group, id := []string{small, large}[i%2], c.hire(fmt.Sprint("late", i, "@oak.example"))
			began := time.Now()
			c.move("add", group, id)
			took[group] = append(took[group], time.Since(began))
			c.move("remove", group, id)
		}
		for name, group := range map[string]string{"ms/add-to-10": small, "ms/add-to-50000": large} {
			slices.Sort(took[group])
			b.ReportMetric(took[group][len(took[group])/2].Seconds()*1000, name)
		}
	})
}
