package admission

import (
	"context"

	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A Redemption has either the membership, or the application that may lead to it.
type Redemption struct {
	Membership  *store.Membership
	Application *store.Request
}

// Redeem lets the caller in by a link, or applies for them where links need
// approval. A member gets its role or its later end in the same way. A repeat, a
// refused attempt and a member who would gain nothing spend no use. It is
// LINK_UNUSABLE for a link that does not work, or that they have used and left,
// and FORBIDDEN where a ban, a deny or the settings keep them out.
func (s *Service) Redeem(ctx context.Context, code string, acceptRules []store.ID, answers []*membership.AnswerInput) (Redemption, error) {
	link, _, err := linkWithCode(engine.From(ctx), code)
	if err != nil {
		return Redemption{}, err
	}
	var community store.ID
	if link != nil {
		community = link.CommunityID
	}
	return write.Change(ctx, s.Writer.InRoot(community), func(tx *write.Tx) (result Redemption, err error) {
		a, err := arriveWithCode(tx.View, code)
		if err != nil {
			return result, err
		}
		if a == nil {
			return result, unusable("No link has this code. Check that it was copied whole.")
		}
		open, err := membership.SettledRequests(tx, a.who)
		if err != nil {
			return result, err
		}
		prospect, err := a.foresee(tx.View, open)
		if err != nil {
			return result, err
		}
		result.Membership, result.Application, err = prospect.Enter(tx, acceptRules, answers)
		if err != nil || !prospect.Outcome.Enters() {
			return result, err
		}
		return result, a.recordUse(tx)
	})
}

// arriveWithCode is arrive for the caller. It returns nil for a code that names no link.
func arriveWithCode(v *engine.View, code string) (*arrival, error) {
	link, place, err := linkWithCode(v, code)
	if link == nil {
		return nil, err
	}
	caller, err := decide.Ask(v).At(place).Standing()
	if err != nil {
		return nil, err
	}
	return arrive(v, link, caller)
}

func (a *arrival) recordUse(tx *write.Tx) error {
	use := &store.LinkUse{ID: store.NewID(), LinkID: a.link.ID, UserID: a.who.Actor.ID, UsedAt: tx.Now()}
	if err := tx.DB().Create(use).Error; err != nil {
		return err
	}
	tx.Emit(LinkUsed, a.who.Place.Location(), use.UserID, store.Data{"linkID": use.LinkID})
	return tx.DB().Model(a.link).Update("use_count", a.link.UseCount+1).Error
}
