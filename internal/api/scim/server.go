// Package scim serves SCIM 2.0 (RFC 7643 and 7644), by which a company's directory keeps its
// people and groups in Kith. It only translates: package directory checks the caller, and acts.
//
// A resource is held as a [document], whose attributes schema.go lists. patch.go applies every change to
// one, PUT and POST included, and filter.go matches it. users.go and groups.go have the two endpoints.
package scim

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"maps"
	"net/http"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/kith-server/kith/internal/api/ratelimit"
	"github.com/kith-server/kith/internal/area/attempts"
	"github.com/kith-server/kith/internal/area/directory"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/jsonbody"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/store"
)

const (
	messages      = "urn:ietf:params:scim:api:messages:2.0:"
	maxUserBytes  = 64 << 10
	maxGroupBytes = 8 << 20
	writeTimeout  = 30 * time.Second
)

// A Server serves every organization's directory.
type Server struct {
	Directories *directory.Service
	Attempts    *attempts.Log
	// Identify begins a request as whoever it says it is from.
	Identify func(*http.Request) (context.Context, error)
	// Invitations, unless it is nil, limits those that an organization sends.
	Invitations *ratelimit.Limiter
	Log         *slog.Logger

	// scanning lets one filter at a time read a whole directory.
	scanning chan struct{}
}

// A call is one request by a directory.
type call struct {
	*Server
	*directory.Directory
	w http.ResponseWriter
	r *http.Request
	// about and outcome are for the organization's log.
	about   store.Key
	outcome string
}

func (c *call) ctx() context.Context { return c.r.Context() }

func (c *call) url(path string) string { return c.Directories.URL(c.OrganizationID) + path }

// An endpoint returns the status and the body of its answer. With no body it returns nil.
type endpoint func(*call) (int, any, error)

// Handler returns the handler of everything under directory.Prefix.
func (s *Server) Handler() http.Handler {
	s.scanning = make(chan struct{}, 1)
	mux := http.NewServeMux()
	for path, methods := range map[string]map[string]endpoint{
		"/Users":                 {"GET": (*call).listUsers, "POST": (*call).putUser},
		"/Users/.search":         {"POST": (*call).listUsers},
		"/Users/{id}":            {"GET": (*call).getUser, "PUT": (*call).putUser, "PATCH": (*call).patchUser, "DELETE": (*call).deleteUser},
		"/Groups":                {"GET": (*call).listGroups, "POST": (*call).putGroup},
		"/Groups/.search":        {"POST": (*call).listGroups},
		"/Groups/{id}":           {"GET": (*call).getGroup, "PUT": (*call).putGroup, "PATCH": (*call).patchGroup, "DELETE": (*call).deleteGroup},
		"/ServiceProviderConfig": {"GET": (*call).describeServer},
		"/ResourceTypes":         {"GET": (*call).describeTypes},
		"/ResourceTypes/{name}":  {"GET": (*call).describeTypes},
		"/Schemas":               {"GET": (*call).describeSchemas},
		"/Schemas/{name}":        {"GET": (*call).describeSchemas},
		"/":                      nil,
		"":                       nil,
	} {
		mux.HandleFunc(directory.Prefix+"{organization}"+path, func(w http.ResponseWriter, r *http.Request) { s.serve(w, r, methods) })
	}
	mux.HandleFunc(directory.Prefix, func(w http.ResponseWriter, r *http.Request) { s.serve(w, r, nil) })
	return mux
}

func (s *Server) serve(w http.ResponseWriter, r *http.Request, methods map[string]endpoint) {
	ctx, err := s.Identify(r)
	if err != nil {
		s.Refuse(w, r, err)
		return
	}
	c := &call{Server: s, w: w, r: r.WithContext(ctx)}
	if c.Directory, err = s.Directories.Open(ctx, r.PathValue("organization")); err != nil {
		s.Refuse(w, r, err) // It is in no log, or a stranger could fill that.
		return
	}
	status, body, err := c.run(methods)
	if err != nil {
		status, c.outcome = s.Refuse(w, r, err)
	} else {
		respond(w, status, body)
	}
	asked := strings.TrimPrefix(r.URL.Path, directory.Prefix+r.PathValue("organization"))
	s.Attempts.Note(store.Attempt{
		CommunityID: c.OrganizationID, Kind: store.SCIMAttempt, What: r.Method + " " + asked, Address: c.about,
		Failed: err != nil, Outcome: strings.TrimSpace(fmt.Sprintf("%d %s. %s", status, http.StatusText(status), c.outcome)),
	})
}

func (c *call) run(methods map[string]endpoint) (int, any, error) {
	switch id := c.r.PathValue("id"); {
	case methods == nil && (path.Base(c.r.URL.Path) == "Bulk" || path.Base(c.r.URL.Path) == "Me"):
		return 0, nil, withStatus(http.StatusNotImplemented, "Kith has neither /Bulk nor /Me. Use /Users and /Groups.")
	case methods == nil:
		return 0, nil, fault.New(fault.NotFound, "There is no such endpoint. Use /Users or /Groups, under %s.", c.url(""))
	case methods[c.r.Method] == nil:
		c.w.Header().Set("Allow", strings.Join(slices.Sorted(maps.Keys(methods)), ", "))
		return 0, nil, withStatus(http.StatusMethodNotAllowed, "This endpoint does not take that method.")
	case id != "" && !validation.IsID(id):
		return 0, nil, fault.Missing("resource")
	}
	return methods[c.r.Method](c)
}

func (c *call) id() store.ID { return store.ID(c.r.PathValue("id")) }

// read decodes a request's body, whatever its Content-Type says.
func (c *call) read(limit int64, into any) error {
	tooLong := withStatus(http.StatusRequestEntityTooLarge, fmt.Sprintf("This body takes at most %d KiB.", limit>>10))
	if c.r.ContentLength > limit {
		return tooLong
	}
	body, err := io.ReadAll(http.MaxBytesReader(c.w, c.r.Body, limit))
	if errors.As(err, new(*http.MaxBytesError)) {
		return tooLong
	}
	if err != nil {
		return invalid("invalidSyntax", "The body did not arrive whole. Send it again.")
	}
	if err := jsonbody.Decode("The body", bytes.TrimPrefix(body, []byte("\ufeff")), into); err != nil {
		return invalid("invalidSyntax", "%v", err)
	}
	return nil
}

func respond(w http.ResponseWriter, status int, body any) {
	w.Header().Set("Content-Type", "application/scim+json")
	w.Header().Set("Cache-Control", "no-store")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	_ = http.NewResponseController(w).SetWriteDeadline(time.Now().Add(writeTimeout))
	w.WriteHeader(status)
	if body != nil {
		_ = json.NewEncoder(w).Encode(body)
	}
}
