package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/payments"
	"github.com/kith-server/kith/internal/base/nullable"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

type (
	paymentQueries   resolver
	paymentMutations resolver
	paymentTypes     resolver

	paymentResolver       resolver
	stripeAccountResolver resolver
	stripePriceResolver   resolver
)

func (r paymentTypes) Payment() generated.PaymentResolver { return paymentResolver(r) }
func (r paymentTypes) StripeAccount() generated.StripeAccountResolver {
	return stripeAccountResolver(r)
}
func (r paymentTypes) StripePrice() generated.StripePriceResolver { return stripePriceResolver(r) }

func (r paymentQueries) MyPayments(ctx context.Context, communityID *store.ID, first *int, after *string) (*model.PaymentConnection, error) {
	return r.app.Payments.Own(ctx, given(communityID), page(first, after))
}

func (r paymentQueries) StripePrices(ctx context.Context, communityID store.ID) ([]*store.Price, error) {
	return r.app.Payments.Prices(ctx, communityID)
}

func (r paymentMutations) ConnectStripe(ctx context.Context, input payments.ConnectInput) (*store.StripeAccount, error) {
	return r.app.Payments.Connect(ctx, input)
}

func (r paymentMutations) DisconnectStripe(ctx context.Context, communityID store.ID) (store.ID, error) {
	return communityID, r.app.Payments.Disconnect(ctx, communityID)
}

func (r paymentMutations) StartCheckout(ctx context.Context, input payments.CheckoutInput) (string, error) {
	return r.app.Payments.Checkout(ctx, input)
}

func (r paymentMutations) OpenPaymentPortal(ctx context.Context, id store.ID, returnURL *string) (string, error) {
	return r.app.Payments.Portal(ctx, id, given(returnURL))
}

func (r paymentMutations) CheckPayments(ctx context.Context, communityID store.ID) (*store.Community, error) {
	return r.app.Payments.Check(ctx, communityID)
}

func (r communityResolver) StripeAccount(ctx context.Context, c *store.Community) (*store.StripeAccount, error) {
	return r.app.Payments.Account(ctx, c)
}

func (r communityResolver) SubscriptionCount(ctx context.Context, c *store.Community) (*int, error) {
	count, err := r.app.Payments.Subscriptions(ctx, c)
	return &count, err
}

func (r passTypeResolver) Stripe(_ context.Context, t *store.PassType) (*store.PriceTerms, error) {
	return t.Terms.Stripe, nil
}

func (r paymentResolver) Type(ctx context.Context, p *store.Payment) (*store.PassType, error) {
	return passTypeAt(ctx, p.Location, p.TypeID)
}

func (r paymentResolver) Holder(ctx context.Context, p *store.Payment) (store.Contributor, error) {
	return engine.From(ctx).Facts.Contributor(p.HolderID)
}

func (r stripeAccountResolver) WebhookURL(_ context.Context, account *store.StripeAccount) (string, error) {
	return r.app.Payments.WebhookURL(account.ID), nil
}

func (r stripeAccountResolver) Problem(_ context.Context, account *store.StripeAccount) (*string, error) {
	return nullable.Text(account.Problem), nil
}

func (r stripePriceResolver) Interval(_ context.Context, price *store.Price) (*model.PriceInterval, error) {
	return (*model.PriceInterval)(nullable.Text(price.Interval)), nil
}
