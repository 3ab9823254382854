package asking

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// Holders returns the people in a place's tree who hold an action there, or would
// if it were not archived: oldest first, and no more than most. It is the search
// behind WhoCan, for Kith's own use. The answer is the same whoever is calling, and
// so must never be shown to the caller.
func Holders(v *engine.View, place *facts.Place, action authz.Action, most int) ([]store.ID, error) {
	candidates := newCandidateList(v)
	candidates.forKith = true
	if err := candidates.gatherFor([]*facts.Place{place}, action); err != nil {
		return nil, err
	}
	var holders []store.ID
	err := paging.Source[store.ID](candidates.read).Walk("", most, idKey, func(id store.ID) (bool, error) {
		standing, err := fault.Optional(decide.Ask(v).About(id).At(place).Standing())
		if err != nil {
			return false, err
		}
		if standing != nil && standing.Actor.IsPerson() && standing.Insider() && standing.CanUnlessArchived(action) {
			holders = append(holders, id)
		}
		return len(holders) < most, nil
	})
	return holders, err
}
