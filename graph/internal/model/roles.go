package model

import (
	"github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/policies"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/store"
)

// The objects, inputs and pages of roles, policies and bans.
type (
	Effect     = authorization.Effect
	Reach      = roles.Reach
	Permission = roles.Permission
	Policy     = store.Policy
	Ban        = store.Ban

	PermissionInput       = roles.PermissionInput
	CreateRoleInput       = roles.CreateInput
	UpdateRoleInput       = roles.UpdateInput
	CopyRoleInput         = roles.CopyInput
	AssignRoleToManyInput = roles.GrantManyInput
	CreatePolicyInput     = policies.CreateInput
	UpdatePolicyInput     = policies.UpdateInput

	PolicyConnection = paging.Page[*Policy]
	PolicyEdge       = paging.Edge[*Policy]
	BanConnection    = paging.Page[*Ban]
	BanEdge          = paging.Edge[*Ban]
)
