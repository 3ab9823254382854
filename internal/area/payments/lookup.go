package payments

import (
	"context"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/delivery/outside"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// Account returns a root's account, or nil. It needs UPDATE there.
func (s *Service) Account(ctx context.Context, community *store.Community) (*store.StripeAccount, error) {
	v := engine.From(ctx)
	if _, err := decide.Ask(v).AtCard(community).Require(authz.Update); err != nil {
		return nil, err
	}
	return store.Find[store.StripeAccount](v.DB(), community.ID)
}

// Prices asks Stripe for the prices that a community's types can have. It needs UPDATE.
func (s *Service) Prices(ctx context.Context, community store.ID) ([]*store.Price, error) {
	ctx, cancel := context.WithTimeout(ctx, outside.Patience)
	defer cancel()
	v := engine.From(ctx)
	caller, err := decide.Ask(v).In(community).Require(authz.Update)
	if err != nil {
		return nil, err
	}
	_, api, err := s.apiFor(v, caller.Place.RootID)
	if err != nil {
		return nil, forAdmin("communityID", err)
	}
	prices, err := api.Prices(ctx)
	return prices, forAdmin("communityID", err)
}

// Own pages through the payments that the caller made, or that are for them or those whom they act for, newest first. It
// leaves out those that are over. Without a community it looks in all of them.
func (s *Service) Own(ctx context.Context, community store.ID, args paging.Args) (*paging.Page[*store.Payment], error) {
	v := engine.From(ctx)
	query, err := own(v, community)
	if err != nil {
		return nil, err
	}
	page, err := paging.Query(query, args, paging.Order[*store.Payment]{Column: "id", Descending: true, Key: func(p *store.Payment) string { return string(p.ID) }})
	if err != nil {
		return nil, err
	}
	for _, p := range page.Nodes {
		v.Facts.ExpectPlaces(p.Location)
	}
	return page, nil
}

func own(v *engine.View, community store.ID) (*gorm.DB, error) {
	holders, err := decide.OwnAndRepresented(v)
	query := v.DB().Model(&store.Payment{}).
		Where("(? OR payer_id = ? AND holder_id IS NOT NULL)", store.In("holder_id", holders), v.Caller().UserID).Where("type_id IN (?)", v.DB().Model(&store.PassType{}).Select("id")).
		Where("(? OR state = ? AND paid_until > ?)", store.In("state", store.ChargingStates), store.PaymentPaid, v.Now())
	if community != "" {
		query = query.Where("community_id = ?", community)
	}
	return query, err
}

// Subscriptions counts those at and below a community that deleting it would cancel. It needs DELETE.
func (s *Service) Subscriptions(ctx context.Context, community *store.Community) (int, error) {
	v := engine.From(ctx)
	caller, err := decide.Ask(v).AtCard(community).Require(authz.Delete)
	if err != nil {
		return 0, err
	}
	var count int64
	err = v.DB().Model(&store.Payment{}).Where(store.In("state", renewing)).Where("NOT stopping").
		Where("(root_id = ? AND ? OR holder_id = ?)", community.RootID, caller.Place.Location().AndBelow("payments"), community.ID).Count(&count).Error
	return int(count), err
}
