package model

import (
	"github.com/kith-server/kith/internal/access"
	"github.com/kith-server/kith/internal/base/paging"
)

// The questions about access, and their answers.
type (
	PermissionQuestion    = access.Question
	Decision              = access.Decision
	Reason                = access.Reason
	UserContext           = access.UserContext
	PrivilegeChange       = access.Change
	ActionChange          = access.Change
	ContributorConnection = paging.Page[Contributor]
	ContributorEdge       = paging.Edge[Contributor]
)
