package graph

import (
	"strings"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/callers"
	"github.com/kith-server/kith/internal/store"
)

// A service account that acts as itself reaches only the fields of Query, Mutation and Subscription
// that are listed here, so a new field is closed to it until someone has thought about it. Where
// and for whom it may use a field is for the area to decide, as it is for any caller.

// forEveryScope are cards, which need no privilege, and the account's own description.
const forEveryScope = `
	me myServiceAccount user node _entities _service __schema __type signInOptions eventTypes installationEventTypes
	community hub hubs challenge opportunity organization organizations group groups canCreateHub walletOptions signInCompany`

const (
	forAsking = `
		checkPermission checkPermissions explainPermission whoCan audience whereCan userContext resource`
	forFollowing = `
		communityEvents webhook createWebhook updateWebhook pauseWebhook resumeWebhook adoptWebhook testWebhook
		rotateWebhookSecret deleteWebhook sendWebhookDeliveryNow sendWaitingWebhookDeliveries
		replayWebhookDelivery replayMissedWebhookDeliveries`
	forManaging = `
		users request myPrivileges whereCanBan testAdmission previewChange previewEnding previewHubPreference previewPermissions
		createUser updateUser suspendUser restoreUser mergeUsers
		createHub updateHub createOrganization updateOrganization createGroup updateGroup setDiscoverability updateHubPreference
		createChallenge updateChallenge deleteChallenge createOpportunity updateOpportunity deleteOpportunity
		publishCommunityRules setApplicationForm inviteToCommunity inviteFromList resendInvitation acceptRequest denyRequest cancelRequest
		assignMemberToCommunity removeMemberFromCommunity extendMembership syncMembers banMember unbanMember setMemberVariables
		createRole copyRole updateRole deleteRole updatePermissions assignRole assignRoleToMany removeRole
		createPolicy updatePolicy deletePolicy createPost deletePost
		updateAdmission addEmailsToList uploadEmailList removeEmailsFromList clearEmailList addDomainAccess removeDomainAccess verifyDomain
		createInviteLink createInviteLinks revokeInviteLink saveInviteLinkTemplate deleteInviteLinkTemplate
		createPassType updatePassType deletePassType issuePass issuePasses renewPasses revokePass revokePasses stripePrices
		createResource updateResource setResourceAccess attachResource detachResource`
)

// scopesFor has, for each of those fields, the scopes of which any one reaches it.
var scopesFor = byField(map[store.Scope][]string{
	store.Check:       {forEveryScope, forAsking},
	store.Events:      {forEveryScope, forFollowing, "installationEvents createServiceWebhook"},
	store.Manage:      {forEveryScope, forAsking, forFollowing, forManaging},
	store.ActForUsers: {forEveryScope},
})

func byField(reach map[store.Scope][]string) map[string]store.Scopes {
	scopes := map[string]store.Scopes{}
	for scope, lists := range reach {
		for field := range strings.FieldsSeq(strings.Join(lists, " ")) {
			scopes[field] |= store.ScopesOf(scope)
		}
	}
	return scopes
}

// requireScope refuses a root field to a service account that has no scope for it.
func requireScope(caller callers.Caller, field string) error {
	needed := scopesFor[field]
	switch {
	case !caller.IsService() || caller.Service.ServiceScopes&needed != 0:
		return nil
	case needed == 0:
		return fault.New(fault.Forbidden, "No service account may use %s as itself. It is for people.", field)
	}
	return fault.New(fault.Forbidden, "%s needs a scope that this service account lacks: %s. Use one that has it.", field, needed.List()[0])
}
