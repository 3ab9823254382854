package system

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/pgtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// eventually waits for something that another process or a job brings about.
func eventually(t *testing.T, what string, happened func() bool) {
	t.Helper()
	for deadline := time.Now().Add(2 * time.Minute); !happened(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("it never happened that %s", what)
		}
	}
}

func mayJoin(result kithtest.Result) bool { return strings.Contains(result.Body, "COMMUNITY_JOIN") }

func TestThreeReplicasAreNeverStale(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		replicas := []*kithtest.World{w, w.Replica(), w.Replica()}
		ana := w.User("ana")
		var writers sync.WaitGroup
		for n, own := range replicas {
			hana := w.User(fmt.Sprint("hana", n)).On(own)
			hub := hana.Hub(fmt.Sprint("hub", n))
			club := hana.Challenge(hub, "club", true)
			everywhere := func(after kithtest.Result, want string) {
				for _, replica := range replicas {
					got := ana.On(replica).Community(club, "myMembershipStatus")
					if after.Code() != "" || got.Code() != "" || got.Get("community.myMembershipStatus").String() != want {
						t.Errorf("after %s, a replica said %s", after.Body, got.Body)
					}
				}
			}
			ask := func(who *kithtest.Actor) kithtest.Result { return who.Community(hub, "authorization { myPrivileges }") }
			// Readers keep loads in flight, so that they race the commits.
			busy, rest := context.WithCancel(t.Context())
			writers.Go(func() {
				for i := 0; busy.Err() == nil; i++ {
					ask(ana.On(replicas[i%3]))
					ana.On(replicas[i%3]).Community(club, "id")
				}
			})
			writers.Go(func() {
				defer rest()
				for i := range 25 {
					open := i%2 == 0
					changed := hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", open)
					token := hana.Mutate("createAccessToken", "CreateAccessTokenInput", kithtest.V{"name": "brief"}, "{ id secret }")
					for _, replica := range replicas {
						if got := ask(ana.On(replica)); changed.Code() != "" || got.Code() != "" || mayJoin(got) != open {
							t.Errorf("after %s, a replica said %s", changed.Body, got.Body)
						}
						if got := ask(&kithtest.Actor{World: replica, Token: token.Get("it.secret").String()}); !mayJoin(got) {
							t.Errorf("a replica does not know a new token: %s", got.Body)
						}
					}
					hana.Do(kithtest.Mutation(`revokeAccessToken(id: %q)`, token.Get("it.id")))
					for _, replica := range replicas {
						if got := ask(&kithtest.Actor{World: replica, Token: token.Get("it.secret").String()}); got.Code() != "UNAUTHENTICATED" {
							t.Errorf("a revoked token got %s", got.Body)
						}
					}
					invited := hana.Invite(club, ana.ID)
					everywhere(invited, "INVITATION_PENDING")
					invitation := invited.Get("it.0.invitation.id").String()
					if open {
						everywhere(steps.CancelRequest(hana, invitation), "")
					} else {
						everywhere(ana.On(own).Accept(invitation), "MEMBER")
						everywhere(steps.RemoveMember(hana, club, ana.ID), "")
					}
				}
			})
		}
		writers.Wait()
	})
}

func unfinishedJobs(t *testing.T, w *kithtest.World) (count int) {
	t.Helper()
	if err := w.App.Store.Read(t.Context()).Raw("SELECT count(*) FROM river_job WHERE finalized_at IS NULL").Scan(&count).Error; err != nil {
		t.Fatal(err)
	}
	return count
}

func TestAmongThreeReplicasEachJobAndSweepTakesEffectOnce(t *testing.T) {
	t.Parallel()
	kithtest.Each(t, func(t *testing.T, database string) {
		smtp := mailtest.New(t, mailtest.Options{})
		w := kithtest.New(t, database, kithtest.WithJobs, func(o *kithtest.Options) { o.App.SMTP = smtp.URL() })
		replicas := []*kithtest.World{w, w.Replica(), w.Replica()}
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		var recipients, got []string
		for i := range 12 {
			recipients = append(recipients, fmt.Sprintf("to%d@elm.example", i))
			fixture.QueueMail(t, replicas[i%3], recipients[i])
			steps.AssignMember(w.Admin(), kithtest.V{"communityID": hub, "contributorID": w.User(fmt.Sprint("temp", i)).ID, "expiresAt": w.In(time.Hour)}).OK()
		}
		w.Advance(time.Hour)
		kithtest.AtOnce(3, func(i int) kithtest.Result {
			replicas[i].RunChores()
			return kithtest.Result{}
		})
		if left := kithtest.Occurrences(steps.Events(hana, hub), "member.left"); left != 12 {
			t.Errorf("12 expiries were recorded %d times", left)
		}
		eventually(t, "the queue emptied", func() bool { return unfinishedJobs(t, w) == 0 })
		for _, message := range smtp.Messages() {
			got = append(got, slices.DeleteFunc(message.To, func(to string) bool { return !strings.HasSuffix(to, "@elm.example") })...)
		}
		kithtest.Same(t, got, recipients...)
	})
}

func ownPostgres(t *testing.T, start func() (*pgtest.Server, error)) *pgtest.Server {
	t.Helper()
	server, err := start()
	if errors.Is(err, pgtest.ErrNotInstalled) {
		pgtest.SkipOrFail(t, err.Error())
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = server.Stop() })
	return server
}

func startPostgres() (*pgtest.Server, error) { return pgtest.Start(pgtest.Options{}) }

// underLoad reads and writes through each server until the test ends. Whatever
// becomes of the database, the answer must be right or UNAVAILABLE.
func underLoad(t *testing.T, servers ...*kithtest.World) {
	t.Helper()
	var stop atomic.Bool
	var load sync.WaitGroup
	for n, server := range servers {
		ben := server.User(fmt.Sprint("busy", n))
		hub := ben.Hub(fmt.Sprint("busy", n))
		load.Go(func() {
			for i := 0; !stop.Load(); i++ {
				changed := ben.Prefer(hub, "VISIBILITY_ANONYMOUS_READ_ACCESS", i%2 == 0)
				read := ben.Community(hub, "members { totalCount }")
				if read.Code() == "" && read.Get("community.members.totalCount").Int() != 1 {
					t.Errorf("under load: %s", read.Body)
				}
				for _, result := range []kithtest.Result{changed, read} {
					if code := result.Code(); code != "" && code != "UNAVAILABLE" {
						t.Errorf("under load: %s", result.Body)
					}
				}
				time.Sleep(5 * time.Millisecond)
			}
		})
	}
	t.Cleanup(func() {
		stop.Store(true)
		load.Wait()
	})
}

func answerOnceBack(t *testing.T, ask func() kithtest.Result) (result kithtest.Result) {
	t.Helper()
	eventually(t, "the server answered again", func() bool {
		result = ask()
		return result.Code() != "UNAVAILABLE"
	})
	return result.OK()
}

func TestReplicasRideOutARestartOfPostgreSQL(t *testing.T) {
	t.Parallel()
	postgres, smtp := ownPostgres(t, startPostgres), mailtest.New(t, mailtest.Options{})
	w := kithtest.New(t, postgres.URL(), kithtest.WithJobs, func(o *kithtest.Options) { o.App.SMTP = smtp.URL() })
	other := w.Replica()
	hana, ana := w.User("hana"), w.User("ana").On(other)
	hub := hana.Hub("harbour")
	ask := func() kithtest.Result { return ana.Community(hub, "authorization { myPrivileges }") }
	ask().OK()
	t.Run("under load", func(t *testing.T) {
		underLoad(t, w, other)
		kithtest.Succeed(t, postgres.Halt())
		ask().Fails("UNAVAILABLE")
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).Fails("UNAVAILABLE")
		if ready, alive := ana.Send("GET", "/readyz", nil, nil).Status, ana.Send("GET", "/healthz", nil, nil).Status; ready != 503 || alive != 200 {
			t.Errorf("meanwhile /readyz was %d and /healthz %d", ready, alive)
		}
		kithtest.Succeed(t, postgres.Restart())
		answerOnceBack(t, func() kithtest.Result { return hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true) })
		if got := answerOnceBack(t, ask); !mayJoin(got) {
			t.Errorf("after the restart: %s", got.Body)
		}
	})
	answerOnceBack(t, func() kithtest.Result { return hana.Invite(hub, "new@elm.example") })
	smtp.Wait("new@elm.example")
}

func TestReplicasFollowAPromotedStandbyThatLostCommits(t *testing.T) {
	t.Parallel()
	primary := ownPostgres(t, startPostgres)
	first := kithtest.New(t, primary.URL())
	hana, ana := first.User("hana"), first.User("ana")
	hub := hana.Hub("harbour")
	standby := ownPostgres(t, primary.Standby)
	both, err := url.Parse(primary.URL())
	second, secondErr := url.Parse(standby.URL())
	kithtest.Succeed(t, err, secondErr)
	both.Host, both.RawQuery = both.Host+","+second.Host, both.RawQuery+"&target_session_attrs=read-write"
	w := kithtest.New(t, both.String())
	other := w.Replica()
	ask := func(server *kithtest.World) func() kithtest.Result {
		return func() kithtest.Result { return ana.On(server).Community(hub, "authorization { myPrivileges }") }
	}
	t.Run("under load", func(t *testing.T) {
		underLoad(t, w, other)
		eventually(t, "the standby caught up", func() bool { return hasHub(t, standby, "busy1") })
		kithtest.Succeed(t, standby.Halt())
		hana.On(w).Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK() // This commit will be lost.
		if !mayJoin(ask(w)()) || !mayJoin(ask(other)()) {
			t.Fatal("the commit did not show")
		}
		kithtest.Succeed(t, primary.Halt(), standby.Restart())
		ask(w)().Fails("UNAVAILABLE") // A standby's answers may be stale.
		kithtest.Succeed(t, standby.Promote())
		for _, server := range []*kithtest.World{w, other} {
			if got := answerOnceBack(t, ask(server)); mayJoin(got) {
				t.Errorf("a lost commit is still believed: %s", got.Body)
			}
		}
		answerOnceBack(t, func() kithtest.Result { return hana.On(other).Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true) })
		if got := answerOnceBack(t, ask(w)); !mayJoin(got) {
			t.Errorf("a commit on the new primary does not show: %s", got.Body)
		}
	})
}

func hasHub(t *testing.T, server *pgtest.Server, nameID string) (found bool) {
	t.Helper()
	conn, err := pgx.Connect(t.Context(), server.URL())
	if err != nil {
		return false
	}
	defer conn.Close(t.Context())
	return conn.QueryRow(t.Context(), "SELECT true FROM communities WHERE name_id = $1", nameID).Scan(&found) == nil
}
