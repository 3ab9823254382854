package admission

import (
	"cmp"
	"context"
	"maps"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
)

// A Trial is what the settings say to one address, and what then happens.
type Trial struct {
	Admitted bool
	Matched  []store.Route
	Role     *store.Role
	Reasons  []*decide.Reason
	Entry    *membership.Forecast
}

// TrialInput says whom to try.
type TrialInput struct {
	CommunityID store.ID
	Email       string
	// LinkID names the link that they bring. Without it, WithLink supposes one that names no role.
	LinkID   store.ID
	WithLink bool
	// PassTypeID supposes a pass, beside those that have been issued to the address.
	PassTypeID store.ID
	// Unsaved are changes to try on top of the saved settings, or nil.
	Unsaved *UpdateInput
}

// Try says what happens to someone new who has an address. It needs UPDATE, writes
// nothing, and looks up no account.
func (s *Service) Try(ctx context.Context, in TrialInput) (*Trial, error) {
	v := engine.From(ctx)
	caller, err := decide.Ask(v).In(in.CommunityID).Require(authz.Update)
	if err != nil {
		return nil, err
	}
	place, err := underUnsaved(v, caller.Place, in.Unsaved)
	if err != nil {
		return nil, err
	}
	g := place.Tree.Gate(place.ID)
	candidate, err := in.candidate(v, g)
	if err != nil {
		return nil, err
	}
	entry, err := supposedEntry(v, place, candidate)
	if err != nil {
		return nil, err
	}
	if candidate.Link != nil && !isSupposed(candidate.Link) {
		status, err := statusOf(v, candidate.Link, place)
		if err != nil {
			return nil, err
		}
		if status != StatusActive { // A gate knows only usable links, and the entry says what is wrong with this one.
			return &Trial{Entry: entry, Reasons: entry.Reasons}, nil
		}
	}
	judged, findings := g.Explain(candidate, v.Now())
	trial := &Trial{Admitted: judged.Admitted, Matched: judged.Matched.List(), Role: judged.Role, Entry: entry}
	for _, finding := range findings {
		reason := &decide.Reason{Effect: authz.Deny, Source: "admission: " + finding.Subject, Text: finding.Text}
		if finding.For {
			reason.Effect = authz.Allow
		}
		trial.Reasons = append(trial.Reasons, reason)
	}
	return trial, nil
}

func (in TrialInput) candidate(v *engine.View, g *verdict.Gate) (c verdict.Candidate, err error) {
	key, err := identity.ParseAddress("email", in.Email)
	if err != nil {
		return c, err
	}
	if c, err = candidateWith(v, g, key); err != nil {
		return c, err
	}
	if in.PassTypeID != "" {
		if g.PassType(in.PassTypeID) == nil {
			return c, fault.Missing("type of pass").With("field", "passTypeID")
		}
		c.Passes = append(c.Passes, verdict.Pass{TypeID: in.PassTypeID})
	}
	switch {
	case in.LinkID != "":
		c.Link, err = store.Find[store.InviteLink](v.DB().Where("community_id = ?", in.CommunityID), in.LinkID)
		if c.Link == nil && err == nil {
			err = fault.Missing("link").With("field", "linkID")
		}
	case in.WithLink:
		c.Link = supposedLink(g)
	}
	return c, err
}

// candidateWith returns someone new with an address: whether it is listed or deactivated, and the passes that were issued to it.
func candidateWith(v *engine.View, g *verdict.Gate, key store.Key) (c verdict.Candidate, err error) {
	c.Address = key
	c.Listed, err = store.Exists(listOf(v, g.CommunityID).Where("address = ?", key))
	if err != nil {
		return c, err
	}
	c.Deactivated, err = store.Exists(v.DB().Model(&store.DirectoryUser{}).Where("(address = ? OR name_key = ?) AND community_id = ? AND NOT active", key, key, g.RootID))
	if err != nil || !g.TakesPasses() {
		return c, err
	}
	err = v.DB().Model(&store.Pass{}).Select("type_id", "expires_at").
		Where("address = ? AND community_id = ?", key, g.CommunityID).Where(store.LivePasses(v.Now())).Scan(&c.Passes).Error
	return c, err
}

// underUnsaved returns a place as it would be once some changes to its settings, or nil, were saved.
func underUnsaved(v *engine.View, place *facts.Place, unsaved *UpdateInput) (*facts.Place, error) {
	// Even with no change the gate is put in, since a place that has set nothing has none to judge by.
	unsaved = cmp.Or(unsaved, &UpdateInput{CommunityID: place.ID})
	if unsaved.CommunityID != place.ID {
		return nil, fault.Input("settings", "The settings to try are for another community. Name the same one in both places.")
	}
	g := place.Tree.Gate(place.ID)
	changed, err := unsaved.apply(v, g)
	if err != nil {
		return nil, err
	}
	settings := place.Tree.Settings
	settings.Gates = map[store.ID]*verdict.Gate{}
	maps.Copy(settings.Gates, place.Tree.Gates)
	settings.Gates[place.ID] = g.With(changed)
	return place.Under(facts.Compile(settings)), nil
}
