package server

import (
	"context"
	"net/http"
	"unicode/utf8"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/kith-server/kith/graph"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/jsonbody"
)

const maxBodyBytes = jsonbody.MaxBytes

// plainTransport is GraphQL over HTTP: POST, and GET for queries. gqlgen's own
// has no limit on the body, and answers some mistakes with no code. It takes
// whatever no other transport did, so that every refusal is a GraphQL error.
type plainTransport struct{ server *Server }

func (plainTransport) Supports(*http.Request) bool { return true }

func (t plainTransport) Do(w http.ResponseWriter, r *http.Request, executor graphql.GraphExecutor) {
	params, err := readParams(w, r)
	if err != nil {
		t.server.refuse(w, r, err)
		return
	}
	t.server.execute(w, r, executor, params)
}

// execute runs one query or mutation, and writes its answer.
func (s *Server) execute(w http.ResponseWriter, r *http.Request, executor graphql.GraphExecutor, params *graphql.RawParams) {
	ctx := r.Context()
	operation, mistakes := executor.CreateOperationContext(ctx, params)
	switch {
	case mistakes != nil:
		status := http.StatusOK
		if wantsGraphQLResponse(r) {
			status = http.StatusBadRequest
		}
		respond(w, r, status, executor.DispatchError(graphql.WithOperationContext(ctx, operation), mistakes))
	case operation.Operation.Operation == ast.Subscription:
		s.refuse(w, r, fault.New(fault.BadUserInput, "A subscription needs a WebSocket, or Accept: text/event-stream."))
	case operation.Operation.Operation == ast.Mutation && r.Method != http.MethodPost:
		s.refuseMutation(w, r)
	default:
		responses, ctx := executor.DispatchOperation(ctx, operation)
		response := responses(ctx)
		if response == nil {
			s.refuse(w, r, context.Cause(ctx))
			return
		}
		share, err := s.answers.Hold(response)
		if err != nil {
			response = graph.GivenUp(ctx, s.app, err)
		}
		defer share.Release()
		respond(w, r, http.StatusOK, response)
	}
}

func (s *Server) refuseMutation(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Allow", http.MethodPost)
	s.refuse(w, r, withStatus(http.StatusMethodNotAllowed, "A mutation must be sent with POST."))
}

func readParams(w http.ResponseWriter, r *http.Request) (*graphql.RawParams, error) {
	params := &graphql.RawParams{}
	switch r.Method {
	case http.MethodPost:
		if contentType(r) != plainJSON {
			return nil, withStatus(http.StatusUnsupportedMediaType, "Send the request with Content-Type: application/json.")
		}
		if err := jsonbody.Read(w, r, params); err != nil {
			return nil, err
		}
	case http.MethodGet:
		values := r.URL.Query()
		params.Query, params.OperationName = values.Get("query"), values.Get("operationName")
		for name, into := range map[string]*map[string]any{"variables": &params.Variables, "extensions": &params.Extensions} {
			if value := values.Get(name); value != "" {
				if err := decode(name, []byte(value), into); err != nil {
					return nil, err
				}
			}
		}
	default:
		w.Header().Set("Allow", "GET, POST")
		return nil, withStatus(http.StatusMethodNotAllowed, "Send the request with POST, or with GET for a query.")
	}
	if params.Query == "" && params.Extensions == nil {
		return nil, fault.Input("query", "The request has no query. Send one, or open /playground.")
	}
	if !utf8.ValidString(params.Query) {
		return nil, fault.Input("query", "The query is not UTF-8.")
	}
	params.Headers = nil
	return params, nil
}

var decode = jsonbody.Decode
