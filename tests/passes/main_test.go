// Package passes tests passes and their sources. tests/refusals walks the schema for them, and the
// browser tests run the wallets on a real chain.
package passes

import (
	"os"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/dev/suite"
)

func TestMain(m *testing.M) { os.Exit(suite.Main(m)) }

type (
	V     = kithtest.V
	actor = kithtest.Actor
)

const day = 24 * time.Hour

// A club is a hub that nobody may join by themselves, with a role Patron on top of Member.
type club struct {
	*kithtest.World
	fixture.Peers
	owner, ana  *actor
	hub, patron string
}

func inClub(t *testing.T, test func(*testing.T, *club), options ...kithtest.Option) {
	t.Helper()
	t.Parallel()
	kithtest.Each(t, func(t *testing.T, database string) {
		w, peers := fixture.WorldWithPeers(t, database, options...)
		test(t, newClub(w, peers, "club"))
	})
}

func newClub(w *kithtest.World, peers fixture.Peers, name string) *club {
	c := &club{World: w, Peers: peers, owner: w.User("owner-" + name), ana: w.User("ana-" + name)}
	c.hub = c.owner.Hub(name)
	c.patron = steps.NewRole(c.owner, c.hub, "Patron", 30, "Member", kithtest.Allow("lounge.enter"))
	return c
}

// patrons makes a manual type that gives Patron.
func (c *club) patrons(options ...V) string {
	c.T.Helper()
	return steps.NewPassType(c.owner, c.hub, "Patrons", append(options, V{"roleID": c.patron})...)
}

func (c *club) issue(passType string, to *actor, lasts time.Duration, options ...V) string {
	c.T.Helper()
	return steps.IssuePass(c.owner, passType, to.ID, c.endIn(lasts), options...).Str("it.id")
}

// endIn is nil for zero, which is for good.
func (c *club) endIn(d time.Duration) any {
	if d == 0 {
		return nil
	}
	return c.In(d)
}

// has fails the test unless these are someone's roles in the hub. With none, they must be no member.
func (c *club) has(who *actor, roles ...string) {
	c.T.Helper()
	steps.HasRoles(c.World, c.hub, who.ID, roles...)
}

func (c *club) endsIn(who *actor, d time.Duration) {
	c.T.Helper()
	steps.SeatOf(who, c.hub).Is("community.it.expiresAt", c.endIn(d))
}

// settle lets the chores and their jobs run.
func (c *club) settle() {
	c.T.Helper()
	c.RunChores()
	c.AwaitJobs()
}

func (c *club) logSays(sentence string) {
	c.T.Helper()
	if log := c.owner.Community(c.hub, "auditLog(first: 100) { nodes { sentence } }").OK(); !strings.Contains(log.Body, sentence) {
		c.T.Errorf("the log lacks %q: %s", sentence, log.Body)
	}
}
