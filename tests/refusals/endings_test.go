package refusals

import (
	"strings"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

var endingsArea = area{name: "endings", refusals: endingsRefusals, public: strings.Fields(`Ending.* Loss.* MovedEnd.*`)}

func endingsRefusals(f *fortress) map[string]attempt {
	steps.DenyRequest(f.owner, f.application, secret).OK()
	f.owner.Invite(f.hub, f.organization).OK()
	steps.Attach(f.member, f.hub, steps.NewWorkspace(f.member, secret)).OK()

	inHub := func(selection string) string { return kithtest.Query(`community(id: %q) { %s }`, f.hub, selection) }
	return map[string]attempt{
		"Query.previewEnding": {code: "FORBIDDEN",
			query: kithtest.Query(`previewEnding(input: {ban: {communityID: %q, contributorID: %q}}) { losses { names } }`, f.hub, f.member.ID)},
		"Query.whereCanBan": {empty: "whereCanBan.nodes",
			query: kithtest.Query(`whereCanBan(contributorID: %q, search: "challenge") { nodes { displayName } }`, f.member.ID)},
		"Community.inheritedBans":          {query: inHub("inheritedBans { totalCount }"), code: "FORBIDDEN"},
		"Community.myDeniedApplication":    {query: inHub(`myDeniedApplication(contributorID: "` + f.applicant.ID + `") { reason }`), code: "FORBIDDEN"},
		"Community.representedInvitations": {query: inHub("representedInvitations { id }"), empty: "community.representedInvitations"},
		"Community.myResourceRequests":     {query: inHub("myResourceRequests { nodes { id } }"), empty: "community.myResourceRequests.nodes"},
	}
}
