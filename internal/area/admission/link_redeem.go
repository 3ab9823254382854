package admission

import (
	"context"
	"math"

	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A Preview is what a link shows to whoever has its code.
type Preview struct {
	Community        *store.Community
	Usable           bool
	Status           LinkStatus
	RequiresApproval bool
	// The rest is set while the link is usable.
	Note              *string
	Role              *store.Role
	MembershipSeconds *int
	// Gain is what using it would add, for a member who may use it.
	Gain *membership.Gain
}

// Preview shows a link to anyone, and changes nothing. It is nil for an unknown
// code, and for an unusable link to a community that the caller cannot see.
func (s *Service) Preview(ctx context.Context, code string) (*Preview, error) {
	v := engine.From(ctx)
	a, err := arrive(v, code)
	if a == nil || err != nil {
		return nil, err
	}
	if a.usedBefore && a.status == StatusActive && a.caller.Seat == nil {
		a.status = StatusUsedUp
	}
	place := a.caller.Place
	preview := &Preview{Community: place.Community, Status: a.status, Usable: a.status == StatusActive, RequiresApproval: a.gate.Settings.Invites.RequireApproval}
	if !preview.Usable {
		if visible, err := decide.Visible(v, place); !visible {
			return nil, err
		}
		return preview, nil
	}
	preview.Note = a.link.Note
	preview.Role = a.entry.Role
	if end := a.entry.ExpiresAt; end != 0 {
		preview.MembershipSeconds = new(int(min(end.Time().Unix()-v.Now().Time().Unix(), math.MaxInt32)))
	}
	if a.refusal == nil {
		preview.Gain = a.gain
	}
	return preview, nil
}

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
	link, err := linkWithCode(engine.From(ctx), code)
	if err != nil {
		return Redemption{}, err
	}
	var community store.ID
	if link != nil {
		community = link.CommunityID
	}
	return write.Change(ctx, s.Writer.InRoot(community), func(tx *write.Tx) (result Redemption, err error) {
		a, err := arrive(tx.View, code)
		switch {
		case err != nil:
			return result, err
		case a == nil:
			return result, unusable("No link has this code. Check that it was copied whole.")
		case a.usedBefore && !a.caller.Banned:
			return a.earlierResult(tx)
		case a.status != StatusActive:
			return result, unusable(linkProblems[a.status])
		case a.caller.Seat != nil && a.gain == nil:
			result.Membership, err = membership.Row(tx.View, a.caller.Actor.ID, a.link.CommunityID)
			return result, err
		case a.refusal != nil:
			return result, a.refusal
		}
		result, err = a.enter(tx, acceptRules, answers)
		if err != nil {
			return result, err
		}
		return result, a.recordUse(tx)
	})
}

// enter admits the caller or, where links need approval, applies for them.
func (a *arrival) enter(tx *write.Tx, acceptRules []store.ID, answers []*membership.AnswerInput) (Redemption, error) {
	if a.gate.Settings.Invites.RequireApproval {
		application, err := membership.OpenApplication(tx, a.entry, acceptRules, answers)
		return Redemption{Application: application}, err
	}
	if err := membership.RequireRules(tx, a.entry.Actor, a.entry.Place, acceptRules); err != nil {
		return Redemption{}, err
	}
	m, err := membership.Admit(tx, a.entry)
	return Redemption{Membership: m}, err
}

// earlierResult returns what came of the caller's one use: the application that
// is still open, or else their membership.
func (a *arrival) earlierResult(tx *write.Tx) (Redemption, error) {
	open, err := membership.OpenRequests(tx, a.caller.Actor, a.caller.Place)
	if err != nil {
		return Redemption{}, err
	}
	for _, request := range open {
		if request.Via == string(a.link.ID) {
			return Redemption{Application: request}, nil
		}
	}
	if a.caller.Seat == nil {
		return Redemption{}, unusable("You have had your one use of this link.")
	}
	m, err := membership.Row(tx.View, a.caller.Actor.ID, a.link.CommunityID)
	return Redemption{Membership: m}, err
}

func (a *arrival) recordUse(tx *write.Tx) error {
	use := &store.LinkUse{ID: store.NewID(), LinkID: a.link.ID, UserID: a.caller.Actor.ID, UsedAt: tx.Now()}
	if err := tx.DB().Create(use).Error; err != nil {
		return err
	}
	tx.Emit(LinkUsed, a.caller.Place.Location(), use.UserID, store.Data{"linkID": use.LinkID})
	return tx.DB().Model(a.link).Update("use_count", a.link.UseCount+1).Error
}
