package identity

import (
	"context"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Suspend stops a user at once: it ends their tokens and sign-ins, and leaves them and their bots
// no privilege. Their memberships stay, even as a last Owner. It is for acting admins and the
// installation's MANAGE. Suspending someone again changes nothing.
func (s *Service) Suspend(ctx context.Context, id store.ID) (*store.User, error) {
	return write.Change(ctx, s.writer.On(id), func(tx *write.Tx) (*store.User, error) {
		user, err := operated(tx.View, id, "suspend a user")
		switch {
		case err != nil || user.SuspendedAt != 0:
			return user, err
		case id == tx.Caller().UserID:
			return nil, fault.Input("id", "You cannot suspend yourself, since you could not undo that. Ask another platform admin.")
		}
		if err := RevokeAll(tx, id); err != nil {
			return nil, err
		}
		user.SuspendedAt = tx.Now()
		tx.Emit(UserSuspended, store.Location{}, id, nil)
		return user, store.Update(tx.DB(), user)
	})
}

// Unsuspend gives a suspended user back what their memberships bring, and lets them sign in
// again. It is for those who may suspend. For anyone who is not suspended it changes nothing.
func (s *Service) Unsuspend(ctx context.Context, id store.ID) (*store.User, error) {
	return write.Change(ctx, s.writer.On(id), func(tx *write.Tx) (*store.User, error) {
		user, err := operated(tx.View, id, "restore a user")
		if err != nil || user.SuspendedAt == 0 {
			return user, err
		}
		user.SuspendedAt = 0
		tx.Emit(UserRestored, store.Location{}, id, nil)
		return user, store.Update(tx.DB(), user)
	})
}
