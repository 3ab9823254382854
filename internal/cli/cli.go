// Package cli is the kith command: its flags, and what each subcommand does.
//
// Start at the commands struct, whose tags are the help text. serve.go opens the app
// and puts it on HTTP. Every flag can also be set by a KITH_ environment variable.
package cli

import (
	"context"
	"fmt"
	"log/slog"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/alecthomas/kong"
)

type commands struct {
	LogLevel  slog.Level `default:"info" help:"The least that is logged: debug, info, warn or error."`
	LogFormat string     `enum:"text,json" default:"text" help:"How the log is written to standard error (${enum})."`

	Serve   serveCommand   `cmd:"" help:"Serve the API and the web client."`
	Demo    demoCommand    `cmd:"" help:"Serve a throw-away database of sample people and hubs, on loopback."`
	Token   tokenCommand   `cmd:"" help:"Print a new bearer token, and create its user or service account if that is new."`
	Sync    syncCommand    `cmd:"" help:"Make the members of communities match a file. Safe beside a running server, and to run again."`
	Migrate migrateCommand `cmd:"" help:"Bring the database up to date. serve, token, sync and import do so too."`
	Export  exportCommand  `cmd:"" help:"Write everything to standard output, as one consistent snapshot. Safe beside a running server."`
	Import  importCommand  `cmd:"" help:"Read an export from standard input into an empty database of either kind, whole or not at all."`
	Backup  backupCommand  `cmd:"" help:"Copy an SQLite database to a new file. Safe beside a running server."`
	Schema  schemaCommand  `cmd:"" help:"Print the GraphQL schema."`
	Version versionCommand `cmd:"" help:"Print the version."`
}

// Main runs the command that the process was given, and returns its exit status.
// A failure is one line on standard error.
func Main() int {
	var cli commands
	parser := kong.Must(&cli, kong.Name("kith"), kong.DefaultEnvars("KITH"),
		kong.Description("Kith decides who may join a community, and what they may do inside."),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true}))
	args := os.Args[1:]
	if len(args) == 0 {
		args = []string{"--help"}
	}
	command, err := parser.Parse(args)
	if err != nil {
		fmt.Fprintf(os.Stderr, "kith: %v (see kith --help)\n", err)
		return 2
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // A second signal ends the process at once.
	command.BindTo(ctx, (*context.Context)(nil))
	if err := command.Run(cli.logger()); err != nil {
		fmt.Fprintln(os.Stderr, "kith:", strings.Join(strings.Fields(err.Error()), " "))
		return 1
	}
	return 0
}

func (c *commands) logger() *slog.Logger {
	options := &slog.HandlerOptions{Level: c.LogLevel}
	if c.LogFormat == "json" {
		return slog.New(slog.NewJSONHandler(os.Stderr, options))
	}
	return slog.New(slog.NewTextHandler(os.Stderr, options))
}

// enumName spells a flag's value as the API does: day-first is DAY_FIRST.
func enumName(value string) string { return strings.ToUpper(strings.ReplaceAll(value, "-", "_")) }
