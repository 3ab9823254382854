package server

import (
	"mime"
	"net/http"

	"github.com/kith-server/kith/internal/base/accept"
)

const (
	plainJSON       = "application/json"
	graphQLResponse = "application/graphql-response+json"
	eventStream     = "text/event-stream"
)

// contentType returns the media type of a request's body, without its parameters.
func contentType(r *http.Request) string {
	header := r.Header.Get("Content-Type")
	if header == plainJSON {
		return header
	}
	mediaType, _, _ := mime.ParseMediaType(header)
	return mediaType
}

func wishFor(r *http.Request, mediaType string) accept.Wish {
	return accept.For(mediaType, r.Header.Values("Accept"))
}

// wantsGraphQLResponse chooses between the two kinds of JSON. A request that takes neither gets the plain one.
func wantsGraphQLResponse(r *http.Request) bool {
	return wishFor(r, graphQLResponse).Over(wishFor(r, plainJSON))
}

// takesStream reports whether a request asks for server-sent events by name.
func takesStream(r *http.Request) bool { return wishFor(r, eventStream).Asked() }

// prefersJSON reports whether a request that takes a stream would as soon have one JSON answer.
func prefersJSON(r *http.Request) bool {
	stream := wishFor(r, eventStream)
	return wishFor(r, plainJSON).Over(stream) || wishFor(r, graphQLResponse).Over(stream)
}
