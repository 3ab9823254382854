package server

import "github.com/99designs/gqlgen/graphql"

func (s *Server) uploadTransports() []graphql.Transport { return nil }
