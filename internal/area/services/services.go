// Package services keeps service accounts, by which a host product's back end calls Kith.
//
// A service account is a row of users that has scopes, so whatever records its maker can record one.
// It is nobody's, and a member of nothing. What it may do is in engine/decide/service.go.
package services

import (
	"context"
	"slices"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/spelling"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The events of this area. Each has the account as its subject, and happens in its root if it has one.
var (
	// Created has the scopes.
	Created    = store.DefineEvent("service.created", store.ChangesSubject)
	TokenAdded = store.DefineEvent("service.token_added", store.ChangesNothing)
	Deleted    = store.DefineEvent("service.deleted", store.ChangesSubject)
)

const (
	maxAccounts = 50 // of one root, or of the installation
	maxTokens   = 20 // of one account
)

// A Service manages service accounts.
type Service struct{ writer *write.Writer }

// New returns the service.
func New(writer *write.Writer) *Service { return &Service{writer: writer} }

// An Account is a service account.
type Account struct{ *store.User }

// CreateInput describes a new service account.
type CreateInput struct {
	Name   string
	Scopes []store.Scope
	// CommunityID names its root. Without one it is the installation's.
	CommunityID store.ID
}

// A NewAccount is a service account with its first token.
type NewAccount struct {
	Account *Account
	Token   *identity.NewToken
}

// lockOf names the lock that covers which accounts a root, or the installation, has.
func lockOf(root store.ID) store.ID { return "services of " + root }

func locationOf(account *store.User) store.Location {
	return store.Location{RootID: account.ServiceRootID, CommunityID: account.ServiceRootID}
}

// Create makes a service account, for a caller whom decide.KeepsServices allows. Its token
// never expires, so a bearer token that does is FORBIDDEN. A name that is taken is ALREADY_EXISTS.
func (s *Service) Create(ctx context.Context, in CreateInput) (*NewAccount, error) {
	return write.Change(ctx, s.writer.InRoot(in.CommunityID).On(lockOf(in.CommunityID)), func(tx *write.Tx) (*NewAccount, error) {
		if err := decide.KeepsServices(tx.View, in.CommunityID); err != nil {
			return nil, err
		}
		return create(tx, in)
	})
}

func create(tx *write.Tx, in CreateInput) (*NewAccount, error) {
	account, err := in.draft(tx.View)
	if err != nil {
		return nil, err
	}
	others, err := store.All[store.User](accountsOf(tx.View, in.CommunityID))
	switch {
	case err != nil:
		return nil, err
	case len(others) >= maxAccounts:
		return nil, fault.New(fault.LimitExceeded, "There are at most %d service accounts here. Delete one first.", maxAccounts)
	case slices.ContainsFunc(others, func(other *store.User) bool { return other.SearchText == account.SearchText }):
		return nil, fault.New(fault.AlreadyExists, "Another service account here has that name. Choose a different one.").With("field", "name")
	}
	tx.Made(account.ID)
	if err := tx.DB().Create(&store.ContributorRow{ID: account.ID}).Error; err != nil {
		return nil, err
	}
	if err := tx.DB().Create(account).Error; err != nil {
		return nil, err
	}
	tx.Emit(Created, locationOf(account), account.ID, store.Data{"scopes": account.ServiceScopes.List()})
	token, err := identity.IssueToken(tx, store.BearerToken, identity.TokenInput{Name: "First token", UserID: account.ID})
	return &NewAccount{&Account{account}, token}, err
}

// draft checks an input, and returns the account's row.
func (in CreateInput) draft(v *engine.View) (*store.User, error) {
	var form validation.Form
	id := store.NewID()
	account := &store.User{
		ID: id, NameID: "service-" + string(id), DisplayName: form.Name("name", in.Name), CreatedAt: v.Now(),
		ServiceScopes: store.ScopesOf(in.Scopes...), ServiceRootID: in.CommunityID,
	}
	account.SearchText = spelling.Fold(account.DisplayName)
	root, err := v.Facts.Community(in.CommunityID)
	switch {
	case err != nil:
		return nil, err
	case account.ServiceScopes == 0:
		form.Fail(fault.Input("scopes", "A service account needs at least one scope. Choose what it is for."))
	case root == nil:
	case root.ParentID != "":
		form.Fail(fault.Input("communityID", "A service account belongs to a whole hub, organization or group. Make it there."))
	case account.ServiceScopes.Has(store.ActForUsers):
		form.Fail(fault.Input("scopes", "Only a service account of the whole installation can act for users. Leave that scope out."))
	}
	return account, form.Err
}

func accountsOf(v *engine.View, root store.ID) *gorm.DB {
	query := v.DB().Model(&store.User{}).Where("service_scopes <> 0 AND deleted_at IS NULL")
	if root == "" {
		return query.Where("service_root_id IS NULL")
	}
	return query.Where("service_root_id = ?", root)
}

// Delete ends a service account with its tokens, its own webhooks and the invitations that it
// sent. The log goes on naming it. One that the caller may not see to is NOT_FOUND.
func (s *Service) Delete(ctx context.Context, id store.ID) error {
	return s.writer.On(id).Write(ctx, func(tx *write.Tx) error {
		account, err := kept(tx.View, id)
		if err != nil {
			return err
		}
		return remove(tx, account)
	})
}

func remove(tx *write.Tx, account *store.User) error {
	if err := identity.RevokeAll(tx, account.ID); err != nil {
		return err
	}
	tx.Emit(Deleted, locationOf(account), account.ID, nil)
	return tx.DB().Model(&store.User{ID: account.ID}).UpdateColumn("deleted_at", tx.Now()).Error
}

// FollowRoot is the reaction to a community's deletion, which ends its service accounts.
func FollowRoot(tx *write.Tx, event store.Event) error {
	accounts, err := store.All[store.User](accountsOf(tx.View, event.CommunityID))
	if err != nil {
		return err
	}
	for _, account := range accounts {
		account.ServiceRootID = "" // There is no log of that root any more.
		if err := remove(tx, account); err != nil {
			return err
		}
	}
	return nil
}
