package signin

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"

	"github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"
)

func (p *provider) signInURL(ctx context.Context, f flow, loginHint string) (string, error) {
	d, err := p.discovery.get(ctx)
	if err != nil {
		return "", err
	}
	options := []oauth2.AuthCodeOption{oidc.Nonce(f.nonce), oauth2.S256ChallengeOption(f.verifier)}
	if loginHint != "" {
		options = append(options, oauth2.SetAuthURLParam("login_hint", loginHint))
	}
	return d.oauth.AuthCodeURL(f.state, options...), nil
}

// answer trades the code for what the provider says of the person.
func (p *provider) answer(r *http.Request, f flow) (*person, error) {
	if refusal := r.URL.Query().Get("error"); refusal == "access_denied" {
		return nil, denied
	} else if refusal != "" {
		return nil, fmt.Errorf("the provider answered %.100q", refusal)
	}
	d, err := p.discovery.get(r.Context())
	if err != nil {
		return nil, err
	}
	ctx := oidc.ClientContext(r.Context(), p.client)
	tokens, err := d.oauth.Exchange(ctx, r.URL.Query().Get("code"), oauth2.VerifierOption(f.verifier))
	if refusal, ok := errors.AsType[*oauth2.RetrieveError](err); ok { // Its text may repeat the code.
		return nil, fmt.Errorf("the provider refused the code: %s %.100q", refusal.Response.Status, refusal.ErrorCode)
	} else if _, ok := errors.AsType[*url.Error](err); ok {
		return nil, errors.Join(providerDown(), err)
	} else if err != nil {
		return nil, err
	}
	idToken, _ := tokens.Extra("id_token").(string)
	token, c, err := p.verify(ctx, idToken)
	switch {
	case err != nil:
		return nil, err
	case !slices.Contains(token.Audience, p.ClientID):
		return nil, errors.New("the ID token is meant for another client")
	case token.Nonce != f.nonce:
		return nil, errors.New("the ID token has another sign-in's nonce")
	}
	session := c.text("sid")
	// In the code flow a provider may keep the address, or its verdict on it, out of the ID token.
	if given, _ := c.verdict(); (!given || c.text("email") == "") && d.UserInfoEndpoint() != "" {
		info, err := d.UserInfo(ctx, oauth2.StaticTokenSource(tokens))
		if err != nil {
			return nil, err
		}
		if info.Subject != token.Subject {
			return nil, errors.New("the user info is about another subject")
		}
		// A verdict in the ID token is not about whatever address the user info has.
		c = claims{"email": c["email"], "name": c["name"], "hd": c["hd"]}
		if err := info.Claims(&c); err != nil {
			return nil, err
		}
	}
	who := p.person(token.Subject, token.IssuedAt, c)
	who.Session = session
	if d.SignOutURL != "" {
		who.SignOutHint = idToken
	}
	return who, nil
}

// signOutURL names no page to come back to, since a provider refuses one that has not been registered.
func (p *provider) signOutURL(ctx context.Context, idToken string) (string, error) {
	d, err := p.discovery.get(ctx)
	if err != nil || d.SignOutURL == "" {
		return "", err
	}
	target, err := url.Parse(d.SignOutURL)
	if err != nil {
		return "", err
	}
	query := target.Query()
	query.Set("id_token_hint", idToken)
	query.Set("client_id", p.ClientID)
	target.RawQuery = query.Encode()
	return target.String(), nil
}
