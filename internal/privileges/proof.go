package privileges

import "github.com/kith-server/kith/internal/store"

// ProvenUntil returns when the token or the sign-in that identifies the caller
// ends, or zero if it never does.
func (c Caller) ProvenUntil() store.Instant { return c.expiresAt }
