package refusals

import (
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

var admissionArea = area{name: "admission", refusals: admissionRefusals, public: []string{
	"Admission.inviteSettings", "Admission.inviteLinks", "Admission.inviteLinkTemplates", "Admission.usesByDay",
	"AccessMethodStatus.*", "EmailListSettings.*", "DomainSettings.*", "InviteSettings.*", "RoleRule.*", "CleanupRule.*", "DomainAccess.*",
	"InviteLink.*", "InviteLinkUse.*", "DailyUses.*", "InviteLinkTemplate.*", "NewInviteLink.*", "InviteLinkPreview.*", "InviteLinkGain.*", "RedeemResult.*",
	"SkippedRow.*", "EmailImport.*", "BulkInvitation.*", "AdmissionTest.*", "AdmissionCase.*", "Entry.*",
}}

func admissionRefusals(f *fortress) map[string]attempt {
	const domain = "staff.example"
	moderator, guest := f.User("moderator"), f.User("guest@elm.example")
	f.owner.Bring(f.hub, moderator, "Moderator")
	steps.AddDomain(f.owner, f.hub, domain, kithtest.V{"deniedPaths": []string{secret}}).OK()
	steps.ListEmails(f.owner, f.hub, "listed@"+secret+".example").OK()
	steps.SetAdmission(f.owner, f.hub, kithtest.V{"name": secret, "cleanupRules": []kithtest.V{{"method": "INVITE", "action": "RESTRICT", "afterSeconds": 1}}}).OK()
	link := steps.CreateLink(f.owner, f.hub, kithtest.V{"note": secret})
	steps.Redeem(guest, link.Str("it.code")).OK()
	f.Advance(time.Second)
	template := steps.SaveTemplate(f.owner, f.hub, kithtest.V{"name": secret}).Str("it.id")
	revoked := steps.CreateLink(f.owner, f.challenge)
	steps.RevokeLink(f.owner, revoked.Str("it.link.id")).OK()

	forbidden := func(format string, args ...any) attempt {
		return attempt{query: kithtest.Mutation(format, append([]any{f.hub}, args...)...), code: "FORBIDDEN"}
	}
	attempts := map[string]attempt{
		"Community.admission": {query: kithtest.Query("community(id: %q) { admission { inviteLinks { totalCount } } }", f.hub), code: "FORBIDDEN"},
		"Query.inviteLink":    {query: kithtest.Query("inviteLink(code: %q) { community { displayName } }", revoked.Str("it.code")), empty: "inviteLink"},
		"Query.testAdmission": {query: kithtest.Query(`testAdmission(communityID: %q, email: "ana@oak.example") { admitted }`, f.hub), code: "FORBIDDEN"},

		"Mutation.updateAdmission":        forbidden(`updateAdmission(input: {communityID: %q, emailList: {patterns: ["*@oak.example"]}}) { name }`),
		"Mutation.addEmailsToList":        forbidden(`addEmailsToList(communityID: %q, text: "rival@oak.example") { added }`),
		"Mutation.removeEmailsFromList":   forbidden(`removeEmailsFromList(communityID: %q, emails: ["rival@oak.example"])`),
		"Mutation.clearEmailList":         forbidden(`clearEmailList(communityID: %q)`),
		"Mutation.inviteFromList":         forbidden(`inviteFromList(input: {communityID: %q, text: "rival@oak.example"}) { duplicates }`),
		"Mutation.addDomainAccess":        forbidden(`addDomainAccess(input: {communityID: %q, domain: "oak.example"}) { id }`),
		"Mutation.removeDomainAccess":     forbidden(`removeDomainAccess(communityID: %q, domain: %q)`, domain),
		"Mutation.verifyDomain":           forbidden(`verifyDomain(communityID: %q, domain: %q) { id }`, domain),
		"Mutation.createInviteLink":       forbidden(`createInviteLink(input: {communityID: %q}) { code }`),
		"Mutation.createInviteLinks":      forbidden(`createInviteLinks(input: {communityID: %q}, count: 2) { code }`),
		"Mutation.saveInviteLinkTemplate": forbidden(`saveInviteLinkTemplate(input: {communityID: %q, name: "Mine"}) { id }`),
		"Mutation.extendMembership":       forbidden(`extendMembership(input: {communityID: %q, contributorID: %q}) { id }`, guest.ID),
		"Mutation.uploadEmailList": {
			query: `mutation($file: Upload!) { uploadEmailList(communityID: "` + f.hub + `", file: $file) { added } }`, file: "rival@oak.example", code: "FORBIDDEN",
		},
		"Mutation.revokeInviteLink":         {query: kithtest.Mutation("revokeInviteLink(id: %q) { note }", link.Str("it.link.id")), code: "NOT_FOUND"},
		"Mutation.deleteInviteLinkTemplate": {query: kithtest.Mutation("deleteInviteLinkTemplate(id: %q)", template), code: "NOT_FOUND"},
		"Mutation.redeemInviteLink":         {query: kithtest.Mutation("redeemInviteLink(code: %q) { membership { id } }", revoked.Str("it.code")), code: "LINK_UNUSABLE"},
	}
	for _, badge := range []string{"external", "restricted", "restrictsAt"} {
		profile, path := kithtest.Query("user(id: %q) { memberships { nodes { %s } } }", guest.ID, badge), "user.memberships.nodes.0."+badge
		if shown := f.owner.Do(profile).Str(path); shown == "false" {
			f.T.Errorf("the guest has no %s to hide", badge)
		}
		attempts["Membership."+badge] = attempt{query: profile, empty: path}
	}
	// Whoever may only invite opens the panel, and sees nothing of it but the links.
	for field, selection := range map[string]string{
		"name": "", "description": "", "combineMethod": "", "customLogic": "", "priority": "", "conflictResolution": "", "cleanupEnabled": "",
		"emailsExportURL": "", "methods": "{ count }", "defaultRole": "{ id }", "roleRules": "{ priority }", "cleanupRules": "{ action }",
		"emailList": "{ patterns }", "emails": "{ nodes }", "domainSettings": "{ enabled }", "domains": "{ deniedPaths }",
		"whoGetsIn": "{ matched }",
	} {
		attempts["Admission."+field] = attempt{by: moderator, query: kithtest.Query("community(id: %q) { admission { %s %s } }", f.hub, field, selection), code: "FORBIDDEN"}
	}
	return attempts
}
