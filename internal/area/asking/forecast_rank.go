package asking

import (
	"cmp"

	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// A Rank says how one role stands to another.
type Rank string

// ranks are by the result of comparing two positions.
var ranks = map[int]Rank{1: "ABOVE", 0: "LEVEL", -1: "BELOW"}

// A RankChange says that a role would newly stand above, level with or below some others.
// No privilege changes by that, but people manage only those who stand below them.
type RankChange struct {
	Role   *store.Role
	Rank   Rank
	Others []*store.Role
}

// rankChanges finds them for the roles that would move, and that somebody holds.
func rankChanges(v *engine.View, before, after *facts.Tree) (changes []*RankChange, err error) {
	for _, role := range before.Roles {
		moved := after.Role(role.ID)
		if moved == nil || moved.Position == role.Position {
			continue
		}
		held, err := roles.SeenHeldIn(v, before, role.ID)
		if err != nil {
			return nil, err
		}
		if len(held) == 0 {
			continue
		}
		passed := map[int][]*store.Role{}
		for _, other := range before.Roles {
			order := cmp.Compare(moved.Position, other.Position)
			if other != role && order != cmp.Compare(role.Position, other.Position) {
				passed[order] = append(passed[order], other)
			}
		}
		for _, order := range []int{1, 0, -1} {
			if passed[order] != nil {
				changes = append(changes, &RankChange{role, ranks[order], passed[order]})
			}
		}
	}
	return changes, nil
}
