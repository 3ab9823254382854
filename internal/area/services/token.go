package services

import (
	"context"
	"strings"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/base/spelling"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// AddToken gives a service account one more token, so that another can be revoked with no gap.
// An account that the caller may not see to is NOT_FOUND.
func (s *Service) AddToken(ctx context.Context, in identity.TokenInput) (*identity.NewToken, error) {
	return write.Change(ctx, s.writer.On(in.UserID), func(tx *write.Tx) (*identity.NewToken, error) {
		account, err := kept(tx.View, in.UserID)
		if err != nil {
			return nil, err
		}
		return addToken(tx, account, in)
	})
}

func addToken(tx *write.Tx, account *store.User, in identity.TokenInput) (*identity.NewToken, error) {
	in.UserID = account.ID
	tx.Lock(account.ID)
	held, err := identity.ListTokens(tx.View, account.ID, store.BearerToken, paging.Args{First: new(maxTokens)})
	if err != nil {
		return nil, err
	}
	if len(held.Nodes) >= maxTokens {
		return nil, fault.New(fault.LimitExceeded, "A service account has at most %d tokens. Revoke one first.", maxTokens)
	}
	tx.Emit(TokenAdded, locationOf(account), account.ID, nil)
	return identity.IssueToken(tx, store.BearerToken, in)
}

// Enrol returns a new token for the installation's service account with a name, and creates that
// if there is none. Scopes may be left out for one that exists, and must otherwise be its own.
// Only an acting admin may.
func (s *Service) Enrol(ctx context.Context, name string, scopes []store.Scope) (*identity.NewToken, error) {
	return write.Change(ctx, s.writer.On(lockOf("")), func(tx *write.Tx) (*identity.NewToken, error) {
		if err := decide.KeepsServices(tx.View, ""); err != nil {
			return nil, err
		}
		account, err := store.First[store.User](accountsOf(tx.View, "").Where("search_text = ?", spelling.Fold(strings.TrimSpace(name))))
		switch {
		case err != nil:
			return nil, err
		case account == nil:
			made, err := create(tx, CreateInput{Name: name, Scopes: scopes})
			if err != nil {
				return nil, err
			}
			return made.Token, nil
		case len(scopes) > 0 && store.ScopesOf(scopes...) != account.ServiceScopes:
			return nil, fault.Input("scopes", "That service account has the scopes %v, which never change. Leave them out, or choose another name.", account.ServiceScopes.List())
		}
		return addToken(tx, account, identity.TokenInput{Name: "Command line"})
	})
}

// Tokens lists a service account's tokens, newest first, to those who see to it.
func (s *Service) Tokens(ctx context.Context, account *Account, args paging.Args) (*paging.Page[*store.AccessToken], error) {
	v := engine.From(ctx)
	if err := decide.KeepsServices(v, account.ServiceRootID); err != nil {
		return nil, err
	}
	return identity.ListTokens(v, account.ID, store.BearerToken, args)
}
