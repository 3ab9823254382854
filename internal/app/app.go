// Package app puts the areas together over one database. Whatever one area does
// because of another is listed here, and nowhere else:
//
//	wire.go       which services there are, and what each is given
//	hooks.go      where an area takes part in the change of one below it
//	reactions.go  which reactions follow which events, and in what order
//	chores.go     what recurs, and how often
package app

import (
	"context"
	"errors"
	"log/slog"
	"net/http"

	"github.com/kith-server/kith/internal/area/admission"
	"github.com/kith-server/kith/internal/area/asking"
	"github.com/kith-server/kith/internal/area/attempts"
	"github.com/kith-server/kith/internal/area/bans"
	"github.com/kith-server/kith/internal/area/bots"
	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/area/connections"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/area/directory"
	"github.com/kith-server/kith/internal/area/endings"
	"github.com/kith-server/kith/internal/area/feed"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/passes"
	"github.com/kith-server/kith/internal/area/payments"
	"github.com/kith-server/kith/internal/area/policies"
	"github.com/kith-server/kith/internal/area/posts"
	"github.com/kith-server/kith/internal/area/resources"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/area/roster"
	"github.com/kith-server/kith/internal/area/services"
	"github.com/kith-server/kith/internal/area/signin"
	"github.com/kith-server/kith/internal/area/streams"
	"github.com/kith-server/kith/internal/area/wallets"
	"github.com/kith-server/kith/internal/area/webhooks"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/delivery/jobs"
	"github.com/kith-server/kith/internal/delivery/mail"
	"github.com/kith-server/kith/internal/delivery/outbox"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// An App is Kith, less its ways of being reached.
type App struct {
	Config Config
	Log    *slog.Logger
	Store  *store.Store
	Engine *engine.Engine
	Writer *write.Writer
	// Refusals counts refused mutations.
	Refusals fault.Tally
	// Routes are the areas' own HTTP handlers, by ServeMux pattern.
	Routes map[string]http.Handler

	Jobs   *jobs.Runner
	Outbox *outbox.Outbox

	Identity    *identity.Service
	SignIn      *signin.Service
	Services    *services.Service
	Attempts    *attempts.Log
	Connections *connections.Service
	Directory   *directory.Service
	Requests    *consent.Service
	Memberships *membership.Service
	Communities *community.Service
	Posts       *posts.Service
	Roles       *roles.Service
	Policies    *policies.Service
	Bans        *bans.Service
	Admission   *admission.Service
	Resources   *resources.Service
	Roster      *roster.Service
	Passes      *passes.Service
	Payments    *payments.Service
	Wallets     *wallets.Service
	Asking      *asking.Service
	Watcher     *streams.Watcher
	Feed        *feed.Service
	Webhooks    *webhooks.Service
	Bots        *bots.Service
	Endings     *endings.Service

	// Inbox holds the demo's mail, and is nil anywhere else.
	Inbox *mail.Inbox
	// DemoPerson finds whom a visitor has chosen to be. It is nil but in the demo.
	DemoPerson func(r *http.Request, nameID string) (store.ID, error)

	secrets secret.Ring
}

// Open connects to the database, migrates it, and wires the areas. It starts nothing.
func Open(ctx context.Context, config Config, log *slog.Logger) (*App, error) {
	s, err := store.Connect(ctx, config.Database)
	if err != nil {
		return nil, err
	}
	options := engine.Options{Clock: config.Clock, CacheBytes: config.CacheMB << 20}
	if config.LogDecisions {
		options.DecisionLog = log
	}
	e := engine.New(s, options)
	a := &App{Config: config, Log: log, Store: s, Engine: e, Writer: write.New(e), Routes: map[string]http.Handler{}}
	if err := a.wire(); err != nil {
		return nil, errors.Join(err, a.Close())
	}
	return a, nil
}

// Close lets go of the database.
func (a *App) Close() error { return a.Store.Close() }
