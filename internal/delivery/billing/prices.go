package billing

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	stripe "github.com/stripe/stripe-go/v85"

	"github.com/kith-server/kith/internal/store"
)

// maxPrices of an account are looked at.
const maxPrices = 500

// Prices lists the active prices that have one fixed amount, newest first.
func (a Account) Prices(ctx context.Context) (prices []*store.Price, err error) {
	params := &stripe.PriceListParams{Active: new(true), Expand: []*string{new("data.product")}}
	params.Limit = new(int64(100))
	seen := 0
	for price, err := range a.api.V1Prices.List(ctx, params).All(ctx) {
		if err != nil {
			return nil, failure(err)
		}
		if isSellable(price) {
			prices = append(prices, priceOf(price))
		}
		if seen++; seen == maxPrices {
			break
		}
	}
	return prices, nil
}

// Price returns one that Prices could list.
func (a Account) Price(ctx context.Context, id string) (*store.Price, error) {
	price, err := a.api.V1Prices.Retrieve(ctx, id, &stripe.PriceRetrieveParams{Expand: []*string{new("product")}})
	if err != nil {
		return nil, failure(err)
	}
	if !isSellable(price) {
		return nil, &Failure{Refused: true, Reason: "That price is archived, or has no fixed amount."}
	}
	return priceOf(price), nil
}

func isSellable(p *stripe.Price) bool {
	return p.Active && p.Product != nil && p.Product.Active && p.BillingScheme == stripe.PriceBillingSchemePerUnit && p.CustomUnitAmount == nil &&
		float64(p.UnitAmount) == p.UnitAmountDecimal && (p.Recurring == nil || p.Recurring.UsageType == stripe.PriceRecurringUsageTypeLicensed)
}

func priceOf(p *stripe.Price) *store.Price {
	currency := strings.ToUpper(string(p.Currency))
	price := &store.Price{ID: p.ID, Product: p.Product.Name, Amount: Amount(p.UnitAmount, currency), Currency: currency}
	if p.Recurring != nil {
		price.Interval, price.IntervalCount = strings.ToUpper(string(p.Recurring.Interval)), int(p.Recurring.IntervalCount)
	}
	return price
}

// These are Stripe's own lists, and not those of ISO 4217: it still counts ISK and UGX in hundredths.
var (
	inWholeUnits  = strings.Fields("BIF CLP DJF GNF JPY KMF KRW MGA PYG RWF VND VUV XAF XOF XPF")
	inThousandths = strings.Fields("BHD JOD KWD OMR TND")
)

// Amount writes one of Stripe's amounts in whole units of its currency.
func Amount(minor int64, currency string) string {
	switch {
	case slices.Contains(inWholeUnits, currency):
		return strconv.FormatInt(minor, 10)
	case slices.Contains(inThousandths, currency):
		return fmt.Sprintf("%d.%03d", minor/1000, minor%1000)
	}
	return fmt.Sprintf("%d.%02d", minor/100, minor%100)
}
