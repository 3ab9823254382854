package graph

import (
	"context"

	"github.com/99designs/gqlgen/graphql"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/app"
	"github.com/kith-server/kith/internal/area/admission"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/store"
)

type (
	admissionQueries   resolver
	admissionMutations resolver
	admissionTypes     resolver

	admissionResolver resolver
)

func (r admissionTypes) Admission() generated.AdmissionResolver { return admissionResolver(r) }

func (r communityResolver) Admission(ctx context.Context, c *store.Community) (*admission.Panel, error) {
	return r.app.Admission.Panel(ctx, c)
}

func (r admissionResolver) Emails(_ context.Context, panel *admission.Panel, search *string, first *int, after *string) (*model.EmailConnection, error) {
	return panel.ListEmails(given(search), page(first, after))
}

func (r admissionQueries) TestAdmission(ctx context.Context, communityID store.ID, email string, withInvite *bool, linkID, passTypeID *store.ID, settings *model.UpdateAdmissionInput) (*admission.Trial, error) {
	return r.app.Admission.Try(ctx, admission.TrialInput{
		CommunityID: communityID, Email: email, WithLink: given(withInvite), LinkID: given(linkID),
		PassTypeID: given(passTypeID), Unsaved: admissionUpdate(settings),
	})
}

func (r admissionMutations) UpdateAdmission(ctx context.Context, input model.UpdateAdmissionInput, replaces *model.UpdateAdmissionInput) (*admission.Panel, error) {
	input.Replaces = admissionUpdate(replaces)
	return r.app.Admission.Update(ctx, *admissionUpdate(&input))
}

// admissionUpdate puts an input, or nil, in the area's terms.
func admissionUpdate(input *model.UpdateAdmissionInput) *admission.UpdateInput {
	if input == nil {
		return nil
	}
	update := input.UpdateInput
	update.CustomLogic = ifSent(input.CustomLogic)
	update.DefaultRoleID = ifSent(input.DefaultRoleID)
	if list := input.EmailList; list != nil {
		update.EmailList = new(list.ListInput)
		update.EmailList.AutoRoleID = ifSent(list.AutoRoleID)
		update.EmailList.ExpiresAt = ifSent(list.ExpiresAt)
	}
	if invites := input.Invites; invites != nil {
		update.Invites = new(invites.InviteSettingsInput)
		update.Invites.MaxUses = ifSent(invites.MaxUses)
		update.Invites.MaxDurationSeconds = ifSent(invites.MaxDurationSeconds)
	}
	return &update
}

// ifSent returns nil for a field that was left out. A null is the zero value.
func ifSent[T any](field graphql.Omittable[T]) *T {
	if !field.IsSet() {
		return nil
	}
	return new(field.Value())
}

func (r admissionMutations) AddEmailsToList(ctx context.Context, communityID store.ID, text string, notify, dryRun *bool) (*admission.Import, error) {
	return r.app.Admission.AddEmails(ctx, communityID, admission.Source{Text: text}, admission.AddOptions{Notify: given(notify), DryRun: given(dryRun)})
}

func (r admissionMutations) UploadEmailList(ctx context.Context, communityID store.ID, file graphql.Upload, column *string, notify, dryRun *bool) (*admission.Import, error) {
	return r.app.Admission.AddEmails(ctx, communityID, admission.Source{File: file.File, Column: given(column)}, admission.AddOptions{Notify: given(notify), DryRun: given(dryRun)})
}

func (r admissionMutations) RemoveEmailsFromList(ctx context.Context, communityID store.ID, emails []string) (int, error) {
	return r.app.Admission.RemoveEmails(ctx, communityID, emails)
}

func (r admissionMutations) ClearEmailList(ctx context.Context, communityID store.ID) (int, error) {
	return r.app.Admission.ClearEmails(ctx, communityID)
}

func (r admissionMutations) InviteFromList(ctx context.Context, input model.InviteFromListInput, dryRun *bool) (*admission.BulkInvitation, error) {
	if (input.File == nil) == (input.Text == nil) {
		return nil, fault.Input("file", "Give exactly one of file and text.")
	}
	source := admission.Source{File: given(input.File).File, Column: input.Column, Text: given(input.Text)}
	return r.app.Admission.Invite(ctx, input.InviteInput, source, given(dryRun))
}

func (r admissionMutations) AddDomainAccess(ctx context.Context, input admission.DomainInput, replaces *admission.DomainInput, onlyNew *bool) (*admission.DomainAccess, error) {
	input.Replaces, input.OnlyNew = replaces, given(onlyNew)
	return r.app.Admission.AddDomain(ctx, input)
}

func (r admissionMutations) RemoveDomainAccess(ctx context.Context, communityID store.ID, domain string) (store.ID, error) {
	return r.app.Admission.RemoveDomain(ctx, communityID, domain)
}

func (r admissionMutations) VerifyDomain(ctx context.Context, communityID store.ID, domain string) (*admission.DomainAccess, error) {
	return r.app.Admission.VerifyDomain(ctx, communityID, domain)
}

func (r admissionMutations) ExtendMembership(ctx context.Context, input membership.MemberInput, expiresAt *store.Instant, replaces *model.MembershipEndInput) (*store.Membership, error) {
	var formerEnd *store.Instant
	if replaces != nil {
		formerEnd = new(given(replaces.ExpiresAt))
	}
	return r.app.Admission.Extend(ctx, input, given(expiresAt), formerEnd)
}

func (r membershipResolver) External(ctx context.Context, m *store.Membership) (bool, error) {
	badges, err := r.app.Admission.Badges(ctx, m)
	return badges.External, err
}

func (r membershipResolver) Restricted(ctx context.Context, m *store.Membership) (bool, error) {
	badges, err := r.app.Admission.Badges(ctx, m)
	return badges.Restricted, err
}

func (r membershipResolver) RestrictsAt(ctx context.Context, m *store.Membership) (*store.Instant, error) {
	badges, err := r.app.Admission.Badges(ctx, m)
	return &badges.RestrictsAt, err
}

// countVisit takes the result of looking up one community, counts it as a visit
// if one was found, and passes it on.
func countVisit(ctx context.Context, a *app.App, found *store.Community, err error) (*store.Community, error) {
	if found == nil || err != nil {
		return nil, err
	}
	return found, a.Admission.Visit(ctx, found)
}
