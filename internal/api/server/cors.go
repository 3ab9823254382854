package server

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"

	"github.com/rs/cors"
)

// cors lets the configured origins call the API with bearer tokens. It never
// lets them use a visitor's cookies.
func (s *Server) cors() (func(http.Handler) http.Handler, error) {
	if len(s.config.CORSOrigins) == 0 { // The library would read an empty list as "any origin".
		return func(next http.Handler) http.Handler { return next }, nil
	}
	origins := make([]string, len(s.config.CORSOrigins))
	for i, origin := range s.config.CORSOrigins {
		origins[i] = strings.TrimSuffix(strings.TrimSpace(origin), "/")
		if u, err := url.Parse(origins[i]); origins[i] != "*" && (err != nil || u.Host == "" || origins[i] != u.Scheme+"://"+u.Host) {
			return nil, fmt.Errorf("--cors-origins: %q is not an origin such as https://app.example", origin)
		}
	}
	s.config.CORSOrigins = origins
	return cors.New(cors.Options{
		AllowedOrigins: origins,
		AllowedMethods: []string{http.MethodGet, http.MethodPost},
		AllowedHeaders: []string{"*"},
		ExposedHeaders: []string{"Retry-After"},
		MaxAge:         3600,
	}).Handler, nil
}
