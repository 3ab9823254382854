package app

import (
	"cmp"
	"fmt"
	"net/url"

	"github.com/kith-server/kith/internal/area/feed"
	"github.com/kith-server/kith/internal/area/posts"
	"github.com/kith-server/kith/internal/area/resources"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/delivery/mail"
	"github.com/kith-server/kith/internal/delivery/outbox"
)

const (
	demoInboxSize = 200

	defaultSMTPConnections, maxSMTPConnections = 8, 100
)

// SharingConfig is the flags of resources, posts, the feed and mail.
type SharingConfig struct {
	SMTP     string `name:"smtp" placeholder:"URL" help:"The mail server: smtp://user:password@host:587 for STARTTLS, or smtps://… for TLS. Without it no mail is sent."`
	MailFrom string `placeholder:"ADDRESS" help:"The sender of mail, such as 'Kith <kith@members.example>'. Defaults to kith@ the host of --public-url."`

	SMTPConnections int              `name:"smtp-connections" placeholder:"N" help:"The most connections that this process opens to the mail server at once. Defaults to 8."`
	SMTPOAuth       mail.OAuthConfig `embed:""`
}

// Sharing is the part of App for resources, posts, the feed and mail.
type Sharing struct {
	Resources *resources.Service
	Posts     *posts.Service
	Feed      *feed.Service
	Outbox    *outbox.Outbox
	// Inbox holds the demo's mail, and is nil anywhere else.
	Inbox *mail.Inbox
}

func (a *App) wireSharing() error {
	sender, err := a.mailSender()
	if err != nil {
		return err
	}
	connections := cmp.Or(a.Config.SMTPConnections, defaultSMTPConnections)
	if connections < 1 || connections > maxSMTPConnections {
		return fmt.Errorf("--smtp-connections must be from 1 to %d", maxSMTPConnections)
	}
	if a.Outbox, err = outbox.New(a.Jobs, sender, connections, a.Log); err != nil {
		return err
	}
	a.Resources = resources.New(a.Engine, a.Identity, a.Requests)
	a.Posts = posts.New(a.Engine)
	a.Feed = feed.New(a.Engine, a.Identity, a.Requests, a.Jobs, a.Outbox, a.Config.PublicURL)
	unsubscribe := a.Feed.Unsubscribe(a.Log)
	a.Routes["GET "+feed.UnsubscribeRoute], a.Routes["POST "+feed.UnsubscribeRoute] = unsubscribe, unsubscribe
	return nil
}

// mailSender returns nil if mail is to go nowhere.
func (a *App) mailSender() (mail.Sender, error) {
	switch {
	case a.Config.SMTP != "":
		var host string
		if u, err := url.Parse(a.Config.PublicURL); err == nil {
			host = u.Hostname()
		}
		smtp, err := mail.NewSMTP(mail.Config{
			URL: a.Config.SMTP, From: cmp.Or(a.Config.MailFrom, defaultSender(host)), PublicHost: host, OAuth: a.Config.SMTPOAuth,
		})
		if err != nil {
			return nil, fmt.Errorf("check --smtp and --mail-from, and any --smtp-oauth flags: %w", err)
		}
		return smtp, nil
	case a.Config.Demo:
		a.Inbox = mail.NewInbox(demoInboxSize)
		return a.Inbox, nil
	}
	return nil, nil
}

func defaultSender(host string) string {
	if domain, err := address.NormalizeDomain(host); err == nil {
		return "Kith <kith@" + domain + ">"
	}
	return "Kith <kith@kith.localhost>"
}
