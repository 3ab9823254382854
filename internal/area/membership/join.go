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
	return write.Change(ctx, s.writer, func(tx *write.Tx) (*store.Membership, error) {
		joiner, err := decide.Ask(tx.View).For(in.ContributorID).In(in.CommunityID).Standing()
		if err != nil {
			return nil, err
		}
		return join(tx, joiner, Entry{}, in.AcceptRules)
	})
}

// join lets a contributor in by its own right, on the terms of the entry.
func join(tx *write.Tx, joiner *decide.Standing, entry Entry, acceptRules []store.ID) (*store.Membership, error) {
	if err := joiner.Require(authz.Join); err != nil {
		return nil, err
	}
	entry.Actor, entry.Place, entry.Route = joiner.Actor, joiner.Place, store.ByJoining
	if err := takePart(tx, joiner.Place.Location()); err != nil {
		return nil, err
	}
	if joiner.Seat != nil {
		return Admit(tx, entry)
	}
	if err := RequireRules(tx, joiner.Actor, joiner.Place, acceptRules); err != nil {
		return nil, err
	}
	if verdict := joiner.Admission; verdict.Admitted && entry.Role == nil {
		entry.Role, entry.Route, entry.Via = verdict.Role, verdict.Route, verdict.Via()
	}
	var err error
	if entry.ExpiresAt, err = joinsUntil(tx.View, joiner, entry.ExpiresAt); err != nil {
		return nil, err
	}
	return Admit(tx, entry)
}

// joinsUntil cuts an end so that a temporary GRANT is not turned into a membership
// that outlasts it, nor a temporary right to join into a power that outlasts the joiner's own.
func joinsUntil(v *engine.View, joiner *decide.Standing, end store.Instant) (store.Instant, error) {
	right, err := ceiling.FirstLoss(v, joiner, authz.Of(authz.Join))
	if err != nil || right.Until == 0 || joiner.Decide(authz.Join).ViaGrant {
		return end.CutTo(right.Until), err
	}
	loan, err := ceiling.LoanOfEntry(v, joiner, joiner.Place.Tree.BuiltIn(authz.MemberPosition), joiner.Actor)
	return loan.Cut(end, right.Until), err
}
