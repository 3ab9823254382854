package server

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strconv"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/kith-server/kith/graph"
	"github.com/kith-server/kith/internal/base/fault"
)

// writeTimeout is set for each answer and not on the server, where it would end streams.
const writeTimeout = 30 * time.Second

// A statusError is BAD_USER_INPUT with a status more exact than 400.
type statusError struct {
	error
	status int
}

func (e statusError) Unwrap() error { return e.error }

func withStatus(status int, message string) error {
	return statusError{fault.New(fault.BadUserInput, "%s", message), status}
}

// refuse answers, with a GraphQL error, a request that did not get as far as running.
func (s *Server) refuse(w http.ResponseWriter, r *http.Request, err error) {
	presented := graph.Present(r.Context(), s.app, err)
	code, _ := presented.Extensions["code"].(string)
	status := fault.Code(code).Status()
	if exact, ok := err.(statusError); ok { //nolint:errorlint // withStatus is never wrapped.
		status = exact.status
	}
	if status == http.StatusUnauthorized {
		w.Header().Set("WWW-Authenticate", "Bearer")
	}
	if seconds, ok := presented.Extensions["retryAfter"]; ok {
		w.Header().Set("Retry-After", fmt.Sprint(seconds))
	}
	respond(w, r, status, &graphql.Response{Errors: gqlerror.List{presented}})
}

func respond(w http.ResponseWriter, r *http.Request, status int, response *graphql.Response) {
	header := w.Header()
	if wantsGraphQLResponse(r) {
		header.Set("Content-Type", graphQLResponse+"; charset=utf-8")
	} else {
		header.Set("Content-Type", "application/json; charset=utf-8")
	}
	header.Set("Cache-Control", "no-store")
	header.Set("X-Content-Type-Options", "nosniff")

	opening := openingOf(response)
	header.Set("Content-Length", strconv.Itoa(len(opening)+len(response.Data)+len("}")))
	_ = http.NewResponseController(w).SetWriteDeadline(time.Now().Add(writeTimeout))
	w.WriteHeader(status)
	_, _ = w.Write(opening)
	_, _ = w.Write(response.Data)
	_, _ = io.WriteString(w, "}")
}

// openingOf returns what comes before a response's data, after which comes "}". The data
// is JSON already and may be large, so it is written as it is. A request that never ran has none.
func openingOf(response *graphql.Response) []byte {
	opening := []byte("{")
	if response.Errors != nil {
		errs, _ := json.Marshal(response.Errors)
		opening = append([]byte(`{"errors":`), errs...)
		if response.Data != nil {
			opening = append(opening, ',')
		}
	}
	if response.Data != nil {
		opening = append(opening, `"data":`...)
	}
	return opening
}
