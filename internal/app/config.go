package app

import (
	"time"

	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/area/connections"
	"github.com/kith-server/kith/internal/area/signin"
	"github.com/kith-server/kith/internal/area/wallets"
	"github.com/kith-server/kith/internal/delivery/billing"
	"github.com/kith-server/kith/internal/delivery/mail"
)

// Config is what the areas can be told. The tags make it the server's flags, in this order.
type Config struct {
	Database     string `default:"kith.db" help:"An SQLite file, or a postgres:// URL."`
	PublicURL    string `name:"public-url" placeholder:"URL" help:"Where people reach this server, for links. Defaults to the address it listens on."`
	CacheMB      uint64 `name:"cache-mb" default:"128" help:"Memory for cached privileges, in MiB."`
	LogDecisions bool   `help:"Log every authorization decision."`

	Communities community.Config `embed:""`

	SMTP            string           `name:"smtp" placeholder:"URL" help:"The mail server: smtp://user:password@host:587 for STARTTLS, or smtps://… for TLS. Without it no mail is sent."`
	MailFrom        string           `placeholder:"ADDRESS" help:"The sender of mail, such as 'Kith <kith@members.example>'. Defaults to kith@ the host of --public-url."`
	SMTPConnections int              `name:"smtp-connections" placeholder:"N" help:"The most connections that this process opens to the mail server at once. Defaults to 8."`
	SMTPOAuth       mail.OAuthConfig `embed:""`

	DNSResolver string `name:"dns-resolver" placeholder:"HOST:PORT" help:"The DNS server to ask for the records that prove domains. Defaults to the system's."`

	WebhooksAllowPrivate bool          `help:"Let webhooks call private, loopback and link-local addresses. Anyone who administers a community, or owns a bot, can then reach this server's network."`
	StreamSendTimeout    time.Duration `default:"30s" help:"How long a subscriber may take to accept one message before it is dropped."`

	SignUp string                `enum:"open,invited" default:"open" help:"Who gets an account by signing in: anyone, or only those who are invited or admitted somewhere (${enum})."`
	OIDC   signin.ProviderConfig `embed:""`
	SSO    connections.Config    `embed:""`

	Secrets SecretConfig   `embed:""`
	Stripe  billing.Config `embed:""`
	Wallets wallets.Config `embed:""`

	KeepEventsDays     int `default:"0" help:"Days to keep the audit log, or 0 for ever."`
	KeepFeedDays       int `default:"365" help:"Days to keep notices in people's feeds, or 0 for ever."`
	KeepDeliveriesDays int `default:"30" help:"Days to keep the log of webhook deliveries, or 0 for ever."`

	// Clock defaults to time.Now.
	Clock func() time.Time `kong:"-"`
	// Demo says that this is the throw-away demo.
	Demo bool `kong:"-"`
}
