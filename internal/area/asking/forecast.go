package asking

import (
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A Forecast is what a change of settings would do. It knows no setting by name: the
// change is rehearsed, and the tree that it leaves is compared with the present one.
type Forecast struct {
	Access []*AccessChange
	Ranks  []*RankChange
	// PutOut counts the members who would be in none of the organizations that their membership depends on.
	PutOut int
	// Complete is false if there was more to look at than one forecast may.
	Complete bool
}

// A rehearsal is what a change would leave of its tree.
type rehearsal struct {
	// tree is nil if the change would store nothing.
	tree *facts.Tree
	// touched are the communities that its events are about.
	touched map[store.ID]*store.Community
}

// note is the rehearsal's write.Look. It takes only the little that has changed, since others wait meanwhile.
func (r *rehearsal) note(tx *write.Tx, events []*store.Event) (err error) {
	*r = rehearsal{touched: map[store.ID]*store.Community{}}
	if len(events) == 0 {
		return nil
	}
	r.tree, err = tx.Facts.Tree(events[0].RootID)
	if err != nil {
		return err
	}
	for _, event := range events {
		if event.RootID != r.tree.RootID || r.touched[event.CommunityID] != nil {
			continue
		}
		place, err := tx.Facts.Place(event.CommunityID)
		if err != nil {
			return err
		}
		r.touched[place.ID] = place.Community
	}
	return nil
}

// Foresee returns what a change to the settings of one tree would do, in the
// communities that the caller can see. The change is an area's own method, so it
// needs what that needs, and is refused as that would be. Nothing is stored.
func (s *Service) Foresee(ctx context.Context, change func(context.Context) error, environment map[string]any) (*Forecast, error) {
	var outcome rehearsal
	if err := write.Rehearse(ctx, change, outcome.note); err != nil {
		return nil, err
	}
	forecast := &Forecast{Complete: true}
	if outcome.tree == nil {
		return forecast, nil
	}
	v := engine.From(ctx)
	root, err := v.Facts.Place(outcome.tree.RootID)
	if err != nil {
		return nil, err
	}
	t := &trial{
		v: v, before: root, after: root.Under(outcome.tree).With(outcome.touched), noticeable: true,
		custom: append(NamedActions(root.Tree, outcome.tree), authz.All), circumstances: decide.Circumstances{Environment: environment},
	}
	if spent := v.Conditions.Apart(func() { err = forecast.findAccess(t) }); spent != nil {
		// Some conditions went unanswered, so nothing that was found can be trusted.
		forecast.Access, forecast.Complete, err = nil, false, ctx.Err()
	}
	if err != nil {
		return nil, err
	}
	if forecast.PutOut, err = membership.CountStranded(v, root, membership.OrganizationRuleOf(outcome.tree.Preferences)); err != nil {
		return nil, err
	}
	forecast.Ranks, err = rankChanges(v, root.Tree, outcome.tree)
	return forecast, err
}

// mostNamed is how many people or communities one line of a forecast names.
const mostNamed = 20

// People are some contributors, of whom the oldest few are named.
type People struct {
	Count int
	First []store.Contributor
}

// peopleOf takes IDs that are sorted.
func peopleOf(v *engine.View, count int, ids []store.ID) (*People, error) {
	first, err := v.Facts.Contributors(ids[:min(len(ids), mostNamed)])
	return &People{Count: count, First: first}, err
}
