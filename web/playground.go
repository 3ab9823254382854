// Package web embeds and serves Kith's browser pages.
//
// Their built files are committed under dist, so that building the server
// needs no Node. `make generate` rebuilds them.
package web

import (
	"embed"
	"net/http"
)

//go:embed dist/playground
var playgroundFiles embed.FS

// playgroundPolicy allows no other host and no inline script. Inline styles
// are for GraphiQL's dialogs, which add a style element to lock scrolling.
const playgroundPolicy = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; " +
	"img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

// Playground serves GraphiQL. Mount it at /playground and /playground/, and
// strip no prefix.
func Playground() http.Handler {
	return playground
}

// playground is shared so that a process compresses each file once, however
// many servers its tests start.
var playground = newSite(playgroundFiles, "dist/playground", "/playground", playgroundPolicy)
