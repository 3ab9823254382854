package signin

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"net/http"
	"net/url"
	"strings"

	"github.com/riverqueue/river"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/delivery/outbox"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Whoever sets up a connection can have it say anything of anyone in its domains. So an account that
// is in use is tied to a subject only once its holder confirms: where they are signed in, or from
// their mailbox. The code works only in the browser that the provider spoke to. Otherwise a
// careless click on a mail would confirm somebody else's sign-in.

const (
	tieCookie = "kith_tie"
	// maxPendingTies bounds the mails that a connection can have sent to one person within linkLife.
	maxPendingTies = 5
)

// askToConfirm keeps what a provider has said until the account's holder confirms, and returns the page on which they do.
func (s *Service) askToConfirm(w http.ResponseWriter, r *http.Request, c *store.Connection, user *store.User, who *person, returnTo string) (string, error) {
	browser, err := s.asBrowser(r)
	if err != nil {
		return "", err
	}
	signedIn := engine.From(browser).Caller().UserID == user.ID
	if !signedIn && !s.config.Outbox.Enabled() {
		return "", refusal{confirmSignedIn, "The person has an account, and this server sends no mail. They must sign in as before, and then through this connection."}
	}
	key, _, _ := strings.Cut(s.Cookies.get(r, tieCookie), ".") // An earlier mail stays good.
	key = cmp.Or(key, rand.Text())
	tie := &store.PendingTie{ID: store.NewID(), ConnectionID: c.ID, UserID: user.ID}
	if tie.Sealed, err = who.seal(key); err != nil {
		return "", err
	}
	code, err := asSystem(r.Context(), s.writer, func(tx *write.Tx) (string, error) { return storeTie(tx, c, tie, signedIn) })
	if err != nil {
		return "", err
	}
	s.Cookies.set(w, tieCookie, key+"."+encodePath(returnTo), linkLife)
	if signedIn {
		return "/sign-in/confirm#" + code, nil
	}
	return "", refusal{confirmByMail, "The person has an account, and its address was mailed a link to confirm that this connection may sign in to it."}
}

// storeTie returns the code for a holder who is signed in, and has one mailed to any other.
func storeTie(tx *write.Tx, c *store.Connection, tie *store.PendingTie, signedIn bool) (string, error) {
	tx.Share(c.CommunityID)
	tx.Lock(tie.UserID)
	var waiting int64
	if err := tx.DB().Model(&store.PendingTie{}).Where("user_id = ? AND expires_at > ?", tie.UserID, tx.Now()).Count(&waiting).Error; err != nil {
		return "", err
	}
	if !signedIn && waiting >= maxPendingTies {
		return "", refusal{failed, "The person has been mailed several links to confirm already. They can use one, or try again in 15 minutes."}
	}
	tie.ExpiresAt = tx.Now().Add(linkLife)
	if err := tx.DB().Create(tie).Error; err != nil {
		return "", err
	}
	if !signedIn {
		tx.Enqueue(mailTie{TieID: tie.ID})
		return "", nil
	}
	code, hash := secret.New("")
	return code, tx.DB().Create(&store.MailedCode{Hash: hash, PendingTieID: tie.ID}).Error
}

// pendingTie returns the tie that a code confirms, and its connection. Both are nil if there is none.
func pendingTie(v *engine.View, code string) (*store.PendingTie, *store.Connection, error) {
	tie, err := store.First[store.PendingTie](v.DB().
		Where("id IN (SELECT pending_tie_id FROM mailed_codes WHERE hash = ?) AND expires_at > ?", secret.Hash(code), v.Now()))
	if tie == nil {
		return nil, nil, err
	}
	c, err := store.Find[store.Connection](v.DB(), tie.ConnectionID)
	if c == nil {
		return nil, nil, err
	}
	return tie, c, nil
}

// describeTie is Link for a tie. It names the provider by its host, which the organization cannot choose freely.
func describeTie(v *engine.View, tie *store.PendingTie, c *store.Connection) (*Link, error) {
	user, err := v.Facts.User(tie.UserID)
	if user == nil {
		return nil, err
	}
	page, err := url.Parse(cmp.Or(c.Live.SignInURL, c.Live.Issuer))
	if err != nil {
		return nil, err
	}
	return &Link{Email: user.AddressText, Purpose: ToTieConnection, Provider: &page.Host}, nil
}

// confirmTie is Confirm for a tie.
func (s *Service) confirmTie(w http.ResponseWriter, r *http.Request, code string, tie *store.PendingTie, c *store.Connection) (string, error) {
	key, path, _ := strings.Cut(s.Cookies.get(r, tieCookie), ".")
	who := unseal(tie.Sealed, key)
	returnTo, ok := decodePath(path)
	if who == nil || !ok {
		return "", fault.New(fault.Forbidden, "This link works only in the browser in which you have just signed in at your company. If you have not, ignore it.")
	}
	err := s.signInThrough(w, r, c, who, returnTo, func(tx *write.Tx) (store.ID, error) {
		tx.Lock(tie.UserID)
		unused, _, err := pendingTie(tx.View, code)
		if err != nil {
			return "", err
		}
		if unused == nil {
			return "", deadLink()
		}
		return tie.UserID, tx.DB().Where("user_id = ?", tie.UserID).Delete(&store.PendingTie{}).Error
	})
	if _, changed := errors.AsType[unconfirmed](err); changed || errors.As(err, new(refusal)) {
		return "", deadLink()
	}
	if err == nil {
		s.Cookies.clear(w, tieCookie)
	}
	return returnTo, err
}

// mailTie is the job that asks an account's holder to confirm.
type mailTie struct {
	TieID store.ID `json:"tieID"`
}

func (mailTie) Kind() string { return "signin.mail_tie" }

func (mailTie) InsertOpts() river.InsertOpts { return outbox.Options(outbox.Urgent) }

type tieMailer struct {
	outbox.Retrying[mailTie]
	service *Service
}

// Work sends nothing that the organization chose.
func (m *tieMailer) Work(ctx context.Context, job *river.Job[mailTie]) error {
	return m.service.mailCode(ctx, job.Args.TieID, func(v *engine.View) (*letter, error) {
		tie, err := store.Find[store.PendingTie](v.DB(), job.Args.TieID)
		if tie == nil || tie.ExpiresAt.Passed(v.Now()) {
			return nil, err
		}
		user, err := v.Facts.User(tie.UserID)
		if user == nil {
			return nil, err
		}
		return &letter{
			to: user.AddressText, code: &store.MailedCode{PendingTieID: tie.ID},
			subject: "Confirm your company's sign-in for Kith", linkText: "Confirm", page: "/sign-in/confirm",
			sentence: "You have an account in Kith. To sign in to it through your company from now on, open this link within 15 minutes, " +
				"in the browser in which you began. If that was not you, ignore this mail.",
		}, nil
	})
}
