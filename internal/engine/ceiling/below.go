package ceiling

import (
	"slices"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// standingsBelow assesses a giver in enough communities, at and below the top
// one, to stand for all of them, those yet to be made included. Communities
// differ to the evaluator only by being private, or by being named by a rule, a
// membership or a ban. So it takes the named ones, and made-up children of both sorts.
func standingsBelow(v *engine.View, giver *decide.Standing, top *facts.Place, named []store.ID) ([]*decide.Standing, error) {
	ids := slices.Concat(named, top.Tree.NamedCommunities, giver.Actor.Bans)
	for _, seat := range giver.Actor.Seats(giver.At) {
		if seat.Within(top.ID) {
			ids = append(ids, seat.CommunityID)
		}
	}
	slices.Sort(ids)
	ids = slices.Compact(ids)
	for _, id := range ids {
		v.Facts.ExpectPlaces(store.Location{CommunityID: id})
	}
	places := []*facts.Place{top}
	for _, id := range ids {
		place, err := fault.Optional(v.Facts.Place(id))
		if err != nil {
			return nil, err
		}
		if place != nil && id != top.ID && place.Location().Within(top.ID) {
			places = append(places, place.Under(top.Tree))
		}
	}
	var standings []*decide.Standing
	for i := 0; i < len(places); i++ {
		place := places[i]
		if kind := place.Kind.Child(); kind != "" {
			for _, private := range []bool{false, true} {
				child := &store.Community{ID: place.ID + "/child", Kind: kind, ParentID: place.ID, RootID: place.RootID, Private: private}
				places = append(places, place.Below(child))
			}
		}
		there, err := decide.Ask(v).On(decide.Terms{Actor: giver.Actor, At: giver.At}).At(place).Standing()
		if err != nil {
			return nil, err
		}
		standings = append(standings, there)
	}
	return standings, nil
}
