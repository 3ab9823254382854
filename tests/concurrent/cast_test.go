package concurrent

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/store"
)

type (
	actor  = kithtest.Actor
	result = kithtest.Result
)

// A cast is the people and communities of one performance of a clash. Two casts
// have other IDs but the same parts, so that their results can be compared.
type cast struct {
	w      *kithtest.World
	suffix string
	owner  *actor
	parts  map[string]string // by ID
}

func newCast(w *kithtest.World, suffix string) *cast {
	c := &cast{w: w, suffix: suffix, parts: map[string]string{}}
	c.owner = c.user("owner")
	return c
}

func (c *cast) name(part string) string { return part + "-" + c.suffix }

func (c *cast) named(part, id string) string {
	c.parts[id] = part
	return id
}

func (c *cast) user(part string) *actor     { return c.userAt(part, inside) }
func (c *cast) outsider(part string) *actor { return c.userAt(part, outside) }

func (c *cast) userAt(part, domain string) *actor {
	user := c.w.User(c.name(part) + "@" + domain)
	c.named(part, user.ID)
	return user
}

func (c *cast) bot(settings kithtest.V) *actor {
	bot := steps.NewBot(c.owner, c.name("bot"), settings)
	c.named("bot", bot.ID)
	return bot
}

func (c *cast) hub() string { return c.named("hub", c.owner.Hub(c.name("hub"))) }

func (c *cast) openHub() string {
	hub := c.hub()
	c.owner.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
	return hub
}

func (c *cast) hubWithTwoOwners() (hub string, second *actor) {
	hub, second = c.hub(), c.user("ben")
	c.owner.Bring(hub, second, "Owner")
	return hub, second
}

func (c *cast) hubOpenToAnOrganization() (hub, organization string, member *actor) {
	hub, member = c.hub(), c.user("ana")
	organization = c.named("organization", c.owner.Organization(c.name("organization")))
	c.owner.Bring(organization, member, "Member")
	c.owner.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ORGANIZATIONS", []string{organization}).OK()
	return hub, organization, member
}

// storedState has a query for each sort of row that a clash can change. Its parameter is the cast's IDs.
var storedState = []string{
	"SELECT 'member ' || contributor_id || ' of ' || community_id || ' by ' || route FROM memberships WHERE root_id IN ?",
	"SELECT 'request of ' || COALESCE(contributor_id, 'an address') || ' is ' || state FROM requests WHERE root_id IN ?",
	"SELECT 'link used ' || use_count FROM invite_links WHERE community_id IN ?",
	"SELECT 'room breaks ' || broken_rule || ' by ' || COALESCE(outsider_id, guide_id, 'nobody') FROM bot_rooms WHERE root_id IN ?",
	"SELECT 'witness ' || contributor_id FROM bot_witnesses WHERE contributor_id IN ?",
	"SELECT 'bot told ' || type || ' of ' || COALESCE(contributor_id, 'nobody') FROM bot_events WHERE bot_id IN ?",
	"SELECT user_id || ' told ' || type FROM notifications WHERE user_id IN ?",
}

// state describes what is stored about the cast, by its parts.
func (c *cast) state() (lines []string) {
	for _, query := range storedState {
		var found []string
		if err := c.w.App.Store.Read(c.w.T.Context()).Raw(query, slices.Collect(maps.Keys(c.parts))).Scan(&found).Error; err != nil {
			c.w.T.Fatal(err)
		}
		for _, line := range found {
			lines = append(lines, c.inParts(line))
		}
	}
	slices.Sort(lines)
	return lines
}

func (c *cast) describe(events []*store.Event) (lines []string) {
	for _, e := range events {
		lines = append(lines, c.inParts(fmt.Sprintf("%s by %s about %s in %s", e.Type, e.ActorID, e.SubjectID, e.CommunityID)))
	}
	return lines
}

func (c *cast) inParts(text string) string {
	for id, part := range c.parts {
		text = strings.ReplaceAll(text, id, part)
	}
	return text
}
