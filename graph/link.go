package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/admission"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

type (
	linkQueries   resolver
	linkMutations resolver
	linkTypes     resolver

	linkResolver    resolver
	linkUseResolver resolver
)

func (r linkTypes) InviteLink() generated.InviteLinkResolver       { return linkResolver(r) }
func (r linkTypes) InviteLinkUse() generated.InviteLinkUseResolver { return linkUseResolver(r) }

func (r linkQueries) InviteLink(ctx context.Context, code string) (*admission.Preview, error) {
	return r.app.Admission.Preview(ctx, code)
}

func (r admissionResolver) InviteLinks(_ context.Context, panel *admission.Panel, first *int, after *string) (*model.InviteLinkConnection, error) {
	return panel.ListLinks(page(first, after))
}

func (r linkMutations) CreateInviteLink(ctx context.Context, input admission.LinkInput) (*admission.NewLink, error) {
	links, err := r.app.Admission.CreateLinks(ctx, input, 1)
	if err != nil {
		return nil, err
	}
	return links[0], nil
}

func (r linkMutations) CreateInviteLinks(ctx context.Context, input admission.LinkInput, count int) ([]*admission.NewLink, error) {
	return r.app.Admission.CreateLinks(ctx, input, count)
}

func (r linkMutations) RevokeInviteLink(ctx context.Context, id store.ID) (*store.InviteLink, error) {
	return r.app.Admission.RevokeLink(ctx, id)
}

func (r linkMutations) RedeemInviteLink(ctx context.Context, code string, acceptRules []store.ID, answers []*membership.AnswerInput) (*model.RedeemResult, error) {
	result, err := r.app.Admission.Redeem(ctx, code, acceptRules, answers)
	return &model.RedeemResult{Membership: result.Membership, Application: model.NewApplication(result.Application)}, err
}

func (r linkMutations) SaveInviteLinkTemplate(ctx context.Context, input store.LinkTemplate, replaces *store.LinkTemplate, onlyNew *bool) (*admission.Template, error) {
	expected := admission.Expected[store.LinkTemplate]{Replaces: replaces, OnlyNew: given(onlyNew)}
	return r.app.Admission.SaveTemplate(ctx, admission.TemplateInput{LinkTemplate: input, Expected: expected})
}

func (r linkMutations) DeleteInviteLinkTemplate(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Admission.DeleteTemplate(ctx, id)
}

func (r linkResolver) Status(ctx context.Context, link *store.InviteLink) (admission.LinkStatus, error) {
	return r.app.Admission.LinkStatus(ctx, link)
}

func (r linkResolver) Role(ctx context.Context, link *store.InviteLink) (*store.Role, error) {
	return r.app.Admission.LinkRole(ctx, link)
}

func (r linkResolver) CreatedBy(ctx context.Context, link *store.InviteLink) (*store.User, error) {
	return engine.From(ctx).Facts.Author(link.CreatorID)
}

func (r linkResolver) Uses(ctx context.Context, link *store.InviteLink, first *int, after *string) (*model.InviteLinkUseConnection, error) {
	return r.app.Admission.Uses(ctx, link, page(first, after))
}

func (r linkResolver) UsesByDay(ctx context.Context, link *store.InviteLink, days *int) ([]*admission.DailyUses, error) {
	return r.app.Admission.UsesByDay(ctx, link, days)
}

func (r linkUseResolver) User(ctx context.Context, use *store.LinkUse) (*store.User, error) {
	return engine.From(ctx).Facts.User(use.UserID)
}
