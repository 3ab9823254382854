// Package model binds the schema's types to Go's, by name.
//
// Many are database rows, so a field is served straight from its Go type only if
// graph/served.txt lists it. Any other needs a resolver in graph. If the Go type
// has a field or method of that name, generation fails and says what to do.
//
// The package must stay under a folder named internal: elsewhere gqlgen drops
// the methods of an alias for an internal type.
package model

import (
	"github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/audit"
	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/preferences"
)

// The core's objects and enums.
type (
	Authorization           = decide.Standing
	AuthorizationPrivilege  = authorization.Action
	Contributor             = store.Contributor
	User                    = store.User
	AccessToken             = store.AccessToken
	NewAccessToken          = identity.NewToken
	Organization            = store.Community
	Hub                     = store.Community
	Challenge               = store.Community
	Opportunity             = store.Community
	Community               = store.Community
	CommunityKind           = store.CommunityKind
	Discoverability         = store.Discoverability
	CommunityRules          = store.CommunityRules
	Acceptance              = store.Acceptance
	Question                = store.FormQuestion
	Answer                  = store.Answer
	Role                    = store.Role
	HeldRole                = membership.HeldRole
	Membership              = store.Membership
	MembershipRoute         = store.Route
	MembershipStatus        = membership.Status
	RequestStatus           = store.RequestStatus
	InviteOutcome           = membership.Outcome
	InviteResult            = membership.InviteResult
	HubPreference           = community.Preference
	HubPreferenceDefinition = preferences.Definition
	HubPreferenceType       = preferences.Type
	HubPreferenceValueType  = preferences.ValueType
	HubPreferenceGroup      = preferences.Group
	Event                   = store.Event
	PageInfo                = paging.Info
)

// The core's inputs.
type (
	CreateUserInput          = identity.CreateInput
	UpdateUserInput          = identity.UpdateInput
	CreateAccessTokenInput   = identity.TokenInput
	CreateOrganizationInput  = community.CreateInput
	CreateHubInput           = community.CreateInput
	UpdateOrganizationInput  = community.UpdateInput
	UpdateHubInput           = community.UpdateInput
	UpdateChallengeInput     = community.UpdateInput
	UpdateOpportunityInput   = community.UpdateInput
	UpdateHubPreferenceInput = community.PreferenceInput
	QuestionInput            = membership.QuestionInput
	AnswerInput              = membership.AnswerInput
	JoinCommunityInput       = membership.JoinInput
	CreateApplicationInput   = membership.ApplyInput
	InviteInput              = membership.InviteInput
	AssignMemberInput        = membership.AssignInput
	MemberInput              = membership.MemberInput
	MemberRoleInput          = roles.GrantInput
	AuditFilter              = audit.Filter
)

// CreateChallengeInput names its parent as a hub.
type CreateChallengeInput struct {
	community.CreateInput
	HubID store.ID
}

// CreateOpportunityInput names its parent as a challenge.
type CreateOpportunityInput struct {
	community.CreateInput
	ChallengeID store.ID
}

// The core's pages.
type (
	UserConnection           = paging.Page[*User]
	UserEdge                 = paging.Edge[*User]
	AccessTokenConnection    = paging.Page[*AccessToken]
	AccessTokenEdge          = paging.Edge[*AccessToken]
	HubConnection            = paging.Page[*Hub]
	HubEdge                  = paging.Edge[*Hub]
	ChallengeConnection      = paging.Page[*Challenge]
	ChallengeEdge            = paging.Edge[*Challenge]
	OpportunityConnection    = paging.Page[*Opportunity]
	OpportunityEdge          = paging.Edge[*Opportunity]
	OrganizationConnection   = paging.Page[*Organization]
	OrganizationEdge         = paging.Edge[*Organization]
	CommunityConnection      = paging.Page[*Community]
	CommunityEdge            = paging.Edge[*Community]
	CommunityRulesConnection = paging.Page[*CommunityRules]
	CommunityRulesEdge       = paging.Edge[*CommunityRules]
	AcceptanceConnection     = paging.Page[*Acceptance]
	AcceptanceEdge           = paging.Edge[*Acceptance]
	MembershipConnection     = paging.Page[*Membership]
	MembershipEdge           = paging.Edge[*Membership]
	ApplicationConnection    = paging.Page[*Application]
	ApplicationEdge          = paging.Edge[*Application]
	InvitationConnection     = paging.Page[*Invitation]
	InvitationEdge           = paging.Edge[*Invitation]
	EventConnection          = paging.Page[*Event]
	EventEdge                = paging.Edge[*Event]
)
