package membership

import (
	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// KnownByAddress is the condition, on a community's rows of memberships, that the
// caller may find the member by address. A person whom another has added has not
// chosen to show it there, so they are found only by those who see it elsewhere.
func KnownByAddress(v *engine.View, community store.ID) (clause.Expression, error) {
	if v.Caller().Operates() {
		return gorm.Expr("1 = 1"), nil
	}
	granting, err := cache.Remember(v.Cache, grantingElsewhereKey(community), func() ([]store.ID, error) { return grantingElsewhere(v, community) })
	if err != nil {
		return nil, err
	}
	shown := v.DB().Model(&store.Membership{}).Select("contributor_id").Where(store.In("community_id", granting)).
		Where("NOT unconfirmed").Where(store.LiveMemberships(v.Now()))
	return gorm.Expr("(NOT memberships.unconfirmed OR memberships.contributor_id = ? OR memberships.contributor_id IN (?))", v.Caller().UserID, shown), nil
}

// knownAsMember is KnownByAddress for the holder of one address, who may be nil.
func knownAsMember(v *engine.View, holder *facts.Actor, community store.ID) (bool, error) {
	if holder == nil {
		return false, nil
	}
	seat := holder.Seat(community, v.Now())
	if seat == nil || !seat.Unconfirmed {
		return seat != nil, nil
	}
	return decide.SeesAddress(v, holder)
}

// grantingElsewhereKey is what a view remembers the result of grantingElsewhere under.
type grantingElsewhereKey store.ID

// grantingElsewhere lists the communities where the caller holds GRANT, and some
// unconfirmed member of this one has a confirmed membership.
func grantingElsewhere(v *engine.View, community store.ID) (granting []store.ID, err error) {
	viewer, err := v.Viewer()
	if err != nil {
		return nil, err
	}
	var elsewhere []store.Location
	err = v.DB().Raw(`SELECT DISTINCT other.root_id, other.branch_id, other.community_id
		FROM memberships m JOIN memberships other ON other.contributor_id = m.contributor_id
		WHERE m.community_id = ? AND m.unconfirmed AND NOT other.unconfirmed
		AND ?`, community, store.In("other.root_id", viewer.OwnRoots(v.Now()))).Scan(&elsewhere).Error
	if err != nil {
		return nil, err
	}
	v.Facts.ExpectPlaces(elsewhere...)
	for _, at := range elsewhere {
		can, err := decide.IfTooCostly(v, false, func() (bool, error) { return decide.Ask(v).In(at.CommunityID).Can(authz.Grant) })
		if err != nil {
			return nil, err
		}
		if can {
			granting = append(granting, at.CommunityID)
		}
	}
	return granting, nil
}
