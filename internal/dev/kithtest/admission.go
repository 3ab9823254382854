package kithtest

import (
	"bytes"
	"encoding/json"
	"errors"
	"maps"
	"mime/multipart"
	"net/http"
)

// With returns the fields of all the objects, a later one's over an earlier one's.
func With(objects ...V) V {
	all := V{}
	for _, fields := range objects {
		maps.Copy(all, fields)
	}
	return all
}

// Admission reads fields of a community's admission. They are at "community.it".
func (a *Actor) Admission(community, selection string) Result {
	a.World.T.Helper()
	return a.Community(community, "it: admission { "+selection+" }")
}

// SetAdmission changes admission settings.
func (a *Actor) SetAdmission(community string, settings V) Result {
	a.World.T.Helper()
	return a.Mutate("updateAdmission", "UpdateAdmissionInput", With(V{"communityID": community}, settings), "{ name }")
}

const imported = "{ added duplicates skipped { line text problem } }"

// ListEmails pastes addresses into the email list.
func (a *Actor) ListEmails(community, text string) Result {
	a.World.T.Helper()
	return a.Do(`mutation($id: ID!, $text: String!) { it: addEmailsToList(communityID: $id, text: $text) `+imported+` }`, V{"id": community, "text": text})
}

// UploadEmails uploads a file to the email list. The column may be empty.
func (a *Actor) UploadEmails(community, file, column string) Result {
	a.World.T.Helper()
	return a.Upload(`mutation($id: ID!, $file: Upload!, $column: String) { it: uploadEmailList(communityID: $id, file: $file, column: $column) `+imported+` }`,
		V{"id": community, "column": column}, "variables.file", file)
}

// Upload posts an operation with a file, which goes at a path such as variables.file.
func (a *Actor) Upload(query string, variables V, path, file string) Result {
	a.World.T.Helper()
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	operations, err := json.Marshal(V{"query": query, "variables": variables})
	err = errors.Join(err, form.WriteField("operations", string(operations)),
		form.WriteField("map", `{"0": ["`+path+`"]}`), form.WriteField("0", file), form.Close())
	a.World.check(err)
	return a.Send(http.MethodPost, "/graphql", http.Header{"Content-Type": {form.FormDataContentType()}}, &body)
}

// AddDomain adds a domain, with any more fields of the input.
func (a *Actor) AddDomain(community, domain string, options ...V) Result {
	a.World.T.Helper()
	input := With(V{"communityID": community, "domain": domain}, With(options...))
	return a.Mutate("addDomainAccess", "DomainAccessInput", input, "{ id domain verified recordName recordValue }")
}

// VerifyDomain asks for a domain's proof, or attests it as an acting admin.
func (a *Actor) VerifyDomain(community, domain string) Result {
	a.World.T.Helper()
	return a.Do(`mutation($id: ID!, $domain: String!) { it: verifyDomain(communityID: $id, domain: $domain) { verified proof verifiedAt } }`,
		V{"id": community, "domain": domain})
}

// AttestedDomain adds a domain, and has the platform admin attest it.
func (a *Actor) AttestedDomain(community, domain string, options ...V) {
	a.World.T.Helper()
	a.AddDomain(community, domain, options...).OK()
	a.World.Admin().VerifyDomain(community, domain).OK()
}

// CreateLink creates an invite link, with any more fields of the input.
func (a *Actor) CreateLink(community string, terms ...V) Result {
	a.World.T.Helper()
	return a.Mutate("createInviteLink", "CreateInviteLinkInput", With(V{"communityID": community}, With(terms...)),
		"{ code url link { id type maxUses expiresAt membershipSeconds note role { name } } }")
}

// Link is CreateLink, and returns the code.
func (a *Actor) Link(community string, terms ...V) string {
	a.World.T.Helper()
	return a.CreateLink(community, terms...).Str("it.code")
}

// Redeem uses an invite link, accepting the given rules.
func (a *Actor) Redeem(code string, rules ...string) Result {
	a.World.T.Helper()
	return a.Do(`mutation($code: String!, $rules: [ID!]) { it: redeemInviteLink(code: $code, acceptRules: $rules) {
		membership { id route expiresAt external roles { name } } application { id } } }`, V{"code": code, "rules": rules})
}

// Extend gives a membership a new end, or none for nil.
func (a *Actor) Extend(community, contributor string, end any) Result {
	a.World.T.Helper()
	return a.Do(`mutation($input: MemberInput!, $end: Time) { it: extendMembership(input: $input, expiresAt: $end) { expiresAt restricted restrictsAt } }`,
		V{"input": V{"communityID": community, "contributorID": contributor}, "end": end})
}
