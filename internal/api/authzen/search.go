package authzen

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/asking"
	"github.com/kith-server/kith/internal/area/resources"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// searchSubjects finds users among those whom whoCan can list.
func (t tenant) searchSubjects(in request, args paging.Args) (*paging.Page[entity], error) {
	if in.subject.Type != userType {
		return nil, nil
	}
	on, err := t.target(in.resource)
	if err != nil {
		return nil, err
	}
	names := map[store.ID]string{}
	page, err := asking.Who(t.v, on.places, in.action, args, func(subject asking.Subject) (bool, error) {
		if subject.User == nil {
			return false, nil
		}
		allowed, err := t.allows(in, subject, on, (*decide.Standing).CanUnrecorded)
		if allowed {
			names[subject.ID], err = t.nameOf(subject)
		}
		return allowed, err
	})
	return paging.Map(page, func(id store.ID) entity { return entity{Type: userType, ID: names[id]} }), err
}

// searchResources finds the hub's communities, or the resources of one type that are attached in it.
func (t tenant) searchResources(in request, args paging.Args) (*paging.Page[entity], error) {
	subject, err := t.subject(in.subject)
	if subject == nil {
		return nil, err
	}
	if in.resource.Type == communityType {
		page, err := asking.Where(t.v, t.v.DB().Where("root_id = ?", t.hub.ID), args, func(place *facts.Place) (bool, error) {
			caller, err := decide.Ask(t.v).At(place).Standing()
			if err != nil || !asking.MayAsk(caller) {
				return false, err
			}
			on := target{[]*facts.Place{place}, entity{communityType, string(place.ID), in.resource.Properties}.attributes()}
			return t.allows(in, *subject, on, (*decide.Standing).CanUnrecorded)
		})
		return paging.Map(page, func(c *store.Community) entity { return entity{Type: communityType, ID: string(c.ID)} }), err
	}
	query := t.v.DB().Where(resources.InTree(t.hub.ID)).Where("type = ?", in.resource.Type)
	page, err := asking.Which(t.v, query, args, func(attached *store.Resource) (bool, error) {
		on, err := t.targetOf(attached, in.resource.Properties)
		if err != nil {
			return false, err
		}
		return t.allows(in, *subject, on, (*decide.Standing).CanUnrecorded)
	})
	return paging.Map(page, func(r *store.Resource) entity { return entity{Type: r.Type, ID: asking.ResourceName(r)} }), err
}

type namedAction struct {
	Name authz.Action `json:"name"`
}

// searchActions tries what myActions would on a community, and on anything else
// only the actions that the hub's custom roles and policies name.
func (t tenant) searchActions(in request, args paging.Args) (*paging.Page[namedAction], error) {
	subject, err := t.subject(in.subject)
	if subject == nil {
		return nil, err
	}
	on, err := t.target(in.resource)
	if err != nil {
		return nil, err
	}
	actions := slices.Clone(t.hub.Tree.CustomActions)
	if in.resource.Type == communityType {
		actions = append(authz.Privileges(), asking.NamedActions(t.hub.Tree)...)
	} else {
		actions = append(actions, namedPrivileges(t.hub.Tree)...)
	}
	slices.Sort(actions)
	page, err := paging.Filter(slices.Compact(actions), args, func(a authz.Action) string { return string(a) }, func(action authz.Action) (bool, error) {
		in.action = action
		return t.allows(in, *subject, on, (*decide.Standing).CanUnrecorded)
	})
	return paging.Map(page, func(a authz.Action) namedAction { return namedAction{a} }), err
}

func namedPrivileges(tree *facts.Tree) (named []authz.Action) {
	var permissions []*store.Permission
	for _, role := range tree.Roles {
		permissions = append(permissions, role.OwnPermissions...)
	}
	for _, policy := range tree.Policies {
		permissions = append(permissions, policy.OwnPermissions...)
	}
	for _, permission := range permissions {
		for _, name := range permission.Actions {
			if action := authz.Action(name).Canonical(); action.IsPrivilege() {
				named = append(named, action)
			}
		}
	}
	return named
}
