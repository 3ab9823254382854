package web

import (
	"net/http"
	"strings"
)

// WithNotFoundPage shows a browser the client's own page in place of a bare 404.
// The status stays 404, and other callers get the answer as it was.
func WithNotFoundPage(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Method != http.MethodGet || !strings.HasPrefix(r.Header.Get("Accept"), "text/html") {
			next.ServeHTTP(w, r)
			return
		}
		watched := &notFoundWatcher{ResponseWriter: w}
		next.ServeHTTP(watched, r)
		if !watched.notFound {
			return
		}
		// A fresh request, so that no condition or range of the first applies to the page.
		plain := &http.Request{Method: http.MethodGet, Header: http.Header{}}
		w.Header().Add("Vary", "Accept")
		client.serve(asNotFound{w}, plain, "/")
	})
}

// A notFoundWatcher holds back a 404 in plain text, and passes on any other answer.
type notFoundWatcher struct {
	http.ResponseWriter
	notFound bool
}

func (w *notFoundWatcher) WriteHeader(status int) {
	w.notFound = status == http.StatusNotFound && strings.HasPrefix(w.Header().Get("Content-Type"), "text/plain")
	if !w.notFound {
		w.ResponseWriter.WriteHeader(status)
	}
}

func (w *notFoundWatcher) Write(body []byte) (int, error) {
	if w.notFound {
		return len(body), nil
	}
	return w.ResponseWriter.Write(body)
}

// Unwrap is for http.ResponseController.
func (w *notFoundWatcher) Unwrap() http.ResponseWriter { return w.ResponseWriter }

// asNotFound sends a page with the status 404.
type asNotFound struct{ http.ResponseWriter }

func (w asNotFound) WriteHeader(int) { w.ResponseWriter.WriteHeader(http.StatusNotFound) }
