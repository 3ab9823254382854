package server

import (
	"encoding/json"
	"net/http"

	"github.com/kith-server/kith/internal/area/connections"
	"github.com/kith-server/kith/internal/area/signin"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/jsonbody"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// formStatuses are for the codes that otherwise arise only inside an operation.
var formStatuses = map[fault.Code]int{
	fault.LinkUnusable:  http.StatusGone,
	fault.AlreadyExists: http.StatusConflict,
}

// routeSignIn adds the routes that set and clear cookies, which GraphQL cannot.
func (s *Server) routeSignIn(mux *http.ServeMux) {
	mux.HandleFunc("GET /auth/oidc/start", s.app.SignIn.StartFlow)
	mux.HandleFunc("GET "+signin.CallbackPath, s.app.SignIn.FinishFlow)
	mux.HandleFunc("POST /auth/oidc/sign-out", s.app.SignIn.FollowLogout)

	connection := connections.Path("{connection}")
	mux.HandleFunc("GET "+connection+"/start", s.app.SignIn.StartFlow)
	mux.HandleFunc("GET "+connection+"/callback", s.app.SignIn.FinishFlow)
	mux.HandleFunc("POST "+connection+"/callback", s.app.SignIn.TakeSAMLAnswer)
	mux.HandleFunc("GET "+connection+"/metadata", s.app.SignIn.ServeSAMLMetadata)
	mux.HandleFunc("POST "+connection+"/sign-out", s.app.SignIn.FollowLogout)
	mux.HandleFunc("GET "+connection+"/sign-out", signin.AfterSAMLSignOut)

	mux.Handle("POST /auth/confirm", s.form(s.confirm))
	mux.Handle("POST /auth/sign-out", s.form(s.app.SignIn.SignOut))
	if s.app.DemoPerson != nil {
		mux.Handle("POST /demo/sign-in", s.form(s.demoSignIn))
	}
}

// form serves a POST from Kith's own pages, and answers where to go next.
func (s *Server) form(submit func(http.ResponseWriter, *http.Request) (string, error)) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if err := s.app.SignIn.Cookies.SameOrigin(r); err != nil {
			s.refuse(w, r, err)
			return
		}
		returnTo, err := submit(w, r)
		if err != nil {
			if coded := fault.As(err); coded != nil && formStatuses[coded.Code] != 0 {
				err = statusError{err, formStatuses[coded.Code]}
			}
			s.refuse(w, r, err)
			return
		}
		w.Header().Set("Content-Type", "application/json; charset=utf-8")
		w.Header().Set("Cache-Control", "no-store")
		_ = json.NewEncoder(w).Encode(map[string]string{"returnTo": returnTo})
	})
}

func (s *Server) confirm(w http.ResponseWriter, r *http.Request) (string, error) {
	var body struct{ Code string }
	if err := jsonbody.Read(w, r, &body); err != nil {
		return "", err
	}
	if body.Code == "" {
		return "", fault.Input("code", "code is missing. Send what follows the # in the link.")
	}
	ctx, err := s.identify(r)
	if err != nil {
		return "", err
	}
	return s.app.SignIn.Confirm(w, r.WithContext(ctx), body.Code)
}

func (s *Server) demoSignIn(w http.ResponseWriter, r *http.Request) (string, error) {
	var body struct{ NameID string }
	if err := jsonbody.Read(w, r, &body); err != nil {
		return "", err
	}
	return "/", s.app.SignIn.SignIn(w, r, func(*write.Tx) (store.ID, error) { return s.app.DemoPerson(r, body.NameID) })
}
