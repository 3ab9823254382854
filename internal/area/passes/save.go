package passes

import (
	"context"
	"slices"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/area/admission"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A Change is what a source now says of one pass.
type Change struct {
	Type *store.PassType
	// Before is the pass as it is stored, or nil for a new one.
	Before *store.Pass
	After  store.Pass
	// Wish says how far the holder has asked to come in.
	Wish Wish
}

// A Wish says when a type's autoJoin may add a holder. No pass enrols a stranger.
type Wish int

// The wishes.
const (
	// Unasked adds only someone who is in the tree already.
	Unasked Wish = iota
	// Asked is a check or a payment of their own, or the word of their employer's directory. It does not bring back someone who has left.
	Asked
	// AskedAnew is a Checkout that they have just paid. It does.
	AskedAnew
)

// Begin returns the change to the pass that has a reference in a type, with nothing changed yet.
func Begin(tx *write.Tx, t *store.PassType, reference store.Key) (Change, error) {
	c := Change{Type: t, After: store.Pass{TypeID: t.ID, Location: t.Location, Reference: reference, PowersUntil: t.PowersUntil}}
	if reference == "" {
		return c, nil
	}
	var err error
	if c.Before, err = store.First[store.Pass](ofType(tx.View, t).Where("reference = ?", reference)); c.Before != nil {
		c.After = *c.Before
	}
	return c, err
}

// Save stores a change, emits its event, and carries it to the holder's membership.
// A new pass that is over already is not stored, and then it returns nil.
func Save(tx *write.Tx, c Change) (*store.Pass, error) {
	p := &c.After
	if !p.InForce(tx.Now()) {
		p.Ended, p.RenewsAt, p.CheckDueAt = true, 0, 0
		p.ExpiresAt = p.ExpiresAt.CutTo(tx.Now())
	}
	if p.Ended && (c.Before == nil || c.Before.Ended) {
		return c.Before, nil
	}
	tx.Share(c.Type.RootID)
	if p.HolderID != "" {
		tx.Lock(p.HolderID)
	}
	if err := c.store(tx); err != nil {
		return nil, err
	}
	if event := c.event(); event != "" {
		if err := emit(tx, event, p); err != nil {
			return nil, err
		}
	}
	if c.Before != nil && c.Before.RenewsAt != 0 && p.RenewsAt == 0 {
		if err := admission.WarnAgain(tx, p); err != nil {
			return nil, err
		}
	}
	return p, carry(tx, p, c.Wish)
}

func (c *Change) store(tx *write.Tx) error {
	p := &c.After
	if c.Before != nil {
		return store.Update(tx.DB(), p)
	}
	p.ID, p.IssuedAt = store.NewID(), tx.Now()
	return tx.DB().Create(p).Error
}

// event is empty for a change that no decision depends on.
func (c *Change) event() store.EventType {
	before, after := c.Before, &c.After
	switch {
	case after.Ended:
		return Ended
	case before == nil || before.Ended:
		return Issued
	case before.ExpiresAt != after.ExpiresAt || before.RenewsAt != after.RenewsAt || before.PowersUntil != after.PowersUntil:
		return Renewed
	}
	return ""
}

func emit(tx *write.Tx, t store.EventType, p *store.Pass) error {
	holder, err := ShownHolder(tx.View, p)
	if err != nil {
		return err
	}
	tx.Emit(t, p.Location, holder, store.Data{"passID": p.ID, "passTypeID": p.TypeID, "expiresAt": p.ExpiresAt}).Aside = p
	if holder != p.HolderID {
		tx.Emit(changedUnseen, store.Location{}, p.HolderID, nil)
	}
	return nil
}

// ShownHolder returns the holder of a pass as its community may know them. Someone who was
// named by an address is nobody to it until they are a member there, and have taken part.
func ShownHolder(v *engine.View, p *store.Pass) (store.ID, error) {
	if p.Address == "" || p.HolderID == "" {
		return p.HolderID, nil
	}
	holder, err := fault.Optional(v.Facts.Actor(p.HolderID))
	if holder == nil {
		return "", err
	}
	if seat := holder.Seat(p.CommunityID, v.Now()); seat == nil || seat.Unconfirmed {
		return "", nil
	}
	return p.HolderID, nil
}

// holderKnownToCaller is ShownHolder, except that the caller knows their own pass.
func holderKnownToCaller(v *engine.View, p *store.Pass) (store.ID, error) {
	if p.HolderID == v.Caller().UserID {
		return p.HolderID, nil
	}
	return ShownHolder(v, p)
}

// carry brings a holder's membership into line with a pass, or takes them in if its type says so.
func carry(tx *write.Tx, p *store.Pass, wish Wish) error {
	place, err := fault.Optional(tx.Facts.Place(p.CommunityID))
	if place == nil || p.HolderID == "" {
		return err
	}
	tx.Share(p.RootID)
	holder, err := fault.Optional(decide.Ask(tx.View).About(p.HolderID).At(place).Standing())
	if holder == nil {
		return err
	}
	if holder.Seat != nil {
		_, err := membership.ApplyPasses(tx, p.HolderID, p.CommunityID)
		return err
	}
	t := place.Tree.Gate(place.ID).PassType(p.TypeID)
	if t == nil || !t.AutoJoin || !p.InForce(tx.Now()) || wish == Unasked && !hasTakenPart(holder) {
		return nil
	}
	if err := membership.Settle(tx, holder.Actor, p.RootID); err != nil {
		return err
	}
	if holder, err = decide.Ask(tx.View).About(p.HolderID).At(place).Standing(); err != nil {
		return err
	}
	if wish != AskedAnew {
		return admission.TakeIn(tx, holder, membership.JoiningUnasked)
	}
	prospect, err := membership.Foresee(tx.View, membership.Approach{Who: holder, Way: membership.JoiningUnasked})
	if err != nil || !prospect.Outcome.Enters() {
		return err
	}
	_, _, err = prospect.Enter(tx, nil, nil)
	return err
}

// hasTakenPart reports whether someone is in the tree by an act of their own.
func hasTakenPart(who *decide.Standing) bool {
	return slices.ContainsFunc(who.Actor.Seats(who.At), func(seat *facts.Seat) bool { return seat.RootID == who.Place.RootID && !seat.Unconfirmed })
}

// Sweep records the end of passes that have expired. They stopped counting at that instant.
func (s *Service) Sweep(ctx context.Context) error {
	due := func(v *engine.View) *gorm.DB {
		return v.DB().Model(&store.Pass{}).Where("expires_at <= ? AND NOT ended", v.Now())
	}
	return write.Sweep(ctx, s.writer, func(v *engine.View) *gorm.DB { return due(v).Select("root_id", "id") },
		func(tx *write.Tx, _ store.ID, ids []store.ID) (bool, error) {
			expired, err := store.All[store.Pass](due(tx.View).Where(store.In("id", ids)))
			if err != nil {
				return false, err
			}
			for _, p := range expired {
				tx.Facts.ExpectActors(p.HolderID)
			}
			for _, p := range expired {
				if err := emit(tx, Ended, p); err != nil {
					return false, err
				}
			}
			return false, due(tx.View).Where(store.In("id", ids)).Updates(map[string]any{"ended": true, "renews_at": nil}).Error
		})
}
