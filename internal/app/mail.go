package app

import (
	"cmp"
	"fmt"
	"net/url"

	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/delivery/mail"
	"github.com/kith-server/kith/internal/delivery/outbox"
)

const (
	demoInboxSize = 200

	defaultSMTPConnections, maxSMTPConnections = 8, 100
)

func (a *App) newOutbox() (*outbox.Outbox, error) {
	sender, err := a.mailSender()
	if err != nil {
		return nil, err
	}
	connections := cmp.Or(a.Config.SMTPConnections, defaultSMTPConnections)
	if connections < 1 || connections > maxSMTPConnections {
		return nil, fmt.Errorf("--smtp-connections must be from 1 to %d", maxSMTPConnections)
	}
	return outbox.New(a.Jobs, sender, connections, a.Log)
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
