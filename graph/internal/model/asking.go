package model

import (
	"github.com/kith-server/kith/internal/area/asking"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine/decide"
)

// The questions about access, and their answers.
type (
	PermissionQuestion    = asking.AccessQuery
	Decision              = asking.Decision
	Reason                = decide.Reason
	UserContext           = asking.UserContext
	PrivilegeChange       = asking.Change
	ActionChange          = asking.Change
	ContributorConnection = paging.Page[Contributor]
	ContributorEdge       = paging.Edge[Contributor]
)
