package concurrent

import (
	"encoding/base64"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"sync"
	"testing"

	"github.com/tidwall/gjson"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

const joiners = 24

// A crowd joins a hub through three replicas at once, and writes in other hubs in between.
type crowd struct {
	t        *testing.T
	replicas []*kithtest.World
	owner    *actor
	hub      string
	people   []*actor
}

func newCrowd(t *testing.T, w *kithtest.World) *crowd {
	c := &crowd{t: t, replicas: []*kithtest.World{w, w.Replica(), w.Replica()}, owner: w.User("hana")}
	c.hub = c.owner.Hub("harbour")
	c.owner.Prefer(c.hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
	for i := range joiners {
		c.people = append(c.people, w.User(fmt.Sprint("joiner", i)).On(c.replicas[i%3]))
	}
	return c
}

// join runs beside the test, and returns what waits for it.
func (c *crowd) join() (wait func()) {
	var running sync.WaitGroup
	for part := range slices.Chunk(c.people, 3) {
		running.Go(func() {
			for _, who := range part {
				elsewhere := who.Do(kithtest.Mutation(`createGroup(input: {name: %q, type: "team"}) { id }`, who.ID))
				if joined := who.Join(c.hub); joined.Code() != "" || elsewhere.Code() != "" {
					c.t.Errorf("the writes gave %s and %s", joined.Body, elsewhere.Body)
				}
			}
		})
	}
	return running.Wait
}

// stored returns a column of what is stored once the crowd is in.
func (c *crowd) stored(query string, args ...any) (values []string) {
	kithtest.Succeed(c.t, c.owner.World.App.Store.Read(c.t.Context()).Raw(query, args...).Scan(&values).Error)
	if len(values) < joiners {
		c.t.Fatalf("%s gave only %v", query, values)
	}
	return values
}

func (c *crowd) want(got, want []string) {
	c.t.Helper()
	if !slices.Equal(got, want) {
		c.t.Errorf("got %v\nwant %v", got, want)
	}
}

// followHopping reads a stream of events, and after every few resumes it on the next replica.
func (c *crowd) followHopping(who *actor, field string, last func() bool) (ids []string) {
	for after := "0"; ; {
		stream := who.On(c.replicas[len(ids)%3]).Subscribe(kithtest.Subscription("it: %s after: %q) { id type }", field, after))
		for range 4 {
			after = stream.Next().Str("it.id")
			ids = append(ids, after)
			if last() {
				return ids
			}
		}
		stream.Close()
	}
}

func countTo(n int) func() bool {
	return func() bool {
		n--
		return n == 0
	}
}

func TestACommunitysEventsResumeAmongWriters(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		c := newCrowd(t, w)
		earlier := len(steps.Events(c.owner, c.hub))
		wait := c.join()
		got := c.followHopping(c.owner, fmt.Sprintf("communityEvents(communityID: %q,", c.hub), countTo(earlier+joiners))
		wait()
		c.want(got, c.stored("SELECT seq FROM events WHERE root_id = ? ORDER BY seq", c.hub))
	})
}

func TestABotsStreamAndItsCursorsResumeAmongWriters(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		c := newCrowd(t, w)
		bot := steps.NewBot(c.owner, "greeter", nil)
		bot.Join(c.hub).OK()
		wait := c.join()
		var paged []string
		w.Await("the bot's pages", func() bool {
			after := "null"
			if len(paged) > 0 { // This is how the last release wrote a cursor.
				after = fmt.Sprintf("%q", base64.RawURLEncoding.EncodeToString([]byte("kith:"+paged[len(paged)-1])))
			}
			paged = append(paged, bot.On(c.replicas[len(paged)%3]).Do(kithtest.Query("botEvents(after: %s) { nodes { id } }", after)).Strs("botEvents.nodes.#.id")...)
			return len(paged) > joiners/2
		})
		streamed := c.followHopping(bot, "botEvent(", countTo(1+joiners))
		wait()
		all := c.stored("SELECT b.seq FROM bot_events b JOIN events e ON e.seq = b.seq AND e.type = 'user.bot_told' ORDER BY b.seq")
		c.want(streamed, all)
		c.want(paged, all[:len(paged)])
	})
}

func TestAFeedStreamsEachNoticeOnceAmongWriters(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		c := newCrowd(t, w)
		steps.SetTopic(c.owner, c.hub, "NEW_MEMBERS", true).OK()
		stream := c.owner.Connect().Subscribe(kithtest.Subscription("it: notificationReceived { id }"))
		wait := c.join()
		var got []string
		for range joiners {
			got = append(got, stream.Next().Str("it.id"))
		}
		wait()
		c.want(got, c.stored("SELECT id FROM notifications WHERE user_id = ? ORDER BY event_seq", c.owner.ID))
	})
}

func TestAWebhookGetsEachEventOnceAmongWriters(t *testing.T) {
	var allowLoopback kithtest.Option = func(o *kithtest.Options) { o.App.WebhooksAllowPrivate = true }
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		received := make(chan string, 10*joiners)
		receiver := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
			body, _ := io.ReadAll(r.Body)
			received <- gjson.GetBytes(body, "id").String()
		}))
		defer receiver.Close()
		c := newCrowd(t, w)
		steps.CreateWebhook(c.owner, c.hub, receiver.URL, "member.joined").OK()
		c.join()()
		w.AwaitJobs()
		var got []string
		for len(received) > 0 {
			got = append(got, <-received)
		}
		kithtest.Same(t, got, c.stored("SELECT seq FROM events WHERE root_id = ? AND type = 'member.joined' AND subject_id <> ?", c.hub, c.owner.ID)...)
	}, kithtest.WithJobs, allowLoopback)
}

func TestPagingMeetsEveryEarlierMemberOnceAmongWriters(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		c := newCrowd(t, w)
		earlier := []string{c.owner.ID}
		for _, who := range c.people[:joiners/2] {
			who.Join(c.hub).OK()
			earlier = append(earlier, who.ID)
		}
		c.people = c.people[joiners/2:]
		defer c.join()()
		var got []string
		for after, more := "null", true; more; {
			page := c.owner.On(c.replicas[len(got)%3]).Community(c.hub, "members(first: 2, after: "+after+") { nodes { contributor { id } } pageInfo { endCursor hasNextPage } }")
			got = append(got, page.Strs("community.members.nodes.#.contributor.id")...)
			after, more = page.Get("community.members.pageInfo.endCursor").Raw, page.Get("community.members.pageInfo.hasNextPage").Bool()
		}
		c.want(got[:len(earlier)], earlier)
		if distinct := slices.Compact(slices.Sorted(slices.Values(got))); len(distinct) != len(got) {
			t.Errorf("someone came twice in %v", got)
		}
	})
}
