package companies

import (
	"fmt"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestFiltersAndShapes(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		a := c.scim(201, "POST", "/Users", V{
			"userName": `oak\Åsa "A"`, "title": "Sawyer", "name": V{"givenName": "Åsa", "familyName": "Lind"}, "department": "Saws",
			"emails": []V{{"value": "asa@home.example", "type": "home"}, {"value": "asa@oak.example", "type": "work"}},
		}).Str("id")
		c.has("asa@oak.example", c.org, "Member")
		c.Advance(time.Hour)
		b := c.hire("ben@oak.example")
		c.setActive(b, false)
		for filter, want := range map[string][]string{
			`userName eq "OAK\\åsa \"a\""`: {a}, `USERNAME Sw "ben"`: {b}, `userName ew "example" or title pr`: {a, b}, `not (title pr)`: {b},
			`title ne "sawyer"`: {b}, `title eq null`: {b}, `active eq false`: {b}, `emails co "home"`: {a}, `emails.value eq "asa@home.example"`: {a},
			`emails[type eq "home" and value co "oak"]`: {}, `name.familyName gt "K" and (active eq true or title eq "]. x")`: {a},
			`urn:ietf:params:scim:schemas:core:2.0:User:name.givenName le "åsa"`: {a}, enterprise + `:department eq "saws"`: {a},
			`meta.lastModified gt "2030-01-07T13:30:00+01:00"`: {b}, `userName eq "' OR 1=1 --"`: {},
		} {
			c.find("/Users", filter).Is("Resources.#.id", want).Is("totalResults", len(want))
		}
		for _, filter := range []string{
			`userName`, `userName eq ben`, `shoeSize eq 4`, `active gt true`, `meta.created gt "soon"`, `userName eq "\u0000"`, "userName eq \"\xff\"",
			strings.Repeat("(", 11) + "title pr" + strings.Repeat(")", 11), `userName eq "` + strings.Repeat("x", 1000) + `"`,
		} {
			c.scim(400, "GET", "/Users?filter="+url.QueryEscape(filter), nil).Is("scimType", "invalidFilter")
		}
		c.scim(400, "GET", "/Users?filter=title%zz", nil)
		c.scim(400, "GET", "/Groups?filter=members+pr", nil)

		c.scim(200, "GET", "/Users?count=0", nil).Is("totalResults", 2).Is("Resources", []V{})
		c.scim(200, "GET", "/Users?startIndex=-4&count=1", nil).Is("startIndex", 1).Is("Resources.#.id", []string{a})
		c.scim(200, "POST", "/Users/.search", V{"filter": "userName pr", "startIndex": 2, "attributes": []string{"active"}}).
			Is("Resources", []V{{"id": b, "active": false, "schemas": []string{"urn:ietf:params:scim:schemas:core:2.0:User"}}})
		c.scim(200, "GET", "/Users/"+a+"?attributes=name.givenName,emails.type,"+enterprise, nil).
			Is("@keys", []string{"emails", "id", "name", "schemas", enterprise}).Is("name", V{"givenName": "Åsa"}).Is("emails.0", V{"type": "home"})
		c.scim(200, "GET", "/Users/"+a+"?excludedAttributes=id,emails,meta,NAME.givenName,department,unknown", nil).
			Is("@keys", []string{"active", "id", "name", "schemas", "title", "userName"}).Is("name", V{"familyName": "Lind"})
	})
}

func TestDiscovery(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		c.scim(200, "GET", "/ServiceProviderConfig", nil).Is("patch.supported", true).Is("bulk.supported", false).Is("filter.maxResults", 1000)
		c.scim(200, "GET", "/ResourceTypes", nil).Is("Resources.#.endpoint", []string{"/Users", "/Groups"})
		c.scim(200, "GET", "/ResourceTypes/User", nil).Is("schemaExtensions.0.schema", enterprise)
		c.scim(200, "GET", "/Schemas/"+enterprise, nil).Is("name", "EnterpriseUser")
		c.scim(404, "GET", "/Schemas/none", nil)
		c.scim(404, "GET", "/users", nil)
		c.scim(405, "DELETE", "/Users", nil)
		c.scim(501, "POST", "/Bulk", V{})
		steps.SCIM(c.directory, "oak", "GET", "/Users", nil).Is("totalResults", 0)
		c.owner.Do(kithtest.Query(`organization(id: %q) { directory { url } }`, c.org)).Is("organization.directory.url", c.URL+"/scim/v2/"+c.org)
	})
}

func TestBadCallsAreRefusedAndChangeNothing(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		id, ben := c.hire(ana), c.hire("ben@oak.example")
		group, _ := c.engineers(id)
		user, off := "/Users/"+id, V{"op": "replace", "path": "active", "value": false}
		before := c.scim(200, "GET", user, nil).Body
		for _, bad := range []struct {
			status       int
			scimType     any
			method, path string
			body         any
		}{
			{400, "invalidSyntax", "POST", "/Users", `{"userName": `},
			{400, "invalidSyntax", "POST", "/Users", "{\"userName\": \"\xff\"}"},
			{400, "invalidValue", "POST", "/Users", `null`},
			{400, "invalidValue", "POST", "/Users", V{"emails": values("cy@oak.example")}},
			{400, "invalidValue", "POST", "/Users", V{"userName": "no address"}},
			{400, "invalidValue", "POST", "/Users", V{"userName": "cy@oak.example", "title": "a\x00b"}},
			{400, "invalidValue", "POST", "/Users", V{"userName": "cy@oak.example", "externalId": strings.Repeat("x", 401)}},
			{409, "uniqueness", "POST", "/Users", V{"userName": "other", "emails": values("ANA@oak.example")}},
			{413, nil, "POST", "/Users", V{"userName": strings.Repeat("x", 64<<10)}},
			{409, "uniqueness", "PUT", user, V{"userName": "Ben@oak.example"}},
			{400, "invalidSyntax", "PATCH", user, V{}},
			{400, "invalidSyntax", "PATCH", user, operations(off, V{"op": "move", "path": "title"})},
			{400, "invalidSyntax", "PATCH", user, operations(slices.Repeat([]V{off}, 1001)...)},
			{400, "noTarget", "PATCH", user, operations(off, V{"op": "remove"})},
			{400, "invalidPath", "PATCH", user, operations(off, V{"op": "add", "path": "emails[", "value": "x"})},
			{400, "invalidValue", "PATCH", user, operations(V{"op": "replace", "path": "active", "value": "no"})},
			{400, "invalidValue", "PATCH", user, operations(off, V{"op": "remove", "path": "userName"})},
			{404, nil, "PATCH", "/Users/%00", operations(off)},
			{400, "invalidValue", "POST", "/Groups", V{"members": values(id)}},
			{400, "invalidValue", "PUT", "/Groups/" + group, V{"displayName": "New", "members": values(ben, group)}},
			{400, "invalidFilter", "PATCH", "/Groups/" + group, operations(V{"op": "remove", "path": `members[value ne "x"]`})},
			{413, nil, "PUT", "/Groups/" + group, strings.Repeat(" ", 8<<20+1)},
		} {
			if got := c.scim(bad.status, bad.method, bad.path, bad.body); got.Get("scimType").Value() != bad.scimType || got.Str("detail") == "" {
				t.Errorf("%s %s: wanted %v in %s", bad.method, bad.path, bad.scimType, got.Body)
			}
		}
		c.lastAttempt("SCIM", true, "at most 8192 KiB")
		if after := c.scim(200, "GET", user, nil).Body; after != before {
			t.Errorf("%s became %s", before, after)
		}
		c.scim(200, "GET", "/Users", nil).Is("totalResults", 2)
		c.scim(200, "GET", "/Groups", nil).Is("Resources.#.members", [][]V{values(id)})
	})
}

func TestTheLogKeepsFailuresAmongManyCalls(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		c.scim(400, "POST", "/Users", V{"userName": ana, "active": "perhaps"})
		for i := range 130 {
			if c.scim(200, "GET", "/Users", nil); i == 20 {
				c.RunChores()
			}
		}
		c.hire(ana)
		c.RunChores()
		read := kithtest.Query(`it: organization(id: %q) { all: attempts(kind: SCIM) { totalCount nodes { email } } failed: attempts(kind: SCIM, onlyFailed: true) { nodes { what } } }`, c.org)
		c.owner.Do(read).Is("it.all.totalCount", 101).Is("it.all.nodes.0.email", ana).Is("it.failed.nodes", []V{{"what": "POST /Users"}})
		steps.CloseAccount(c.User(ana))
		c.owner.Do(read).Is("it.all.nodes.0.email", nil)
	})
}

func TestADirectorysInvitationsAreLimited(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		id := c.hire("x@elm.example")
		for i := range 5 {
			invitees := strings.Fields(strings.ReplaceAll(fixture.NumberedAddresses(1000-i/4), "@", fmt.Sprint(i, "@")))
			c.directory.Invite(c.org, invitees...).OK()
		}
		if got := c.scim(429, "POST", "/Users", V{"userName": "y@elm.example"}); got.Header.Get("Retry-After") == "" {
			t.Error(got.Header)
		}
		c.hire(ana)
		c.setActive(id, false)
	}, fixture.WithRateLimits, func(o *kithtest.Options) { o.App.SMTP, o.Jobs = "", false })
}
