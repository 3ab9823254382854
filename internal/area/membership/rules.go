package membership

import (
	"cmp"
	"context"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/conflict"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// PublishRules adds a version of a community's rules. It needs UPDATE. Nobody
// is removed; members find it in their rules to accept. Publishing the current
// text again returns the current version. If replaces is set, it is the version
// that the edit began from, or the community's own ID if there was none.
func (s *Service) PublishRules(ctx context.Context, community store.ID, wording string, replaces *store.ID) (*store.CommunityRules, error) {
	return write.Change(ctx, s.writer.InRoot(community), func(tx *write.Tx) (*store.CommunityRules, error) {
		caller, err := decide.Ask(tx.View).In(community).Require(authz.Update)
		if err != nil {
			return nil, err
		}
		var form validation.Form
		rules := &store.CommunityRules{
			ID: store.NewID(), CommunityID: community, Version: 1,
			Text: form.Required("text", wording, validation.MaxDocument), PublishedAt: tx.Now(),
		}
		if form.Err != nil {
			return nil, form.Err
		}
		current, err := tx.Facts.CommunityRules(caller.Place.RulesID)
		if err != nil {
			return nil, err
		}
		if current != nil && current.Text == rules.Text {
			return current, nil
		}
		if err := conflict.Check(conflict.Value("text", cmp.Or(caller.Place.RulesID, community), replaces, nil)); err != nil {
			return nil, err
		}
		if current != nil {
			rules.Version = current.Version + 1
		}
		if err := tx.DB().Create(rules).Error; err != nil {
			return nil, err
		}
		tx.Emit(RulesPublished, caller.Place.Location(), "", store.Data{"rulesID": rules.ID, "version": rules.Version})
		return rules, tx.DB().Model(&store.Community{}).Where("id = ?", community).Update("rules_id", rules.ID).Error
	})
}

// AcceptRules records that the caller, or someone they act for, accepts the
// current rules of a community they can see. An old version is RULES_NOT_ACCEPTED.
func (s *Service) AcceptRules(ctx context.Context, id, contributor store.ID) (*store.Community, error) {
	return write.Change(ctx, s.writer.On(contributor), func(tx *write.Tx) (*store.Community, error) {
		rules, err := tx.Facts.CommunityRules(id)
		if err != nil {
			return nil, err
		}
		missing := fault.Missing("version of any rules")
		if rules == nil {
			return nil, missing
		}
		caller, err := fault.Optional(decide.Ask(tx.View).In(rules.CommunityID).Standing())
		if err != nil {
			return nil, err
		}
		if caller == nil {
			return nil, missing
		}
		tx.Share(caller.Place.RootID)
		accepter, err := decide.Ask(tx.View).For(contributor).At(caller.Place).Standing()
		if err != nil {
			return nil, err
		}
		_, err = recordAcceptances(tx, accepter.Actor, caller.Place, []store.ID{id})
		return caller.Place.Community, err
	})
}

// RulesToAccept lists the rules, of a community and those above it, that the
// caller or someone they act for has yet to accept, from the root down.
func (s *Service) RulesToAccept(ctx context.Context, community *store.Community, contributor store.ID) ([]*store.CommunityRules, error) {
	v := engine.From(ctx)
	standing, err := decide.Ask(v).For(contributor).AtCard(community).Standing()
	if err != nil {
		return nil, err
	}
	owed, err := owedRules(v, standing.Actor, standing.Place)
	if err != nil {
		return nil, err
	}
	rules := make([]*store.CommunityRules, 0, len(owed))
	for _, id := range owed {
		version, err := v.Facts.CommunityRules(id)
		if err != nil {
			return nil, err
		}
		if version != nil {
			rules = append(rules, version)
		}
	}
	return rules, nil
}

// RequireRules records that an actor accepts the named rules, and then returns
// RULES_NOT_ACCEPTED if it still owes any at the place.
func RequireRules(tx *write.Tx, actor *facts.Actor, place *facts.Place, accepted []store.ID) error {
	owed, err := recordAcceptances(tx, actor, place, accepted)
	if err != nil || len(owed) == 0 {
		return err
	}
	return fault.New(fault.RulesNotAccepted, "The rules must be accepted first. Read the current ones, and accept each.").
		With("rulesIDs", owed)
}

// recordAcceptances records that an actor accepts the named rules, and returns those that it still owes.
func recordAcceptances(tx *write.Tx, actor *facts.Actor, place *facts.Place, ids []store.ID) ([]store.ID, error) {
	owed, err := owedRules(tx.View, actor, place)
	if err != nil || len(ids) == 0 {
		return owed, err
	}
	consents, err := decide.ActsFor(tx.View, actor, true)
	if err != nil {
		return nil, err
	}
	if !consents {
		return nil, fault.New(fault.Forbidden, "Nobody accepts rules for someone else, not even a platform admin. Invite them instead.")
	}
	for _, id := range ids {
		i := slices.IndexFunc(place.Path, func(c *store.Community) bool { return id != "" && c.RulesID == id })
		if i < 0 {
			return nil, fault.New(fault.RulesNotAccepted, "Those are not the current rules here. Read the latest ones, and accept those.")
		}
		if !slices.Contains(owed, id) {
			continue
		}
		owed = slices.DeleteFunc(owed, func(other store.ID) bool { return other == id })
		if err := tx.DB().Create(&store.Acceptance{ContributorID: actor.ID, RulesID: id, UserID: tx.Caller().UserID, AcceptedAt: tx.Now()}).Error; err != nil {
			return nil, err
		}
		tx.Emit(RulesAccepted, place.Path[i].Location(), actor.ID, store.Data{"rulesID": id})
	}
	return owed, nil
}

// currentRules lists the rules in force at a place and above it.
func currentRules(place *facts.Place) (ids []store.ID) {
	for _, community := range place.Path {
		if community.RulesID != "" {
			ids = append(ids, community.RulesID)
		}
	}
	return ids
}

// OwesRules reports whether someone has rules to accept before they can come in.
func OwesRules(v *engine.View, who *decide.Standing) (bool, error) {
	owed, err := owedRules(v, who.Actor, who.Place)
	return len(owed) > 0, err
}

// acceptedRulesKey is what a view remembers a contributor's accepted rules under.
type acceptedRulesKey store.ID

// owedRules lists the current rules, at a place and above it, that an actor has yet to accept.
func owedRules(v *engine.View, actor *facts.Actor, place *facts.Place) ([]store.ID, error) {
	owed := currentRules(place)
	if len(owed) == 0 || actor.ID == "" {
		return owed, nil
	}
	accepted, err := cache.Remember(v.Cache, acceptedRulesKey(actor.ID), func() (ids []store.ID, err error) {
		err = v.DB().Model(&store.Acceptance{}).Where("contributor_id = ?", actor.ID).Pluck("rules_id", &ids).Error
		return ids, err
	})
	if err != nil {
		return nil, err
	}
	return slices.DeleteFunc(owed, func(id store.ID) bool { return slices.Contains(accepted, id) }), nil
}

// RulesHistory lists every version of a community's rules, newest first. It needs UPDATE.
func (s *Service) RulesHistory(ctx context.Context, community *store.Community, args paging.Args) (*paging.Page[*store.CommunityRules], error) {
	v := engine.From(ctx)
	if _, err := decide.Ask(v).AtCard(community).Require(authz.Update); err != nil {
		return nil, err
	}
	return paging.Query(v.DB().Model(&store.CommunityRules{}).Where("community_id = ?", community.ID), args, paging.Order[*store.CommunityRules]{
		Column: "id", Descending: true, Key: func(r *store.CommunityRules) string { return string(r.ID) },
	})
}

// Acceptances lists who accepted a version of the rules, and when. It needs GRANT.
func (s *Service) Acceptances(ctx context.Context, rules *store.CommunityRules, args paging.Args) (*paging.Page[*store.Acceptance], error) {
	v := engine.From(ctx)
	place, err := v.Facts.Place(rules.CommunityID)
	if err != nil {
		return nil, err
	}
	if _, err := decide.Ask(v).AtCard(place.Community).Require(authz.Grant); err != nil {
		return nil, err
	}
	page, err := paging.Query(v.DB().Model(&store.Acceptance{}).Where("rules_id = ?", rules.ID), args, paging.Order[*store.Acceptance]{
		Column: "contributor_id", Key: func(a *store.Acceptance) string { return string(a.ContributorID) },
	})
	if err != nil {
		return nil, err
	}
	for _, acceptance := range page.Nodes {
		v.Facts.ExpectActors(acceptance.ContributorID, acceptance.UserID)
	}
	return page, nil
}
