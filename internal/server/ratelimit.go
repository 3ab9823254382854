package server

import (
	"net/http"

	"github.com/99designs/gqlgen/graphql/handler"
)

// RateConfig is the flags of the rate limits.
type RateConfig struct{}

func (s *Server) limitRequests(next http.Handler) (http.Handler, error) { return next, nil }

func (s *Server) limitOperations(*handler.Server) {}
