package directory

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A Profile is what a directory says of a person.
type Profile struct {
	UserName, ExternalID string
	// Name is for an account that has to be made.
	Name string
	// Emails are in the order in which they count. The first that is usable does, or else the UserName.
	Emails []string
	Active bool
	// Attributes are kept as they are.
	Attributes map[string]any
}

// A UserChange creates or changes a person.
type UserChange struct {
	// ID is empty for someone new.
	ID store.ID
	// Edit returns the profile, given the row as it is stored. It runs in the write, and may run more than once.
	Edit func(stored *store.DirectoryUser) (Profile, error)
	// NoInvitation, if set, is the error to return in place of inviting an address outside the organization's domains.
	NoInvitation error
}

// A Saved is a person as they are now stored, and what came of that.
type Saved struct {
	*store.DirectoryUser
	// Outcome is a sentence for the organization's admins, or empty if only attributes changed.
	Outcome         string
	InvitedOutsider bool
}

// SaveUser stores a person, and acts on what has changed. A userName or an address that another of
// the organization's people has is ALREADY_EXISTS, and deactivating its last Owner is LAST_OWNER.
func (d *Directory) SaveUser(ctx context.Context, in UserChange) (*Saved, error) {
	return change(ctx, d, func(tx *write.Tx) (*Saved, error) {
		before, err := d.userToChange(tx, in.ID)
		if err != nil {
			return nil, err
		}
		profile, err := in.Edit(before)
		if err != nil {
			return nil, err
		}
		s, err := d.service.begin(tx, before)
		if err != nil {
			return nil, err
		}
		s.noInvitation = in.NoInvitation
		if err := s.take(profile); err != nil {
			return nil, err
		}
		if in.ID == "" {
			identity.ExpectToRegister(tx, s.newAccount(profile.Name))
		}
		if err := d.makeRoom(s); err != nil {
			return nil, err
		}
		if err := s.settle(profile.Name); err != nil {
			return nil, err
		}
		return &s.Saved, storeEmails(tx, s.ID, profile.Emails)
	})
}

// userToChange returns a stored person, or with no ID an active one who has none yet.
func (d *Directory) userToChange(tx *write.Tx, id store.ID) (*store.DirectoryUser, error) {
	if id == "" {
		return &store.DirectoryUser{CommunityID: d.OrganizationID, Active: true}, nil
	}
	row, err := store.Find[store.DirectoryUser](d.users(tx.View), id)
	if row == nil && err == nil {
		return nil, fault.Missing("user")
	}
	return row, err
}

// take checks a profile, and puts it in the row.
func (s *settling) take(p Profile) error {
	var form validation.Form
	s.NameKey = Fold(form.Required("userName", p.UserName, maxKey))
	form.Optional("externalId", p.ExternalID, maxKey)
	for _, email := range p.Emails {
		form.Optional("emails", email, maxKey)
	}
	s.ExternalRef, s.Active, s.Attributes = store.Key(p.ExternalID), p.Active, p.Attributes
	// Entra garbles the address of someone it deletes. Nothing about an address may stand in the way of that.
	if !p.Active && s.Address != "" {
		return form.Err
	}
	for _, typed := range append(slices.Clip(p.Emails), p.UserName) {
		if key, err := address.Normalize(typed); err == nil {
			s.Address, s.AddressText = store.Key(key), strings.TrimSpace(typed)
			break
		}
	}
	if s.Address == "" {
		form.Fail(fault.Input("emails", "Kith knows a person by their address. Give one in emails, or as their user name."))
	}
	if gate := s.gate(); p.Active && gate.ProvenFor(s.Address) == nil && gate.LapsedFor(s.Address) != nil {
		form.Fail(fault.New(fault.Forbidden, "The proof of %s has lapsed, so its people can only be deactivated. Put its TXT record back, and verify it again.",
			address.Display(gate.LapsedFor(s.Address).Name)))
	}
	return form.Err
}

// maxKey is the longest text, in characters, that people and groups are found by.
const maxKey = 400

// makeRoom refuses a name or an address that is another's. A deleted person gives their address up.
func (d *Directory) makeRoom(s *settling) error {
	for _, unique := range []struct {
		field, column string
		value, before store.Key
	}{{"userName", "name_key", s.NameKey, s.before.NameKey}, {"emails", "address", s.Address, s.before.Address}} {
		if unique.value == unique.before {
			continue
		}
		other, err := store.First[store.DirectoryUser](s.tx.DB().Where(unique.column+" = ? AND community_id = ?", unique.value, d.OrganizationID))
		switch {
		case err != nil:
			return err
		case other == nil:
		case !other.Deleted:
			return fault.New(fault.AlreadyExists, "Another user in this directory, %s, has that value of %s, or had it when they were deactivated. Change or delete that one.",
				other.ID, unique.field).With("field", unique.field)
		default:
			if err := s.succeed(other); err != nil {
				return err
			}
		}
	}
	return nil
}

// succeed takes the address of a deleted row. A new row takes its person too, unless
// they have taken their account out of the organization's domains, and so left the address to another.
func (s *settling) succeed(deleted *store.DirectoryUser) error {
	user, err := s.tx.Facts.User(deleted.UserID)
	if err != nil {
		return err
	}
	if s.before.ID == "" && user != nil && (user.Address == s.Address || isOwn(s.gate(), user.Address, user.AddressText)) {
		s.UserID, s.Linked, s.Unclaimed, s.returning = deleted.UserID, deleted.Linked, deleted.Unclaimed, true
		deleted.UserID, deleted.Linked = "", false
	}
	deleted.Address, deleted.AddressText = "", ""
	return store.Update(s.tx.DB(), deleted)
}

func storeEmails(tx *write.Tx, person store.ID, emails []string) error {
	if err := tx.DB().Where("person_id = ?", person).Delete(&store.DirectoryEmail{}).Error; err != nil {
		return err
	}
	rows := map[store.Key]*store.DirectoryEmail{}
	for _, email := range emails {
		if key := Fold(email); key != "" {
			rows[key] = &store.DirectoryEmail{PersonID: person, EmailKey: key}
		}
	}
	return store.InsertAll(tx.DB(), slices.Collect(maps.Values(rows)))
}

// DeleteUser deactivates a person, and forgets all of them but who they were. It never deletes their account.
func (d *Directory) DeleteUser(ctx context.Context, id store.ID) (*Saved, error) {
	return change(ctx, d, func(tx *write.Tx) (*Saved, error) {
		before, err := d.userToChange(tx, id)
		if err != nil {
			return nil, err
		}
		s, err := d.service.begin(tx, before)
		if err != nil {
			return nil, err
		}
		s.Active, s.Deleted, s.NameKey, s.ExternalRef, s.Attributes = false, true, "", "", nil
		if err := s.settle(""); err != nil {
			return nil, err
		}
		if err := tx.DB().Where("person_id = ?", id).Delete(&store.DirectoryMember{}).Error; err != nil {
			return nil, err
		}
		return &s.Saved, storeEmails(tx, id, nil)
	})
}
