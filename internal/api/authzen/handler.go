// Package authzen serves the OpenID AuthZEN Authorization API 1.0, with each hub
// as a tenant. It only translates: the answers are those of package asking.
//
// Start at [Server.Routes]. tenant.go finds the users and resources that a request names.
package authzen

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"log/slog"
	"mime"
	"net/http"
	"net/url"
	"time"

	"github.com/kith-server/kith/internal/area/asking"
	"github.com/kith-server/kith/internal/area/references"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/jsonbody"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/callers"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

const (
	requestTimeout = time.Minute
	writeTimeout   = 30 * time.Second
	requestID      = "X-Request-ID"
)

type endpoint func(tenant, object) (any, error)

// endpoints are under each tenant's URL, and have these names in its metadata.
var endpoints = []struct {
	name, path string
	answer     endpoint
}{
	{"access_evaluation_endpoint", "/access/v1/evaluation", tenant.evaluation},
	{"access_evaluations_endpoint", "/access/v1/evaluations", tenant.evaluations},
	{"search_subject_endpoint", "/access/v1/search/subject", paged(subjectPart, tenant.searchSubjects)},
	{"search_resource_endpoint", "/access/v1/search/resource", paged(resourcePart, tenant.searchResources)},
	{"search_action_endpoint", "/access/v1/search/action", paged(actionPart, tenant.searchActions)},
}

// A Server is the policy decision point of every hub.
type Server struct {
	Engine *engine.Engine
	// Credentials reads who a request says it is from.
	Credentials func(*http.Request) (callers.Credentials, error)
	PublicURL   string
	Log         *slog.Logger
}

// Routes returns the handlers by ServeMux pattern. Metadata is public, like a
// hub's card. Everything else needs GRANT on the hub.
func (s *Server) Routes() map[string]http.Handler {
	routes := map[string]http.Handler{"/.well-known/authzen-configuration/authzen/{hub}": s.handle(http.MethodGet, s.metadata)}
	for _, e := range endpoints {
		routes["/authzen/{hub}"+e.path] = s.handle(http.MethodPost, func(w http.ResponseWriter, r *http.Request) (any, error) {
			return s.ask(w, r, e.answer)
		})
	}
	return routes
}

func (s *Server) handle(method string, answer func(http.ResponseWriter, *http.Request) (any, error)) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Cache-Control", "no-store")
		header.Set("X-Content-Type-Options", "nosniff")
		if id := r.Header.Get(requestID); id != "" {
			header.Set(requestID, id)
		}
		if r.Method != method {
			header.Set("Allow", method)
			http.Error(w, "Send the request with "+method+".", http.StatusMethodNotAllowed)
			return
		}
		ctx, cancel := context.WithTimeout(r.Context(), requestTimeout)
		defer cancel()
		result, err := answer(w, r.WithContext(ctx))
		_ = http.NewResponseController(w).SetWriteDeadline(time.Now().Add(writeTimeout))
		if err != nil {
			s.refuse(w, r, err)
			return
		}
		header.Set("Content-Type", "application/json")
		_ = json.NewEncoder(w).Encode(result)
	})
}

func (s *Server) ask(w http.ResponseWriter, r *http.Request, answer endpoint) (any, error) {
	credentials, err := s.Credentials(r)
	if err != nil {
		return nil, err
	}
	// The body comes first, so that a slow one cannot age the view that decides.
	var body object
	mistake := jsonbody.Read(w, r, &body)
	if mediaType, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type")); mediaType != "application/json" {
		mistake = fault.New(fault.BadUserInput, "Send the request with Content-Type: application/json.")
	}
	v, id, err := s.begin(r, credentials)
	if err != nil {
		return nil, err
	}
	if err := v.Caller().RequireSignIn(); err != nil {
		return nil, err
	}
	hub, err := asking.Oversee(decide.Ask(v).In(id).OfKind(store.Hub))
	if err != nil {
		return nil, err
	}
	if mistake != nil {
		return nil, mistake
	}
	result, err := answer(tenant{v, hub}, body)
	return result, v.Conditions.Check(err)
}

// begin returns the caller's view, and the ID of the hub that the path names.
func (s *Server) begin(r *http.Request, credentials callers.Credentials) (*engine.View, store.ID, error) {
	if validation.Storable("hub", r.PathValue("hub")) != nil {
		return nil, "", fault.Missing("hub")
	}
	ctx, err := s.Engine.Begin(r.Context(), credentials)
	if err != nil {
		return nil, "", err
	}
	v := engine.From(ctx)
	named, err := references.Resolve(v, references.Community, r.PathValue("hub"))
	if err != nil {
		return nil, "", err
	}
	id, err := v.Facts.RootID(store.Hub, store.ID(named))
	return v, id, err
}

// metadata names the hub as the request did, since a client must find the very
// URL that it asked about.
func (s *Server) metadata(_ http.ResponseWriter, r *http.Request) (any, error) {
	v, id, err := s.begin(r, callers.Credentials{})
	if err != nil {
		return nil, err
	}
	if _, err := decide.Ask(v).In(id).OfKind(store.Hub).Standing(); err != nil {
		return nil, err
	}
	base := s.PublicURL + "/authzen/" + url.PathEscape(r.PathValue("hub"))
	document := object{"policy_decision_point": base}
	for _, e := range endpoints {
		document[e.name] = base + e.path
	}
	return document, nil
}

// refuse answers with the message string that the specification asks for. An
// error with no code is logged, and masked.
func (s *Server) refuse(w http.ResponseWriter, r *http.Request, err error) {
	refusal := fault.As(err)
	switch {
	case refusal != nil:
	case store.IsOutage(err), errors.Is(err, context.Canceled), errors.Is(err, context.DeadlineExceeded):
		refusal = fault.As(engine.Unavailable(err))
	default:
		id := rand.Text()[:16]
		s.Log.Error("request failed", "requestID", id, "path", r.Pattern, "error", err)
		refusal = fault.New(fault.Internal, "Something went wrong on the server. Try again, and quote the request ID %s if it goes on.", id)
	}
	if refusal.Cause != nil && r.Context().Err() == nil {
		s.Log.Warn("database unavailable", "error", refusal.Cause)
	}
	if refusal.Code == fault.Unauthenticated {
		w.Header().Set("WWW-Authenticate", "Bearer")
	}
	http.Error(w, refusal.Message, refusal.Code.Status())
}
