package web_test

import (
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"testing"

	"github.com/kith-server/kith/web"
)

func TestTheClientAnswersAtItsPagesAndNowhereElse(t *testing.T) {
	t.Parallel()
	home := getClient("/").Body.String()
	for _, path := range []string{"/", "/c/1", "/c/1/admin/requests", "/feed", "/invite/x", "/sign-in", "/sign-in/confirm", "/sign-in/undo", "/settings/tokens", "/users"} {
		page := getClient(path)
		if page.Code != http.StatusOK || page.Body.String() != home {
			t.Errorf("GET %s = %d, want the client's page", path, page.Code)
		}
		wantHeader(t, page, "Content-Security-Policy", "default-src 'none'; script-src 'self'; style-src 'self';")
		wantHeader(t, page, "Referrer-Policy", "no-referrer")
	}
	for _, path := range []string{"/demo/people", "/auth/oidc/start", "/authzen/x", "/assets/", "/assets/missing.js", "/metrics"} {
		if got := getClient(path).Code; got != http.StatusNotFound {
			t.Errorf("GET %s = %d, want 404", path, got)
		}
	}
}

func TestABrowserGetsAPageWithItsNotFound(t *testing.T) {
	t.Parallel()
	mux := http.NewServeMux()
	web.MountClient(mux)
	mux.HandleFunc("POST /only-posted", func(http.ResponseWriter, *http.Request) {})
	get := func(path, accept string) *httptest.ResponseRecorder {
		r := httptest.NewRequest(http.MethodGet, path, http.NoBody)
		r.Header.Set("Accept", accept)
		response := httptest.NewRecorder()
		web.WithNotFoundPage(mux).ServeHTTP(response, r)
		return response
	}
	page := get("/nowhere", "text/html,*/*;q=0.8")
	if page.Code != http.StatusNotFound || page.Body.String() != getClient("/").Body.String() {
		t.Errorf("a browser got %d %q, want the client's page as a 404", page.Code, page.Body)
	}
	wantHeader(t, page, "Content-Type", "text/html")
	wantHeader(t, page, "Content-Security-Policy", "default-src 'none'")
	if plain := get("/nowhere", "*/*"); plain.Code != http.StatusNotFound || plain.Body.String() != "404 page not found\n" {
		t.Errorf("a program got %d %q, want a plain 404", plain.Code, plain.Body)
	}
	if got := get("/only-posted", "text/html").Code; got != http.StatusMethodNotAllowed {
		t.Errorf("the wrong method got %d, want 405", got)
	}
}

func TestTheFirstPageNeedsUnder200kBOfScript(t *testing.T) {
	t.Parallel()
	size := 0
	for _, link := range regexp.MustCompile(`(?:src|href)="([^"]+)"`).FindAllStringSubmatch(getClient("/").Body.String(), -1) {
		if !strings.HasPrefix(link[1], "/assets/") {
			t.Fatalf("the page loads %s from elsewhere", link[1])
		}
		asset := getClient(link[1], "gzip")
		wantHeader(t, asset, "Cache-Control", "immutable")
		if strings.HasSuffix(link[1], ".js") {
			size += asset.Body.Len()
		}
	}
	if size == 0 || size >= 200_000 {
		t.Errorf("the first page loads %d bytes of compressed script", size)
	}
}

func getClient(path string, encodings ...string) *httptest.ResponseRecorder {
	mux := http.NewServeMux()
	web.MountClient(mux)
	r := httptest.NewRequest(http.MethodGet, path, http.NoBody)
	r.Header["Accept-Encoding"] = encodings
	response := httptest.NewRecorder()
	mux.ServeHTTP(response, r)
	return response
}
