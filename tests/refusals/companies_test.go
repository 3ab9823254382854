package refusals

import (
	"strings"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

var companiesArea = area{name: "companies", refusals: companiesRefusals, public: strings.Fields(`
		Query.signInCompany SignInCompany.*
		Sso.* SsoUrls.* SsoSettings.* SsoCertificate.* SsoTest.* Attempt.* Directory.* DirectoryGroup.* DirectoryGroupUse.*`)}

func companiesRefusals(f *fortress) map[string]attempt {
	const settings = `{domains: ["` + secret + `.example"], oidc: {issuer: "https://` + secret + `.example", clientID: "kith", clientSecret: "` + secret + `"}}`
	steps.AttestedDomain(f.owner, f.organization, secret+".example")
	tested := func(name string) string {
		return steps.TestedSso(f.owner, f.organization, secret+" "+name, secret+".example")
	}
	ready, submitted, spare, doomed := tested("ready"), tested("submitted"), tested("spare"), tested("doomed")
	f.owner.Do(kithtest.Mutation(`activateSso(id: %q, revision: 1) { id }`, submitted)).OK()
	group := steps.SCIM(f.owner.Service(f.organization, "MANAGE"), f.organization, "POST", "/Groups", kithtest.V{"displayName": secret + " staff"}).Str("id")
	passType := steps.NewPassType(f.owner, f.hub, secret+" staff", steps.FromGroup(group))

	refused := func(code, format string, args ...any) attempt {
		return attempt{query: kithtest.Mutation(format, args...), code: code}
	}
	forbiddenField := func(selection string) attempt {
		return attempt{query: kithtest.Query(`organization(id: %q) { %s }`, f.organization, selection), code: "FORBIDDEN"}
	}
	return map[string]attempt{
		"Query.signOutProvider":  {query: `{ signOutProvider }`, empty: "signOutProvider"},
		"Query.ssoApprovals":     {query: `{ ssoApprovals { nodes { name } } }`, code: "FORBIDDEN"},
		"Organization.sso":       forbiddenField("sso { name }"),
		"Organization.attempts":  forbiddenField("attempts(kind: SCIM) { totalCount }"),
		"Organization.directory": forbiddenField("directory { groups { nodes { name } } }"),

		"Mutation.createSso":              refused("FORBIDDEN", `createSso(input: {organizationID: %q, name: "Mine", protocol: SAML}) { id }`, f.organization),
		"Mutation.saveSsoDraft":           refused("NOT_FOUND", `saveSsoDraft(id: %q, input: %s) { revision }`, spare, settings),
		"Mutation.discardSsoDraft":        refused("NOT_FOUND", `discardSsoDraft(id: %q) { name }`, spare),
		"Mutation.activateSso":            refused("NOT_FOUND", `activateSso(id: %q, revision: 1) { name }`, ready),
		"Mutation.reviewSso":              refused("FORBIDDEN", `reviewSso(id: %q, revision: 1, approve: true) { name }`, submitted),
		"Mutation.enforceSso":             refused("NOT_FOUND", `enforceSso(id: %q, enforced: false) { name }`, spare),
		"Mutation.deleteSso":              refused("NOT_FOUND", `deleteSso(id: %q)`, doomed),
		"Mutation.withdrawDirectoryGroup": refused("NOT_FOUND", `withdrawDirectoryGroup(passTypeID: %q)`, passType),
	}
}
