package community

import (
	"cmp"
	"context"
	"strings"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/spelling"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// CreateInput describes a new community.
type CreateInput struct {
	// ParentID is the hub of a challenge, or the challenge of an opportunity.
	ParentID    store.ID
	NameID      string
	DisplayName string
	Description string
	GroupType   string
	Private     bool
	ExternalID  string
	// OwnerID and Discoverability are for a root. They default to the caller, and to the server's choice.
	OwnerID         store.ID
	Discoverability store.Discoverability
}

// Create adds a community. Any person may create a root, unless hubs are kept
// for admins, and becomes its Owner. An acting admin may name another
// Owner, and the installation's MANAGE must. A challenge or an opportunity needs CREATE
// on its parent. A name that a sibling has is ALREADY_EXISTS.
func (s *Service) Create(ctx context.Context, kind store.CommunityKind, in CreateInput) (*store.Community, error) {
	return write.Change(ctx, s.writer.InRoot(in.ParentID), func(tx *write.Tx) (*store.Community, error) {
		c := &store.Community{
			ID: store.NewID(), Kind: kind, NameID: in.NameID, DisplayName: in.DisplayName,
			Description: in.Description, GroupType: in.GroupType, Private: in.Private, ExternalRef: store.Key(in.ExternalID), CreatedAt: tx.Now(),
		}
		switch kind {
		case store.Challenge:
			return c, createBelow(tx, c, in.ParentID, store.Hub)
		case store.Opportunity:
			return c, createBelow(tx, c, in.ParentID, store.Challenge)
		}
		if kind == store.Hub {
			if err := s.requireHubCreator(tx.View); err != nil {
				return nil, err
			}
		}
		c.Discoverability = cmp.Or(in.Discoverability, store.Discoverability(strings.ToUpper(s.config.DefaultDiscoverability)), store.Listed)
		return c, createRoot(tx, c, in.OwnerID)
	})
}

func createBelow(tx *write.Tx, c *store.Community, parent store.ID, parentKind store.CommunityKind) error {
	caller, err := decide.Ask(tx.View).In(parent).OfKind(parentKind).Require(authz.Create)
	if err != nil {
		return err
	}
	c.ParentID, c.RootID = parent, caller.Place.RootID
	return insert(tx, c)
}

// firstOwner returns whoever is to own a new root.
func firstOwner(v *engine.View, named store.ID) (*facts.Actor, error) {
	caller := v.Caller()
	if !caller.IsService() && (named == "" || named == caller.UserID) {
		return v.Facts.Actor(caller.UserID)
	}
	if err := caller.RequireOperator("make a hub, an organization or a group for someone else"); err != nil {
		return nil, err
	}
	owner, err := fault.Optional(v.Facts.Actor(named))
	switch {
	case err != nil:
		return nil, err
	case named == "":
		return nil, fault.Input("ownerID", "A service account is a member of nothing, so it must name an Owner in ownerID.")
	case owner == nil:
		return nil, fault.Missing("user").With("field", "ownerID")
	case !owner.IsPerson() || owner.Suspended:
		return nil, fault.Input("ownerID", "The first Owner must be a person who is not suspended. Name another.")
	}
	return owner, nil
}

func createRoot(tx *write.Tx, c *store.Community, ownerID store.ID) error {
	creator, err := firstOwner(tx.View, ownerID)
	if err != nil {
		return err
	}
	c.RootID = c.ID
	tx.Made(c.ID)
	if err := insert(tx, c); err != nil {
		return err
	}
	if c.Kind == store.Organization {
		if err := tx.DB().Create(&store.ContributorRow{ID: c.ID}).Error; err != nil {
			return err
		}
	}
	if err := tx.DB().Create(BuiltInRoles(c)).Error; err != nil {
		return err
	}
	place, err := tx.Facts.Place(c.ID)
	if err != nil {
		return err
	}
	_, err = membership.Admit(tx, membership.Entry{
		Actor: creator, Place: place, Role: place.Tree.BuiltIn(authz.OwnerPosition), Route: store.ByCreating,
	})
	return err
}

func insert(tx *write.Tx, c *store.Community) error {
	if err := check(tx, c); err != nil {
		return err
	}
	tx.Emit(Created, c.Location(), "", store.Data{"kind": c.Kind, "private": c.Private})
	return tx.DB().Create(c).Error
}

// BuiltInRoles returns a new root's rows for the five roles, lowest first.
func BuiltInRoles(root *store.Community) []*store.Role {
	var rows []*store.Role
	var below store.ID
	for _, role := range authz.BuiltInRoles() {
		row := &store.Role{
			ID: store.NewID(), RootID: root.ID, Name: role.Name, NameKey: spelling.Fold(role.Name), Position: role.Position,
			InheritsID: below, CreatedAt: root.CreatedAt, UpdatedAt: root.CreatedAt,
		}
		rows, below = append(rows, row), row.ID
	}
	return rows
}
