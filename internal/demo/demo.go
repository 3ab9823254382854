// Package demo fills an empty database with a cast to try Kith on. It goes
// through the areas as each person, so it can make nothing that they could not.
//
// Start at [Seed], which lists the scenes.
package demo

import (
	"context"
	"encoding/json"
	"fmt"
	"net"
	"net/http"

	"github.com/kith-server/kith/internal/app"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/callers"
	"github.com/kith-server/kith/internal/store"
)

// A person is one of the cast, as /demo/people shows them.
type person struct {
	NameID      string `json:"nameID"`
	DisplayName string `json:"displayName"`
	Email       string `json:"email"`
	About       string `json:"about"`
	Token       string `json:"token"`
	Admin       bool   `json:"admin"`

	id store.ID
}

// A stage holds what has been made so far, by nameID.
type stage struct {
	*app.App
	system context.Context
	cast   []*person
	people map[string]*person
	places map[string]*store.Community
}

// Seed fills the app's empty database, and lets anyone be any of the
// cast. It must never be called for a server that others can reach.
func Seed(ctx context.Context, a *app.App) (err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case failure:
			err = cause.error
		default:
			panic(cause)
		}
	}()
	s := &stage{App: a, system: must(a.Engine.System(ctx)), people: map[string]*person{}, places: map[string]*store.Community{}}
	for _, scene := range []func(){s.core, s.groups, s.roles, s.stories, s.bots, s.host, s.passes, s.companies} {
		scene()
	}
	a.Routes["GET /demo/people"] = local(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "application/json")
		w.Header().Set("Cache-Control", "no-store")
		_ = json.NewEncoder(w).Encode(s.cast)
	}))
	a.DemoPerson = s.pick
	return nil
}

func (s *stage) pick(r *http.Request, nameID string) (store.ID, error) {
	if !isLocal(r) {
		return "", fault.New(fault.Forbidden, notLocal)
	}
	p, inCast := s.people[nameID]
	if !inCast {
		return "", fault.Input("nameID", "Nobody in the demo has that nameID. Choose one from /demo/people.")
	}
	return p.id, nil
}

const notLocal = "Open the demo at its loopback address."

func isLocal(r *http.Request) bool {
	host, _, err := net.SplitHostPort(r.Host)
	if err != nil {
		host = r.Host
	}
	return host == "localhost" || net.ParseIP(host).IsLoopback()
}

// local refuses a page of another site whose name has been pointed at loopback.
func local(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !isLocal(r) {
			http.Error(w, notLocal, http.StatusForbidden)
			return
		}
		next.ServeHTTP(w, r)
	})
}

// A failure unwinds a scene, so that scenes read as plain lists of steps.
type failure struct{ error }

func check(err error) {
	if err != nil {
		panic(failure{err})
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

// enter adds someone to the cast.
func (s *stage) enter(p *person) {
	p.id = must(s.Identity.Create(s.system, identity.CreateInput{Email: p.Email, NameID: p.NameID, DisplayName: p.DisplayName})).ID
	p.Token = must(s.Identity.Enrol(s.system, p.Email, p.Admin)).Secret
	s.cast, s.people[p.NameID] = append(s.cast, p), p
}

// as returns the context of a new request by one of the cast.
func (s *stage) as(nameID string) context.Context {
	p, inCast := s.people[nameID]
	if !inCast {
		check(fmt.Errorf("%s is not in the cast", nameID))
	}
	return must(s.Engine.Begin(s.system, callers.Credentials{Token: p.Token}))
}
