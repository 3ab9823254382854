package model

import (
	"github.com/kith-server/kith/internal/area/asking"
	"github.com/kith-server/kith/internal/base/paging"
)

// The questions about access, and their answers.
type (
	PermissionQuestion    = asking.AccessQuery
	Decision              = asking.Decision
	Reason                = asking.Reason
	UserContext           = asking.UserContext
	PrivilegeChange       = asking.Change
	ActionChange          = asking.Change
	ContributorConnection = paging.Page[Contributor]
	ContributorEdge       = paging.Edge[Contributor]
)
