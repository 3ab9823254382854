// Package signin lets people prove who they are, through the installation's provider, their
// company's own, or a mailed link, and keeps their browsers signed in.
//
// flow.go is a browser's visit to any provider, which speaks as oidc.go or saml.go say. account.go matches
// the installation's person to a user, and company_account.go a connection's, once tie.go has had them confirm.
// jwt.go is a provider's bearer token, and link.go a mailed link. undo.go gives an account back to
// its former address, and site.go carries a sign-in to a site behind forward auth.
package signin

import (
	"context"
	"errors"
	"log/slog"
	"net/url"
	"strings"
	"unicode"

	"github.com/maypok86/otter/v2"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/area/attempts"
	"github.com/kith-server/kith/internal/area/connections"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/delivery/jobs"
	"github.com/kith-server/kith/internal/delivery/outbox"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	maxReturnBytes = 2000
	sweepBatch     = 200
)

// Config is what the service is made of.
type Config struct {
	Writer    *write.Writer
	Identity  *identity.Service
	Jobs      *jobs.Runner
	Log       *slog.Logger
	Outbox    *outbox.Outbox
	PublicURL string
	Demo      bool
	Provider  ProviderConfig

	// These are for organizations' own sign-in.
	Connections *connections.Service
	Directory   Directory
	Attempts    *attempts.Log

	// Expects, if set, closes sign-up. It says whether a newcomer gets an account, by their
	// verified address and the hash of the invite link that they came by. Either may be empty.
	Expects func(v *engine.View, address store.Key, linkHash string) (bool, error)
}

// A Service signs people in and out.
type Service struct {
	// Cookies are this site's cookies.
	Cookies *Cookies

	config Config
	writer *write.Writer
	engine *engine.Engine
	// provider is nil if there is none.
	provider *provider
	// providers are those of connections.
	providers *otter.Cache[providerKey, *provider]
}

// New returns the service. It does not reach the provider, which may be down.
func New(config Config) (_ *Service, err error) {
	s := &Service{config: config, writer: config.Writer, engine: config.Writer.Engine()}
	s.providers = otter.Must(&otter.Options[providerKey, *provider]{MaximumSize: maxProviders})
	s.Cookies, err = newCookies(config.PublicURL)
	if err != nil {
		return nil, err
	}
	if config.Provider.Issuer != "" {
		s.provider, err = installationsProvider(config)
		if err != nil {
			return nil, err
		}
	}
	jobs.Handle(config.Jobs, &linkMailer{service: s})
	jobs.Handle(config.Jobs, &undoMailer{service: s})
	jobs.Handle(config.Jobs, &tieMailer{service: s})
	return s, nil
}

// Options are the ways to sign in.
type Options struct {
	// Provider is the issuer's host.
	Provider   *string
	Mail, Demo bool
	// InvitedOnly says that sign-up is closed.
	InvitedOnly bool
}

// Options says how to sign in here. Links are off beside a provider unless they are asked
// for, since they are a way round its second factors and its locked accounts.
func (s *Service) Options() *Options {
	options := &Options{Mail: s.takesLinks() && s.config.Outbox.Enabled(), Demo: s.config.Demo, InvitedOnly: s.config.Expects != nil}
	if s.provider != nil {
		options.Provider = &s.provider.host
	}
	return options
}

func (s *Service) takesLinks() bool { return s.provider == nil || s.provider.MailedLinks }

var errNotInvited = fault.New(fault.Forbidden, "No account has this address, and this server makes one only for those who are invited. Ask for an invitation.")

// requireExpected refuses a newcomer whom a server with closed sign-up does not expect.
func (s *Service) requireExpected(v *engine.View, address store.Key, returnTo string) error {
	if s.config.Expects == nil {
		return nil
	}
	expected, err := s.config.Expects(v, address, inviteHashIn(returnTo))
	if err == nil && !expected {
		return errNotInvited
	}
	return err
}

// returnPath checks that a return address stays on this site.
func returnPath(field, path string) (string, error) {
	if path == "" {
		return "/", nil
	}
	if len(path) > maxReturnBytes {
		return "", fault.Limit(field, "%s has %d bytes. Shorten it to %d.", field, len(path), maxReturnBytes)
	}
	// Browsers read a backslash as a slash and drop tabs and line ends, and
	// /.//host becomes //host once its dots are resolved.
	misread := func(r rune) bool { return r == '\\' || unicode.IsControl(r) }
	u, err := url.Parse(path)
	if err != nil || path[0] != '/' || strings.HasPrefix(path, "//") || strings.Contains(u.Path, "//") || strings.ContainsFunc(path, misread) {
		return "", fault.Input(field, "%s must be a path on this site, such as /hubs.", field)
	}
	return path, validation.Storable(field, path)
}

// asSystem is write.Change for someone who is not signed in yet. The change takes its locks as it learns who that is.
func asSystem[T any](ctx context.Context, w *write.Writer, change func(*write.Tx) (T, error)) (none T, err error) {
	ctx, err = w.Engine().System(ctx)
	if err != nil {
		return none, err
	}
	return write.Change(ctx, w.Unlocked(), change)
}

// EraseUser deletes the links of a user who is being deleted, and forgets their address
// at each provider. The provider's accounts stay, so that old tokens can be refused.
func EraseUser(tx *write.Tx, user *store.User) error {
	if err := tx.DB().Where("user_id = ? OR address = ?", user.ID, user.Address).Delete(&store.SignInLink{}).Error; err != nil {
		return err
	}
	if err := tx.DB().Where("user_id = ?", user.ID).Delete(&store.PendingTie{}).Error; err != nil {
		return err
	}
	return tx.DB().Model(&store.ProviderAccount{}).Where("user_id = ?", user.ID).Update("address_hash", "").Error
}

// MergeUser is the identity.Merger for the subjects by which providers know a person.
func MergeUser(tx *write.Tx, from, into *store.User) error {
	return tx.DB().Exec("UPDATE provider_accounts SET user_id = ? WHERE user_id = ?", into.ID, from.ID).Error
}

// Sweep deletes the links, codes, former addresses and sign-ins that have expired.
func (s *Service) Sweep(ctx context.Context) error {
	return errors.Join(
		sweep[store.SignInLink](ctx, s.writer, "expires_at <= ?"),
		sweep[store.SAMLAnswer](ctx, s.writer, "expires_at <= ?"),
		sweep[store.PendingTie](ctx, s.writer, "expires_at <= ?"),
		sweep[store.SiteVisit](ctx, s.writer, "code_ends_at <= ?"),
		// A former address whose week is over stays while a later one lasts, because using
		// the later one gives it a new week.
		sweep[store.FormerAddress](ctx, s.writer, "(SELECT max(f.expires_at) FROM former_addresses f WHERE f.user_id = former_addresses.user_id) <= ?"),
		sweep[store.AccessToken](ctx, s.writer, "kind = 'COOKIE' AND expires_at <= ?"))
}

func sweep[T any](ctx context.Context, w *write.Writer, expired string) error {
	return write.Drain(ctx, w,
		func(v *engine.View) *gorm.DB { return v.DB().Where(expired, v.Now()).Limit(sweepBatch) },
		func(tx *write.Tx, row *T) error { return tx.DB().Delete(row).Error })
}
