package connections

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/kith-server/kith/internal/area/attempts"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/conflict"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/netguard"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/delivery/saml"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	maxCertificates = 4
	maxURL          = 2000
)

// SettingsInput is all of a connection's settings. It has those of its protocol alone.
type SettingsInput struct {
	Domains []string
	OIDC    *OIDCInput
	SAML    *SAMLInput
}

// OIDCInput names a client at an OpenID Connect provider.
type OIDCInput struct {
	Issuer, ClientID string
	// ClientSecret may be nil to keep the one that this client has.
	ClientSecret *string
}

// SAMLInput describes a SAML provider. Metadata, which is XML or its URL, gives whatever else is left out.
type SAMLInput struct {
	Metadata, Issuer, SignInURL, SignOutURL string
	Certificates                            []string
}

// SaveDraft replaces a connection's draft. Nobody signs in by it until it has been tested and
// activated. If revision is set and is not the connection's, it is CONFLICT.
func (s *Service) SaveDraft(ctx context.Context, id store.ID, in SettingsInput, revision *int) (*store.Connection, error) {
	v := engine.From(ctx)
	if err := v.Caller().RequireSignIn(); err != nil {
		return nil, err
	}
	c, _, err := Managed(v, id)
	if err != nil {
		return nil, err
	}
	if err := s.requireAllowed(); err != nil {
		return nil, err
	}
	settings, err := s.readSettings(ctx, c.Protocol, in)
	if err != nil {
		return nil, err
	}
	return s.edit(ctx, id, func(tx *write.Tx, caller *decide.Standing, c *store.Connection) error {
		draft := *settings
		if draft.Domains, err = provenDomains(caller.Place, in.Domains); err != nil {
			return err
		}
		sealed, err := s.secretFor(c, &draft, in.OIDC)
		if err != nil {
			return err
		}
		if err := conflict.Check(conflict.Value("revision", c.Revision, revision, nil)); err != nil {
			return err
		}
		dropDraft(c)
		draft.Revision = c.Revision
		c.Draft, c.DraftSecret = &draft, sealed
		Emit(tx, Updated, c, "")
		return nil
	})
}

// DiscardDraft drops a connection's draft, if it has one.
func (s *Service) DiscardDraft(ctx context.Context, id store.ID, revision *int) (*store.Connection, error) {
	return s.edit(ctx, id, func(tx *write.Tx, _ *decide.Standing, c *store.Connection) error {
		if c.Draft == nil {
			return nil
		}
		if err := conflict.Check(conflict.Value("revision", c.Revision, revision, nil)); err != nil {
			return err
		}
		dropDraft(c)
		Emit(tx, Updated, c, "")
		return nil
	})
}

func dropDraft(c *store.Connection) {
	c.Revision++
	c.Draft, c.DraftSecret, c.Test, c.SubmittedAt, c.Declined = nil, "", nil, 0, false
}

// RecordTest notes what came of a test of one draft, for the manager who ran it. One of an earlier draft counts for nothing.
func (s *Service) RecordTest(ctx context.Context, id store.ID, revision int, problem string) error {
	_, err := s.edit(ctx, id, func(tx *write.Tx, _ *decide.Standing, c *store.Connection) error {
		if c.Draft != nil && c.Draft.Revision == revision {
			c.Test = &store.ConnectionTest{At: tx.Now(), Problem: attempts.Storable(problem)}
		}
		return nil
	})
	return err
}

// provenDomains returns some domains in their normal form, if all are proven in the organization.
func provenDomains(organization *facts.Place, typed []string) (names []string, err error) {
	if len(typed) == 0 {
		return nil, fault.Input("domains", "Choose at least one of the organization's proven domains.")
	}
	for _, text := range typed {
		name, err := address.NormalizeDomain(text)
		if err != nil || organization.Tree.Gate(organization.ID).Proven(name) == nil {
			return nil, fault.Input("domains", "%.100q is not a proven domain of this organization. Add it under its admission, and prove it first.", text)
		}
		names = append(names, name)
	}
	slices.Sort(names)
	return slices.Compact(names), nil
}

// secretFor returns the sealed client secret of a draft. A stored one is never sent to another provider or client.
func (s *Service) secretFor(c *store.Connection, draft *store.ConnectionSettings, in *OIDCInput) (string, error) {
	switch {
	case in == nil:
		return "", nil
	case in.ClientSecret != nil:
		var form validation.Form
		text := form.Optional("clientSecret", *in.ClientSecret, validation.MaxMessage)
		if strings.HasPrefix(text, secret.SealedPrefix) {
			form.Fail(fault.Input("clientSecret", "That is not a client secret. Copy it from the provider."))
		}
		if form.Err != nil || text == "" {
			return "", form.Err
		}
		return s.secrets.Seal(text)
	case sameProvider(c.Draft, draft):
		return c.DraftSecret, nil
	case sameProvider(c.Live, draft):
		return c.LiveSecret, nil
	}
	return "", fault.Input("clientSecret", "Give the secret of this client, or an empty one if it has none.")
}

// sameProvider reports whether a subject means the same person under both settings. Entra gives each client other subjects.
func sameProvider(before, after *store.ConnectionSettings) bool {
	return before != nil && before.Issuer == after.Issuer && before.ClientID == after.ClientID
}

// readSettings checks all but the domains and the secret. It may fetch metadata, and so runs under no lock.
func (s *Service) readSettings(ctx context.Context, protocol store.Protocol, in SettingsInput) (*store.ConnectionSettings, error) {
	if (in.OIDC != nil) != (protocol == store.OIDC) || (in.SAML != nil) != (protocol == store.SAML) {
		field := strings.ToLower(string(protocol))
		return nil, fault.Input(field, "This connection needs its settings in %s, and no others.", field)
	}
	if protocol == store.SAML {
		return s.readSAML(ctx, in.SAML)
	}
	var form validation.Form
	issuer := strings.TrimSuffix(strings.TrimSpace(in.OIDC.Issuer), "/.well-known/openid-configuration")
	settings := &store.ConnectionSettings{Issuer: s.checkURL(&form, "issuer", issuer), ClientID: form.Name("clientID", in.OIDC.ClientID)}
	if strings.ContainsAny(issuer, "?#") {
		form.Fail(fault.Input("issuer", "An issuer has no ? or # in it. Copy it as the provider spells it."))
	}
	return settings, form.Err
}

func (s *Service) readSAML(ctx context.Context, in *SAMLInput) (*store.ConnectionSettings, error) {
	described, err := s.readMetadata(ctx, strings.TrimSpace(in.Metadata))
	if err != nil {
		return nil, fault.Input("metadata", "The metadata is not usable: %v.", err)
	}
	var form validation.Form
	settings := &store.ConnectionSettings{
		Issuer:    form.Required("issuer", cmp.Or(in.Issuer, described.EntityID), maxURL),
		SignInURL: s.checkURL(&form, "signInURL", cmp.Or(in.SignInURL, described.SignInURL)),
	}
	if signOut := cmp.Or(in.SignOutURL, described.SignOutURL); signOut != "" {
		settings.SignOutURL = s.checkURL(&form, "signOutURL", signOut)
	}
	certificates, err := saml.ReadCertificates(slices.Concat(in.Certificates, described.Certificates)...)
	if err != nil {
		form.Fail(fault.Input("certificates", "A certificate is not usable: %v.", err))
	}
	for _, certificate := range certificates {
		settings.Certificates = append(settings.Certificates, certificate.Base64)
	}
	slices.Sort(settings.Certificates)
	settings.Certificates = slices.Compact(settings.Certificates)
	if count := len(settings.Certificates); count == 0 || count > maxCertificates {
		form.Fail(fault.Input("certificates", "Give from 1 to %d of the provider's signing certificates.", maxCertificates))
	}
	return settings, form.Err
}

func (s *Service) readMetadata(ctx context.Context, source string) (none saml.Provider, err error) {
	if source == "" {
		return none, nil
	}
	if strings.Contains(source, "<") {
		return saml.ReadMetadata(source)
	}
	if err := s.CheckURL(source); err != nil {
		return none, fmt.Errorf("it is not XML, and as a URL %w", err)
	}
	document, err := netguard.Get(ctx, s.Client, source)
	if err != nil {
		return none, err
	}
	return saml.ReadMetadata(string(document))
}

func (s *Service) checkURL(form *validation.Form, field, text string) string {
	text = form.Required(field, text, maxURL)
	if err := s.CheckURL(text); err != nil {
		form.Fail(fault.Input(field, "%s is not usable: %v.", field, err))
	}
	return text
}

// CheckURL refuses a URL of an organization's provider that Kith may not call, or send a browser to.
func (s *Service) CheckURL(text string) error {
	if err := netguard.CheckURL(text, s.AllowPrivate); err != nil {
		return err
	}
	return netguard.RequireTLS(text)
}
