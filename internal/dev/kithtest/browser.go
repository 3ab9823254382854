package kithtest

import (
	"bytes"
	"encoding/json"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"strings"

	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A Browser keeps cookies, and has no bearer token.
type Browser struct {
	World *World
	// Header goes with every request.
	Header  http.Header
	cookies map[string]string
}

// Browser returns a browser that is not signed in.
func (w *World) Browser() *Browser {
	return &Browser{World: w, Header: http.Header{}, cookies: map[string]string{}}
}

// With returns a copy of the browser, with its cookies as they are now, that sends one more header.
func (b *Browser) With(name, value string) *Browser {
	other := &Browser{World: b.World, Header: b.Header.Clone(), cookies: maps.Clone(b.cookies)}
	other.Header.Set(name, value)
	return other
}

// Cookie returns the browser's Cookie header.
func (b *Browser) Cookie() (header string) {
	for name, value := range b.cookies {
		if header != "" {
			header += "; "
		}
		header += name + "=" + value
	}
	return header
}

// Send makes a request with a JSON body, and keeps the cookies of the answer.
func (b *Browser) Send(method, path string, body V) Result {
	t := b.World.T
	t.Helper()
	encoded, err := json.Marshal(body)
	if err != nil {
		t.Fatal(err)
	}
	header := b.Header.Clone()
	header.Set("Content-Type", "application/json")
	header.Set("Cookie", b.Cookie())
	result := b.World.Anonymous().Send(method, path, header, bytes.NewReader(encoded))
	b.Keep((&http.Response{Header: result.Header}).Cookies())
	return result
}

// Keep takes in the cookies that an answer has set.
func (b *Browser) Keep(cookies []*http.Cookie) *Browser {
	for _, cookie := range cookies {
		b.cookies[cookie.Name] = cookie.Value
		if cookie.MaxAge < 0 {
			delete(b.cookies, cookie.Name)
		}
	}
	return b
}

// Do posts an operation.
func (b *Browser) Do(query string, variables ...V) Result {
	b.World.T.Helper()
	params := V{"query": query}
	if len(variables) > 0 {
		params["variables"] = variables[0]
	}
	return b.Send(http.MethodPost, "/graphql", params)
}

// RequestLink asks for a sign-in link.
func (b *Browser) RequestLink(email, returnTo string) Result {
	b.World.T.Helper()
	return b.Do(`mutation($e: String!, $r: String) { it: requestSignInLink(email: $e, returnTo: $r) }`, V{"e": email, "r": returnTo})
}

var mailedCode = regexp.MustCompile(`/sign-in/(?:confirm|undo)#(\S+)`)

// MailedCode waits for the next mail to an address, and returns the code of its link.
func (w *World) MailedCode(smtp *mailtest.Server, email string) string {
	w.T.Helper()
	message := smtp.Wait(email)
	match := mailedCode.FindStringSubmatch(message.Text)
	if match == nil {
		w.T.Fatalf("no link in %q", message.Text)
	}
	return match[1]
}

// Confirm uses the code of a mailed link.
func (b *Browser) Confirm(code string) Result {
	b.World.T.Helper()
	return b.Send(http.MethodPost, "/auth/confirm", V{"code": code})
}

// SignIn signs in by mail. The world must run jobs.
func (b *Browser) SignIn(smtp *mailtest.Server, email string) *Browser {
	b.World.T.Helper()
	b.RequestLink(email, "").OK()
	b.Confirm(b.World.MailedCode(smtp, email)).Fails("")
	return b
}

// Visit asks for a URL, or with a form posts that, and follows no redirect. It returns the Location of the answer.
func (b *Browser) Visit(target string, form url.Values) *url.URL {
	t := b.World.T
	t.Helper()
	method := http.MethodGet
	if form != nil {
		method = http.MethodPost
	}
	if strings.HasPrefix(target, "/") {
		target = b.World.URL + target
	}
	request, err := http.NewRequestWithContext(t.Context(), method, target, strings.NewReader(form.Encode()))
	Succeed(t, err)
	request.Header = b.Header.Clone()
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	request.Header.Set("Cookie", b.Cookie())
	response, err := client.Transport.RoundTrip(request)
	Succeed(t, err)
	defer response.Body.Close()
	b.Keep(response.Cookies())
	next, err := url.Parse(response.Header.Get("Location"))
	Succeed(t, err)
	return next
}

// Browser returns one that is signed in as the actor, as if by a mailed link.
func (a *Actor) Browser() *Browser {
	a.World.T.Helper()
	answer := httptest.NewRecorder()
	request := httptest.NewRequestWithContext(a.World.T.Context(), http.MethodGet, "/", nil)
	Succeed(a.World.T, a.World.App.SignIn.SignIn(answer, request, func(*write.Tx) (store.ID, error) { return store.ID(a.ID), nil }))
	return a.World.Browser().Keep((&http.Response{Header: answer.Header()}).Cookies())
}
