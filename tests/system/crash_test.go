package system

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/suite"
)

func TestNothingAcknowledgedIsLostToSIGKILL(t *testing.T) {
	t.Parallel()
	kithtest.Each(t, func(t *testing.T, database string) {
		smtp := mailtest.New(t, mailtest.Options{})
		w := kithtest.New(t, database, func(o *kithtest.Options) { o.RealClock, o.App.SMTP = true, smtp.URL() })
		hana := w.User("hana")
		home := hana.Hub("home")
		random := rand.New(rand.NewPCG(1, 2))
		var mu sync.Mutex
		var hubs, invited []string
		var serial atomic.Int64
		for range *suite.Kills {
			server := suite.StartKith(t, "serve", "--database", database, "--smtp", smtp.URL(), "--rate-limits", "off")
			writer := hana.Risking(server.URL)
			fatal := serial.Load() + 8 + random.Int64N(20)
			kithtest.AtOnce(4, func(int) kithtest.Result {
				for {
					n := serial.Add(1)
					if n == fatal {
						_ = server.Command.Process.Kill()
					}
					name, done := fmt.Sprint("made", n), &hubs
					operation := kithtest.Mutation(`createHub(input: {nameID: %q, displayName: "x"}) { id }`, name)
					if n%2 == 0 {
						name, done = name+"@elm.example", &invited
						operation = kithtest.Mutation(`inviteToCommunity(input: {communityID: %q, invitees: [%q]}) { outcome }`, home, name)
					}
					result := writer.Do(operation)
					if !strings.HasSuffix(result.Body, "}") || result.Code() != "" {
						if result.Code() != "" {
							t.Errorf("a write was refused: %s", result.Body)
						}
						return result
					}
					mu.Lock()
					*done = append(*done, name)
					mu.Unlock()
				}
			})
			_ = server.Command.Process.Kill()
			_ = server.Command.Wait()
		}
		checkWhole(t, w, hubs, invited)

		// Jobs that were in hand at a kill are taken up after a minute. Age them to spare the wait.
		kithtest.Succeed(t, kithtest.Tamper(w, "UPDATE river_job SET attempted_at = '2020-01-01 00:00:00' WHERE state = 'running'"))
		kithtest.New(t, database, kithtest.WithJobs, func(o *kithtest.Options) { o.RealClock, o.App.SMTP = true, smtp.URL() })
		eventually(t, "every invitation was mailed", func() bool {
			mailed := map[string]bool{}
			for _, message := range smtp.Messages() {
				mailed[message.To[0]] = true
			}
			return !slices.ContainsFunc(invited, func(to string) bool { return !mailed[to] })
		})
		t.Logf("%d kills; %d hubs and %d invitations were acknowledged", *suite.Kills, len(hubs), len(invited))
	})
}

func checkWhole(t *testing.T, w *kithtest.World, hubs, invited []string) {
	t.Helper()
	db := w.App.Store.Read(t.Context())
	var stored []string
	kithtest.Succeed(t, db.Raw("SELECT name_id FROM communities UNION ALL SELECT address FROM requests").Scan(&stored).Error)
	if len(hubs) == 0 || len(invited) == 0 {
		t.Fatal("nothing was acknowledged")
	}
	for _, name := range slices.Concat(hubs, invited) {
		if !slices.Contains(stored, name) {
			t.Errorf("%s was acknowledged, and is gone", name)
		}
	}
	const eachHub = "(SELECT count(*) FROM communities)"
	for what, difference := range map[string]string{
		"five roles for each hub":        "(SELECT count(*) FROM roles) - 5 * " + eachHub,
		"an Owner for each hub":          "(SELECT count(*) FROM role_grants) - " + eachHub,
		"an event for each hub":          "(SELECT count(*) FROM events WHERE type = 'community.created') - " + eachHub,
		"an event for each membership":   "(SELECT count(*) FROM events WHERE type = 'member.joined') - (SELECT count(*) FROM memberships)",
		"an event for each invitation":   "(SELECT count(*) FROM events WHERE type = 'request.opened') - (SELECT count(*) FROM requests)",
		"a log as long as the counter's": "(SELECT count(*) FROM events) - (SELECT seq FROM event_counter)",
	} {
		var off int
		kithtest.Succeed(t, db.Raw("SELECT "+difference).Scan(&off).Error)
		if off != 0 {
			t.Errorf("wanted %s, and the count is off by %d", what, off)
		}
	}
}
