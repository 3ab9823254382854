package payments

import (
	"context"
	"regexp"
	"strings"

	"gorm.io/gorm/clause"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/delivery/billing"
	"github.com/kith-server/kith/internal/delivery/outside"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

var (
	apiKey        = regexp.MustCompile(`^[sr]k_(test|live)_[A-Za-z0-9_]{1,250}$`)
	webhookSecret = regexp.MustCompile(`^whsec_[A-Za-z0-9+/=_]{1,250}$`)
)

// ConnectInput gives a root a Stripe account, or a new key to the one that it has.
type ConnectInput struct {
	CommunityID store.ID
	APIKey      string
	// WebhookSecret is that of an endpoint which the admin has made. Without it Kith makes one.
	WebhookSecret string
}

// Connect checks a key with Stripe, and stores it. It needs UPDATE on a root, for good. Another
// account, or the other mode of the same one, is BAD_USER_INPUT while there is a paid type.
func (s *Service) Connect(ctx context.Context, in ConnectInput) (*store.StripeAccount, error) {
	ctx, cancel, err := signedIn(ctx)
	defer cancel()
	if err != nil {
		return nil, err
	}
	v := engine.From(ctx)
	if _, err := mayManage(v, in.CommunityID); err != nil {
		return nil, err
	}
	account, api, err := s.open(ctx, in)
	if err != nil {
		return nil, err
	}
	former, err := requireSameIfUsed(v, account)
	if err != nil {
		return nil, err
	}
	if err := s.setUp(ctx, api, account, strings.TrimSpace(in.WebhookSecret)); err != nil {
		return nil, err
	}
	kept, err := write.Change(ctx, s.Writer.InRoot(in.CommunityID), func(tx *write.Tx) (*store.StripeAccount, error) { return keep(tx, account) })
	switch {
	case err != nil || kept.Endpoint != account.Endpoint: // The second is a request that was sent again.
		s.removeEndpoint(ctx, account)
	case former != nil && isSame(former, account):
		former.APIKey = account.APIKey // Its own may no longer work.
		s.removeEndpoint(ctx, former)
	case former != nil:
		s.removeEndpoint(ctx, former)
	}
	return kept, err
}

// mayManage refuses anyone but a lasting admin of a root, since money goes on coming in after they have gone.
func mayManage(v *engine.View, root store.ID) (*decide.Standing, error) {
	caller, err := decide.Ask(v).In(root).Require(authz.Update)
	if err != nil {
		return nil, err
	}
	if !caller.Place.IsRoot() {
		return nil, fault.Input("communityID", "A Stripe account belongs to a hub, an organization or a group, and serves all that is in it. Connect it there.")
	}
	loan, err := ceiling.FirstLoss(v, caller, authz.Of(authz.Update))
	if err != nil {
		return nil, err
	}
	return caller, loan.Covers(0)
}

// open asks Stripe whose a key is.
func (s *Service) open(ctx context.Context, in ConnectInput) (*store.StripeAccount, billing.Account, error) {
	key, signing := strings.TrimSpace(in.APIKey), strings.TrimSpace(in.WebhookSecret)
	api := s.Stripe.Account(key)
	mode := apiKey.FindStringSubmatch(key)
	if mode == nil {
		return nil, api, fault.Input("apiKey", "That is no secret or restricted key of Stripe's. Those begin with sk_ or rk_.")
	}
	if signing != "" && !webhookSecret.MatchString(signing) {
		return nil, api, fault.Input("webhookSecret", "That is no signing secret of Stripe's. Those begin with whsec_.")
	}
	account := &store.StripeAccount{ID: in.CommunityID, Live: mode[1] == "live"}
	var err error
	if account.APIKey, err = s.Secrets.Seal(key); err != nil {
		return nil, api, err
	}
	account.Account, account.Name, err = api.Identify(ctx)
	return account, api, forAdmin("apiKey", err)
}

// setUp makes, in the account, the portal's settings and a webhook, unless the admin has made that.
func (s *Service) setUp(ctx context.Context, api billing.Account, account *store.StripeAccount, signing string) (err error) {
	if account.Portal, err = api.AddPortal(ctx); err != nil {
		return forAdmin("apiKey", err)
	}
	if signing == "" {
		if account.Endpoint, signing, err = api.AddEndpoint(ctx, s.WebhookURL(account.ID)); err != nil {
			return forAdmin("webhookSecret", err)
		}
	}
	account.WebhookSecret, err = s.Secrets.Seal(signing)
	return err
}

func keep(tx *write.Tx, account *store.StripeAccount) (*store.StripeAccount, error) {
	caller, err := mayManage(tx.View, account.ID)
	if err != nil {
		return nil, err
	}
	if _, err := requireSameIfUsed(tx.View, account); err != nil {
		return nil, err
	}
	account.ConnectedAt = tx.Now()
	tx.Emit(Connected, caller.Place.Location(), "", store.Data{"live": account.Live})
	return account, tx.DB().Clauses(clause.OnConflict{UpdateAll: true}).Create(account).Error
}

func isSame(a, b *store.StripeAccount) bool { return a.Account == b.Account && a.Live == b.Live }

// requireSameIfUsed returns the account that a root has, or nil. It refuses to have another in its place while it is used.
func requireSameIfUsed(v *engine.View, wanted *store.StripeAccount) (*store.StripeAccount, error) {
	former, err := store.Find[store.StripeAccount](v.DB(), wanted.ID)
	if former == nil || isSame(former, wanted) {
		return former, err
	}
	return former, requireUnused(v, wanted.ID, "apiKey", "That key is for another account, or for the other of test and live mode.")
}

func requireUnused(v *engine.View, root store.ID, field, problem string) error {
	sold, err := store.Exists(v.DB().Model(&store.PassType{}).Where("root_id = ? AND source = ?", root, store.FromStripe))
	if err != nil {
		return err
	}
	if sold {
		return fault.Input(field, "%s Delete the paid types of pass first, here and in everything below.", problem)
	}
	stopping, err := store.Exists(v.DB().Model(&store.Payment{}).Where("root_id = ? AND stopping", root))
	if stopping {
		return fault.Input(field, "%s Stripe has yet to confirm some cancellations. Try again once it has.", problem)
	}
	return err
}

// Disconnect forgets a root's account. It needs what Connect does, and is BAD_USER_INPUT while there is a paid type.
func (s *Service) Disconnect(ctx context.Context, root store.ID) error {
	former, err := write.Change(ctx, s.Writer.InRoot(root), func(tx *write.Tx) (*store.StripeAccount, error) {
		caller, err := mayManage(tx.View, root)
		if err != nil {
			return nil, err
		}
		account, err := store.Find[store.StripeAccount](tx.DB(), root)
		if account == nil {
			return nil, err
		}
		if err := requireUnused(tx.View, root, "communityID", "The account is in use."); err != nil {
			return nil, err
		}
		tx.Emit(Disconnected, caller.Place.Location(), "", nil)
		return account, tx.DB().Delete(account).Error
	})
	if former != nil {
		s.removeEndpoint(ctx, former)
	}
	return err
}

// removeEndpoint tidies up in Stripe, if it can. An endpoint that stays does no harm, and Stripe switches it off in the end.
func (s *Service) removeEndpoint(ctx context.Context, account *store.StripeAccount) {
	if account.Endpoint == "" {
		return
	}
	ctx, cancel := context.WithTimeout(ctx, outside.Patience)
	defer cancel()
	api, err := s.apiOf(account)
	if err == nil {
		err = api.RemoveEndpoint(ctx, account.Endpoint)
	}
	if err != nil {
		s.Log.Warn("a webhook that is no longer needed could not be removed from Stripe", "root", account.ID, "error", err)
	}
}
