package payments

import (
	"context"
	"net/url"
	"time"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/passes"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/netguard"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/delivery/billing"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	// reuseFor is how long a second tab is given the first one's Checkout. Stripe must still be able to make that.
	reuseFor = 20 * time.Minute
	maxURL   = 2000
)

// CheckoutInput says who is to pay for what.
type CheckoutInput struct {
	TypeID store.ID
	// ContributorID defaults to the caller.
	ContributorID store.ID
	AcceptRules   []store.ID
	// ReturnURL defaults to the community's page.
	ReturnURL string
}

// Checkout returns the URL at which the caller pays for a pass, for themselves or someone they act for. It
// records that the rules are accepted. It is FORBIDDEN for someone who could not then get in, and
// ALREADY_EXISTS for someone who is paying already. Any other Checkout of theirs there is closed first.
func (s *Service) Checkout(ctx context.Context, in CheckoutInput) (string, error) {
	ctx, cancel, err := signedIn(ctx)
	defer cancel()
	if err != nil {
		return "", err
	}
	v := engine.From(ctx)
	wanted, err := s.plan(v, in)
	if err != nil {
		return "", err
	}
	if err := s.settleEarlier(ctx, wanted.payment); err != nil {
		return "", forPayer(err)
	}
	writer := s.Writer.AsMember(wanted.passType.CommunityID, in.ContributorID)
	p, err := write.Change(ctx, writer, func(tx *write.Tx) (*store.Payment, error) { return s.begin(tx, in) })
	if err != nil {
		return "", err
	}
	var url string
	err = s.call(ctx, p.RootID, func(_ *store.StripeAccount, api billing.Account) (err error) {
		p.Session, url, err = api.OpenCheckout(ctx, p, wanted.passType.Terms.Stripe.Price)
		return err
	})
	if err != nil {
		return "", forPayer(err)
	}
	return write.Change(ctx, writer, func(tx *write.Tx) (string, error) { return url, noteSession(tx, p) })
}

// A purchase is what an input asks for. Its payment is not stored.
type purchase struct {
	passType *store.PassType
	holder   *decide.Standing
	payment  *store.Payment
}

// plan returns a purchase, once its holder is found to have a way in.
func (s *Service) plan(v *engine.View, in CheckoutInput) (*purchase, error) {
	t, caller, err := passes.FindType(v, in.TypeID)
	if err != nil {
		return nil, err
	}
	holder, err := decide.Ask(v).For(in.ContributorID).At(caller.Place).Standing()
	if err != nil {
		return nil, err
	}
	if t.Source != store.FromStripe {
		return nil, fault.Input("typeID", "That type of pass is not paid for here. Choose one that has a price.")
	}
	if err := passes.RequireWayIn(v, holder, t); err != nil {
		return nil, err
	}
	p := &store.Payment{Location: t.Location, TypeID: t.ID, HolderID: holder.Actor.ID, PayerID: caller.Actor.ID, State: store.PaymentOpen, CreatedAt: v.Now()}
	p.ReturnURL, err = s.returnURL(in.ReturnURL, p)
	return &purchase{t, holder, p}, err
}

// returnURL may be anywhere, since only whoever names it is sent there.
func (s *Service) returnURL(given string, p *store.Payment) (string, error) {
	if given == "" {
		return s.PublicURL + "/c/" + string(p.CommunityID) + "?paidFor=" + string(p.HolderID), nil
	}
	var form validation.Form
	given = form.Required("returnURL", given, maxURL)
	if address, err := url.Parse(given); err != nil || netguard.CheckURL(given, true) != nil || address.String() != given {
		form.Fail(fault.Input("returnURL", "returnURL must be a whole http or https URL, with any special characters escaped."))
	}
	return given, form.Err
}

func others(v *engine.View, p *store.Payment) *gorm.DB {
	return v.DB().Where("holder_id = ? AND root_id = ? AND community_id = ?", p.HolderID, p.RootID, p.CommunityID)
}

// serves reports whether an open payment is the one that is wanted, as a second tab finds it.
func serves(open, wanted *store.Payment) bool {
	return open.TypeID == wanted.TypeID && open.PayerID == wanted.PayerID && open.ReturnURL == wanted.ReturnURL &&
		!open.Stopping && wanted.CreatedAt < open.CreatedAt.Add(reuseFor)
}

// settleEarlier learns whether the holder's open Checkouts have been paid, and closes those that do not serve.
func (s *Service) settleEarlier(ctx context.Context, wanted *store.Payment) error {
	open, err := store.All[store.Payment](others(engine.From(ctx), wanted).Where("state = ? AND session IS NOT NULL", store.PaymentOpen))
	if err != nil {
		return err
	}
	for _, p := range open {
		if err := s.refresh(write.Unreceipted(ctx), p.ID, !serves(p, wanted)); err != nil {
			return err
		}
	}
	return nil
}

// begin stores the payment that is wanted, or returns the open one that serves.
func (s *Service) begin(tx *write.Tx, in CheckoutInput) (*store.Payment, error) {
	wanted, err := s.plan(tx.View, in)
	if err != nil {
		return nil, err
	}
	t, holder, p := wanted.passType, wanted.holder, wanted.payment
	if err := RequireNotPaying(tx.View, holder, t); err != nil {
		return nil, err
	}
	earlier, err := store.All[store.Payment](others(tx.View, p).Where("state <> ?", store.PaymentAbandoned))
	if err != nil {
		return nil, err
	}
	for _, other := range earlier {
		if other.TypeID == t.ID && other.State == store.PaymentPaid {
			p.StartsAt = max(p.StartsAt, other.PaidUntil)
		}
	}
	if err := membership.RequireRules(tx, holder.Actor, holder.Place, in.AcceptRules); err != nil {
		return nil, err
	}
	if open, err := takeOver(tx, earlier, p); open != nil || err != nil {
		return open, err
	}
	p.ID, p.CheckDueAt = store.NewID(), tx.Now().Add(whileOpen)
	return p, tx.DB().Create(p).Error
}

// takeOver returns the open payment that serves, if there is one. One that does not is given up, if nobody has its URL yet.
func takeOver(tx *write.Tx, earlier []*store.Payment, wanted *store.Payment) (*store.Payment, error) {
	for _, p := range earlier {
		switch {
		case p.State != store.PaymentOpen:
		case serves(p, wanted):
			return p, nil
		case p.Session != "":
			return nil, openedTwice()
		default:
			p.State, p.CheckDueAt = store.PaymentAbandoned, 0
			if err := save(tx, p); err != nil {
				return nil, err
			}
		}
	}
	return nil, nil
}

func openedTwice() error {
	return fault.New(fault.Conflict, "Something changed while the checkout was being opened. Try again.")
}

// noteSession stores a payment's Checkout. Its URL is given out only once this has succeeded.
func noteSession(tx *write.Tx, opened *store.Payment) error {
	p, err := store.Find[store.Payment](tx.DB(), opened.ID)
	if err != nil {
		return err
	}
	if p == nil || p.State != store.PaymentOpen || p.Stopping || p.Session != "" && p.Session != opened.Session {
		return openedTwice()
	}
	p.Session = opened.Session
	return save(tx, p)
}

// Portal returns the URL at which the caller manages a payment that Own gives. Any other is NOT_FOUND.
func (s *Service) Portal(ctx context.Context, id store.ID, returnURL string) (url string, err error) {
	ctx, cancel, err := signedIn(ctx)
	defer cancel()
	if err != nil {
		return "", err
	}
	query, err := own(engine.From(ctx), "")
	if err != nil {
		return "", err
	}
	p, err := store.Find[store.Payment](query.Where("customer IS NOT NULL"), id)
	if err != nil {
		return "", err
	}
	if p == nil {
		return "", fault.Missing("payment")
	}
	if returnURL, err = s.returnURL(returnURL, p); err != nil {
		return "", err
	}
	err = s.call(ctx, p.RootID, func(account *store.StripeAccount, api billing.Account) (err error) {
		url, err = api.OpenPortal(ctx, account.Portal, p.Customer, returnURL)
		return err
	})
	return url, forPayer(err)
}
