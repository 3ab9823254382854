package passes

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/admission"
	"github.com/kith-server/kith/internal/base/conflict"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/delivery/outside"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const maxTypes = 50 // of one community

// TypeInput describes a new type. Of the sources' own settings, it has those of its source alone.
type TypeInput struct {
	CommunityID store.ID
	Name        string
	Source      store.PassSource
	RoleID      store.ID
	AutoJoin    bool

	Stripe           *PriceInput
	Token            *TokenInput
	POAP             *POAPInput
	Guild            *store.GuildTerms
	DirectoryGroupID store.ID
}

// PriceInput chooses one of the Stripe account's prices.
type PriceInput struct {
	PriceID             string
	TermDays, GraceDays *int
}

// TokenInput says how much of which token is needed.
type TokenInput struct {
	ChainID          int
	Contract         string
	Standard         store.TokenStandard
	TokenID, Minimum *string
}

// POAPInput names an event.
type POAPInput struct {
	ChainID  int
	Contract *string
	EventID  int
}

func (in TypeInput) checkSettings() error {
	for _, s := range []struct {
		source store.PassSource
		field  string
		given  bool
	}{
		{store.FromStripe, "stripe", in.Stripe != nil}, {store.FromToken, "token", in.Token != nil}, {store.FromPOAP, "poap", in.POAP != nil},
		{store.FromGuild, "guild", in.Guild != nil}, {store.FromDirectory, "directoryGroupID", in.DirectoryGroupID != ""},
	} {
		switch field := s.field; {
		case s.given && s.source != in.Source:
			return fault.Input(field, "%s is for another source. Leave it out.", field)
		case !s.given && s.source == in.Source:
			return fault.Input(field, "This source needs its settings, in %s.", field)
		}
	}
	return nil
}

// CreateType adds a type, and with the first one passes become a method of admission. It
// needs UPDATE, and the right to hand out for good every role that the settings then name.
func (s *Service) CreateType(ctx context.Context, in TypeInput) (*store.PassType, error) {
	v := engine.From(ctx)
	if err := v.Caller().RequireSignIn(); err != nil {
		return nil, err
	}
	caller, err := decide.Ask(v).In(in.CommunityID).Require(authz.Update)
	if err != nil {
		return nil, err
	}
	source := s.Sources[in.Source]
	if err := source.Require(v, caller.Place.RootID); err != nil {
		return nil, err
	}
	if err := in.checkSettings(); err != nil {
		return nil, err
	}
	patient, cancel := context.WithTimeout(ctx, outside.Patience)
	defer cancel()
	terms, err := source.Terms(patient, caller.Place.RootID, in)
	if err != nil {
		return nil, err
	}
	return write.Change(ctx, s.writer.InRoot(in.CommunityID), func(tx *write.Tx) (*store.PassType, error) {
		t := &store.PassType{ID: store.NewID(), Source: in.Source, AutoJoin: in.AutoJoin, Terms: terms}
		return t, admission.Edit(tx, in.CommunityID, func(caller *decide.Standing) error {
			if err := source.Require(tx.View, caller.Place.RootID); err != nil {
				return err
			}
			if err := insertType(tx, caller, t, in); err != nil {
				return err
			}
			if binder, binds := source.(Binder); binds {
				return binder.Bind(tx, t, in)
			}
			return nil
		})
	})
}

func insertType(tx *write.Tx, caller *decide.Standing, t *store.PassType, in TypeInput) error {
	g := caller.Place.Tree.Gate(in.CommunityID)
	if len(g.PassTypes) >= maxTypes {
		return fault.New(fault.LimitExceeded, "There are at most %d types of pass here. Delete one first.", maxTypes)
	}
	if err := admission.CheckAutomaticRole(g, "roleID", in.RoleID); err != nil {
		return err
	}
	if err := setName(g, t, in.Name); err != nil {
		return err
	}
	powers, err := ceiling.PowersUntil(tx.View, caller)
	if err != nil {
		return err
	}
	t.Location, t.RoleID, t.PowersUntil = caller.Place.Location(), cmp.Or(in.RoleID, g.DefaultRole().ID), powers.Until
	tx.Emit(TypeCreated, t.Location, "", store.Data{"passTypeID": t.ID, "source": t.Source, "roleID": t.RoleID})
	return tx.DB().Create(t).Error
}

func setName(g *verdict.Gate, t *store.PassType, name string) error {
	var form validation.Form
	t.Name = form.Name("name", name)
	if slices.ContainsFunc(g.PassTypes, func(other *store.PassType) bool { return other.ID != t.ID && strings.EqualFold(other.Name, t.Name) }) {
		form.Fail(fault.New(fault.AlreadyExists, "Another type of pass here has that name. Choose another.").With("field", "name"))
	}
	return form.Err
}

// TypeUpdate changes a type. A field that is nil is left as it is.
type TypeUpdate struct {
	Name             *string
	AutoJoin, Closed *bool
}

// UpdateType changes what can be changed of a type. It needs what CreateType does.
func (s *Service) UpdateType(ctx context.Context, id store.ID, in TypeUpdate, replaces *TypeUpdate) (*store.PassType, error) {
	return s.editType(ctx, id, func(tx *write.Tx, g *verdict.Gate, t *store.PassType) error {
		began, before := cmp.Or(replaces, &TypeUpdate{}), *t
		err := conflict.Check(conflict.Text("name", t.Name, began.Name, in.Name),
			conflict.Value("autoJoin", t.AutoJoin, began.AutoJoin, in.AutoJoin), conflict.Value("closed", t.Closed, began.Closed, in.Closed))
		if err != nil {
			return err
		}
		t.AutoJoin, t.Closed = *cmp.Or(in.AutoJoin, &t.AutoJoin), *cmp.Or(in.Closed, &t.Closed)
		if err := setName(g, t, *cmp.Or(in.Name, &t.Name)); err != nil || *t == before {
			return err
		}
		tx.Emit(TypeUpdated, t.Location, "", store.Data{"passTypeID": t.ID, "autoJoin": t.AutoJoin, "closed": t.Closed})
		return store.Update(tx.DB(), t)
	})
}

// DeleteType removes a type, with its passes that have ended. It needs what CreateType does.
// It is BAD_USER_INPUT while one is in force, and for the last type while a setting names passes.
func (s *Service) DeleteType(ctx context.Context, id store.ID) error {
	_, err := s.editType(ctx, id, func(tx *write.Tx, g *verdict.Gate, t *store.PassType) error {
		held, err := store.Exists(ofType(tx.View, t).Where(store.LivePasses(tx.Now())))
		switch {
		case err != nil:
			return err
		case held:
			return fault.Input("id", "Some passes of this type are in force. Close it, so that nobody new gets one, and delete it once they have ended.")
		case len(g.PassTypes) == 1 && g.NamesPasses():
			return fault.Input("id", "This is the last type of pass, and the logic or a rule of admission names passes. Change that first.")
		}
		if err := s.GuardDeletion(tx, t); err != nil {
			return err
		}
		tx.Emit(TypeDeleted, t.Location, "", store.Data{"passTypeID": t.ID})
		return tx.Discard(&store.Deletion{Table: "pass_types", Column: "id", ID: t.ID, RootID: t.RootID})
	})
	return err
}

func (s *Service) editType(ctx context.Context, id store.ID, change func(*write.Tx, *verdict.Gate, *store.PassType) error) (*store.PassType, error) {
	return write.Change(ctx, s.inRootOfType(id), func(tx *write.Tx) (*store.PassType, error) {
		t, _, err := FindType(tx.View, id)
		if err != nil {
			return nil, err
		}
		return t, admission.Edit(tx, t.CommunityID, func(caller *decide.Standing) error {
			return change(tx, caller.Place.Tree.Gate(t.CommunityID), t)
		})
	})
}

func (s *Service) inRootOfType(id store.ID) *write.Writer {
	return s.writer.InRootOf("pass_types", "community_id", id)
}

func ofType(v *engine.View, t *store.PassType) *gorm.DB {
	return v.DB().Model(&store.Pass{}).Where("type_id = ?", t.ID)
}
