package web

import (
	"embed"
	"net/http"
)

//go:embed dist/client
var clientFiles embed.FS

// clientPolicy allows no other host, and no inline script or style. With
// Trusted Types and no policy for them, no script can turn text into markup.
const clientPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
	"base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'"

// clientPages are the paths that src/shell/Routes.tsx draws. They are listed,
// so that a route which a server lacks is a 404 and not a page.
var clientPages = []string{
	"/{$}", "/c/", "/u/", "/new/", "/invite/", "/gate/", "/feed", "/users", "/services", "/connections",
	"/explore", "/explore/", "/settings", "/settings/", "/sign-in", "/sign-in/confirm", "/sign-in/undo",
}

// client is shared for the same reason as playground.
var client = newSite(clientFiles, "dist/client", "", clientPolicy)

// MountClient serves the web client at the root of the mux.
func MountClient(mux *http.ServeMux) {
	mux.Handle("GET /assets/", client)
	mux.Handle("GET /licenses.txt", client)
	for _, pattern := range clientPages {
		mux.HandleFunc("GET "+pattern, func(w http.ResponseWriter, r *http.Request) { client.serve(w, r, "/") })
	}
}
