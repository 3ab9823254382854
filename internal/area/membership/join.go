package membership

import (
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// JoinInput says who joins what.
type JoinInput struct {
	CommunityID store.ID
	// ContributorID defaults to the caller.
	ContributorID store.ID
	AcceptRules   []store.ID
}

// Join makes the contributor a member. It needs COMMUNITY_JOIN and the current
// rules accepted. Whoever the admission settings let in gets their route and
// role. A member gets their membership back, and only confirms it if another added them.
func (s *Service) Join(ctx context.Context, in JoinInput) (*store.Membership, error) {
	return write.Change(ctx, s.writer.AsMember(in.CommunityID, in.ContributorID), func(tx *write.Tx) (*store.Membership, error) {
		joiner, err := decide.Ask(tx.View).For(in.ContributorID).In(in.CommunityID).Standing()
		if err != nil {
			return nil, err
		}
		return join(tx, joiner, Entry{}, in.AcceptRules)
	})
}

// join lets a contributor in by its own right, on the terms of the entry.
func join(tx *write.Tx, joiner *decide.Standing, entry Entry, acceptRules []store.ID) (*store.Membership, error) {
	prospect, err := Foresee(tx.View, Approach{Who: joiner, Way: Joining, Asked: entry})
	if err != nil {
		return nil, err
	}
	if prospect.Refusal != nil {
		return nil, prospect.Refusal
	}
	if err := confirmAt(tx, joiner.Place.Location()); err != nil {
		return nil, err
	}
	m, _, err := prospect.Enter(tx, acceptRules, nil)
	return m, err
}

// joinsUntil shortens the end of a membership for a joiner whose right to join is
// temporary. If that right comes of GRANT, the membership ends with it. Otherwise the
// end is cut only so that a power which comes with joining does not outlast their own.
func joinsUntil(v *engine.View, joiner *decide.Standing, end store.Instant) (store.Instant, error) {
	right, err := ceiling.FirstLoss(v, joiner, authz.Of(authz.Join))
	if err != nil {
		return 0, err
	}
	if right.Until == 0 || joiner.Decide(authz.Join).ViaGrant {
		return end.CutTo(right.Until), nil
	}
	loan, err := ceiling.LoanOfEntry(v, joiner, joiner.Place.Tree.BuiltIn(authz.MemberPosition), joiner.Actor)
	if err != nil {
		return 0, err
	}
	return loan.Cut(end, right.Until), nil
}
