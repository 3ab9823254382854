package cli

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/mattn/go-isatty"

	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/internal/store/archive"
)

const clearLine = "\r\x1b[K"

// withProgress runs a copy, showing how far it is when a person is watching.
func withProgress(done string, run func(archive.Progress) (int64, error)) error {
	if !isatty.IsTerminal(os.Stderr.Fd()) {
		_, err := run(nil)
		return err
	}
	rows, err := run(func(table string, rows int64) { fmt.Fprintf(os.Stderr, clearLine+"%d rows, at %s", rows, table) })
	fmt.Fprint(os.Stderr, clearLine)
	if err != nil {
		return err
	}
	fmt.Fprintf(os.Stderr, "%s %d rows.\n", done, rows)
	return nil
}

type exportCommand struct {
	DB database `embed:""`
}

func (c *exportCommand) Run(ctx context.Context) error {
	s, err := store.ConnectAsIs(ctx, c.DB.Database)
	if err != nil {
		return err
	}
	defer s.Close()
	return withProgress("Exported", func(progress archive.Progress) (int64, error) { return archive.Export(ctx, s, os.Stdout, progress) })
}

type importCommand struct {
	DB database `embed:""`
}

func (c *importCommand) Run(ctx context.Context) error {
	if isatty.IsTerminal(os.Stdin.Fd()) {
		return errors.New("import reads standard input: run it as kith import < FILE")
	}
	s, err := store.Connect(ctx, c.DB.Database)
	if err != nil {
		return err
	}
	defer s.Close()
	return withProgress("Imported", func(progress archive.Progress) (int64, error) { return archive.Import(ctx, s, os.Stdin, progress) })
}

type backupCommand struct {
	File string   `arg:"" help:"The file to create."`
	DB   database `embed:""`
}

func (c *backupCommand) Run(ctx context.Context) error {
	s, err := store.ConnectAsIs(ctx, c.DB.Database)
	if err != nil {
		return err
	}
	defer s.Close()
	// Made here first, so that nothing is overwritten and only its owner can read it.
	file, err := os.OpenFile(c.File, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return fmt.Errorf("cannot create the backup: %w", err)
	}
	if err := errors.Join(file.Close(), s.Backup(ctx, c.File)); err != nil {
		return errors.Join(err, os.Remove(c.File))
	}
	return nil
}
