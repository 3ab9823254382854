package model

import (
	"github.com/99designs/gqlgen/graphql"

	"github.com/kith-server/kith/internal/area/admission"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/addressfile"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/store"
)

// Admission's objects and enums. The methods of a Panel check their own privilege.
type (
	Admission          = admission.Panel
	AccessMethod       = store.Route
	AccessMethodState  = admission.MethodState
	AccessMethodStatus = admission.MethodStatus
	CombineMethod      = store.CombineMethod
	ConflictResolution = store.ConflictResolution
	CleanupAction      = store.CleanupAction
	CleanupRule        = store.CleanupRule
	RoleRule           = admission.RoleRule
	EmailListSettings  = admission.ListSettings
	DomainSettings     = store.DomainSettings
	InviteSettings     = admission.InviteSettings
	DomainAccess       = admission.DomainAccess
	DomainProof        = store.Proof
	InviteLink         = store.InviteLink
	InviteLinkType     = store.LinkType
	InviteLinkStatus   = admission.LinkStatus
	InviteLinkUse      = store.LinkUse
	InviteLinkTemplate = admission.Template
	InviteLinkPreview  = admission.Preview
	InviteLinkGain     = membership.Gain
	NewInviteLink      = admission.NewLink
	DailyUses          = admission.DailyUses
	SkippedRow         = addressfile.Skipped
	EmailImport        = admission.Import
	BulkInvitation     = admission.BulkInvitation
	AdmissionTest      = admission.Trial
	AdmissionCase      = admission.Case
	Entry              = membership.Forecast
	EntryOutcome       = membership.EntryOutcome
)

// RedeemResult has one of the two.
type RedeemResult struct {
	Membership  *store.Membership
	Application *Application
}

// Admission's inputs.
type (
	DomainSettingsInput     = admission.DomainSettingsInput
	RoleRuleInput           = store.RoleRule
	CleanupRuleInput        = store.CleanupRule
	DomainAccessInput       = admission.DomainInput
	CreateInviteLinkInput   = admission.LinkInput
	InviteLinkTemplateInput = store.LinkTemplate
)

// UpdateAdmissionInput tells a null, which clears a setting, from a field that is
// left out. Its own fields hide the area's of the same names.
type UpdateAdmissionInput struct {
	admission.UpdateInput
	EmailList     *EmailListInput
	Invites       *InviteSettingsInput
	CustomLogic   graphql.Omittable[string]
	DefaultRoleID graphql.Omittable[store.ID]
}

// EmailListInput does the same for the email list.
type EmailListInput struct {
	admission.ListInput
	AutoRoleID graphql.Omittable[store.ID]
	ExpiresAt  graphql.Omittable[store.Instant]
}

// InviteSettingsInput does the same for the limits on links.
type InviteSettingsInput struct {
	admission.InviteSettingsInput
	MaxUses, MaxDurationSeconds graphql.Omittable[*int]
}

// InviteFromListInput has its invitees in a file or a text.
type InviteFromListInput struct {
	membership.InviteInput
	File   *graphql.Upload
	Text   *string
	Column string
}

// Admission's pages.
type (
	EmailConnection         = paging.Page[string]
	EmailEdge               = paging.Edge[string]
	InviteLinkConnection    = paging.Page[*InviteLink]
	InviteLinkEdge          = paging.Edge[*InviteLink]
	InviteLinkUseConnection = paging.Page[*InviteLinkUse]
	InviteLinkUseEdge       = paging.Edge[*InviteLinkUse]
)
