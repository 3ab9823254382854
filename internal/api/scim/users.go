package scim

import (
	"cmp"
	"encoding/json"
	"net/http"
	"slices"
	"strings"

	"github.com/kith-server/kith/internal/area/directory"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/store"
)

func (c *call) users() shelf {
	return shelf{resourceType: userType, count: c.CountUsers, fetch: c.fetchUsers, complete: func([]document, shape) error { return nil }}
}

func (c *call) fetchUsers(query directory.Query, _ *selection) ([]document, error) {
	rows, err := c.Users(c.ctx(), query)
	if len(rows) == 0 {
		return nil, err
	}
	ids := make([]store.ID, len(rows))
	for i, row := range rows {
		ids[i] = row.ID
	}
	groupsOf, err := c.GroupsOf(c.ctx(), ids)
	if err != nil {
		return nil, err
	}
	found := make([]document, len(rows))
	for i, row := range rows {
		groups := []any{}
		for _, group := range groupsOf[row.ID] {
			groups = append(groups, document{"value": string(group.ID), "display": group.Name})
		}
		found[i] = c.describe(row.Attributes, userType, row.ID, row.CreatedAt, row.ModifiedAt)
		found[i]["active"] = row.Active
		set(found[i], "groups", groups)
	}
	return found, nil
}

func (c *call) listUsers() (int, any, error) { return c.list(c.users()) }

func (c *call) getUser() (int, any, error) { return c.one(c.users(), c.id(), http.StatusOK) }

// putUser serves POST too.
func (c *call) putUser() (int, any, error) {
	edits, err := c.readWhole(userType, maxUserBytes)
	if err != nil {
		return 0, nil, err
	}
	return c.saveUser(edits, func(*store.DirectoryUser) document { return document{} })
}

func (c *call) patchUser() (int, any, error) {
	edits, err := c.readPatch(userType, maxUserBytes)
	if err != nil {
		return 0, nil, err
	}
	return c.saveUser(edits, func(stored *store.DirectoryUser) document { return stored.Attributes })
}

// saveUser applies edits to the document that begin returns.
func (c *call) saveUser(edits []edit, begin func(*store.DirectoryUser) document) (int, any, error) {
	change := directory.UserChange{ID: c.id(), Edit: func(stored *store.DirectoryUser) (directory.Profile, error) {
		d := begin(stored)
		c.about = stored.Address
		for _, e := range edits {
			if err := e.apply(d); err != nil {
				return directory.Profile{}, err
			}
		}
		return c.profileOf(d, stored.Active)
	}}
	// One is set aside beforehand, so that calls made at once cannot all pass. It is given back unless it was sent.
	if c.Invitations != nil {
		change.NoInvitation = c.Invitations.Take(string(c.OrganizationID), 1)
	}
	saved, err := c.SaveUser(c.ctx(), change)
	if c.Invitations != nil && change.NoInvitation == nil && (err != nil || !saved.InvitedOutsider) {
		c.Invitations.Adjust(string(c.OrganizationID), -1)
	}
	if err != nil {
		return 0, nil, err
	}
	c.about, c.outcome = saved.Address, saved.Outcome
	return c.one(c.users(), saved.ID, c.savedStatus())
}

// profileOf reads a user's document. One that does not say whether they are active leaves that as it is.
func (c *call) profileOf(d document, wasActive bool) (directory.Profile, error) {
	active, said := d["active"].(bool)
	delete(d, "active")
	name, _ := d["name"].(document)
	p := directory.Profile{
		UserName: textOf(d, "userName"), ExternalID: textOf(d, "externalId"), Active: active || !said && wasActive, Attributes: d,
		Name: validation.TidyName(cmp.Or(textOf(d, "displayName"), textOf(name, "formatted"), textOf(name, "givenName")+" "+textOf(name, "familyName"))),
	}
	emails := objectsOf(d["emails"])
	slices.SortStableFunc(emails, func(a, b document) int { return rankOf(a) - rankOf(b) })
	for _, email := range emails {
		p.Emails = append(p.Emails, textOf(email, "value"))
	}
	if key, err := address.Normalize(append(slices.Clip(p.Emails), p.UserName)[0]); err == nil {
		c.about = cmp.Or(c.about, store.Key(key))
	}
	if encoded, err := json.Marshal(d); err != nil || len(encoded) > maxUserBytes {
		return p, invalid("invalidValue", "A user's attributes take at most %d KiB.", maxUserBytes>>10)
	}
	return p, nil
}

// rankOf puts the primary address first, and then the one at work.
func rankOf(email document) int {
	switch {
	case email["primary"] == true:
		return 0
	case strings.EqualFold(textOf(email, "type"), "work"):
		return 1
	}
	return 2
}

func (c *call) deleteUser() (int, any, error) {
	deleted, err := c.DeleteUser(c.ctx(), c.id())
	if err != nil {
		return 0, nil, err
	}
	c.about, c.outcome = deleted.Address, deleted.Outcome
	return http.StatusNoContent, nil, nil
}
