package payments

import (
	"cmp"
	"context"
	"time"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/area/passes"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/delivery/billing"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	day              = 24 * time.Hour
	defaultGraceDays = 3
	// Stripe takes a renewal an hour or so after the period has ended, so there must be some grace.
	minGraceDays, maxGraceDays = 1, 60
	maxTermDays                = 36_500
)

// Require implements passes.Source.
func (s *Service) Require(v *engine.View, root store.ID) error {
	_, err := accountOf(v, root)
	return err
}

// Terms implements passes.Source. It reads the price from Stripe.
func (s *Service) Terms(ctx context.Context, root store.ID, in passes.TypeInput) (none store.PassTerms, err error) {
	_, api, err := s.apiFor(engine.From(ctx), root)
	if err != nil {
		return none, forAdmin("priceID", err)
	}
	var form validation.Form
	id := form.Name("priceID", in.Stripe.PriceID)
	if form.Err != nil {
		return none, form.Err
	}
	price, err := api.Price(ctx, id)
	if err != nil {
		return none, forAdmin("priceID", err)
	}
	terms := &store.PriceTerms{Price: *price}
	return store.PassTerms{Stripe: terms}, setDays(terms, in.Stripe)
}

func setDays(terms *store.PriceTerms, in *passes.PriceInput) error {
	switch recurs := terms.Price.Interval != ""; {
	case recurs && in.TermDays != nil:
		return fault.Input("termDays", "That price recurs, so each period sets its own end. Leave termDays out.")
	case recurs:
		terms.GraceDays = *cmp.Or(in.GraceDays, new(defaultGraceDays))
		if terms.GraceDays < minGraceDays || terms.GraceDays > maxGraceDays {
			return fault.Input("graceDays", "graceDays must be from %d to %d.", minGraceDays, maxGraceDays)
		}
	case in.GraceDays != nil:
		return fault.Input("graceDays", "That price is paid once, so there is no renewal to wait for. Leave graceDays out.")
	case in.TermDays == nil || *in.TermDays < 1 || *in.TermDays > maxTermDays:
		return fault.Input("termDays", "That price is paid once. Say in termDays how long it lasts, from 1 to %d.", maxTermDays)
	default:
		terms.TermDays = *in.TermDays
	}
	return nil
}

// GuardType refuses the deletion of a type for which Stripe may yet take money.
func GuardType(tx *write.Tx, t *store.PassType) error {
	charging, err := store.Exists(charging(tx.View).Where("root_id = ? AND type_id = ?", t.RootID, t.ID))
	if charging {
		return fault.Input("id", "Somebody is paying for this type, or is at its checkout. Close it, cancel its subscriptions in Stripe, and then delete it.")
	}
	return err
}

// charging selects the payments for which Stripe may yet take money.
func charging(v *engine.View) *gorm.DB {
	return v.DB().Model(&store.Payment{}).Where(store.In("state", store.ChargingStates))
}

func accountOf(v *engine.View, root store.ID) (*store.StripeAccount, error) {
	account, err := store.Find[store.StripeAccount](v.DB(), root)
	if account == nil && err == nil {
		return nil, fault.Input("source", "No Stripe account is connected here. Connect one first.")
	}
	return account, err
}

func (s *Service) apiFor(v *engine.View, root store.ID) (*store.StripeAccount, billing.Account, error) {
	account, err := accountOf(v, root)
	if err != nil {
		return nil, billing.Account{}, err
	}
	api, err := s.apiOf(account)
	return account, api, err
}

func (s *Service) apiOf(account *store.StripeAccount) (billing.Account, error) {
	key, err := s.Secrets.Open(account.APIKey)
	if err != nil {
		return billing.Account{}, &billing.Failure{Refused: true, Reason: "The server has lost the key that the Stripe key was sealed with. Connect the account again."}
	}
	return s.Stripe.Account(key), nil
}
