package people

import (
	"fmt"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/area/signin"
	"github.com/kith-server/kith/internal/dev/kithtest"
)

// An addressClaim is what a token says of an address at a domain, and a part of the
// reason why it does not count, if it does not.
type addressClaim struct {
	domain  string
	claims  kithtest.V
	problem string
}

// checkAddresses presents each claim by each route, for an address that a user has already.
func checkAddresses(t *testing.T, p *standIn, samples []addressClaim) {
	for route, present := range p.routes() {
		for i, sample := range samples {
			holder := p.w.User(fmt.Sprintf("%s%d@%s", route, i, sample.domain))
			logged := len(p.w.Log())
			caller := present(kithtest.With(kithtest.V{"sub": holder.Email, "email": holder.Email}, sample.claims))
			me, counts := caller.Do(`{ me { id emailVerified } }`).OK(), sample.problem == ""
			if me.Get("me.emailVerified").Bool() != counts || (me.Str("me.id") == holder.ID) != counts {
				t.Errorf("%s with %v: the address should count: %t, but got %s", route, sample, counts, me.Body)
				continue
			}
			told := caller.Do(`{ me { emailProblem } }`).OK().Get("me.emailProblem").String()
			if (told == "") != counts || !strings.Contains(told, sample.problem) {
				t.Errorf("%s with %v: the reason given is %q", route, sample, told)
			}
			log := p.w.Log()[logged:]
			if lines := strings.Count(log, "does not count"); counts && lines != 0 || !counts && lines != 1 || strings.Contains(log, holder.Email) {
				t.Errorf("%s with %v: the log should give a reason once, and no address: %q", route, sample, log)
			}
		}
	}
}

func TestAnAddressCountsOnlyIfTheProviderVouchesForIt(t *testing.T) {
	type V = kithtest.V
	withProvider(t, signin.ProviderConfig{}, func(t *testing.T, _ *kithtest.World, p *standIn) {
		checkAddresses(t, p, []addressClaim{
			{"oak.example", V{"email_verified": true}, ""},
			{"oak.example", V{"email_verified": "true"}, ""},
			{"oak.example", V{"xms_edov": true}, ""},
			{"oak.example", V{"xms_edov": "1"}, ""},
			{"oak.example", V{"xms_edov": "0"}, "has not verified"},
			{"oak.example", V{"xms_edov": false}, "has not verified"},
			{"oak.example", V{"xms_edov": false, "email_verified": true}, "has not verified"},
			{"oak.example", V{"email_verified": false}, "has not verified"},
			{"oak.example", V{"hd": "oak.example"}, "does not say"},
			{"oak.example", V{"email": nil, "email_verified": true}, "gave no address"},
			{"oak.example", V{"email": "weiß@oak.example", "email_verified": true}, "cannot use"},
		})
	})
}

func TestGoogleVouchesOnlyForTheMailboxesThatItHosts(t *testing.T) {
	type V = kithtest.V
	withProvider(t, signin.ProviderConfig{Issuer: "https://accounts.google.com"}, func(t *testing.T, _ *kithtest.World, p *standIn) {
		checkAddresses(t, p, []addressClaim{
			{"oak.example", V{"email_verified": true}, "Google"},
			{"oak.example", V{"email_verified": true, "iss": "accounts.google.com"}, "Google"},
			{"notgmail.com", V{"email_verified": true, "hd": ""}, "Google"},
			{"oak.example", V{"email_verified": false, "hd": "oak.example"}, "has not verified"},
			{"oak.example", V{"email_verified": true, "hd": "oak.example"}, ""},
			{"GMail.com", V{"email_verified": true}, ""},
		})
	})
}

func TestAFlagTrustsTheProvidersAddresses(t *testing.T) {
	withProvider(t, signin.ProviderConfig{TrustAddresses: true}, func(t *testing.T, _ *kithtest.World, p *standIn) {
		checkAddresses(t, p, []addressClaim{
			{"oak.example", kithtest.V{"email_verified": false}, ""},
			{"oak.example", nil, ""},
			{"oak.example", kithtest.V{"email": "weiß@oak.example"}, "cannot use"},
		})
	})
}

func TestTheReasonFollowsTheProvidersLatestWord(t *testing.T) {
	type V = kithtest.V
	withProvider(t, signin.ProviderConfig{}, func(t *testing.T, w *kithtest.World, p *standIn) {
		const account = `{ me { displayName email emailProblem } }`
		bare := p.bearer(V{"sub": "ana"})
		id := ownID(bare)
		older := p.bearer(V{"sub": "ana", "email": "ana@oak.example"})
		newer := p.bearer(V{"sub": "ana", "email": "ana@oak.example", "email_verified": false, "name": "Ana Oak"})
		latest := newer.Do(account).OK().Is("me.email", "ana@oak.example").Is("me.displayName", "Ana Oak").Str("me.emailProblem")
		written := w.App.Store.RowsWritten()
		for _, caller := range []*kithtest.Actor{bare, older, newer} {
			caller.Do(account).OK().Is("me.emailProblem", latest)
		}
		if w.App.Store.RowsWritten() != written {
			t.Error("tokens that said nothing new were written down")
		}
		ofAna := kithtest.Query(`user(id: %q) { emailProblem }`, id)
		w.Admin().Do(ofAna).OK().Is("user.emailProblem", latest)
		w.User("ben").Do(ofAna).OK().Is("user.emailProblem", nil)

		p.bearer(V{"sub": "ana", "email": "ana@oak.example", "email_verified": true}).Do(account).OK().Is("me.emailProblem", nil)
		newer.Do(account).OK().Is("me.emailProblem", nil)
	})
}

func TestAccessTokensNameTheSameUserAsTheSignIn(t *testing.T) {
	type V = kithtest.V
	okta := V{"aud": "api://default", "sub": "ana@oak.example", "uid": "00u1", "cid": "front-end"}
	cognito := V{"aud": nil, "sub": "00u1", "client_id": "front-end", "token_use": "access"}
	keycloak := V{"aud": "account", "sub": "00u1", "azp": "front-end", "typ": "Bearer"}
	for name, c := range map[string]struct {
		flags             signin.ProviderConfig
		accepted, refused []V
	}{
		"with no flag": {refused: []V{okta, cognito, keycloak, kithtest.With(cognito, V{"client_id": "kith"}), kithtest.With(keycloak, V{"azp": "kith"})}},
		"by another claim": {
			flags:    signin.ProviderConfig{Audiences: []string{"api://default"}, BearerSubject: "uid"},
			accepted: []V{okta},
			refused:  []V{kithtest.With(okta, V{"uid": nil, "sub": "00u1"}), kithtest.With(okta, V{"uid": 7}), kithtest.With(okta, V{"aud": "api://other"})},
		},
		"by their client": {
			flags:    signin.ProviderConfig{BearerClients: []string{"front-end", ""}},
			accepted: []V{cognito, keycloak, {"sub": "00u1"}},
			refused: []V{
				kithtest.With(cognito, V{"client_id": "other"}), kithtest.With(keycloak, V{"azp": "other"}),
				kithtest.With(keycloak, V{"azp": nil}), kithtest.With(keycloak, V{"azp": "other", "client_id": "front-end"}),
			},
		},
	} {
		t.Run(name, func(t *testing.T) {
			withProvider(t, c.flags, func(_ *testing.T, _ *kithtest.World, p *standIn) {
				ana := ownID(p.browser(V{"sub": "00u1", "email": "ana@oak.example", "email_verified": true}))
				for _, claims := range c.accepted {
					p.bearer(claims).Do(`{ me { id email } }`).OK().Is("me", V{"id": ana, "email": "ana@oak.example"})
				}
				for _, claims := range c.refused {
					p.bearer(claims).Do(`{ me { id } }`).Fails("UNAUTHENTICATED")
				}
			})
		})
	}
}
