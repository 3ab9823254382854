// Package app puts the areas together over one database. Each area beyond the
// core is wired in a file of its own.
package app

import (
	"context"
	"errors"
	"log/slog"
	"net/http"
	"time"

	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/delivery/jobs"
	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/store"
)

// sweepInterval is how late the event of an expiry may be. The expiry itself is never late.
const sweepInterval = time.Second

// Config is what the areas can be told. The tags make it the server's flags.
type Config struct {
	Database     string `default:"kith.db" help:"An SQLite file, or a postgres:// URL."`
	PublicURL    string `name:"public-url" placeholder:"URL" help:"Where people reach this server, for links. Defaults to the address it listens on."`
	CacheMB      uint64 `name:"cache-mb" default:"128" help:"Memory for cached privileges, in MiB."`
	LogDecisions bool   `help:"Log every authorization decision."`

	Communities       community.Config `embed:""`
	SharingConfig     `embed:""`
	AdmittingConfig   `embed:""`
	IntegrationConfig `embed:""`
	SigningInConfig   `embed:""`
	RetentionConfig   `embed:""`

	// Clock defaults to time.Now.
	Clock func() time.Time `kong:"-"`
	// Demo says that this is the throw-away demo.
	Demo bool `kong:"-"`
}

// An App is Kith, less its ways of being reached.
type App struct {
	Config Config
	Log    *slog.Logger
	Store  *store.Store
	Engine *privileges.Engine
	Jobs   *jobs.Runner
	// Refusals counts refused mutations.
	Refusals fault.Tally
	// Routes are the areas' own HTTP handlers, by ServeMux pattern.
	Routes map[string]http.Handler

	Identity    *identity.Service
	Requests    *consent.Service
	Memberships *membership.Service
	Communities *community.Service
	Roles       *roles.Service

	Sharing
	Policy
	Access
	Admitting
	Integration
	Automation
	SigningIn
}

// Open connects to the database, migrates it, and wires the areas. It starts nothing.
func Open(ctx context.Context, config Config, log *slog.Logger) (*App, error) {
	s, err := store.Connect(ctx, config.Database)
	if err != nil {
		return nil, err
	}
	options := privileges.Options{Clock: config.Clock, CacheBytes: config.CacheMB << 20}
	if config.LogDecisions {
		options.DecisionLog = log
	}
	a := &App{Config: config, Log: log, Store: s, Engine: privileges.New(s, options), Routes: map[string]http.Handler{}}
	for _, wire := range []func() error{
		a.wireCore, a.wireSharing, a.wirePolicy, a.wireAccess, a.wireAdmitting, a.wireIntegration, a.wireAutomation, a.wireSigningIn,
		a.wireParticipation, a.wireRetention,
	} {
		if err := wire(); err != nil {
			return nil, errors.Join(err, a.Close())
		}
	}
	return a, nil
}

func (a *App) wireCore() (err error) {
	if a.Jobs, err = jobs.New(a.Engine, a.Log); err != nil {
		return err
	}
	a.Identity = identity.New(a.Engine)
	a.Requests = consent.New(a.Engine)
	a.Memberships = membership.New(a.Engine, a.Identity, a.Requests)
	a.Communities = community.New(a.Engine, a.Config.Communities)
	a.Roles = roles.New(a.Engine)
	a.Jobs.Every(sweepInterval, "expire memberships", a.Memberships.Sweep)
	a.Jobs.Every(sweepInterval, "expire roles", a.Roles.Sweep)
	a.Jobs.Every(sweepInterval, "expire requests", a.Requests.Sweep)
	return nil
}

// Close lets go of the database.
func (a *App) Close() error { return a.Store.Close() }
