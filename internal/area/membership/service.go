package membership

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The events of this area.
var (
	// Joined has the membershipID, the route, the roleID and any expiresAt.
	// Its Aside is the member as they were just before, a *facts.Actor.
	Joined = store.DefineEvent("member.joined", store.ChangesSubject)
	// Left has the membershipID, its route and the cause, unconfirmed if it was,
	// and withPass if it expired because a pass ended. Its Aside is a Leaving.
	Left = store.DefineEvent("member.left", store.ChangesSubject)
	// Confirmed says that someone whom another added has taken part.
	Confirmed = store.DefineEvent("member.confirmed", store.ChangesSubject)
	// Rescheduled has the membershipID, expiresAt and restrictsAt. It lifts no restriction.
	Rescheduled = store.DefineEvent("member.rescheduled", store.ChangesSubject)
	// Combined says that the membership has taken in that of an account which was merged into the member's.
	Combined = store.DefineEvent("member.combined", store.ChangesSubject)
	// Backdated has the membershipID, and the joinedAt that a list gave it.
	Backdated = store.DefineEvent("member.backdated", store.ChangesNothing)
	// RoleAssigned has the roleID and expiresAt, and before if the role was held already.
	// It and RoleExpired have withPass if they follow a pass.
	RoleAssigned = store.DefineEvent("role.assigned", store.ChangesSubject)
	RoleExpired  = store.DefineEvent("role.expired", store.ChangesSubject)

	InvitationResent = store.DefineEvent("request.resent", store.ChangesRequests)
	RulesPublished   = store.DefineEvent("rules.published", store.ChangesCommunity)
	RulesAccepted    = store.DefineEvent("rules.accepted", store.ChangesNothing)
	FormChanged      = store.DefineEvent("form.changed", store.ChangesCommunity)
)

// A Service manages memberships, and the requests that lead to them.
type Service struct {
	writer   *write.Writer
	requests *consent.Service
}

// New returns the service.
func New(writer *write.Writer, lifecycle *consent.Service) *Service {
	return &Service{writer: writer, requests: lifecycle}
}

// The kinds of request that lead to a membership.
var (
	ApplicationKind = consent.Kind{
		Sides:     applicationSides,
		Accept:    approve,
		NotAsked:  decide.Forbidden(authz.Grant, "Deciding an application needs the GRANT privilege. Wait for an admin, or cancel it."),
		NotAsking: fault.New(fault.Forbidden, "Only the applicant can cancel an application. Deny it instead."),
	}
	InvitationKind = consent.Kind{
		Sides:     invitationSides,
		Accept:    acceptInvitation,
		NotAsked:  fault.New(fault.Forbidden, "Only the invitee can answer an invitation. Cancel it instead."),
		NotAsking: decide.Forbidden(authz.Invite, "Cancelling an invitation needs the COMMUNITY_INVITE privilege. Decline it instead."),
	}
)
