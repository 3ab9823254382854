package admission

import (
	"cmp"
	"context"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const maxTemplates = 50

// A Template is saved terms, with their role.
type Template struct {
	*store.LinkTemplate
	Role *store.Role
}

func templatesOf(v *engine.View, community store.ID) ([]*store.LinkTemplate, error) {
	return store.All[store.LinkTemplate](v.DB().Where("community_id = ?", community).Order("name"))
}

// InviteLinkTemplates lists the saved templates by name.
func (p *Panel) InviteLinkTemplates() ([]*Template, error) {
	rows, err := templatesOf(p.v, p.gate.CommunityID)
	if err != nil {
		return nil, err
	}
	templates := make([]*Template, len(rows))
	for i, row := range rows {
		templates[i] = &Template{row, p.gate.Role(row.RoleID)}
	}
	return templates, nil
}

// TemplateInput is terms to save under their name.
type TemplateInput struct {
	store.LinkTemplate
	Expected[store.LinkTemplate]
}

// SaveTemplate stores terms under their name, in place of any of that name. It
// needs COMMUNITY_INVITE and the right to hand out the role.
func (s *Service) SaveTemplate(ctx context.Context, in TemplateInput) (*Template, error) {
	return write.Change(ctx, s.Writer.InRoot(in.CommunityID), func(tx *write.Tx) (*Template, error) {
		t := in.LinkTemplate
		caller, err := decide.Ask(tx.View).In(t.CommunityID).Require(authz.Invite)
		if err != nil {
			return nil, err
		}
		f := &form{v: tx.View, gate: caller.Place.Tree.Gate(t.CommunityID)}
		t.Name = f.Name("name", t.Name)
		t.Note = f.note(t.Note)
		f.linkTerms(caller, t.RoleID, t.MaxUses, t.MembershipSeconds)
		f.positive("validSeconds", t.ValidSeconds)
		if f.Err != nil {
			return nil, f.Err
		}
		if err := storeTemplate(tx, f.gate, in, &t); err != nil {
			return nil, err
		}
		tx.Emit(TemplateSaved, caller.Place.Location(), "", store.Data{"templateID": t.ID})
		return &Template{&t, f.gate.Role(t.RoleID)}, nil
	})
}

// storeTemplate replaces the template of the same name or adds a new one, and sets its ID.
func storeTemplate(tx *write.Tx, g *verdict.Gate, in TemplateInput, t *store.LinkTemplate) error {
	saved, err := templatesOf(tx.View, t.CommunityID)
	if err != nil {
		return err
	}
	old := &store.LinkTemplate{}
	if i := slices.IndexFunc(saved, func(other *store.LinkTemplate) bool { return other.Name == t.Name }); i >= 0 {
		old = saved[i]
	}
	if err := in.checkConflict(g, old); err != nil {
		return err
	}
	if old.ID != "" {
		t.ID = old.ID
		return store.Update(tx.DB(), t)
	}
	if len(saved) >= maxTemplates {
		return fault.Limit("name", "A community has at most %d templates. Delete one first.", maxTemplates)
	}
	t.ID = store.NewID()
	return tx.DB().Create(t).Error
}

// DeleteTemplate deletes a template. It needs COMMUNITY_INVITE.
func (s *Service) DeleteTemplate(ctx context.Context, id store.ID) error {
	return s.Writer.InRootOf("link_templates", "community_id", id).Write(ctx, func(tx *write.Tx) error {
		t, err := store.Find[store.LinkTemplate](tx.DB(), id)
		if err != nil {
			return err
		}
		if t == nil {
			return fault.Missing("template")
		}
		caller, err := requireInviter(tx, t.CommunityID, "template")
		if err != nil {
			return err
		}
		tx.Emit(TemplateDeleted, caller.Place.Location(), "", store.Data{"templateID": t.ID})
		return tx.DB().Delete(t).Error
	})
}

func (in *LinkInput) fillFromTemplate(tx *write.Tx) error {
	t, err := store.Find[store.LinkTemplate](tx.DB().Where("community_id = ?", in.CommunityID), in.TemplateID)
	if err != nil {
		return err
	}
	if t == nil {
		return fault.Missing("template").With("field", "templateID")
	}
	in.RoleID = cmp.Or(in.RoleID, t.RoleID)
	in.MaxUses = cmp.Or(in.MaxUses, t.MaxUses)
	in.Note = cmp.Or(in.Note, t.Note)
	in.MembershipSeconds = cmp.Or(in.MembershipSeconds, t.MembershipSeconds)
	if in.ExpiresAt == 0 && t.ValidSeconds != nil {
		in.ExpiresAt = tx.Now().Add(verdict.Seconds(*t.ValidSeconds))
	}
	return nil
}
