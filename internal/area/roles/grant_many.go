package roles

import (
	"context"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// MaxAssignedAtOnce is the most members that AssignMany takes.
const MaxAssignedAtOnce = 500

// GrantManyInput names a role for several members of one community.
type GrantManyInput struct {
	CommunityID, RoleID store.ID
	ContributorIDs      []store.ID
	ExpiresAt           store.Instant
}

// AssignMany is Assign for all the members or, if one is refused, for none. The
// refusal has that member's contributorID. The memberships come in the order given.
func (s *Service) AssignMany(ctx context.Context, in GrantManyInput) ([]*store.Membership, error) {
	return write.Change(ctx, s.writer.InRoot(in.CommunityID), func(tx *write.Tx) ([]*store.Membership, error) {
		if _, err := decide.Ask(tx.View).In(in.CommunityID).Require(authz.Grant); err != nil {
			return nil, err
		}
		if len(in.ContributorIDs) > MaxAssignedAtOnce {
			return nil, fault.Limit("contributorIDs", "A role is assigned to at most %d members at once. Send the rest in another call.", MaxAssignedAtOnce)
		}
		// The caller goes last, so that the role cannot change what they may do for the others.
		given := distinct(in.ContributorIDs)
		ids := slices.Clone(given)
		if i := slices.Index(ids, tx.Caller().UserID); i >= 0 {
			ids = append(slices.Delete(ids, i, i+1), tx.Caller().UserID)
		}
		rows := make([]*store.Membership, len(given))
		tx.Facts.ExpectActors(ids...)
		for _, id := range ids {
			h, err := findHolder(tx, GrantInput{CommunityID: in.CommunityID, ContributorID: id, RoleID: in.RoleID})
			if err != nil {
				return nil, withContributor(err, id)
			}
			if err := h.assign(in.ExpiresAt); err != nil {
				return nil, withContributor(err, id)
			}
			rows[slices.Index(given, id)] = h.row
		}
		return rows, nil
	})
}

// withContributor adds to a refusal whom it is about. Any other error is left as it is.
func withContributor(err error, id store.ID) error {
	if refusal := fault.As(err); refusal != nil {
		return refusal.With("contributorID", string(id))
	}
	return err
}
