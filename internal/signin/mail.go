package signin

import (
	"context"

	"github.com/riverqueue/river"

	"github.com/kith-server/kith/internal/mail"
	"github.com/kith-server/kith/internal/outbox"
	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/secret"
	"github.com/kith-server/kith/internal/store"
)

// mailLink is the job that sends a link. The secret is made when it runs, and so
// is never in the queue.
type mailLink struct {
	LinkID store.ID `json:"linkID"`
}

func (mailLink) Kind() string { return "signin.mail_link" }

func (mailLink) InsertOpts() river.InsertOpts { return outbox.Options(false) }

type linkMailer struct {
	outbox.Retrying[mailLink]
	service *Service
}

// Work makes a new secret on each attempt, so only the last mail's link works.
func (m *linkMailer) Work(ctx context.Context, job *river.Job[mailLink]) error {
	s := m.service
	code, hash := secret.New("")
	link, err := asSystem(ctx, s.engine, func(tx *privileges.Tx) (*store.SignInLink, error) {
		link, err := store.Find[store.SignInLink](tx.DB(), job.Args.LinkID)
		if link == nil || link.ExpiresAt.Passed(tx.Now()) {
			return nil, err
		}
		link.Hash = store.Key(hash)
		return link, store.Update(tx.DB(), link)
	})
	if link == nil {
		return err
	}
	return s.config.Outbox.Deliver(ctx, s.letter(link, code))
}

// letter holds nothing that the asker chose, since anyone can have it sent to anyone.
func (s *Service) letter(link *store.SignInLink, code string) mail.Message {
	subject, content := "Sign in to Kith", mail.Content{
		Sentence: "Here is your link to sign in to Kith. It works once, within 15 minutes. If you did not ask for it, ignore this mail.",
		LinkText: "Sign in",
	}
	if link.UserID != "" {
		subject, content = "Confirm your address for Kith", mail.Content{
			Sentence: "To use this address in Kith, open this link within a day, in a browser where you are signed in. If you did not ask for it, ignore this mail.",
			LinkText: "Confirm the address",
		}
	}
	// Browsers send no fragment, so the code reaches no proxy's log and no Referer.
	content.LinkURL = s.config.PublicURL + "/sign-in/confirm#" + code
	message := mail.Compose(content)
	message.To, message.Subject = link.AddressText, subject
	return message
}
