package app

import (
	"fmt"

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
	"github.com/kith-server/kith/internal/base/dnsproof"
	"github.com/kith-server/kith/internal/base/netguard"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/delivery/jobs"
)

func (a *App) wire() error {
	if err := a.wireDelivery(); err != nil {
		return err
	}
	if err := a.wireActingAreas(); err != nil {
		return err
	}
	if err := a.wirePasses(); err != nil {
		return err
	}
	if err := a.wireListeningAreas(); err != nil {
		return err
	}
	a.wireHooks()
	a.Writer.Reactions = a.reactions()
	return a.scheduleChores()
}

func (a *App) wireDelivery() (err error) {
	a.secrets, err = secret.NewRing(a.Config.Secrets.SecretKey, a.Config.Secrets.OldSecretKey)
	if err != nil {
		return fmt.Errorf("check --secret-key and --old-secret-key: %w", err)
	}
	a.Jobs, err = jobs.New(a.Writer, a.Log)
	if err != nil {
		return err
	}
	a.Outbox, err = a.newOutbox()
	return err
}

func (a *App) wireActingAreas() error {
	resolver, err := dnsproof.New(a.Config.DNSResolver)
	if err != nil {
		return fmt.Errorf("check --dns-resolver: %w", err)
	}
	a.Identity = identity.New(a.Writer)
	a.Attempts = attempts.New(a.Writer)
	a.Connections = connections.New(a.Writer, a.Config.SSO, a.secrets, a.Config.PublicURL)
	a.Connections.Mails = a.Outbox.Enabled()
	a.Directory = directory.New(a.Writer, a.Identity, a.Config.PublicURL)
	signIn := signin.Config{
		Writer: a.Writer, Identity: a.Identity, Jobs: a.Jobs, Outbox: a.Outbox, Log: a.Log,
		PublicURL: a.Config.PublicURL, Demo: a.Config.Demo, Provider: a.Config.OIDC,
		Connections: a.Connections, Directory: a.Directory, Attempts: a.Attempts,
	}
	if a.Config.SignUp == "invited" {
		signIn.Expects = admission.Expects
	}
	a.SignIn, err = signin.New(signIn)
	if err != nil {
		return err
	}
	a.Services = services.New(a.Writer)
	a.Requests = consent.New(a.Writer)
	a.Memberships = membership.New(a.Writer, a.Requests)
	a.Communities = community.New(a.Writer, a.Config.Communities)
	a.Posts = posts.New(a.Writer)
	a.Roles = roles.New(a.Writer)
	a.Policies = policies.New(a.Writer)
	a.Bans = bans.New(a.Writer)
	a.Admission = admission.New(admission.Parts{
		Writer: a.Writer, Memberships: a.Memberships,
		Outbox: a.Outbox, Resolver: resolver, PublicURL: a.Config.PublicURL,
	})
	a.Resources = resources.New(a.Writer)
	a.Roster = roster.New(a.Writer, a.Identity, a.Admission)
	return nil
}

func (a *App) wirePasses() (err error) {
	if err := netguard.CheckURL(a.Config.Stripe.StripeURL, true); a.Config.Stripe.StripeURL != "" && err != nil {
		return fmt.Errorf("check --stripe-url: %w", err)
	}
	a.Payments = payments.New(payments.Parts{
		Writer: a.Writer, Stripe: a.Config.Stripe, Secrets: a.secrets, PublicURL: a.Config.PublicURL, Log: a.Log,
	}, a.Jobs)
	a.Routes[payments.WebhookRoute] = a.Payments
	a.Wallets, err = wallets.New(a.Writer, a.Jobs, a.Log, a.Config.PublicURL, a.Config.Wallets)
	if err != nil {
		return err
	}
	a.Passes, err = passes.New(a.Writer, a.Jobs)
	return err
}

func (a *App) wireListeningAreas() (err error) {
	a.Asking = &asking.Service{}
	a.Watcher = streams.NewWatcher(a.Store)
	a.Feed = feed.New(a.Writer, a.Requests, a.Jobs, a.Outbox, a.Config.PublicURL)
	unsubscribe := a.Feed.Unsubscribe(a.Log)
	a.Routes["GET "+feed.UnsubscribeRoute] = unsubscribe
	a.Routes["POST "+feed.UnsubscribeRoute] = unsubscribe
	a.Webhooks, err = webhooks.New(a.Writer, a.Jobs, a.Feed, a.secrets, a.Config.WebhooksAllowPrivate)
	if err != nil {
		return err
	}
	a.Bots = bots.New(a.Writer, a.Identity, a.Watcher, a.Feed, a.Webhooks)
	a.Endings = &endings.Service{Memberships: a.Memberships, Roles: a.Roles, Bans: a.Bans}
	return nil
}
