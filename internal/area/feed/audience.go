package feed

import (
	"slices"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// maxDeciders keeps a write short where a policy lets a whole hub decide.
const maxDeciders = 500

func holding(action authz.Action, community store.ID) store.Grounds {
	return store.Grounds{Needs: action, NeedsIn: community}
}

// standsFor reports whether a user holds the action that the grounds need. A
// platform admin's powers count only in their own request.
func standsFor(v *engine.View, user store.ID, grounds store.Grounds) (bool, error) {
	place, err := fault.Optional(v.Facts.Place(grounds.NeedsIn))
	if place == nil {
		return false, err
	}
	standing, err := fault.Optional(decide.Ask(v).About(user).At(place).Standing())
	if user == v.Caller().UserID {
		standing, err = decide.Ask(v).At(place).Standing()
	}
	if standing == nil || err != nil {
		return false, err
	}
	// Assigning a stranger invites them, so GRANT stands in for COMMUNITY_INVITE.
	return standing.Can(grounds.Needs) || grounds.Needs == authz.Invite && standing.Can(authz.Grant), nil
}

// Deciders returns the members of a community's tree whom some role or policy
// gives an action: 500 at most, the oldest accounts first. Whether each holds
// it in the end is for Notice.Needs to settle.
func Deciders(v *engine.View, community store.ID, action authz.Action) (ids []store.ID, err error) {
	place, err := fault.Optional(v.Facts.Place(community))
	if place == nil {
		return nil, err
	}
	gives := func(rules []authz.Rule) bool {
		return slices.ContainsFunc(rules, func(r authz.Rule) bool { return r.Effect == authz.Allow && r.Actions.Has(action) })
	}
	var roles, named, memberOf []store.ID
	for _, role := range place.Tree.Roles {
		if gives(place.Tree.RulesOf(role)) {
			roles = append(roles, role.ID)
		}
	}
	for _, policy := range place.Tree.Policies {
		if place.Location().Within(policy.CommunityID) && gives(facts.PolicyRules(policy)) {
			named, memberOf = append(named, policy.UserIDs...), append(memberOf, policy.MemberOfIDs...)
		}
	}
	query := withRoles(v, place, roles)
	if len(named)+len(memberOf) > 0 {
		query = v.DB().Table("memberships m").Where("m.root_id = ?", place.RootID).Where(
			"(m.contributor_id IN (?) OR ? OR m.contributor_id IN (SELECT contributor_id FROM memberships WHERE ?))",
			query.Select("m.contributor_id"), store.In("m.contributor_id", named), store.In("community_id", memberOf))
	}
	err = query.Distinct().Order("m.contributor_id").Limit(maxDeciders).Pluck("m.contributor_id", &ids).Error
	return ids, err
}

// withRoles selects, as m, the memberships at or above a place that hold one of the roles.
func withRoles(v *engine.View, place *facts.Place, roles []store.ID) *gorm.DB {
	path := make([]store.ID, len(place.Path))
	for i, community := range place.Path {
		path[i] = community.ID
	}
	// SQLite keeps the order of a CROSS JOIN, and so starts from the few grants and not the many members.
	return v.DB().Table("role_grants g CROSS JOIN memberships m").Where("m.id = g.membership_id").
		Where(store.In("g.role_id", roles)).Where(store.In("m.community_id", path)).
		Where("(g.expires_at IS NULL OR g.expires_at > ?)", v.Now())
}

// Owners returns the Owners of a community's root.
func Owners(v *engine.View, community store.ID) (ids []store.ID, err error) {
	place, err := fault.Optional(v.Facts.Place(community))
	if place == nil {
		return nil, err
	}
	role := place.Tree.BuiltIn(authz.OwnerPosition)
	err = withRoles(v, place.Root(), []store.ID{role.ID}).Limit(maxDeciders).Pluck("m.contributor_id", &ids).Error
	return ids, err
}

// tellDeciders tells the holders of an action in a community.
func (r *round) tellDeciders(d draft, action authz.Action, community store.ID) error {
	ids, err := Deciders(r.tx.View, community, action)
	if err != nil {
		return err
	}
	d.Grounds = holding(action, community)
	return r.tell(d, ids...)
}

// tellContributor tells a person, a bot's owner, or those who act for an organization.
func (r *round) tellContributor(d draft, id store.ID) error {
	switch actor, err := fault.Optional(r.tx.Facts.Actor(id)); {
	case actor == nil:
		return err
	case actor.IsPerson():
		return r.tell(d, id)
	case actor.User != nil:
		d.path = feedPage
		return r.tell(d, actor.User.BotOwnerID)
	}
	d.path = feedPage
	return r.tellDeciders(d, authz.Update, id)
}

func without(ids []store.ID, others ...store.ID) []store.ID {
	return slices.DeleteFunc(ids, func(id store.ID) bool { return slices.Contains(others, id) })
}
