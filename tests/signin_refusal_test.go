package tests

import "strings"

func init() {
	areas = append(areas, area{name: "signin", refusals: signInRefusals, public: strings.Fields(`
		Query.signInOptions SignInOptions.* SignInLink.* AuditExport.*`)})
}

func signInRefusals(f *fortress) map[string]attempt {
	return map[string]attempt{
		"Query.signInLink":           {query: query(`signInLink(code: "") { email }`), empty: "signInLink"},
		"Mutation.requestSignInLink": {query: mutation(`requestSignInLink(email: %q)`, f.owner.Email), code: "FORBIDDEN"}, // The fortress sends no mail.
		"User.signIns":               {query: query(`user(id: %q) { signIns { totalCount } }`, f.owner.ID), code: "FORBIDDEN"},
		"Community.auditLogCSV":      {query: query(`community(id: %q) { auditLogCSV { csv } }`, f.hub), code: "FORBIDDEN"},
	}
}
