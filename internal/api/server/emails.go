package server

import (
	"context"
	"encoding/csv"
	"net/http"
	"time"

	"github.com/kith-server/kith/internal/area/references"
	"github.com/kith-server/kith/internal/base/csvcell"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// exportEmails streams a community's email list as CSV, since it may be too
// long for one GraphQL answer.
func (s *Server) exportEmails(w http.ResponseWriter, r *http.Request) {
	ctx, cancel := context.WithTimeout(r.Context(), requestTimeout)
	defer cancel()
	credentials, err := s.credentials(r)
	if err != nil {
		s.refuse(w, r, err)
		return
	}
	ctx, err = s.app.Engine.Begin(ctx, credentials)
	if err != nil {
		s.refuse(w, r, err)
		return
	}
	if err := validation.Storable("community", r.PathValue("community")); err != nil {
		s.refuse(w, r, err)
		return
	}
	community, err := references.Resolve(engine.From(ctx), references.Community, r.PathValue("community"))
	if err != nil {
		s.refuse(w, r, err)
		return
	}
	var file *csv.Writer
	err = s.app.Admission.ExportEmails(ctx, store.ID(community), func(addresses []string) error {
		var rows [][]string
		if file == nil {
			header := w.Header()
			header.Set("Content-Type", "text/csv; charset=utf-8")
			header.Set("Content-Disposition", `attachment; filename="emails.csv"`)
			header.Set("Cache-Control", "no-store")
			header.Set("X-Content-Type-Options", "nosniff")
			file, rows = csv.NewWriter(w), [][]string{{"email"}}
		}
		for _, address := range addresses {
			rows = append(rows, []string{csvcell.Escape(address)})
		}
		_ = http.NewResponseController(w).SetWriteDeadline(time.Now().Add(writeTimeout))
		return file.WriteAll(rows)
	})
	switch {
	case err == nil:
	case file == nil:
		s.refuse(w, r, err)
	default: // Part of a list must not pass for the whole.
		panic(http.ErrAbortHandler)
	}
}
