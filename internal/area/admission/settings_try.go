package admission

import (
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
)

// A Trial is what the settings say to one address.
type Trial struct {
	Admitted bool
	Matched  []store.Route
	Role     *store.Role
	Reasons  []*decide.Reason
}

// Try judges an address under a community's settings, with any unsaved changes
// on top. It needs UPDATE, writes nothing, and looks up no account.
func (s *Service) Try(ctx context.Context, community store.ID, email string, withLink bool, unsaved *UpdateInput) (*Trial, error) {
	v := engine.From(ctx)
	caller, err := decide.Ask(v).In(community).Require(authz.Update)
	if err != nil {
		return nil, err
	}
	g := caller.Place.Tree.Gate(community)
	if unsaved != nil {
		if unsaved.CommunityID != community {
			return nil, fault.Input("settings", "The settings to try are for another community. Name the same one in both places.")
		}
		settings, err := unsaved.apply(v, g)
		if err != nil {
			return nil, err
		}
		g = g.With(settings)
	}
	key, err := identity.ParseAddress("email", email)
	if err != nil {
		return nil, err
	}
	listed, err := store.Exists(listOf(v, community).Where("address = ?", key))
	if err != nil {
		return nil, err
	}
	candidate := verdict.Candidate{Address: key, Listed: listed}
	if withLink {
		candidate.Link = &store.InviteLink{}
	}
	judged, findings := g.Explain(candidate, v.Now())
	trial := &Trial{Admitted: judged.Admitted, Matched: judged.Matched.List(), Role: judged.Role}
	for _, finding := range findings {
		reason := &decide.Reason{Effect: authz.Deny, Source: "admission: " + finding.Subject, Text: finding.Text}
		if finding.For {
			reason.Effect = authz.Allow
		}
		trial.Reasons = append(trial.Reasons, reason)
	}
	return trial, nil
}
