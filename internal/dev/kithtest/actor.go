package kithtest

import (
	"bytes"
	"encoding/json"
	"io"
	"maps"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/tidwall/gjson"

	"github.com/kith-server/kith/internal/area/identity"
)

var client = &http.Client{Timeout: 2 * time.Minute, Transport: &http.Transport{MaxIdleConnsPerHost: 32}}

// An Actor makes requests of a world. One with no token is anonymous.
type Actor struct {
	World *World
	ID    string
	Email string
	Token string
	// Admin sends Kith-Admin: true.
	Admin bool
	// actFor and key are sent as Kith-Act-For and Idempotency-Key.
	actFor, key string
}

// V holds variables, or an input object.
type V = map[string]any

// With returns the fields of all the objects, a later one's over an earlier one's.
func With(objects ...V) V {
	all := V{}
	for _, fields := range objects {
		maps.Copy(all, fields)
	}
	return all
}

// Anonymous returns a caller who is not signed in.
func (w *World) Anonymous() *Actor { return &Actor{World: w} }

// User creates a user with a verified address. A bare name is at oak.example.
func (w *World) User(name string) *Actor {
	w.T.Helper()
	if !strings.Contains(name, "@") {
		name += "@oak.example"
	}
	return w.enrol(name, false)
}

// Admin returns the world's platform admin, acting as one.
func (w *World) Admin() *Actor { return w.admin() }

func (w *World) newAdmin() *Actor { return w.enrol("platform-admin@kith.example", true) }

func (w *World) enrol(email string, admin bool) *Actor {
	w.T.Helper()
	ctx := w.System()
	token, err := w.App.Identity.Enrol(ctx, email, admin)
	if err != nil {
		w.T.Fatal(err)
	}
	user, err := w.App.Identity.Find(ctx, email)
	if err != nil {
		w.T.Fatal(err)
	}
	return &Actor{World: w, ID: string(user.ID), Email: email, Token: token.Secret, Admin: admin}
}

// Unverified creates a user whose address is not verified.
func (w *World) Unverified(email string) *Actor {
	w.T.Helper()
	ctx := w.System()
	user, err := w.App.Identity.Create(ctx, identity.CreateInput{Email: email, EmailVerified: new(false)})
	if err != nil {
		w.T.Fatal(err)
	}
	token, err := w.App.Identity.CreateToken(ctx, identity.TokenInput{Name: "test", UserID: user.ID})
	if err != nil {
		w.T.Fatal(err)
	}
	return &Actor{World: w, ID: string(user.ID), Email: email, Token: token.Secret}
}

// On returns the same actor, talking to another server.
func (a *Actor) On(w *World) *Actor {
	moved := *a
	moved.World = w
	return &moved
}

// Risking returns the same actor, talking to a server that may be killed or hang up. A request
// that gets no answer then has an empty Result, and does not fail the test.
func (a *Actor) Risking(url string) *Actor { return a.On(&World{T: quiet{a.World.T}, URL: url}) }

type quiet struct{ testing.TB }

func (quiet) Error(...any) {}

// Do posts an operation. It is safe to call from any goroutine.
func (a *Actor) Do(query string, variables ...V) Result {
	a.World.T.Helper()
	params := V{"query": query}
	if len(variables) > 0 {
		params["variables"] = variables[0]
	}
	body, err := json.Marshal(params)
	if err != nil {
		a.World.T.Error(err)
	}
	return a.Send(http.MethodPost, "/graphql", http.Header{"Content-Type": {"application/json"}}, bytes.NewReader(body))
}

// Send makes any HTTP request as the actor.
func (a *Actor) Send(method, path string, header http.Header, body io.Reader) Result {
	t := a.World.T
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), method, a.World.URL+path, body)
	if err != nil {
		t.Error(err)
		return Result{t: t}
	}
	for name, value := range a.credentials() {
		request.Header.Set(name, value)
	}
	for name, values := range header {
		request.Header[http.CanonicalHeaderKey(name)] = values
	}
	response, err := client.Do(request)
	if err != nil {
		t.Error(err)
		return Result{t: t}
	}
	defer response.Body.Close()
	answer, err := io.ReadAll(response.Body)
	if err != nil {
		t.Error(err)
	}
	return Result{t: t, Status: response.StatusCode, Header: response.Header, Body: string(answer)}
}

// A Result is an answer. Its paths are gjson's, from the data down:
// "hub.challenges.nodes.#.id".
type Result struct {
	t      testing.TB
	Status int
	Header http.Header
	Body   string
}

// Code returns the code of the first error, or "" if there is none.
func (r Result) Code() string { return gjson.Get(r.Body, "errors.0.extensions.code").String() }

// Message returns the message of the first error.
func (r Result) Message() string { return gjson.Get(r.Body, "errors.0.message").String() }

// OK ends the test unless the operation had data and no errors.
func (r Result) OK() Result {
	r.t.Helper()
	if gjson.Get(r.Body, "errors").Exists() || !gjson.Get(r.Body, "data").IsObject() {
		r.t.Fatalf("wanted success, got %d %s", r.Status, r.Body)
	}
	return r
}

// Fails ends the test unless the first error has the code.
func (r Result) Fails(code string) Result {
	r.t.Helper()
	if r.Code() != code {
		r.t.Fatalf("wanted %s, got %d %s", code, r.Status, r.Body)
	}
	return r
}

// Get returns the data at a path, whether or not there were errors.
func (r Result) Get(path string) gjson.Result { return gjson.Get(r.Body, "data."+path) }

// Str returns the text at a path, and ends the test on errors or if there is none.
func (r Result) Str(path string) string {
	r.t.Helper()
	value := r.OK().Get(path)
	if value.Type == gjson.Null {
		r.t.Fatalf("nothing at %s in %s", path, r.Body)
	}
	return value.String()
}

// Strs returns the list at a path, and ends the test on errors or if there is none.
func (r Result) Strs(path string) []string {
	r.t.Helper()
	value := r.OK().Get(path)
	if !value.IsArray() {
		r.t.Fatalf("no list at %s in %s", path, r.Body)
	}
	list := []string{}
	for _, item := range value.Array() {
		list = append(list, item.String())
	}
	return list
}

// Is fails the test unless the data at a path is there, and equals want as JSON.
func (r Result) Is(path string, want any) Result {
	r.t.Helper()
	encoded, err := json.Marshal(want)
	if err != nil {
		r.t.Fatal(err)
	}
	got := r.Get(path)
	if diff := cmp.Diff(gjson.ParseBytes(encoded).Value(), got.Value()); diff != "" || !got.Exists() {
		r.t.Errorf("at %s (-want +got):\n%s\nin %s", path, diff, r.Body)
	}
	return r
}

// Same fails the test unless got has just the wanted items, in any order.
func Same(t testing.TB, got []string, want ...string) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateEmpty(), cmpopts.SortSlices(strings.Compare)); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}
