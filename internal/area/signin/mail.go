package signin

import (
	"context"

	"github.com/riverqueue/river"

	"github.com/kith-server/kith/internal/area/connections"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/delivery/mail"
	"github.com/kith-server/kith/internal/delivery/outbox"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A letter is a mail with a link in it. Its code, if it needs one, says what the link is for, and has no hash yet.
type letter struct {
	to, subject, sentence string
	linkText, page        string
	code                  *store.MailedCode
}

// mailCode makes a code and mails it, unless compose finds nothing left to send.
// Only hashes are stored, so each attempt has to make a code of its own. The
// earlier ones stay good, since a mail that seemed to fail may have arrived.
func (s *Service) mailCode(ctx context.Context, messageID store.ID, compose func(*engine.View) (*letter, error)) error {
	code, hash := secret.New("")
	l, err := asSystem(ctx, s.writer, func(tx *write.Tx) (*letter, error) {
		l, err := compose(tx.View)
		if l == nil || l.code == nil {
			return l, err
		}
		// Browsers send no fragment, so the code reaches no proxy's log and no Referer.
		l.code.Hash, l.page = hash, l.page+"#"+code
		return l, tx.DB().Create(l.code).Error
	})
	if l == nil {
		return err
	}
	message := mail.Compose(mail.Content{Sentence: l.sentence, LinkText: l.linkText, LinkURL: s.config.PublicURL + l.page})
	message.To, message.Subject, message.MessageID = l.to, l.subject, string(messageID)
	return s.config.Outbox.Deliver(ctx, message)
}

// mailLink is the job that sends a link to sign in, or to prove an address.
type mailLink struct {
	LinkID store.ID `json:"linkID"`
}

func (mailLink) Kind() string { return "signin.mail_link" }

func (mailLink) InsertOpts() river.InsertOpts { return outbox.Options(outbox.Urgent) }

type linkMailer struct {
	outbox.Retrying[mailLink]
	service *Service
}

// Work sends nothing that the asker chose, since anyone can have it sent to anyone.
func (m *linkMailer) Work(ctx context.Context, job *river.Job[mailLink]) error {
	return m.service.mailCode(ctx, job.Args.LinkID, func(v *engine.View) (*letter, error) {
		link, err := store.Find[store.SignInLink](v.DB(), job.Args.LinkID)
		if link == nil || link.ExpiresAt.Passed(v.Now()) {
			return nil, err
		}
		if useless, err := m.service.wouldBeRefused(v, link); useless || err != nil {
			return nil, err
		}
		l := &letter{
			to: link.AddressText, code: &store.MailedCode{LinkID: link.ID}, subject: "Sign in to Kith", linkText: "Sign in", page: "/sign-in/confirm",
			sentence: "Here is your link to sign in to Kith. It works once, within 15 minutes. If you did not ask for it, ignore this mail.",
		}
		if link.UserID != "" {
			l.subject, l.linkText = "Confirm your address for Kith", "Confirm the address"
			l.sentence = "To use this address in Kith, open this link within a day, and be signed in to the account that asked for it. If you did not ask for it, ignore this mail."
			return l, nil
		}
		bound, wayBack, err := m.service.binding(v, link.Address)
		switch {
		case err != nil:
			return nil, err
		case wayBack:
			l.sentence = "Your company signs in through its own provider. As an Owner, you can get round that for an hour with this link, and its other admins are told if you do. " +
				"It works once, within 15 minutes. If you did not ask for it, ignore this mail."
		case bound != nil:
			l.code, l.page, l.linkText = nil, connections.Path(bound.ID)+"/start", "Sign in through your company"
			l.sentence = "Your company signs in to Kith through its own provider, and not by mail. If you did not ask to sign in, ignore this mail."
		}
		return l, nil
	})
}

// wouldBeRefused reports whether closed sign-up keeps a link's address out. Asking for the link
// does not look, so that neither its answer nor the time that takes tells who is expected.
func (s *Service) wouldBeRefused(v *engine.View, link *store.SignInLink) (bool, error) {
	if s.config.Expects == nil || link.UserID != "" {
		return false, nil
	}
	if user, err := identity.ByAddress(v, link.AddressText); user != nil || err != nil {
		return false, err
	}
	expected, err := s.config.Expects(v, link.Address, inviteHashIn(link.ReturnTo))
	return !expected, err
}
