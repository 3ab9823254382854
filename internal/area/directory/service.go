// Package directory keeps what an organization's own directory says of its people and groups, and
// carries that to memberships and passes. Package scim is the protocol in front of it.
//
// Start at [Service.Open]. user.go stores a person, and settle.go acts on them: it finds or makes
// their account, and lets them in or puts them out. group.go stores the groups, and source.go gives
// their members passes. follow.go has what other areas' changes mean here.
//
// Every write holds store.DirectoryLock, so those of one organization run in turn.
package directory

import (
	"context"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/spelling"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The events of this area.
var (
	// Deactivated and Reactivated happen in the organization, and have the person as their subject.
	Deactivated = store.DefineEvent("directory.deactivated", store.ChangesSubject)
	Reactivated = store.DefineEvent("directory.reactivated", store.ChangesSubject)
	// Withdrawn says that an organization no longer lends a group to the type with the passTypeID.
	Withdrawn = store.DefineEvent("directory.group_withdrawn", store.ChangesNothing)
	// changedUnseen tells the cache of someone whom the organization may not know to have an account.
	changedUnseen = store.DefineEvent("user.directory_changed", store.ChangesSubject)
)

// A Service manages the directories.
type Service struct {
	writer    *write.Writer
	users     *identity.Service
	publicURL string
}

// New returns the service.
func New(writer *write.Writer, users *identity.Service, publicURL string) *Service {
	return &Service{writer: writer, users: users, publicURL: publicURL}
}

// Prefix begins the path of every directory. The organization comes next.
const Prefix = "/scim/v2/"

// URL returns that of an organization's directory.
func (s *Service) URL(organization store.ID) string {
	return s.publicURL + Prefix + string(organization)
}

// A Directory is one organization's, for a caller who may keep it. It finds nothing of any other.
type Directory struct {
	OrganizationID store.ID

	service *Service
}

// Open returns the directory of an organization, which is named by its ID or its nameID. It is for that
// organization's own service accounts with MANAGE. The refusal is the same whether or not there is such an organization.
func (s *Service) Open(ctx context.Context, organization string) (*Directory, error) {
	v := engine.From(ctx)
	caller := v.Caller()
	if err := caller.RequireSignIn(); err != nil {
		return nil, err
	}
	if caller.IsService() && caller.Service.ServiceScopes.Has(store.Manage) {
		own, err := v.Facts.Community(caller.Service.ServiceRootID)
		if err != nil {
			return nil, err
		}
		if own != nil && own.Kind == store.Organization && (organization == string(own.ID) || organization == own.NameID) {
			return &Directory{OrganizationID: own.ID, service: s}, nil
		}
	}
	return nil, fault.New(fault.Forbidden, "This needs the token of one of that organization's own service accounts, with the scope MANAGE. Check the URL and the token.")
}

// change runs a write. That checks the token again, and an account's root and scopes never change.
func change[T any](ctx context.Context, d *Directory, run func(*write.Tx) (T, error)) (T, error) {
	return write.Change(ctx, d.service.writer.AsMember(d.OrganizationID, store.DirectoryLock(d.OrganizationID)), func(tx *write.Tx) (T, error) {
		tx.Quiet = true
		return run(tx)
	})
}

func (d *Directory) users(v *engine.View) *gorm.DB {
	return v.DB().Model(&store.DirectoryUser{}).Where("community_id = ? AND deleted = FALSE", d.OrganizationID)
}

func (d *Directory) groups(v *engine.View) *gorm.DB {
	return v.DB().Model(&store.DirectoryGroup{}).Where("community_id = ?", d.OrganizationID)
}

// Fold returns a name as the directory compares it.
func Fold(name string) store.Key { return store.Key(spelling.Fold(name)) }
