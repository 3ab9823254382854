package companies

import (
	"fmt"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

const enterprise = "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"

// inEnterprise is the extension as a path of a result.
var inEnterprise = strings.ReplaceAll(enterprise, ".", `\.`)

// The calls that Entra's guide describes, from its test of the connection to the deletion of a user. Cases 108 and 109.
func TestEntrasSequence(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		c.find("/Users", `userName eq "7f3a1c52-0000-4000-8000-5d6e7f8a9b0c"`).Is("totalResults", 0).Is("Resources", []V{}).Is("startIndex", 1)
		c.scim(200, "GET", "/Groups?excludedAttributes=members&filter=displayName+eq+%22none%22", nil).Is("totalResults", 0)
		c.scim(200, "GET", "/Schemas", nil).Is("totalResults", 3).Is(`Resources.0.attributes.#(name=="userName").uniqueness`, "server")

		created := c.scim(201, "POST", "/Users", V{
			"schemas": []string{"urn:ietf:params:scim:schemas:core:2.0:User", enterprise}, "externalId": "Ana-1", "userName": "A.Lind@oak.onmicrosoft.example", "active": true,
			"emails": []V{{"primary": true, "type": "work", "value": "Ana@oak.example"}}, "meta": V{"resourceType": "User"}, "roles": []V{},
			"name": V{"formatted": "Ana Lind", "familyName": "Lind", "givenName": "Ana"}, "phoneNumbers": []V{{"type": "work", "value": "55501"}},
			"addresses": nil, enterprise: V{"department": "Saws"}, "urn:ietf:params:scim:schemas:extension:Custom_1:2.0:User": V{"tag": "7"},
		}).Is("userName", "A.Lind@oak.onmicrosoft.example").Is("phoneNumbers.0.value", "55501").Is(inEnterprise+".department", "Saws")
		id := created.Str("id")
		if got := created.Header; got.Get("Location") != created.Str("meta.location") || got.Get("Content-Type") != "application/scim+json" {
			t.Errorf("the headers are %v", got)
		}
		c.has(ana, c.org, "Member")
		c.Admin().Do(kithtest.Query(`user(id: %q) { displayName externalID }`, ana)).Is("user", V{"displayName": "Ana Lind", "externalID": nil})
		c.scim(200, "GET", "/Users/"+id, nil).Is("name.givenName", "Ana")
		for _, filter := range []string{`externalId eq "Ana-1"`, `emails[type eq "work"].value eq "ana@OAK.example"`, `userName eq "a.lind@oak.onmicrosoft.example" and active eq true`} {
			c.find("/Users", filter).Is("Resources.#.id", []string{id})
		}
		c.find("/Users", `externalId eq "ana-1"`).Is("totalResults", 0)

		boss := c.hire("boss@oak.example")
		c.scim(200, "PATCH", "/Users/"+id, operations(
			V{"op": "Replace", "path": "name.familyName", "value": "Berg"},
			V{"op": "Add", "path": `addresses[type eq "work"].locality`, "value": "Umeå"},
			V{"op": "Add", "path": `phoneNumbers[type eq "mobile"].value`, "value": "55502"},
			V{"op": "Remove", "path": `phoneNumbers[type eq "work"]`},
			V{"op": "Add", "path": enterprise + ":manager", "value": boss},
			V{"op": "replace", "value": V{"name.givenName": "Anna", enterprise + ":employeeNumber": 12, "userName": "a.berg@oak.onmicrosoft.example"}},
		)).Is("name", V{"formatted": "Ana Lind", "familyName": "Berg", "givenName": "Anna"}).Is("addresses", []V{{"type": "work", "locality": "Umeå"}}).
			Is("phoneNumbers", []V{{"type": "mobile", "value": "55502"}}).Is(inEnterprise, V{"department": "Saws", "employeeNumber": "12", "manager": V{"value": boss}})
		c.find("/Users", fmt.Sprintf(`id eq %q and manager eq %q`, id, boss)).Is("totalResults", 1)

		group := c.scim(201, "POST", "/Groups", V{"schemas": []string{"http://schemas.microsoft.com/2006/11/Group"}, "externalId": "g-1", "displayName": "Saws"}).Is("members", []V{}).Str("id")
		steps.NewPassType(c.owner, c.hub, "Saws", steps.FromGroup(group), V{"roleID": c.engineer})
		c.scim(409, "POST", "/Groups", V{"displayName": "SAWS"}).Is("scimType", "uniqueness")
		c.scim(204, "PATCH", "/Groups/"+group, operations(V{"op": "Replace", "path": "displayName", "value": "Sawmill"}))
		for _, person := range []string{id, boss, id} {
			c.scim(204, "PATCH", "/Groups/"+group, operations(V{"op": "Add", "path": "members", "value": []V{{"$ref": nil, "value": person}}}))
		}
		if got := c.scim(200, "GET", "/Groups/"+group+"?excludedAttributes=members", nil).Is("displayName", "Sawmill").Is("externalId", "g-1"); got.Get("members").Exists() {
			t.Error(got.Body)
		}
		isMember := fmt.Sprintf(`id eq %q and members[value eq %q]`, group, boss)
		c.find("/Groups", isMember).Is("totalResults", 1)
		c.scim(204, "PATCH", "/Groups/"+group, operations(V{"op": "Remove", "path": "members", "value": []V{{"$ref": nil, "value": boss}}}))
		c.scim(204, "PATCH", "/Groups/"+group, operations(V{"op": "Remove", "path": "members", "value": []V{}}))
		c.find("/Groups", isMember).Is("totalResults", 0)
		c.scim(200, "GET", "/Groups/"+group, nil).Is("members", values(id))
		c.has("boss@oak.example", c.hub)
		c.has(ana, c.hub, "Engineer")

		// On a soft delete Entra also puts the object's ID before the address.
		c.scim(200, "PATCH", "/Users/"+id, operations(
			V{"op": "Replace", "path": `emails[type eq "work"].value`, "value": "0a21f0f2Ana@oak.example"},
			V{"op": "Add", "path": "favouriteTree", "value": V{"kind": []int{1}}},
			V{"op": "Add", "path": "urn:ietf:params:scim:schemas:extension:Custom_1:2.0:User:tag", "value": "8"},
			V{"op": "Replace", "path": "active", "value": "False"},
		)).Is("active", false).Is("emails.0.value", "0a21f0f2Ana@oak.example")
		c.has(ana, c.org)
		c.has(ana, c.hub)
		c.scim(200, "PATCH", "/Users/"+id, operations(V{"op": "Replace", "value": V{"active": "True", `emails[type eq "work"].value`: ana}}))
		c.has(ana, c.hub, "Engineer")

		c.scim(204, "DELETE", "/Groups/"+group, nil)
		c.has(ana, c.hub)
		c.scim(204, "DELETE", "/Users/"+id, nil)
		for _, path := range []string{"/Groups/" + group, "/Users/" + id} {
			c.scim(404, "GET", path, nil).Is("status", "404").Is("schemas", []string{"urn:ietf:params:scim:api:messages:2.0:Error"})
			c.scim(404, "DELETE", path, nil)
		}
		c.find("/Users", `externalId eq "Ana-1"`).Is("totalResults", 0)
		c.has(ana, c.org)
	})
}

// The calls that Okta's guide describes, both as its catalogue's applications make them and as custom ones do. Case 110.
func TestOktasSequence(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		lookUp := "/Users?filter=userName%20eq%20%22ANA%40oak.example%22&startIndex=1&count=100"
		c.scim(200, "GET", lookUp, nil).Is("totalResults", 0).Is("itemsPerPage", 0)
		user := V{
			"userName": ana, "name": V{"givenName": "Ana", "middleName": "", "familyName": "Lind"}, "displayName": "Ana Lind", "locale": "sv-SE", "externalId": "00u1",
			"emails": []V{{"primary": true, "value": ana, "type": "work"}}, "groups": []V{}, "password": "hush-hush", "active": true,
		}
		id := c.scim(201, "POST", "/Users", user).Is("locale", "sv-SE").Str("id")
		fixture.ExportLacks(t, c.World, "hush-hush")
		c.scim(409, "POST", "/Users", user).Is("scimType", "uniqueness")
		ben, cy := c.hire("ben@oak.example"), c.hire("cy@oak.example")
		c.scim(200, "GET", "/Users?startIndex=1&count=2", nil).Is("Resources.#.id", []string{id, ben}).Is("totalResults", 3).Is("itemsPerPage", 2)
		c.scim(200, "GET", "/Users?startIndex=3&count=2", nil).Is("Resources.#.id", []string{cy}).Is("startIndex", 3)

		read, _ := c.scim(200, "GET", "/Users/"+id, nil).Get("@this").Value().(V)
		delete(read, "locale")
		if got := c.scim(200, "PUT", "/Users/"+id, kithtest.With(read, V{"title": "Sawyer"})).Is("title", "Sawyer"); got.Get("locale").Exists() {
			t.Error(got.Body)
		}
		for method, off := range map[string]V{"PUT": kithtest.With(read, V{"active": false}), "PATCH": operations(V{"op": "replace", "value": V{"active": false}})} {
			c.scim(200, method, "/Users/"+id, off).Is("active", false)
			c.has(ana, c.org)
			c.scim(200, "GET", lookUp, nil).Is("Resources.#.active", []bool{false})
			c.scim(200, "PUT", "/Users/"+id, V{"userName": ana}).Is("active", false) // Saying nothing reactivates nobody.
			c.scim(200, "PATCH", "/Users/"+id, operations(V{"op": "replace", "value": V{"active": true, "password": "new"}}))
			c.has(ana, c.org, "Member")
		}

		group, _ := c.engineers()
		path := "/Groups/" + group
		has := func(people ...string) {
			t.Helper()
			c.scim(200, "GET", "/Groups?startIndex=1&count=100", nil).Is("Resources.0.members", values(people...))
			if got := len(steps.Members(c.owner, c.hub)); got != 1+len(people) {
				t.Errorf("the hub has %d members", got)
			}
		}
		c.scim(204, "PATCH", path, operations(V{"op": "replace", "value": V{"id": group, "displayName": "Builders"}}))
		c.move("add", group, id, ben)
		c.scim(204, "PATCH", path, operations(V{"op": "remove", "path": fmt.Sprintf("members[value eq %q]", id)}, V{"op": "add", "path": "members", "value": []V{{"value": cy, "display": "Cy"}}}))
		has(ben, cy)
		c.scim(200, "GET", "/Users/"+cy, nil).Is("groups", []V{{"value": group, "display": "Builders"}})
		c.move("replace", group, id, cy)
		has(id, cy)
		c.scim(200, "PUT", path, V{"displayName": "Builders", "members": values(ben)}).Is("members", values(ben))
		c.scim(200, "PUT", path, V{"displayName": "Makers"}).Is("displayName", "Makers")
		has(ben)
		c.scim(204, "PATCH", path, operations(V{"op": "remove", "path": "members"}))
		has()
		c.scim(204, "DELETE", path, nil)
	})
}
