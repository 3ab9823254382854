package steps

import (
	"cmp"
	"encoding/json"
	"net/http"
	"strings"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/store"
)

// SCIM calls an organization's directory. The body is sent as JSON, unless it is nil or a string. The answer's paths begin at its top.
func SCIM(by *kithtest.Actor, organization, method, path string, body any) kithtest.Result {
	by.World.T.Helper()
	text, isText := body.(string)
	if body != nil && !isText {
		encoded, err := json.Marshal(body)
		kithtest.Succeed(by.World.T, err)
		text = string(encoded)
	}
	result := by.Send(method, "/scim/v2/"+organization+path, http.Header{"Content-Type": {"application/scim+json"}}, strings.NewReader(text))
	result.Body = `{"data":` + cmp.Or(result.Body, "{}") + `}`
	return result
}

// NewSso adds a connection, and returns its ID.
func NewSso(by *kithtest.Actor, organization, name, protocol string) string {
	by.World.T.Helper()
	return by.Mutate("createSso", "CreateSsoInput", kithtest.V{"organizationID": organization, "name": name, "protocol": protocol}, "{ id }").Str("it.id")
}

// SaveSsoDraft saves a connection's settings.
func SaveSsoDraft(by *kithtest.Actor, id string, settings kithtest.V) kithtest.Result {
	by.World.T.Helper()
	return by.Do(`mutation($id: ID!, $s: SsoSettingsInput!) { it: saveSsoDraft(id: $id, input: $s) { revision needsApproval asksPeopleAgain } }`,
		kithtest.V{"id": id, "s": settings})
}

// TestedSso adds a connection whose draft, at revision 1, is on record as having passed its test. It has no provider.
func TestedSso(by *kithtest.Actor, organization, name, domain string) string {
	w := by.World
	w.T.Helper()
	id := NewSso(by, organization, name, "OIDC")
	SaveSsoDraft(by, id, kithtest.V{"domains": []string{domain}, "oidc": kithtest.V{"issuer": "https://" + domain, "clientID": "kith", "clientSecret": name}}).OK()
	kithtest.Succeed(w.T, w.App.Connections.RecordTest(w.System(), store.ID(id), 1, ""))
	return id
}

// FromGroup is the part of a type's input that gives its passes to a directory's group, and adds their holders.
func FromGroup(group string) kithtest.V {
	return kithtest.V{"source": "DIRECTORY", "autoJoin": true, "directoryGroupID": group}
}
