package signin

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"strings"

	"github.com/kith-server/kith/internal/area/connections"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// maxProviders bounds the connections whose discovery and keys a replica remembers.
const maxProviders = 1000

const testPrefix = "test_"

func isTest(state string) bool { return strings.HasPrefix(state, testPrefix) }

// A companyDoor is a connection, by its live settings or, for a test, by its draft.
type companyDoor struct {
	speaker
	*store.Connection
	service  *Service
	settings *store.ConnectionSettings
	// tester is the request of the manager who runs a test, and else nil.
	tester  context.Context
	testing bool
}

// companyDoor opens a draft only to someone who may change it.
func (s *Service) companyDoor(r *http.Request, id store.ID, testing bool) (door, error) {
	d, err := s.findCompanyDoor(r, id, testing)
	if err != nil {
		return nil, err
	}
	if !testing {
		return d, nil
	}
	if d.tester, err = s.asBrowser(r); err != nil {
		return nil, err
	}
	if _, _, err = connections.Managed(engine.From(d.tester), id); fault.Refusal(err) != nil {
		return nil, noConnection
	}
	return d, err
}

func (s *Service) findCompanyDoor(r *http.Request, id store.ID, testing bool) (*companyDoor, error) {
	c, err := s.findConnection(r, id)
	if err != nil {
		return nil, err
	}
	d, sealed := &companyDoor{Connection: c, service: s, settings: c.Live, testing: testing}, c.LiveSecret
	if testing {
		d.settings, sealed = c.Draft, c.DraftSecret
	}
	if d.settings == nil {
		return nil, noConnection
	}
	if d.speaker, err = s.speakerOf(c, d.settings, sealed); err != nil {
		return nil, d.report(r, nil, err)
	}
	return d, nil
}

func (s *Service) findConnection(r *http.Request, id store.ID) (*store.Connection, error) {
	if !validation.IsID(string(id)) || s.config.Connections.Policy == connections.Off {
		return nil, noConnection
	}
	c, err := store.Find[store.Connection](s.engine.Store().Read(r.Context()), id)
	if c == nil && err == nil {
		return nil, noConnection
	}
	return c, err
}

// speakerOf returns the provider that some of a connection's settings name.
func (s *Service) speakerOf(c *store.Connection, settings *store.ConnectionSettings, sealedSecret string) (speaker, error) {
	if c.Protocol == store.SAML {
		return samlSpeaker{s.pairOf(c, settings), s}, nil
	}
	key := providerKey{c.ID, settings.Revision}
	if p, known := s.providers.GetIfPresent(key); known {
		return p, nil
	}
	clientSecret, err := s.config.Connections.Open(sealedSecret)
	if err != nil {
		return nil, fmt.Errorf("the client secret must be given again: %w", err)
	}
	p := &provider{
		ProviderConfig: ProviderConfig{Issuer: settings.Issuer, ClientID: settings.ClientID, ClientSecret: clientSecret},
		callbackURL:    s.config.Connections.URLsOf(c).Callback, issuerIs: "the issuer",
		engine: s.engine, client: s.config.Connections.Client, log: slog.New(slog.DiscardHandler), // Its troubles are for the organization's log.
	}
	s.providers.Set(key, p.remembering())
	return p, nil
}

type providerKey struct {
	connection store.ID
	revision   int
}

func (d *companyDoor) statePrefix() string {
	if d.testing {
		return testPrefix + string(d.ID) + "_"
	}
	return string(d.ID) + "_"
}

func (d *companyDoor) signInURL(ctx context.Context, f flow, loginHint string) (string, error) {
	target, err := d.speaker.signInURL(ctx, f, loginHint)
	if err != nil {
		return "", err
	}
	if err := d.service.config.Connections.CheckURL(target); err != nil {
		return "", fmt.Errorf("the provider's page to sign in is not usable: %w", err)
	}
	return target, nil
}

func (d *companyDoor) enter(w http.ResponseWriter, r *http.Request, who *person, returnTo string) (string, error) {
	who.Revision = cmp.Or(who.Revision, d.settings.Revision)
	// Entra, for one, says nothing of an address. The provider is the company's own, so only a no counts against it.
	if who.Doubt != "" && who.Doubt != noVerdict {
		return "", refusal{wrongDomain, companyDoubts[who.Doubt]}
	}
	if d.testing {
		return returnTo, d.passTest(who)
	}
	err := d.service.signInThrough(w, r, d.Connection, who, returnTo, nil)
	if holder, waits := errors.AsType[unconfirmed](err); waits {
		return d.service.askToConfirm(w, r, d.Connection, holder.user, who, returnTo)
	}
	return returnTo, err
}

var companyDoubts = map[doubt]string{
	noAddress:   "The provider gave no address. Have it send the claim or the attribute email.",
	unusable:    "The provider gave no address that Kith can use. Have it send one as the claim or the attribute email.",
	notVerified: "The provider says that the address is not verified. Verify it there.",
	notHosted:   "The Google account is not in a Google Workspace.",
}

// passTest looks at no account, and signs nobody in.
func (d *companyDoor) passTest(who *person) error {
	vouches, err := connections.WouldVouch(engine.From(d.tester), d.Connection, who.address())
	if err != nil {
		return err
	}
	if !vouches {
		return outsideDomains(who)
	}
	return d.service.config.Connections.RecordTest(d.tester, d.ID, who.Revision, "")
}

// A refusal is a failure, with its reason for the organization's admins.
type refusal struct {
	failure
	reason string
}

func (r refusal) Error() string { return r.reason }
func (r refusal) Unwrap() error { return r.failure }

func outsideDomains(who *person) error {
	_, domain := address.Split(string(who.address()))
	return refusal{wrongDomain, fmt.Sprintf("The provider gave an address at %s, which is not a proven domain of this connection.", address.Display(domain))}
}

func (d *companyDoor) report(_ *http.Request, who *person, err error) error {
	if who != nil {
		err = d.service.keepToServer(err)
	}
	reason := d.explain(err)
	if d.tester != nil {
		return d.service.config.Connections.RecordTest(d.tester, d.ID, d.settings.Revision, reason)
	}
	if !d.testing {
		code := codeOf(err)
		d.service.note(d.Connection, who, code != confirmByMail, reason)
	}
	return err
}

// keepToServer logs an error of Kith's own, and returns one in its place that an organization may read.
func (s *Service) keepToServer(err error) error {
	if err == nil || errors.As(err, new(refusal)) || fault.Refusal(err) != nil {
		return err
	}
	s.config.Log.Error("a company's sign-in failed", "error", err)
	return refusal{codeOf(err), "Something went wrong in Kith. The server's log says what."}
}

// explain words an error for the organization's admins.
func (d *companyDoor) explain(err error) string {
	if p, isOIDC := d.speaker.(*provider); isOIDC && fault.Is(err, fault.Unavailable) {
		for _, cause := range []error{p.discovery.lastFailure(), p.keys.lastFailure()} {
			if cause != nil {
				return fmt.Sprintf("Kith cannot use the provider: %v.", cause)
			}
		}
	}
	if errors.Is(err, denied) {
		return "The person, or the provider, said no. Check that they are assigned to the application."
	}
	if text := err.Error(); strings.HasSuffix(text, ".") || fault.As(err) != nil {
		return text
	}
	return fmt.Sprintf("The sign-in failed: %v.", err)
}

// note puts a sign-in in the organization's log. Who is nil if the provider was not heard.
func (s *Service) note(c *store.Connection, who *person, failed bool, outcome string) {
	attempt := store.Attempt{CommunityID: c.CommunityID, Kind: store.SignInAttempt, What: c.Name, Failed: failed, Outcome: outcome}
	if who != nil {
		attempt.Address = who.address()
	}
	s.config.Attempts.Note(attempt)
}

// A Company is how an address signs in, as anyone may know it.
type Company struct {
	Path     string
	Enforced bool
}

// CompanyOf returns the connection that an address goes by, or nil. It looks at the domain alone, and so tells nothing of any account.
func (s *Service) CompanyOf(ctx context.Context, email string) (*Company, error) {
	key, err := identity.ParseAddress("email", email)
	if err != nil {
		return nil, err
	}
	c, err := s.config.Connections.For(engine.From(ctx), key)
	if c == nil {
		return nil, err
	}
	return &Company{Path: connections.Path(c.ID) + "/start", Enforced: c.Enforced}, nil
}
