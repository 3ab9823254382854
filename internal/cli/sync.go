package cli

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"os"
	"strings"
	"time"
	"unicode"

	"github.com/mattn/go-isatty"

	"github.com/kith-server/kith/internal/app"
	"github.com/kith-server/kith/internal/area/roster"
	"github.com/kith-server/kith/internal/base/addressfile"
	"github.com/kith-server/kith/internal/base/datetext"
	"github.com/kith-server/kith/internal/store"
)

// syncCacheMB is small, since a list meets each of its people once in each tree.
const syncCacheMB = 16

// SQLite keeps no queue for its one writer: another process tries again, at least every 100 ms.
// So after each turn the command rests for longer than that, or a server's writes would starve.
const (
	sqliteTurn = 400 * time.Millisecond
	sqliteRest = 120 * time.Millisecond
)

type syncCommand struct {
	File            string   `arg:"" help:"A table of members with a row of headings, as CSV or XLSX. Give - for standard input."`
	Community       string   `help:"The community of the rows that name none: an ID, an external ID or a hub's nameID."`
	DryRun          bool     `help:"Print the report, and change nothing."`
	RemoveOthers    bool     `help:"Remove from each community in the file the people whom it lacks, but never an Owner."`
	ConfirmRemovals bool     `help:"Let --remove-others remove over a fifth of a community of 20 or more."`
	DateOrder       string   `enum:",day-first,month-first" default:"" placeholder:"ORDER" help:"How dates such as 03/04/2024 are meant: day-first or month-first. Without it, one that could be either is a bad row."`
	Notify          bool     `help:"Queue mail to those who are added or invited, which the server sends. Needs --smtp and --public-url as the server has them."`
	SMTP            string   `name:"smtp" placeholder:"URL" help:"The server's mail server, for --notify."`
	PublicURL       string   `name:"public-url" placeholder:"URL" help:"Where people reach the server, for the links in that mail."`
	DB              database `embed:""`
}

func (c *syncCommand) Run(ctx context.Context, log *slog.Logger) error {
	if c.Notify && (c.SMTP == "" || c.PublicURL == "") {
		return errors.New("--notify needs --smtp and --public-url, as the server has them")
	}
	go budgetMemory(ctx, syncCacheMB<<20)
	list, err := c.read()
	if err != nil {
		return err
	}
	options := roster.Options{RemoveOthers: c.RemoveOthers, ConfirmRemovals: c.ConfirmRemovals, DryRun: c.DryRun, Notify: c.Notify}
	config := app.Config{Database: c.DB.Database, CacheMB: syncCacheMB, SMTP: c.SMTP, PublicURL: strings.TrimRight(c.PublicURL, "/")}
	return asSystem(ctx, config, log, func(ctx context.Context, a *app.App) error {
		watched, rested := isatty.IsTerminal(os.Stderr.Fd()), time.Now()
		options.Progress = func(done int) {
			if watched {
				fmt.Fprint(os.Stderr, clearLine, progressBar(done, list.Len()))
			}
			if a.Store.Dialect() == store.SQLite && time.Since(rested) > sqliteTurn {
				time.Sleep(sqliteRest)
				rested = time.Now()
			}
		}
		report, err := a.Roster.SyncAll(ctx, list, c.Community, options)
		if watched {
			fmt.Fprint(os.Stderr, clearLine)
		}
		if err != nil {
			return err
		}
		return c.conclude(report, list.Len())
	})
}

func (c *syncCommand) read() (_ *roster.List, err error) {
	file := os.Stdin
	if c.File != "-" {
		if file, err = os.Open(c.File); err != nil {
			return nil, err
		}
		defer file.Close()
	}
	order := datetext.Order(enumName(c.DateOrder))
	list, err := roster.Read(file, addressfile.MemberOptions{DateOrder: order, Large: true})
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", c.File, err)
	}
	return list, nil
}

func progressBar(done, total int) string {
	const width = 30
	filled := width * min(done, total) / max(total, 1)
	return fmt.Sprintf("[%s%s] %d of %d rows", strings.Repeat("#", filled), strings.Repeat(" ", width-filled), done, total)
}

// conclude prints the report. It fails if the members do not match the file, so that a nightly run is noticed.
func (c *syncCommand) conclude(report *roster.Report, rows int) error {
	var text strings.Builder
	if c.DryRun {
		text.WriteString("Dry run: nothing was changed.\n")
	}
	fmt.Fprintf(&text, "%d added, %d updated, %d unchanged, %d invited, %d removed, %d skipped. %d new accounts.\n",
		report.Added, report.Updated, report.Unchanged, report.Invited, report.Removed, len(report.Skipped), report.UsersCreated)
	for _, row := range report.Skipped {
		fmt.Fprintf(&text, "line %d: %q: %s\n", row.Line, row.Text, printable(row.Problem))
	}
	for _, warning := range report.Warnings {
		fmt.Fprintln(&text, printable(warning))
	}
	if _, err := fmt.Print(text.String()); err != nil {
		return err
	}
	switch {
	case len(report.Skipped) > 0:
		return errors.New("some rows were skipped: mend them, and run it again")
	case rows == 0:
		return errors.New("the file lists nobody: check what made it")
	case report.RemovalsWithheld > 0:
		return errors.New("some removals were withheld: if the file is whole, run it again with --confirm-removals")
	}
	return nil
}

// printable keeps a file's text from steering the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}
