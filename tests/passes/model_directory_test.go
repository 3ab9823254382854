package passes

import (
	"pgregory.net/rapid"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// A modelCompany is the organization whose directory has the model's person.
type modelCompany struct {
	directory                             *actor
	organization, person, group, passType string
}

// hire puts her in the directory and a group. The hub follows neither yet.
func (r *modelRun) hire(name string) {
	c, domain := &r.company, name+".example"
	c.organization = r.owner.Organization(name)
	steps.AttestedDomain(r.owner, c.organization, domain)
	c.directory = r.owner.Service(c.organization, "MANAGE")
	r.ana = r.User("ana@" + domain)
	c.person = c.scim("POST", "/Users", V{"userName": r.ana.Email}).Str("id")
	c.group = c.scim("POST", "/Groups", V{"displayName": "Patrons", "members": []V{{"value": c.person}}}).Str("id")
	r.active, r.grouped = true, true
}

func (c *modelCompany) scim(method, path string, body V) kithtest.Result {
	return steps.SCIM(c.directory, c.organization, method, path, body)
}

func (r *modelRun) activate(*rapid.T) {
	r.active = !r.active
	r.company.scim("PUT", "/Users/"+r.company.person, V{"userName": r.ana.Email, "active": r.active}).Is("active", r.active)
}

func (r *modelRun) regroup(*rapid.T) {
	members := []V{}
	if r.grouped = !r.grouped; r.grouped {
		members = append(members, V{"value": r.company.person})
	}
	r.company.scim("PUT", "/Groups/"+r.company.group, V{"displayName": "Patrons", "members": members}).Is("id", r.company.group)
}

// followGroup makes a type that follows the group, or withdraws the group from it, which she may not do herself.
func (r *modelRun) followGroup(t *rapid.T) {
	c := &r.company
	if r.followed = !r.followed; r.followed {
		c.passType = steps.NewPassType(r.owner, r.hub, "Staff after "+c.passType, steps.FromGroup(c.group), V{"roleID": r.patron, "autoJoin": false})
	} else {
		withdraw := kithtest.Mutation(`withdrawDirectoryGroup(passTypeID: %q)`, c.passType)
		expect(t, r.ana.Do(withdraw), false)
		expect(t, r.owner.Do(withdraw), true)
	}
	r.RunChores()
}
