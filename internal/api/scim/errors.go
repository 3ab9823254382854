package scim

import (
	"cmp"
	"fmt"
	"net/http"
	"strconv"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// invalid is BAD_USER_INPUT with one of SCIM's own types of error.
func invalid(scimType, format string, args ...any) error {
	return fault.New(fault.BadUserInput, format, args...).With("scimType", scimType)
}

func withStatus(status int, detail string) error {
	return fault.New(fault.BadUserInput, "%s", detail).With("status", status)
}

// Refuse answers with a SCIM error, and returns its status and its detail.
func (s *Server) Refuse(w http.ResponseWriter, r *http.Request, err error) (int, string) {
	coded := fault.As(err)
	switch {
	case coded != nil:
	case store.IsOutage(err) || r.Context().Err() != nil:
		coded = fault.As(engine.Unavailable(err))
	default:
		s.Log.Error("request failed", "path", r.Pattern, "error", err)
		coded = fault.New(fault.Internal, "Something went wrong on the server. Try again.")
	}
	status, scimType := classify(coded)
	body := map[string]any{"schemas": []string{messages + "Error"}, "status": strconv.Itoa(status), "detail": coded.Message}
	if scimType != "" {
		body["scimType"] = scimType
	}
	if status == http.StatusUnauthorized {
		w.Header().Set("WWW-Authenticate", "Bearer")
	}
	if seconds, ok := coded.Details["retryAfter"]; ok {
		w.Header().Set("Retry-After", fmt.Sprint(seconds))
	}
	respond(w, status, body)
	return status, coded.Message
}

func classify(coded *fault.Error) (status int, scimType string) {
	if status, given := coded.Details["status"].(int); given {
		return status, ""
	}
	switch coded.Code {
	case fault.AlreadyExists:
		return http.StatusConflict, "uniqueness"
	case fault.LastOwner:
		return http.StatusBadRequest, "mutability"
	case fault.BadUserInput, fault.LimitExceeded:
		scimType, _ = coded.Details["scimType"].(string)
		return http.StatusBadRequest, cmp.Or(scimType, "invalidValue")
	}
	return coded.Code.Status(), ""
}
