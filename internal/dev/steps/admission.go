package steps

import "github.com/kith-server/kith/internal/dev/kithtest"

// Admission reads fields of a community's admission. They are at "community.it".
func Admission(actor *kithtest.Actor, community, selection string) kithtest.Result {
	actor.World.T.Helper()
	return actor.Community(community, "it: admission { "+selection+" }")
}

// SetAdmission changes admission settings.
func SetAdmission(actor *kithtest.Actor, community string, settings kithtest.V) kithtest.Result {
	actor.World.T.Helper()
	return actor.Mutate("updateAdmission", "UpdateAdmissionInput", kithtest.With(kithtest.V{"communityID": community}, settings), "{ name }")
}

// SetCleanup leaves a community with one cleanup rule. Timing names the field that takes the value.
func SetCleanup(by *kithtest.Actor, community, method, action, timing string, value any) {
	by.World.T.Helper()
	SetAdmission(by, community, kithtest.V{"cleanupRules": []kithtest.V{{"method": method, "action": action, timing: value}}}).OK()
}

// AdmitUntil lets someone in by the email list, whose cleanup rule acts after an hour.
func AdmitUntil(admin *kithtest.Actor, community string, who *kithtest.Actor, action string) {
	admin.World.T.Helper()
	rules := []kithtest.V{{"method": "EMAIL_LIST", "action": action, "afterSeconds": 3600}}
	admin.Mutate("updateAdmission", "UpdateAdmissionInput", kithtest.V{"communityID": community, "cleanupRules": rules}, "{ combineMethod }").OK()
	admin.Do(kithtest.Mutation("addEmailsToList(communityID: %q, text: %q) { added }", community, who.Email)).OK()
	who.Join(community).Is("it.route", "EMAIL_LIST")
}

// importReport selects what a change to the email list reports.
const importReport = "{ added duplicates skipped { line text problem } }"

// ListEmails pastes addresses into the email list.
func ListEmails(actor *kithtest.Actor, community, text string) kithtest.Result {
	actor.World.T.Helper()
	return actor.Do(`mutation($id: ID!, $text: String!) { it: addEmailsToList(communityID: $id, text: $text) `+importReport+` }`, kithtest.V{"id": community, "text": text})
}

// UploadEmails uploads a file to the email list. The column may be empty.
func UploadEmails(actor *kithtest.Actor, community, file, column string) kithtest.Result {
	actor.World.T.Helper()
	return actor.Upload(`mutation($id: ID!, $file: Upload!, $column: String) { it: uploadEmailList(communityID: $id, file: $file, column: $column) `+importReport+` }`,
		kithtest.V{"id": community, "column": column}, "variables.file", file)
}

// AddDomain adds a domain, with any more fields of the input.
func AddDomain(actor *kithtest.Actor, community, domain string, options ...kithtest.V) kithtest.Result {
	actor.World.T.Helper()
	input := kithtest.With(kithtest.V{"communityID": community, "domain": domain}, kithtest.With(options...))
	return actor.Mutate("addDomainAccess", "DomainAccessInput", input, "{ id domain verified recordName recordValue }")
}

// VerifyDomain asks for a domain's proof, or attests it as an acting admin.
func VerifyDomain(actor *kithtest.Actor, community, domain string) kithtest.Result {
	actor.World.T.Helper()
	return actor.Do(`mutation($id: ID!, $domain: String!) { it: verifyDomain(communityID: $id, domain: $domain) { verified proof verifiedAt } }`,
		kithtest.V{"id": community, "domain": domain})
}

// AttestedDomain adds a domain, and has the platform admin attest it.
func AttestedDomain(actor *kithtest.Actor, community, domain string, options ...kithtest.V) {
	actor.World.T.Helper()
	AddDomain(actor, community, domain, options...).OK()
	VerifyDomain(actor.World.Admin(), community, domain).OK()
}
