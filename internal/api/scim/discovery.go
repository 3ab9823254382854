package scim

import (
	"net/http"

	"github.com/kith-server/kith/internal/base/fault"
)

func (c *call) describeServer() (int, any, error) {
	unsupported := document{"supported": false}
	return http.StatusOK, c.described("ServiceProviderConfig", "/ServiceProviderConfig", document{
		"patch": document{"supported": true}, "filter": document{"supported": true, "maxResults": maxCount},
		"bulk":           document{"supported": false, "maxOperations": 0, "maxPayloadSize": 0},
		"changePassword": unsupported, "sort": unsupported, "etag": unsupported,
		"authenticationSchemes": []document{{
			"type": "oauthbearertoken", "name": "Bearer token", "primary": true,
			"description": "The token of one of the organization's service accounts, with the scope MANAGE.",
		}},
	}), nil
}

func (c *call) described(kind, path string, d document) document {
	d["schemas"], d["meta"] = []string{coreSchemas + kind}, document{"resourceType": kind, "location": c.url(path)}
	return d
}

func (c *call) describeTypes() (int, any, error) {
	var all []document
	for _, t := range []*resourceType{userType, groupType} {
		d := document{"id": t.name, "name": t.name, "endpoint": t.endpoint(), "schema": t.schema()}
		if t.extension != nil {
			d["schemaExtensions"] = []document{{"schema": enterpriseSchema, "required": false}}
		}
		all = append(all, c.described("ResourceType", "/ResourceTypes/"+t.name, d))
	}
	return c.allOrNamed(all)
}

func (c *call) describeSchemas() (int, any, error) {
	schema := func(id, name string, list attributes) document {
		return c.described("Schema", "/Schemas/"+id, document{"id": id, "name": name, "attributes": list})
	}
	return c.allOrNamed([]document{
		schema(userType.schema(), userType.name, userType.core),
		schema(groupType.schema(), groupType.name, groupType.core),
		schema(enterpriseSchema, "EnterpriseUser", userType.extension),
	})
}

func (c *call) allOrNamed(all []document) (int, any, error) {
	name := c.r.PathValue("name")
	if name == "" {
		return http.StatusOK, listOf(all, 1, len(all)), nil
	}
	for _, d := range all {
		if d["id"] == name {
			return http.StatusOK, d, nil
		}
	}
	return 0, nil, fault.Missing("schema or type of resource")
}
