package refusals

import (
	"strings"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

var askingArea = area{name: "asking", refusals: askingRefusals, public: strings.Fields(`
		Authorization.myActions Decision.* Reason.* UserContext.* PrivilegeChange.* ActionChange.*
		Forecast.* AccessChange.* AffectedPeople.* RankChange.*`)}

func askingRefusals(f *fortress) map[string]attempt {
	role := steps.NewRole(f.owner, f.hub, "Editor", 30, "Member")
	steps.MirrorRecord(f.World, "plans", nil, f.hub)
	forbidden := func(format string, args ...any) attempt {
		return attempt{query: kithtest.Query(format, args...), code: "FORBIDDEN"}
	}
	question := `{communityID: "` + f.hub + `", action: "READ", user: "` + f.owner.ID + `"}`
	permitted := forbidden(`community(id: %q) { resources { nodes { permittedActions(communityID: %[1]q, user: %q) } } }`, f.hub, f.owner.ID)
	permitted.by = f.member
	return map[string]attempt{
		"Query.checkPermission":   forbidden(`checkPermission(input: %s)`, question),
		"Query.checkPermissions":  forbidden(`checkPermissions(inputs: [%s])`, question),
		"Query.explainPermission": forbidden(`explainPermission(input: %s) { reasons { text } }`, question),
		"Query.whoCan":            forbidden(`whoCan(communityID: %q, action: "READ") { totalCount }`, f.hub),
		"Query.audience":          forbidden(`audience(communityID: %q, action: "READ")`, f.hub),
		"Query.whereCan":          forbidden(`whereCan(user: %q, action: "READ", hubID: %q) { totalCount }`, f.member.ID, f.hub),
		"Query.userContext":       forbidden(`userContext(communityID: %q, user: %q) { variables }`, f.hub, f.member.ID),
		"Query.previewHubPreference": forbidden(
			`previewHubPreference(input: {hubID: %q, type: VISIBILITY_ANONYMOUS_READ_ACCESS, value: true}) { community { displayName } }`, f.hub),
		"Query.previewPermissions": {query: kithtest.Query(`previewPermissions(roleID: %q, permissions: []) { action }`, role), code: "NOT_FOUND"},
		"Query.previewChange": forbidden(
			`previewChange(input: {updateHubPreference: {hubID: %q, type: VISIBILITY_ANONYMOUS_READ_ACCESS, value: true}}) { access { communities { displayName } } }`, f.hub),
		"Resource.permittedActions": permitted,
	}
}
