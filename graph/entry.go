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

type domainResolver resolver

func (r admissionTypes) DomainAccess() generated.DomainAccessResolver { return domainResolver(r) }

func (r admissionResolver) WhoGetsIn(_ context.Context, panel *admission.Panel, settings *model.UpdateAdmissionInput) ([]*admission.Case, error) {
	return panel.Cases(admissionUpdate(settings))
}

func (r domainResolver) AutoJoinEntry(ctx context.Context, domain *admission.DomainAccess) (*membership.Forecast, error) {
	return admission.AutoJoinEntry(engine.From(ctx), domain.Row)
}

func (r linkResolver) Entry(ctx context.Context, link *store.InviteLink) (*membership.Forecast, error) {
	return r.app.Admission.LinkEntry(ctx, link)
}
