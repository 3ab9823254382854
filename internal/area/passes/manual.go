package passes

import (
	"context"
	"strings"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	// MaxAtOnce is the most passes that one call issues, renews or revokes.
	MaxAtOnce = write.Batch
	// maxHeld is the most passes in force, of one type, that name the same holder.
	maxHeld = 100
)

type manual struct{}

func (manual) Require(*engine.View, store.ID) error { return nil }

func (manual) Terms(context.Context, store.ID, TypeInput) (store.PassTerms, error) {
	return store.PassTerms{}, nil
}

// IssueInput describes a manual pass.
type IssueInput struct {
	TypeID store.ID
	// Holder is an ID, an external ID or an address.
	Holder    string
	ExpiresAt store.Instant
	// Reference, if a pass of the type has it, makes this a renewal of that one.
	Reference string
}

// Issue issues or renews some passes, all or none. It needs GRANT, and obeys the ceiling, which may cut their ends.
func (s *Service) Issue(ctx context.Context, field string, inputs []*IssueInput) ([]*store.Pass, error) {
	if len(inputs) == 0 {
		return nil, engine.From(ctx).Caller().RequireSignIn()
	}
	return each(ctx, s.inRootOfType(inputs[0].TypeID), field, inputs, issue)
}

// Renew gives some manual passes another end, all or none. It needs what Issue does.
func (s *Service) Renew(ctx context.Context, ids []store.ID, end store.Instant) ([]*store.Pass, error) {
	return s.eachPass(ctx, "ids", ids, func(tx *write.Tx, issuer *decide.Standing, c Change) (*store.Pass, error) {
		if err := requireManual(c.Type, "ids"); err != nil {
			return nil, err
		}
		return setEnd(tx, issuer, c, end)
	})
}

// Revoke ends some passes now, all or none, and with them what came by them. It needs GRANT and,
// to put someone out or take a high role, a position above theirs. A paid pass, or a directory's, is BAD_USER_INPUT.
func (s *Service) Revoke(ctx context.Context, field string, ids []store.ID) error {
	_, err := s.eachPass(ctx, field, ids, func(tx *write.Tx, caller *decide.Standing, c Change) (*store.Pass, error) {
		switch c.Type.Source {
		case store.FromStripe:
			return nil, fault.Input(field, "A paid pass ends with its payment. Cancel or refund that in Stripe, or ban its holder.")
		case store.FromDirectory:
			return nil, fault.Input(field, "This pass ends when its holder leaves the directory's group. Take them out of that, or ban them.")
		}
		if err := mayShorten(tx.View, caller, c); err != nil {
			return nil, err
		}
		c.After.Ended = true
		return Save(tx, c)
	})
	return err
}

// each runs a change for every item in one write. A refusal in a list says which item, in index.
func each[T any](ctx context.Context, w *write.Writer, field string, items []T, change func(*write.Tx, T) (*store.Pass, error)) ([]*store.Pass, error) {
	return write.Change(ctx, w, func(tx *write.Tx) ([]*store.Pass, error) {
		if len(items) > MaxAtOnce {
			return nil, fault.Limit(field, "%s takes at most %d at a time.", field, MaxAtOnce)
		}
		changed := make([]*store.Pass, len(items))
		for i, item := range items {
			var err error
			changed[i], err = change(tx, item)
			if refusal := fault.As(err); refusal != nil && len(items) > 1 {
				return nil, refusal.With("index", i)
			}
			if err != nil {
				return nil, err
			}
		}
		return changed, nil
	})
}

// eachPass is each for passes that there are, in communities where the caller holds GRANT. Any other is NOT_FOUND.
func (s *Service) eachPass(ctx context.Context, field string, ids []store.ID, change func(*write.Tx, *decide.Standing, Change) (*store.Pass, error)) ([]*store.Pass, error) {
	if len(ids) == 0 {
		return nil, engine.From(ctx).Caller().RequireSignIn()
	}
	return each(ctx, s.writer.InRootOf("passes", "community_id", ids[0]), field, ids, func(tx *write.Tx, id store.ID) (*store.Pass, error) {
		p, caller, err := find(tx.View, id)
		if err != nil {
			return nil, err
		}
		if err := caller.Require(authz.Grant); err != nil {
			return nil, err
		}
		tx.Lock(p.RootID)
		return change(tx, caller, Change{Type: caller.Place.Tree.Gate(p.CommunityID).PassType(p.TypeID), Before: p, After: *p})
	})
}

func issue(tx *write.Tx, in *IssueInput) (*store.Pass, error) {
	t, issuer, err := FindType(tx.View, in.TypeID)
	if err != nil {
		return nil, err
	}
	if err := issuer.Require(authz.Grant); err != nil {
		return nil, err
	}
	tx.Lock(t.RootID)
	var form validation.Form
	form.Fail(requireManual(t, "typeID"))
	if in.Reference = strings.TrimSpace(in.Reference); in.Reference != "" {
		form.Name("reference", in.Reference)
	}
	if form.Err != nil {
		return nil, form.Err
	}
	c, err := Begin(tx, t, store.Key(in.Reference))
	if err != nil {
		return nil, err
	}
	named, err := nameHolder(tx, in.Holder)
	if err != nil {
		return nil, err
	}
	if c.Before != nil {
		err = named.requireHolds(tx.View, c.Before)
	} else {
		err = named.giveNew(tx.View, &c)
	}
	if err != nil {
		return nil, err
	}
	return setEnd(tx, issuer, c, in.ExpiresAt)
}

func requireManual(t *store.PassType, field string) error {
	if t.Source != store.Manual {
		return fault.Input(field, "Passes of the type %q come from a payment, a wallet or a directory, and are not issued or renewed by hand.", t.Name)
	}
	return nil
}

// setEnd has a manual pass last until some time, as far as the ceiling lets its issuer.
func setEnd(tx *write.Tx, issuer *decide.Standing, c Change, asked store.Instant) (*store.Pass, error) {
	if err := tx.RequireFuture("expiresAt", asked); err != nil {
		return nil, err
	}
	had, powersUntil := store.LongAgo, store.LongAgo
	if c.Before != nil && c.Before.InForce(tx.Now()) {
		had, powersUntil = c.Before.ExpiresAt, c.Before.ExpiresAt.CutTo(c.Before.PowersUntil)
	}
	if had.Outlasts(asked) {
		if err := mayShorten(tx.View, issuer, c); err != nil {
			return nil, err
		}
	}
	end, err := lend(tx.View, issuer, c, asked)
	if err != nil {
		return nil, err
	}
	own, err := ceiling.PowersUntil(tx.View, issuer)
	if err != nil {
		return nil, err
	}
	c.After.Ended, c.After.ExpiresAt = false, end.ExtendTo(had.CutTo(asked))
	c.After.PowersUntil = own.Until.ExtendTo(powersUntil)
	return Save(tx, c)
}
