package identity

import (
	"cmp"
	"context"
	"strings"

	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/nullable"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// Me returns the caller, or nil for an anonymous one.
func (s *Service) Me(ctx context.Context) (*store.User, error) {
	v := engine.From(ctx)
	return v.Facts.User(v.Caller().UserID)
}

// Find returns a user by ID or nameID to anyone signed in, and by verified
// address to those who see their account. Otherwise it returns nil.
func (s *Service) Find(ctx context.Context, reference string) (*store.User, error) {
	v := engine.From(ctx)
	reference = Unmarked(reference)
	switch {
	case v.Caller().Anonymous():
		return nil, nil
	case validation.IsID(reference):
		return v.Facts.User(store.ID(reference))
	case !strings.Contains(reference, "@"):
		return ByNameID(v, reference)
	}
	user, err := ByAddress(v, reference)
	if user == nil || !seesAccount(v, user) {
		return nil, err
	}
	return user, nil
}

// Unmarked takes the @ off a nameID that is written as pages show it: "@ana".
func Unmarked(reference string) string { return strings.TrimPrefix(reference, "@") }

// ByNameID returns the user with a nameID, or nil.
func ByNameID(v *engine.View, nameID string) (*store.User, error) {
	return store.First[store.User](v.DB().Where("name_id = ? AND deleted_at IS NULL AND service_scopes = 0", nameID))
}

// ByAddress returns the user who has verified an address, or nil. It does not
// ask whether the caller may know.
func ByAddress(v *engine.View, typed string) (*store.User, error) {
	key, err := address.Normalize(typed)
	if err != nil {
		return nil, nil // What is no address belongs to nobody.
	}
	return store.First[store.User](v.DB().Where("address = ?", key))
}

// List pages through all users, for an acting admin or the installation's MANAGE.
func (s *Service) List(ctx context.Context, search string, args paging.Args) (*paging.Page[*store.User], error) {
	v := engine.From(ctx)
	if err := v.Caller().RequireOperator("list all users"); err != nil {
		return nil, err
	}
	query := v.DB().Model(&store.User{}).Where("deleted_at IS NULL AND service_scopes = 0")
	if search != "" {
		query = query.Where(store.Search(search, store.Names("users"), store.Addresses("users"), store.UnprovenAddresses("users")))
	}
	return paging.Query(query, args, paging.Order[*store.User]{Column: "id", Key: func(u *store.User) string { return string(u.ID) }})
}

// An Account is the part of a user that only they, acting admins and the installation's
// MANAGE see. Every field is nil for anyone else.
type Account struct {
	Email, PendingEmail                                   *string
	EmailVerified, PlatformAdmin, NameIsMadeUp, Suspended *bool
}

func seesAccount(v *engine.View, user *store.User) bool {
	return Manages(v, user) || v.Caller().Operates()
}

// Account returns what the caller may see of a user's account.
func (s *Service) Account(ctx context.Context, user *store.User) Account {
	if !seesAccount(engine.From(ctx), user) {
		return Account{}
	}
	return Account{
		Email:         nullable.Text(cmp.Or(user.AddressText, user.UnprovenAddress)),
		PendingEmail:  nullable.Text(user.UnprovenAddress),
		EmailVerified: new(user.Address != ""),
		PlatformAdmin: new(user.PlatformAdmin),
		NameIsMadeUp:  new(user.NameIsMadeUp),
		Suspended:     new(user.SuspendedAt != 0),
	}
}

// ExternalID returns a user's external ID to those who see their account, and to a service account that may use it.
func (s *Service) ExternalID(ctx context.Context, user *store.User) (*string, error) {
	v := engine.From(ctx)
	ref := nullable.Text(string(user.ExternalRef))
	if ref == nil || seesAccount(v, user) {
		return ref, nil
	}
	if !v.Caller().IsService() {
		return nil, nil
	}
	actor, err := fault.Optional(v.Facts.Actor(user.ID))
	if actor == nil {
		return nil, err
	}
	if known, err := decide.KnowsAsMember(v, actor); !known {
		return nil, err
	}
	return ref, nil
}
