package admission

import (
	"context"
	"errors"
	"io"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/addressfile"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// maxParses is how many files are read at once, since a crafted one takes much memory.
const maxParses = 2

// A Source is addresses as someone sent them: a file, or else pasted text.
type Source struct {
	File io.ReadSeeker
	// Column chooses among a file's columns.
	Column string
	Text   string
}

func (s Source) field() string {
	if s.File != nil {
		return "file"
	}
	return "text"
}

// readSource parses a source, for a caller who holds the privilege that using it will need.
func (s *Service) readSource(ctx context.Context, community store.ID, privilege authz.Action, source Source) (list addressfile.List, err error) {
	v := engine.From(ctx)
	if err := v.Caller().RequireSignIn(); err != nil {
		return list, err
	}
	if _, err := decide.Ask(v).In(community).Require(privilege); err != nil {
		return list, err
	}
	err = s.InTurnToParse(ctx, func() (err error) {
		list, err = source.parse()
		return err
	})
	return list, source.Explain(err)
}

// InTurnToParse runs parse once few enough other files are being read.
func (s *Service) InTurnToParse(ctx context.Context, parse func() error) error {
	select {
	case s.parsing <- struct{}{}:
		defer func() { <-s.parsing }()
		return parse()
	case <-ctx.Done():
		return fault.New(fault.Unavailable, "Kith is busy reading other files. Try again in a moment.")
	}
}

func (s Source) parse() (addressfile.List, error) {
	if s.File == nil {
		return addressfile.ReadText(s.Text)
	}
	// An earlier field of the same request may have read the file already.
	if _, err := s.File.Seek(0, io.SeekStart); err != nil {
		return addressfile.List{}, err
	}
	return addressfile.Read(s.File, addressfile.Options{Column: s.Column})
}

// Explain turns the reason why a source could not be parsed into a refusal that names the field to change.
func (s Source) Explain(err error) error {
	const format = "The list cannot be read: %v."
	ambiguous, isAmbiguous := errors.AsType[*addressfile.AmbiguousError](err)
	switch {
	case isAmbiguous && s.File == nil:
		return fault.Input("text", "Several columns hold addresses. Paste only the one you mean, or upload the table and choose its column.")
	case isAmbiguous:
		columns := make([]map[string]string, len(ambiguous.Columns))
		for i, c := range ambiguous.Columns {
			columns[i] = map[string]string{"name": c.Name, "header": c.Header, "example": c.Example}
		}
		return fault.Input("column", format, err).With("columns", columns)
	case errors.Is(err, addressfile.ErrNoSuchColumn):
		return fault.Input("column", format, err)
	case errors.Is(err, addressfile.ErrUnreadable):
		return fault.Input(s.field(), format, err)
	case errors.Is(err, addressfile.ErrLimit):
		return fault.Limit(s.field(), format, err)
	}
	return err
}
