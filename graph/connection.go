package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/connections"
	"github.com/kith-server/kith/internal/area/signin"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/nullable"
	"github.com/kith-server/kith/internal/delivery/saml"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

type (
	connectionQueries   resolver
	connectionMutations resolver
	connectionTypes     resolver

	ssoResolver           resolver
	ssoSettingsResolver   resolver
	ssoTestResolver       resolver
	attemptResolver       resolver
	signInOptionsResolver resolver
)

func (r connectionTypes) Sso() generated.SsoResolver                 { return ssoResolver(r) }
func (r connectionTypes) SsoSettings() generated.SsoSettingsResolver { return ssoSettingsResolver(r) }
func (r connectionTypes) SsoTest() generated.SsoTestResolver         { return ssoTestResolver(r) }
func (r connectionTypes) Attempt() generated.AttemptResolver         { return attemptResolver(r) }

func (r connectionTypes) SignInOptions() generated.SignInOptionsResolver {
	return signInOptionsResolver(r)
}

func (r connectionQueries) SignInCompany(ctx context.Context, email string) (*signin.Company, error) {
	return r.app.SignIn.CompanyOf(ctx, email)
}

func (r connectionQueries) SignOutProvider(ctx context.Context) (*string, error) {
	return r.app.SignIn.SignOutProvider(ctx)
}

func (r connectionQueries) SsoApprovals(ctx context.Context, first *int, after *string) (*model.SsoConnection, error) {
	return r.app.Connections.Awaiting(ctx, page(first, after))
}

func (r connectionMutations) CreateSso(ctx context.Context, input connections.CreateInput) (*store.Connection, error) {
	return r.app.Connections.Create(ctx, input)
}

func (r connectionMutations) SaveSsoDraft(ctx context.Context, id store.ID, input connections.SettingsInput, revision *int) (*store.Connection, error) {
	return r.app.Connections.SaveDraft(ctx, id, input, revision)
}

func (r connectionMutations) DiscardSsoDraft(ctx context.Context, id store.ID, revision *int) (*store.Connection, error) {
	return r.app.Connections.DiscardDraft(ctx, id, revision)
}

func (r connectionMutations) ActivateSso(ctx context.Context, id store.ID, revision int) (*store.Connection, error) {
	return r.app.Connections.Activate(ctx, id, revision)
}

func (r connectionMutations) ReviewSso(ctx context.Context, id store.ID, revision int, approve bool) (*store.Connection, error) {
	return r.app.Connections.Review(ctx, id, revision, approve)
}

func (r connectionMutations) EnforceSso(ctx context.Context, id store.ID, enforced bool) (*store.Connection, error) {
	return r.app.Connections.Enforce(ctx, id, enforced)
}

func (r connectionMutations) DeleteSso(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Connections.Delete(ctx, id)
}

func (r organizationResolver) Sso(ctx context.Context, c *store.Community) ([]*store.Connection, error) {
	return r.app.Connections.List(ctx, c)
}

func (r organizationResolver) Attempts(ctx context.Context, c *store.Community, kind store.AttemptKind, onlyFailed *bool, first *int, after *string) (*model.AttemptConnection, error) {
	return r.app.Attempts.List(ctx, c, kind, given(onlyFailed), page(first, after))
}

func (r signInOptionsResolver) Companies(ctx context.Context, _ *signin.Options) (bool, error) {
	return r.app.Connections.Any(engine.From(ctx))
}

func (r signInOptionsResolver) SsoAllowed(context.Context, *signin.Options) (bool, error) {
	return r.app.Connections.Policy != connections.Off, nil
}

func (r ssoResolver) Organization(ctx context.Context, c *store.Connection) (*store.Community, error) {
	return engine.From(ctx).Facts.Community(c.CommunityID)
}

func (r ssoResolver) Urls(_ context.Context, c *store.Connection) (*connections.URLs, error) {
	return r.app.Connections.URLsOf(c), nil
}

func (r ssoResolver) NeedsApproval(_ context.Context, c *store.Connection) (bool, error) {
	return r.app.Connections.NeedsApproval(c), nil
}

func (r ssoResolver) AsksPeopleAgain(_ context.Context, c *store.Connection) (bool, error) {
	return r.app.Connections.AsksPeopleAgain(c), nil
}

func (r ssoResolver) IdleDomains(ctx context.Context, c *store.Connection) ([]string, error) {
	return r.app.Connections.IdleDomains(engine.From(ctx), c)
}

func (r ssoSettingsResolver) Domains(_ context.Context, s *store.ConnectionSettings) ([]string, error) {
	shown := make([]string, len(s.Domains))
	for i, name := range s.Domains {
		shown[i] = address.Display(name)
	}
	return shown, nil
}

func (r ssoSettingsResolver) ClientID(_ context.Context, s *store.ConnectionSettings) (*string, error) {
	return nullable.Text(s.ClientID), nil
}

func (r ssoSettingsResolver) SignInURL(_ context.Context, s *store.ConnectionSettings) (*string, error) {
	return nullable.Text(s.SignInURL), nil
}

func (r ssoSettingsResolver) SignOutURL(_ context.Context, s *store.ConnectionSettings) (*string, error) {
	return nullable.Text(s.SignOutURL), nil
}

func (r ssoSettingsResolver) Certificates(_ context.Context, s *store.ConnectionSettings) ([]*saml.Certificate, error) {
	return saml.ReadCertificates(s.Certificates...)
}

func (r ssoTestResolver) Problem(_ context.Context, test *store.ConnectionTest) (*string, error) {
	return nullable.Text(test.Problem), nil
}

func (r attemptResolver) Email(_ context.Context, a *store.Attempt) (*string, error) {
	return nullable.Text(address.Display(string(a.Address))), nil
}
