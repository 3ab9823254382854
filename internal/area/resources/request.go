package resources

import (
	"context"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Sides says which sides of a resource request the caller is on. Holders of
// UPDATE speak for the community, and its members who are the resource's admins
// for the resource: any other admin would learn from it who is a member.
func Sides(v *engine.View, request *store.Request) (consent.Sides, error) {
	place, err := v.Facts.Place(request.CommunityID)
	if err != nil {
		return consent.Sides{}, err
	}
	caller, err := decide.Ask(v).At(place).Standing()
	if err != nil {
		return consent.Sides{}, err
	}
	access, err := Access(v, request.ResourceID)
	forCommunity, forResource := caller.Can(authz.Update), access == store.AdminAccess && (caller.Seat != nil || v.Caller().Operates())
	sent := request.SenderID == caller.Actor.ID
	if request.Kind == store.ResourceOffer {
		return consent.Sides{Asked: forCommunity, Asking: forResource || sent}, err
	}
	return consent.Sides{Asked: forResource, Asking: forCommunity || sent}, err
}

func accept(tx *write.Tx, request *store.Request, _ []store.ID) error {
	tx.Lock(lockOf(request.ResourceID))
	stands, err := senderStillMay(tx.View, request)
	if err != nil {
		return err
	}
	if !stands {
		return fault.New(fault.RequestClosed, "Whoever made this request no longer could. Make a new one if it is still wanted.")
	}
	return attach(tx, request.Location, request.ResourceID, request)
}

// senderStillMay reports whether a request's sender could make it again today.
func senderStillMay(v *engine.View, request *store.Request) (bool, error) {
	actor, err := fault.Optional(v.Facts.Agent(request.SenderID))
	if actor == nil {
		return false, err
	}
	place, err := v.Facts.Place(request.CommunityID)
	if err != nil {
		return false, err
	}
	sender, err := decide.Ask(v).On(decide.Terms{Actor: actor}).At(place).Standing()
	if err != nil {
		return false, err
	}
	access, err := accessOf(v, actor.ID, request.ResourceID)
	switch {
	case err != nil:
		return false, err
	case request.Kind == store.ResourceOffer:
		// Archiving does not end it, since the admins keep UPDATE and may still answer.
		return takesPart(sender) && access == store.AdminAccess, nil
	case access == store.NoAccess || !sender.Can(authz.Update):
		return false, nil
	}
	asked, err := AdminsIn(v, request.ResourceID, request.CommunityID)
	return len(asked) > 0, err
}

// stillValid returns the open resource requests that a query selects. It
// first cancels those of them that their senders could no longer make.
func stillValid(tx *write.Tx, query *gorm.DB) (kept []*store.Request, err error) {
	open, err := consent.StillOpen(tx, query)
	if err != nil {
		return nil, err
	}
	for _, request := range open {
		tx.Lock(request.RootID, lockOf(request.ResourceID))
		// One that cannot be judged stays open. It is judged again when it is accepted.
		stands, err := decide.IfTooCostly(tx.View, true, func() (bool, error) { return senderStillMay(tx.View, request) })
		if err != nil {
			return nil, err
		}
		if stands {
			kept = append(kept, request)
			continue
		}
		if err := consent.Close(tx, store.Cancelled, request); err != nil {
			return nil, err
		}
	}
	return kept, nil
}

// cancelInvalid cancels the open requests that a query selects, if their senders could no longer make them.
func cancelInvalid(tx *write.Tx, query *gorm.DB) error {
	_, err := stillValid(tx, query)
	return err
}

// ReviewTrees looks again at the requests of each tree where a write may have
// taken someone's membership or rights.
func ReviewTrees(tx *write.Tx, events []store.Event) error {
	var roots []store.ID
	for _, event := range events {
		if event.RootID == "" || event.Changes&^store.ChangesRequests == 0 || event.Type == membership.Joined {
			continue
		}
		found, err := tx.Usually("SELECT 1 FROM requests WHERE root_id = ? AND state = 'OPEN' AND resource_id IS NOT NULL", event.RootID)
		if err != nil {
			return err
		}
		if found {
			roots = append(roots, event.RootID)
		}
	}
	if len(roots) == 0 {
		return nil
	}
	return cancelInvalid(tx, tx.DB().Where("resource_id IS NOT NULL").Where(store.In("root_id", roots)))
}

// RequestsIn lists a community's resource requests, newest first. It needs UPDATE.
func (s *Service) RequestsIn(ctx context.Context, c *store.Community, status *store.RequestStatus, args paging.Args) (*paging.Page[*store.Request], error) {
	v := engine.From(ctx)
	if _, err := decide.Ask(v).AtCard(c).Require(authz.Update); err != nil {
		return nil, err
	}
	return listRequests(v, v.DB().Where("community_id = ?", c.ID).Where(store.In("kind", kinds)), status, args)
}

var kinds = []store.RequestKind{store.ResourceOffer, store.ResourceAsk}

// RequestsOf lists the resource requests that a user is on a side of, newest
// first, to them and to acting admins.
func (s *Service) RequestsOf(ctx context.Context, user *store.User, status *store.RequestStatus, args paging.Args) (*paging.Page[*store.Request], error) {
	v := engine.From(ctx)
	if err := requireOwn(v, user); err != nil {
		return nil, err
	}
	var nearby []store.Location
	err := v.DB().Model(&store.Request{}).Distinct("root_id", "branch_id", "community_id").
		Where("resource_id IS NOT NULL AND root_id IN (SELECT root_id FROM memberships WHERE contributor_id = ?)", user.ID).Find(&nearby).Error
	if err != nil {
		return nil, err
	}
	return listSidesOf(v, user.ID, v.DB(), nearby, status, args)
}

// OwnRequestsIn is RequestsOf for the caller, in one community.
func (s *Service) OwnRequestsIn(ctx context.Context, c *store.Community, status *store.RequestStatus, args paging.Args) (*paging.Page[*store.Request], error) {
	v := engine.From(ctx)
	caller, err := decide.Ask(v).AtCard(c).Require()
	if err != nil {
		return nil, err
	}
	here := v.DB().Where("community_id = ?", c.ID).Where(store.In("kind", kinds))
	return listSidesOf(v, caller.Actor.ID, here, []store.Location{caller.Place.Location()}, status, args)
}

// listSidesOf lists those of a query's requests that a user sent, or is on a side of in one of the communities nearby.
func listSidesOf(v *engine.View, user store.ID, among *gorm.DB, nearby []store.Location, status *store.RequestStatus, args paging.Args) (*paging.Page[*store.Request], error) {
	actor, err := v.Facts.Agent(user)
	if err != nil {
		return nil, err
	}
	v.Facts.ExpectPlaces(nearby...)
	var updatable, seated []store.ID
	for _, at := range nearby {
		place, err := v.Facts.Place(at.CommunityID)
		if err != nil {
			return nil, err
		}
		standing, err := decide.Ask(v).On(decide.Terms{Actor: actor}).At(place).Standing()
		if err != nil {
			return nil, err
		}
		updates, err := decide.IfTooCostly(v, false, func() (bool, error) { return standing.Can(authz.Update), nil })
		switch {
		case err != nil:
			return nil, err
		case updates:
			updatable = append(updatable, place.ID)
		case standing.Seat != nil:
			seated = append(seated, place.ID)
		}
	}
	return listRequests(v, among.Where(`resource_id IS NOT NULL AND (sender_id = ? OR ?
		OR ? AND resource_id IN (SELECT resource_id FROM resource_grants WHERE user_id = ? AND access = ?))`,
		user, store.In("community_id", updatable), store.In("community_id", seated), user, store.AdminAccess), status, args)
}

func listRequests(v *engine.View, query *gorm.DB, status *store.RequestStatus, args paging.Args) (*paging.Page[*store.Request], error) {
	page, err := consent.List(v, query, status, args)
	if err != nil {
		return nil, err
	}
	for _, request := range page.Nodes {
		Rows.Expect(v.Cache, request.ResourceID)
		ownGrants.Expect(v.Cache, request.ResourceID)
	}
	return page, nil
}
