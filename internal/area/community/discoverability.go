package community

import (
	"context"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/conflict"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// DiscoverabilityChanged has the root's discoverability before and after.
var DiscoverabilityChanged = store.DefineEvent("community.discoverability_changed", store.ChangesCommunity|store.ChangesRules)

// SetDiscoverability says what outsiders can learn of a root. It needs UPDATE there. Replaces, if
// set, is the value that the edit began from. Setting the value that it has records nothing.
func (s *Service) SetDiscoverability(ctx context.Context, id store.ID, value store.Discoverability, replaces *store.Discoverability) (*store.Community, error) {
	return write.Change(ctx, s.writer.InRoot(id), func(tx *write.Tx) (*store.Community, error) {
		caller, err := decide.Ask(tx.View).In(id).Require(authz.Update)
		if err != nil {
			return nil, err
		}
		c := new(*caller.Place.Community)
		if !caller.Place.IsRoot() {
			return nil, fault.Input("communityID", "A %s is as easy to find as its hub. To hide it alone, make it private.", c.Kind.Noun())
		}
		if err := conflict.Check(conflict.Value("value", c.Discoverability, replaces, &value)); err != nil || c.Discoverability == value {
			return c, err
		}
		if c.Discoverability == store.Secret {
			if err := mayOpenToAnyone(tx.View, caller); err != nil {
				return nil, err
			}
		}
		tx.Emit(DiscoverabilityChanged, c.Location(), "", store.Data{"before": c.Discoverability, "after": value})
		c.Discoverability = value
		return c, store.Update(tx.DB(), c)
	})
}

// mayOpenToAnyone applies the ceiling to what a tree gives to anyone signed in, which counts again once it is no longer secret.
func mayOpenToAnyone(v *engine.View, caller *decide.Standing) error {
	anyone := authz.Credential{Kind: authz.RegisteredUser}
	return ceiling.MayLetJoin(v, caller, ceiling.Revision{Holders: []authz.Credential{anyone}, After: caller.Place.Tree.Rules.For(anyone)})
}

// hiddenCandidates selects the roots that a contributor may be no outsider to: where it
// is a member, has a request open, holds a pass, or is on a list.
const hiddenCandidates = `SELECT root_id FROM memberships WHERE ?
	UNION SELECT root_id FROM requests WHERE state = 'OPEN' AND (? OR address = ?)
	UNION SELECT root_id FROM passes WHERE ?
	UNION SELECT root_id FROM admissions WHERE community_id IN (SELECT community_id FROM listings WHERE address = ? UNION SELECT community_id FROM domains WHERE ?)`

// Listable is the condition that a row of communities, which is a root, may be in a list for the caller.
func Listable(v *engine.View) (clause.Expression, error) {
	viewer, err := v.Viewer()
	switch {
	case err != nil:
		return nil, err
	case v.Caller().SeesEveryone():
		return gorm.Expr("1 = 1"), nil
	case viewer.ID == "":
		return gorm.Expr("discoverability = ?", store.Listed), nil
	}
	candidates, err := hiddenRootsNear(v, viewer)
	if err != nil {
		return nil, err
	}
	var shown []store.ID
	for _, root := range candidates {
		place, err := fault.Optional(v.Facts.PlaceOf(root))
		if err != nil {
			return nil, err
		}
		if place == nil {
			continue
		}
		listable, err := decide.Listable(v, place)
		if err != nil {
			return nil, err
		}
		if listable {
			shown = append(shown, root.ID)
		}
	}
	return gorm.Expr("(discoverability = ? OR ?)", store.Listed, store.In("communities.id", shown)), nil
}

// hiddenRootsNear returns the unlisted and secret roots that are worth asking about for a viewer's lists.
func hiddenRootsNear(v *engine.View, viewer *facts.Actor) ([]*store.Community, error) {
	ids, err := decide.OwnAndRepresented(v)
	if err != nil {
		return nil, err
	}
	whose, at := store.In("contributor_id", ids), viewer.Address()
	near := gorm.Expr(hiddenCandidates, whose, whose, at, store.In("holder_id", ids), at, store.In("name", address.DomainsOf(string(at))))
	roots, err := store.All[store.Community](v.DB().Where("discoverability <> ? AND (id IN (?) OR id = ?)", store.Listed, near, viewer.User.ServiceRootID))
	v.Facts.ExpectCommunities(roots...)
	return roots, err
}
