package wallets

import (
	"context"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/kith-server/kith/internal/area/passes"
	"github.com/kith-server/kith/internal/delivery/outside"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	daily       = 24 * time.Hour
	outageRetry = time.Hour
	// outageLimit is how long a pass outlives the last answer that confirmed it.
	outageLimit  = 7 * daily
	checksAtOnce = 8
)

// An Outcome is what a check found.
type Outcome string

// The outcomes.
const (
	Held    Outcome = "HELD"
	NotHeld Outcome = "NOT_HELD"
	Unknown Outcome = "UNKNOWN"
)

// A Check is what was found of all of someone's wallets, for one type.
type Check struct {
	Type    *store.PassType
	Outcome Outcome
}

// Check asks now which of a community's types the caller's wallets qualify for, and issues or ends their passes.
func (s *Service) Check(ctx context.Context, community store.ID) ([]*Check, error) {
	v := engine.From(ctx)
	if err := v.Caller().RequireSignIn(); err != nil {
		return nil, err
	}
	caller, err := decide.Ask(v).In(community).Standing()
	if err != nil {
		return nil, err
	}
	own, err := s.Own(ctx)
	if err != nil {
		return nil, err
	}
	types := typesFor(caller.Actor, caller.Place.Tree.Gate(community))
	found := s.askAll(ctx, own, types)
	return write.Change(ctx, s.writer.AsMember(community, ""), func(tx *write.Tx) ([]*Check, error) {
		checks := make([]*Check, len(types))
		for i, t := range types {
			checks[i] = &Check{Type: t, Outcome: found.best(t)}
		}
		return checks, found.record(tx, passes.Asked)
	})
}

// typesFor returns those of a gate's types that go by a wallet, and that someone holds or could get.
func typesFor(who *facts.Actor, g *verdict.Gate) []*store.PassType {
	return slices.DeleteFunc(slices.Clone(g.PassTypes), func(t *store.PassType) bool {
		return !t.Source.GoesByWallet() || !who.HasPass(t.ID) && (t.Closed || who.BannedAt(t.Location))
	})
}

// A finding is the outcome for one wallet and one type.
type finding struct {
	wallet  *store.Wallet
	t       *store.PassType
	outcome Outcome
}

type findings []*finding

// bestFirst also has a pass that begins stored before one that ends. So someone who
// has moved a token between two wallets of theirs is not put out meanwhile.
var bestFirst = []Outcome{Held, Unknown, NotHeld}

// askAll asks about each wallet for each type, and returns the findings with the best first.
func (s *Service) askAll(ctx context.Context, wallets []*store.Wallet, types []*store.PassType) (found findings) {
	ctx, cancel := context.WithTimeout(ctx, outside.Patience)
	defer cancel()
	var asking errgroup.Group
	asking.SetLimit(checksAtOnce)
	for _, t := range types {
		for _, wallet := range wallets {
			f := &finding{wallet: wallet, t: t}
			found = append(found, f)
			asking.Go(func() error {
				f.outcome = s.ask(ctx, wallet, t)
				return nil
			})
		}
	}
	_ = asking.Wait()
	slices.SortStableFunc(found, func(a, b *finding) int {
		return slices.Index(bestFirst, a.outcome) - slices.Index(bestFirst, b.outcome)
	})
	return found
}

func (s *Service) ask(ctx context.Context, wallet *store.Wallet, t *store.PassType) Outcome {
	switch qualifies, err := s.sources[t.Source].qualifies(ctx, wallet, t.Terms); {
	case err != nil:
		s.log.Warn("a wallet could not be checked", "source", t.Source, "passType", t.ID, "error", err)
		return Unknown
	case qualifies:
		return Held
	}
	return NotHeld
}

func (all findings) best(t *store.PassType) Outcome {
	if i := slices.IndexFunc(all, func(f *finding) bool { return f.t == t }); i >= 0 {
		return all[i].outcome
	}
	return NotHeld
}

// record stores the findings. Their wallets and types were read before the questions were asked, and may be gone.
func (all findings) record(tx *write.Tx, wish passes.Wish) error {
	for _, f := range all {
		linked, err := store.Exists(tx.DB().Model(&store.Wallet{}).Where("id = ? AND user_id = ?", f.wallet.ID, f.wallet.UserID))
		if err != nil {
			return err
		}
		if linked {
			if err := matchPass(tx, f.wallet, f.t.Location, f.t.ID, f.outcome, wish); err != nil {
				return err
			}
		}
	}
	return nil
}

// matchPass has a wallet's pass of a type match an outcome.
func matchPass(tx *write.Tx, wallet *store.Wallet, at store.Location, typeID store.ID, outcome Outcome, wish passes.Wish) error {
	t, err := passes.TypeAt(tx.View, at, typeID)
	if t == nil {
		return err
	}
	tx.Share(t.RootID)
	c, err := passes.Begin(tx, t, store.Key(wallet.ID))
	if err != nil {
		return err
	}
	held := c.Before != nil && !c.Before.Ended
	switch {
	case outcome == Held && (held || !t.Closed):
		c.After.HolderID, c.After.Ended, c.After.ExpiresAt = wallet.UserID, false, 0
		c.After.CheckedAt, c.After.CheckDueAt = tx.Now(), tx.Now().Add(daily)
	case outcome == Unknown && held && !c.Before.CheckedAt.Add(outageLimit).Passed(tx.Now()):
		return nil
	default:
		c.After.Ended = true
	}
	c.Wish = wish
	_, err = passes.Save(tx, c)
	return err
}
