package model

import (
	"github.com/kith-server/kith/internal/area/audit"
	"github.com/kith-server/kith/internal/area/signin"
)

// The objects of sign-in, and of the audit log's export.
type (
	SignInOptions     = signin.Options
	SignInLink        = signin.Link
	AskingAccount     = signin.AskingAccount
	SignInLinkPurpose = signin.Purpose
	AuditExport       = audit.Export
)
