package kith

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"sync/atomic"
	"time"

	"github.com/libtnb/sqlite"

	"github.com/kith-server/kith/bench/load"
	"github.com/kith-server/kith/bench/trial"
	"github.com/kith-server/kith/bench/workload"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/preferences"
)

// A Mutation is what each user sends to a hub.
type Mutation struct {
	query string
	// count is SQL for how many of them have taken effect.
	count string
}

// The mutations that are measured.
var (
	Join = Mutation{
		query: `mutation($id: ID!) { joinCommunity(input: {communityID: $id}) { id } }`,
		count: fmt.Sprintf("SELECT count(*) FROM memberships WHERE joined_at > %d", created),
	}
	Apply = Mutation{
		query: `mutation($id: ID!) { createApplication(input: {communityID: $id}) { id } }`,
		count: "SELECT count(*) FROM requests",
	}
)

// Writer is Kith as a [trial.Writer].
type Writer struct {
	System
	Mutation Mutation
	Replicas int
	// Webhooks gives every hub one, for all its events, with a receiver on loopback.
	Webhooks bool
	// Profile, unless it is empty, is the file for a CPU profile of the first replica.
	Profile string
}

// StartWriter implements [trial.Writer].
func (w *Writer) StartWriter(ctx context.Context, joins workload.Joins) (_ *trial.WriteServer, err error) {
	if err := w.loadOpenHubs(ctx, joins); err != nil {
		return nil, err
	}
	var stops []func()
	writer := &trial.WriteServer{
		Request: func(pair workload.Pair) load.Request {
			return request(pair.User, w.Mutation.query, map[string]any{"id": hubID(pair.Hub)})
		},
		Stored: func(ctx context.Context) (int, error) { return w.number(ctx, w.Mutation.count) },
		Remark: w.logGrowth,
		Stop: func() {
			for _, stop := range stops {
				stop()
			}
		},
	}
	defer func() {
		if err != nil {
			writer.Stop()
		}
	}()

	var flags []string
	if w.Webhooks {
		flags = []string{"--webhooks-allow-private"}
	}
	var replicas []*server
	for range w.Replicas {
		replica, err := w.start(ctx, w.Profile != "", flags...)
		if err != nil {
			return nil, err
		}
		replicas, stops = append(replicas, replica), append(stops, replica.Stop)
		writer.Targets = append(writer.Targets, replica.Target)
	}
	if w.Profile != "" {
		writer.Observe = func(ctx context.Context, window time.Duration) error {
			return replicas[0].profile(ctx, window, w.Profile)
		}
	}
	if w.Webhooks {
		receiver := newReceiver()
		stops, writer.Remark = append(stops, receiver.Close), receiver.remark
		return writer, receiver.subscribe(ctx, replicas[0], joins)
	}
	return writer, nil
}

// ownerOf numbers the hubs' Owners after the users who join.
func ownerOf(joins workload.Joins, hub int) int { return joins.Users + hub }

// loadOpenHubs stores the users, and hubs that anyone may join or apply to.
func (s *System) loadOpenHubs(ctx context.Context, joins workload.Joins) error {
	hubs := make([]*store.Community, joins.Hubs)
	for n := range hubs {
		hubs[n] = communityRow(store.Hub, hubID(n), "", n)
	}
	owners := func(yield func(*store.Membership, bool) bool) {
		for n, hub := range hubs {
			at := store.Location{RootID: hub.ID, CommunityID: hub.ID}
			if !yield(&store.Membership{ID: id(membershipIDs, n), ContributorID: id(userIDs, ownerOf(joins, n)), Location: at, Route: store.ByJoining, JoinedAt: created}, true) {
				return
			}
		}
	}
	return s.copyIn(ctx, func(f filler) error {
		roles := roleTable{}
		return errors.Join(
			insertUsers(f, joins.Users+joins.Hubs),
			insert(f, count(len(hubs), func(n int) *store.Community { return hubs[n] })),
			insert(f, count(len(hubs), func(n int) *store.Preference {
				return &store.Preference{HubID: hubID(n), Type: preferences.JoinFromAnyone, Value: preferences.Bool(true)}
			})),
			insert(f, roles.rows(hubs)),
			insertMembers(f, roles, owners))
	})
}

// number asks the database itself, so that no cache of the server's can answer.
func (s *System) number(ctx context.Context, query string) (n int, err error) {
	driver := sqlite.DriverName
	if s.OnPostgreSQL() {
		driver = "pgx"
	}
	database, err := sql.Open(driver, s.Database)
	if err != nil {
		return 0, err
	}
	defer database.Close()
	err = database.QueryRowContext(ctx, query).Scan(&n)
	return n, err
}

func (s *System) logGrowth(ctx context.Context) (string, error) {
	if !s.OnPostgreSQL() {
		return "", nil
	}
	each, err := s.number(ctx, "SELECT pg_total_relation_size('events') / count(*) FROM events")
	return fmt.Sprintf("%d bytes of log an event", each), err
}

// receiver accepts every webhook's deliveries, and counts them.
type receiver struct {
	*httptest.Server
	deliveries atomic.Int64
}

func newReceiver() *receiver {
	r := &receiver{}
	r.Server = httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, delivery *http.Request) {
		_, _ = io.Copy(io.Discard, delivery.Body)
		r.deliveries.Add(1)
	}))
	return r
}

func (r *receiver) subscribe(ctx context.Context, kith *server, joins workload.Joins) error {
	for hub := range joins.Hubs {
		_, err := kith.do(ctx, request(ownerOf(joins, hub), `mutation($id: ID!, $url: String!) { createWebhook(communityID: $id, url: $url) { id } }`,
			map[string]any{"id": hubID(hub), "url": r.URL}))
		if err != nil {
			return err
		}
	}
	return nil
}

func (r *receiver) remark(context.Context) (string, error) {
	return fmt.Sprintf("%d deliveries had arrived by the end", r.deliveries.Load()), nil
}
