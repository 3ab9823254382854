package services

import (
	"context"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// kept returns a service account that the caller may see to. Any other is NOT_FOUND.
func kept(v *engine.View, id store.ID) (*store.User, error) {
	account, err := v.Facts.Service(id)
	if err != nil {
		return nil, err
	}
	if account != nil {
		if err := decide.KeepsServices(v, account.ServiceRootID); fault.As(err) == nil {
			return account, err
		}
	}
	return nil, fault.Missing("service account")
}

func wrap(row *store.User, err error) (*Account, error) {
	if row == nil || err != nil {
		return nil, err
	}
	return &Account{row}, nil
}

// Own returns the service account whose token the caller has, or nil.
func (s *Service) Own(ctx context.Context) (*Account, error) {
	return wrap(engine.From(ctx).Caller().Service, nil)
}

// Find returns a service account to itself and to those who see to it, and nil to anyone else.
func (s *Service) Find(ctx context.Context, id store.ID) (*Account, error) {
	v := engine.From(ctx)
	if caller := v.Caller(); caller.IsService() && caller.UserID == id {
		return s.Own(ctx)
	}
	return wrap(fault.Optional(kept(v, id)))
}

// Behind returns the service account, if any, that made an event which the caller has in hand.
func (s *Service) Behind(ctx context.Context, event *store.Event) (*Account, error) {
	return wrap(engine.From(ctx).Facts.ServiceBehind(event))
}

// List pages through the service accounts of a root, or with no root of the installation,
// oldest first. It is for those who see to them.
func (s *Service) List(ctx context.Context, root store.ID, args paging.Args) (*paging.Page[*Account], error) {
	v := engine.From(ctx)
	if err := decide.KeepsServices(v, root); err != nil {
		return nil, err
	}
	page, err := paging.Query(accountsOf(v, root), args, paging.Order[*store.User]{Column: "id", Key: func(u *store.User) string { return string(u.ID) }})
	return paging.Map(page, func(row *store.User) *Account { return &Account{row} }), err
}
