package feed

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/asking"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// maxDeciders keeps a write short where a policy lets a whole hub decide.
const maxDeciders = 500

// needing returns the grounds of a notice that is only for those who hold an action in a community.
func needing(action authz.Action, community store.ID) store.Grounds {
	return store.Grounds{Needs: action, NeedsIn: community}
}

// hasGrounds reports whether a user holds the action that the grounds need. A
// platform admin's powers count only in their own request. Where conditions are
// too costly to tell they do not, so that one tree cannot break a whole feed.
func hasGrounds(v *engine.View, user store.ID, grounds store.Grounds) (bool, error) {
	return decide.IfTooCostly(v, false, func() (bool, error) { return judgeGrounds(v, user, grounds) })
}

func judgeGrounds(v *engine.View, user store.ID, grounds store.Grounds) (bool, error) {
	place, err := fault.Optional(v.Facts.Place(grounds.NeedsIn))
	if place == nil {
		return false, err
	}
	var standing *decide.Standing
	if user == v.Caller().UserID {
		standing, err = decide.Ask(v).At(place).Standing()
	} else {
		standing, err = fault.Optional(decide.Ask(v).About(user).At(place).Standing())
	}
	if standing == nil || err != nil {
		return false, err
	}
	if grounds.Needs == authz.Invite {
		return membership.MayInvite(standing.Can), nil
	}
	return standing.Can(grounds.Needs), nil
}

// Deciders returns the people to whom some rule gives an action in a community, 500 at
// most. Whether each holds it in the end is for Notice.Needs to settle.
func Deciders(v *engine.View, community store.ID, action authz.Action) ([]store.ID, error) {
	place, err := fault.Optional(v.Facts.Place(community))
	if place == nil {
		return nil, err
	}
	return asking.PossibleHolders(v, place, action, maxDeciders)
}

// holdersOf returns the deciders who hold an action now, for a notice that needs less to be read.
func holdersOf(v *engine.View, community store.ID, action authz.Action) ([]store.ID, error) {
	place, err := fault.Optional(v.Facts.Place(community))
	if place == nil {
		return nil, err
	}
	deciders, err := asking.PossibleHolders(v, place, action, maxDeciders)
	if err != nil {
		return nil, err
	}
	var holders []store.ID
	for _, id := range deciders {
		standing, err := decide.Ask(v).About(id).At(place).Standing()
		if err != nil {
			return nil, err
		}
		holds, err := decide.IfTooCostly(v, false, func() (bool, error) { return standing.CanUnlessArchived(action), nil })
		if err != nil {
			return nil, err
		}
		if holds {
			holders = append(holders, id)
		}
	}
	return holders, nil
}

// Owners returns the Owners of a community's root.
func Owners(v *engine.View, community store.ID) (ids []store.ID, err error) {
	place, err := fault.Optional(v.Facts.Place(community))
	if place == nil {
		return nil, err
	}
	role := place.Tree.BuiltIn(authz.OwnerPosition)
	// SQLite keeps the order of a CROSS JOIN, and so starts from the few grants and not the many members.
	err = v.DB().Table("role_grants g CROSS JOIN memberships m").
		Where("m.id = g.membership_id AND g.role_id = ? AND m.community_id = ?", role.ID, place.RootID).Where(store.LiveGrants(v.Now())).
		Limit(maxDeciders).Pluck("m.contributor_id", &ids).Error
	return ids, err
}

// tellDeciders tells the holders of an action in a community.
func (b *noticeBatch) tellDeciders(d draft, action authz.Action, community store.ID) error {
	ids, err := Deciders(b.tx.View, community, action)
	if err != nil {
		return err
	}
	d.Grounds = needing(action, community)
	return b.tell(d, ids...)
}

// tellContributor tells a person, a bot's owner, or those who act for an organization.
func (b *noticeBatch) tellContributor(d draft, id store.ID) error {
	switch actor, err := fault.Optional(b.tx.Facts.Actor(id)); {
	case actor == nil:
		return err
	case actor.IsPerson():
		return b.tell(d, id)
	case actor.User != nil:
		d.path = feedPage
		return b.tell(d, actor.User.BotOwnerID)
	}
	d.path = feedPage
	return b.tellDeciders(d, authz.Update, id)
}

func without(ids []store.ID, others ...store.ID) []store.ID {
	return slices.DeleteFunc(ids, func(id store.ID) bool { return slices.Contains(others, id) })
}
