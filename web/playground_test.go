package web_test

import (
	"bytes"
	"compress/gzip"
	"io"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"testing"

	"github.com/kith-server/kith/web"
)

func TestThePageAndAllItLinksToAreServed(t *testing.T) {
	t.Parallel()
	page := request(http.MethodGet, "/playground")
	wantHeader(t, page, "Content-Type", "text/html")
	wantHeader(t, page, "Cache-Control", "no-cache")
	wantHeader(t, page, "Content-Security-Policy", "default-src 'none'; script-src 'self';")

	links := regexp.MustCompile(`(?:src|href)="([^"]+)"`).FindAllStringSubmatch(page.Body.String(), -1)
	if len(links) < 2 {
		t.Fatalf("want a script and a style sheet in:\n%s", page.Body)
	}
	for _, link := range links {
		if !strings.HasPrefix(link[1], "/playground/") {
			t.Fatalf("the page loads %s from elsewhere", link[1])
		}
		wantHeader(t, request(http.MethodGet, link[1]), "Cache-Control", "immutable")
	}
}

func TestStatuses(t *testing.T) {
	t.Parallel()
	for _, test := range []struct {
		method, path string
		want         int
	}{
		{http.MethodGet, "/playground", http.StatusOK},
		{http.MethodGet, "/playground/", http.StatusOK},
		{http.MethodHead, "/playground", http.StatusOK},
		{http.MethodGet, "/playground/licenses.txt", http.StatusOK},
		{http.MethodGet, "/playground/assets/", http.StatusNotFound},
		{http.MethodGet, "/playground/missing.js", http.StatusNotFound},
		{http.MethodPost, "/playground", http.StatusMethodNotAllowed},
	} {
		if got := request(test.method, test.path).Code; got != test.want {
			t.Errorf("%s %s = %d, want %d", test.method, test.path, got, test.want)
		}
	}
}

func TestGzipGoesOnlyToThoseWhoAcceptIt(t *testing.T) {
	t.Parallel()
	for accept, want := range map[string]string{
		"": "", "br": "", "gzip;q=0": "", "br, gzip; q=0.0": "",
		"gzip": "gzip", "deflate, GZIP;q=0.5": "gzip",
	} {
		response := request(http.MethodGet, "/playground", "Accept-Encoding", accept)
		wantHeader(t, response, "Vary", "Accept-Encoding")
		if got := response.Header().Get("Content-Encoding"); got != want {
			t.Errorf("Accept-Encoding %q got encoding %q, want %q", accept, got, want)
		}
	}

	reader, err := gzip.NewReader(request(http.MethodGet, "/playground", "Accept-Encoding", "gzip").Body)
	if err != nil {
		t.Fatal(err)
	}
	got, err := io.ReadAll(reader)
	if err != nil || !bytes.Equal(got, request(http.MethodGet, "/playground").Body.Bytes()) {
		t.Errorf("the compressed page differs from the plain one (error %v)", err)
	}
}

func TestAnUnchangedPageIsNotSentAgain(t *testing.T) {
	t.Parallel()
	tag := request(http.MethodGet, "/playground").Header().Get("ETag")
	if got := request(http.MethodGet, "/playground", "If-None-Match", tag).Code; got != http.StatusNotModified {
		t.Errorf("with its own tag: %d, want 304", got)
	}
	if got := request(http.MethodGet, "/playground", "If-None-Match", tag, "Accept-Encoding", "gzip").Code; got != http.StatusOK {
		t.Errorf("with the tag of another encoding: %d, want 200", got)
	}
}

// request takes headers as pairs of name and value.
func request(method, path string, headers ...string) *httptest.ResponseRecorder {
	r := httptest.NewRequest(method, path, http.NoBody)
	for i := 0; i < len(headers); i += 2 {
		r.Header.Set(headers[i], headers[i+1])
	}
	response := httptest.NewRecorder()
	web.Playground().ServeHTTP(response, r)
	return response
}

func wantHeader(t *testing.T, response *httptest.ResponseRecorder, name, part string) {
	t.Helper()
	if got := response.Header().Get(name); !strings.Contains(got, part) {
		t.Errorf("%s is %q, want it to hold %q", name, got, part)
	}
}
