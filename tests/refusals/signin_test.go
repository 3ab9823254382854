package refusals

import (
	"strings"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

var signInArea = area{name: "signin", refusals: signInRefusals, public: strings.Fields(`
		Query.signInOptions SignInOptions.* SignInLink.* AskingAccount.* AuditExport.*`)}

func signInRefusals(f *fortress) map[string]attempt {
	return map[string]attempt{
		"Query.signInLink":           {query: kithtest.Query(`signInLink(code: "") { email }`), empty: "signInLink"},
		"Mutation.requestSignInLink": {query: kithtest.Mutation(`requestSignInLink(email: %q)`, f.owner.Email), code: "FORBIDDEN"}, // The fortress sends no mail.
		"User.nameIsMadeUp":          {query: kithtest.Query(`user(id: %q) { nameIsMadeUp }`, f.owner.ID), empty: "user.nameIsMadeUp"},
		"User.signIns":               {query: kithtest.Query(`user(id: %q) { signIns { totalCount } }`, f.owner.ID), code: "FORBIDDEN"},
		"Community.auditLogCSV":      {query: kithtest.Query(`community(id: %q) { auditLogCSV { csv } }`, f.hub), code: "FORBIDDEN"},
	}
}
