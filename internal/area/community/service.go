// Package community manages hubs, challenges, opportunities, organizations and
// groups. They are one sort of thing, so one method serves all five kinds.
//
// Start at [Service.Create]. preference.go sets a hub's preferences. Who is in a
// community is package membership's job.
package community

import (
	"cmp"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/spelling"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The events of this area.
var (
	Created = store.DefineEvent("community.created", store.ChangesCommunity)
	Updated = store.DefineEvent("community.updated", store.ChangesCommunity)
	Deleted = store.DefineEvent("community.deleted", store.ChangesCommunity|store.ChangesMembers|store.ChangesRequests)
	// PreferenceChanged has the preference, and its value before and after.
	PreferenceChanged = store.DefineEvent("preference.changed", store.ChangesRules)
)

// Config is this area's part of the server's flags.
type Config struct {
	HubCreation            string `enum:"anyone,admins" default:"anyone" help:"Who may create a hub: anyone signed in, or acting platform admins (${enum})."`
	DefaultDiscoverability string `enum:"listed,unlisted,secret" default:"listed" help:"What outsiders can learn of a new hub, organization or group (${enum})."`
}

// A Service manages communities.
type Service struct {
	writer *write.Writer
	config Config
}

// New returns the service.
func New(writer *write.Writer, config Config) *Service {
	return &Service{writer: writer, config: config}
}

// check tidies a community's texts, and refuses those that are malformed or taken.
func check(tx *write.Tx, c *store.Community) error {
	before, err := tx.Facts.Community(c.ID)
	if err != nil {
		return err
	}
	before = cmp.Or(before, &store.Community{})
	var form validation.Form
	unique := "nameID"
	if c.Kind == store.Group {
		unique = "name"
		c.DisplayName = form.Rename("name", c.DisplayName, before.DisplayName)
		c.GroupType = form.Rename("type", c.GroupType, before.GroupType)
		c.NameID = spelling.Fold(c.DisplayName)
	} else {
		c.NameID = form.NameID("nameID", c.NameID)
		c.DisplayName = form.Rename("displayName", c.DisplayName, before.DisplayName)
	}
	c.Description = form.Optional("description", c.Description, validation.MaxLong)
	if form.Err != nil {
		return form.Err
	}
	if err := checkExternalID(tx, c, before); err != nil {
		return err
	}
	c.SearchText = spelling.Fold(c.DisplayName + "\n" + c.NameID)

	siblings := tx.DB().Model(&store.Community{}).Where("name_id = ? AND id <> ?", c.NameID, c.ID)
	if c.ParentID == "" {
		siblings = siblings.Where("kind = ? AND parent_id IS NULL", c.Kind)
	} else {
		siblings = siblings.Where("parent_id = ?", c.ParentID)
	}
	taken, err := store.Exists(siblings)
	if err != nil || !taken {
		return err
	}
	return fault.New(fault.AlreadyExists, "Another %s has that %s. Choose a different one.", c.Kind.Noun(), unique).With("field", unique)
}

// checkExternalID tidies a new external ID, and refuses it if it is taken or the caller may set none.
func checkExternalID(tx *write.Tx, c, before *store.Community) error {
	if c.ExternalRef == before.ExternalRef {
		return nil
	}
	if err := tx.Caller().RequireOperator("set a community's externalID"); err != nil || c.ExternalRef == "" {
		return err
	}
	var form validation.Form
	c.ExternalRef = store.Key(form.Name("externalID", string(c.ExternalRef)))
	if form.Err != nil {
		return form.Err
	}
	taken, err := store.Exists(tx.DB().Model(&store.Community{}).Where("external_ref = ? AND id <> ?", c.ExternalRef, c.ID))
	if err != nil || !taken {
		return err
	}
	return fault.New(fault.AlreadyExists, "Another community has that externalID. Choose a different one.").With("field", "externalID")
}
