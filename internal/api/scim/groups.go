package scim

import (
	"net/http"

	"github.com/kith-server/kith/internal/area/directory"
	"github.com/kith-server/kith/internal/store"
)

// maxMembersShown bounds the members in one answer, over all its groups.
const maxMembersShown = 250_000

func (c *call) groups() shelf {
	return shelf{resourceType: groupType, count: c.CountGroups, fetch: c.fetchGroups, complete: c.addMembers}
}

// fetchGroups gives each only the members whom a filter names, since it may have very many.
func (c *call) fetchGroups(query directory.Query, s *selection) ([]document, error) {
	rows, err := c.Groups(c.ctx(), query)
	if err != nil {
		return nil, err
	}
	found := make([]document, len(rows))
	for i, row := range rows {
		found[i] = c.describe(document{"displayName": row.Name}, groupType, row.ID, row.CreatedAt, row.ModifiedAt)
		set(found[i], "externalId", string(row.ExternalRef))
		if s != nil && len(s.members) > 0 {
			if _, err := c.setMembers(found[i], s.members); err != nil {
				return nil, err
			}
		}
	}
	return found, nil
}

// setMembers gives a group's document its members among some people, or with nil all, and returns how many those are.
func (c *call) setMembers(group document, among []store.ID) (int, error) {
	ids, err := c.Members(c.ctx(), store.ID(textOf(group, "id")), among)
	list := make([]any, len(ids))
	for i, id := range ids {
		list[i] = document{"value": string(id)}
	}
	group["members"] = list
	return len(ids), err
}

func (c *call) addMembers(page []document, s shape) error {
	if !groupType.shows(s, members, members.SubAttributes[0]) {
		return nil
	}
	total := 0
	for _, group := range page {
		n, err := c.setMembers(group, nil)
		if err != nil {
			return err
		}
		if total += n; total > maxMembersShown {
			return invalid("tooMany", "An answer has at most %d members. Ask for fewer groups, or with excludedAttributes=members.", maxMembersShown)
		}
	}
	return nil
}

func (c *call) listGroups() (int, any, error) { return c.list(c.groups()) }

func (c *call) getGroup() (int, any, error) { return c.one(c.groups(), c.id(), http.StatusOK) }

// putGroup serves POST too. A body that says nothing of members leaves them as they are.
func (c *call) putGroup() (int, any, error) {
	edits, err := c.readWhole(groupType, maxGroupBytes)
	if err != nil {
		return 0, nil, err
	}
	group, err := c.saveGroup(directory.GroupChange{ID: c.id(), Name: new(""), ExternalID: new("")}, edits)
	if err != nil {
		return 0, nil, err
	}
	return c.one(c.groups(), group.ID, c.savedStatus())
}

// patchGroup answers with no body unless it is asked for some attributes, so that its cost is not that of the group.
func (c *call) patchGroup() (int, any, error) {
	edits, err := c.readPatch(groupType, maxGroupBytes)
	if err != nil {
		return 0, nil, err
	}
	if _, err := c.saveGroup(directory.GroupChange{ID: c.id()}, edits); err != nil || len(c.shape().Attributes) == 0 {
		return http.StatusNoContent, nil, err
	}
	return c.getGroup()
}

func (c *call) saveGroup(change directory.GroupChange, edits []edit) (*store.DirectoryGroup, error) {
	change.Members = map[store.ID]bool{}
	for _, e := range edits {
		var text string
		if e.verb != remove {
			text, _ = e.value.(string)
		}
		switch e.attribute.Name {
		case "displayName":
			change.Name = &text
		case "externalId":
			change.ExternalID = &text
		default:
			if err := e.moveMembers(&change); err != nil {
				return nil, err
			}
		}
	}
	return c.SaveGroup(c.ctx(), change)
}

// moveMembers notes in a change what an edit does to the members, without looking at those there are.
func (e edit) moveMembers(change *directory.GroupChange) error {
	switch {
	case e.sub != nil || e.where != nil && e.verb != remove:
		return invalid("mutability", "A member is added or removed, and not changed.")
	case e.where != nil:
		for _, id := range e.where.members {
			if e.where.matches(document{"value": string(id)}) {
				change.Members[id] = false
			}
		}
		return nil
	case e.verb == replace || e.verb == remove && e.value == nil:
		change.Only, change.Members = true, map[store.ID]bool{}
	}
	for _, member := range objectsOf(e.value) {
		change.Members[store.ID(textOf(member, "value"))] = e.verb != remove
	}
	return nil
}

func (c *call) deleteGroup() (int, any, error) {
	return http.StatusNoContent, nil, c.DeleteGroup(c.ctx(), c.id())
}
