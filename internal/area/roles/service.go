// Package roles manages the roles of a tree, and who holds them. A role is a
// position and a list of permissions.
//
// Start at role.go for making and changing a role, and at grant.go for assigning
// and removing one. Both obey the ceiling, in revise.go and holder.go.
//
// A policy is made of the same permissions, so package policies uses the checks
// in permission_checks.go, and shows and logs permissions as this package does.
package roles

import (
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The events of holding a role. Their subject is the member, and their data has the roleID.
var (
	Assigned = membership.RoleAssigned
	Removed  = store.DefineEvent("role.removed", store.ChangesSubject)
	Expired  = membership.RoleExpired
)

// The events of changing a role. Their data has the roleID, and the role before
// and after. Before is null for a new role, and after for a deleted one.
var (
	Created = store.DefineEvent("role.created", store.ChangesRules)
	Updated = store.DefineEvent("role.updated", store.ChangesRules)
	Deleted = store.DefineEvent("role.deleted", store.ChangesRules|store.ChangesMembers)
)

// A Service manages roles.
type Service struct {
	// GuardDeletion refuses to delete a role that a setting of another area names.
	// That area imports this one, so package app sets it at start-up.
	GuardDeletion func(*write.Tx, *store.Role) error

	writer *write.Writer
}

// New returns the service.
func New(writer *write.Writer) *Service {
	return &Service{writer: writer}
}
